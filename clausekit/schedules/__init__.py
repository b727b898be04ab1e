"""Schedules of members as files: CSV, XLSX and Parquet."""

from importlib import import_module
from typing import Any

from clausekit.errors import missing_extra


def optional(module: str, extra: str, purpose: str) -> Any:
    """Import a module that comes with an extra."""
    try:
        return import_module(module)
    except ImportError:
        raise missing_extra(extra, purpose) from None


# Here, so that no module of this package can fail on its own import of Arrow.
optional("pyarrow", "schedules", "a schedule")
