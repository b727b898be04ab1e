"""What mechanics says of any panel, on seeded random panels of one leaf and of two."""

import numpy as np
import pytest

import clausekit

ROWS = 1500
EDGES = ["top_edge", "bottom_edge", "left_edge", "right_edge"]


@pytest.fixture(scope="module")
def rules():
    return clausekit.load("bs5628-manual")


def panels(member, random):
    """Return the columns of random panels. Half of those that are held at top and bottom carry a floor."""
    columns = {edge: random.choice(["free", "simple", "continuous"], ROWS, p=[0.25, 0.5, 0.25]) for edge in EDGES}
    loaded = (columns["top_edge"] != "free") & (columns["bottom_edge"] != "free") & (random.random(ROWS) < 0.5)
    columns |= {
        "clear_height [m]": random.uniform(2, 4.5, ROWS),
        "length [m]": random.uniform(1.5, 8, ROWS),
        "wind_pressure [kN/m2]": random.uniform(0.1, 1.2, ROWS),
        "dead_load [kN/m]": loaded * random.uniform(1, 50, ROWS),
        "imposed_load [kN/m]": loaded * random.uniform(0, 10, ROWS),
        "eccentricity [mm]": loaded * random.uniform(0, 25, ROWS),
        "lateral_support": random.choice(["simple", "enhanced"], ROWS),
        "unit_strength [MPa]": random.choice([3.5, 7], ROWS),
    }
    same = {"unit_type": "solid_block", "unit_aspect_ratio": 2, "mortar_designation": "iii", "unit_weight": "18 kN/m3"}
    if member == "panel":
        return columns | same | {"thickness [mm]": random.choice([100, 140, 215], ROWS)}
    outer = {"outer_unit_type": "brick", "outer_unit_material": "clay", "outer_water_absorption": "9 percent"}
    leaves = {"inner_thickness": "100 mm", "outer_thickness": "102.5 mm", "cavity_width": "50 mm"}
    ties = {"tie_type": "butterfly", "tie_horizontal_spacing": "450 mm", "tie_vertical_spacing": "225 mm"}
    return columns | same | outer | leaves | ties


def openings(solid, random):
    """Return the columns of an opening in each panel, which often reaches an edge."""
    height, length = solid["clear_height [m]"], solid["length [m]"]
    width, depth = random.uniform(0.1, 0.6, ROWS) * length, random.uniform(0.1, 0.8, ROWS) * height
    return {
        "opening_width [m]": width,
        "opening_height [m]": depth,
        "opening_offset [m]": random.choice([0, 0.2, 0.5, 0.8, 1], ROWS) * (length - width),
        "sill_height [m]": random.choice([0, 0.5, 0.8, 1], ROWS) * (height - depth),
    }


def verdicts(rules, member, columns):
    return np.asarray(rules.evaluate_many(member, columns)["verdict"])


@pytest.mark.parametrize("member", ["panel", "cavity_panel"])
def test_an_opening_never_makes_a_failing_panel_pass(rules, member):
    random = np.random.default_rng(1)
    solid = panels(member, random)
    before, after = verdicts(rules, member, solid), verdicts(rules, member, solid | openings(solid, random))
    assert min(np.sum(before == "fail"), np.sum(after == "pass")) > 100
    assert np.flatnonzero((before != "pass") & (after == "pass")).tolist() == []


@pytest.mark.parametrize("member", ["panel", "cavity_panel"])
@pytest.mark.parametrize("support", ["simple", "continuous"])
@pytest.mark.parametrize("pierced", [False, True])
def test_a_further_supported_edge_never_fails_a_panel(rules, member, support, pierced):
    random = np.random.default_rng(2)
    columns = panels(member, random)
    columns |= openings(columns, random) if pierced else {}
    passed = verdicts(rules, member, columns) == "pass"
    for edge in EDGES:
        free = columns[edge] == "free"
        after = verdicts(rules, member, columns | {edge: np.where(free, support, columns[edge])})
        assert np.any(passed & free)
        assert np.flatnonzero(passed & (after != "pass")).tolist() == []


def test_more_wind_never_makes_a_loaded_panel_pass(rules):
    columns = panels("panel", np.random.default_rng(3))
    windier = columns | {"wind_pressure [kN/m2]": 1.3 * columns["wind_pressure [kN/m2]"]}
    before, after = verdicts(rules, "panel", columns), verdicts(rules, "panel", windier)
    assert np.sum(before != after) > 10
    assert np.flatnonzero((before != "pass") & (after == "pass")).tolist() == []


@pytest.mark.parametrize("pierced", [False, True])
def test_a_further_supported_edge_never_adds_to_the_force_in_a_cavity_tie(rules, pierced):
    random = np.random.default_rng(4)
    columns = panels("cavity_panel", random)
    columns |= openings(columns, random) if pierced else {}

    def force(changes):
        return np.asarray(rules.evaluate_many("cavity_panel", columns | changes, targets=["tie_force"])["tie_force"])

    before = force({})
    for edge in EDGES:
        after = force({edge: np.where(columns[edge] == "free", "simple", columns[edge])})
        assert np.any(after < before)
        assert np.flatnonzero(after > before * (1 + 1e-9)).tolist() == []
