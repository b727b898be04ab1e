"""The draft's five worked examples: what the clauses give, with the printed figure beside it."""

from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "is1905-draft"


def run(name, **changes):
    case = read_case(EXAMPLES / f"example-{name}.yaml")
    return clausekit.load(case.rules).evaluate(case.member, {**case.inputs, **changes})


def check(result, name):
    return result.to_dict()["checks"][name]


# case, value, unit, by the clause, as printed, and why they differ by more than rounding
FIGURES = [
    ("1-long-wall", "slenderness_ratio", "", 19.04, 19, None),
    ("1-long-wall", "stress_reduction_factor", "", 0.644, 0.65, None),
    ("1-long-wall", "axial_stress", "MPa", 0.6745, 0.67, None),
    ("1-long-wall", "flexural_stress@imposed_wind", "MPa", 0.3443, 0.46, "The print leaves out the factor 0.75."),
    ("1-long-wall", "stress_reduction_factor@imposed_wind", "", 0.5553, 0.65, "The print ignores the wind's e/t."),
    (
        "1-long-wall",
        "required_basic_stress",
        "MPa",
        1.407,
        1.74,
        "The print takes neither 0.75 nor the 25% at the edge.",
    ),
    ("1-cross-wall", "flange_overhang", "m", 0.45, 0.45, None),
    ("1-cross-wall", "slenderness_ratio", "", 20.02, 20, None),
    ("1-cross-wall", "shape_modification_factor", "", 1.1, 1.1, None),
    ("1-cross-wall", "second_moment_of_area", "m**4", 35.53, 24.9, "The print divides the flanges' share by 12."),
    ("1-cross-wall", "shear_stress@wind", "MPa", 0.0286, 0.04, "The print is for the wall with a door."),
    ("1-cross-wall", "permissible_shear_stress@wind", "MPa", 0.1277, 0.14, "The print counts the slab twice."),
    ("2-diaphragm-wall", "section_modulus_per_length", "m**2", 0.0412, 0.0419, None),
    ("2-diaphragm-wall", "maximum_height", "m", 4.851, 4.9, None),
    ("3-wall", "effective_length", "m", 1.38, 1.38, None),
    ("3-wall", "slenderness_ratio", "", 8.118, 8.0, None),
    ("3-wall", "stress_reduction_factor", "", 0.9465, 0.95, None),
    ("3-wall", "area_reduction_factor", "", 0.876, 0.88, None),
    ("3-wall", "required_basic_stress", "MPa", 0.2865, 0.31, "The print has not yet divided by the shape factor."),
    ("3-pier", "effective_height", "m", 3.5375, 3.54, None),
    ("3-pier", "slenderness_ratio", "", 20.81, 21, None),
    ("3-pier", "area_reduction_factor", "", 0.8275, 0.83, None),
    ("3-pier", "axial_stress", "MPa", 0.4546, 0.45, None),
    ("3-pier", "stress_reduction_factor", "", 0.5069, 0.59, "The print leaves out the least eccentricity."),
    ("3-pier", "required_basic_stress", "MPa", 1.458, 0.846, "The print leaves out the least eccentricity."),
    ("4-cross-wall", "slenderness_ratio", "", 15, 15, None),
    ("4-cross-wall", "stress_reduction_factor", "", 0.755, 0.76, None),
    ("4-cross-wall", "axial_stress", "MPa", 0.6806, 0.7, None),
    ("4-cross-wall", "required_basic_stress", "MPa", 0.9015, 0.93, "The print rounds the stress up, then adds wind."),
    ("4-stability", "modular_wall_spacing", "m", 6, 6, None),
    ("5-first-trial", "axial_force@wind", "kN", 83.79, 83.79, None),
    ("5-first-trial", "lateral_moment@wind", "kN*m", 41.25, 41.25, None),
    ("5-first-trial", "shear_stress@wind", "MPa", 0.01208, 0.012, None),
    ("5-first-trial", "permissible_shear_stress@wind", "MPa", 0.118, 0.118, None),
    ("5-first-trial", "axial_force@earthquake", "kN", 75.41, 83.79, "The print takes D + E for 0.9 D + E."),
    ("5-shear-wall", "section_modulus", "m**3", 1.5607, 1.56, None),
    ("5-shear-wall", "shear_stress@earthquake", "MPa", 0.01766, 0.018, None),
    ("5-shear-wall", "permissible_shear_stress@earthquake", "MPa", 0.1162, 0.129, "The print has 0.1 + 0.2 fd wrong."),
]


@pytest.mark.parametrize(("case", "name", "unit", "by_clause", "printed", "reason"), FIGURES)
def test_figure(case, name, unit, by_clause, printed, reason):
    found = run(case)[name].to(unit).magnitude
    assert found == pytest.approx(by_clause, rel=0.002)
    assert (found == pytest.approx(printed, rel=0.03)) == (reason is None)


def test_example_1_walls_pass_in_the_printed_materials():
    long_wall = run("1-long-wall")
    assert (long_wall.verdict, long_wall.governing) == ("pass", "combined_compression")
    assert long_wall.utilisation == pytest.approx(1.407 / 1.91, rel=0.002)
    assert run("1-cross-wall").verdict == "pass"


def test_example_2_fails_at_the_height_that_it_rounds_up_to():
    # 0.5849 x 25 / 2 / 0.0412 = 177.5 kPa, against 100 + 70
    assert run("2-diaphragm-wall").utilisation == pytest.approx(1.044, rel=0.002)
    assert run("2-diaphragm-wall", height="4.85 m").verdict == "pass"


def test_example_3_is_accepted_in_print_but_breaks_the_limits():
    wall, pier = run("3-wall"), run("3-pier")
    assert (check(wall, "compression")["status"], check(wall, "minimum_thickness")["status"]) == ("pass", "fail")
    assert check(pier, "slenderness")["status"] == "fail"
    assert pier.utilisation == pytest.approx(1.458 / 0.96, rel=0.002)


def test_example_4_passes_only_without_its_third_slab():
    assert run("4-stability").verdict == "pass"
    assert run("4-cross-wall").verdict == "pass"
    whole = run("4-cross-wall", dead_load=f"{(2178 + 648) / 16} kN/m")
    assert (whole.verdict, whole.utilisation) == ("fail", pytest.approx(1.218, rel=0.002))


def test_example_5_needs_two_bricks_to_stay_in_compression():
    # Bending of 162.8 and 79.3 kPa, against 0.675 x 120 kPa from the dead load
    thin, thick = run("5-first-trial"), run("5-shear-wall")
    assert (thin.verdict, thin.governing, thin.utilisation) == ("fail", "tension", pytest.approx(2.009, rel=0.002))
    assert (thick.verdict, thick.governing, thick.utilisation) == ("pass", "tension", pytest.approx(0.979, rel=0.002))
