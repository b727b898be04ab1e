"""Random schedules, written in random forms: each reads as the clean one does, or an error names the cell."""

import csv
import io
import random

import pytest
import xlsxwriter

NAMES = ["id", "Dead force", "Wind force", "Area", "Grade"]
UNITS = ["", "kN", "kN", "m2", ""]
ALLOWED = {"weak": 100, "strong": 200}  # kPa
TEXT_FAULTS = ["tbc", "3¹", "#REF!", "12 m", "1.2.3"]


def posts(chance):
    return [
        [
            f"P{number}",
            chance.randint(10, 3000) / 10,
            chance.choice(["", 5, 42.5]),
            chance.choice([0.5, 1, 2.25]),
            grade,
        ]
        for number, grade in enumerate(chance.choices(list(ALLOWED), k=chance.randint(2, 8)))
    ]


def by_hand(post):
    _, dead, wind, area, grade = post
    ratio = (dead + (wind or 0)) / area / ALLOWED[grade]
    return "pass" if ratio <= 1 + 1e-12 else "fail", pytest.approx(ratio)


def header(chance):
    pattern = chance.choice(["{} ({})", "{} [{}]", "{}_{}", "{}, {}", "{} in {}", "{} {}"])
    joined = [pattern.format(name, unit) if unit else name for name, unit in zip(NAMES, UNITS, strict=True)]
    return chance.choice(
        [
            [joined],
            [[cell.upper() for cell in joined]],
            [NAMES, UNITS],
            [NAMES, [unit.replace("kN", "KN") or "Text" for unit in UNITS]],
            [["", "Loads", joined[2], "Section", ""], [*joined[:2], "", *joined[3:]]],
            [["", "Forces (kN)", "", "", ""], ["id", "Dead", "Wind", *joined[3:]]],
            [["id", "Dead", "Wind", "Area", "Grade"], ["", "force (kN)", "force (kN)", "(m2)", ""]],
        ]
    )


def table(chance, members):
    """Return the rows of a file, and the index among them of each member."""
    top = header(chance)
    rows = chance.choice([[], [["Posts of block A"], []], [["TABLE:  Posts"]]]) + top
    places = []
    for post in members:
        rows += chance.choice([[], [], [], [], [[]], [["Ground floor"]], top if places else []])
        places.append(len(rows))
        rows.append(list(post))
    return rows + chance.choice([[], [["Total", 999, 99, "", ""]]]), places


def write_text(chance, rows, spoilt, path):
    delimiter, mark = chance.choice([(",", "."), (";", ","), (";", "."), ("\t", "."), ("|", ",")])
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=delimiter, quoting=chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))
    for place, row in enumerate(rows):
        cells = [cell if isinstance(cell, str) else f"{cell:g}".replace(".", mark) for cell in row]
        if place == spoilt:
            cells[2] = chance.choice(TEXT_FAULTS)
        elif row[1:] and isinstance(row[1], float):
            cells[1] = chance.choice([cells[1], f" {cells[1]}\u00a0kN", f"{row[1] * 1000:.0f} N"])
        writer.writerow(cells)
    path.write_bytes(stream.getvalue().encode(chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))


def write_workbook(chance, rows, spoilt, path):
    with xlsxwriter.Workbook(path) as book:
        sheet, style = book.add_worksheet(), book.add_format
        for place, row in enumerate(rows):
            sheet.write_row(place, 0, row)
            if row[1:] and isinstance(row[1], float):
                scale, code = chance.choice([(1, "0"), (1, '0.0 "kN"'), (1e-3, '0.000 "MN"'), (1e3, '#,##0" N"')])
                sheet.write(place, 1, row[1] * scale, style({"num_format": code}))
        faults = [
            lambda: sheet.write(spoilt, 2, chance.choice(TEXT_FAULTS)),
            lambda: sheet.write_formula(spoilt, 2, "=40+2"),
            lambda: sheet.write_formula(spoilt, 2, "=1/0", None, "#DIV/0!"),
            lambda: sheet.write(spoilt, 2, 4, style({"font_strikeout": True})),
            lambda: sheet.write_rich_string(spoilt, 2, "4", style({"font_script": 1}), "2"),
            lambda: sheet.write(spoilt, 2, 4, style({"num_format": chance.choice(["0%", "d-mmm", "h:mm", "0,"])})),
        ]
        if spoilt is not None:
            chance.choice(faults)()


@pytest.mark.parametrize("write", [write_text, write_workbook])
def test_a_random_schedule_reads_as_the_clean_one_or_names_the_cell(batch, tmp_path, write):
    for seed in range(40):
        chance = random.Random(seed)
        members = posts(chance)
        rows, places = table(chance, members)
        spoilt = chance.choice([None, chance.choice(places)])
        write(chance, rows, spoilt, tmp_path / "posts")
        run = batch(tmp_path / "posts")
        assert run.rows, (seed, run.said)
        expected = [
            ("error", None) if at == spoilt else by_hand(post) for at, post in zip(places, members, strict=True)
        ]
        assert [answer for answer in run.answers if answer[0]] == expected, (seed, rows)
        errors = [row["message"] for row in run.rows if row["verdict"] == "error"]
        assert all(message.startswith(f"C{spoilt + 1}: wind_force") for message in errors), seed
        run.path.unlink()
