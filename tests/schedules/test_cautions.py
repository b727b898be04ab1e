"""A row carries the warnings that it would as a single case."""

import json
from collections import Counter

import numpy as np
import pyarrow.parquet as pq
import pytest

from clausekit.evaluate.columns.headers import list_names
from clausekit.report.summary import notice_text
from clausekit.result.library import open_library
from clausekit.result.rows import Rows
from clausekit.sampling.columns import sample
from clausekit.schedules.answers import ERROR
from clausekit.schedules.cautions import cautions


def test_advice_goes_on_its_row_and_is_counted(batch):
    run = batch("dead_force [kN],area [m2],grade,capped\n50,1,weak,no\n50,2,weak,\n,1,weak,No\nx,2,weak,no\n")
    warned = ["Give it a cap." in row["message"] for row in run.rows]
    assert warned == [True, False, True, False]
    assert run.rows[2]["message"].startswith("Missing: dead_force. Warning:")
    for line in ("Give it a cap. (2 rows)", "The footing. (1 row)", "capped = true (1 row)"):
        assert line in run.said


def test_a_row_that_rests_on_a_misprinted_cell_says_so(cli, tmp_path):
    (tmp_path / "walls.csv").write_text("slenderness_ratio,eccentricity [mm]\n14,75\n10,75\n")
    rest = "length=4 m;thickness=230 mm;unit_strength=10 MPa;mortar=M1;dead_load=9 kN/m;imposed_load=0 kN/m"
    options = ["--rules", "is1905-draft", "--member", "wall", *(f"--set={one}" for one in rest.split(";"))]
    cli("batch", tmp_path / "walls.csv", *options, "-o", tmp_path / "out.csv")
    lines = (tmp_path / "out.csv").read_text(encoding="utf-8").splitlines()[1:]
    assert ["printed as 0.66" in line for line in lines] == [True, False]


@pytest.mark.parametrize("rules", ["is1905-draft", "bs5628-manual", "iitk-reinforced"])
def test_rows_and_single_cases_are_told_the_same(rules):
    library, told = open_library(rules), 0
    for member in library.compiled.members:
        program = library.program(member)
        if list_names(program):
            continue
        rows = Rows(program, sample(program, 25, 7, optional=0.1, edges=0.3, blank=0.02), size=25)
        answered = rows.verdict.codes != ERROR
        noted = cautions(rows, answered)
        for row in np.flatnonzero(answered):
            run = library.run(member, rows.case(row))
            warnings = [notice for notice in run.warnings if notice.code != "rule-set"]
            for where, notices in ((noted.warnings, warnings), (noted.not_checked, run.not_checked)):
                expected = {notice_text(notice, program.plan) for notice in notices}
                assert {text for text, mask in where.items() if mask[row]} == expected, (member, rows.case(row))
            told += len(warnings)
    assert told


SNOW = "snow_force: {title: Snow, unit: kN, range: [0 kN, 99 kN], typical: [0 kN, 9 kN], role: load}\n"


@pytest.fixture
def snowy(make_set):
    """A post that takes no snow, in a set whose roof does."""
    inputs = SNOW + "force: {title: Force, unit: kN, range: [0 kN, 99 kN], typical: [0 kN, 9 kN], role: load}\n"
    rules = """
crushing: {clause: "1", title: Crushing, strength: "force <= 50[kN]"}
sagging: {clause: "2", title: Sagging, strength: "snow_force <= 50[kN]"}
"""
    members = """
post: {title: Post, inputs: [force], checks: [crushing]}
roof: {title: Roof, inputs: [snow_force], checks: [sagging]}
"""
    return "--rules", make_set("snowy", inputs=inputs, rules=rules, members=members), "--member", "post"


@pytest.mark.parametrize(
    ("options", "verdicts"),
    [
        ((), ["undecided", "pass", "pass", "fail"]),
        (("--accept", "snow_force"), ["pass", "pass", "pass", "fail"]),
        (("--set", "snow_force=9 kN"), ["undecided", "undecided", "undecided", "fail"]),
    ],
)
def test_a_load_that_no_check_reads_keeps_its_row_from_passing(cli, snowy, tmp_path, options, verdicts):
    (source := tmp_path / "posts.csv").write_text("Force (kN),Snow force kN\n10,9\n10,0\n10,\n60,9\n")
    arguments = (source, *snowy, *options, "--format", "json")
    summary = json.loads(cli("batch", *arguments, "-o", tmp_path / "out.parquet")[1])
    cases = [json.loads(cli("check", *arguments, "--row", row)[1]) for row in (2, 3, 4, 5)]
    assert pq.read_table(tmp_path / "out.parquet")["verdict"].to_pylist() == verdicts
    assert [case["verdict"] for case in cases] == verdicts
    counted = Counter(warning["code"] for case in cases for warning in case["warnings"])
    assert Counter(one["code"] for one in summary["warnings"] for _ in range(one["rows"])) == counted
    assert not any(note.startswith("Set for every row") for note in summary["notes"])
