import json
import shutil

import pytest
from openpyxl import load_workbook

RULES, TABLE = "rules/ties/rules.yaml", "tables/ties/breaking_force.yaml"
EVERYTHING = ["--sign", "1.1", "--sign", "1.2", "--sign", "2.9", "--sign", "tension"]
READ_FROM_TABLE = {"breaking_force", "table breaking_force"}


@pytest.fixture
def review(cli, ties):
    """The provisions of each standing, after a command."""

    def run(*arguments):
        status, out, err = cli("review", ties, *arguments, "--format", "json")
        assert status == 0, err
        found = json.loads(out)["provisions"]
        statuses = ("signed", "unsigned", "changed")
        return {status: {name for name, one in found.items() if one["status"] == status} for status in statuses}

    return run


@pytest.fixture
def changed(review, book):
    """Sign everything, and give what has changed since."""
    assert len(review(*EVERYTHING, "--by", "Chair")["signed"]) == 6
    return lambda *arguments: review("--record", book / "comments.xlsx", *arguments)["changed"]


@pytest.mark.parametrize(
    ("file", "old", "new", "lapsed"),
    [
        (RULES, "tension:\n", "# A comment\n\n\ntension:\n", set()),
        (RULES, "breaking_force / margin", "(breaking_force)/margin", set()),
        (RULES, "12[mm]", "0.012[m]", set()),
        (RULES, "a margin for corrosion", "an allowance for rust", set()),
        (RULES, "12[mm]", "13[mm]", {"thin"}),
        (RULES, "diameter >=", "diameter >", {"thin"}),
        (RULES, "otherwise: 2", "otherwise: 2.0001", {"margin"}),
        (RULES, 'clause: "2.10"', 'clause: "2.9"', {"tension"}),
        (RULES, "strength: force", "limit: force", {"tension"}),
        ("rules/ties/inputs.yaml", "default: plain", "default: coated", {"margin"}),
        (TABLE, "[20, 40, 60", "[20, 41, 60", READ_FROM_TABLE),
        (TABLE, "read: linear", "read: step_down", READ_FROM_TABLE),
        (TABLE, "trend: rising", "above: end", READ_FROM_TABLE),
        ("rules/ties/errata.yaml", "use: corrected", "use: printed", READ_FROM_TABLE),
    ],
)
def test_a_sign_off_lapses_with_substance_and_not_with_form(changed, edit, file, old, new, lapsed):
    edit(file, old, new)
    assert changed() == lapsed


def test_a_sign_off_is_for_one_reading(changed):
    assert changed("--reading", "printed") == READ_FROM_TABLE
    assert changed("--reading", "corrected") == set()


def test_signing_leaves_the_sets_own_digest_alone(cli, review, ties, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text(json.dumps({"rules": str(ties), "member": "tie", "inputs": {}}))
    before = json.loads(cli("check", case, "--format", "json")[1])["digest"]
    assert review("--sign", "Table 1", "--by", "Chair")["signed"] == {"table breaking_force"}
    assert json.loads(cli("check", case, "--format", "json")[1])["digest"] == before


def test_a_comment_sheet_signs_what_its_reader_saw(review, book, edit, ties, tmp_path):
    workbook = load_workbook(shutil.copy(book / "comments.xlsx", tmp_path))
    sheet = workbook["Comments"]
    column = {cell.value: cell.column for cell in sheet[3]}
    for row in range(4, sheet.max_row + 1):
        if sheet.cell(row, column["Key"]).value in ("thin", "margin"):
            sheet.cell(row, column["Signed by"], "Müller, chair")
    workbook.save(returned := tmp_path / "returned.xlsx")
    edit(RULES, "12[mm]", "16[mm]")
    found = review("--record", returned, "--record", returned, "-o", tmp_path / "book")
    assert (found["signed"], found["changed"]) == ({"margin"}, {"thin"})
    assert len((ties / "signoffs.csv").read_text(encoding="utf-8").splitlines()) == 3
    assert "An earlier form was signed by Müller" in (tmp_path / "book/clause-1.2.html").read_text(encoding="utf-8")
    assert "Signed by </strong>Müller" in (tmp_path / "book/clause-2.9.html").read_text(encoding="utf-8")
    assert review("--sign", "thin", "--by", "Chair")["signed"] == {"margin", "thin"}


def test_sign_offs_can_be_kept_elsewhere(review, ties, tmp_path):
    assert review("--sign", "thin", "--by", "Chair", "--signoffs", tmp_path / "ours.csv")["signed"] == {"thin"}
    assert not (ties / "signoffs.csv").exists()


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([], "needs -o DIR"),
        (["--sign", "thin"], "go together"),
        (["--sign", "margn", "--by", "Chair"], "Did you mean margin?"),
        (["--sign", "thin", "--by", " "], "who signs it"),
        (["--sign", "thin", "--by", "=1+1"], "formula"),
        (["--record", __file__], "cannot be read as a workbook"),
        (["-o", "book", "--signoffs", "absent.csv"], "there is no file"),
    ],
)
def test_a_bad_request_records_nothing(cli, ties, arguments, said):
    status, _, err = cli("review", ties, *arguments)
    assert (status, said in err, (ties / "signoffs.csv").exists()) == (2, True, False)


def test_a_damaged_file_is_named_by_line_and_left_as_it_is(cli, ties):
    (ties / "signoffs.csv").write_text(damaged := "provision,digest,by,date\nthin,yes,Chair,\nmargin\n")
    status, _, err = cli("review", ties, "--sign", "thin", "--by", "Chair")
    assert (status, (ties / "signoffs.csv").read_text()) == (2, damaged)
    assert "signoffs.csv:2: 'yes' is not a digest" in err
    assert "signoffs.csv:3:" in err
