"""A workbook to fill in, with a list to choose from wherever there is a choice."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from clausekit.errors import InputError, Position, Problem
from clausekit.evaluate.columns.headers import refuse_lists
from clausekit.evaluate.single.frame import Program
from clausekit.files import replacing
from clausekit.report.template import Field, describe, describe_option, fields
from clausekit.schedules.sheet import letters
from clausekit.schedules.write.book import HEADER, fit_page, new_book, put_table, put_text

_ROWS = 5_000
_LONGEST_PROMPT, _LONGEST_PROMPT_TITLE = 255, 32
_OPTION_SHADES = ("#DDEBF7", "#E2EFDA")  # by turns, so that each option's columns stand together


def _choices(field: Field) -> list[str]:
    domain = field.step.domain
    return ["yes", "no"] if domain.kind == "boolean" else list(domain.choices)


def _header(field: Field) -> str:
    unit = field.step.domain.unit.shown
    return f"{field.name} [{unit}]" if unit else field.name


def _within(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def _validation(field: Field, column: int) -> dict[str, Any]:
    """Return the prompt that a column's cells show, and their list of choices."""
    prompt = {
        "input_title": _within(field.option, _LONGEST_PROMPT_TITLE),
        "input_message": _within(describe(field), _LONGEST_PROMPT),
    }
    if choices := _choices(field):
        # A range of cells, since a list written out may not pass 255 letters.
        source = f"=Choices!${letters(column)}$1:${letters(column)}${len(choices)}"
        return {"validate": "list", "source": source, **prompt}
    return {"validate": "any", **prompt}


def _header_styles(listed: Sequence[Field]) -> Iterator[dict[str, Any]]:
    """Yield the style of each header. A line and a shade set each option apart."""
    for turn, (option, group) in enumerate(groupby(listed, key=lambda field: field.option)):
        for place, field in enumerate(group):
            shade = _OPTION_SHADES[turn % 2] if option else HEADER["bg_color"] if field.main else "#F6F7F9"
            yield {**HEADER, "bold": field.main, "bg_color": shade, "left": int(place == 0)}


def _described(listed: Sequence[Field]) -> Iterator[tuple[str, str]]:
    """Yield the guide's row for each input, with a heading before each option."""
    for option, group in groupby(listed, key=lambda field: field.group and field.group.name):
        members = list(group)
        yield "", ""
        if option and members[0].group:
            yield f"Option: {members[0].option}", describe_option(members[0].group)
        yield from ((field.name, describe(field)) for field in members)


def _schedule(book: Any, listed: Sequence[Field]) -> None:
    """Add the sheet to fill in."""
    sheet, text = book.add_worksheet("Schedule"), book.add_format({"num_format": "@"})
    sheet.set_row(0, 32)
    # As text, so that an id keeps its zeros and a choice such as 1:6 does not become a time.
    sheet.set_column(0, 0, 12, text)
    put_text(sheet, 0, 0, "id", book.add_format(HEADER))
    for column, (field, style) in enumerate(zip(listed, _header_styles(listed), strict=True), 1):
        width = max(map(len, [field.name, *_choices(field)])) + 3
        sheet.set_column(column, column, max(width, 11), text if _choices(field) else None)
        put_text(sheet, 0, column, _header(field), book.add_format(style))
        sheet.data_validation(1, column, _ROWS, column, _validation(field, column))
    sheet.freeze_panes(1, 1)
    fit_page(sheet)


def _guide(book: Any, program: Program, rules: str, listed: Sequence[Field], path: Path) -> None:
    """Add the sheet that explains each column."""
    member, heading = program.plan.member, program.plan.heading
    command = f"clausekit batch {path.name} --rules {rules} --member {member.name} -o results.xlsx"
    rows = [
        ("What it is for", f"{member.title}, to {heading.title}. {member.says}"),
        ("Filling it in", "One member to a row. A blank cell is missing, never zero. A cell may have its own unit."),
        ("Columns", "Those in bold are the main inputs. The rest are for special cases, and may be deleted."),
        ("Options", "Columns of one colour make an option. Leave them all blank where it does not apply."),
        ("Checking it", command),
        *_described(listed),
    ]
    put_table(book, book.add_worksheet("Guide"), rows, (32, 120))


def _lists(book: Any, listed: Sequence[Field]) -> None:
    """Add the hidden sheet from which the drop-down lists are drawn."""
    sheet = book.add_worksheet("Choices")
    cells = [(row, column, one) for column, field in enumerate(listed, 1) for row, one in enumerate(_choices(field))]
    for row, column, choice in sorted(cells):
        put_text(sheet, row, column, choice)
    sheet.hide()


def write_template(path: Path, program: Program, rules: str) -> None:
    """Write a new workbook with a member's inputs as its headers."""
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
