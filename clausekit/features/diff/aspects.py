"""What there is to compare in a rule, table, input, member or erratum, and how much a change in each matters."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausekit.model.bodies import Body, Cases, Check, Combinations, Formula, Items, Lookup, Solve, Use
from clausekit.model.domain import Domain, Scalar
from clausekit.model.errata import Erratum
from clausekit.model.expression import NOTHING, TRUE, Node
from clausekit.model.sets import Heading, Input, Member, Option, Rule, SetModel
from clausekit.model.tables import Axis, Table
from clausekit.model.words import ZERO, spelling
from clausekit.text.formula import as_source
from clausekit.text.numbers import with_unit

Subject = Rule | Input | Table | Member | Erratum | Heading


class Aspect(NamedTuple):
    """One thing that can differ between two forms of a subject, such as its formula or one cell."""

    name: str
    kind: str  # what a change in it is: changed, renumbered or reworded
    text: str
    meaning: object = None  # compared in place of the text, where two texts can mean the same
    at: tuple[str, ...] = ()  # for a cell, its points as printed
    place: object = None  # and the same, whatever their spelling or the order of the axes


def aspects(subject: Subject, model: SetModel) -> Iterator[Aspect]:
    """Return all that there is to compare in a subject of this set."""
    match subject:
        case Rule():
            return _of_rule(subject)
        case Input():
            return _of_input(subject, model)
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
    """Return names one to a line, so that a reader is shown only those that came or went."""
    return Aspect(name, kind, "\n".join(sorted(names)))


def _rounded(value: Scalar | None) -> Scalar | None:
    return float(f"{value:.12g}") if isinstance(value, float) else value


def value_text(value: Scalar | None, domain: Domain) -> str:
    """Return a cell or a size with its unit, to every figure that was written."""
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
    if rule.option:
        yield Aspect("formula", "changed", "\n".join(_option_lines(rule.option)))
    else:
        yield Aspect("formula", "changed", "\n".join(_written(body)), _meaning(body))
    yield Aspect("role", "changed", rule.role)
    yield _names("allows for", "changed", rule.allows_for)
    yield _national(rule)
    yield from _of_domain(rule.domain)
    yield Aspect("clause", "renumbered", rule.clause)
    further = dict.fromkeys([*rule.also, *(branch.clause for branch in branches if branch.clause)])
    yield Aspect("also", "renumbered", ", ".join(further))
    yield from _wording(title=rule.title, symbol=rule.symbol, says=rule.says, evidence=rule.evidence, basis=rule.basis)
    yield from _wording(
        message="\n".join(filter(None, _messages(body))), absent=rule.option.absent if rule.option else ""
    )


def _messages(body: Body) -> Iterator[str]:
    """Yield the wording inside a body."""
    if isinstance(body, Check):
        yield body.message
    elif isinstance(body, Solve):
        yield body.no_root
    elif isinstance(body, Combinations):
        yield from (one.title for one in body.combinations)
    elif isinstance(body, Cases):
        for branch in body.branches:
            yield branch.says
            yield branch.then.text if branch.then.op == "undecided" else ""


def _national(subject: Rule | Input | Table) -> Aspect:
    return Aspect("nationally determined", "reworded", "yes" if subject.nationally_determined else "no")


def _option_lines(option: Option) -> Iterator[str]:
    yield f"an option, taken by giving any of: {', '.join(sorted(option.inputs))}"
    if option.needs is not None:
        yield f"it then needs: {', '.join(sorted(option.needs)) or 'nothing more'}"
    if option.instead_of:
        yield f"instead of: {', '.join(sorted(option.instead_of))}"


def stated_harmless(one: Input, model: SetModel) -> list[str]:
    """Return the values that an input lists as harmless, without those that its role or default makes so anyway."""
    implied = {ZERO} if one.role == "load" else set()
    if one.default and one.default.op in ("text", "truth", "number"):
        implied.add(spelling(one.default.text if one.default.op == "text" else one.default.number))
    values = set(model.words[one.name].harmless) - implied
    if one.domain.choices:
        return [choice for choice in one.domain.choices if spelling(choice) in values]
    if one.domain.kind == "boolean":
        return ["false" if value == ZERO else "true" for value in sorted(values)]
    return sorted(values)


def _of_input(one: Input, model: SetModel) -> Iterator[Aspect]:
    yield Aspect("role", "changed", one.role)
    yield _names("harmless", "changed", stated_harmless(one, model))
    yield _national(one)
    yield Aspect("default", "changed", as_source(one.default) if one.default else "", one.default)
    yield from _of_domain(one.domain)
    yield Aspect("items", "changed", "\n".join(_written(one.items)) if one.items else "")
    typical, usual = (", ".join(value_text(x, one.domain) for x in values) for values in (one.typical, one.usual))
    yield from _wording(title=one.title, symbol=one.symbol, says=one.says, typical=typical, usual=usual)
    yield from _wording(safer=one.safer)


def _of_axis(axis: Axis) -> Iterator[Aspect]:
    ends = [f"end value {end}" for end, held in (("below", axis.hold_below), ("above", axis.hold_above)) if held]
    yield Aspect(f"reading of {axis.name}", "changed", ", ".join([axis.read, *ends]))
    points = with_unit(", ".join(axis.labels), axis.unit.shown if axis.unit else "")
    yield Aspect(f"points of {axis.name}", "changed", points, frozenset(map(_rounded, axis.points)))


def _of_table(table: Table) -> Iterator[Aspect]:
    yield from _of_domain(table.domain)
    yield _national(table)
    for axis in table.axes:
        yield from _of_axis(axis)
    # A rule gives its coordinates in the order of the axes.
    yield Aspect("axes", "changed", ", ".join(axis.name for axis in table.axes))
    for number, cell in enumerate(table.cells):
        indices = zip(table.axes, table.indices(number), strict=True)
        place = frozenset((axis.name, _rounded(axis.points[index])) for axis, index in indices)
        yield Aspect("cell", "changed", value_text(cell, table.domain), (_rounded(cell),), table.labels(number), place)
    yield Aspect("clause", "renumbered", table.clause)
    yield Aspect("label", "renumbered", table.label)
    yield from _wording(title=table.title, says=table.says, evidence=table.evidence, basis=table.basis)


def _of_member(member: Member) -> Iterator[Aspect]:
    yield _names("checks", "changed", member.checks)
    yield Aspect("extends", "changed", ", ".join(member.lineage[1:]))
    yield Aspect("sized by rule", "changed", "yes" if member.sized_by_rule else "no")
    yield _names("inherits", "changed", member.inherits)
    yield _names("inputs", "reworded", member.inputs)
    yield _names("outputs", "reworded", member.outputs)
    yield from _wording(title=member.title, says=member.says)


def _of_erratum(erratum: Erratum) -> Iterator[Aspect]:
    yield Aspect("use", "changed", erratum.used)
    yield Aspect("clause", "renumbered", erratum.clause)
    cells = (f"{cell.printed} to {cell.corrected}" for cell in erratum.cells)
    yield from _wording(correction=", ".join(cells) or erratum.corrected, reason=erratum.reason)
    yield from _wording(intended="yes" if erratum.intended else "no")


def _when(condition: Node) -> str:
    return "" if condition == TRUE else f" when {as_source(condition)}"


def _written(body: Body) -> Iterator[str]:
    """Yield a rule's body as text, with a line for each case, binding or combination."""
    match body:
        case Formula(expression) if (expression.op, expression.text) == ("each", "each"):
            yield f"select {_series(expression)}"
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
            yield from _list_lines(body)


def _series(node: Node) -> str:
    """Return `x for x in list` as a rule file has it, and any other expression as it is."""
    if (node.op, node.text) != ("each", "each"):
        return as_source(node)
    return " ".join(map(as_source, (node.args[0], *node.args[2:])))


def cuts_of(items: Items) -> tuple[Node, tuple[Node, ...]]:
    """Return the condition under which a list is cut, and the places where it is."""
    when, cuts = items.cuts.args[:2] if items.cuts.op == "if" else (TRUE, items.cuts)
    return when, cuts.args


def _list_lines(items: Items) -> Iterator[str]:
    yield f"list of {items.member}, at least {items.at_least}" if items.at_least else f"list of {items.member}"
    if items.optional:
        yield "optional"
    if items.ends:
        when, cuts = cuts_of(items)
        yield f"cut{_when(when)} at: {', '.join(map(_series, cuts))}"
        yield f"ends: {', '.join(items.ends)}"
    parts = {"count": items.count, "named_after": items.named_after, "keep": items.keep}
    yield from (f"{key}: {as_source(part)}" for key, part in parts.items() if part not in (NOTHING, TRUE))


def _terms(use: Use) -> list[str]:
    lists = {"without": use.without, "share": use.share, "omit_checks": use.omit_checks, "unprefixed": use.unprefixed}
    return [f"{key}: {', '.join(sorted(names))}" for key, names in lists.items() if names]


def _labelled(kind: str, parts: tuple[Node, ...], label: str = "") -> Node:
    """Return a part of a body as a call, which matches only one of the same kind, label and parts."""
    return Node("call", parts, f"{kind}: {label}")


def _named(values: dict[str, Node]) -> tuple[Node, ...]:
    return tuple(_labelled("named", (values[name],), name) for name in sorted(values))


def _meaning(body: Body) -> Node:
    """Return a body as one tree, without its wording. Cases become the `if` that they stand for."""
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
            label = " ".join((body.member, *body.ends))
            return _labelled("list", (body.count, body.named_after, body.cuts, body.keep), label)
