"""A workbook is read as the user sees it, or the cell is an error."""

import datetime
import zipfile

import openpyxl
import pytest
import xlsxwriter

HEADER = ["id", "Dead force (kN)", "Wind force (kN)", "Area (m²)", "Grade"]
RAISED, LOWERED, STRUCK = {"font_script": 1}, {"font_script": 2}, {"font_strikeout": True}


@pytest.fixture
def book(tmp_path):
    """Two posts under 50 kN of their 100 kN, with no wind. `change` is given the sheet and a maker of formats."""

    def make(change, **options):
        with xlsxwriter.Workbook(tmp_path / "posts.xlsx", options) as made:
            sheet = made.add_worksheet("Posts")
            for row, cells in enumerate([HEADER, ["P1", 50, None, 1, "weak"], ["P2", 50, None, 1, "weak"]]):
                sheet.write_row(row, 0, cells)
            change(sheet, made.add_format)
        return tmp_path / "posts.xlsx"

    return make


def rewrite(path, change, rename=lambda name: name):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(rename(name), change(text))
    return path


def formatted(value, code):
    return lambda sheet, style: sheet.write("C2", value, style({"num_format": code}))


DOUBTFUL = {
    "formula with 0 in its place": (lambda sheet, style: sheet.write_formula("C2", "=30+30"), "never calculated"),
    "formula with no value": (lambda sheet, style: sheet.write_formula("C2", "=30+30", None, ""), "never calculated"),
    "error": (lambda sheet, style: sheet.write_formula("C2", "=1/0", None, "#DIV/0!"), "#DIV/0!"),
    "raised mark": (lambda sheet, style: sheet.write_rich_string("C2", "3", style(RAISED), "1"), "raised"),
    "lowered mark": (lambda sheet, style: sheet.write_rich_string("C2", "3", style(LOWERED), "1"), "lowered"),
    "typed raised mark": (lambda sheet, style: sheet.write("C2", "3¹"), "3¹"),
    "partly struck": (lambda sheet, style: sheet.write_rich_string("C2", style(STRUCK), "1", "5"), "struck out"),
    "wholly struck": (lambda sheet, style: sheet.write("C2", 5, style(STRUCK)), "struck out"),
    "merged across": (lambda sheet, style: sheet.merge_range("B2:C2", 20), "merged with B2"),
    "date": (formatted(45, "d-mmm"), "a date or a time"),
    "time": (formatted(0.5, "h:mm"), "a date or a time"),
    "duration": (formatted(1.5, "[h]:mm"), "a date or a time"),
    "date out of range": (formatted(-5, 14), "date or time"),
    "percentage": (formatted(0.14, 9), "%"),
    "a unit of another kind": (formatted(5, '0 "m"'), "a length"),
    "thousands dropped": (formatted(5, "0.000,"), "shows as something else"),
    "hidden value": (formatted(5, ";;;"), "shows as something else"),
    "hidden sign": (formatted(-5, "0;0"), "shows as something else"),
    "a point that is only drawn": (formatted(15, '0"."0'), "shows as something else"),
    "a unit that depends on the size": (formatted(5, '[>999]0,"MN";0"kN"'), "shows as something else"),
}


@pytest.mark.parametrize(("change", "said"), DOUBTFUL.values(), ids=DOUBTFUL)
def test_a_doubtful_cell_is_an_error_and_stays_one_in_the_results(batch, book, change, said):
    run = batch(book(change))
    assert run.answers == [("error", None), ("pass", 0.5)]
    assert run.rows[0]["message"].startswith("C2: wind_force")
    assert said in run.rows[0]["message"]
    assert batch(run.path, output="again.csv").answers == run.answers
    assert batch(batch(book(change), output="out.xlsx").path).answers == run.answers


@pytest.mark.parametrize(
    ("value", "code", "kilonewtons"),
    [
        (0.02, '0.00 "MN"', 20),
        (20_000, r"#,##0\ \N", 20),
        (20.4, "0", 20.4),
        (20, "000", 20),
        (-20, "0.0;[Red](0.0)", -20),
        (-0.02, '0.00 "MN";-0.00 "MN"', -20),
        (0, '0 "kN";-0 "kN";"-"', 0),
        (20, r'_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)', 20),
        (20.5, "# ?/?", 20.5),
        (20, "0.00E+00", 20),
        (20, 'General" kN"', 20),
        ("0.02", '@" MN"', 20),
    ],
)
def test_a_unit_in_the_format_is_the_cells_own(batch, book, value, code, kilonewtons):
    expected = ("pass", pytest.approx((50 + kilonewtons) / 100))
    assert batch(book(formatted(value, code))).answers[0] == expected
    assert batch(batch(book(formatted(value, code)), output="out.xlsx").path).answers[0] == expected


def test_a_raised_power_in_a_unit_is_read(batch, book):
    def change(sheet, style):
        sheet.write_rich_string("D1", "Area (m", style(RAISED), "2", ")")
        sheet.write_rich_string("D2", "2 m", style(RAISED), "2")

    assert batch(book(change)).answers == [("pass", 0.25), ("pass", 0.5)]


def test_a_struck_header_stops_the_run(batch, book):
    run = batch(book(lambda sheet, style: sheet.write("C1", HEADER[2], style(STRUCK))))
    assert (run.status, run.rows) == (2, None)
    assert "struck out: Wind force" in run.said


@pytest.mark.parametrize("first", [0, 60, "#N/A"])
def test_the_later_cells_of_an_array_that_was_not_calculated(batch, book, first):
    run = batch(book(lambda sheet, style: sheet.write_array_formula("C2:C3", "{=B2:B3+10}", None, first)))
    assert run.answers == [("fail", 1.1) if first == 60 else ("error", None), ("error", None)]


def test_a_calculated_formula_is_read_even_if_it_is_zero(batch, book):
    def change(sheet, style):
        sheet.write_formula("C2", "=30+30", None, 60)
        sheet.write_formula("C3", "=30-30", None, 0)

    assert "may be out of date" in batch(book(change)).said
    run = batch(rewrite(book(change), lambda text: text.replace(' fullCalcOnLoad="1"', "")))
    assert run.answers == [("fail", 1.1), ("pass", 0.5)]
    assert "out of date" not in run.said


def test_an_error_that_is_merged_down_spoils_each_row(batch, book):
    def change(sheet, style):
        sheet.merge_range("C2:C3", "")
        sheet.write_formula("C2", "=#REF!", None, "#REF!")

    assert batch(book(change)).answers == [("error", None)] * 2


def test_what_lies_unseen_under_a_merged_cell_is_not_read(batch, book):
    def change(sheet, style):
        sheet.merge_range("C2:C3", 60)
        sheet.write("C3", 1)

    assert batch(book(change)).answers == [("fail", 1.1)] * 2


def test_what_is_hidden_or_conditionally_struck_is_named(batch, book):
    def change(sheet, style):
        sheet.set_row(2, options={"hidden": True})
        sheet.set_column("C:C", options={"hidden": True})
        sheet.conditional_format("B2:B3", {"type": "no_blanks", "format": style(STRUCK)})

    said = batch(book(change)).said
    assert all(note in said for note in ("rows are read too: 3.", "columns are read too: C.", "shown in B2:B3"))


@pytest.mark.parametrize("epoch_1904", [False, True])
def test_dates_are_carried_along(batch, book, epoch_1904):
    def change(sheet, style):
        sheet.write("F1", "Cast")
        sheet.write("F2", datetime.date(2024, 2, 1), style({"num_format": 14}))
        sheet.write("F3", 1e12, style({"num_format": "[h]:mm"}))

    run = batch(book(change, date_1904=epoch_1904))
    assert (run.status, run.rows[0]["Cast"]) == (0, "2024-02-01")


EXPORTED = {
    "backslashes": (lambda text: text, lambda name: name.replace("/", "\\")),
    "capitals": (lambda text: text, lambda name: name.replace("sharedStrings", "SharedStrings")),
    "no addresses": (lambda text: text.replace(' r="A', ' q="A').replace('<row r="', '<row q="'), lambda name: name),
    "absolute targets": (lambda text: text.replace('Target="worksheets', 'Target="/xl/worksheets'), lambda name: name),
    "strict": (lambda text: text.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org"), str),
    "a false extent": (lambda text: text.replace('ref="A1:E3"', 'ref="A1:XFD1048576"'), lambda name: name),
}


@pytest.mark.parametrize(("change", "rename"), EXPORTED.values(), ids=EXPORTED)
def test_workbooks_as_other_programs_export_them(batch, book, change, rename):
    assert batch(rewrite(book(lambda sheet, style: None), change, rename)).answers == [("pass", 0.5)] * 2


def test_control_characters_survive_and_long_text_is_cut_openly(batch):
    labels = ["a\x01b\x0bc", "_x0041_", "x" * 40_000, "😀" * 20_000]
    text = "id,dead_force [kN],area [m2],grade\n" + "".join(f"{label},50,1,weak\n" for label in labels)
    run = batch(text, output="out.xlsx")
    assert "holds 32,767 characters: A4, A5." in run.said
    assert openpyxl.load_workbook(run.path)["Schedule"]["A4"].value.endswith("[cut short]")
    assert [row["id"] for row in batch(run.path).rows][:2] == labels[:2]
