"""Which input a column's header names, and in what unit."""

import re
from typing import Literal, NamedTuple

from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.accounts.account import word_of
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import givable

_WITH_UNIT = re.compile(r"([^\[\]]*)\[([^\[\]]*)\]|([^()]*)\(([^()]*)\)")


class Header(NamedTuple):
    text: str
    name: str
    unit: str
    kind: Literal["input", "unused", "unknown"]  # unused: only another member or set knows it
    hint: str = ""


def split_header(text: str) -> tuple[str, str]:
    """Return the name and the unit of `thickness [mm]` or `Thickness (mm)`."""
    match = _WITH_UNIT.fullmatch(text.strip())
    if not match:
        return text.strip(), ""
    name, unit = (part.strip() for part in match.groups() if part is not None)
    return name, "" if unit in ("-", "–") else unit


def _folded(name: str) -> str:
    return "_".join(name.casefold().replace("-", " ").replace("_", " ").split())


def match_header(program: Program, text: str) -> Header:
    """Find the input that a header names, whatever its letter case or manner of joining words."""
    label, unit = split_header(text)
    names, folded = givable(program), _folded(label)
    name = label if label in names else next((name for name in names if _folded(name) == folded), "")
    if not name and folded in program.steps and program.steps[folded].is_givable:
        name = folded  # for one load combination
    if name:
        return Header(text, name, unit, "input")
    hint = nearest(folded, names, 0)
    if folded not in program.steps and word_of(program.plan, folded):
        return Header(text, folded, unit, "unused", hint)
    return Header(text, label, unit, "unknown", hint)


def list_names(program: Program) -> list[str]:
    return [name for name, step in program.steps.items() if step.domain.kind == "list" and step.is_givable]


def refuse_lists(program: Program) -> None:
    if names := list_names(program):
        message = f"{program.scope.member.name} has a list, {names[0]}, which does not fit in a row"
        raise InputError(Problem("member-list", message, hint="Check each case by itself."))
