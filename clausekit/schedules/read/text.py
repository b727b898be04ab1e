"""Delimited text, in whatever encoding and with whatever delimiter it was saved."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice, zip_longest
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from clausekit.schedules import limits
from clausekit.schedules.headers import LATEST_HEADER, HeaderRows, find_header
from clausekit.schedules.names import Names
from clausekit.schedules.sheet import (
    HEAD_ROWS,
    Dialect,
    Records,
    SourceSheet,
    block_rows,
    filled,
    flags,
    letters,
    unreadable,
)

CHUNK = 4_000_000  # characters read at a time
_DELIMITERS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DECLARED = re.compile(r'"?sep=([,;\t|])"?[,;\t|]*(?:\r\n|\r|\n)', re.IGNORECASE)
_MARKUP = re.compile(r"\s*(<[?!a-z]|MIME-Version:)", re.IGNORECASE)
_SAMPLE = 250_000  # characters in which the header is looked for


@dataclass(frozen=True)
class _TextFile:
    """How to read one file's rows."""

    path: Path
    encoding: str
    skipped: int  # the characters of a first line that declares the delimiter
    delimiter: str
    header: HeaderRows
    fields: int  # in a row that has not slipped
    fewest: int  # a member with fewer cells has lost one; 0 where rows may simply end early


def _encoding(path: Path) -> str:
    """Judge the encoding by its mark, or else by whether the whole file is good UTF-8."""
    with path.open("rb") as stream:
        data = stream.read(CHUNK)
        for mark, encoding in _MARKS:
            if data.startswith(mark):
                return encoding
        even, odd = data[:400:2].count(0), data[1:400:2].count(0)
        if max(even, odd) > len(data[:400]) / 4:
            return "utf-16-be" if even > odd else "utf-16-le"
        # The first letter that tells UTF-8 from Windows-1252 may be on the last line.
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while data:
                decoder.decode(data)
                data = stream.read(CHUNK)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8"


def _records(text: str, delimiter: str) -> Iterator[list[str]]:
    """Split text into records of any length."""
    # Python's own limit on a cell is shared by the whole process, so it is only ever raised.
    csv.field_size_limit(max(csv.field_size_limit(), len(text) + 1))
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)


def _whole_lines(stream: io.TextIOBase, size: int, path: Path) -> str:
    """Read about this many characters, up to the end of a line. A line that is too long is refused."""
    most = limits.LONGEST_LINE
    text = stream.read(size) + stream.readline(most + 1)
    start = 0
    while len(text) - start > most:
        end = max(text.rfind("\n", start, start + most + 1), text.rfind("\r", start, start + most + 1))
        if end < 0:
            raise limits.too_large(path, f"a line is longer than {most:,} characters", "Is this a schedule?")
        start = end + 1
    return text


def _head(start: str, delimiter: str, is_whole: bool) -> list[list[str]]:
    """Return the first records, less one that the sample may have cut short inside quotation marks."""
    head = list(islice(_records(start, delimiter), HEAD_ROWS + 1))
    is_cut = not is_whole and '"' in start and len(head) > 1
    return head[:-1] if is_cut else head


def open_text(path: Path, names: Names) -> SourceSheet:
    """Open a text file. Its delimiter is the one under which a row names the most inputs."""
    encoding = _encoding(path)
    with path.open(encoding=encoding, errors="replace", newline="") as stream:
        start, is_whole = _whole_lines(stream, _SAMPLE, path), not stream.read(1)
    declared = _DECLARED.match(start)
    skipped = declared.end() if declared else 0
    heads = {one: _head(start[skipped:], one, is_whole) for one in (declared[1] if declared else _DELIMITERS)}
    ranks = {
        one: max(((names.score(row), len(row)) for row in head[:LATEST_HEADER]), default=(0, 0))
        for one, head in heads.items()
    }
    delimiter = max(ranks, key=ranks.__getitem__)
    if not ranks[delimiter][0]:
        _refuse_other_formats(start, path)
    limits.refuse_columns(path, max((_filled_width(row) for row in heads[delimiter]), default=0))
    header = find_header(heads[delimiter], names, str(path))
    body = heads[delimiter][header.last_row :]
    fields, notes = max(map(len, header.lines), default=0), header.notes
    if _all_end_in_a_delimiter(body, fields):
        fields, notes = fields + 1, (*notes, "Each row ends in a delimiter that the header lacks; it is not read.")
    fewest = _fewest_cells(header, body, names)
    read = partial(_read, _TextFile(path, encoding, skipped, delimiter, header, fields, fewest))
    dialect = Dialect(delimiter, encoding != "utf-8")
    return SourceSheet(path, header.cells, header.row, body, read, "", dialect, notes, header.lines)


def _filled_width(row: Sequence[str]) -> int:
    return next((place + 1 for place in reversed(range(len(row))) if row[place].strip()), 0)


def _all_end_in_a_delimiter(body: list[list[str]], fields: int) -> bool:
    rows = [row for row in body if _filled_width(row) > 1]
    return len(rows) > 1 and all(len(row) == fields + 1 and not row[-1].strip() for row in rows)


def _fewest_cells(header: HeaderRows, body: list[list[str]], names: Names) -> int:
    """Return how many cells reach the last input, if the file writes out the blanks that end a row; else 0."""
    width = len(header.cells)
    if not any(len(row) >= width and width / 2 < _filled_width(row) < width for row in body):
        return 0
    return max((place + 1 for place, cell in enumerate(header.cells) if names.title(cell)), default=0)


def _refuse_other_formats(start: str, path: Path) -> None:
    if _MARKUP.match(start):
        hint = "Open it in a spreadsheet, and save it as .xlsx or .csv."
        raise unreadable(path, "this is a web page (HTML) or XML, whatever its name says", hint)
    if "\0" in start or start.startswith("%PDF"):
        raise unreadable(path, "this is not a CSV, XLSX or Parquet file")


def _read(file: _TextFile) -> Iterator[Records]:
    # A quotation mark opens a cell only at its start: elsewhere it is a sign for inches.
    whole = re.compile(rf'(?:[^"]++|(?<=[^{file.delimiter}\r\n])"|"(?:[^"]++|"")*+")*+')
    size, row, rest = max(file.path.stat().st_size, 1), 0, ""
    with file.path.open("rb") as raw, io.TextIOWrapper(raw, file.encoding, "replace", newline="") as stream:
        stream.read(file.skipped)
        while len(rest) <= limits.LONGEST_LINE and (fresh := _whole_lines(stream, CHUNK, file.path)):
            text, rest = _whole_records(rest + fresh, whole)
            even = _even_rows(file, text, row)
            for records, last in [even] if even else _ragged_rows(file, text, row):
                row = last
                body = records.only(records.numbers > file.header.last_row)
                swallowed = _swallowed(file, body) if '"' in text else {}
                yield replace(body, done=raw.tell() / size, faults=body.faults | swallowed).without_empty()
    if rest:
        message = "a quotation mark opens a cell and is never closed"
        raise unreadable(file.path, message, "Close or remove it. A ditto mark is not read.", row + 1)


def _whole_records(text: str, whole: re.Pattern[str]) -> tuple[str, str]:
    """Split the text before the record, if any, that it leaves open."""
    end = len(text)
    while '"' in text and (match := whole.match(text, 0, end)) and match.end() < end:
        end = max(text.rfind("\n", 0, match.end()), text.rfind("\r", 0, match.end())) + 1
    return text[:end], text[end:]


def _even_rows(file: _TextFile, text: str, before: int) -> tuple[Records, int] | None:
    """Read records quickly, if all have the header's length. Returns them, and the number of the last."""
    lines = max(text.count("\n"), text.count("\r"))
    if file.fields > limits.MOST_COLUMNS or lines * file.fields > 2 * len(text):  # Arrow would pad each empty line
        return None
    data, names, width = text.encode(), [str(place) for place in range(file.fields)], len(file.header.cells)
    try:
        table = pyarrow.csv.read_csv(
            pa.BufferReader(data),
            pyarrow.csv.ReadOptions(column_names=names, block_size=len(data) + 1, use_threads=False),
            pyarrow.csv.ParseOptions(delimiter=file.delimiter, newlines_in_values=True, ignore_empty_lines=False),
            # Every cell as text, so that 007 stays 007 and a word may come late in a column of numbers.
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    columns = [column.combine_chunks() for column in table.columns]
    if any(filled(column).any() for column in columns[width:]):
        return None
    return Records(np.arange(before + 1, before + len(table) + 1), columns[:width], 0), before + len(table)


def _ragged_rows(file: _TextFile, text: str, before: int) -> Iterator[tuple[Records, int]]:
    """Read records of unequal length, which Arrow can only refuse or drop, a block at a time."""
    width = len(file.header.cells)
    # One more record, which has no cells, marks the end, so that the number of the last row is known.
    numbered = enumerate(chain(_records(text, file.delimiter), [None]), before + 1)
    wanted = ((number, cells) for number, cells in numbered if cells is None or "".join(cells).strip())
    while block := dict(islice(wanted, block_rows(width))):
        rows = {number: cells for number, cells in block.items() if cells}
        last = max(block) - (len(block) - len(rows))
        faults = {number: fault for number, cells in rows.items() if (fault := _slip(file, number, cells))}
        texts = zip_longest(*(cells[:width] for cells in rows.values()), fillvalue="")
        columns = [pa.array(column, pa.string()) for column in texts]
        columns += [pa.repeat("", len(rows))] * (width - len(columns))
        short = frozenset(number for number, cells in rows.items() if len(cells) < width)
        yield Records(np.array(list(rows), np.int64), columns, 0, None, faults, short), last


def _slip(file: _TextFile, number: int, cells: list[str]) -> str:
    """Say why a row's cells may not stand under their own headers, or return ""."""
    width, advice = len(file.header.cells), "put quotation marks round a cell that holds the delimiter"
    if beyond := " ".join(cells[width:]).strip():
        return f"{letters(width)}{number}: '{beyond[:200]}' lies beyond the last header. Give it a header, or {advice}."
    if len(cells) > file.fields:
        count = f"the row has {len(cells)} cells and the header {file.fields}, so it may have slipped"
        return f"{letters(file.fields)}{number}: {count}. Remove the extra cell, or {advice}."
    if len(cells) < file.fewest and sum(map(bool, cells)) > file.fewest / 2:
        count = f"the row has {len(cells)} cells and the others {width}, so it may have slipped"
        return f"{letters(len(cells))}{number}: {count}. Give it a cell, even a blank one, for each header."
    for place, cell in enumerate(cells if len(cells) < width else ()):
        if cell.lstrip().startswith(file.delimiter):
            return f"{letters(place)}{number}: two quotation marks join several cells. A ditto mark is not read."
    return ""


def _swallowed(file: _TextFile, records: Records) -> dict[int, str]:
    """Find the cells in which two stray quotation marks, such as ditto marks, have taken in a whole row."""
    width, faults = len(records.cells), {}
    fewest = max(width - 1 - width // 6, 1)  # delimiters in a line that looks like a row
    for place, column in enumerate(records.cells):
        for index in np.flatnonzero(flags(pc.match_substring_regex(column, "[\r\n]"))):
            lines = file.delimiter.join(other[index].as_py() for other in records.cells).splitlines()
            if sum(line.count(file.delimiter) >= fewest for line in lines) > 1:
                number = int(records.numbers[index])
                faults[number] = (
                    f"{letters(place)}{number}: a quotation mark opens this cell, which takes in the next row. "
                    "Remove it. A ditto mark is not read."
                )
    return faults
