"""Formulae, cases and solves, on numbers small enough to check by eye."""

import json

import pytest


def formula(text, unit="none"):
    return f"answer: {{clause: '1', title: Answer, unit: {unit}, formula: {json.dumps(text)}}}\n"


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("load * span**2 / 8 / span", "kNm", 5),
        ("load - (load - 1[kN]) - 3[kN]", "kN", -2),
        ("span / (2 / span) / 1[m2]", "none", 8),
        ("-span**2", "m2", -16),
        ("sqrt(span * 9[m])", "mm", 6000),
        ("(span / 1[m])**1.5", "none", 8),
        ("span**-1 * 1[m]", "percent", 25),
        ("min(span, 3000[mm], 12[ft])", "m", 3),
        ("max(-load, 0)", "kN", 0),
        ("tan(45[deg]) + cos(pi)", "none", 0),
        ("floor(0.3[m] / 0.1[m]) + ceil(span / 1[m])", "none", 7),
        ("span if grade in ('A',) and not load < 0 else 0", "m", 4),
        ("1 if 3[m] < span <= 4000[mm] else 2", "none", 1),
        ("1 if span < 4000[mm] else 2", "none", 2),
        ("1 if given(wind) else 2", "none", 2),
    ],
)
def test_a_formula_gives_its_value_in_the_declared_unit(beam, text, unit, expected):
    result = beam(formula(text, unit))(span="4 m", load="10 kN", grade="a")
    assert result["answer"].magnitude == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize("text", ["1[kN] / load", "sqrt(load / 1[kN] - 1)", "(load / 1[kN] - 1)**0.5", "load / load"])
def test_arithmetic_without_an_answer_is_undecided(beam, text):
    result = beam(formula(text))(load="0 kN")
    assert "answer" not in result.to_dict()["values"]
    with pytest.raises(KeyError, match="no finite value"):
        result["answer"]


def test_a_missing_value_is_not_excused_by_a_factor_of_zero(beam):
    with pytest.raises(KeyError, match="Missing: load"):
        beam(formula("0 * load + 1[kN]", "kN"))()["answer"]


def test_every_missing_input_is_named_at_once(beam):
    with pytest.raises(KeyError, match="Missing: load, resistance, span"):
        beam(formula("min(load, resistance) * sqrt(span / 1[m])", "kN"))()["answer"]


CASES = """
answer:
  clause: "5.10"
  title: Answer
  unit: kN
  cases:
    - {when: grade == 'A', then: load, clause: 5.10(a)}
    - {when: span > 5, then: {undecided: Too long for grade B.}}
  otherwise: resistance
""".replace("span > 5", '"span > 5[m]"')


def test_a_case_traces_only_the_branch_that_it_took(beam):
    entry = beam(CASES)(grade="A", load="2 kN", resistance="3 kN").to_dict()["values"]["answer"]
    assert (entry["value"], entry["uses"], entry["clause"]) == (2, ["grade", "load"], "5.10(a)")
    assert entry["branch"] == "grade == 'A'"


def test_a_case_can_be_undecided_for_a_stated_reason(beam):
    with pytest.raises(KeyError, match="Too long for grade B"):
        beam(CASES)(grade="B", span="6 m")["answer"]


def test_an_unknown_condition_does_not_fall_through_to_otherwise(beam):
    assert "answer" not in beam(CASES)(resistance="3 kN")


def solve(equation):
    bracket = "between: [0, span], no_root: None here."
    return f"answer: {{clause: mechanics, title: x, unit: m, solve: '{equation}', {bracket}}}"


def test_a_solve_finds_the_root(beam):
    assert beam(solve("answer**3 == 2[m3]"))(span="4 m")["answer"].magnitude == pytest.approx(2 ** (1 / 3), rel=1e-12)


@pytest.mark.parametrize("equation", ["answer**3 == 100[m3]", "(2 if answer > 1.3[m] else 0) == 1"])
def test_a_solve_without_a_root_says_so(beam, equation):
    with pytest.raises(KeyError, match="None here"):
        beam(solve(equation))(span="4 m")["answer"]
