"""CSV, in the manner of the file that was read."""

import codecs
import io
import shutil
import tempfile
from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import IO

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from clausekit.schedules.sheet import as_text
from clausekit.schedules.write.output import OutputRows, OutputShape

_FORMULA = r"^\s*[-=+@＝＋－＠]|^[\t\r]"
_HARMLESS = r"^\s*([-+]?[\d.,]+([eE][-+]?\d+)?|-)\s*$"


def inert(texts: pa.Array) -> pa.Array:
    """Put an apostrophe before whatever a spreadsheet would take for a formula."""
    suspect = pc.match_substring_regex(texts, _FORMULA)
    if not pc.any(suspect).as_py():
        return texts
    live = pc.and_not(suspect, pc.match_substring_regex(texts, _HARMLESS))
    return pc.if_else(live, pc.binary_join_element_wise("'", texts, ""), texts)


def _written(column: pa.Array, decimal_comma: bool) -> pa.Array:
    if pa.types.is_dictionary(column.type):
        return _written(column.dictionary, decimal_comma).take(column.indices)
    if pa.types.is_floating(column.type) or pa.types.is_integer(column.type):
        return pc.replace_substring(as_text(column), ".", ",") if decimal_comma else column
    return inert(as_text(column))


def _put_mark_first(stream: IO[bytes]) -> None:
    """Put a byte-order mark before what has been written."""
    with tempfile.TemporaryFile() as aside:
        stream.seek(0)
        shutil.copyfileobj(stream, aside)
        stream.seek(0)
        aside.seek(0)
        stream.write(codecs.BOM_UTF8)
        shutil.copyfileobj(aside, stream)


def write_text(path: Path, shape: OutputShape, parts: Iterable[OutputRows], tabs: bool) -> None:
    """Write UTF-8. It is marked as such if it is not plain ASCII, since Excel would otherwise garble it."""
    delimiter = "\t" if tabs else ";" if shape.dialect.delimiter == ";" else ","
    decimal_comma = shape.decimal_comma and delimiter != ","
    options = pyarrow.csv.WriteOptions(include_header=False, delimiter=delimiter, batch_size=8192)
    names = [str(place) for place in range(len(shape.headers))]
    header = [inert(pa.array([text])) for text in shape.headers]
    body = ([_written(column, decimal_comma) for column in part.columns] for part in parts)
    is_marked = False
    with path.open("w+b") as stream:
        for columns in chain([header], body):
            block = io.BytesIO()
            pyarrow.csv.write_csv(pa.table(columns, names), block, options)
            if not is_marked and (shape.dialect.marked or not block.getvalue().isascii()):
                _put_mark_first(stream)
                is_marked = True
            stream.write(block.getvalue())
