"""What release 0.1 wrote or accepted keeps working. Nothing in `stored` or `names` may be updated."""

import csv
import json
import runpy
import shutil
from pathlib import Path

import pytest
import yaml

import clausekit

HERE = Path(__file__).parent
WALL = yaml.safe_load((HERE / "stored" / "wall.yaml").read_text(encoding="utf-8"))["inputs"]


@pytest.fixture(autouse=True)
def in_stored(monkeypatch):
    monkeypatch.chdir(HERE / "stored")


def as_json(cli, *arguments):
    status, out, err = cli(*arguments, "--format", "json")
    assert status != 2, err
    return json.loads(out)


@pytest.mark.parametrize(
    ("case", "verdict", "governing", "utilisation"),
    [
        ("wall.yaml", "pass", "compression", 0.592),
        ("bs-wall.yaml", "pass", "compression", 0.667),
        ("office-wall.yaml", "fail", "slenderness", 0.558),
        ("guards-wall.yaml", "pass", "compression", 0.592),
        ("renumbered-wall.yaml", "pass", "compression", 0.592),
    ],
)
def test_a_case_keeps_its_answer(cli, case, verdict, governing, utilisation):
    data = as_json(cli, "check", case)
    assert (data["verdict"], data["governing"]) == (verdict, governing)
    assert data["utilisation"] == pytest.approx(utilisation, abs=1e-3)


def test_a_building_keeps_its_verdict(cli):
    data = as_json(cli, "check", "building.yaml")
    assert data["verdict"] == "pass"
    assert data["checks"]["storeys.first.walls.south.piers.1.plain.tension"]["status"] == "pass"


def test_a_pier_in_the_later_of_two_walls_is_still_reached_by_its_path(cli):
    assert as_json(cli, "check", "walls-end-to-end.yaml")["verdict"] == "fail"


def test_a_renumbered_set_cites_its_own_numbers(cli):
    assert as_json(cli, "check", "renumbered-wall.yaml")["checks"]["compression"]["clause"] == "N5.6.2"


@pytest.mark.parametrize(
    ("member", "more", "verdict"),
    [
        ("wall", {"wind_shear": "10 kN"}, "undecided"),
        ("infill", {}, "pass"),
        ("infill", {"wind_shear": "10 kN"}, "undecided"),
        ("lined_wall", {}, "pass"),
        ("lined_wall", {"dead_load": "205 kN/m"}, "fail"),
    ],
)
def test_an_overlay_that_names_guards_keeps_its_verdicts(member, more, verdict):
    assert clausekit.load("rules/guards").evaluate(member, WALL | more).verdict == verdict


def test_a_load_that_a_listed_guard_declined_is_now_checked_with_a_note():
    rules = clausekit.load("rules/guards")
    light, strong = (rules.evaluate("infill", WALL | {"wind_pressure": f"{wind} kN/m2"}) for wind in (0.1, 10))
    assert (light.verdict, strong.verdict) == ("pass", "fail")
    notes = [notice["message"] for notice in light.to_dict()["warnings"] if notice["code"] == "rule-retired"]
    assert any("no_lateral_load" in note for note in notes)


@pytest.mark.parametrize(
    ("more", "verdict", "utilisation"),
    [
        ({}, "pass", 10 / 20),
        ({"tested_strength": "100 MPa"}, "fail", 10 / 8),
        ({"strength": "400 MPa"}, "pass", 10 / 40),
        ({"side_load": "1 kN"}, "undecided", 10 / 20),
        ({"twist": "5 kNm"}, "pass", 10 / 20),
    ],
)
def test_a_set_with_given_and_scope_behaves_as_it_did(more, verdict, utilisation):
    result = clausekit.load("rules/ties").evaluate("tie", {"area": "100 mm2", "pull": "10 kN", **more})
    assert (result.verdict, result.utilisation) == (verdict, pytest.approx(utilisation))


def test_a_saved_result_runs_again_with_every_field_and_value(cli):
    saved = json.loads(Path("wall-result.json").read_text(encoding="utf-8"))
    data = as_json(cli, "check", "wall-result.json")
    assert saved.keys() <= data.keys()
    assert [data[key] for key in ("verdict", "inputs", "case")] == [saved[key] for key in ("verdict", "inputs", "case")]
    assert not [change for change in data["changes"] if change["kind"] in ("answer", "input")]
    for name in saved["values"].keys() & data["values"].keys():
        assert data["values"][name]["value"] == pytest.approx(saved["values"][name]["value"]), name
    for name, check in saved["checks"].items():
        if check["kind"] in ("strength", "limit") and check["status"] == "pass":
            assert data["checks"][name]["status"] == "pass", name


@pytest.mark.parametrize("schedule", ["schedule.csv", "schedule-results.csv"])
def test_a_schedule_and_its_results_give_the_same_rows(cli, tmp_path, schedule):
    def rows(path):
        with Path(path).open(encoding="utf-8-sig", newline="") as stream:
            return list(csv.DictReader(stream))

    status, _, err = cli("batch", schedule, "--rules", "is1905-draft", "--member", "wall", "-o", tmp_path / "out.csv")
    assert status == 1, err
    for before, after in zip(rows("schedule-results.csv"), rows(tmp_path / "out.csv"), strict=True):
        assert float(after["utilisation"] or 0) == pytest.approx(float(before.pop("utilisation") or 0))
        del before["message"]
        assert before.items() <= after.items()


def standings(data):
    return {name: one["status"] for name, one in data["provisions"].items() if one["status"] != "unsigned"}


def signed_again(cli, rules, signoffs, scratch, name):
    """The standings in a copy of the sign-offs, after one more is added."""
    copy = shutil.copy(signoffs, scratch)
    return standings(as_json(cli, "review", rules, "--sign", name, "--by", "Reader B", "--signoffs", copy))


TIES_SIGNED = dict.fromkeys(("strength", "tension", "pulled_only", "torsion"), "signed")


def test_the_sign_offs_of_a_stored_set_still_hold(cli, tmp_path):
    assert signed_again(cli, "rules/ties", "rules/ties/signoffs.csv", tmp_path, "torsion") == TIES_SIGNED


def test_sign_offs_hold_for_shipped_provisions_that_have_not_changed(cli, tmp_path):
    found = signed_again(cli, "is1905-draft", "draft-signoffs.csv", tmp_path, "compression")
    assert found["permissible_compressive_stress"] == found["slenderness_limit"] == "signed"


def test_a_comment_sheet_is_recorded(cli, tmp_path):
    data = as_json(cli, "review", "rules/ties", "--record", "ties-comments.xlsx", "--signoffs", tmp_path / "new.csv")
    assert standings(data) == TIES_SIGNED


@pytest.mark.parametrize("part", ["one_case", "errors", "many_cases"])
def test_a_program_still_runs(part):
    runpy.run_path(str(HERE / "program.py"))[part]()


def test_a_program_still_runs_the_commands(tmp_path):
    runpy.run_path(str(HERE / "program.py"))["commands"](tmp_path)
