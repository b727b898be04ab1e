"""What a user says about a schedule, beside the file itself."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Request:
    """The options that say how to read a schedule, and what holds for all its rows."""

    settings: Mapping[str, str] = field(default_factory=dict)  # one value for a whole column
    sheet: str | None = None
    decimal: str | None = None  # point or comma; by default, judged from the file
    ignored: tuple[str, ...] = ()  # headers of columns to carry along unread
    accept: Mapping[str, str] = field(default_factory=dict)  # what the engineer takes on themselves, with any reason
