"""A value that could not be worked out."""

from typing import Any, NoReturn


class Blocked(Exception):
    """A step needed a decision from an unknown value. Its reasons are those of what it read."""


class Undecided(Exception):
    """A step has a reason of its own to give no value."""


class Unknown:
    """Passes through arithmetic, so that one run finds every missing input, and stops at any decision."""

    def _same(self, *_: object) -> Any:
        return self

    def _blocked(self, *_: object) -> NoReturn:
        raise Blocked

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _same
    __pow__ = __rpow__ = __neg__ = __abs__ = __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = _same
    __bool__ = __float__ = __iter__ = __contains__ = find = _blocked
    __hash__ = object.__hash__

    def __repr__(self) -> str:
        return "UNKNOWN"


UNKNOWN = Unknown()
