"""What must hold of every wall."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import clausekit

LENGTHS = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8}
STRESSES = {"MPa": 1, "N/mm2": 1, "kPa": 0.001, "kg/cm2": 0.0980665, "psi": 0.006894757293168361}
LOADS = {"kN/m": 1, "N/mm": 1, "N/m": 0.001, "tonne/m": 9.80665}

# Whole numbers and round sizes, so that many land exactly on a table's edge or a limit.
WALLS = st.fixed_dictionaries(
    {
        "height": st.integers(10, 90).map(lambda n: n * 92),
        "length": st.integers(2, 40).map(lambda n: n * 230),
        "thickness": st.sampled_from([115, 230, 345, 460]),
        "eccentricity": st.integers(0, 12).map(lambda n: n * 230 / 24),
        "unit_strength": st.sampled_from([3, 3.5, 5, 7.5, 9, 10, 15, 20, 40]),
        "dead_load": st.integers(1, 300),
        "imposed_load": st.integers(0, 100),
        "mortar": st.sampled_from(["H1", "H2", "M1", "M2", "M3", "L1"]),
        "restraint": st.sampled_from(["full", "mixed", "partial", "cantilever"]),
    }
)


def check(wall, choose=lambda units: next(iter(units))):
    inputs = dict(wall)
    for name, value in wall.items():
        if not isinstance(value, str):
            units = LOADS if name.endswith("load") else STRESSES if name == "unit_strength" else LENGTHS
            unit = choose(units)
            inputs[name] = f"{value / units[unit]!r} {unit}"
    return clausekit.load("is1905-draft").evaluate("wall", inputs)


@given(WALLS, st.data())
def test_units_never_change_the_result(wall, data):
    plain, mixed = check(wall), check(wall, lambda units: data.draw(st.sampled_from(list(units))))
    statuses = [{name: one["status"] for name, one in result.to_dict()["checks"].items()} for result in (plain, mixed)]
    assert statuses[0] == statuses[1]
    assert mixed.utilisation == (None if plain.utilisation is None else pytest.approx(plain.utilisation, rel=1e-7))


@given(WALLS, st.sampled_from(["dead_load", "imposed_load"]), st.integers(1, 300))
def test_more_load_never_rescues_a_concentric_wall(wall, name, more):
    wall = {**wall, "eccentricity": 0}
    before, after = check(wall), check({**wall, name: wall[name] + more})
    assert before.verdict != "fail" or after.verdict == "fail"
    assert before.utilisation is None or after.utilisation > before.utilisation


@given(WALLS)
def test_each_printed_formula_gives_its_value(recompute, wall):
    assert recompute(check(wall).to_dict()) > 5
