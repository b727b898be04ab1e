"""Parquet. A column that was text stays text."""

from collections.abc import Iterable
from itertools import chain
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from clausekit.schedules.sheet import letters
from clausekit.schedules.write.output import OutputRows, OutputShape


def _names(headers: list[str]) -> list[str]:
    """Make the headers distinct, since readers of Parquet refuse two columns of one name."""
    return [
        header if header and header not in headers[:place] else f"{header} (column {letters(place)})".strip()
        for place, header in enumerate(headers)
    ]


def _table(part: OutputRows, shape: OutputShape) -> pa.Table:
    own, results = part.columns[: shape.first_result], part.columns[shape.first_result :]
    decoded = [column.dictionary_decode() if pa.types.is_dictionary(column.type) else column for column in results]
    return pa.table([*own, *decoded], _names(shape.headers))


def write_parquet(path: Path, shape: OutputShape, parts: Iterable[OutputRows]) -> None:
    """Write the results as one Parquet file."""
    tables = (_table(part, shape) for part in parts)
    first = next(tables, None)
    if first is None:
        first = pa.table([pa.array([], pa.string())] * len(shape.headers), _names(shape.headers))
    with pa.OSFile(str(path), "wb") as stream, pq.ParquetWriter(stream, first.schema) as writer:
        for table in chain([first], tables):
            writer.write_table(table)
