import json
import shutil

import pytest

import clausekit
from clausekit.result.case import read_case

SAME = "The rules are the same. The answer is the same."


@pytest.fixture
def save(cli, tmp_path):
    def write(case, *options, encoding="utf-8"):
        path = tmp_path / "result.json"
        path.write_text(cli("check", case, "--format", "json", *options)[1], encoding=encoding)
        return path

    return write


@pytest.fixture
def office(scratch_case, tmp_path, monkeypatch):
    """A case under a set that is given by path, and a way to change one of the set's cells."""
    monkeypatch.chdir(tmp_path)
    rules = """
        room: {clause: "1", title: Room, unit: mm, table: room}
        fits: {clause: "2", title: Fits, strength: width <= room}
    """

    def set_cell(value):
        axes = "[{name: width, unit: mm, read: step_down, points: [100, 200]}]"
        table = f'{{label: Table 1, clause: "1", title: Room, unit: mm, axes: {axes}, cells: [{value}, 900]}}'
        members = "thing: {title: Thing, checks: [fits]}"
        return scratch_case({"width": "150 mm"}, rules=rules, members=members, tables={"room": table})

    return set_cell(200), set_cell


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_saved_result_gives_the_same_answer_and_the_same_sheet(cli, case_file, save, sheet, encoding):
    case = case_file(project="Hall")
    result = save(case, "--reading", "printed", "--set", "thickness=9 in", encoding=encoding)
    status, out, _ = cli("check", result)
    assert status == 1  # 9 in is under the least thickness of 230 mm
    assert SAME in out
    assert sheet(result).read_bytes() == sheet(case, "--reading", "printed", "--set", "thickness=9 in").read_bytes()


def test_a_result_larger_than_any_case_is_read(cli, root, save):
    result = save(root / "examples/masonry-seismic/house.yaml", "--rules", "masonry-seismic+is1893-2016")
    assert result.stat().st_size > 2_000_000
    assert SAME in cli("check", result)[1]


def test_a_result_from_python_is_read(cli, root, tmp_path):
    case, path = read_case(root / "examples/is1905-draft/wall.yaml"), tmp_path / "result.json"
    inputs = case.inputs | {"unit_aspect_ratio": 0.75, "storey_count": 2}
    path.write_text(json.dumps(clausekit.load(case.rules).evaluate("wall", inputs).to_dict()))
    assert SAME in cli("check", path)[1]


def test_a_changed_cell_is_named_with_what_it_does(cli, office, save):
    case, set_cell = office
    result = save(case)
    set_cell(120)
    status, out, _ = cli("check", result)
    assert status == 1
    assert "The rules have changed. The answer has changed." in out
    assert all(
        part in out for part in ("verdict: pass → fail", "utilisation: 0.75 → 1.25", "room, cell 100: 200 → 120")
    )
    changes = json.loads(cli("check", result, "--format", "json")[1])["changes"]
    assert {"kind": "answer", "name": "verdict", "before": "pass", "after": "fail"} in changes


def test_a_change_in_the_rules_that_leaves_the_answer_is_still_reported(cli, office, save):
    case, set_cell = office
    result = save(case)
    set_cell("200.0")
    assert "The rules have changed. The answer is the same." in cli("check", result)[1]


def test_a_changed_input_is_named(cli, case_file, save):
    out = cli("check", save(case_file()), "--set", "dead_load=100 kN/m")[1]
    assert "The rules are the same. The answer has changed." in out
    assert "Input dead_load: 90 kN/m → 100 kN/m" in out


def test_a_set_given_by_path_is_found_beside_the_result_or_asked_for(cli, office, save, tmp_path, monkeypatch):
    result = save(office[0])
    assert json.loads(result.read_text())["rules_path"] == "./rules/scratch"
    elsewhere = tmp_path / "elsewhere"
    elsewhere.mkdir()
    monkeypatch.chdir(elsewhere)
    assert SAME in cli("check", result)[1]
    moved = shutil.copy(result, elsewhere)
    status, _, error = cli("check", moved)
    assert status == 2
    assert "Give its folder with --rules." in error
    assert SAME in cli("check", moved, "--rules", tmp_path / "rules/scratch")[1]


@pytest.mark.parametrize(
    "damage",
    [{"inputs": []}, {"checks": {"compression": 1}}, {"warnings": ["x"]}, {"rules": None}, {"format": 2}, {"case": 1}],
)
def test_a_damaged_result_is_refused(cli, case_file, save, damage):
    result = save(case_file())
    result.write_text(json.dumps(json.loads(result.read_text()) | damage))
    status, out, error = cli("check", result)
    assert (status, out) == (2, "")
    assert "result.json" in error


def test_a_result_that_was_cut_short_is_refused(cli, case_file, save):
    result = save(case_file())
    result.write_text(result.read_text()[:2000])
    assert "[result-unreadable]" in cli("check", result)[2]


def test_an_edited_verdict_is_not_believed(cli, case_file, save):
    result = save(case_file(inputs={"dead_load": "300 kN/m"}))
    result.write_text(json.dumps(json.loads(result.read_text()) | {"verdict": "pass"}))
    status, out, _ = cli("check", result)
    assert status == 1
    assert "verdict: pass → fail" in out


def test_a_case_in_json_is_still_a_case(cli, case_file, tmp_path):
    status, out, _ = cli("check", case_file().rename(tmp_path / "case.json"))
    assert status == 0
    assert "saved result" not in out


def test_a_change_in_a_check_that_does_not_govern_is_reported(cli, case_file, save):
    out = cli("check", save(case_file()), "--set", "nominal_thickness=250 mm")[1]
    assert "The verdict and utilisation are the same, but some checks have changed." in " ".join(out.split())
    assert "Check minimum_thickness: pass 1 → pass 0.92" in out


@pytest.mark.parametrize(
    "command", [["explain"], ["design", "--vary", "thickness"], ["compare", "--rules", "is1905-1987"]]
)
def test_a_saved_result_serves_as_the_case_of_other_commands(cli, root, save, command):
    case = root / "examples/is1905-draft/wall.yaml"
    expected = cli(command[0], case, *command[1:], "--set", "dead_load=100 kN/m")
    assert expected[0] == 0
    assert cli(command[0], save(case, "--set", "dead_load=100 kN/m"), *command[1:]) == expected


@pytest.mark.parametrize("option", [["--member", "column"], ["--row", "0"]])
def test_an_option_for_a_schedule_is_not_ignored(cli, root, save, option):
    status, _, error = cli("check", save(root / "examples/is1905-draft/wall.yaml"), *option)
    assert (status, f"{option[0]} is for one row of a schedule" in error) == (2, True)
