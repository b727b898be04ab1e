"""What is not read cannot leave a row passing without a word."""

import openpyxl
import pytest

HEADER = "id,Dead force (kN),Area (m2),Grade"
ROW = "P1,50,1,weak"


@pytest.mark.parametrize("header", ["Wind force (kN)", "Wind (kN)", "Tank (kN)", "capped"])
def test_an_ignored_column_that_matters_is_marked_in_each_row_that_gives_it(batch, header):
    run = batch(f"{HEADER},{header}\n{ROW},1\n{ROW},\n", "--ignore", header)
    assert run.answers == [("pass", 0.5)] * 2
    assert f"{header} is set aside with --ignore, so is not allowed for" in run.rows[0]["message"]
    assert run.rows[1]["message"] == ""


def test_an_ignored_label_is_not_marked(batch):
    assert batch(f"{HEADER},Drawing\n{ROW},101\n", "--ignore", "Drawing").rows[0]["message"] == ""


@pytest.mark.parametrize("header", ["LL", "SDL2", "Qk", "UDL", "Self wt", "Tank (tons)", "Tank (k/ft)", "Tank (#/ft)"])
def test_numbers_under_a_word_for_a_load_warn_in_their_row(batch, header):
    assert f"{header} is not read, so is not allowed for" in batch(f"{HEADER},{header}\n{ROW},60\n").rows[0]["message"]


@pytest.mark.parametrize(("header", "cell"), [("Load case", "3"), ("Loading", "light"), ("Qty", "4")])
def test_a_label_is_no_load(batch, header, cell):
    assert batch(f"{HEADER},{header}\n{ROW},{cell}\n").rows[0]["message"] == ""


@pytest.mark.parametrize("note", ["Forces below are in tonnes", "Upper floor (kips)", "Loads in t unless noted"])
def test_a_heading_that_changes_the_unit_stops_the_run(batch, note):
    run = batch(f"{HEADER}\n{ROW}\n{note},,,\nP2,50,1,weak\n")
    assert (run.status, run.rows) == (2, None)
    assert "A3 says" in run.said


@pytest.mark.parametrize("note", ["All forces in kN", "Posts in T block", "Upper floor (20 kN hoist)"])
def test_another_heading_is_carried_along(batch, note):
    assert batch(f"{HEADER}\n{ROW}\n{note},,,\nP2,50,1,weak\n").status == 0


def test_a_column_of_units_must_agree_with_the_header(batch):
    text = f"{HEADER},Units\n{ROW},kN\n{ROW},tonne\n"
    assert "E3 says tonne, but dead_force is headed kN" in batch(text).said
    assert batch(text, "--ignore", "Units").status == 0


def test_a_member_that_is_called_total_is_not_dropped_for_a_blank(batch):
    assert batch(f"{HEADER}\n{ROW}\nP2 total,500,,weak\n").answers[1] == ("undecided", None)


def workbook(tmp_path, change):
    book = openpyxl.Workbook()
    book.active.append(HEADER.split(","))
    book.active.append(["P1", 50, 1, "weak"])
    change(book.active)
    book.save(tmp_path / "posts.xlsx")
    return tmp_path / "posts.xlsx"


@pytest.mark.parametrize("header", ['="Wind force (kN)"', "#REF!"])
def test_a_header_whose_formula_has_no_value_stops_the_run(batch, tmp_path, header):
    def change(sheet):
        sheet["E1"], sheet["E2"] = header, 400

    run = batch(workbook(tmp_path, change))
    assert run.status == 2
    assert "column E" in run.said


def test_lakhs_and_crores_only_group_the_digits(batch, tmp_path):
    def change(sheet):
        sheet["B2"].number_format = r"[>=10000000]##\,##\,##\,##0;[>=100000]##\,##\,##0;##,##0"

    assert batch(workbook(tmp_path, change)).answers == [("pass", 0.5)]
