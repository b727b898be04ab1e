"""check, explain, list, show, new and test, as a user runs them."""

import json
import os
import subprocess
import sys

import pytest


@pytest.mark.parametrize(
    ("setting", "status", "words"),
    [
        ("dead_load=90 kN/m", 0, "PASS  Utilisation 0.592. Governed by compression (IS 1905 draft 5.6.2)"),
        ("dead_load=200kN/m", 1, "FAIL  Utilisation 1.159"),  # 225 / 230 / 0.844
        ("dead_load=", 3, "Missing: dead_load."),
        ("length=900 mm", 3, "column"),
    ],
)
def test_check_gives_the_verdict_and_its_exit_status(cli, wall_file, setting, status, words):
    found, out, err = cli("check", wall_file, "--set", setting)
    assert (found, err) == (status, "")
    assert words in out


def test_an_error_is_json_too_when_json_is_asked_for(cli, tmp_path):
    status, out, err = cli("check", tmp_path / "absent.yaml", "--format", "json")
    assert (status, json.loads(out)["errors"][0]["code"]) == (2, "file-unreadable")
    assert "absent.yaml" in err


def test_explain_traces_a_value_to_its_cells(cli, wall_file):
    out = cli("explain", wall_file, "permissible_compressive_stress")[1]
    assert "f_b · k_s · k_a · k_p = 0.96 MPa · 0.879 · 1 · 1" in out
    assert "0.783 · 0.89 + 0.217 · 0.84" in out
    assert "Table 11" in out


def test_explain_in_json_holds_only_what_feeds_the_value(cli, wall_file):
    values = json.loads(cli("explain", wall_file, "effective_height", "--format", "json")[1])["values"]
    assert values["effective_height"]["value"] == 2.4
    assert "height" in values
    assert "dead_load" not in values


def test_explain_offers_the_nearest_name(cli, wall_file):
    status, _, err = cli("explain", wall_file, "slenderness_ratoi")
    assert status == 2
    assert "Did you mean slenderness_ratio?" in err


@pytest.mark.parametrize("command", ["check", "explain"])
def test_output_fits_a_narrow_window(cli, wall_file, monkeypatch, command):
    monkeypatch.setenv("COLUMNS", "40")
    out = cli(command, wall_file)[1]
    assert max(map(len, out.splitlines())) <= 40
    assert "0.592" in out


@pytest.mark.parametrize("code_page", ["cp1252", "cp437", "ascii"])
def test_output_survives_a_pipe_and_a_code_page(wall_file, code_page):
    command = [sys.executable, "-m", "clausekit", "explain", wall_file]
    run = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": code_page})
    assert (run.returncode, run.stderr) == (0, b"")
    assert b"SR = 10.43" in run.stdout
    assert b"?" not in run.stdout
    assert b"\x1b" not in run.stdout


def test_a_title_cannot_drive_the_terminal(cli, wall_file):
    wall_file.write_text(wall_file.read_text().replace("title: Wall", r'title: "\e[2J[bold]Wall"'))
    assert cli("check", wall_file)[1].startswith(" [2J[bold]Wall\n")


def test_list_gives_sets_and_members(cli):
    assert "is1905-draft" in [one["id"] for one in json.loads(cli("list", "--format", "json")[1])["sets"]]
    assert "shear_wall" in cli("list", "is1905-draft")[1]


@pytest.mark.parametrize(
    ("name", "words"),
    [("Table 11", "0.66*"), ("5.6.2.2", "area_reduction_factor"), ("mortar", "H1"), ("wall", "checks")],
)
def test_show_finds_by_name_or_clause(cli, name, words):
    assert words in cli("show", "is1905-draft", name)[1]
    assert json.loads(cli("show", "is1905-draft", name, "--format", "json")[1])["provisions"]


def test_a_new_case_passes_once_it_is_filled_in(cli, wall, wall_file):
    text = cli("new", "is1905-draft", "wall")[1]
    for name, value in wall.items():
        text = text.replace(f"\n  {name}:\n", f"\n  {name}: {value}\n")
    wall_file.write_text(text, encoding="utf-8")
    assert cli("check", wall_file)[0] == 0


EXAMPLE = """
answer:
  clause: 1.1(a)
  title: Answer
  unit: m
  formula: 2 * span
  examples: [{given: {span: 3 m}, expect: 6000 mm, from: Twice three}]
"""
COVERAGE = "'1.1': {title: One, status: encoded}\n"


@pytest.mark.parametrize(
    ("rules", "coverage", "status", "words"),
    [
        (EXAMPLE, COVERAGE, 0, "1 of 1 hold. Coverage: agrees"),
        (EXAMPLE.replace("6000", "7000"), COVERAGE, 1, "gives 6 m, but its example expects 7000 mm"),
        (EXAMPLE.replace("{span", "{spam"), COVERAGE, 1, "spam is not an input"),
        (EXAMPLE, COVERAGE + "'1.2': {title: Two, status: encoded}", 1, "no rule cites it"),
        (EXAMPLE, COVERAGE.replace("encoded", "judgement"), 1, "listed as judgement"),
        (EXAMPLE, COVERAGE.replace("1.1", "1.10"), 1, "does not list"),
    ],
)
def test_test_holds_a_set_to_its_examples_and_coverage(cli, beam_set, rules, coverage, status, words):
    found, out, _ = cli("test", beam_set(rules, coverage=coverage))
    assert found == status
    assert words in out
