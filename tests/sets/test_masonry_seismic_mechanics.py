"""What mechanics demands of openings, walls in parts and slabs, on seeded random cases. Lengths are bare metres."""

import random
from functools import cache
from itertools import pairwise

import pytest

import clausekit

MASONRY = {"thickness": "230 mm", "restraint": "full", "unit_strength": "15 MPa", "mortar": "H1"}
STEEL = {"construction": "reinforced", "steel": "hysd", "steel_area": "226 mm2", "bar_diameter": "12 mm"}
STEEL |= {"bar_spacing": "600 mm", "shear_steel_area": "157 mm2", "shear_steel_spacing": "200 mm"}
SITE = {"zone": "III", "soil": "medium", "occupancy": "ordinary", "masonry_system": "bands_and_bars", "floor": "rigid"}
SITE |= {"unit_weight": "20 kN/m3", "dead_pressure": "4 kPa", "imposed_pressure": "2 kPa"}
LEVELS = [(0, 2.1), (0.9, 1.2), (2.2, 0.5)]  # the sill and height of a door, a window and a ventilator

load = cache(clausekit.load)


def in_metres(item):
    if isinstance(item, list):
        return [in_metres(each) for each in item]
    if isinstance(item, dict):
        return {key: in_metres(value) for key, value in item.items()}
    return item if isinstance(item, str | bool) else f"{item} m"


def opening(chance, start, room):
    """One opening, clear of both ends of the room that it is given."""
    sill, height = chance.choice(LEVELS)
    width = chance.uniform(0.4, room - 1)
    at = start + chance.uniform(0.4, room - width - 0.4)
    return {"name": f"at{at:.2f}".replace(".", "_"), "start": at, "width": width, "sill": sill, "height": height}


@pytest.mark.parametrize("steel", [{}, STEEL], ids=["plain", "reinforced"])
def test_under_the_same_forces_an_opening_never_makes_a_failing_wall_pass(steel):
    chance, failures = random.Random(1), 0
    for _ in range(40):
        length, dead, shear = chance.uniform(4.5, 8), chance.uniform(20, 90), chance.uniform(2, 30)
        moment = 3 * shear + dead * length**2 * chance.uniform(0.1, 0.9 if steel else 0.2)
        forces = {"design_shear": f"{shear} kN", "dead_load": f"{dead} kN/m", "imposed_load": "8 kN/m"}
        wall = MASONRY | steel | forces | in_metres({"height": 3, "length": length})
        solid = load("masonry-seismic").evaluate("lone_wall", wall | {"overturning_moment": f"{moment} kNm"})
        count = chance.randint(1, 2)
        openings = [opening(chance, number * length / count, length / count) for number in range(count)]
        # The moment is given at the foot of the lowest pier.
        at_sill = moment - shear * min(one["sill"] for one in openings)
        changes = {"overturning_moment": f"{at_sill} kNm", "openings": in_metres(openings)}
        pierced = load("masonry-seismic").evaluate("lone_wall", wall | changes)
        failures += solid.verdict == "fail"
        assert pierced.verdict == "fail" or solid.verdict == "pass"
        if None not in (solid.utilisation, pierced.utilisation):
            assert pierced.utilisation >= solid.utilisation * (1 - 1e-9)
    assert 8 <= failures <= 32


def random_building(seed):
    """A grid of rooms, of which the upper storey has all but the first row. Each side of a room may have an opening."""
    chance = random.Random(seed)
    grid = {axis: [0, *(round(4 * step + chance.uniform(-0.5, 0.5), 2) for step in (1, 2, 3))] for axis in "xy"}
    storeys = []
    for name, lines in (("ground", grid), ("first", grid | {"y": grid["y"][1:]})):
        walls = [
            {
                "name": f"{axis}{number}",
                "direction": axis,
                "position": position,
                "start": lines[axis][0],
                "length": lines[axis][-1] - lines[axis][0],
                "openings": [
                    opening(chance, low - lines[axis][0], high - low)
                    for low, high in pairwise(lines[axis])
                    if chance.random() < 0.5
                ],
            }
            for axis, across in ("xy", "yx")
            for number, position in enumerate(lines[across])
        ]
        slabs = [
            {"start_x": x, "length_x": far_x - x, "start_y": y, "length_y": far_y - y}
            | {"spanning": chance.choice(["two_way", "along_x", "along_y"])}
            | {"dead_pressure": f"{chance.randint(3, 6)} kPa", "imposed_pressure": f"{chance.randint(1, 4)} kPa"}
            for x, far_x in pairwise(lines["x"])
            for y, far_y in pairwise(lines["y"])
        ]
        storeys.append({"name": name, "height": 3, "walls": walls, "slabs": slabs})
    return {"plan_length_x": grid["x"][-1], "plan_length_y": grid["y"][-1], "storeys": storeys}


def analysed(building):
    return load("masonry-seismic").evaluate("building", SITE | MASONRY | in_metres(building))


def in_two_parts(chance, wall):
    while True:
        cut = chance.uniform(0.2, wall["length"] - 0.2)
        if not any(one["start"] < cut < one["start"] + one["width"] for one in wall["openings"]):
            break
    near = [one for one in wall["openings"] if one["start"] < cut]
    far = [one | {"start": one["start"] - cut} for one in wall["openings"] if one["start"] > cut]
    rest = {"name": f"{wall['name']}_rest", "start": wall["start"] + cut, "length": wall["length"] - cut}
    return [wall | {"length": cut, "openings": near}, wall | rest | {"openings": far}]


@pytest.mark.parametrize("seed", range(3))
def test_listing_a_wall_in_parts_changes_nothing(seed):
    building, chance = random_building(seed), random.Random(seed)
    whole = analysed(building)
    for storey in building["storeys"]:
        storey["walls"] = [part for wall in storey["walls"] for part in in_two_parts(chance, wall)]
        chance.shuffle(storey["walls"])
    parts = analysed(building)
    assert parts.verdict == whole.verdict
    compared = [name for name, check in whole.checks.items() if check.utilisation is not None]
    assert len(compared) > 100
    for name in compared:
        assert parts.checks[name].utilisation == pytest.approx(whole.checks[name].utilisation, abs=1e-9), name


@pytest.mark.parametrize("seed", range(4))
def test_the_walls_floor_loads_sum_to_the_slabs(seed):
    building = random_building(seed)
    result = analysed(building)
    for storey in building["storeys"]:
        for kind in ("dead", "imposed"):
            slabs = sum(
                float(one[f"{kind}_pressure"][0]) * one["length_x"] * one["length_y"] for one in storey["slabs"]
            )
            paths = [f"storeys.{storey['name']}.walls.{wall['name']}" for wall in storey["walls"]]
            assert sum(result[f"{path}.floor_{kind}_force"].m_as("kN") for path in paths) == pytest.approx(slabs)


@pytest.mark.parametrize("seed", range(4))
def test_the_piers_under_a_set_back_balance_the_walls_loads(seed):
    building = random_building(seed)
    result = analysed(building)
    for wall in building["storeys"][0]["walls"]:
        path = f"storeys.ground.walls.{wall['name']}"
        piers = [f"{path}.piers.{number + 1}" for number in range(len(wall["openings"]) + 1)]
        if all(one["sill"] < 2.1 for one in wall["openings"]):  # beside a ventilator, a pier is at another level
            axial = sum(result[f"{pier}.seismic_axial_force"].m_as("kN") for pier in piers)
            assert axial == pytest.approx(0, abs=1e-6)
        imposed = sum(result[f"{pier}.imposed_force"].m_as("kN") for pier in piers)
        assert imposed == pytest.approx(result[f"{path}.imposed_load"].m_as("kN/m") * wall["length"])


@pytest.mark.parametrize("seed", range(4))
def test_the_floor_level_carries_all_the_weight_of_the_building(seed):
    building = random_building(seed)
    result, weight, carried = analysed(building), 0, 0
    for storey in building["storeys"]:
        weight += sum(float(one["dead_pressure"][0]) * one["length_x"] * one["length_y"] for one in storey["slabs"])
        for wall in storey["walls"]:
            weight += 4.6 * (3 * wall["length"] - sum(one["width"] * one["height"] for one in wall["openings"]))
    for wall in building["storeys"][0]["walls"]:
        pier = "levels.1.piers.1" if wall["openings"] else "piers.1"
        carried += result[f"storeys.ground.walls.{wall['name']}.{pier}.dead_force"].m_as("kN")
    assert carried == pytest.approx(weight)
