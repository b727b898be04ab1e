"""A bare number beside a percentage or an angle is a fraction or radians, so a result warns of it."""

import pytest

import clausekit
from clausekit.result.library import open_library

INPUTS = """\
absorption: {title: Absorption, unit: percent, range: [0 percent, 50 percent]}
slope: {title: Slope, unit: deg, range: [0 deg, 90 deg]}
"""


def cautions(beam, condition, rules=""):
    check = f"holds: {{clause: 1, title: Holds, limit: '{condition}'}}\n"
    result = beam(check + rules, "checks: [holds]", inputs=INPUTS)()
    return [notice["message"] for notice in result.to_dict()["warnings"] if notice["code"] == "rule-bare-number"]


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        ("absorption <= 12", "means 1200%. Write it with its unit, as in 12[percent]"),
        ("absorption + 2 <= 12[percent]", "2[percent]"),
        ("min(absorption, 15) <= 12[percent]", "15[percent]"),
        ("absorption <= (12 if span > 0 else 0)", "12[percent]"),
        ("slope <= 30", "30[deg]"),
        ("abs(slope - 45) <= 5[deg]", "45[deg]"),
        ("tan(30) <= 1", "30[deg]"),
    ],
)
def test_a_bare_number_is_named(beam, condition, words):
    (message,) = cautions(beam, condition)
    assert words in message


def test_a_bare_value_of_a_rule_in_percent_is_named(beam):
    (message,) = cautions(beam, "absorption <= most", "most: {clause: 2, title: Most, unit: percent, formula: 12}")
    assert "12[percent]" in message


@pytest.mark.parametrize(
    "condition",
    ["absorption <= 12[percent]", "absorption > 0", "2 * slope <= 90[deg]", "1 - absorption >= 0.9", "slope < pi"],
)
def test_what_is_rightly_written_is_left_alone(beam, condition):
    assert cautions(beam, condition) == []


@pytest.mark.parametrize("name", clausekit.sets())
def test_no_shipped_set_has_one(name):
    library = open_library(name)
    assert [one.message for member in library.compiled.members for one in library.program(member).plan.cautions] == []
