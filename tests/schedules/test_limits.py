"""A file that is too large or damaged is refused in the user's terms."""

import codecs
import random
import zipfile

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter

from clausekit.schedules import job

HEADER = "id,dead_force [kN],area [m2],grade"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


@pytest.fixture
def book(tmp_path):
    """A workbook of one post, with more XML after its rows and any parts replaced."""

    def make(rows="", after="", **parts):
        path = tmp_path / "posts.xlsx"
        with xlsxwriter.Workbook(path) as made:
            sheet = made.add_worksheet()
            sheet.write_row(0, 0, HEADER.split(","))
            sheet.write_row(1, 0, ["x" * 32_000, 50, 1, "weak"])  # shared string 4
        with zipfile.ZipFile(path) as archive:
            texts = {name: archive.read(name).decode() for name in archive.namelist()}
        texts |= {f"xl/{name}.xml": text for name, text in parts.items()}
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=4) as archive:
            for name, text in texts.items():
                archive.writestr(name, text.replace("</sheetData>", f"{rows}</sheetData>{after}"))
        return path

    return make


BOOKS = {
    "one long text repeated": ({"rows": '<row><c t="s"><v>4</v></c></row>' * 5_000}, "too much text"),
    "a great deal of nothing": ({"rows": " " * 30_000_000}, "unpacks to more than 16 MB"),
    "one endless row": ({"rows": "<row>" + " " * 9_000_000 + "</row>"}, "one row of this workbook is too large"),
    "a far column": ({"rows": '<row r="3"><c r="XFD3"><v>1</v></c></row>'}, "XFD3 lies beyond column 1,000"),
    "a far column with no address": ({"rows": "<row>" + "<c><v>1</v></c>" * 1_001 + "</row>"}, "beyond column 1,000"),
    "a far row": ({"rows": '<row r="4000000000"><c><v>1</v></c></row>'}, "it has a row 4,000,000,000"),
    "wide and long": ({"rows": '<row><c r="ALL3"><v>1</v></c></row>' + "<row><c><v>1</v></c></row>" * 30_000}, "span"),
    "overlapping merges": (
        {"after": "<mergeCells>" + '<mergeCell ref="A1:XFD9"/>' * 2_000 + "</mergeCells>"},
        "merged",
    ),
}


@pytest.mark.parametrize("name", BOOKS)
def test_a_workbook_past_a_limit(batch, book, name):
    options, said = BOOKS[name]
    run = batch(book(**options))
    assert (run.status, run.rows) == (2, None)
    assert said in run.said
    assert "[limit-size]" in run.said


def test_a_stray_cell_far_below_costs_nothing(batch, book):
    run = batch(book('<row r="1048576"><c r="AU1048576"><v>1</v></c></row>'))
    assert run.answers == [("pass", 0.5), ("undecided", None)]


@pytest.mark.parametrize(
    "damage",
    [
        {"rows": '<row><c t="s"><v>99</v></c></row>'},
        {"rows": '<row r="x"/>'},
        {"rows": '<row><c r="7"><v>1</v></c></row>'},
        {"rows": "<row>"},
        {"after": '<mergeCells><mergeCell ref=""/></mergeCells>'},
        {"sharedStrings": f'<!DOCTYPE a [<!ENTITY a "b">]><sst xmlns="{MAIN}"/>'},
        {"styles": ""},
    ],
)
def test_a_damaged_workbook(batch, book, damage):
    assert "or is damaged" in batch(book(**damage)).said


@pytest.mark.parametrize("kind", ["xlsx", "parquet", "csv"])
def test_no_spoilt_file_ends_in_an_internal_error(batch, book, tmp_path, kind):
    table = pa.table({"id": ["a", "é"], "dead_force [kN]": [50.0, 60.0], "area [m2]": [1, 1], "grade": ["weak"] * 2})
    pq.write_table(table, tmp_path / "posts.parquet", compression="none")
    (tmp_path / "posts.csv").write_text(f'{HEADER}\n"a",50,1,weak\nb,60,1,weak\n')
    book()
    good, chance = (tmp_path / f"posts.{kind}").read_bytes(), random.Random(1)
    for _ in range(40):
        data = bytearray(good)
        for _ in range(chance.randint(1, 3)):
            data[chance.randrange(len(data))] = chance.randrange(256)
        run = batch(bytes(data), output=chance.choice(["out.tsv", "out.xlsx", "out.parquet"]))
        assert run.status in (0, 1, 2, 3), run.said
        assert "[internal]" not in run.said


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (HEADER + ",note" * 1_000, "a schedule may have 1,000"),
        (f"{HEADER}\na,50,1,weak\n" + "x" * 1_000_001, "a line is longer than 1,000,000"),
        (f"{HEADER}\n" + "a,50,1,weak\n" * 30_000 + "x" * 5_000_000 + "\n", "a line is longer than 1,000,000"),
        (HEADER + ",grade" * 500, "only the first 20 problems are shown"),
    ],
    ids=["columns", "an early line", "a late line", "problems"],
)
def test_text_past_a_limit(batch, content, said):
    run = batch(content)
    assert (run.status, run.rows) == (2, None)
    assert said in run.said
    assert len(run.said) < 5_000


@pytest.mark.parametrize("nested", [False, True])
def test_a_parquet_dictionary_that_expands_without_end(batch, tmp_path, nested):
    notes = pa.DictionaryArray.from_arrays(pa.array([0] * 20_000), ["x" * 500_000])
    notes = pa.ListArray.from_arrays(range(20_001), notes) if nested else notes
    pq.write_table(
        pa.table({"dead_force [kN]": [1] * 20_000, "note": notes}), tmp_path / "a.parquet", store_schema=False
    )
    assert "too much text" in batch(tmp_path / "a.parquet").said


def test_too_many_rows_for_a_workbook_are_refused_before_any_is_checked(batch, monkeypatch):
    monkeypatch.setattr(job, "_checked", pytest.fail)
    run = batch("dead_force [kN]\n" + "1\n" * 1_048_576, output="out.xlsx")
    assert "more than the 1,048,575 rows" in run.said


@pytest.mark.parametrize(("late", "marked"), [("plain", False), ("Façade", True)])
def test_csv_is_marked_as_utf8_where_excel_would_garble_it(batch, monkeypatch, late, marked):
    monkeypatch.setattr("clausekit.schedules.read.text.CHUNK", 64)
    run = batch(f"{HEADER}\n" + "a,50,1,weak\n" * 20 + f"{late},50,1,weak\n")
    assert run.path.read_bytes().startswith(codecs.BOM_UTF8) == marked
    assert [row["id"] for row in run.rows] == ["a"] * 20 + [late]


def test_an_output_that_cannot_be_replaced_is_refused_before_the_schedule_is_read(batch, monkeypatch, tmp_path):
    monkeypatch.setattr(job.Job, "open", pytest.fail)
    (tmp_path / "out.xlsx").write_text("old")
    (tmp_path / "out.xlsx").chmod(0o444)
    assert "read-only" in batch(f"{HEADER}\na,50,1,weak\n", output="out.xlsx").said
