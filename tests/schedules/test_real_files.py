"""Schedules of walls as they arrive, under the shipped sets. Each of these once misled the reader."""

import csv
import datetime
from types import SimpleNamespace

import openpyxl
import pytest
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.worksheet.table import Table

HEADER = (
    "Wall,Height (m),Length (m),Thickness (mm),Restraint,Unit strength (MPa),Mortar,"
    "Dead load (kN/m),Imposed load (kN/m),Eccentricity (mm)"
)
WALL = ["W1", 3.2, 4, 230, "full", 10, "M1", 90, 25, 0]  # 0.5 MPa, against 0.96 MPa x 0.879
LINE = ",".join(map(str, WALL))


@pytest.fixture
def check(cli, tmp_path):
    """Check text, a path, or the rows of a workbook after a change to its sheet."""

    def run(content, change=lambda sheet: None, rules="is1905-draft", member="wall"):
        source, target = tmp_path / "walls.xls", tmp_path / "out.csv"
        if isinstance(content, str):
            source.write_text(content)
        elif isinstance(content, list):
            book = openpyxl.Workbook()
            for row in content:
                book.active.append(row)
            change(book.active)
            book.save(source)
        else:
            source = content
        status, out, err = cli("batch", source, "--rules", rules, "--member", member, "-o", target)
        rows = list(csv.DictReader(target.read_text("utf-8-sig").splitlines())) if target.exists() else []
        said = " ".join((out + err).split())
        return SimpleNamespace(status=status, said=said, rows=rows, verdicts=[row["verdict"] for row in rows])

    return run


def test_a_load_whose_formula_was_never_calculated(check, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "walls.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER.split(","))
        sheet.write_row(1, 0, [*WALL[:7], "=100+105", *WALL[8:]])
    assert "H2: dead_load is a formula that was never calculated" in check(tmp_path / "walls.xlsx").said


def test_an_error_merged_down_the_wind(check):
    rows = [[*HEADER.split(","), "Wind pressure (kN/m2)"], [*WALL, "#REF!"], WALL]
    assert check(rows, lambda sheet: sheet.merge_cells("K2:K3")).verdicts == ["error", "error"]


def test_a_strength_with_a_footnote(check):
    strength = CellRichText("3", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    assert "F2: unit_strength has raised" in check([HEADER.split(","), [*WALL[:5], strength, *WALL[6:]]]).said


def test_a_percentage_is_what_the_cell_shows(check):
    panel = {
        "Panel": "P1",
        "Clear height (m)": 2.8,
        "Length (m)": 4.5,
        "Thickness (mm)": 102.5,
        "Top edge": "simple",
        "Bottom edge": "simple",
        "Left edge": "continuous",
        "Right edge": "continuous",
        "Unit type": "brick",
        "Unit material": "clay",
        "Unit strength (MPa)": 20,
        "Mortar designation": "iii",
        "Wind pressure (kN/m2)": 0.7,
        "Infill panel": True,
    }
    header = [*panel, "Water absorption (%)"]
    plain = check([header, [*panel.values(), 14]], rules="bs5628-manual", member="panel")

    def as_percentage(sheet):
        sheet.cell(2, len(header)).number_format = "0%"

    shown = check([header, [*panel.values(), 0.14]], as_percentage, "bs5628-manual", "panel")
    assert (shown.verdicts, shown.rows[0]["utilisation"]) == (["fail"], plain.rows[0]["utilisation"])


@pytest.mark.parametrize(
    "header",
    [
        "Wind load kN/m2",
        "wind_load_kN_m2",
        "Wind kPa",
        "Wind - kg/m2",
        "Wind load in kN per m2",
        "(kN/m2) Wind",
        "Wind (kN/m2) worst",
        "WindLoadkN/m2",
        "Wind load (kN/m)",
        "Wind load (kNsqm)",
        "Wnid (kN/m2)",
        "Wind load",
        "Wind",
        "Extra dead load (kN/m)",
        "Imposed load 2",
    ],
)
def test_a_column_near_a_loads_name_stops_the_run(check, header):
    run = check(f"{HEADER},{header}\n{LINE},5\n")
    assert (run.status, run.rows) == (2, [])
    assert f'add --ignore "{header}"' in run.said


@pytest.mark.parametrize("header", ["WL kN/m2", "Crane (kN)", "udl_kN/m", "Tank, kg/m2"])
def test_any_other_column_in_a_loads_unit_is_named_on_its_rows(check, header):
    run = check(f'{HEADER},"{header}"\n{LINE},5\n{LINE},0\n')
    assert f"so not allowed for: {header}." in run.said
    assert [f"{header} is not read" in row["message"] for row in run.rows] == [True, False]


def test_ordinary_labels_with_numbers_are_carried_along(check):
    labels = ["Floor", "Storey", "Level", "Sr. No.", "Grid", "Rev", "Qty", "Drawing", "Load case", "Window", "Pier"]
    run = check(f"{HEADER},{','.join(labels)}\n{LINE}{',2' * len(labels)}\n")
    assert run.verdicts == ["pass"]


def test_wind_that_is_named_in_the_upper_row(check):
    two_rows = check(f",Geometry,,,,Materials,,Loads,,,Wind pressure (kN/m2)\n{HEADER},\n{LINE},5\n")
    one_row = check(f"{HEADER},Wind pressure (kN/m2)\n{LINE},5\n")
    assert (two_rows.verdicts, two_rows.rows) == (["fail"], one_row.rows)


def test_an_unquoted_decimal_comma(check):
    run = check(f"{HEADER},Remarks\n{LINE},ok\nW2,3.2,4,230,full,10,M1,170,12,5,30,\n")
    assert run.verdicts == ["pass", "error"]


def test_ditto_marks(check):
    rest = "3.2,4,230,full,10,M1"
    run = check(f'Level,{HEADER}\nGround,{LINE}\n",W2,{rest},300,25,0\n",W3,{rest},90,25,0\n')
    assert run.status == 2
    assert "A3: a quotation mark opens this cell" in run.said


def test_headers_merged_down_over_the_units(check):
    names, units = zip(*((*cell.rstrip(")").split(" ("), None)[:2] for cell in HEADER.split(",")), strict=True)
    run = check([names, units, WALL], lambda sheet: [sheet.merge_cells(f"{one}1:{one}2") for one in "AEG"])
    assert float(run.rows[0]["utilisation"]) == pytest.approx(0.5 / (0.96 * 0.879), rel=1e-3)


@pytest.mark.parametrize(
    ("cell", "mix"),
    [(datetime.time(1, 6), "1:6"), (datetime.time(1, 1, 6), "1:1:6"), ("01:06", "1:6"), ("1:05:00 AM", "1:5")],
)
def test_a_mix_that_a_spreadsheet_made_into_a_time(check, cell, mix):
    rows = [["Id", "Mortar mix", "Unit strength (MPa)"], ["A", cell, 7.5], ["B", mix, 7.5]]
    turned, typed = (list(row.values())[3:] for row in check(rows, member="mortar_choice").rows)
    assert turned == typed
    assert turned[0] != "error"


def test_a_tables_row_of_totals(check):
    rows = [HEADER.split(","), WALL, ["Total", None, 4, None, None, None, None, 90, 25]]
    run = check(rows, lambda sheet: sheet.add_table(Table(displayName="Walls", ref="A1:J3", totalsRowCount=1)))
    assert (run.status, run.verdicts) == (0, ["pass", ""])


def test_a_web_page_named_as_a_workbook(check):
    assert "web page (HTML)" in check("<html><table>\n<tr><td>Wall</td><td>Height (m)</td></tr>\n</table></html>").said


def test_a_workbook_whose_sheet_cannot_be_unpacked(check, tmp_path):
    check([HEADER.split(","), WALL])
    data = bytearray((tmp_path / "walls.xls").read_bytes())
    start = data.index(b"xl/worksheets/sheet1.xml") + 24
    data[start : start + 20] = b"\xff" * 20
    (tmp_path / "damaged.xlsx").write_bytes(data)
    assert "or is damaged" in check(tmp_path / "damaged.xlsx").said
