"""The public face of an evaluation of many cases."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausekit.errors import InputError, Problem
from clausekit.evaluate.accounts.account import Accept
from clausekit.evaluate.accounts.remarks import unused_message
from clausekit.evaluate.columns.coded import Coded, is_single, widened
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.values import plain_value
from clausekit.model.bodies import Check
from clausekit.result.rows import VERDICTS, Rows

_FINDINGS = ("verdict", "utilisation", "governing", "clause", "message", "warnings")
_TRUTHS = (None, False, True)


class ResultTable(Mapping[str, NDArray[Any]]):
    """What a rule set makes of many cases: numpy arrays with one entry a row.

    Its keys are `verdict`, `utilisation`, `governing`, `clause`, `message`, `warnings` and any targets. Any other
    value of the member can be read too, in its declared unit; a check's name gives its utilisation. Where there is no
    value, a number is NaN, text is "" and a truth value is None.
    """

    __slots__ = ("_read", "_rows")

    def __init__(self, program: Program, columns: Any, targets: Sequence[str] | None, accept: Accept = None) -> None:
        self._rows = rows = Rows(program, _by_header(columns), targets, accept=accept)
        self._read: dict[str, NDArray[Any]] = {}
        if rows.unused:
            warnings.warn(unused_message(program.plan, rows.unused), stacklevel=3)

    def __getitem__(self, name: str) -> NDArray[Any]:
        if name not in self._read:
            try:
                column = self._column(name)
            except InputError as error:
                raise KeyError(str(error)) from None
            self._read[name] = column.decode() if isinstance(column, Coded) else column
        return self._read[name]

    def _column(self, name: str) -> NDArray[Any] | Coded:
        rows, step = self._rows, self._rows.program.steps.get(name)
        if name in _FINDINGS:
            column: NDArray[Any] | Coded = getattr(rows, name)
            return column
        if step and isinstance(step.body, Check):
            return rows.check(name)[1]
        column = rows.value(name)
        is_truth = step is not None and step.domain.kind == "boolean"
        return Coded(column.codes, _TRUTHS) if is_truth and isinstance(column, Coded) else column

    def __contains__(self, name: object) -> bool:
        return name in _FINDINGS or name in self._rows.program.steps

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys((*_FINDINGS, *(self._rows.targets or ()))))

    def __len__(self) -> int:
        return len(list(iter(self)))

    def __repr__(self) -> str:
        counts = np.bincount(self._rows.verdict.codes, minlength=len(VERDICTS))
        found = "".join(f", {count:,} {verdict}" for verdict, count in zip(VERDICTS, counts, strict=True) if count)
        return f"<Table of {self._rows.size:,} rows{found}>"


def _by_header(columns: Any) -> dict[str, Any]:
    """Return the columns of a mapping, or of a pandas, polars or pyarrow table."""
    if hasattr(columns, "column_names"):
        pairs = list(zip(columns.column_names, columns.columns, strict=True))
    elif hasattr(columns, "get_columns"):
        pairs = [(column.name, column) for column in columns.get_columns()]
    elif hasattr(columns, "items"):
        pairs = list(columns.items())
    else:
        hint = "Call collect() on a lazy frame first." if hasattr(columns, "collect") else ""
        raise InputError(Problem("input-type", "columns must map headers to values", hint=hint))
    found: dict[str, Any] = {}
    for header, column in pairs:
        if header in found:
            raise InputError(Problem("input-duplicate", f"{header} is given twice"))
        found[header] = _plain_column(column)
    _refuse_unlike_indexes(found)
    return found


def _plain_column(column: Any) -> Any:
    """Return a single value as Python's own, and a pint array in 64 bits, before its unit is converted."""
    if is_single(column):
        return plain_value(column)
    if hasattr(column, "m_as") and type(column.magnitude) is np.ndarray:
        return type(column)(widened(column.magnitude), column.units)
    return column


def _refuse_unlike_indexes(columns: dict[str, Any]) -> None:
    """Rows are paired by their place, so pandas Series in different orders would give one wall another's load."""
    indexes = [(header, column.index) for header, column in columns.items() if hasattr(column, "iloc")]
    for header, index in indexes[1:]:
        first_header, first_index = indexes[0]
        if not index.equals(first_index):
            message = f"{header} and {first_header} have different indexes"
            hint = "Pass pandas.DataFrame(columns) to pair rows by label, or use .to_numpy() to pair them by place."
            raise InputError(Problem("input-index", message, hint=hint))
