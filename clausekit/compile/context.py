"""Where a name is read: in a member, at the top of a case, in a list's item or inside a use."""

from dataclasses import dataclass, field
from typing import NamedTuple

from clausekit.errors import Position, Problem, RuleError
from clausekit.model.bodies import Use
from clausekit.model.expression import Node
from clausekit.model.plan import Step
from clausekit.model.sets import Definition, Input, Member, Rule, SetModel


@dataclass(eq=False)
class Draft:
    """A scope whose steps are still being gathered."""

    number: int
    member: Member
    steps: dict[str, Step] = field(default_factory=dict)
    checks: list[str] = field(default_factory=list)
    outputs: list[str] = field(default_factory=list)
    lists: list[str] = field(default_factory=list)
    factors: dict[str, "Factor"] = field(default_factory=dict)
    gates: dict[str, list["Gate"]] = field(default_factory=dict)


class Group(NamedTuple):
    """One rule of load combinations, in one use."""

    name: str
    prefix: str
    combinations: tuple[tuple[str, str, Node], ...]  # the name, title and condition of each


class Factor(NamedTuple):
    group: Group
    values: tuple[Node, ...]


class Gate(NamedTuple):
    step: str
    scope: int
    levels_up: int


@dataclass(eq=False)
class Context:
    model: SetModel
    member: Member
    draft: Draft
    prefix: str = ""
    parent: "Context | None" = None  # of a list's item
    source: "Context | None" = None  # the items that `named_after` follows
    user: "Context | None" = None  # the context that uses this one
    use: Rule | None = None
    path: str = ""  # within the use's `with`, of the list that this item belongs to: "parts."
    depth: int = 0
    steps: dict[str, str] = field(default_factory=dict)  # each name's step
    givens: dict[str, Node] = field(default_factory=dict)  # whether each name is given, read in this frame
    fixed: set[str] = field(default_factory=set)  # names that a `with` or a rule further out decides
    used: dict[str, "Context"] = field(default_factory=dict)
    items: dict[str, "Context"] = field(default_factory=dict)

    @property
    def terms(self) -> Use | None:
        return self.use.body if self.use and isinstance(self.use.body, Use) else None

    def definition(self, name: str) -> Input | Rule | None:
        return self.model.definition(self.member, name)

    def declared(self, name: str) -> Input | None:
        """Return the input of this name, even where a rule takes its place."""
        keys = (*(f"{owner}.{name}" for owner in self.member.lineage), name)
        return next((self.model.inputs[key] for key in keys if key in self.model.inputs), None)

    def known_names(self) -> set[str]:
        definitions = (*self.model.rules.values(), *self.model.inputs.values())
        return {one.name for one in definitions if one.member in ("", *self.member.lineage)}


class LinkError(Exception):
    """A fault in an expression, to be placed at the rule that holds it."""

    def __init__(self, code: str, message: str, word: str = "", hint: str = "") -> None:
        super().__init__(message)
        self.code, self.word, self.hint = code, word, hint
        self.near: frozenset[str] = frozenset()  # the names and numbers of the faulty part

    def note_part(self, node: Node) -> None:
        """Record the part of an expression that holds the fault, unless a smaller one is known."""
        named = (part for part in node.walk() if part.op in ("ref", "number", "text"))
        self.near = self.near or frozenset(
            part.text.split(".")[-1] if part.op == "ref" else part.text for part in named
        )

    def problem(self, owner: Definition | Member) -> Problem:
        label = owner.name if isinstance(owner, Member) else owner.key
        return Problem(self.code, f"{label}: {self}", _place(owner, self.word, self.near), self.hint)


def _place(owner: Definition | Member, word: str, near: frozenset[str]) -> Position:
    """Return the place of the faulty word, or else the shortest line with most of the words near the fault."""
    values = owner.lines if isinstance(owner, Rule) else ()
    for at in values if word else ():
        if found := at.find(word):
            return found
    lines = [line for at in values for line in at.lines()]

    def likeness(line: Position) -> tuple[int, int]:
        held = sum(bool(line.find(one)) for one in near)
        return held, -line.width if held else 0

    return max(lines, key=likeness, default=owner.at)


def too_large(what: str, at: Position) -> RuleError:
    return RuleError(Problem("limit-steps", what, at))
