"""The known faults are found, and nothing is found that the errata do not explain."""

import json
import runpy
import shutil
from pathlib import Path

import pytest

import clausekit
from clausekit.features.audit.finding import CODES
from clausekit.features.audit.run import audit, examine
from clausekit.result.library import open_library

ROOT = Path(__file__).resolve().parents[3]
SETS = sorted(path.parent.name for path in ROOT.glob("rules/*/ruleset.yaml"))


def unrecorded(findings):
    """To mend a failure, run `clausekit audit` on the set: it prints the record that is lacking."""
    return [(one.identity, one.message) for one in findings if not one.erratum]


@pytest.mark.parametrize("name", [name for name in SETS if name != "is1905-draft"])
def test_every_finding_is_recorded(name):
    assert unrecorded(audit(open_library(name))) == []


def test_the_known_faults_of_the_draft_are_found_and_all_are_recorded():
    """One test, since the audit is too slow to run for each."""
    library = open_library("is1905-draft")
    draft = library.model, audit(library)
    holds_the_two_misprints_and_no_other_cell(draft)
    holds_the_jump_of_the_combined_check(draft)
    shows_each_reversal(draft)
    assert unrecorded(draft[1]) == []


def holds_the_two_misprints_and_no_other_cell(draft):
    model, findings = draft
    of_tables = [one for one in findings if one.code.startswith("table-")]
    cells = {(model.tables[one.table].label, one.where): one for one in of_tables}
    assert cells.keys() == {("Table 10", "1.06 at L1, 40"), ("Table 11", "0.66 at 14, 1/3")}
    assert float(cells["Table 11", "0.66 at 14, 1/3"].values["expected"]) == pytest.approx(0.62, abs=0.01)


def holds_the_jump_of_the_combined_check(draft):
    """Just past t/24, bending adds 6/24 of the mean stress against a limit 1.25 times as high: a fifth more."""
    (jump,) = [one for one in draft[1] if (one.code, one.rule) == ("case-jump", "combined_compression")]
    rules = clausekit.load("is1905-draft")
    sides = [rules.evaluate(jump.member, {**jump.inputs, **more}) for more in ({}, jump.changed)]
    assert jump.clause == "5.7.1"
    assert "1 / 24" in jump.where
    assert max(one.utilisation for one in sides) / min(one.utilisation for one in sides) == pytest.approx(1.2, rel=1e-3)


def shows_each_reversal(draft):
    rules = clausekit.load("is1905-draft")
    reversals = [one for one in draft[1] if one.code == "member-reversal"]
    assert "tabulated_basic_stress" in {one.rule for one in reversals}
    # In a member with lists, the audit draws stand-ins for what the lists give, which no case can state.
    for one in (one for one in reversals if one.member != "prism_test"):
        safer, worse = (rules.evaluate(one.member, {**one.inputs, **more}) for more in ({}, one.changed))
        assert (safer.verdict, worse.verdict) == ("fail", "pass") or worse.utilisation < safer.utilisation


def test_the_last_column_of_w1_is_found_with_the_errata_taken_away(tmp_path):
    for part in ("rules", "tables"):
        without = shutil.ignore_patterns("errata.yaml")
        shutil.copytree(ROOT / part / "is456-walls", tmp_path / part / "is456-walls", ignore=without)
    library = open_library(str(tmp_path / "rules" / "is456-walls"))
    model, findings = library.model, examine(library, prove=False).findings
    assert not model.errata
    (column,) = [one for one in findings if one.code.startswith("table-")]
    assert (column.code, column.table) == ("table-formula", "table_w1")
    assert [model.tables["table_w1"].labels(place)[1] for place in column.cells] == ["33"] * 25
    printed, generated = column.values["6800, 33"].split(" for ")
    assert (printed, round(float(generated))) == ("118", 89)


def test_the_page_of_faults_holds_every_erratum():
    """To mend a failure, run tools/source_faults.py."""
    page = (ROOT / "docs" / "source-faults.md").read_text(encoding="utf-8")
    assert page == runpy.run_path(str(ROOT / "tools" / "source_faults.py"))["page"]()
    assert all(f"`{erratum}`" in page for name in SETS for erratum in open_library(name).model.errata)


def test_every_code_is_documented_and_can_be_recorded():
    schema = json.loads((ROOT / "clausekit" / "schemas" / "errata.schema.json").read_text(encoding="utf-8"))
    assert schema["additionalProperties"]["properties"]["explains"]["items"]["properties"]["code"]["enum"] == [*CODES]
    assert all(f"`{code}`" in (ROOT / "docs" / "audit.md").read_text(encoding="utf-8") for code in CODES)
