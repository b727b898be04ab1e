"""Buildings as they are drawn: ventilators, partitions, parapets, slabs, set-backs and walls in parts."""

import json
from functools import cache
from pathlib import Path

import pytest

import clausekit

EXAMPLES = Path(__file__).parents[2] / "examples" / "masonry-seismic"
GROUND, FIRST = "storeys.ground.walls", "storeys.first.walls"
DOOR = {"name": "door", "start": "1.5 m", "width": "1 m", "sill": "0 m", "height": "2.1 m"}
VENTILATOR = {"name": "ventilator", "start": "1.7 m", "width": "0.6 m", "sill": "2.7 m", "height": "0.45 m"}
PARTITION = {"name": "screen", "direction": "y", "position": "3.5 m", "length": "2.4 m", "thickness": "115 mm"}
PARTITION |= {"load_bearing": False}

load = cache(clausekit.load)


def example(name):
    # Through JSON, so that the walls which the file shares between storeys can be changed one at a time.
    return json.loads(json.dumps(dict(clausekit.load_case(EXAMPLES / f"{name}.yaml").inputs)))


@pytest.fixture
def cottage():
    return example("cottage")


@pytest.fixture
def house():
    return example("town-house")


def walls(inputs, storey):
    return {wall["name"]: wall for wall in inputs["storeys"][storey]["walls"]}


def evaluate(inputs, rules="masonry-seismic"):
    return load(rules).evaluate("building", inputs)


def having(status, result):
    return {name for name, check in result.checks.items() if check.status == status}


def shed(**end_wall):
    """A long, heavy roof on two short reinforced end walls, in zone V."""
    sides = {"direction": "x", "length": "18 m", "tributary_width": "1.96 m"}
    ends = {"direction": "y", "length": "4 m", "tributary_width": "0.2 m", **end_wall}
    places = [("S", 0, sides), ("N", 4, sides), ("W", 0, ends), ("E", 18, ends)]
    listed = [{"name": name, "position": f"{at} m", **wall} for name, at, wall in places]
    inputs = example("cottage") | {"storeys": [{"name": "ground", "height": "3.9 m", "walls": listed}]}
    inputs |= {"zone": "V", "occupancy": "important", "masonry_system": "reinforced", "construction": "reinforced"}
    inputs |= {"plan_length_x": "18 m", "plan_length_y": "4 m", "dead_pressure": "6 kPa", "imposed_pressure": "1.5 kPa"}
    inputs |= {"unit_strength": "20 MPa", "mortar": "H1", "wall_type": "B", "steel_area": "113 mm2"}
    inputs |= {"bar_diameter": "12 mm", "bar_spacing": "600 mm"}
    return inputs | {"shear_steel_area": "157 mm2", "shear_steel_spacing": "400 mm"}


@pytest.mark.parametrize(
    "end_wall",
    [
        {"openings": [VENTILATOR]},
        {"critical_level": "2.7 m"},
        {
            "piers": [
                {"name": name, "start": start, "length": "1.7 m", "sill": "2.7 m", "height": "0.45 m"}
                for name, start in (("left", "0 m"), ("right", "2.3 m"))
            ]
        },
    ],
)
def test_a_wall_under_a_high_opening_is_checked_at_the_floor(end_wall):
    solid, result = evaluate(shed()), evaluate(shed(**end_wall))
    assert (solid.verdict, result.verdict) == ("fail", "fail")
    assert result.utilisation == pytest.approx(solid.utilisation, rel=0.02)
    moment = result[f"{GROUND}.W.levels.1.piers.1.seismic_moment"].m_as("kN*m")
    assert moment == pytest.approx(3.9 * result[f"{GROUND}.W.design_shear"].m_as("kN"))


def test_the_steel_that_is_shown_is_enough_for_the_floor_level():
    result = evaluate(shed(openings=[VENTILATOR]) | {"steel_area": None, "design_steel": True})
    assert result.verdict == "pass"
    assert result[f"{GROUND}.W.piers.1.jamb_steel_area"].m_as("mm**2") > 2 * 113


def test_a_reinforced_pier_shorter_than_four_thicknesses_has_a_verdict():
    result = evaluate(shed(openings=[DOOR | {"start": "0.8 m"}]) | {"steel_area": "628 mm2", "zone": "II"})
    assert result[f"{GROUND}.W.piers.1.length"].m_as("m") == pytest.approx(0.8)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("start", "sill", "failures"),
    [("1.7 m", "2.1 m", set()), ("3.1 m", "2.3 m", set()), ("1.7 m", "2.3 m", {"is4326.opening_above_opening"})],
)
def test_a_ventilator_over_or_beside_a_door(cottage, start, sill, failures):
    walls(cottage, 0)["south"]["openings"] = [DOOR, VENTILATOR | {"start": start, "sill": sill, "height": "0.3 m"}]
    walls(cottage, 1)["south"]["openings"] = []
    result = evaluate(cottage)
    assert not having("undecided", result)
    assert having("fail", result) == {f"{GROUND}.south.{name}" for name in failures}


def test_a_ventilator_does_not_fail_a_lightly_loaded_wall_that_is_sound(cottage):
    walls(cottage, 1)["west"]["openings"] = [DOOR, VENTILATOR | {"start": "4.6 m", "sill": "2.3 m", "height": "0.3 m"}]
    assert evaluate(cottage).verdict == "pass"


def test_widths_that_count_a_floor_twice_or_by_half_do_not_pass(cottage):
    for width in ("3.2 m", "0.8 m"):
        for wall in walls(cottage, 0).values():
            wall["tributary_width"] = width
        assert having("undecided", evaluate(cottage)) == {"storeys.ground.floor_carried"}
    cottage["storeys"][0]["area_on_columns"] = "21 m2"
    assert not having("undecided", evaluate(cottage))


def test_a_partition_adds_weight_and_no_stiffness(cottage):
    before = evaluate(cottage)
    cottage["storeys"][1]["walls"].append(PARTITION)
    after, weight = evaluate(cottage), 20 * 0.115 * 2.4 * 3
    assert after.verdict == "pass"
    assert (after["seismic_weight"] - before["seismic_weight"]).m_as("kN") == pytest.approx(weight)
    shears = [after[f"{FIRST}.{name}.direct_shear"].m_as("kN") for name in ("west", "east")]
    assert sum(shears) == pytest.approx(after["storeys.first.storey_shear_y"].m_as("kN"))
    added = after[f"{GROUND}.west.imposed_load"] - before[f"{GROUND}.west.imposed_load"]
    assert added.m_as("kN/m") == pytest.approx(weight / 42 * 1.5)


@pytest.mark.parametrize(
    ("change", "verdict"),
    [({"thickness": "90 mm"}, "fail"), ({"tributary_width": "1 m"}, "undecided"), ({"load_bearing": True}, "fail")],
)
def test_a_partition_that_is_too_thin_or_carries_a_floor(cottage, change, verdict):
    cottage["storeys"][0]["walls"].append(PARTITION | {"tributary_width": "0 m"} | change)
    assert evaluate(cottage).verdict == verdict


@pytest.mark.parametrize("rules", ["masonry-seismic", "masonry-seismic+is1905-1987"])
def test_a_parapet_is_checked(cottage, rules):
    parapet = f"{FIRST}.west.plain_parapet"
    walls(cottage, 1)["west"]["parapet_height"] = "0.6 m"
    assert evaluate(cottage, rules).verdict == "pass"
    # Z I w is 0.46 kN/m2, so at 3 m its bending stress is 0.23 MPa, against 0.06 + 0.07 MPa.
    walls(cottage, 1)["west"]["parapet_height"] = "3 m"
    assert f"{parapet}.base_tension" in having("fail", evaluate(cottage, rules))


def test_a_reinforced_parapet_is_a_cantilever():
    result = evaluate(shed(parapet_height="0.6 m") | {"steel_area": "628 mm2"})
    assert result.verdict == "pass"
    # Z I w at the roof, on a cantilever of 0.6 m.
    moment = result[f"{GROUND}.W.reinforced_parapet.seismic_moment_per_length"].m_as("kN")
    assert moment == pytest.approx(0.36 * 1.5 * 4.6 * 0.6**2 / 2)
    assert f"{GROUND}.W.parapet_size.parapet_height" in having("fail", evaluate(shed(parapet_height="1 m")))


def test_a_parapet_under_a_wall_is_refused(cottage):
    walls(cottage, 0)["west"]["parapet_height"] = "0.6 m"
    with pytest.raises(clausekit.InputError, match=r"ground\.walls\.west: Another wall stands"):
        evaluate(cottage)


def test_a_cross_wall_that_runs_into_a_door(cottage):
    cross = PARTITION | {"position": "2 m", "thickness": "230 mm", "load_bearing": True, "tributary_width": "0 m"}
    cottage["storeys"][0]["walls"].append(cross)
    assert having("undecided", evaluate(cottage)) == {f"{GROUND}.south.cross_walls_meet_masonry"}


def test_each_part_of_a_wall_keeps_its_own_floor_load(cottage):
    west = walls(cottage, 1)["west"]
    west.update(length="2 m", tributary_width="0 m")
    cottage["storeys"][1]["walls"].append(
        west | {"name": "back", "start": "2 m", "length": "4 m", "tributary_width": "2.25 m"}
    )
    result = evaluate(cottage)
    # 4.5 kN/m2 on 9 m2 acts 1 m from the middle, beside 82.8 kN of wall. With the imposed load it is 6 kN/m2.
    assert result[f"{FIRST}.west.piers.1.in_plane_eccentricity"].m_as("m") == pytest.approx(54 / 136.8)
    assert result[f"{FIRST}.west.face_dead_load"].m_as("kN/m") == pytest.approx(4.6 * 1.5)


def test_unlike_parts_act_apart(cottage):
    for storey in (0, 1):
        west = walls(cottage, storey)["west"]
        west["length"] = "3 m"
        cottage["storeys"][storey]["walls"].append(west | {"name": "back", "start": "3 m"})
    walls(cottage, 0)["back"]["mortar"] = "M2"
    result = evaluate(cottage)
    assert not having("undecided", result)
    lengths = [
        result[f"{storey}.{name}.whole_length"].m_as("m") for storey in (GROUND, FIRST) for name in ("west", "back")
    ]
    assert lengths == [3, 3, 3, 3]


def test_the_town_house(house):
    result = evaluate(house)
    assert result.verdict == "pass"
    areas = [result[f"storeys.{name}.floor_area"].m_as("m**2") for name in ("ground", "first", "headroom")]
    assert areas == pytest.approx([99, 72, 18])
    spans = [result[f"{GROUND}.{name}.band_span"].m_as("m") for name in ("front", "west")]
    assert spans == pytest.approx([4.5, 4])
    # The terrace spans 3 m on to it, and it has a parapet.
    assert result[f"{GROUND}.front.top_dead_load"].m_as("kN/m") == pytest.approx(5.5 * 1.5 + 19 * 0.23 * 0.6)


def test_a_headroom_may_have_a_sheeted_roof(house):
    house["storeys"][2].update(floor="flexible", restraint="mixed", dead_pressure="0.5 kPa")
    result = evaluate(house)
    assert not having("undecided", result)
    shears = [result[f"storeys.headroom.walls.{name}.direct_shear"].m_as("kN") for name in ("west", "spine")]
    assert sum(shears) == pytest.approx(result["storeys.headroom.storey_shear_y"].m_as("kN"))


def test_a_slab_needs_walls_under_its_edges_and_none_under_its_span(house):
    house["storeys"][0]["slabs"][0]["spanning"] = "two_way"
    house["storeys"][2]["walls"][0]["length"] = "3 m"
    expected = {"storeys.ground.slabs.terrace.clear_span", "storeys.headroom.slabs.hall.edges.1.supported"}
    assert expected <= having("undecided", evaluate(house))


def test_a_tributary_width_beside_slabs_does_not_pass(house):
    walls(house, 0)["front"]["tributary_width"] = "3 m"
    assert evaluate(house).verdict == "undecided"
