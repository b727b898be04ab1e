"""How much of a calculation is shown."""

from typing import Literal

from clausekit.errors import InputError, Problem

Detail = Literal["brief", "full"]
DETAILS: tuple[Detail, ...] = ("brief", "full")


def is_brief(detail: str) -> bool:
    if detail not in DETAILS:
        raise InputError(Problem("input-choice", f"detail cannot be {detail!r}", hint="Choose brief or full."))
    return detail == "brief"
