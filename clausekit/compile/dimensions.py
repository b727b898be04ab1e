"""Checking that each step's expressions fit together and give what the step declares."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from clausekit.compile.context import Draft, LinkError
from clausekit.errors import Problem, nearest
from clausekit.loader.expression import constant
from clausekit.model.bodies import Cases, Check, Formula, Items, Lookup, Solve
from clausekit.model.domain import Domain
from clausekit.model.expression import NOTHING, Node
from clausekit.model.plan import Step
from clausekit.model.tables import Axis, Table
from clausekit.units.registry import dimensionality, exponents
from clausekit.units.spelling import noun


class Type(NamedTuple):
    kind: str  # number, words, truth, or any for what is undecided
    powers: Any = None  # pint's dimensionality; None for a bare zero, which fits any
    words: frozenset[str] | None = None  # None for free text
    literal: bool = False

    def __str__(self) -> str:
        if self.kind == "number":
            return "a number" if self.powers is None else noun(exponents(self.powers))
        return "a choice" if self.kind == "words" else "true or false"


TRUTH, ANY, TEXT = Type("truth"), Type("any"), Type("words")


def number(unit: str = "") -> Type:
    return Type("number", dimensionality(unit))


def type_of(domain: Domain) -> Type:
    if domain.numeric:
        return number(domain.unit.text)
    return TRUTH if domain.kind == "boolean" else Type("words", words=frozenset(domain.choices) or None)


def common(first: Type, second: Type, action: str) -> Type:
    if ANY in (first, second):
        return second if first == ANY else first
    mismatched = None not in (first.powers, second.powers) and first.powers != second.powers
    if first.kind != second.kind or mismatched:
        raise LinkError("rule-dimension", f"cannot {action} {first} and {second}")
    if first.kind == "words":
        return Type("words", words=first.words | second.words if first.words and second.words else None)
    return second if first.powers is None else first


def expect(found: Type, wanted: Type, what: str) -> None:
    try:
        common(found, wanted, "")
    except LinkError:
        raise LinkError("rule-dimension", f"{what} should be {wanted}, but is {found}") from None
    if found.kind == "words" and wanted.words:
        for word in sorted(found.words - wanted.words if found.words else ["free text"]):
            raise LinkError("rule-choice", f"{what} cannot be {word}", word, nearest(word, sorted(wanted.words)))


class Typer:
    def __init__(self, drafts: list[Draft], unknown: Type = ANY) -> None:
        self.drafts = drafts
        self.unknown = unknown

    def numeric(self, node: Node) -> Type:
        found = self.of(node)
        expect(found, Type("number"), "an operand")
        return found

    def powers(self, node: Node) -> Any:
        found = self.numeric(node).powers
        return dimensionality("") if found is None else found

    def condition(self, *nodes: Node) -> Type:
        for node in nodes:
            self.require(node, TRUTH, "a condition")
        return TRUTH

    def of(self, node: Node) -> Type:
        try:
            return self._type(node)
        except LinkError as error:
            error.note_part(node)
            raise

    def require(self, node: Node, wanted: Type, what: str) -> None:
        try:
            expect(self.of(node), wanted, what)
        except LinkError as error:
            error.note_part(node)
            raise

    def _type(self, node: Node) -> Type:
        args = node.args
        match node.op:
            case "number":
                return Type("number") if node.number == 0 and not node.unit else number(node.unit)
            case "text":
                return Type("words", words=frozenset([node.text]), literal=True)
            case "ref":
                for key in (part.args[1] for part in args[0].walk() if part.op == "item"):
                    expect(self.of(key), TEXT, "an item's name")
                return type_of(self.drafts[int(node.number)].steps[node.text].domain)
            case "add" | "subtract":
                return common(self.numeric(args[0]), self.numeric(args[1]), node.op)
            case "multiply":
                return Type("number", self.powers(args[0]) * self.powers(args[1]))
            case "divide":
                return Type("number", self.powers(args[0]) / self.powers(args[1]))
            case "power":
                return self.power(*args)
            case "negate" | "envelope":
                return self.numeric(args[0])
            case "compare" | "in":
                return self.comparison(node)
            case "and" | "or" | "not":
                return self.condition(*args)
            case "if":
                self.condition(args[0])
                return common(self.of(args[1]), self.of(args[2]), "choose between")
            case "call" if not args:
                return ANY
            case "alike":
                return self.condition(args[1])
            case "call":
                return self.call(node.text, args)
            case "each":
                return self.each(node)
            case "has":
                expect(self.of(args[1]), TEXT, "an item's name")
                return TRUTH
            case "truth" | "given":
                return TRUTH
            case "name_of":
                return TEXT
            case "index_of":
                return number()
            case "unknown":
                return self.unknown
            case "undecided" | "nothing" | "end_of" | "loop" | "name" | "field":
                return ANY
            case "here" | "up" | "source" | "variable" | "item":
                return ANY

    def power(self, base: Node, exponent: Node) -> Type:
        expect(self.of(exponent), number(), "an exponent")
        powers, fixed = self.powers(base), constant(exponent)
        if powers and fixed is None:
            raise LinkError("rule-dimension", "the exponent of a quantity must be a constant")
        return Type("number", powers**fixed if powers and fixed else dimensionality(""))

    def comparison(self, node: Node) -> Type:
        first = self.numeric(node.args[0]) if node.text[:1] in ("<", ">") else self.of(node.args[0])
        for other in map(self.of, node.args[1:]):
            common(first, other, "compare")
            for literal, value in ((first, other), (other, first)):
                if literal.literal and not value.literal:
                    expect(literal, value, "the choice")
        return TRUTH

    def call(self, function: str, args: tuple[Node, ...]) -> Type:
        found = self.numeric(args[0])
        if function in ("min", "max", "abs", "overlap", "distinct"):
            for arg in args[1:]:
                found = common(found, self.numeric(arg), "compare")
            return found
        if function == "sqrt":
            return Type("number", self.powers(args[0]) ** 0.5)
        expect(found, number(), f"the argument of {function}")
        return number()

    def each(self, node: Node) -> Type:
        value, default, *loops = node.args
        self.condition(*(loop.args[1] for loop in loops))
        if node.text in ("any", "all"):
            return self.condition(value)
        if node.text == "count":
            return number()
        return self.numeric(value) if default == NOTHING else common(self.numeric(value), self.of(default), "compare")


def _axis_type(axis: Axis) -> Type:
    if axis.unit is not None:
        return number(axis.unit.text)
    return TRUTH if isinstance(axis.points[0], bool) else TEXT


def _check_lookup(typer: Typer, lookup: Lookup, table: Table) -> Type:
    for axis, at in zip(table.axes, lookup.at, strict=True):
        found = typer.of(at)
        expect(found, _axis_type(axis), f"the axis {axis.name}")
        if found.words and found.words.isdisjoint(axis.points):
            raise LinkError("rule-choice", f"no choice of {axis.name} is a point of the table {table.name}")
    return type_of(table.domain)


def _check_step(drafts: list[Draft], draft: Draft, step: Step) -> None:
    declared = type_of(step.domain)
    typer, what = Typer(drafts, declared), step.definition.name if step.bound_by else "the value"
    if step.shared:
        expect(typer.of(step.shared.value), declared, "the value that is passed on")
    if step.name in draft.factors:
        for value in draft.factors[step.name].values:
            expect(typer.of(value), declared, "a factor")
    match step.body:
        case Formula(expression) if step.is_selection:
            typer.of(expression)
        case Formula(expression):
            expect(typer.of(expression), declared, what)
        case Cases(branches):
            for branch in branches:
                typer.condition(branch.when)
                typer.require(branch.then, declared, what)
        case Lookup() if step.table:
            expect(_check_lookup(typer, step.body, step.table), declared, "the table's cell")
        case Solve(left, right, low, high):
            common(typer.numeric(left), typer.numeric(right), "equate")
            for end in (low, high):
                expect(Typer(drafts).of(end), declared, "each end of the bracket")
                if any(node.op == "unknown" for node in end.walk()):
                    raise LinkError("rule-cycle", "the bracket cannot rest on the unknown")
        case Check(_, when, condition):
            typer.condition(when, condition)
        case Items(count=count, keep=keep, cuts=cuts, ends=ends):
            for name in ends:
                expect(typer.of(cuts), type_of(drafts[step.items].steps[name].domain), "each cut")
            expect(typer.of(count), number(), "the count")
            typer.condition(keep)
        case Lookup() | None:
            pass


def check_dimensions(drafts: list[Draft]) -> Iterator[Problem]:
    for draft in drafts:
        for step in draft.steps.values():
            try:
                _check_step(drafts, draft, step)
            except LinkError as error:
                yield error.problem(step.bound_by or step.definition)
