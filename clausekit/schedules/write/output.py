"""What a writer is given."""

from dataclasses import dataclass
from typing import Any

import pyarrow as pa

from clausekit.schedules.sheet import Dialect


@dataclass(frozen=True)
class OutputShape:
    """The columns of an output, known before its first row."""

    headers: list[str]
    first_result: int  # the verdict's column; those before it are the user's
    numeric: frozenset[int]  # the user's columns whose plain numbers were read as numbers
    dialect: Dialect
    decimal_comma: bool


@dataclass(frozen=True)
class OutputRows:
    """A run of an output's rows."""

    columns: list[pa.Array]
    stored: list[list[Any]] | None  # the user's columns as a workbook held them
