"""Changes for the worse that are rewarded, tables that fall short, and loose ends."""

import pytest

import clausekit

TABLE = """
label: Table 1
clause: "1.2"
title: Factor
unit: none
axes: [{name: span, unit: m, read: linear, points: [2, 6, 10]%s}]
cells: [1.0, 0.9, %s]
"""


def table(axis="", last="0.8"):
    return {"factor": TABLE % (axis, last)}


def limit(most):
    return {"checks": ", short", "rules": f'short: {{clause: "1.3", title: Span, limit: "span <= {most}[m]"}}\n'}


def test_a_step_that_rewards_a_longer_span(beam, found):
    path = beam("formula: 1.3 if span > 7[m] else 1")
    (one,) = found(path)
    assert (one.code, one.rule, one.where, one.clause) == ("member-reversal", "factor", "span", "1.2")
    safer, worse = (clausekit.load(path).evaluate("beam", {**one.inputs, **more}) for more in ({}, one.changed))
    assert safer["span"].magnitude <= 7 < worse["span"].magnitude
    assert worse.utilisation < safer.utilisation


@pytest.mark.parametrize(
    ("declared", "factor"),
    [
        ("choices: [weak, fair, strong], safer: higher", "1.2 if grade == 'weak' else 1"),
        ("type: integer, range: [1, 5], safer: lower", "grade / 3"),
        ("unit: MPa, range: [5 MPa, 20 MPa], safer: higher", "10[MPa] / grade"),
    ],
)
def test_a_wrong_direction_of_safety(beam, found, declared, factor):
    (one,) = found(beam(f"formula: {factor}", inputs=f"grade: {{title: Grade, {declared}}}\n"))
    assert (one.code, one.where) == ("member-reversal", "grade, nearly always")


def test_a_limit_that_a_worse_case_passes(beam, found):
    rule = 'least: {clause: "1.3", title: Least load, limit: "load >= 20[kN]"}\n'
    (one,) = found(beam(rules=rule, checks=", least"))
    assert (one.rule, one.where, one.values["verdict"]) == ("least", "load", "fail to pass")


def test_a_limit_beyond_the_end_of_a_table(beam, found):
    path = beam("table: factor", tables=table(), **limit(11))
    (one,) = found(path)
    assert (one.code, one.table, one.where) == ("member-uncovered", "factor", "span above 10")
    result = clausekit.load(path).evaluate("beam", one.inputs)
    assert result.verdict == "undecided"
    assert 10 < result["span"].magnitude <= 11


def test_a_table_that_reaches_the_limit_or_holds_its_end(beam, found):
    assert found(beam("table: factor", tables=table(), **limit(10))) == []
    assert found(beam("table: factor", tables=table(", above: end"))) == []


def test_a_blank_within_the_limit(beam, found):
    (one,) = found(beam("table: factor", tables=table(last="blank"), **limit(10)))
    assert (one.where, one.cells) == ("1 blank", (2,))


def test_what_nothing_uses(beam, found):
    path = beam(
        inputs="depth: {title: Depth, unit: mm, range: [1 mm, 1 m]}\n",
        rules='spare: {clause: "1.5", title: Spare, unit: m, formula: 2 * span}\n',
        tables=table(),
    )
    expected = {("unused-rule", "spare"), ("unused-input", "depth"), ("unused-table", "factor")}
    assert {(one.code, one.rule or one.table) for one in found(path)} == expected


def test_references_to_clauses_that_do_not_exist(beam, found):
    says = "says: As in 1.1.7 and Table 4, times 1.25, but see clause 1.1.\nalso: [9.9]\nformula: 1"
    coverage = '"1.1": {title: Bending, status: encoded}\n"1.2": {title: Factor, status: encoded}\n'
    findings = found(beam(says, coverage=coverage))
    assert {one.code for one in findings} == {"clause-unknown"}
    assert {one.where for one in findings} == {"1.1.7", "Table 4", "9.9"}
