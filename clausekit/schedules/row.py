"""One row of a schedule as a case, to explain or to report."""

import math
from pathlib import Path
from typing import Any

from clausekit.errors import InputError, Problem
from clausekit.evaluate.columns.coded import Coded, Mixed
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.values import Refusal
from clausekit.loader.document import text_at
from clausekit.result.case import CaseRecord
from clausekit.schedules.schedule import Schedule
from clausekit.schedules.sheet import Records
from clausekit.units.spelling import SpellingError, split_quantity


def _find(schedule: Schedule, row: int) -> Records:
    """Return the member in one row. The whole file is read, since a second table may stand anywhere in it."""
    first = last = found = None
    for records in schedule.records():
        if row in records.numbers:
            found = records.only(records.numbers == row)
        if len(records.numbers):
            first, last = first or records.numbers[0], records.numbers[-1]
    if found is None:
        hint = f"Its rows are numbered {first} to {last}." if first else "It has no rows."
        raise InputError(Problem("schedule-row", f"row {row} holds no member", schedule.sheet.at(), hint))
    return found


def _only_cell(column: Coded | Mixed) -> Any:
    """Return the cell of a column of one row, which has been read just as a whole column is."""
    coded = column.cells if isinstance(column, Mixed) else column
    if coded.codes[0] >= 0:
        return coded.labels[coded.codes[0]]
    number = float(column.numbers[0]) if isinstance(column, Mixed) else math.nan
    return "" if math.isnan(number) else repr(number).removesuffix(".0")


def _with_unit(text: str, unit: str) -> str:
    try:
        return text if not unit or split_quantity(text)[1] else f"{text} {unit}"
    except SpellingError:
        return text


def row_case(schedule: Schedule, row: int, program: Program, rules: str, reading: str | None) -> CaseRecord:
    """Return one row as a case."""
    sheet, records = schedule.sheet, _find(schedule, row)
    if row in records.faults:
        raise InputError(Problem("schedule-row", records.faults[row], sheet.at(row)))
    inputs, problems = dict(schedule.request.settings), []
    for column in schedule.columns:
        name, cell = column.name, _only_cell(schedule.read_column(records, column))
        if isinstance(cell, Refusal) and column in schedule.layout.foreign:  # it is given, and will not be read
            cell = records.cells[column.place][0].as_py()
        if isinstance(cell, Refusal):
            problems.append(Problem(cell.code, f"{name} {cell}", sheet.at(row), cell.hint))
        else:
            inputs[name] = text_at(_with_unit(cell, column.unit), sheet.at(row))
    place = ", ".join(filter(None, (sheet.path.name, sheet.name, f"row {row}")))
    label = schedule.label(records, 0).strip()
    block = {"title": f"{label} ({place})" if label else place}
    if schedule.notes:  # so that a sheet shows its checker which columns were not read
        block["notes"] = "\n".join(schedule.notes)
    return CaseRecord(Path(sheet.path), rules, program.scope.member.name, inputs, reading, block, tuple(problems))
