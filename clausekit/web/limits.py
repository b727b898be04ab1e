"""The most that one request may ask. docs/serve.md lists these."""

from typing import Any

from clausekit.errors import InputError, Problem

BODY_BYTES = 2_000_000
SECONDS_TO_SEND = 60
ITEMS = 2_000
VALUES = 20_000
NESTING = 20
CLAIMS = 200
SETS_COMPARED = 4
NAMES_VARIED = 4
TRIALS = 50_000  # for a case with no lists; each item counts as another case
ROWS_SHOWN = 200


def count_items(case: dict[str, Any]) -> int:
    """Return the number of items in a case's lists. A case that is past a limit is refused."""
    items = values = 0
    level: list[Any] = [case]
    for _ in range(NESTING):
        items += sum(len(one) for one in level if isinstance(one, list))
        groups = (one.values() if isinstance(one, dict) else one for one in level if isinstance(one, dict | list))
        level = [inner for group in groups for inner in group]
        values += len(level)
    claims = case.get("claims")
    excesses = {
        f"{NESTING} levels of nesting": bool(level),
        f"{ITEMS:,} items in its lists": items > ITEMS,
        f"{VALUES:,} values": values > VALUES,
        f"{CLAIMS} claims": isinstance(claims, dict) and len(claims) > CLAIMS,
    }
    for limit, is_past in excesses.items():
        if is_past:
            raise InputError(Problem("limit-size", f"the case has more than {limit}", hint="Use the command for it."))
    return items


def refuse_long_search(trials: int, items: int) -> None:
    """Refuse a search of too many trials for a case with so many items."""
    most = TRIALS // (1 + items)
    if trials > most:
        hint = "Vary fewer names, give a few values for each, or use the command."
        raise InputError(Problem("limit-work", f"these make {trials:,} trials, and the limit is {most:,}", hint=hint))
