"""Table look-ups and errata."""

import pytest

import clausekit

RULE = "answer: {clause: '2', title: Answer, unit: kN, table: capacity}\n"
TABLE = """
label: Table 1
clause: "2"
title: Capacity
unit: kN
axes:
  - {name: grade, read: key, points: [A, B]}
  - {name: span, unit: m, read: linear, points: [1, 2, 4], below: end}
  - {name: load, unit: kN, read: step_down, points: [10, 20], above: end}
cells:
  A: {1: [90, 80], 2: [70, 60], 4: [30, blank]}
  B: {1: [9, 8], 2: [7, 6], 4: [3, 2]}
"""
ERRATUM = """
slip:
  clause: "2"
  table: capacity
  cells: [{at: [B, 2, 10], printed: 7, corrected: 5}]
  use: printed
  reason: Why.
"""


@pytest.mark.parametrize(
    ("grade", "span", "load", "expected"),
    [
        ("A", "2 m", "10 kN", 70),
        ("A", "2.5 m", "19.9 kN", 60),
        ("B", "0.5 m", "500 kN", 8),
        ("A", "2000 mm", "20 kN", 60),  # beside a blank, which has no weight
        ("B", "4.000000001 m", "9.999999999 kN", 3),
    ],
)
def test_a_table_is_read_as_its_axes_say(beam, grade, span, load, expected):
    result = beam(RULE, tables={"capacity": TABLE})(grade=grade, span=span, load=load)
    assert result["answer"].magnitude == pytest.approx(expected)


@pytest.mark.parametrize(
    ("span", "load", "reason"),
    [("4.01 m", "10 kN", "covers up to 4 m"), ("2 m", "9 kN", "10 kN or more"), ("2.1 m", "20 kN", "is blank")],
)
def test_nothing_is_extrapolated(beam, span, load, reason):
    with pytest.raises(KeyError, match=reason):
        beam(RULE, tables={"capacity": TABLE})(grade="A", span=span, load=load)["answer"]


def test_the_trace_gives_cells_and_weights(beam):
    entry = beam(RULE, tables={"capacity": TABLE})(grade="A", span="2.5 m", load="10 kN").to_dict()["values"]["answer"]
    assert entry["table"]["cells"] == [
        {"at": ["A", "2", "10"], "value": 70, "weight": 0.75},
        {"at": ["A", "4", "10"], "value": 30, "weight": 0.25},
    ]


@pytest.mark.parametrize(("reading", "expected"), [(None, 7), ("printed", 7), ("corrected", 5)])
def test_an_erratum_warns_only_where_its_cell_has_weight(beam, reading, expected):
    run = beam(RULE, tables={"capacity": TABLE}, errata=ERRATUM, reading=reading)
    result = run(grade="B", span="2 m", load="10 kN")
    assert result["answer"].magnitude == expected
    assert "printed as 7 and corrected to 5" in result.to_dict()["warnings"][0]["message"]
    assert run(grade="B", span="1 m", load="10 kN").to_dict()["warnings"] == []


def test_an_erratum_corrects_part_of_a_formula(beam):
    rule = "answer: {clause: '1', title: Answer, unit: m, formula: 'min(span / 6, 9[m])'}"
    erratum = "slip: {clause: '1', rule: answer, printed: span / 6, corrected: span / 16, use: corrected, reason: Why.}"
    assert beam(rule, errata=erratum)(span="48 m")["answer"].magnitude == 3
    assert beam(rule, errata=erratum, reading="printed")(span="48 m")["answer"].magnitude == 8


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ("[9, 8]", "[9]", "table-ragged", 12),
        ("4: [3, 2]", "", "table-ragged", 12),
        ("[1, 2, 4]", "[1, 4, 2]", "table-unsorted", 8),
        ("[9, 8]", "[9, nan]", "rule-number", 12),
        ("read: linear", "read: lineer", "schema", 8),
    ],
)
def test_a_faulty_table_is_refused_with_its_line(beam, old, new, code, line):
    with pytest.raises(clausekit.RuleError, match=rf"capacity\.yaml:{line}: .*\[{code}\]"):
        beam(RULE, tables={"capacity": TABLE.replace(old, new)})


def test_an_erratum_must_quote_the_table(beam):
    with pytest.raises(clausekit.RuleError, match="holds 7, not 8"):
        beam(RULE, tables={"capacity": TABLE}, errata=ERRATUM.replace("printed: 7", "printed: 8"))
