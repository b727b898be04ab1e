"""A table's shape is never guessed in silence."""

import openpyxl
import pytest

from clausekit.schedules.read import text

HEADER = "id,Dead force (kN),Wind force (kN),Area (m2),Grade\n"
ROWS = "P1,50,60,1,weak\nP2,50,10,1,weak\n"
ANSWERS = [("fail", 1.1), ("pass", 0.6)]
ASIDE = ("", None)

HEADERS = {
    "a name left in the upper row": ",Loads,Wind force (kN),Section,\nid,Dead force (kN),,Area (m2),Grade\n",
    "a name left in the lower row": "id,Dead force (kN),,Area (m2),Grade\n,,Wind force (kN),,\n",
    "names split over two rows": "id,Dead,Wind,Area,Grade\n,force (kN),force (kN),(m2),\n",
    "names split over two rows, and units": "id,Dead,Wind,Area,Grade\n,force,force,,\n,kN,kN,m2,\n",
    "a group over its columns": "id,Forces (kN),,Area (m2),Grade\n,Dead,Wind,,\n",
    "a group above the main row": ",Forces (kN),,,\nid,Dead,Wind,Area (m2),Grade\n",
    "a name above its unit": ",,Wind force,,\nid,Dead force (kN),kN,Area (m2),Grade\n",
    "units above the names": ",kN,kN,m2,\nid,Dead force,Wind force,Area,Grade\n",
    "as SAP2000 writes it": "TABLE:  Posts,,,,\nid,DeadForce,WindForce,Area,Grade\nText,KN,KN,m2,Text\n",
    "units in brackets": "id,Dead force,Wind force,Area,Grade\n[-],[kN],[kN],[m²],[-]\n",
}


@pytest.mark.parametrize("header", HEADERS.values(), ids=HEADERS)
def test_a_header_of_several_rows_is_read_whole(batch, header):
    run = batch(header + ROWS)
    assert run.answers == ANSWERS
    assert "read together" in run.said
    assert batch(run.path, output="again.csv").answers == ANSWERS


@pytest.mark.parametrize(
    ("header", "said"),
    [
        (HEADER + ",MN,kN,m2,\n", "B2 gives dead_force in MN, but its header says kN"),
        ("id,Dead force,Wind force,Area,Grade\n,kN,furlong,m2,\n", "'furlong' is not a known unit"),
        (",Loads,Wind force (kN),,\nid,Dead force (kN),worst,Area (m2),Grade\n", "Did you mean wind_force?"),
        (HEADER + "\n,MN,MN,m2,\n", "B3 changes the unit of dead_force to MN"),
    ],
)
def test_a_header_whose_rows_disagree_stops_the_run(batch, header, said):
    run = batch(header + ROWS)
    assert (run.status, run.rows) == (2, None)
    assert said in run.said


@pytest.mark.parametrize("rows_before", [1, 1_500])
@pytest.mark.parametrize(
    "second",
    [
        "id,Dead force,Wind force,Area,Grade\n,MN,MN,m2,\n",
        "id,Dead force (MN),Wind force (kN),Area (m2),Grade\n",
        "id,Wind force,Dead force,Area,Grade\n",
        ",MN,MN,m2,\n",
    ],
)
def test_a_second_table_with_its_own_units_stops_the_run(batch, second, rows_before):
    run = batch("id,Dead force,Wind force,Area,Grade\n,kN,kN,m2,\n" + ROWS * rows_before + second + "P3,1,0,1,weak\n")
    assert (run.status, run.rows) == (2, None)
    assert "Give each table a sheet or a file of its own." in run.said


def test_the_same_header_again_is_carried_along(batch):
    header = "id,Dead force,Wind force,Area,Grade\n,kN,kN,m2,\n"
    run = batch((header + ROWS) * 2)
    assert (run.status, run.answers) == (1, [*ANSWERS, ASIDE, ASIDE, *ANSWERS])
    assert batch(run.path, output="again.csv").answers == run.answers


@pytest.mark.parametrize(
    ("row", "kind"),
    [
        ("Total,100,70,,", "a row of totals"),
        ("Sub-total (east),100,70,2,", "a row of totals"),
        ("Ground floor,,,,", "a heading or a note"),
        ("Note: forces are unfactored", "a heading or a note"),
    ],
)
def test_totals_and_headings_are_carried_along_with_a_note(batch, row, kind):
    run = batch(f"{HEADER}P1,50,0,1,weak\n{row}\nP2,60,0,1,weak\n")
    assert (run.status, run.answers) == (0, [("pass", 0.5), ASIDE, ("pass", 0.6)])
    assert run.rows[1]["message"] == f"Not checked: {kind}."
    assert f"Carried along unchecked, as {kind}: row 3 ({row.partition(',')[0]})." in run.said
    assert "2 rows: 2 pass" in run.said
    for output in ("out.xlsx", "out.parquet"):
        assert batch(f"{HEADER}{row}\nP1,50,0,1,weak\n", output=output).status == 0


@pytest.mark.parametrize(
    ("row", "answer"),
    [("Post 2,,,,", ("undecided", None)), ("P2,,,,", ("undecided", None)), ("Total,150,0,1,weak", ("fail", 1.5))],
)
def test_what_may_be_a_member_is_checked(batch, row, answer):
    assert batch(f"{HEADER}Post 1,50,0,1,weak\n{row}\n").answers == [("pass", 0.5), answer]


def test_a_slip_into_a_blank_last_column_is_an_error(batch):
    run = batch("id,Grade,Area (m2),Dead force (kN),Remarks\nP1,weak,1,50,ok\nP2,weak,1,5,400,\n")
    assert run.answers == [("pass", 0.5), ("error", None)]
    assert run.rows[1]["message"].startswith("F3: the row has 6 cells and the header 5")


def test_a_delimiter_after_every_row_but_the_header(batch):
    run = batch(HEADER + ROWS.replace("\n", ",\n"))
    assert run.answers == ANSWERS
    assert "ends in a delimiter" in run.said


def test_a_row_that_has_lost_a_cell_is_an_error_where_the_others_are_whole(batch):
    run = batch("Grade,Area (m2),Dead force (kN),Wind force (kN)\nweak,1,50,\nweak,90,20\n")
    assert run.answers == [("pass", 0.5), ("error", None)]
    assert run.rows[1]["message"].startswith("D3: the row has 3 cells and the others 4")


def test_a_short_row_is_named(batch):
    assert (
        "taken to end in blanks: row 3." in batch("Grade,Area (m2),Dead force (kN),Note\nweak,1,5,a\nweak,1,6\n").said
    )


@pytest.mark.parametrize("rows", ['",500,0,1,weak\n",50,0,1,weak\n', '",500,0,1,weak\nP3,50,0,1,weak\n",5,0,1,weak\n'])
def test_ditto_marks_do_not_swallow_a_row(batch, rows):
    run = batch(f"{HEADER}P1,50,0,1,weak\n{rows}")
    assert run.answers == [("pass", 0.5), ("error", None)]
    assert run.rows[1]["message"].startswith("A3: a quotation mark opens this cell")


def test_an_input_named_above_the_header_is_noted(batch):
    run = batch("Wind force (kN),60\n\nid,Dead force (kN),Area (m2),Grade\nP1,50,1,weak\n")
    assert "Named above the header, and not read there: wind_force." in run.said


def test_the_decimal_mark_is_not_judged_from_a_record_that_is_cut_short(batch, monkeypatch):
    content = "Grade;Area (m2);Dead force (kN)\nweak;10;1.200\nweak;10;1.250\n"
    monkeypatch.setattr(text, "_SAMPLE", content.index("1.250") + 3)  # it would end in 1.2
    assert batch(content).answers == [("error", None)] * 2


def test_a_line_longer_than_a_chunk_is_one_row(batch, monkeypatch):
    monkeypatch.setattr(text, "CHUNK", 64)
    run = batch(f"{HEADER}{'P' * 100_000},50,60,1,weak\nP2,50,10,1,weak\n")
    assert run.answers == ANSWERS


def test_merged_headers_in_a_workbook(batch, tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["id", "Dead force", "Wind force", "Area", "Grade"],
        [None, "kN", None, "m2"],
        ["P1", 50, 60, 1, "weak"],
    ):
        book.active.append(row)
    for merged in ("A1:A2", "B2:C2", "E1:E2"):
        book.active.merge_cells(merged)
    book.save(tmp_path / "posts.xlsx")
    assert batch(tmp_path / "posts.xlsx").answers == ANSWERS[:1]
