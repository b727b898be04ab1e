"""The known faults are found with the errata taken away, and nothing is found that they do not explain."""

import json
import runpy
import shutil
from pathlib import Path

import pytest

import clausekit
from clausekit.features.audit.finding import CODES
from clausekit.features.audit.run import audit
from clausekit.result.library import open_library

ROOT = Path(__file__).resolve().parents[3]
SETS = sorted(path.parent.name for path in ROOT.glob("rules/*/ruleset.yaml"))


@pytest.fixture(scope="module")
def unrecorded(tmp_path_factory):
    """A shipped set with no errata, and its findings."""
    folder = tmp_path_factory.mktemp("bare")

    def run(name):
        for part in ("rules", "tables"):
            shutil.copytree(ROOT / part / name, folder / part / name, ignore=shutil.ignore_patterns("errata.yaml"))
        library = open_library(str(folder / "rules" / name))
        assert not library.model.errata
        return library.model, audit(library)

    return run


@pytest.fixture(scope="module")
def draft(unrecorded):
    return unrecorded("is1905-draft")


def test_the_two_misprints_of_the_draft_and_no_other_cell(draft):
    model, findings = draft
    of_tables = [one for one in findings if one.code.startswith("table-")]
    cells = {(model.tables[one.table].label, one.where): one for one in of_tables}
    assert cells.keys() == {("Table 10", "1.06 at L1, 40"), ("Table 11", "0.66 at 14, 1/3")}
    assert float(cells["Table 11", "0.66 at 14, 1/3"].values["expected"]) == pytest.approx(0.62, abs=0.01)


def test_the_jump_of_the_combined_check(draft):
    """Just past t/24, bending adds 6/24 of the mean stress against a limit 1.25 times as high: a fifth more."""
    (jump,) = [one for one in draft[1] if (one.code, one.rule) == ("case-jump", "combined_compression")]
    rules = clausekit.load("is1905-draft")
    sides = [rules.evaluate(jump.member, {**jump.inputs, **more}) for more in ({}, jump.changed)]
    assert jump.clause == "5.7.1"
    assert "1 / 24" in jump.where
    assert max(one.utilisation for one in sides) / min(one.utilisation for one in sides) == pytest.approx(1.2, rel=1e-3)


def test_the_inputs_of_each_reversal_show_it(draft):
    rules = clausekit.load("is1905-draft")
    reversals = [one for one in draft[1] if one.code == "member-reversal"]
    assert "tabulated_basic_stress" in {one.rule for one in reversals}
    for one in reversals:
        safer, worse = (rules.evaluate(one.member, {**one.inputs, **more}) for more in ({}, one.changed))
        assert (safer.verdict, worse.verdict) == ("fail", "pass") or worse.utilisation < safer.utilisation


def test_the_last_column_of_w1(unrecorded):
    model, findings = unrecorded("is456-walls")
    (column,) = [one for one in findings if one.code.startswith("table-")]
    assert (column.code, column.table) == ("table-formula", "table_w1")
    assert [model.tables["table_w1"].labels(place)[1] for place in column.cells] == ["33"] * 25
    printed, generated = column.values["6800, 33"].split(" for ")
    assert (printed, round(float(generated))) == ("118", 89)


@pytest.mark.parametrize("name", SETS)
def test_every_finding_is_recorded(name):
    """To mend a failure, run `clausekit audit` on the set: it prints the record that is lacking."""
    assert [(one.identity, one.message) for one in audit(open_library(name)) if not one.erratum] == []


def test_the_page_of_faults_holds_every_erratum():
    """To mend a failure, run tools/source_faults.py."""
    page = (ROOT / "docs" / "source-faults.md").read_text(encoding="utf-8")
    assert page == runpy.run_path(str(ROOT / "tools" / "source_faults.py"))["page"]()
    assert all(f"`{erratum}`" in page for name in SETS for erratum in open_library(name).model.errata)


def test_every_code_is_documented_and_can_be_recorded():
    schema = json.loads((ROOT / "clausekit" / "schemas" / "errata.schema.json").read_text(encoding="utf-8"))
    assert schema["additionalProperties"]["properties"]["explains"]["items"]["properties"]["code"]["enum"] == [*CODES]
    assert all(f"`{code}`" in (ROOT / "docs" / "audit.md").read_text(encoding="utf-8") for code in CODES)
