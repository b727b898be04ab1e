"""What is said of each row: the columns that a run adds."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.reasons import patterns
from clausekit.evaluate.single.frame import Program
from clausekit.model.bodies import Check
from clausekit.result.rows import VERDICTS, Rows
from clausekit.schedules.cautions import Cautions
from clausekit.schedules.schedule import Schedule
from clausekit.schedules.sheet import Records

ERROR = VERDICTS.index("error")


@dataclass(frozen=True)
class Answers:
    """The verdict on each of a run of rows, and why."""

    verdict: Coded
    utilisation: NDArray[np.float64]  # NaN where there is none
    governing: Coded
    clause: Coded
    message: Coded
    bad_column: Coded


def _overwritten(coded: Coded, where: NDArray[np.intp], texts: list[str]) -> Coded:
    """Return a column with new texts in some of its rows."""
    if not len(where):
        return coded
    codes = coded.codes.astype(np.int32)
    codes[where] = len(coded.labels) + np.arange(len(where))
    return Coded(codes, (*coded.labels, *texts))


def _addressed(schedule: Schedule, records: Records, rows: Rows) -> Coded:
    """Return the messages, with each one about a cell led by the cell's address."""
    where = np.flatnonzero(rows.verdict.codes == ERROR)
    columns = {column.key: column for column in schedule.columns}
    texts = []
    for index in where:
        text = rows.message.labels[rows.message.codes[index]]
        if column := columns.get(rows.bad_column.labels[rows.bad_column.codes[index]]):
            cell = schedule.sheet.cell(column.place, int(records.numbers[index]))
            text = f"{cell}: {column.name}{text.removeprefix(column.key)}"
        texts.append(text)
    return _overwritten(rows.message, where, texts)


def answers(schedule: Schedule, records: Records, rows: Rows) -> Answers:
    """Take the evaluator's answers, but make an error of each row that the reader found fault with."""
    faulty = np.flatnonzero(np.isin(records.numbers, list(records.faults)))
    verdict, utilisation = rows.verdict.codes.copy(), rows.utilisation.copy()
    verdict[faulty], utilisation[faulty] = ERROR, np.nan
    blank = [""] * len(faulty)
    faults = [records.faults[int(number)] for number in records.numbers[faulty]]
    return Answers(
        verdict=Coded(verdict, VERDICTS),
        utilisation=utilisation,
        governing=_overwritten(rows.governing, faulty, blank),
        clause=_overwritten(rows.clause, faulty, blank),
        message=_overwritten(_addressed(schedule, records, rows), faulty, faults),
        bad_column=_overwritten(rows.bad_column, faulty, blank),
    )


def with_warnings(message: Coded, cautions: Cautions) -> Coded:
    """Return each row's message, followed by its warnings."""
    if not cautions.warnings:
        return message
    texts = list(cautions.warnings)
    kinds, groups = patterns(list(cautions.warnings.values()), len(message))
    pairs, codes = np.unique(kinds * len(message.labels) + message.codes, return_inverse=True)
    labels = [
        " ".join([message.labels[own], *(f"Warning: {texts[number]}" for number in groups[kind])]).strip()
        for kind, own in (divmod(pair, len(message.labels)) for pair in pairs.tolist())
    ]
    return Coded(codes, labels)


def text_array(coded: Coded, blank: NDArray[np.bool_] | None = None) -> pa.Array:
    """Convert coded text to Arrow, with a null for each empty text."""
    codes = coded.codes.astype(np.int32)
    empty = np.array([not label for label in coded.labels], bool)[codes]
    indices = pa.array(codes, mask=empty if blank is None else empty | blank)
    return pa.DictionaryArray.from_arrays(indices, pa.array(coded.labels, pa.string()))


def number_array(numbers: NDArray[np.float64], blank: NDArray[np.bool_]) -> pa.Array:
    """Round to twelve figures, which drops the noise of converting units and keeps all that a comparison sees."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** np.clip(11 - np.floor(np.log10(np.abs(numbers))), 0, 22)
        return pa.array(np.round(numbers * scale) / scale + 0.0, mask=blank | ~np.isfinite(numbers))


def value_array(rows: Rows, program: Program, name: str, blank: NDArray[np.bool_]) -> pa.Array:
    """Return a quantity in its declared unit, a choice, or the utilisation of a check."""
    found = rows.check(name)[1] if isinstance(program.steps[name].body, Check) else rows.value(name)
    return text_array(found, blank) if isinstance(found, Coded) else number_array(found, blank)
