"""Inputs and rules, from their entries."""

import keyword
from collections.abc import Callable
from typing import Any, Literal

from clausekit.errors import nearest
from clausekit.loader import fields
from clausekit.loader.document import Map, Seq, Text, plain
from clausekit.loader.expression import RESERVED
from clausekit.loader.fields import expression, fault, text, texts
from clausekit.model import bodies
from clausekit.model.bodies import CHECK_KINDS, Body, Branch, CheckKind
from clausekit.model.domain import BOOLEAN, LIST, NO_VALUE, Domain
from clausekit.model.expression import CONVERSION, NOTHING, TRUE, Node, any_of
from clausekit.model.sets import Example, Input, Option, Rule
from clausekit.model.tables import Table
from clausekit.units.spelling import NO_UNIT, SpellingError, Unit, split_quantity

_VALUE_KEYS = ("unit", "choices", "type", "range", "role")
# For each kind of rule, the keys that it needs and those that it may have.
KINDS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "formula": ((), ("works_in", *_VALUE_KEYS)),
    "cases": (("otherwise",), ("first_match", "works_in", *_VALUE_KEYS)),
    "table": ((), ("at", *_VALUE_KEYS)),
    "solve": (("between", "no_root"), _VALUE_KEYS),
    "strength": ((), ("when", "message", "allows_for")),
    "limit": ((), ("when", "message", "allows_for")),
    "scope": (("message",), ("when", "allows_for")),
    "require": (("message",), ("when",)),
    "advice": (("message",), ("when",)),
    "not_checked": ((), ("when",)),
    "option": (("absent",), ("needs", "instead_of", "type", "role")),
    "use": ((), ("when", "with", "without", "share", "omit_checks", "unprefixed")),
    "combinations": ((), ()),
    "list_of": ((), ("count", "named_after", "cut_at", "ends", "when", "keep")),
    "select": ((), ()),
}
_DOMAINS = {"list_of": LIST, "select": LIST, "option": BOOLEAN}
KIND_KEYS = {key for needed, allowed in KINDS.values() for key in (*needed, *allowed)}


def _described(key: Text, entry: Map, domain: Domain) -> dict[str, Any]:
    name = key.rpartition(".")[2]
    if name in RESERVED or keyword.iskeyword(name):
        raise fault("rule-name", f"{name} is a reserved word", key.at)
    words = {field: text(entry, field) for field in ("title", "symbol", "says", "clause", "role")}
    national = fields.flag(entry, "nationally_determined")
    return {"key": str(key), "domain": domain, "at": key.at, "nationally_determined": national, **words}


def build_input(key: Text, entry: Map) -> Input:
    if "list_of" in entry:
        items = bodies.Items(str(entry["list_of"]), at_least=int(entry.get("at_least", 0)), optional="default" in entry)
        return Input(**_described(key, entry, LIST), items=items)
    domain = fields.domain(key, entry)
    if domain.numeric and "range" not in entry:
        raise fault("missing-key", f"{key} has no range", key.at, "Give the least and greatest possible values.")
    for value in entry.get("harmless", ()):
        if fields.scalar(value, domain) and domain.numeric:
            raise fault("rule-number", "of numbers, only 0 can be harmless", value.at)
    return Input(
        **_described(key, entry, domain),
        default=_default(entry["default"], domain) if "default" in entry else None,
        typical=fields.ends(entry["typical"], domain.unit) if "typical" in entry else (),
        usual=tuple(fields.scalar(value, domain) for value in entry.get("usual", ())),
        safer=text(entry, "safer"),
    )


def _default(source: Text | Seq, domain: Domain) -> Node:
    if isinstance(source, Seq):
        raise fault("schema", "only a list can default to []", source.at)
    try:
        number, unit_text = split_quantity(source)
    except SpellingError:
        return _answer(source, domain)
    if not domain.numeric or "[" in source or unit_text[:1] in ("*", "+", "-", "/"):
        return _answer(source, domain)
    value = fields.quantity(source, domain.unit)
    if not domain.bounds[0] <= value <= domain.bounds[1]:
        raise fault("rule-range", f"the default is outside the range, {domain.range_text}", source.at)
    return Node("number", (), f"{domain.unit.express(value) if unit_text else number:.12g}", value, domain.unit.text)


def _answer(source: Text | Map, domain: Domain) -> Node:
    if isinstance(source, Map):
        return Node("undecided", text=text(source, "undecided"))
    return Node("text", text=str(source)) if source in domain.choices else expression(source)


def _optional(entry: Map, key: str, absent: Node = TRUE) -> Node:
    return expression(entry[key]) if key in entry else absent


def kind_of(key: Text, entry: Map) -> str:
    kinds = [kind for kind in KINDS if kind in entry]
    if len(kinds) != 1:
        raise fault("rule-kind", f"{key} must be of exactly one kind", key.at, f"Give one of {', '.join(KINDS)}.")
    needed, allowed = KINDS[kinds[0]]
    for field in needed:
        if field not in entry:
            raise fault("missing-key", f"{key} has {kinds[0]} but no {field}", key.at)
    for field in entry:
        if field in KIND_KEYS and field not in (*needed, *allowed):
            raise fault("unknown-key", f"{field} does not go with {kinds[0]}", field.at)
    return kinds[0]


def build_rule(key: Text, entry: Map, tables: dict[str, Table]) -> Rule:
    kind = kind_of(key, entry)
    domain = fields.domain(key, entry) if "unit" in KINDS[kind][1] else _DOMAINS.get(kind, NO_VALUE)
    evidence, basis = fields.evidence(key, entry)
    body: Body
    if kind in CHECK_KINDS:
        body = _check(kind, entry)
    elif kind == "table":
        body = _lookup(entry, tables)
    else:
        body = _BUILDERS[kind](entry, domain)
    return Rule(
        **_described(key, entry, domain),
        body=body,
        also=texts(entry.get("also", ())),
        evidence=evidence,
        basis=basis,
        examples=tuple(map(_example, entry.get("examples", ()))),
        lines=tuple(source.at for field in (kind, *sorted(KIND_KEYS)) for source in _leaves(entry.get(field, Seq()))),
        option=_option(entry) if kind == "option" else None,
        allows_for=texts(entry.get("allows_for", ())),
    )


def _option(entry: Map) -> Option:
    needs = texts(entry["needs"]) if "needs" in entry else None
    return Option(texts(entry["option"]), needs, texts(entry.get("instead_of", ())), text(entry, "absent"))


def _any_given(entry: Map, domain: Domain) -> Body:
    return bodies.Formula(any_of(*(Node("given", (Node("name", text=str(name)),)) for name in entry["option"])))


def _result(source: Text | Map, entry: Map, domain: Domain) -> Node:
    """Read a formula. With `works_in`, it takes pure numbers in those units, and gives one in the rule's own."""
    answer = _answer(source, domain)
    if "works_in" not in entry or answer.op == "undecided":
        return answer
    units = {str(name): fields.unit(unit) for name, unit in entry["works_in"].items()}

    def converted(node: Node) -> Node:
        if node.op == "name" and node.text in units:
            return _conversion("divide", node, units[node.text])
        return node if node.op in ("given", "envelope") else node.map(converted)

    return _conversion("multiply", converted(answer), domain.unit)


def _conversion(op: Literal["multiply", "divide"], value: Node, unit: Unit) -> Node:
    return Node(op, (value, Node("number", (), "1", unit.size, unit.text)), CONVERSION) if unit.text else value


def _leaves(value: Any) -> list[Text]:
    if isinstance(value, Text):
        return [value]
    return [leaf for part in (value.values() if isinstance(value, Map) else value) for leaf in _leaves(part)]


def _example(entry: Map) -> Example:
    tolerance = fields.quantity(entry["tolerance"], NO_UNIT) if "tolerance" in entry else 0.002
    if not 0 <= tolerance < 1:
        raise fault("rule-number", "a tolerance is relative, from 0 to less than 1", entry["tolerance"].at)
    return Example(
        given=plain(entry["given"]),
        expect=text(entry, "expect"),
        source=text(entry, "from"),
        member=text(entry, "member"),
        tolerance=tolerance,
        combination=text(entry, "combination"),
        item=text(entry, "at"),
        at=entry["expect"].at,
    )


def _formula(entry: Map, domain: Domain) -> Body:
    return bodies.Formula(_result(entry["formula"], entry, domain))


def _cases(entry: Map, domain: Domain) -> Body:
    branches = [
        Branch(expression(case["when"]), _result(case["then"], entry, domain), text(case, "clause"), text(case, "says"))
        for case in entry["cases"]
    ]
    otherwise = Branch(TRUE, _result(entry["otherwise"], entry, domain))
    return bodies.Cases((*branches, otherwise), fields.flag(entry, "first_match"))


def _lookup(entry: Map, tables: dict[str, Table]) -> Body:
    name = entry["table"]
    if name not in tables:
        raise fault("table-unknown", f"no table is called {name}", name.at, nearest(name, tables))
    axes = [axis.name for axis in tables[name].axes]
    at = entry.get("at", {})
    for axis in at:
        if axis not in axes:
            raise fault("table-axis", f"{name} has no axis {axis}", axis.at, nearest(axis, axes))
    return bodies.Lookup(str(name), tuple(_optional(at, axis, Node("name", text=axis)) for axis in axes))


def _solve(entry: Map, domain: Domain) -> Body:
    equation = expression(entry["solve"])
    if (equation.op, equation.text) != ("compare", "==") or not domain.numeric:
        raise fault("expression", "solve takes an equation of numbers: left == right", entry["solve"].at)
    low, high = map(expression, entry["between"])
    return bodies.Solve(equation.args[0], equation.args[1], low, high, text(entry, "no_root"))


def _check(kind: CheckKind, entry: Map) -> Body:
    if kind == "not_checked":
        return bodies.Check(kind, _optional(entry, "when"), TRUE, text(entry, kind))
    check = bodies.Check(kind, _optional(entry, "when"), expression(entry[kind]), text(entry, "message"))
    if kind == "strength" and check.sides is None:
        raise fault("expression", "a strength check reads demand <= capacity", entry[kind].at)
    return check


def _use(entry: Map, domain: Domain) -> Body:
    rules, _, member = entry["use"].rpartition("/")
    omitted = entry.get("omit_checks", ())
    return bodies.Use(
        member=str(member),
        rules=rules,
        when=_optional(entry, "when"),
        bindings={str(name): expression(value) for name, value in entry.get("with", {}).items()},
        without=texts(entry.get("without", ())),
        share=texts(entry.get("share", ())),
        omit_checks=("all",) if omitted == "all" else texts(omitted),
        unprefixed=texts(entry.get("unprefixed", ())),
    )


def _combinations(entry: Map, domain: Domain) -> Body:
    listed = entry["combinations"]
    first = next(iter(listed.values()))
    if "when" in first:
        raise fault("rule-combination", "the first combination must always apply", first.key_at("when"))
    found = []
    for name, one in listed.items():
        if one["factors"].keys() != first["factors"].keys():
            hint = f"Give {', '.join(first['factors'])}."
            raise fault("rule-combination", f"{name} must have the same factors as the first", name.at, hint)
        factors = {str(factor): expression(value) for factor, value in one["factors"].items()}
        found.append(bodies.Combination(str(name), text(one, "title"), _optional(one, "when"), factors))
    return bodies.Combinations(tuple(found))


def _items(entry: Map, domain: Domain) -> Body:
    if sum(key in entry for key in ("count", "named_after", "cut_at")) != 1:
        raise fault("missing-key", "a list needs either count or named_after, or else cut_at", entry["list_of"].at)
    if "cut_at" in entry:
        return _intervals(entry)
    for key in ("ends", "when"):
        if key in entry:
            raise fault("unknown-key", f"{key} goes only with cut_at", entry.key_at(key))
    count, named_after = (_optional(entry, key, NOTHING) for key in ("count", "named_after"))
    return bodies.Items(str(entry["list_of"]), count, named_after, _optional(entry, "keep"))


def _intervals(entry: Map) -> Body:
    if "ends" not in entry:
        raise fault("missing-key", "cut_at needs ends, the two inputs that each item takes", entry["list_of"].at)
    cuts = Node("call", tuple(expression(cut, series=True) for cut in entry["cut_at"]), "distinct")
    if "when" in entry:
        cuts = Node("if", (expression(entry["when"]), cuts, Node("call", (), "distinct")))
    return bodies.Items(str(entry["list_of"]), keep=_optional(entry, "keep"), cuts=cuts, ends=texts(entry["ends"]))


def _selection(entry: Map, domain: Domain) -> Body:
    chosen = expression(entry["select"], series=True)
    is_series = (chosen.op, chosen.text) == ("each", "each")
    if not is_series or chosen.args[0] not in [Node("name", text=loop.text) for loop in chosen.args[2:]]:
        raise fault("expression", "select reads: item for item in list if condition", entry["select"].at)
    return bodies.Formula(chosen)


_BUILDERS: dict[str, Callable[[Map, Domain], Body]] = {
    "formula": _formula,
    "cases": _cases,
    "solve": _solve,
    "option": _any_given,
    "use": _use,
    "combinations": _combinations,
    "list_of": _items,
    "select": _selection,
}
