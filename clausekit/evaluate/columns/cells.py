"""Reading and checking the columns that a user gives. A bad cell spoils its own row alone."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.errors import InputError, Problem
from clausekit.evaluate.accounts.account import Foreign, word_of
from clausekit.evaluate.accounts.where import Where, plain
from clausekit.evaluate.columns.arrays import ALL, NONE, UNSET, Mask, Numbers, Words, either, settled, where
from clausekit.evaluate.columns.coded import Coded, Mixed, as_array, is_single
from clausekit.evaluate.columns.headers import Header, match_header
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.values import Refusal, is_bare, read_value, unit_size
from clausekit.loader.document import position
from clausekit.model.domain import Domain
from clausekit.model.words import ONE, ZERO, is_harmless
from clausekit.units.spelling import Sizes


class Column(NamedTuple):
    values: Numbers  # in SI units; a word as its code, and a truth value as 1 or 0
    given: Mask


class Fault(NamedTuple):
    """The bad cells of one column."""

    header: str
    rows: NDArray[np.intp]
    messages: Coded  # one for each of those rows


class Inputs:
    def __init__(self, program: Program, columns: Mapping[str, Any], size: int | None) -> None:
        self.words = Words()
        self.columns: dict[str, Column] = {}  # by step
        self.faults: list[Fault] = []
        self.unused: list[str] = []
        self.foreign: list[Foreign] = []
        self.stated: dict[str, Where] = {}  # where a value is given for one load combination, as `load@wind`
        self.size = _size(columns, size)
        problems: list[Problem] = []
        headers: dict[str, str] = {}
        matched = [(key, match_header(program, str(key)), column) for key, column in columns.items()]
        # A value for one combination is laid over the one for all.
        for key, header, column in sorted(matched, key=lambda one: "@" in one[1].name):
            if header.kind == "unused":
                self.unused.append(header.text)
                self.foreign.append(_foreign(program, header.name, column))
            elif header.kind == "unknown":
                message = f"{header.text} is not an input of {program.scope.member.name}"
                problems.append(Problem("input-unknown", message, position(key), header.hint))
            elif header.name in headers:
                message = f"{header.name} is given twice, as '{headers[header.name]}' and as '{header.text}'"
                problems.append(Problem("input-duplicate", message, position(key)))
            else:
                headers[header.name] = header.text
                try:
                    self._add(program, header, column)
                except Refusal as refusal:
                    problems.append(Problem(refusal.code, f"{header.text} {refusal}", position(column), refusal.hint))
        if problems:
            raise InputError(*problems)

    def _add(self, program: Program, header: Header, column: Any) -> None:
        reader = _Reader(header, program.steps[header.name].domain, program.plan.sizes, self.words)
        found = reader.read(column)
        self.faults += reader.faults
        if found.given is NONE:
            return
        if "@" in header.name:
            self.stated[header.name] = plain(found.given)
            if under := self.columns.get(header.name):
                found = Column(where(found.given, found.values, under.values), either(found.given, under.given))
        self.columns.update(dict.fromkeys(program.scope.variants.get(header.name, [header.name]), found))


def _foreign(program: Program, name: str, column: Any) -> Foreign:
    """Find where a column that the member does not know holds a value, and where that value is harmless."""
    word = word_of(program.plan, name)
    assert word is not None

    def of_cells(cells: Coded) -> tuple[Any, Any]:
        blank = [cell is None or cell != cell or not str(cell).strip() for cell in cells.labels]
        harmless = [is_harmless(cell, word) for cell in cells.labels]
        return ~np.array([*blank, True])[cells.codes], np.array([*harmless, False])[cells.codes]

    def of_numbers(numbers: NDArray[Any]) -> tuple[Any, Any]:
        return numbers == numbers, np.isin(numbers, [float(text) for text in (ZERO, ONE) if text in word.harmless])

    if isinstance(column, Mixed):
        pairs = zip(of_cells(column.cells), of_numbers(column.numbers), strict=True)
        given, harmless = (np.where(column.cells.codes >= 0, cells, numbers) for cells, numbers in pairs)
    else:
        array = as_array([column] if is_single(column) else getattr(column, "magnitude", column))
        given, harmless = of_cells(array) if isinstance(array, Coded) else of_numbers(array)
    return Foreign("", name, plain(given), plain(harmless))


def _size(columns: Mapping[str, Any], size: int | None) -> int:
    first = "the table"
    for header, column in columns.items():
        if is_single(column):
            continue
        if getattr(column, "ndim", 1) > 1 or isinstance(column, set | frozenset):
            raise InputError(Problem("input-type", f"{header} must be a single value, or one value for each row"))
        if size is None:
            first, size = header, len(column)
        if len(column) != size:
            raise InputError(Problem("input-length", f"{header} has {len(column):,} rows, but {first} has {size:,}"))
    return 1 if size is None else size


class _Reader:
    """Reads one column. What is wrong with the whole of it is raised, and what is wrong with a cell is kept."""

    def __init__(self, header: Header, domain: Domain, sizes: Sizes, words: Words) -> None:
        self.header, self.domain, self.sizes, self.words = header, domain, sizes, words
        self.faults: list[Fault] = []
        if header.unit and not domain.numeric:
            raise Refusal("input-unit", "takes no unit", f"Write {header.name} alone.")
        self.scale = unit_size(header.unit, domain, sizes) if header.unit or not domain.unit.text else None

    def read(self, column: Any) -> Column:
        if is_single(column):
            value = self._cell(column.item() if isinstance(column, np.ndarray) else column)
            return Column(np.float64(value), NONE if math.isnan(value) else ALL)
        if hasattr(column, "m_as"):
            return self._quantities(column)
        if isinstance(column, Mixed):
            return self._mixed(column)
        array = as_array(column)
        if isinstance(array, Coded):
            return self._coded(array)
        if self.scale is None and not np.isnan(array).all():
            raise self._unitless()
        return self._numbers(array, self.scale)

    def _unitless(self) -> Refusal:
        example = f"{self.header.name} [{self.domain.unit.shown}]"
        return Refusal("input-unit", "needs a unit", f"Put it in the header, as in {example}.")

    def _cell(self, cell: Any) -> float:
        if isinstance(cell, Refusal):
            raise cell
        if isinstance(cell, float | np.floating):
            if math.isnan(cell):
                return math.nan
            # A blank turns a column of whole numbers into floats.
            cell = int(cell) if not self.domain.numeric and float(cell).is_integer() else cell
        if cell is None or (isinstance(cell, str) and not cell.strip()):
            return math.nan
        if self.header.unit and is_bare(cell):
            cell = f"{str(cell).strip()} {self.header.unit}"
        value = read_value(cell, self.domain, self.sizes)
        return self.words[value] if isinstance(value, str) else float(value)

    def _coded(self, column: Coded) -> Column:
        """Read each distinct cell of a coded column once. An extra last value serves the blank's code, -1."""
        values = np.full(len(column.labels) + 1, np.nan)
        refusals: dict[int, Refusal] = {}
        for code, label in enumerate(column.labels):
            try:
                values[code] = self._cell(label)
            except Refusal as refusal:
                refusals[code] = refusal
        if refusals:
            places = np.full(len(values), -1)
            places[list(refusals)] = range(len(refusals))
            found = places[column.codes]
            self._refuse(found >= 0, list(refusals.values()), found)
        read = values.take(column.codes)
        return Column(read, settled(read == read))

    def _quantities(self, column: Any) -> Column:
        try:
            magnitudes = as_array(column.m_as(self.domain.unit.text))
        except TypeError:
            magnitudes = None
        if not self.domain.numeric or not isinstance(magnitudes, np.ndarray):
            hint = f"It is measured in {self.domain.unit.shown}." if self.domain.unit.text else "It takes no unit."
            raise Refusal("input-dimension", f"cannot be in {column.units}", hint)
        return self._numbers(magnitudes, self.domain.unit.size)

    def _mixed(self, column: Mixed) -> Column:
        replaced = column.cells.codes >= 0
        plain = self._numbers(np.where(replaced, np.nan, column.numbers), self.scale)
        if not replaced.any():
            return plain
        values = np.where(replaced, self._coded(column.cells).values, plain.values)
        return Column(values, settled(values == values))

    def _numbers(self, array: NDArray[Any], scale: float | None) -> Column:
        if not self.domain.numeric:
            labels, codes = np.unique(array, return_inverse=True)
            return self._coded(Coded(codes, labels.tolist()))
        if scale is None:
            self._refuse(array == array, [self._unitless()])
            return Column(UNSET, NONE)
        with np.errstate(over="ignore"):
            values = np.multiply(array, scale, dtype=float)
        low, high = self.domain.bounds
        whole = self.domain.kind == "integer"
        # A blank fails both comparisons, so a clean column costs two passes and no mask.
        if not whole and len(values) and low <= values.min() and values.max() <= high:
            return Column(values, ALL)
        bad = (values < low) | (values > high)
        hint = f"It must be {self.domain.range_text or 'zero or more'}. Check its unit."
        self._refuse(bad, [Refusal("input-range", "is out of range", hint)])
        values[bad] = np.nan
        if whole:
            bad = values > np.floor(values)
            self._refuse(bad, [Refusal("input-range", "must be a whole number")])
            values[bad] = np.nan
        return Column(values, settled(values == values))

    def _refuse(self, bad: NDArray[np.bool_], refusals: list[Refusal], codes: NDArray[Any] | None = None) -> None:
        rows = np.flatnonzero(bad)
        if len(rows):
            labels = [f"{self.header.text} {refusal}. {refusal.hint}".strip() for refusal in refusals]
            chosen = np.zeros(len(rows), np.int8) if codes is None else codes[rows]
            self.faults.append(Fault(self.header.text, rows, Coded(chosen, labels)))
