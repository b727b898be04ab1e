"""The kinds of rule. Each can list and rewrite its own expressions."""

from collections.abc import Callable
from dataclasses import replace
from typing import Literal, NamedTuple

from clausekit.model.expression import NOTHING, TRUE, Node
from clausekit.record import record

Change = Callable[[Node], Node]
CheckKind = Literal["strength", "limit", "scope", "require", "advice", "not_checked"]
CHECK_KINDS: tuple[CheckKind, ...] = ("strength", "limit", "scope", "require", "advice", "not_checked")
DECIDING: tuple[CheckKind, ...] = ("strength", "limit", "scope")  # the kinds that bear on the verdict


@record
class Formula:
    """A value given by one expression."""

    expression: Node

    def map(self, change: Change) -> "Formula":
        return Formula(change(self.expression))


class Branch(NamedTuple):
    when: Node  # TRUE for `otherwise`, which is always last
    then: Node
    clause: str = ""
    says: str = ""


@record
class Cases:
    """A value given by the first branch whose condition holds."""

    branches: tuple[Branch, ...]
    first_match: bool = False

    def map(self, change: Change) -> "Cases":
        branches = (branch._replace(when=change(branch.when), then=change(branch.then)) for branch in self.branches)
        return Cases(tuple(branches), self.first_match)

    def as_expression(self) -> Node:
        """Return the nested `if` that the cases stand for."""
        tree = self.branches[-1].then
        for branch in reversed(self.branches[:-1]):
            tree = Node("if", (branch.when, branch.then, tree))
        return tree


@record
class Lookup:
    """A value read from a table."""

    table: str
    at: tuple[Node, ...]  # one for each axis

    def map(self, change: Change) -> "Lookup":
        return Lookup(self.table, tuple(map(change, self.at)))


@record
class Solve:
    """A value that makes two sides equal."""

    left: Node
    right: Node
    low: Node
    high: Node
    no_root: str

    def map(self, change: Change) -> "Solve":
        return Solve(change(self.left), change(self.right), change(self.low), change(self.high), self.no_root)


@record
class Check:
    """A condition that bears on the verdict, or on what is said beside it."""

    kind: CheckKind
    when: Node
    condition: Node
    message: str = ""

    def map(self, change: Change) -> "Check":
        return Check(self.kind, change(self.when), change(self.condition), self.message)

    @property
    def sides(self) -> tuple[Node, Node] | None:
        """Demand and capacity, where the condition is a single inequality."""
        if self.condition.op != "compare" or self.condition.text in ("==", "!="):
            return None
        left, right = self.condition.args
        return (left, right) if self.condition.text.startswith("<") else (right, left)


@record
class Use:
    """Another member, worked as a part of this one."""

    member: str
    rules: str  # a key of the set's `uses`, or "" for the same set
    when: Node
    bindings: dict[str, Node]
    without: tuple[str, ...] = ()
    share: tuple[str, ...] = ()
    omit_checks: tuple[str, ...] = ()
    unprefixed: tuple[str, ...] = ()  # values that are named as if they were the using member's own

    def map(self, change: Change) -> "Use":
        bindings = {name: change(value) for name, value in self.bindings.items()}
        return replace(self, when=change(self.when), bindings=bindings)


class Combination(NamedTuple):
    name: str
    title: str
    when: Node
    factors: dict[str, Node]


@record
class Combinations:
    """The load combinations of a member."""

    combinations: tuple[Combination, ...]

    def map(self, change: Change) -> "Combinations":
        return Combinations(
            tuple(
                one._replace(when=change(one.when), factors={name: change(x) for name, x in one.factors.items()})
                for one in self.combinations
            )
        )


@record
class Items:
    """A list: supplied by the user, or made by `count`, `named_after` or `cut_at`."""

    member: str
    count: Node = NOTHING
    named_after: Node = NOTHING
    keep: Node = TRUE
    at_least: int = 0
    optional: bool = False
    cuts: Node = NOTHING  # gives the distinct values between which the items lie
    ends: tuple[str, ...] = ()  # the two inputs of an item that take those values

    def map(self, change: Change) -> "Items":
        changed = replace(self, count=change(self.count), named_after=change(self.named_after), keep=change(self.keep))
        return changed if self.cuts == NOTHING else replace(changed, cuts=change(self.cuts))


Body = Formula | Cases | Lookup | Solve | Check | Use | Combinations | Items


def expressions(body: Body | None) -> list[Node]:
    """Return a body's expressions, in reading order."""
    found: list[Node] = []

    def note(node: Node) -> Node:
        found.append(node)
        return node

    if body is not None:
        body.map(note)
    return found
