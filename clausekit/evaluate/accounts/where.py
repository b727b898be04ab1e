"""The cases of which something is true: a truth value for one case, or a mask for a block of rows."""

from collections.abc import Iterable
from typing import Any

# True, False, or a numpy array that holds some of each.
Where = Any


def plain(mask: Any) -> Where:
    """Return True or False for a mask that is the same in every row."""
    if isinstance(mask, bool):
        return mask
    return True if mask.all() else mask if mask.any() else False


def meet(first: Where, second: Where) -> Where:
    if first is True or second is False:
        return second
    return first if second is True or first is False else plain(first & second)


def join(first: Where, second: Where) -> Where:
    if first is False or second is True:
        return second
    return first if second is False or first is True else plain(first | second)


def but(first: Where, second: Where) -> Where:
    """Return where the first holds and the second does not."""
    return meet(first, second ^ True)


def anywhere(parts: Iterable[Where]) -> Where:
    """Join the parts, and take no more of them once every case is covered."""
    found = False
    for part in parts:
        if (found := join(found, part)) is True:
            break
    return found
