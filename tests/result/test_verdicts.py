"""What a result may say."""

import json

import pytest

import clausekit
from clausekit.text import numbers

RULES = """
strength: {clause: '1', title: Strength, when: load != 0, strength: load <= resistance}
short: {clause: '2', title: Short, when: load != 0, limit: 'span <= 10[m]'}
covered: {clause: '3', title: Covered, scope: grade == 'A', message: Grade B is outside the code.}
possible: {clause: '4', title: Possible, require: 'span < 50[m]', message: No beam is that long.}
wise: {clause: '5', title: Wise, advice: 'span < 5[m]', message: Consider a camber.}
fire: {clause: '6', title: Fire, not_checked: Fire resistance.}
"""
GOOD = {"load": "5 kN", "resistance": "10 kN", "span": "9 m", "grade": "A"}


@pytest.fixture
def run(beam):
    check = beam(RULES, "checks: [strength, short, covered, possible, wise, fire]")
    return lambda **changes: check(**{**GOOD, **changes})


@pytest.mark.parametrize(
    ("changes", "verdict", "utilisation", "governing"),
    [
        ({}, "pass", 0.5, "strength"),  # the limit stands at 0.9, but does not set the headline
        ({"load": "10000 N"}, "pass", 1, "strength"),
        ({"load": "10.004 kN"}, "fail", 1.0004, "strength"),
        ({"span": "11 m"}, "fail", 0.5, "short"),
        ({"span": None}, "undecided", 0.5, "short"),
        ({"resistance": None}, "undecided", None, "strength"),
        ({"resistance": None, "span": "11 m"}, "fail", None, "short"),
        ({"resistance": "0 kN"}, "fail", None, "strength"),
        ({"resistance": "-10 kN", "load": "-20 kN"}, "fail", None, "strength"),
        ({"grade": "B"}, "undecided", 0.5, "covered"),
        ({"load": "0 kN"}, "undecided", None, None),  # no check applies
    ],
)
def test_the_verdict(run, changes, verdict, utilisation, governing):
    result = run(**changes)
    assert (result.verdict, result.governing) == (verdict, governing)
    assert result.utilisation == (None if utilisation is None else pytest.approx(utilisation))
    assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["verdict"] == verdict


def test_an_undecided_check_says_why(run):
    checks = run(resistance=None, grade="B").to_dict()["checks"]
    assert checks["strength"]["missing"] == ["resistance"]
    assert checks["covered"]["message"] == "Grade B is outside the code."


def test_advice_and_unchecked_provisions_are_listed(run):
    data = run().to_dict()
    assert [(one["clause"], one["message"]) for one in data["warnings"]] == [("5", "Consider a camber.")]
    assert [one["message"] for one in data["not_checked"]] == ["Fire resistance."]


def test_a_requirement_refuses_the_case(run):
    with pytest.raises(clausekit.InputError, match="No beam is that long"):
        run(span="60 m")


def test_a_failing_utilisation_never_displays_as_one():
    assert [numbers.utilisation(ratio) for ratio in (1.0004, 1.0000004, 1.0)] == ["1.0004", "1.0000004", "1.000"]


def test_an_evaluation_of_targets_alone_never_passes(wall):
    result = clausekit.load("is1905-draft").evaluate("wall", wall, targets=["compression"])
    assert result.verdict == "undecided"
    assert list(result.to_dict()["checks"]) == ["compression"]


def test_a_derived_quantity_that_is_given_needs_nothing_below_it():
    inputs = {"slenderness_ratio": 19, "eccentricity_ratio": 0}
    values = clausekit.load("is1905-draft").evaluate("wall", inputs).to_dict()["values"]
    assert values["stress_reduction_factor"]["value"] == pytest.approx((0.67 + 0.62) / 2)
    assert (values["slenderness_ratio"]["origin"], values["slenderness_ratio"]["uses"]) == ("given", [])


def test_asking_for_a_value_does_not_change_the_result(wall):
    result = clausekit.load("is1905-draft").evaluate("wall", wall, targets=["effective_height"])
    before = result.to_dict()
    assert result["slenderness_ratio"].magnitude == pytest.approx(2400 / 230)
    assert "SR = 10.43" in str(result.explain("slenderness_ratio"))
    assert result.to_dict() == before
