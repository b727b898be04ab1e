"""Cells as people type them, made into columns that the evaluator reads."""

import datetime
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
from clausekit.model.domain import Domain
from clausekit.schedules.names import plain
from clausekit.schedules.sheet import ShownCell, as_text, flags, is_text

_NUMBER = re.compile(r"([-+−]?)([\d.,]+)(.*)")
_SPACED = re.compile(r"[-+−]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?![\d/])")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_GROUPED_BY_POINTS = re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?")
_GROUPED_BY_COMMAS = re.compile(r"[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d+)?")
# Raised digits and fractions, which would become plain digits: 3¹ is not 31, nor 1½ eleven halves.
_NOT_DIGITS = re.compile("([²³¹¼-¾⁰-₉⅐-⅟①-⒛]+)")
_TIME = re.compile(r"0?(\d{1,2}):0?(\d{1,2})(?::0?(\d{1,2}(?:\.\d*?)?)0*)?(?: ?AM)?", re.IGNORECASE)
_DATES = (datetime.datetime, datetime.date, datetime.time, datetime.timedelta)
_IS_A_DATE = Refusal(
    "input-number",
    "is a date or a time, which a spreadsheet makes of 3/4, 1-2 or 1:6",
    "Give the cell the format Text, and retype it.",
)
# What Arrow may convert by itself, for each decimal mark. All else is read one distinct cell at a time.
_PLAIN = {
    ".": r"^-?\d{1,30}(\.\d+)?$",
    ",": r"^-?\d{1,30}(,\d+)?$",
    "": r"^-?\d{1,30}([.,](\d{1,2}|\d{4,}))?$",
}


class DecimalMark(NamedTuple):
    """A file's decimal mark, which matters only where exactly three digits follow it."""

    mark: str  # empty where the file does not show it
    stated: bool = False  # by the user, so that the other mark can only group thousands


def judge_decimal(cells: Iterable[str], delimiter: str) -> DecimalMark:
    """Judge the mark from the cells that have one reading. Semicolons go with decimal commas, but not always."""
    seen = set()
    for cell in cells:
        digits = match[2] if (match := _NUMBER.match(cell.strip())) else ""
        if not _EITHER.fullmatch(digits) and (last := re.search(r"([.,])\d+$", digits)) and digits.count(last[1]) == 1:
            seen.add(last[1])
    if len(seen) == 1:
        return DecimalMark(seen.pop())
    return DecimalMark("" if seen or delimiter == ";" else ".")


def word(cell: str) -> str:
    """Return a cell in ordinary letters, without the apostrophe that keeps it from being taken for a formula."""
    if not _NOT_DIGITS.search(cell):
        return plain(cell).removeprefix("'")
    visible = (letter if letter == " " or _NOT_DIGITS.match(letter) else plain(f"|{letter}|")[1:-1] for letter in cell)
    return " ".join("".join(visible).split()).removeprefix("'")


def number_text(cell: str, decimal: DecimalMark) -> str | Refusal:
    """Return the cell with a decimal point and no grouping, and with its unit if it has one."""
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


def _choice(cell: str, domain: Domain | None) -> str:
    """Return a choice as it was typed, where a spreadsheet has made a time of a mix such as 1:6."""
    text = word(cell)
    if domain is None or not (time := _TIME.fullmatch(text)) or domain.choice(text):
        return text
    parts = [f"{float(part):g}" for part in time.groups("0")]
    # 1:6 is taken for hours and minutes, but 1:4.5 for minutes and seconds.
    typed = parts[:2] if parts[2] == "0" else parts[1:] if parts[0] == "0" and "." in parts[2] else parts
    return ":".join(typed)


def _with_shown(coded: Coded, stored: Sequence[Any], numeric: bool) -> Coded:
    """Put each cell that a workbook shows in its own way in place of its text."""
    special = (ShownCell, *_DATES) if numeric else (ShownCell,)
    if set(map(type, stored)).isdisjoint(special):
        return coded
    codes, labels = coded.codes.astype(np.int32), list(coded.labels)
    numbering: dict[Any, int] = {}
    for index, cell in enumerate(stored):
        if type(cell) in special:
            if cell not in numbering:
                numbering[cell] = len(labels)
                labels.append(_shown(cell))
            codes[index] = numbering[cell]
    return Coded(codes, labels)


def _shown(cell: Any) -> str | Refusal:
    if not isinstance(cell, ShownCell):
        return _IS_A_DATE
    return Refusal("input-cell", cell.doubt) if cell.doubt else cell.text


def choice_column(cells: pa.Array, stored: Sequence[Any] | None, domain: Domain | None) -> Coded:
    """Read a column of choices or truth values. `stored` is the same column as a workbook holds it."""
    if pa.types.is_floating(cells.type):
        cells = pc.if_else(pc.is_nan(cells), None, cells)
    codes, labels = _distinct(as_text(cells))
    coded = Coded(codes, [_choice(label, domain) for label in labels])
    return coded if stored is None else _with_shown(coded, stored, numeric=False)


def number_column(cells: pa.Array, stored: Sequence[Any] | None, decimal: DecimalMark) -> Mixed:
    """Read a column of quantities. `stored` is the same column as a workbook holds it."""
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
    return Mixed(np.where(np.isnan(exact), rest.numbers, exact), _with_shown(rest.cells, stored, numeric=True))


def _numbers_alone(numbers: NDArray[np.float64]) -> Mixed:
    return Mixed(numbers, Coded(np.full(len(numbers), -1, np.int8), []))


def _parsed(texts: pa.Array, decimal: DecimalMark) -> Mixed:
    """Read a column of text: plain numbers all at once, and the rest one distinct cell at a time."""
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
