"""Steps as sympy expressions, in SI units."""

import numpy as np
import pytest
import sympy
from sympy import Symbol, symbols

import clausekit


@pytest.fixture
def posts(tmp_path):
    return clausekit.load(clausekit.new_set(tmp_path / "posts").rules)


def test_a_formula_is_over_the_names_that_it_reads():
    found = clausekit.load("is1905-draft").expression("wall", "permissible_compressive_stress")
    names = "basic_compressive_stress stress_reduction_factor area_reduction_factor shape_modification_factor"
    assert found == sympy.prod(symbols(names))


def test_cases_are_piecewise_and_a_check_is_its_inequality(posts):
    ratio, load, width, stress = symbols("slenderness_ratio post_load width permissible_stress")
    assert posts.expression("post", "reduction_factor") == sympy.Piecewise((1, ratio <= 8), (8 / ratio, True))
    assert posts.expression("post", "compression") == (load / width**2 <= stress)


def test_an_expanded_value_is_over_the_inputs_and_can_be_differentiated(posts):
    """Beyond a slenderness of 8, f_c = 8 b f_b / h."""
    stress = posts.expression("post", "permissible_stress", expand=True)
    assert stress.free_symbols == set(symbols("height width grade"))
    at = {"height": 2, "width": 0.2, "grade": "high"}
    assert float(stress.subs(at)) == pytest.approx(3.2e6)
    assert float(stress.diff("height").subs(at)) == pytest.approx(-1.6e6)


def test_a_choice_that_is_put_in_picks_its_case(beam_set):
    rule = """
    answer: {clause: '1', title: Answer, unit: m, cases: [{when: "grade == 'A'", then: span}], otherwise: 2 * span}
    """
    found = clausekit.load(beam_set(rule)).expression("beam", "answer")
    assert found.free_symbols == set(symbols("grade span"))
    assert [found.subs({"grade": Symbol(grade), "span": 3}) for grade in "AB"] == [3, 6]


def test_the_walls_stress_expands_through_its_tables():
    stress = clausekit.load("is1905-draft").expression("wall", "permissible_compressive_stress", expand=True)
    at = {"height": 3.2, "length": 4, "thickness": 0.23, "eccentricity": 0, "unit_strength": 10e6}
    at |= {"mortar": "M1", "restraint": "full"}
    assert {str(name) for name in stress.free_symbols} == set(at)
    assert float(stress.subs(at)) == pytest.approx(0.96e6 * (0.89 - 0.05 * (2400 / 230 - 10) / 2))


def test_a_value_that_is_named_as_given_stays_a_symbol(posts):
    stress = posts.expression("post", "permissible_stress", given=["reduction_factor", "grade"])
    assert stress.subs("grade", "low") == 2_000_000 * Symbol("reduction_factor")


def test_about_a_case_a_table_has_its_slope_and_no_value_beyond_its_end(wall):
    result = clausekit.load("is1905-draft").evaluate("wall", wall)
    before, height = result.to_dict(), Symbol("height")
    factor = result.expression("stress_reduction_factor", vary=["height"])
    assert float(factor.diff(height).subs(height, 3.2)) == pytest.approx((0.84 - 0.89) / 2 * 0.75 / 0.23)
    heights = np.array([10, 12, 40]) * 0.23 / 0.75
    np.testing.assert_allclose(sympy.lambdify(height, factor)(heights), [0.89, 0.84, np.nan])
    assert result.to_dict() == before


def test_what_has_no_expression_is_refused_and_never_frozen(root):
    result = clausekit.load_case(root / "examples/iitk-reinforced/example-1-section.yaml").evaluate()
    with pytest.raises(clausekit.InputError, match="is a root or ranges over a list"):
        result.expression("masonry_stress", vary=["moment"])


def test_a_misspelt_name_is_refused(posts):
    with pytest.raises(clausekit.InputError, match="Did you mean compression"):
        posts.expression("post", "compresion")
