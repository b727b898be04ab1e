"""Parquet files, whose columns keep their types."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from clausekit.schedules import limits
from clausekit.schedules.sheet import HEAD_ROWS, Records, SourceSheet, as_text, block_rows, unreadable

_BLOCK_TEXT = 64_000_000  # the most text that one block can expand to


@contextmanager
def _opened(path: Path, coded: list[str] | None = None) -> Iterator[pq.ParquetFile]:
    """Open a file, leaving the dictionaries of the `coded` columns unexpanded. Damage becomes an InputError."""
    try:
        with pa.OSFile(str(path)) as stream:
            # Read through a small buffer, since one row group may hold the whole file.
            yield pq.ParquetFile(stream, buffer_size=1 << 20, pre_buffer=False, read_dictionary=coded)
    except (pa.ArrowException, OSError, ValueError) as error:
        raise unreadable(path, f"this cannot be read as Parquet: {str(error)[:200]}") from None


def open_parquet(path: Path) -> SourceSheet:
    """Open a Parquet file, whose header is its schema."""
    with _opened(path) as file:
        headers, rows = file.schema_arrow.names, file.metadata.num_rows
        limits.refuse_columns(path, file.metadata.num_columns)
        stored = _stored_size(file.metadata)
        limits.refuse_text(path, stored, rows)
        widest = stored // max(rows, 1) + _longest_entries(path, file.metadata)
        step = max(min(block_rows(len(headers)), _BLOCK_TEXT // max(widest, 1)), 1)
        start = next(file.iter_batches(min(step, HEAD_ROWS)), None)
        texts = [_sample(column) for column in (start.columns if start else ())]
    return SourceSheet(path, headers, 0, [list(row) for row in zip(*texts, strict=True)], partial(_read, path, step))


def _sample(column: pa.Array) -> list[str]:
    """Return a column's text. A stored number shows as 0, since it says nothing of the decimal mark."""
    if pa.types.is_floating(column.type) or pa.types.is_decimal(column.type):
        return ["0"] * len(column)
    return list(as_text(column).fill_null("").to_pylist())


def _stored_size(metadata: pq.FileMetaData) -> int:
    """Return the bytes that the file unpacks to, before any dictionary is expanded."""
    size = 0
    widths = [max(metadata.schema.column(place).length, 4) for place in range(metadata.num_columns)]
    for number in range(metadata.num_row_groups):
        group = metadata.row_group(number)
        for place, width in enumerate(widths):
            chunk = group.column(place)
            size += max(chunk.total_uncompressed_size, chunk.num_values * width)
    return size


def _leaves(column: pa.Array) -> Iterator[pa.DictionaryArray]:
    """Yield the coded text in a column, at any depth of lists and structures."""
    if pa.types.is_dictionary(column.type):
        yield column
    elif pa.types.is_struct(column.type):
        yield from (leaf for child in column.flatten() for leaf in _leaves(child))
    elif pa.types.is_nested(column.type):
        yield from _leaves(column.values)


def _longest_entries(path: Path, metadata: pq.FileMetaData) -> int:
    """Return the most text that one row can hold, and refuse a file whose dictionaries expand too far."""
    columns = (metadata.schema.column(place) for place in range(metadata.num_columns))
    coded = [column.path for column in columns if column.physical_type == "BYTE_ARRAY"]
    longest = characters = rows = 0
    with _opened(path, coded) as file:
        for group in range(metadata.num_row_groups if coded else 0):
            for batch in file.iter_batches(block_rows(len(coded)), [group], coded, use_threads=False):
                leaves = [leaf for column in batch.columns for leaf in _leaves(column)]
                lengths = [pc.binary_length(leaf.dictionary).take(leaf.indices) for leaf in leaves]
                characters, rows = characters + sum(pc.sum(one).as_py() or 0 for one in lengths), rows + len(batch)
                limits.refuse_text(path, characters, rows)
                longest = max(longest, sum(pc.max(one).as_py() or 0 for one in lengths))
    return longest


def _read(path: Path, step: int) -> Iterator[Records]:
    with _opened(path) as file:
        row, total = 0, file.metadata.num_rows
        if not total:
            yield Records(np.arange(0), [pa.array([], field.type) for field in file.schema_arrow], 1.0)
        for batch in file.iter_batches(step, use_threads=False):
            batch.validate(full=True)  # text that is not UTF-8 would spoil the output
            numbers = np.arange(row + 1, row + len(batch) + 1)
            row += len(batch)
            yield Records(numbers, batch.columns, row / max(total, 1))
