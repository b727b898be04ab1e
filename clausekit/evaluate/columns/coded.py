"""Text as a few labels and a code for each row. Every kind of column is brought to that form, or to numbers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.values import plain_value

_MOST_PEELED = 24
_PLAIN_NUMBERS = {float, int, np.float64, np.int64, type(None)}


@dataclass(frozen=True, eq=False)
class Coded:
    """A column whose rows each hold the place of their label."""

    codes: NDArray[np.integer[Any]]  # in a column that is given, -1 is blank
    labels: Sequence[Any]

    def __len__(self) -> int:
        return len(self.codes)

    def decode(self) -> NDArray[np.object_]:
        labels = np.fromiter((*self.labels, None), object)
        decoded: NDArray[np.object_] = labels[self.codes]
        return decoded


@dataclass(frozen=True, eq=False)
class Mixed:
    """Numbers in the header's unit, with other cells in their place wherever the code is not -1."""

    numbers: NDArray[np.float64]
    cells: Coded

    def __len__(self) -> int:
        return len(self.numbers)


def is_single(column: Any) -> bool:
    """Return whether one value stands for the whole column."""
    column = getattr(column, "magnitude", column)
    return (
        isinstance(column, str | bytes | Mapping) or getattr(column, "ndim", 1) == 0 or not hasattr(column, "__len__")
    )


def as_array(column: Any) -> NDArray[Any] | Coded:
    """Return a list, or a numpy, pyarrow, pandas or polars column, as numbers with NaN for a blank, or else coded."""
    if isinstance(column, Coded):
        return column
    if type(column).__module__.startswith("pyarrow"):
        return _from_arrow(column)
    if type(column).__module__.startswith("polars") and not (column.dtype.is_float() or column.dtype.is_integer()):
        return _from_cells(column.to_list())
    if not hasattr(column, "__array__"):
        return _from_cells(list(column))
    array = widened(np.asarray(column))
    blank = np.asarray(column.isna()) if hasattr(column, "isna") else np.ma.getmask(column)
    if blank.any():
        array = np.where(blank, np.nan, array) if array.dtype.kind in "fiu" else np.where(blank, None, array)  # type: ignore[call-overload]
    if array.dtype.kind in "fiu":
        return array
    if array.dtype.kind == "b":
        return Coded(array.astype(np.int8), (False, True))
    if array.dtype.kind == "U":
        return _from_strings(array)
    return _from_cells((array if array.dtype.kind in "OT" else array.astype(str)).tolist())


def widened(array: NDArray[Any]) -> NDArray[Any]:
    """Return 32-bit floats as their shortest text reads, so that 0.23 stays 0.23. Any other array is left as it is."""
    if array.dtype.kind != "f" or array.itemsize >= 8:
        return array
    distinct, places = np.unique(array, return_inverse=True)
    return distinct.astype(str).astype(float)[places]


def _from_arrow(column: Any) -> NDArray[Any] | Coded:
    import pyarrow as pa

    if pa.types.is_dictionary(column.type) and pa.types.is_floating(column.type.value_type):
        column = column.cast(column.type.value_type)
    if pa.types.is_floating(column.type):
        return widened(column.to_numpy(zero_copy_only=False))
    if pa.types.is_integer(column.type) or pa.types.is_null(column.type):
        return np.asarray(column.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False))
    if pa.types.is_nested(column.type):
        return _from_cells(column.to_pylist())
    coded = column.dictionary_encode()
    if isinstance(coded, pa.ChunkedArray):
        coded = coded.unify_dictionaries().combine_chunks()
    return Coded(coded.indices.cast(pa.int32()).fill_null(-1).to_numpy(), coded.dictionary.to_pylist())


def _from_strings(array: NDArray[np.str_]) -> Coded:
    """Code an array of text by comparing it with each label in turn, which for a few labels beats sorting."""
    keys = array.view(f"u{array.itemsize}") if array.itemsize in (4, 8) else array
    codes, left = np.zeros(len(array), np.int8), np.ones(len(array), bool)
    labels: list[str] = []
    while left.any():
        if len(labels) == _MOST_PEELED:
            return _by_key(array.tolist())
        first = left.argmax()
        labels.append(str(array[first]))
        left &= keys != keys[first]
        codes += left.view(np.int8)
    return Coded(codes, labels)


def _from_cells(cells: list[Any]) -> NDArray[Any] | Coded:
    kinds = set(map(type, cells))
    try:
        if kinds <= _PLAIN_NUMBERS:
            return np.array(cells, float)
        if kinds <= {str, type(None)}:
            return _by_key(cells)
        # With its type, since True equals 1 and is not a count.
        coded = _by_key(zip(map(type, cells), cells, strict=True))
        return Coded(coded.codes, [plain_value(cell) for _, cell in coded.labels])
    except (TypeError, OverflowError):
        return Coded(np.arange(len(cells)), [plain_value(cell) for cell in cells])


class _Numbering(dict[Any, int]):
    """Gives each new key the next number."""

    def __missing__(self, key: Any) -> int:
        code = self[key] = len(self)
        return code


def _by_key(keys: Iterable[Any]) -> Coded:
    numbering = _Numbering()
    return Coded(np.fromiter(map(numbering.__getitem__, keys), np.int32), list(numbering))


class Labeller:
    """Builds a coded column of text, some rows at a time. A row that is never set reads ""."""

    def __init__(self, size: int) -> None:
        self.codes = np.zeros(size, np.int32)
        self._numbering = _Numbering({"": 0})

    def set(self, rows: Any, labels: Sequence[str], codes: Any = 0) -> None:
        self.codes[rows] = np.array([self._numbering[label] for label in labels], np.int32)[codes]

    def finish(self) -> Coded:
        return Coded(self.codes, tuple(self._numbering))
