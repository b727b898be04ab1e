"""What there is to compare in a rule, table, input, member or erratum, and how much a change in each matters."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausekit.model.bodies import Body, Cases, Check, Combinations, Formula, Items, Lookup, Solve, Use
from clausekit.model.domain import Domain, Scalar
from clausekit.model.errata import Erratum
from clausekit.model.expression import NOTHING, TRUE, Node
from clausekit.model.sets import Heading, Input, Member, Rule
from clausekit.model.tables import Axis, Table
from clausekit.text.formula import as_source
from clausekit.text.numbers import with_unit

Subject = Rule | Input | Table | Member | Erratum | Heading


class Aspect(NamedTuple):
    name: str
    kind: str  # what a change in it is: changed, renumbered or reworded
    text: str
    meaning: object = None  # compared in place of the text, where two texts can mean the same
    at: tuple[str, ...] = ()  # for a cell, its points as printed
    place: object = None  # and the same, whatever their spelling or the order of the axes


def aspects(subject: Subject) -> Iterator[Aspect]:
    match subject:
        case Rule():
            return _of_rule(subject)
        case Input():
            return _of_input(subject)
        case Table():
            return _of_table(subject)
        case Member():
            return _of_member(subject)
        case Erratum():
            return _of_erratum(subject)
        case Heading():
            return iter([Aspect("edition", "changed", subject.id)])


def _wording(**texts: str) -> Iterator[Aspect]:
    return (Aspect(name, "reworded", text) for name, text in texts.items())


def _names(name: str, kind: str, names: Iterable[str]) -> Aspect:
    """One to a line, so that a reader is shown only those that came or went."""
    return Aspect(name, kind, "\n".join(sorted(names)))


def _rounded(value: Scalar | None) -> Scalar | None:
    return float(f"{value:.12g}") if isinstance(value, float) else value


def _value(value: Scalar | None, domain: Domain) -> str:
    if isinstance(value, float):
        return with_unit(f"{domain.unit.express(value):.12g}", domain.unit.shown)
    return "blank" if value is None else str(value)


def _of_domain(domain: Domain) -> Iterator[Aspect]:
    kind = f"{domain.kind} {domain.unit.shown}".strip()
    yield Aspect("type", "changed", kind, (domain.kind, domain.unit.dimension))
    yield Aspect("range", "changed", domain.range_text, (_rounded(domain.low), _rounded(domain.high)))
    yield _names("choices", "changed", [*domain.choices, *(f"{x} for {y}" for x, y in domain.aliases.items())])
    yield _names("meanings", "reworded", (f"{choice}: {says}" for choice, says in domain.choices.items() if says))


def _of_rule(rule: Rule) -> Iterator[Aspect]:
    body = rule.body
    branches = body.branches if isinstance(body, Cases) else ()
    yield Aspect("formula", "changed", "\n".join(_written(body)), _meaning(body))
    yield from _of_domain(rule.domain)
    yield Aspect("clause", "renumbered", rule.clause)
    further = dict.fromkeys([*rule.also, *(branch.clause for branch in branches if branch.clause)])
    yield Aspect("also", "renumbered", ", ".join(further))
    remarks = [getattr(body, "message", ""), getattr(body, "no_root", "")]
    remarks += [text for one in branches for text in (one.says, one.then.text if one.then.op == "undecided" else "")]
    remarks += [one.title for one in body.combinations] if isinstance(body, Combinations) else []
    yield from _wording(title=rule.title, symbol=rule.symbol, says=rule.says, evidence=rule.evidence, basis=rule.basis)
    yield from _wording(message="\n".join(filter(None, remarks)))


def _of_input(one: Input) -> Iterator[Aspect]:
    yield Aspect("default", "changed", as_source(one.default) if one.default else "", one.default)
    yield from _of_domain(one.domain)
    yield Aspect("items", "changed", "\n".join(_written(one.items)) if one.items else "")
    typical, usual = (", ".join(_value(x, one.domain) for x in values) for values in (one.typical, one.usual))
    yield from _wording(title=one.title, symbol=one.symbol, says=one.says, typical=typical, usual=usual)
    yield from _wording(safer=one.safer)


def _of_axis(axis: Axis) -> Iterator[Aspect]:
    ends = [f"end value {end}" for end, held in (("below", axis.hold_below), ("above", axis.hold_above)) if held]
    yield Aspect(f"reading of {axis.name}", "changed", ", ".join([axis.read, *ends]))
    points = with_unit(", ".join(axis.labels), axis.unit.shown if axis.unit else "")
    yield Aspect(f"points of {axis.name}", "changed", points, frozenset(map(_rounded, axis.points)))


def _of_table(table: Table) -> Iterator[Aspect]:
    yield from _of_domain(table.domain)
    for axis in table.axes:
        yield from _of_axis(axis)
    # A rule gives its coordinates in the order of the axes.
    yield Aspect("axes", "changed", ", ".join(axis.name for axis in table.axes))
    for number, cell in enumerate(table.cells):
        indices = zip(table.axes, table.indices(number), strict=True)
        place = frozenset((axis.name, _rounded(axis.points[index])) for axis, index in indices)
        yield Aspect("cell", "changed", _value(cell, table.domain), (_rounded(cell),), table.labels(number), place)
    yield Aspect("clause", "renumbered", table.clause)
    yield Aspect("label", "renumbered", table.label)
    yield from _wording(title=table.title, says=table.says, evidence=table.evidence, basis=table.basis)


def _of_member(member: Member) -> Iterator[Aspect]:
    yield _names("checks", "changed", member.checks)
    yield Aspect("extends", "changed", ", ".join(member.lineage[1:]))
    yield _names("inherits", "changed", member.inherits)
    yield _names("inputs", "reworded", member.inputs)
    yield _names("outputs", "reworded", member.outputs)
    yield from _wording(title=member.title, says=member.says)


def _of_erratum(erratum: Erratum) -> Iterator[Aspect]:
    yield Aspect("use", "changed", erratum.used)
    yield Aspect("clause", "renumbered", erratum.clause)
    cells = (f"{cell.printed} to {cell.corrected}" for cell in erratum.cells)
    yield from _wording(correction=", ".join(cells) or erratum.corrected, reason=erratum.reason)


def _when(condition: Node) -> str:
    return "" if condition == TRUE else f" when {as_source(condition)}"


def _written(body: Body) -> Iterator[str]:
    """A rule's body, with a line for each case, binding or combination."""
    match body:
        case Formula(expression):
            yield as_source(expression)
        case Cases(branches):
            yield from (f"when {as_source(branch.when)}: {as_source(branch.then)}" for branch in branches[:-1])
            yield f"otherwise: {as_source(branches[-1].then)}"
        case Lookup(table, at):
            yield f"table {table} at {', '.join(map(as_source, at))}"
        case Solve(left, right, low, high):
            yield f"solve {as_source(left)} == {as_source(right)} between {as_source(low)} and {as_source(high)}"
        case Check(kind, when, condition, message):
            yield f"{kind}{_when(when)}: {message if kind == 'not_checked' else as_source(condition)}"
        case Use():
            yield f"use {'/'.join(filter(None, (body.rules, body.member)))}{_when(body.when)}"
            yield from (f"with {name}: {as_source(value)}" for name, value in body.bindings.items())
            yield from _terms(body)
        case Combinations(combinations):
            for one in combinations:
                factors = ", ".join(f"{name} {as_source(value)}" for name, value in one.factors.items())
                yield f"{one.name}{_when(one.when)}: {factors}"
        case Items():
            yield f"list of {body.member}" + f", at least {body.at_least}" * bool(body.at_least)
            yield from ["optional"] * body.optional
            parts = {"count": body.count, "named_after": body.named_after, "cut_at": body.cuts, "keep": body.keep}
            yield from (f"{key}: {as_source(part)}" for key, part in parts.items() if part not in (NOTHING, TRUE))


def _terms(use: Use) -> list[str]:
    lists = {"without": use.without, "share": use.share, "omit_checks": use.omit_checks}
    return [f"{key}: {', '.join(sorted(names))}" for key, names in lists.items() if names]


def _labelled(kind: str, parts: tuple[Node, ...], label: str = "") -> Node:
    """Return a part of a body as a call, which matches only one of the same kind, label and parts."""
    return Node("call", parts, f"{kind}: {label}")


def _named(values: dict[str, Node]) -> tuple[Node, ...]:
    return tuple(_labelled("named", (values[name],), name) for name in sorted(values))


def _meaning(body: Body) -> Node:
    """A body as one tree, without its wording. Cases become the `if` that they stand for."""
    match body:
        case Formula(expression):
            return expression
        case Cases():
            return body.as_expression()
        case Lookup(table, at):
            return _labelled("table", at, table)
        case Solve(left, right, low, high):
            return _labelled("solve", (Node("subtract", (left, right)), low, high))
        case Check(kind, when, condition):
            return _labelled("check", (when, condition), kind)
        case Use():
            return _labelled("use", (body.when, *_named(body.bindings)), repr((body.rules, body.member, _terms(body))))
        case Combinations(combinations):
            parts = (_labelled("combination", (one.when, *_named(one.factors)), one.name) for one in combinations)
            return _labelled("combinations", tuple(parts))
        case Items():
            return _labelled(
                "list", (body.count, body.named_after, body.cuts, body.keep), " ".join((body.member, *body.ends))
            )
