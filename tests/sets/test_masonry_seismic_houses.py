"""An L-shaped house: symmetry, balconies, flexible roofs, and walls that the floor does not reach."""

from functools import cache

import pytest

import clausekit

GROUND = "storeys.ground.walls"
SITE = {"zone": "II", "soil": "medium", "occupancy": "ordinary", "masonry_system": "bands", "floor": "rigid"}
SITE |= {"spanning": "two_way", "dead_pressure": "4.5 kPa", "imposed_pressure": "2 kPa", "restraint": "full"}
SITE |= {"thickness": 0.23, "unit_weight": "19 kN/m3", "unit_strength": "10 MPa", "mortar": "M1", "steel": "hysd"}
TIMBER = {"floor": "flexible", "restraint": "partial", "dead_pressure": "1.5 kPa"}

load = cache(clausekit.load)


def opening(name, start, width=1.2, sill=0.9, height=1.2):
    return {"name": name, "start": start, "width": width, "sill": sill, "height": height}


def door(start):
    return opening("door", start, 0.9, 0, 2.1)


def wall(name, direction, position, length, *openings, **rest):
    place = {"name": name, "direction": direction, "position": position, "start": 0, "length": length}
    return place | {"openings": list(openings)} | rest


def slab(name, x, y, length_x, length_y, **rest):
    return {"name": name, "start_x": x, "start_y": y, "length_x": length_x, "length_y": length_y} | rest


def bungalow(walls=(), slabs=(), **rest):
    """Lengths are bare metres, so that the plan can be turned. Further walls replace those of their names."""
    drawn = [
        wall("south", "x", 0, 10, opening("left", 1.4), door(5), opening("right", 7.6)),
        wall("inner", "x", 4, 10, door(1.5), opening("window", 7.6)),
        wall("north", "x", 9, 4, opening("window", 1.4)),
        wall("west", "y", 0, 9, opening("left", 1.4), opening("right", 6)),
        wall("spine", "y", 4, 9, door(1), opening("window", 6)),
        wall("east", "y", 10, 4, opening("window", 1.4)),
        wall("screen", "y", 7, 4, door(1), thickness=0.115, load_bearing=False),
    ]
    rooms = [slab("hall", 0, 0, 4, 4), slab("living", 4, 0, 6, 4, spanning="along_y"), slab("wing", 0, 4, 4, 5)]
    listed = list({each["name"]: each for each in [*drawn, *walls]}.values())
    storey = {"name": "ground", "height": 3, "slabs": [*rooms, *slabs], "walls": listed}
    return SITE | {"plan_length_x": 10, "plan_length_y": 9, "storeys": [storey]} | rest


def with_balcony():
    return bungalow(slabs=[slab("balcony", 0, 9, 4, 1.25, spanning="cantilever_y")], plan_length_y=10.25)


def turned(item):
    """Return the plan with its axes swapped and then y run backwards, and every list in the other order."""
    reach = item["plan_length_y"]
    storey = item["storeys"][0]
    walls, slabs = [], []
    for each in reversed(storey["walls"]):
        if each["direction"] == "x":
            walls.append(each | {"direction": "y", "position": reach - each["position"]})
        else:
            gaps = [gap | {"start": each["length"] - gap["start"] - gap["width"]} for gap in each["openings"]]
            walls.append(each | {"direction": "x", "start": reach - each["start"] - each["length"], "openings": gaps})
    for each in reversed(storey["slabs"]):
        spanning = each.get("spanning", "two_way").replace("_y", "_x")
        x = reach - each["start_y"] - each["length_y"]
        slabs.append(slab(each["name"], x, each["start_x"], each["length_y"], each["length_x"], spanning=spanning))
    plan = {"plan_length_x": reach, "plan_length_y": item["plan_length_x"]}
    return item | plan | {"storeys": [storey | {"walls": walls, "slabs": slabs}]}


def in_metres(item):
    if isinstance(item, list):
        return [in_metres(each) for each in item]
    if isinstance(item, dict):
        return {key: in_metres(value) for key, value in item.items()}
    return item if isinstance(item, str | bool) else f"{item:.6f} m"


def evaluate(house):
    return load("masonry-seismic").evaluate("building", in_metres(house))


def values_of(result):
    return {name: entry["value"] for name, entry in result.to_dict()["values"].items()}


def undecided(result):
    return {name for name, check in result.checks.items() if check.status == "undecided"}


def utilisations(result):
    return sorted(check.utilisation for check in result.checks.values() if check.utilisation is not None)


@pytest.mark.parametrize("house", [with_balcony(), bungalow(**TIMBER)], ids=["balcony", "timber roof"])
def test_a_house_gets_a_verdict_that_does_not_change_when_its_plan_is_turned(house):
    result = evaluate(house)
    assert not undecided(result)
    assert result.verdict in ("pass", "fail")
    assert utilisations(evaluate(turned(house))) == pytest.approx(utilisations(result))


def test_a_balcony_presses_on_the_wall_at_its_root_and_lifts_the_one_behind():
    before, after = values_of(evaluate(bungalow())), values_of(evaluate(with_balcony()))

    def added(name):
        return after[f"{GROUND}.{name}"] - before[f"{GROUND}.{name}"]

    # 4.5 x 4 x 1.25 = 22.5 kN, 0.625 m beyond a span of 5 m.
    assert added("north.floor_dead_force") == pytest.approx(22.5 * 5.625 / 5)
    assert added("inner.floor_dead_force") == pytest.approx(-22.5 * 0.625 / 5)
    assert added("inner.floor_imposed_force") == pytest.approx(0)
    assert after["seismic_weight"] - before["seismic_weight"] == pytest.approx(22.5)


def test_a_cantilever_with_nothing_behind_it_is_undecided():
    result = evaluate(bungalow(slabs=[slab("porch", 10, 0, 1, 4, spanning="cantilever_x")], plan_length_x=11))
    assert result.verdict == "undecided"
    assert "storeys.ground.slabs.porch.continuous_behind" in undecided(result)


def test_a_flexible_roof_on_an_l_gives_each_wall_the_weight_nearest_it():
    house = bungalow(**TIMBER, deduct_openings=False)
    values = values_of(evaluate(house))
    for axis in "xy":
        along = [each["name"] for each in house["storeys"][0]["walls"] if each["direction"] == axis]
        shears = [values[f"{GROUND}.{name}.direct_shear"] for name in along]
        assert sum(shears) == pytest.approx(values[f"base_shear_{axis}"])
    # 4 m by 2.5 m of roof, and the upper half of its own 4 m and of 2.5 m of each side wall.
    weight = 1.5 * 4 * 2.5 + 19 * 0.23 * 1.5 * (4 + 2 * 2.5)
    share = values[f"{GROUND}.north.direct_shear"] / values["base_shear_x"]
    assert share == pytest.approx(weight / values["seismic_weight"])


def test_a_yard_wall_that_no_slab_reaches_cannot_help_the_house():
    assert undecided(evaluate(bungalow([wall("yard", "x", 9, 5.5, start=4.5)]))) == {f"{GROUND}.yard.held_by_floor"}


def test_floor_on_columns_is_not_lost_beside_slabs():
    house = bungalow()
    assert evaluate(house).verdict == "pass"
    house["storeys"][0]["area_on_columns"] = "60 m2"
    assert evaluate(house).verdict == "undecided"


@pytest.mark.parametrize(("sill", "verdict"), [(2.3, "pass"), (1.65, "fail")])
def test_masonry_between_a_door_and_a_ventilator_is_a_pier_only_if_they_share_a_level(sill, verdict):
    inner = wall("inner", "x", 4, 10, door(1.5), opening("vent", 2.7, 0.6, sill, 0.45), opening("window", 7.6))
    assert evaluate(bungalow([inner])).verdict == verdict


@pytest.mark.parametrize(("eccentricity", "allowed_for"), [(0.001, False), (0.0575, True)])
def test_a_token_eccentricity_does_not_allow_for_a_wall_that_stands_off_centre(eccentricity, allowed_for):
    house = bungalow([wall("west", "y", 0, 9, thickness=0.345, eccentricity=eccentricity)])
    upper = bungalow([wall("west", "y", 0.0575, 9)])["storeys"][0]
    house["storeys"].append(upper | {"name": "first"})
    assert undecided(evaluate(house)) == (set() if allowed_for else {"storeys.first.walls.west.load_centred_below"})


def test_a_control_joint_keeps_walls_that_meet_end_to_end_apart():
    parts = [wall("south", "x", 0, 4), wall("further", "x", 0, 6, start=4, control_joint=True)]
    result = evaluate(bungalow(parts))
    values = values_of(result)
    assert result.verdict != "undecided"
    assert [values[f"{GROUND}.{name}.piers.1.length"] for name in ("south", "further")] == pytest.approx([4, 6])


def test_a_storey_cannot_be_detailed_for_a_lower_building():
    house = bungalow()
    house["storeys"].append(bungalow()["storeys"][0] | {"name": "first"})
    house["storeys"][0]["storey_count"] = "1"
    assert f"{GROUND}.south.storeys_counted" in undecided(evaluate(house))
