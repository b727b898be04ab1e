"""A building that cannot exist is refused by name, and one that the method does not cover is undecided."""

import json
from functools import cache
from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

COTTAGE = Path(__file__).parents[2] / "examples" / "masonry-seismic" / "cottage.yaml"

load = cache(clausekit.load)


@pytest.fixture
def cottage():
    # Through JSON, so that the walls which the file shares between storeys can be changed one at a time.
    return json.loads(json.dumps(dict(read_case(COTTAGE).inputs)))


def evaluate(inputs):
    return load("masonry-seismic").evaluate("building", inputs)


def refusal(inputs):
    with pytest.raises(clausekit.InputError) as caught:
        evaluate(inputs)
    return str(caught.value)


def walls(inputs, storey=0):
    return inputs["storeys"][storey]["walls"]


def pier(name, start, length):
    return {"name": name, "start": start, "length": length, "height": "1.2 m"}


@pytest.mark.parametrize(
    ("change", "words"),
    [({"start": "2 m"}, "overlaps"), ({"start": "6.5 m"}, "outside"), ({"sill": "2 m"}, "outside")],
)
def test_a_misplaced_opening(cottage, change, words):
    walls(cottage)[0]["openings"][1].update(change)
    message = refusal(cottage)
    assert "storeys.ground.walls.south.openings.window" in message
    assert words in message


@pytest.mark.parametrize(("start", "words"), [("1 m", "overlaps"), ("5 m", "outside")])
def test_a_misplaced_pier(cottage, start, words):
    walls(cottage)[2]["piers"] = [pier("front", "0 m", "2 m"), pier("back", start, "2 m")]
    message = refusal(cottage)
    assert "storeys.ground.walls.west.piers.back" in message
    assert words in message


def test_openings_and_piers_together(cottage):
    walls(cottage)[0]["piers"] = [pier("front", "0 m", "1.5 m")]
    assert "not both" in refusal(cottage)


def test_an_opening_that_leaves_no_pier(cottage):
    walls(cottage)[3]["openings"][0].update(start="0 m", width="6 m")
    assert "storeys.ground.walls.east" in refusal(cottage)


def test_a_repeated_name(cottage):
    walls(cottage)[1]["name"] = "south"
    assert "south" in refusal(cottage)


@pytest.mark.parametrize(
    ("position", "words"), [("9 m", "outside the plan"), ("0 m", "overlaps"), ("0.1 m", "overlaps")]
)
def test_a_misplaced_wall(cottage, position, words):
    walls(cottage)[1]["position"] = position
    message = refusal(cottage)
    assert "storeys.ground.walls.north" in message
    assert words in message


@pytest.mark.parametrize("floor", ["rigid", "flexible"])
def test_no_wall_in_one_direction(cottage, floor):
    del walls(cottage, 1)[2:]
    message = refusal({**cottage, "floor": floor})
    assert "storeys.first" in message
    assert "No wall runs along y" in message


def test_no_torsional_stiffness(cottage):
    del walls(cottage, 1)[1::2]
    message = refusal(cottage)
    assert "storeys.first" in message
    assert "torsional stiffness" in message


def undecided(inputs):
    result = evaluate(inputs)
    assert result.verdict != "pass"
    return {name for name, check in result.to_dict()["checks"].items() if check["status"] == "undecided"}


@pytest.mark.parametrize("change", [{"position": "1 m"}, {"position": "0.05 m"}])
def test_a_wall_that_stands_on_nothing(cottage, change):
    wall = walls(cottage, 1)[2]
    wall.update(change)
    assert f"storeys.first.walls.{wall['name']}.stands_on_wall" in undecided(cottage)


def test_an_opening_that_cuts_the_wall_in_two(cottage):
    walls(cottage)[0]["openings"][0]["height"] = "3 m"
    assert "storeys.ground.walls.south.piers_coupled" in undecided(cottage)


def test_a_flexible_floor_on_one_line_of_walls(cottage):
    del walls(cottage, 1)[3]
    assert "storeys.first.diaphragm_y.two_supports" in undecided({**cottage, "floor": "flexible"})


def test_a_missing_floor_load_is_not_zero(cottage):
    del walls(cottage, 1)[2]["tributary_width"]
    assert "storeys.ground.walls.west.piers.1.plain.compression" in undecided(cottage)


def test_an_opening_at_the_end_of_a_wall_leaves_one_pier(cottage):
    walls(cottage)[3]["openings"][0].update(start="4.8 m")
    result = evaluate(cottage)
    assert result["storeys.ground.walls.east.piers.1.tributary_length"].m_as("m") == pytest.approx(6)
    assert "storeys.ground.walls.east.piers.2.length" not in result.to_dict()["values"]
