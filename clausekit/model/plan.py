"""A member compiled to steps. A plan is data alone, so it can be cached and sent to other machines."""

from dataclasses import field
from typing import NamedTuple

from clausekit.model.bodies import Cases, Check, Combinations, Formula, Items, Lookup, Solve, expressions
from clausekit.model.domain import Domain
from clausekit.model.drawings import Shape
from clausekit.model.expression import TRUE, Node
from clausekit.model.sets import MECHANICS, Heading, Input, Member, Rule
from clausekit.model.tables import Table
from clausekit.model.words import Word
from clausekit.record import record
from clausekit.units.spelling import NO_UNIT, Sizes, Unit

# The check that stands in the way of a pass while something that the user gave is not allowed for.
EVERYTHING_GIVEN = "everything_given"

StepKey = tuple[int, str]  # a scope, and a step of it
StepBody = Formula | Cases | Lookup | Solve | Check | Items


class Shared(NamedTuple):
    """A value taken from the using member or the parent item, when the condition holds."""

    when: Node
    value: Node


class Link(NamedTuple):
    """A step that may read another."""

    scope: int
    name: str
    is_local: bool  # it reads within its own item
    is_sure: bool  # it reads it whichever way its decisions go


class Wanted(NamedTuple):
    """What an option asks for once it is taken."""

    inputs: tuple[str, ...]  # the steps of its group
    needs: tuple[tuple[str, Node], ...]  # each step that must be given, and the condition that it is


class Caution(NamedTuple):
    """A doubt about how a rule is written. It does not stop the set from loading, but every result carries it."""

    code: str
    message: str
    clause: str
    rules: str


class Step(NamedTuple):
    name: str  # with the prefix of any use and the suffix of any combination: `leaf.stress@wind`
    definition: Input | Rule
    rules: str  # the set that it comes from
    domain: Domain  # of a value that the user gives, and of a bound one
    body: StepBody | None  # as written, with names linked; for an input, its default, if it has one
    code: StepBody | None = None  # the same as it is run, after sympy
    shared: Shared | None = None
    bound_by: Rule | None = None  # the use that supplies its value; the body is then the binding
    gate: Node = TRUE  # a check or list counts only where this holds
    table: Table | None = None
    items: int = 0  # for a list, the scope of its items
    combination: str = ""  # the title of its load combination
    declared: Input | None = None  # the input of its name, even where a rule can work it out
    unit: Unit = NO_UNIT  # in which a check shows its demand and capacity
    is_gate: bool = False  # says whether a use or a combination applies; to give it would switch checks off
    option: Wanted | None = None
    allows_for: tuple[str, ...] = ()  # the steps that a check covers without reading them

    @property
    def is_givable(self) -> bool:
        return self.domain.kind != "none" and not self.is_gate and not self.is_selection

    @property
    def is_selection(self) -> bool:
        """Whether the step picks out items of other lists."""
        return self.domain.kind == "list" and isinstance(self.body, Formula)

    @property
    def has_errata(self) -> bool:
        return bool(getattr(self.definition, "errata", ()) or (self.table and self.table.errata))

    @property
    def trees(self) -> list[Node]:
        """Every expression that the step may read, as written."""
        return [*expressions(self.body), self.gate, *(self.shared or ())]

    @property
    def bare_name(self) -> str:
        return self.name.partition("@")[0]

    @property
    def is_factor(self) -> bool:
        definition = self.definition
        return isinstance(definition, Rule) and isinstance(definition.body, Combinations) and not self.is_gate

    @property
    def is_input(self) -> bool:
        return isinstance(self.definition, Input) and self.bound_by is None

    @property
    def has_default(self) -> bool:
        return self.is_input and isinstance(self.body, Formula)

    @property
    def is_ranged(self) -> bool:
        """Whether a use binds the step to a value that must lie in the range of the used member's input."""
        return self.shared is None and self.bound_by is not None and bool(self.domain.range_text or self.declared)

    @property
    def clause(self) -> str:
        return (self.bound_by or self.definition).clause or ("" if self.is_input else MECHANICS)


@record
class Scope:
    """The steps of the member itself, or of each item of one of its lists."""

    member: Member
    steps: dict[str, Step]  # each after all that it reads
    variants: dict[str, tuple[str, ...]]  # for each bare name, its step in every combination
    checks: tuple[str, ...]  # bare names, as are the next two
    outputs: tuple[str, ...]
    lists: tuple[str, ...]


@record
class Plan:
    """All that is needed to run one member."""

    rules: str  # as asked for, with any swapped editions
    digest: str
    reading: str | None
    headings: dict[str, Heading]  # the set itself, then those that it uses
    scopes: tuple[Scope, ...]  # the member's own is first
    words: dict[str, Word]  # for every name that these sets know
    sizes: Sizes
    drawings: dict[int, tuple[Shape, ...]] = field(default_factory=dict)  # linked views, by scope
    cautions: tuple[Caution, ...] = ()
    readers: dict[StepKey, tuple[Link, ...]] = field(default_factory=dict)  # the steps in which each can count
    heirs: dict[StepKey, tuple[StepKey, ...]] = field(default_factory=dict)  # the rules that an input is passed on to

    @property
    def names(self) -> frozenset[str]:
        return frozenset(self.words)

    @property
    def member(self) -> Member:
        return self.scopes[0].member

    @property
    def heading(self) -> Heading:
        return next(iter(self.headings.values()))
