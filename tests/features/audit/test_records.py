"""How errata record findings, and what the command then says."""

import json

import pytest

import clausekit

JUMP = "formula: 1 if span <= 5[m] else 4[m] / span"
RECORD = """
step:
  clause: "1.2"
  reason: The two formulae do not meet.
  explains: [%s]
"""
OF_JUMP = RECORD % '{code: case-jump, rule: factor, where: "span <= 5[m]"}'
TABLE = """
label: Table 1
clause: "1.2"
title: Factor
unit: none
axes: [{name: depth, unit: m, read: linear, points: [1, 2, 3, 4, 5, 6], trend: rising}]
cells: [1.1, 1.2, 3.1, 1.4, 1.5, %s]
"""
OF_CELL = """
swapped:
  clause: "1.2"
  table: factor
  cells: [{at: [3], printed: 3.1, corrected: %s}]
  use: corrected
  reason: Two digits are swapped.
"""
DEPTH = "depth: {title: Depth, unit: m, range: [1 m, 6 m]}\n"


def test_the_printed_record_can_be_pasted(beam, cli):
    status, out, _ = cli("audit", beam(JUMP))
    assert status == 1
    assert "0 recorded and 1 new" in out
    record = next(line.split("record", 1)[1] for line in out.splitlines() if line.strip().startswith("record "))
    status, out, _ = cli("audit", beam(JUMP, errata=RECORD % record))
    assert status == 0
    assert "erratum step" in out


def test_json(beam, cli):
    path = beam(JUMP, errata=OF_JUMP)
    status, out, _ = cli("audit", path, "--format", "json")
    (finding,) = json.loads(out)["findings"]
    assert (status, finding["code"], finding["clause"], finding["erratum"]) == (0, "case-jump", "1.2", "step")
    assert (finding["file"], finding["line"], finding["member"]) == ("rules/scratch/rules.yaml", 3, "beam")
    assert cli("audit", path, "--format", "json")[1] == out


def test_a_record_hides_no_other_fault_of_its_rule(beam, found):
    path = beam("formula: 1 if span <= 5[m] else 4[m] / span if span <= 8[m] else 3[m] / span", errata=OF_JUMP)
    assert {one.where: one.erratum for one in found(path)} == {"span <= 5[m]": "step", "span <= 8[m]": ""}


def test_a_warning_records_nothing(beam, found):
    (one,) = found(beam(JUMP, errata='odd: {clause: "1.2", reason: It is odd., warn_on: [factor]}\n'))
    assert not one.erratum


def test_an_erratum_records_only_its_own_cells(beam, found):
    path = beam("table: factor", DEPTH, tables={"factor": TABLE % "0.16"}, errata=OF_CELL % "1.3")
    assert {one.where: one.erratum for one in found(path)} == {"3.1 at 3": "swapped", "0.16 at 6": ""}


def test_a_bad_correction_is_new(beam, found):
    path = beam("table: factor", DEPTH, tables={"factor": TABLE % "1.6"}, errata=OF_CELL % "0.13")
    assert {one.where: one.erratum for one in found(path)} == {"3.1 at 3": "swapped", "corrected 0.13 at 3": ""}


def test_an_edition_inherits_a_record_until_it_rewrites_the_rule(beam, make_set, found):
    beam(JUMP, errata=OF_JUMP)
    reworded = make_set("reworded", "extends: scratch\n", rules="factor: {override: true, title: Span factor}\n")
    assert [one.erratum for one in found(reworded)] == ["step"]
    rule = 'factor: {override: true, formula: "1 if span <= 5[m] else 2[m] / span"}\n'
    assert [one.erratum for one in found(make_set("rewritten", "extends: scratch\n", rules=rule))] == [""]


@pytest.mark.parametrize(
    ("record", "complaint"),
    [
        ("{code: case-jump, rule: facter}", "Did you mean factor"),
        ("{code: case-jump, table: factor}", "table-unknown"),
        ("{code: case-jump}", "by a rule or else a table"),
        ("{code: jump, rule: factor}", "case-jump"),
    ],
)
def test_a_faulty_record_is_refused(beam, record, complaint):
    with pytest.raises(clausekit.RuleError, match=complaint):
        clausekit.load(beam(errata=RECORD % record))
