"""IS 456 clause 32, and the maker's Tables W1 to W4 held against its formula."""

from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "is456-walls"
RULES = clausekit.load("is456-walls")

# Table, strength of the blocks, strength of the fill, whether rotation is restrained, height of the last row.
TABLES = [
    ("W1", 15, 20, True, 6800),
    ("W2", 20, 25, True, 6800),
    ("W3", 15, 20, False, 5200),
    ("W4", 20, 25, False, 5200),
]
CELLS = [
    (table, blocks, fill, restrained, height, eccentricity)
    for table, blocks, fill, restrained, last in TABLES
    for height in range(2000, last + 1, 200)
    for eccentricity in (8.7, 10, 15, 20, 25, 33)
]
HALF_A_DIGIT = 0.5 + 1e-6


def formula(fill, restrained, height, eccentricity):
    effective_height = height * (0.75 if restrained else 1)
    return 0.3 * (174 - 1.2 * eccentricity - 2 * effective_height**2 / (2500 * 174)) * fill


def resistance(rules, member, restrained, height, eccentricity, **materials):
    inputs = {"clear_height": f"{height} mm", "rotation_restrained": restrained, "eccentricity": f"{eccentricity} mm"}
    result = rules.evaluate(member, inputs | materials, targets=["vertical_resistance"])
    return result["vertical_resistance"].m_as("kN/m")


def cells_off_the_formula(rules):
    off = {}
    for table, blocks, fill, *panel in CELLS:
        cell = resistance(rules, "mortarless_wall", *panel, unit_strength=f"{blocks} MPa")
        if abs(cell - formula(fill, *panel)) > HALF_A_DIGIT:
            off[table, *panel[1:]] = cell
    return off


def run(name, **changes):
    case = read_case(EXAMPLES / f"{name}.yaml")
    inputs = {key: value for key, value in {**case.inputs, **changes}.items() if value is not None}
    return RULES.evaluate(case.member, inputs)


def status(result, check):
    return result.to_dict()["checks"][check]["status"]


def test_479_printed_cells_agree_with_the_formula_and_25_are_the_values_for_29_mm():
    off = cells_off_the_formula(clausekit.load("is456-walls", reading="printed"))
    assert (len(CELLS), len(CELLS) - len(off)) == (504, 479)
    assert set(off) == {("W1", height, 33) for height in range(2000, 6801, 200)}
    for (_, height, _), cell in off.items():
        assert cell == pytest.approx(formula(20, True, height, 29), abs=HALF_A_DIGIT)


def test_every_corrected_cell_agrees_with_the_formula():
    assert cells_off_the_formula(RULES) == {}


def test_the_wall_member_gives_the_formula_at_every_cell():
    for _, _, fill, *panel in CELLS:
        found = resistance(RULES, "wall", *panel, thickness="174 mm", concrete_strength=f"{fill} MPa")
        assert found == pytest.approx(formula(fill, *panel))


def test_eccentricity_from_two_floors():
    result = run("wall")
    assert result["design_eccentricity"].m_as("mm") == pytest.approx((60 * 60 - 20 * 70) / 200)
    assert result["vertical_resistance"].m_as("kN/m") == pytest.approx(0.3 * (180 - 1.2 * 11 - 2 * 20) * 25)
    assert result.verdict == "pass"


def test_a_second_floor_needs_its_load():
    assert run("wall", second_floor_design_load=None).verdict == "undecided"


def test_a_continuous_floor_cannot_bring_more_than_the_whole_load():
    with pytest.raises(clausekit.InputError, match="design_load"):
        run("wall", floor_continuity="continuous", floor_design_load="300 kN/m")


def test_a_floor_bears_from_the_face_of_the_block():
    floor = {"floor_continuity": "discontinuous", "floor_design_load": "170 kN/m", "floor_bearing": "90 mm"}
    result = run("mortarless-wall", eccentricity=None, second_floor_design_load="0 kN/m", **floor)
    assert result["design_eccentricity"].m_as("mm") == pytest.approx(170 * (100 - 30) / 680)


def test_a_misprinted_cell_warns_with_both_values():
    result = run("mortarless-wall-misprinted-cell")
    warnings = str(result.to_dict()["warnings"])
    assert result.verdict == "fail"
    assert "696" in warnings and "667" in warnings


def test_a_height_between_rows_takes_the_weaker_row():
    result = run("mortarless-wall", clear_height="3010 mm", eccentricity="10 mm")
    assert result["vertical_resistance"].m_as("kN/m") == pytest.approx(1016)


def test_an_effective_height_that_is_given_sets_the_row():
    result = run("mortarless-wall", effective_height="3 m", eccentricity="10 mm")
    assert result["vertical_resistance"].m_as("kN/m") == pytest.approx(905)


def test_cross_walls_choose_the_table_by_their_own_restraint():
    panel = {"clear_height": "6 m", "restraint_spacing": "3 m", "eccentricity": "10 mm"}
    assert run("mortarless-wall", **panel)["vertical_resistance"].m_as("kN/m") == pytest.approx(905)
    tied = run("mortarless-wall", **panel, ends_rotation_restrained=True)
    assert tied["vertical_resistance"].m_as("kN/m") == pytest.approx(1040)


@pytest.mark.parametrize(
    "changes",
    [
        {"eccentricity": "34 mm"},
        {"clear_height": "6.9 m"},
        {"unit_strength": "10 MPa"},
        {"concrete_strength": "20 MPa"},
        {"thickness": "150 mm"},
        {"braced": False},
        {"braced": None},
        {"design_pressure": "1 kN/m2"},
        {"wind_pressure": "1 kN/m2"},
        {"eccentricity": None},
        {"vertical_steel_spacing": None},
    ],
)
def test_a_wall_outside_the_tables_or_not_fully_described_is_undecided(changes):
    assert run("mortarless-wall", **changes).verdict == "undecided"


@pytest.mark.parametrize("changes", [{"eccentricity": "110 mm"}, {"eccentricity": "0 mm", "restraint": "cantilever"}])
def test_a_load_outside_the_wall_or_a_free_top_is_undecided(changes):
    wall = {"clear_height": "3 m", "thickness": "200 mm", "rotation_restrained": True, "braced": True}
    result = RULES.evaluate("wall", wall | {"concrete_strength": "25 MPa", "design_load": "350 kN/m"} | changes)
    assert (status(result, "compression"), result.verdict) == ("pass", "undecided")


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"vertical_steel_area": "78 mm2"}, "vertical_steel"),
        ({"horizontal_steel_spacing": "320 mm"}, "horizontal_steel"),
        ({"vertical_steel_area": "200 mm2", "vertical_steel_spacing": "460 mm"}, "steel_spacing"),
        ({"thickness": "220 mm", "grid_count": 1}, "two_grids"),
        ({"clear_height": "5.5 m"}, "slenderness"),
        ({"concrete_strength": "5 MPa"}, "compression"),
    ],
)
def test_one_change_fails_the_wall(changes, check):
    assert status(run("wall", **changes), check) == "fail"


@pytest.mark.parametrize("changes", [{"design_load": "70 kN/m"}, {"floor_bearing": "130 mm"}, {"eccentricity": "0 mm"}])
def test_floors_that_do_not_fit_the_wall_are_refused(changes):
    with pytest.raises(clausekit.InputError, match=next(iter(changes))):
        run("wall", **changes)
