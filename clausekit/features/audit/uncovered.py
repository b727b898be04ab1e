"""Cases that a member permits, and for which a table has no value."""

from collections.abc import Iterator

import numpy as np

from clausekit.evaluate.single.lookup import coverage, weights
from clausekit.features.audit.finding import AuditFinding, in_sentence
from clausekit.features.audit.population import Floats, column
from clausekit.features.audit.survey import Flags, Survey
from clausekit.model.bodies import Lookup
from clausekit.model.plan import Step
from clausekit.model.tables import Axis, Table
from clausekit.text import numbers


def uncovered(survey: Survey) -> Iterator[AuditFinding]:
    for step in survey.scope.steps.values():
        if isinstance(step.code, Lookup) and step.table and survey.population.owns(step):
            yield from _look_up(survey, step, step.code, step.table)


def _look_up(survey: Survey, step: Step, lookup: Lookup, table: Table) -> Iterator[AuditFinding]:
    block = survey.block
    rows = survey.waiting_on(step.name) & np.isnan(column(block, block[step.name]))
    if not rows.any():
        return
    at: list[Floats] = [column(block, block.number(node)) for node in lookup.at]
    rows &= ~np.isnan(at).any(axis=0)
    for axis, values, outside in zip(table.axes, at, block.sheet.grid(step).outside(at), strict=True):
        for side, beyond in _sides(survey, axis, values, rows & outside):
            row = int(np.argmin(np.where(beyond, _remoteness(axis, values), np.inf)))
            message = f"{table.label} covers {in_sentence(axis.title)} {coverage(axis)}, but nothing rules out"
            message += f" {_shown(survey, axis, values[row])}. The case is undecided."
            yield _finding(survey, table, at, row, message, f"{axis.name} {side}", ())
        rows &= ~outside
    if rows.any():
        row = int(np.argmax(rows))
        blanks = sum(cell is None for cell in table.cells)
        point = tuple(_plain(survey, axis, values[row]) for axis, values in zip(table.axes, at, strict=True))
        cells = tuple(place for place, _ in weights(table, point) if table.cells[place] is None)
        message = f"{table.label} is blank where no limit rules the case out. The case is undecided."
        yield _finding(survey, table, at, row, message, f"{blanks} blank", cells)


def _remoteness(axis: Axis, values: Floats) -> Floats:
    """A case a little way beyond the table shows its end best."""
    ends = (0.9 * axis.points[0], 1.1 * axis.points[-1]) if axis.unit else (0, 0)
    distance: Floats = np.minimum(abs(values - ends[0]), abs(values - ends[1]))
    return distance


def _sides(survey: Survey, axis: Axis, values: Floats, rows: Flags) -> Iterator[tuple[str, Flags]]:
    if axis.unit is None:
        sides = {f"is {_shown(survey, axis, code)}": values == code for code in np.unique(values[rows])}
    else:
        below, above = values < axis.points[0], values > axis.points[-1]
        sides = {f"below {axis.labels[0]}": below, f"above {axis.labels[-1]}": above, "between": ~(below | above)}
    return ((side, rows & mask) for side, mask in sides.items() if (rows & mask).any())


def _plain(survey: Survey, axis: Axis, value: float) -> float | str | bool:
    if axis.unit is not None:
        return float(value)
    return bool(value) if isinstance(axis.points[0], bool) else list(survey.block.sheet.inputs.words)[int(value)]


def _shown(survey: Survey, axis: Axis, value: float) -> str:
    plain = _plain(survey, axis, value)
    if axis.unit is not None:
        return numbers.quantity(float(plain), axis.unit)
    return str(plain).lower() if isinstance(plain, bool) else str(plain)


def _finding(
    survey: Survey, table: Table, at: list[Floats], row: int, message: str, where: str, cells: tuple[int, ...]
) -> AuditFinding:
    return AuditFinding(
        "member-uncovered",
        table.clause,
        message,
        table.at,
        table=table.name,
        cells=cells,
        where=where,
        values={axis.name: _shown(survey, axis, one[row]) for axis, one in zip(table.axes, at, strict=True)},
        member=survey.population.member,
        inputs=survey.population.witness([row]),
    )
