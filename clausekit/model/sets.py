"""A rule set as written, with its editions merged."""

from dataclasses import field
from functools import cached_property
from typing import Any, NamedTuple

from clausekit.errors import Position
from clausekit.model.bodies import Body, Combinations, Items
from clausekit.model.domain import Domain, Scalar
from clausekit.model.drawings import Shape
from clausekit.model.errata import Erratum
from clausekit.model.expression import Node
from clausekit.model.tables import Table
from clausekit.model.words import Word
from clausekit.record import record

MECHANICS = "mechanics"


def clause_number(citation: str) -> str:
    """Return a citation without its sub-item: 5.6.2.4 for 5.6.2.4(b)."""
    return citation.partition("(")[0].strip()


@record
class Example:
    """A worked case that a rule must reproduce."""

    given: dict[str, Any]
    expect: str
    source: str
    member: str
    tolerance: float
    combination: str
    item: str
    at: Position


@record
class Definition:
    """What inputs and rules have in common."""

    key: str  # `name`, or `member.name`
    title: str
    symbol: str
    says: str
    clause: str
    domain: Domain
    at: Position
    role: str = field(default="", kw_only=True)  # as stated: load, condition or description
    nationally_determined: bool = field(default=False, kw_only=True)

    @property
    def name(self) -> str:
        return self.key.rpartition(".")[2]

    @property
    def member(self) -> str:
        return self.key.rpartition(".")[0]


@record
class Input(Definition):
    """A value that a user can give."""

    default: Node | None = None
    typical: tuple[float, ...] = ()  # its two ends, in SI units
    usual: tuple[Scalar, ...] = ()
    safer: str = ""
    items: Items | None = None


class Option(NamedTuple):
    """A named group of inputs. Its rule is true where any of them is given."""

    inputs: tuple[str, ...]
    needs: tuple[str, ...] | None  # what must then be given; None for each input that has no default
    instead_of: tuple[str, ...]
    absent: str  # what is assumed where it is not taken


@record
class Rule(Definition):
    """A provision: a value, a check, a use, a list, an option or the load combinations."""

    body: Body
    also: tuple[str, ...] = ()
    evidence: str = "text"
    basis: str = ""
    examples: tuple[Example, ...] = field(default=(), compare=False)  # a plan leaves these out, and `lines` too
    errata: tuple[Erratum, ...] = ()
    lines: tuple[Position, ...] = field(default=(), compare=False)  # of its expressions, for errors
    option: Option | None = None
    allows_for: tuple[str, ...] = ()  # what a check's method covers, whatever its value


@record
class Member:
    """Something that can be checked, or a part of one."""

    name: str
    title: str
    says: str
    abstract: bool
    lineage: tuple[str, ...]  # itself, then what it extends, nearest first
    inputs: tuple[str, ...]  # these four include what it extends
    checks: tuple[str, ...]
    outputs: tuple[str, ...]
    inherits: tuple[str, ...]
    at: Position
    sized_by_rule: bool = False  # its limits stand in for a check of strength


@record
class Clause:
    """An entry of coverage.yaml."""

    number: str
    title: str
    status: str
    reason: str
    at: Position


@record
class Heading:
    """What a set says of itself."""

    id: str
    title: str
    short_title: str
    standard: str
    source: str
    notice: str
    reason: str = ""  # these two are an overlay's own, for a committee
    proposer: str = ""
    notes: tuple[str, ...] = ()  # on the retired checks that it names


@record
class SetModel:
    """A rule set, with the sets that it extends merged in."""

    heading: Heading
    inputs: dict[str, Input]
    rules: dict[str, Rule]
    tables: dict[str, Table]
    members: dict[str, Member]
    errata: dict[str, Erratum]
    coverage: dict[str, Clause]
    uses: dict[str, "SetModel"]
    swapped: bool = False  # chosen by the user in place of another edition
    droppable: frozenset[str] = frozenset()  # keys of inherited rules and tables that go unless a member reaches them
    unmapped: dict[str, str] = field(default_factory=dict)  # keys that cite the parent's numbers; "" if by name
    drawings: dict[str, tuple[Shape, ...]] = field(default_factory=dict)  # the views of each member
    words: dict[str, Word] = field(default_factory=dict)  # here and in the sets that it uses
    retired: frozenset[str] = frozenset()  # the names of checks that an earlier release had

    @property
    def has_own_coverage(self) -> bool:
        return any(clause.at.short_file.split("/")[-2] == self.heading.id for clause in self.coverage.values())

    @cached_property
    def names(self) -> frozenset[str]:
        """The names of every input and rule, here and in the sets that this one uses."""
        own = (definition.name for definition in (*self.inputs.values(), *self.rules.values()))
        return frozenset(own).union(*(used.names for used in self.uses.values()))

    @cached_property
    def combinations(self) -> tuple[Rule, ...]:
        return tuple(rule for rule in self.rules.values() if isinstance(rule.body, Combinations))

    def definition(self, member: Member, name: str) -> Input | Rule | None:
        """Return the input or rule that a name means in a member."""
        for key in (*(f"{owner}.{name}" for owner in member.lineage), name):
            if found := self.rules.get(key) or self.inputs.get(key):
                return found
        return None
