"""A workbook to fill in, with a list to choose from wherever there is a choice."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from clausekit.errors import InputError, Position, Problem
from clausekit.evaluate.columns.headers import refuse_lists
from clausekit.evaluate.single.frame import Program
from clausekit.files import replacing
from clausekit.report.template import Field, describe, fields
from clausekit.schedules.sheet import letters
from clausekit.schedules.write.book import HEADER, fit_page, new_book, put_table, put_text

_ROWS = 5_000
_LONGEST_PROMPT = 255


def _choices(field: Field) -> list[str]:
    domain = field.step.domain
    return ["yes", "no"] if domain.kind == "boolean" else list(domain.choices)


def _header(field: Field) -> str:
    unit = field.step.domain.unit.shown
    return f"{field.name} [{unit}]" if unit else field.name


def _validation(field: Field, column: int) -> dict[str, Any]:
    words = describe(field)
    prompt = {"input_message": words if len(words) <= _LONGEST_PROMPT else words[: _LONGEST_PROMPT - 1] + "…"}
    if choices := _choices(field):
        # A range of cells, since a list written out may not pass 255 letters.
        source = f"=Choices!${letters(column)}$1:${letters(column)}${len(choices)}"
        return {"validate": "list", "source": source, **prompt}
    return {"validate": "any", **prompt}


def _schedule(book: Any, listed: Sequence[Field]) -> None:
    sheet, text = book.add_worksheet("Schedule"), book.add_format({"num_format": "@"})
    main, other = book.add_format(HEADER), book.add_format({**HEADER, "bold": False, "bg_color": "#F6F7F9"})
    sheet.set_row(0, 32)
    # As text, so that an id keeps its zeros and a choice such as 1:6 does not become a time.
    sheet.set_column(0, 0, 12, text)
    put_text(sheet, 0, 0, "id", main)
    for column, field in enumerate(listed, 1):
        width = max(map(len, [field.name, *_choices(field)])) + 3
        sheet.set_column(column, column, max(width, 11), text if _choices(field) else None)
        put_text(sheet, 0, column, _header(field), main if field.main else other)
        sheet.data_validation(1, column, _ROWS, column, _validation(field, column))
    sheet.freeze_panes(1, 1)
    fit_page(sheet)


def _guide(book: Any, program: Program, rules: str, listed: Sequence[Field], path: Path) -> None:
    member, heading = program.plan.member, program.plan.heading
    command = f"clausekit batch {path.name} --rules {rules} --member {member.name} -o results.xlsx"
    rows = [
        ("What it is for", f"{member.title}, to {heading.title}. {member.says}"),
        ("Filling it in", "One member to a row. A blank cell is missing, never zero. A cell may have its own unit."),
        ("Columns", "Those in bold are the main inputs. The rest are for special cases, and may be deleted."),
        ("Checking it", command),
        ("", ""),
        *((field.name, describe(field)) for field in listed),
    ]
    put_table(book, book.add_worksheet("Guide"), rows, (32, 120))


def _lists(book: Any, listed: Sequence[Field]) -> None:
    sheet = book.add_worksheet("Choices")
    cells = [(row, column, one) for column, field in enumerate(listed, 1) for row, one in enumerate(_choices(field))]
    for row, column, choice in sorted(cells):
        put_text(sheet, row, column, choice)
    sheet.hide()


def write_template(path: Path, program: Program, rules: str) -> None:
    refuse_lists(program)
    if path.suffix.lower() != ".xlsx":
        raise InputError(Problem("usage", "--schedule writes a workbook", hint="End its name with .xlsx."))
    if path.exists():
        # It may be the one that has been filled in.
        raise InputError(Problem("file-exists", "this file exists already", Position(str(path)), "Name a new one."))
    listed = fields(program)
    with replacing(path) as scratch, new_book(scratch) as book:
        _schedule(book, listed)
        _guide(book, program, rules, listed, path)
        _lists(book, listed)
