"""Input that is valid but unusual is read, and input that only looks valid is refused."""

import json
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

import clausekit


@pytest.mark.parametrize("ensure_ascii", [True, False])
def test_any_json_is_read(cli, tmp_path, wall, ensure_ascii):
    title = "Wall \U0001f9f1 \x7f \\ud83d"
    case = {"title": title, "rules": "is1905-draft", "member": "wall", "inputs": wall}
    path = tmp_path / "wall.json"
    path.write_text("\t" + json.dumps(case, indent="\t", ensure_ascii=ensure_ascii), encoding="utf-8")
    status, out, _ = cli("check", path, "--format", "json")
    assert (status, json.loads(out)["case"]["title"]) == (0, title)


@pytest.mark.parametrize("load", ["10³ kN/m", "9 1 kN/m", Decimal("sNaN"), float("inf")], ids=repr)
def test_a_number_that_would_be_misread_is_refused(wall, load):
    with pytest.raises(clausekit.InputError, match="in a unit such as kN/m"):
        clausekit.load("is1905-draft").evaluate("wall", {**wall, "dead_load": load})


def answer(formula, more=""):
    return f"answer: {{clause: '1', title: A, unit: none, formula: '{formula}', {more}}}\n"


def loading(name):
    combinations = ", ".join(f"c{index}: {{title: C, factors: {{{name}: 1}}}}" for index in range(10))
    return f"by_{name}: {{clause: '1', title: C, combinations: {{{combinations}}}}}\n"


ENVELOPES = "".join(map(loading, "abc")) + "each: {clause: '1', title: E, unit: none, formula: a * b * c}\n"


@pytest.mark.parametrize(
    ("rules", "code"),
    [
        (answer("((span / 1[m] + span / 1[m])**12)**12"), "limit-expression"),
        (answer("1", "range: [0, 1e300]"), "rule-number"),
        (answer("1", "examples: [{given: {}, expect: 1, from: Hand, tolerance: -1}]"), "rule-number"),
        (ENVELOPES + answer(" + ".join(["greatest(each)"] * 25)), "limit-steps"),
    ],
    ids=["powers", "range", "tolerance", "envelopes"],
)
def test_a_set_past_a_limit_is_refused(beam, rules, code):
    with pytest.raises(clausekit.RuleError, match=code):
        beam(rules)


def test_a_set_needs_a_member_that_is_not_abstract(make_set):
    with pytest.raises(clausekit.RuleError, match="every member is abstract"):
        clausekit.load(make_set(members="beam: {title: Beam, abstract: true}"))


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no device that is always full")
def test_a_full_disk_is_not_called_a_fault_in_the_program(wall_file):
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "clausekit", "check", wall_file]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert (done.returncode, "[file-unwritable]" in done.stderr) == (2, True)
