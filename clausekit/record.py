"""Frozen dataclasses that are quick to define.

`dataclass` compiles six methods for each class, which for the model's classes is a sixth of a short run. Here they are
written once, and go over the fields.
"""

from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from typing import Any, NoReturn, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


def _fill(self: Any, *values: Any, **named: Any) -> None:
    own, declared = self.__dict__, self.__dataclass_fields__
    own.update(zip(self.__match_args__, values, strict=False), **named)
    if len(own) != len(values) + len(named) or not named.keys() <= declared.keys():
        raise TypeError(f"{type(self).__name__} is given a field twice, or one that it does not have")
    for name in declared.keys() - own.keys():
        default, factory = declared[name].default, declared[name].default_factory
        if default is MISSING and factory is MISSING:
            raise TypeError(f"{type(self).__name__} needs {name}")
        own[name] = factory() if default is MISSING else default


def _refuse(self: Any, name: str, *_: object) -> NoReturn:
    raise FrozenInstanceError(f"cannot change {name}")


def _compared(self: Any) -> tuple[Any, ...]:
    return tuple([getattr(self, one.name) for one in fields(self) if one.compare])


def _equals(self: Any, other: object) -> bool:
    return self is other or (other.__class__ is self.__class__ and _compared(self) == _compared(other))


def _hash(self: Any) -> int:
    return hash(_compared(self))


def _shown(self: Any) -> str:
    values = ", ".join(f"{one.name}={getattr(self, one.name)!r}" for one in fields(self))
    return f"{type(self).__name__}({values})"


_METHODS = {
    "__init__": _fill,
    "__setattr__": _refuse,
    "__delattr__": _refuse,
    "__eq__": _equals,
    "__hash__": _hash,
    "__repr__": _shown,
}


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: Class) -> Class:
    """Make a class a frozen dataclass."""
    dataclass(init=False, eq=False, repr=False)(cls)
    for name, method in _METHODS.items():
        setattr(cls, name, method)
    return cls
