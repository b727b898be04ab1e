from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

WALL = Path(__file__).parents[2] / "examples" / "is4326-1993" / "wall.yaml"


def wall(**changes):
    return clausekit.load("is4326-1993").evaluate("bearing_wall", {**read_case(WALL).inputs, **changes})


def test_ground_floor_wall_in_zone_iv():
    result = wall()
    assert result["category"] == "D"
    assert float(result["band_bar_count"]) == 2
    sizes = [result[name].m_as("mm") for name in ("band_bar_diameter", "band_depth", "vertical_bar_diameter")]
    assert sizes == pytest.approx([10, 75, 12])
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"open_length": "2.6 m"}, "opening_share"),
        ({"corner_distance": "440 mm"}, "opening_to_corner"),
        ({"pier_width": "550 mm"}, "pier_between_openings"),
        ({"vertical_distance": "500 mm"}, "opening_above_opening"),
        ({"zone": "V", "storey_count": 4}, "storey_limit"),
    ],
)
def test_each_limit_fails_the_wall(changes, check):
    result = wall(**changes)
    assert result.to_dict()["checks"][check]["status"] == "fail"
    assert result.verdict == "fail"


@pytest.mark.parametrize("changes", [{"length": "9 m"}, {"storey_count": 5}])
def test_a_wall_beyond_the_tables_is_undecided(changes):
    assert wall(**changes).verdict == "undecided"


def test_a_storey_above_the_roof_is_refused():
    with pytest.raises(clausekit.InputError, match="storey_number"):
        wall(storey_number=3)
