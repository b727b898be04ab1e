"""Workbooks are made and read back with openpyxl, which the program does not use."""

import datetime

import openpyxl
import pytest

HEADER = ["id", "Dead force (kN)", "Wind force (kN)", "Area (m²)", "Grade"]


@pytest.fixture
def book(tmp_path):
    def make(change=lambda sheet: None, **sheets):
        made = openpyxl.Workbook()
        made.remove(made.active)
        for title, rows in sheets.items():
            sheet = made.create_sheet(title)
            for row in rows:
                sheet.append(row)
        change(sheet)
        made.save(tmp_path / "posts.xlsx")
        return tmp_path / "posts.xlsx"

    return make


def test_the_schedule_is_found_among_sheets_and_below_a_title(batch, book):
    rows = [[], ["Posts"], HEADER, ["007", 50, None, 1, "weak"], [], [8, "1,5", 1.125, "1 m2", "Weak"], ["x", "tbc"]]
    run = batch(book(Cover=[["Job", 12], ["Grade", "any"]], Posts=[[None, *row] for row in rows]))
    assert run.answers == [("pass", 0.5), ("pass", 0.02625), ("error", None)]
    assert [row["id"] for row in run.rows] == ["007", "8", "x"]
    assert run.rows[2]["message"].startswith("C7: dead_force")
    assert "The sheet Posts is read, and not Cover." in run.said


def test_two_schedules_need_a_choice(batch, book):
    path = book(East=[HEADER, ["a", 50, 0, 1, "weak"]], West=[HEADER, ["b", 150, 0, 1, "weak"]])
    assert "several sheets hold a schedule: East, West" in batch(path).said
    assert batch(path, "--sheet", "west").answers == [("fail", 1.5)]
    assert "Did you mean West?" in batch(path, "--sheet", "Wets").said


@pytest.mark.parametrize("cell", ["#REF!", "=40+40", datetime.date(2024, 2, 1), True])
def test_what_is_no_number_does_not_take_the_default(batch, book, cell):
    run = batch(book(Posts=[HEADER, ["a", 50, cell, 1, "weak"]]))
    assert run.answers == [("error", None)]
    assert run.rows[0]["message"].startswith("C2: wind_force")


def test_a_merged_cell_holds_for_each_of_its_rows(batch, book):
    rows = [HEADER, ["a", 10, 60, 1, "weak"], ["b", 50, None, 1, "weak"]]
    assert batch(book(lambda sheet: sheet.merge_cells("C2:C3"), Posts=rows)).answers == [("pass", 0.7), ("fail", 1.1)]


def test_the_results_are_typed_and_marked(batch, book):
    day = datetime.datetime(2024, 2, 1)
    rows = [[*HEADER, "Date"], ["007", 50, None, 1, "weak", day], [8, 100.04, None, 1, "weak"]]
    written = openpyxl.load_workbook(batch(book(Posts=rows), output="out.xlsx").path)
    sheet = written["Schedule"]
    assert [cell.value for cell in sheet[2]] == ["007", 50, None, 1, "weak", day, "pass", 0.5, "crushing", "3.10", None]
    assert (sheet["A2"].fill.patternType, sheet["A3"].fill.fgColor.rgb) == (None, "FFFFC7CE")
    assert (sheet["H3"].value, sheet["H3"].number_format) == (1.0004, "0.0000")
    assert ("Verdicts", "2 rows: 1 pass, 1 fail, 0 undecided, 0 error") in written["Summary"].values


def test_text_never_becomes_a_formula_or_a_link(batch):
    names = ["=1+1", "{=A1}", "mailto:a", "<r><t>a</t></r>", "007"]
    text = "=id,dead_force [kN],area [m2],grade\n" + "".join(f"{name},50.50,1,weak\n" for name in names)
    written = openpyxl.load_workbook(batch(text, output="out.xlsx").path)
    assert [cell.value for cell in written["Schedule"]["A"]] == ["=id", *names]
    assert not [cell for sheet in written for row in sheet for cell in row if cell.data_type == "f" or cell.hyperlink]
    assert (written["Schedule"]["B2"].value, written["Schedule"]["B2"].number_format) == (50.5, "0.00")


def test_more_rows_than_a_sheet_holds(batch, monkeypatch):
    monkeypatch.setattr("clausekit.schedules.write.workbook.MOST_ROWS", 2)
    run = batch("dead_force [kN]\n1\n2\n3\n", output="out.xlsx")
    assert "Write CSV or Parquet" in run.said
    assert not run.path.exists()


def test_a_template_is_filled_in_and_checked(batch, cli, post, tmp_path):
    path = tmp_path / "blank.xlsx"
    assert cli("new", post[1], "post", "--schedule", path)[0] == 0
    made = openpyxl.load_workbook(path)
    sheet = made["Schedule"]
    assert [cell.value for cell in sheet[1]][:4] == ["id", "dead_force [kN]", "area [m²]", "grade"]
    source = next(one.formula1 for one in sheet.data_validations.dataValidation if "D2" in one.sqref)
    assert [cell.value for (cell,) in made["Choices"][source.partition("!")[2]]] == ["weak", "strong"]
    sheet.append(["P1", 80, 2, "strong"])
    made.save(path)
    assert batch(path).answers == [("pass", 0.2)]
    assert "exists already" in cli("new", post[1], "post", "--schedule", path)[2]


def test_a_stray_cell_in_the_far_corner_is_refused_but_a_format_there_is_not(batch, book):
    rows = [HEADER, ["a", 50, 0, 1, "weak"]]
    assert "too large" in batch(book(lambda sheet: sheet.cell(1_048_576, 16_384, "x"), Posts=rows)).said
    formatted = book(lambda sheet: setattr(sheet["XFD1048576"], "number_format", "0.0"), Posts=rows)
    assert batch(formatted).answers == [("pass", 0.5)]


def test_a_template_keeps_the_inputs_of_an_option_together(cli, make_set, tmp_path):
    force = "{title: Force, unit: kN, range: [0 kN, 99 kN], typical: [0 kN, 9 kN]}"
    inputs = "".join(f"{name}: {force}\n" for name in ("weight", "push", "extra", "pull"))
    rules = """
windy: {clause: "1", title: Wind, option: [push, pull], absent: There is no wind.}
crushing: {clause: "2", title: Crushing, strength: "weight + extra <= 50[kN]"}
sway: {clause: "3", title: Sway, when: windy, strength: "push + pull <= 50[kN]"}
"""
    made = make_set(
        inputs=inputs, rules=rules, members="post: {title: Post, inputs: [weight], checks: [crushing, sway]}"
    )
    assert cli("new", made, "post", "--schedule", tmp_path / "blank.xlsx")[0] == 0
    book = openpyxl.load_workbook(tmp_path / "blank.xlsx")
    shades = {cell.value.partition(" ")[0]: cell.fill.fgColor.rgb for cell in book["Schedule"][1]}
    assert list(shades) == ["id", "weight", "push", "pull", "extra"]
    assert shades["weight"] != shades["push"] == shades["pull"] != shades["extra"]
    assert "There is no wind." in dict(book["Guide"].values)["Option: Wind"]
