"""Cells as people type them, made into columns that the evaluator reads."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from clausekit.evaluate.columns.coded import Coded, Mixed
from clausekit.evaluate.values import Refusal
from clausekit.schedules.headers import plain
from clausekit.schedules.sheet import as_text, flags, is_text

_NUMBER = re.compile(r"([-+−]?)([\d.,]+)(.*)")
_SPACED = re.compile(r"[-+−]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?![\d/])")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_GROUPED_BY_POINTS = re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?")
_GROUPED_BY_COMMAS = re.compile(r"[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d+)?")
# What Arrow may convert by itself, for each decimal mark. All else is read one distinct cell at a time.
_PLAIN = {
    ".": r"^-?\d{1,30}(\.\d+)?$",
    ",": r"^-?\d{1,30}(,\d+)?$",
    "": r"^-?\d{1,30}([.,](\d{1,2}|\d{4,}))?$",
}


class Decimal(NamedTuple):
    """A file's decimal mark, which matters only where exactly three digits follow it."""

    mark: str  # empty where the file does not show it
    stated: bool = False  # by the user, so that the other mark can only group thousands


def judge_decimal(cells: Iterable[str], delimiter: str) -> Decimal:
    """From the cells that can be read in only one way. Semicolons go with decimal commas, but not always."""
    seen = set()
    for cell in cells:
        digits = match[2] if (match := _NUMBER.match(cell.strip())) else ""
        if not _EITHER.fullmatch(digits) and (last := re.search(r"([.,])\d+$", digits)) and digits.count(last[1]) == 1:
            seen.add(last[1])
    if len(seen) == 1:
        return Decimal(seen.pop())
    return Decimal("" if seen or delimiter == ";" else ".")


def word(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking it for a formula."""
    return plain(cell).removeprefix("'")


def number_text(cell: str, decimal: Decimal) -> str | Refusal:
    """The cell with a decimal point and no grouping, and with its unit if it has one."""
    text = word(cell)
    if spaced := _SPACED.match(text):
        return re.sub("[ '’]", "", spaced[0]) + re.sub(r"^,(?=\d)", ".", text[spaced.end() :])
    if not (match := _NUMBER.fullmatch(text)):
        return text
    sign, digits, rest = match.groups()
    if either := _EITHER.fullmatch(digits):
        whole, fraction = digits.replace(either[1], ""), digits.replace(",", ".")
        if either[1] != decimal.mark and not decimal.stated and not re.match(r"[eE][-+]?\d", rest):
            message = f"is ambiguous: '{digits}' may be {whole} or about {float(fraction):.2f}"
            return Refusal("input-number", message, "Retype it, or add --decimal point or --decimal comma.")
        digits = fraction if either[1] == decimal.mark or not decimal.stated else whole
    elif _GROUPED_BY_POINTS.fullmatch(digits):
        digits = digits.replace(".", "").replace(",", ".")
    elif _GROUPED_BY_COMMAS.fullmatch(digits):
        digits = digits.replace(",", "")
    elif digits.count(",") == 1 and "." not in digits:
        digits = digits.replace(",", ".")
    return sign + digits + rest


def _distinct(texts: pa.Array) -> tuple[NDArray[np.int32], list[str]]:
    coded = pc.dictionary_encode(texts)
    return coded.indices.fill_null(-1).to_numpy(), coded.dictionary.to_pylist()


def _floats(numbers: pa.Array) -> NDArray[np.float64]:
    return np.asarray(pc.cast(numbers, pa.float64(), safe=False).to_numpy(zero_copy_only=False))


def choice_column(cells: pa.Array) -> Coded:
    if pa.types.is_floating(cells.type):
        cells = pc.if_else(pc.is_nan(cells), None, cells)
    codes, labels = _distinct(as_text(cells))
    return Coded(codes, [word(label) for label in labels])


def number_column(cells: pa.Array, stored: Sequence[Any] | None, decimal: Decimal) -> Mixed:
    if pa.types.is_dictionary(cells.type):
        cells = cells.dictionary_decode()
    if pa.types.is_floating(cells.type) or pa.types.is_integer(cells.type) or pa.types.is_decimal(cells.type):
        # Through its shortest text, a 32-bit 0.23 stays 0.23 and does not slip past the edge of a table.
        is_short = pa.types.is_float32(cells.type) or pa.types.is_decimal(cells.type)
        return _numbers_alone(_floats(as_text(cells) if is_short else cells))
    texts = cells if is_text(cells) else as_text(cells)
    if stored is None:
        return _parsed(texts, decimal)
    exact = np.array([cell if type(cell) in (int, float) else np.nan for cell in stored], np.float64)
    rest = _parsed(pc.if_else(pa.array(np.isnan(exact)), texts, None), decimal)
    return Mixed(np.where(np.isnan(exact), rest.numbers, exact), rest.cells)


def _numbers_alone(numbers: NDArray[np.float64]) -> Mixed:
    return Mixed(numbers, Coded(np.full(len(numbers), -1, np.int8), []))


def _parsed(texts: pa.Array, decimal: Decimal) -> Mixed:
    if decimal.mark == ".":
        with suppress(pa.ArrowInvalid):
            numbers = _floats(texts)
            # Arrow reads the word `nan`, which must not become a blank.
            if np.isfinite(numbers).sum() == len(texts) - texts.null_count:
                return _numbers_alone(numbers)
    is_plain = pa.array(flags(pc.match_substring_regex(texts, _PLAIN[decimal.mark])))
    numbers = _floats(pc.replace_substring(pc.if_else(is_plain, texts, None), ",", "."))
    codes, labels = _distinct(pc.if_else(is_plain, None, texts))
    return Mixed(numbers, Coded(codes, [number_text(label, decimal) for label in labels]))
