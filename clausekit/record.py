"""Frozen dataclasses that are quick to define.

`dataclass` compiles six methods for each class, which for the model's classes is a sixth of a short run. Here the
three that only go over the fields are written once.
"""

from dataclasses import dataclass, field, fields
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


def _compared(self: Any) -> tuple[Any, ...]:
    return tuple([getattr(self, one.name) for one in fields(self) if one.compare])


def _equals(self: Any, other: object) -> bool:
    return self is other or (other.__class__ is self.__class__ and _compared(self) == _compared(other))


def _hash(self: Any) -> int:
    return hash(_compared(self))


def _shown(self: Any) -> str:
    values = ", ".join(f"{one.name}={getattr(self, one.name)!r}" for one in fields(self))
    return f"{type(self).__name__}({values})"


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: Class) -> Class:
    """Make a class a frozen dataclass."""
    for name, method in (("__eq__", _equals), ("__hash__", _hash), ("__repr__", _shown)):
        setattr(cls, name, method)
    dataclass(frozen=True, eq=False, repr=False)(cls)
    return cls
