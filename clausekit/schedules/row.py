"""One row of a schedule as a case, to explain or to report."""

import math
from pathlib import Path
from typing import Any

import numpy as np

from clausekit.errors import InputError, Problem
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.values import Refusal
from clausekit.loader.document import text_at
from clausekit.result.case import Case
from clausekit.schedules.cells import choice_column, number_column
from clausekit.schedules.layout import Column
from clausekit.schedules.schedule import Schedule
from clausekit.schedules.sheet import Records
from clausekit.units.spelling import SpellingError, split_quantity


def _find(schedule: Schedule, row: int) -> tuple[Records, int]:
    first = last = None
    for records in schedule.records():
        if len(found := np.flatnonzero(records.numbers == row)):
            return records, int(found[0])
        if len(records.numbers):
            first, last = first or records.numbers[0], records.numbers[-1]
    hint = f"Its rows are numbered {first} to {last}." if first else "It has no rows."
    raise InputError(Problem("schedule-row", f"row {row} holds no member", schedule.sheet.at(), hint))


def _cell(schedule: Schedule, records: Records, column: Column, index: int) -> Any:
    """Read just as it is for the whole column, so that the two cannot differ."""
    cells = records.cells[column.place][index : index + 1]
    if not column.step.domain.numeric:
        coded = choice_column(cells)
        return coded.labels[0] if coded.labels else ""
    stored = records.stored[column.place][index : index + 1] if records.stored else None
    mixed = number_column(cells, stored, schedule.decimal)
    if mixed.cells.labels:
        return mixed.cells.labels[0]
    return "" if math.isnan(number := float(mixed.numbers[0])) else repr(number).removesuffix(".0")


def _with_unit(text: str, unit: str) -> str:
    try:
        return text if not unit or split_quantity(text)[1] else f"{text} {unit}"
    except SpellingError:
        return text


def row_case(schedule: Schedule, row: int, program: Program, rules: str, reading: str | None) -> Case:
    sheet, (records, index) = schedule.sheet, _find(schedule, row)
    if row in records.faults:
        raise InputError(Problem("schedule-row", records.faults[row], sheet.at(row)))
    inputs, problems = dict(schedule.request.settings), []
    for column in schedule.layout.inputs:
        name, cell = column.step.name, _cell(schedule, records, column, index)
        if isinstance(cell, Refusal):
            problems.append(Problem(cell.code, f"{name} {cell}", sheet.at(row), cell.hint))
        else:
            inputs[name] = text_at(_with_unit(cell, column.unit), sheet.at(row))
    place = ", ".join(filter(None, (sheet.path.name, sheet.name, f"row {row}")))
    label = schedule.label(records, index).strip()
    block = {"title": f"{label} ({place})" if label else place}
    if schedule.layout.notes:  # so that a sheet shows its checker which columns were not read
        block["notes"] = "\n".join(schedule.layout.notes)
    return Case(Path(sheet.path), rules, program.scope.member.name, inputs, reading, block, tuple(problems))
