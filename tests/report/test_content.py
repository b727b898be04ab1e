import os
import re
import subprocess
import sys

import pytest

import clausekit
from clausekit.result.case import read_case

AWKWARD = '<b>W1</b> & "co" $x^2$ #let *a* \\n {{7*7}} </style>'
THING = "thing: {title: Thing, checks: [fits]}"


@pytest.mark.parametrize(("suffix", "detail"), [("html", "full"), ("pdf", "brief")])
def test_the_wall_reads_from_title_block_to_basis(case_file, sheet, words, suffix, detail):
    case = case_file(project="School hall", job="J-41", revision="B", author="AS", checker="RK", date="2026-03-14")
    text = words(sheet(case, "--detail", detail, suffix=suffix))
    in_order = [
        "Ground-floorcrosswall",
        "ProjectSchoolhallJobJ-41RevisionBAuthorASCheckerRKDate2026-03-14",
        "PASSUtilisation0.592.GovernedbyCompressivestress(IS1905draft5.6.2),underD+L.",
        "Adraftforcomment",
        "Binderofthemortar:cement",
        "Notchecked",
        "Elevation",
        # 0.75 x 3200 / 230 = 10.43, between the 0.89 and 0.84 of Table 11; then 0.96 MPa from Table 10.
        "0.783×0.89+0.217×0.84=0.879",
        "0.96MPa×0.879×1×1=0.844MPa",
        *(["0.5MPaagainst0.844MPa", "Dependencies"] if detail == "full" else ["=0.5MPa≤", "=0.844MPapass0.592"]),
        "draftrevisionofIS1905",
        f"clausekit{clausekit.__version__}",
    ]
    assert re.search(".*".join(map(re.escape, in_order)), text), [part for part in in_order if part not in text]
    assert read_case(case).run().plan.digest in text


def test_every_page_of_a_pdf_is_numbered(root, sheet):
    pages = (
        pytest.importorskip("pypdf").PdfReader(sheet(root / "examples/bs5628-manual/panel.yaml", suffix="pdf")).pages
    )
    assert len(pages) > 1
    assert all(f"Page {number} of {len(pages)}" in page.extract_text() for number, page in enumerate(pages, 1))


@pytest.mark.parametrize("suffix", ["html", "pdf"])
def test_markup_in_titles_and_item_names_stays_text(case_file, sheet, words, suffix):
    places = [("<i>$a$", "x", "0 m"), ("#b_]", "x", "12 m"), ("c", "y", "0 m"), ("d", "y", "15 m")]
    walls = [dict(zip(("name", "direction", "position"), place, strict=True)) for place in places]
    case = case_file("masonry-seismic/example-3-roof", {"walls": walls}, title=AWKWARD, notes="= n")
    text = words(sheet(case, suffix=suffix))
    assert AWKWARD.replace(" ", "") in text
    assert all(part in text for part in ("Wall<i>$a$", "Wall#b_]", "=n"))


@pytest.mark.parametrize("suffix", ["html", "pdf"])
def test_devanagari_stays_text(case_file, sheet, words, suffix):
    path = sheet(case_file(title="भवन"), suffix=suffix)
    if suffix == "pdf" and b"Devanagari" not in path.read_bytes():
        pytest.skip("no Devanagari font is installed")
    assert "भवन" in words(path)


@pytest.mark.parametrize("suffix", ["html", "pdf"])
def test_another_process_writes_the_same_bytes(root, sheet, tmp_path, suffix):
    case, again = root / "examples/masonry-seismic/example-5-floor.yaml", tmp_path / f"again.{suffix}"
    command = [sys.executable, "-m", "clausekit", "check", case, "--report", again]
    subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Kolkata"}, capture_output=True)
    assert sheet(case, suffix=suffix).read_bytes() == again.read_bytes()


def test_an_undecided_sheet_says_why_and_never_shows_a_pass(case_file, sheet, words):
    text = words(sheet(case_file(inputs={"imposed_load": None})))
    assert "UNDECIDEDGovernedby" in text
    assert "PASS" not in text
    assert "Missing:imposed_load." in text
    assert "missingimposed_load" in text


def test_errata_given_rules_and_typed_units_are_shown(case_file, sheet, words):
    changes = {"mortar": "L1", "unit_strength": "40 MPa", "effective_height": "2 m", "thickness": "10 in"}
    text = words(sheet(case_file(inputs=changes), "--detail", "full"))
    assert text.count("printedas1.06andcorrectedto1.60") == 2
    assert "Effectiveheight:2m,inplaceofIS1905draft4.3.1" in text
    assert "254mmgivenas10in" in text


def test_each_combination_is_listed_and_the_worst_is_worked(case_file, sheet, words):
    text = words(sheet(case_file(inputs={"wind_pressure": "0.2 kN/m2"})))
    assert "CombinationDemandCapacityUtilisationStatusD+L0.5MPa0.844MPa0.592pass0.75(D+L+W)" in text


def test_constants_keep_every_figure_and_a_narrow_failure_shows(scratch_case, sheet, words):
    rules = """
        factor: {clause: "1", title: Factor, symbol: k, unit: none, formula: 0.123456789}
        size: {clause: "1", title: Size, symbol: s, unit: mm, formula: "1000[mm] + width / 7 + 0 * factor * width"}
        fits: {clause: "2", title: Fits, strength: "size <= 1000[mm]"}
    """
    text = words(sheet(scratch_case({"width": "0.02 mm"}, rules=rules, members=THING)))
    assert "k=0.123456789" in text
    assert "0×0.123456789×0.02mm" in text
    assert "Found:1000.0029mm>1000mm" in text
    assert "Utilisation1.000003" in text


def test_a_look_up_shows_four_cells_and_their_weights(scratch_case, sheet, words):
    table = """
        {label: Table 1, clause: "1", title: T, unit: mm, cells: {100: [10, 20], 200: [30, 60]},
         axes: [{name: width, unit: mm, read: linear, points: [100, 200]},
                {name: ratio, unit: none, read: linear, points: [0, 1/2]}]}
    """
    rules = """
        room: {clause: "1", title: Room, symbol: r, unit: mm, table: room, at: {ratio: 0.1}}
        fits: {clause: "2", title: Fits, strength: width <= room}
    """
    text = words(sheet(scratch_case({"width": "125 mm"}, rules=rules, members=THING, tables={"room": table})))
    # A quarter of the way down and a fifth of the way across.
    assert "r=0.6×10mm+0.15×20mm+0.2×30mm+0.05×60mm=18mm" in text
    assert "between100mmand200mm" in text


def test_a_building_lists_every_pier_and_works_the_worst(root, sheet, words):
    case = root / "examples/masonry-seismic/house.yaml"
    path, run = sheet(case), read_case(case).run()
    html = path.read_text(encoding="utf-8")
    schedule = html.partition("<h3>Pier</h3>")[2].partition("</table>")[0]
    assert schedule.count("<tr id=") == 3 * (4 + 3 + 1 + 1)
    worked = re.findall(r"Path: <code>([^<]*\.piers\.\d+)</code>", html)
    assert run.governing.frame.path[:-1] in worked
    assert len(worked) <= 4
    assert "Sumofstoreyground:4m;first:4m;second:4m" in words(path)


@pytest.mark.parametrize("suffix", ["html", "pdf"])
def test_compare_writes_both_sides_of_each_difference(cli, root, tmp_path, words, suffix):
    path = tmp_path / f"compare.{suffix}"
    sets = ["--rules", "is1905-1987", "--rules", "bs5628-manual"]
    assert cli("compare", root / "examples/three-codes.yaml", *sets, "--report", path)[0] == 0
    text = words(path)
    assert "Fromis1905-1987tobs5628-manual" in text
    assert re.search("0.75×3.2m=2.4m.*0.75×3.05m=2287.5mm", text)
    assert "Notchecked:bs5628-manual" in text


@pytest.mark.parametrize(
    ("name", "code"), [("absent/a.html", "file-unwritable"), ("folder.pdf", "file-unwritable"), ("a.docx", "usage")]
)
def test_a_report_that_cannot_be_written_is_an_error_and_leaves_nothing(cli, root, tmp_path, name, code):
    (tmp_path / "folder.pdf").mkdir()
    status, out, error = cli("check", root / "examples/is1905-draft/wall.yaml", "--report", tmp_path / name)
    assert (status, out) == (2, "")
    assert f"[{code}]" in error
    assert [path.name for path in tmp_path.rglob("*")] == ["folder.pdf"]


def test_without_typst_the_error_names_the_extra_and_the_old_file_stays(cli, root, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    path = tmp_path / "sheet.pdf"
    path.write_text("old")
    status, _, error = cli("check", root / "examples/is1905-draft/wall.yaml", "--report", path)
    assert (status, path.read_text()) == (2, "old")
    assert 'pip install ".[pdf]"' in error


@pytest.mark.parametrize("command", [["check"], ["compare", "--rules", "is1905-1987"]])
def test_a_report_never_replaces_its_case_and_needs_a_name(cli, root, tmp_path, command):
    (case := tmp_path / "wall.html").write_bytes(text := (root / "examples/is1905-draft/wall.yaml").read_bytes())
    assert "would replace" in cli(*command, case, "--report", case)[2]
    assert case.read_bytes() == text
    assert "must end in .html or .pdf" in cli(*command, case, "--report", "")[2]


def test_a_step_between_two_sets_is_not_shown_as_the_first_sets_own(cli, root, tmp_path, words):
    sets, path = ["--rules", "is1905-draft", "--rules", "bs5628-manual"], tmp_path / "compare.html"
    assert cli("compare", root / "examples/three-codes.yaml", *sets, "--report", path)[0] == 0
    assert "is1905-draftDeadfactor" in words(path)
    assert "is1905-draft,withthechangesabove:Compressivestress" in words(path)
