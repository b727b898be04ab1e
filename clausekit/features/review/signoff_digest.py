"""The digest that a sign-off is made against: a rule's or a table's substance and clause, and none of its wording.

Recorded sign-offs outlive releases, so what goes into a digest is spelt out here and rests on no printed form.
Its first three groups cover the provision. A fourth, where there is one, covers the roles of what it reads.
"""

import hashlib
import json
import math
from typing import Any

from clausekit.features.diff.aspects import stated_harmless
from clausekit.model.bodies import Body, Cases, Check, Combinations, Formula, Items, Lookup, Solve, Use, expressions
from clausekit.model.domain import Domain
from clausekit.model.errata import Erratum
from clausekit.model.expression import Node
from clausekit.model.sets import Input, Rule, SetModel
from clausekit.model.tables import Table


def _value(value: Any) -> Any:
    """Round a number to twelve figures, so that 0.23 m and 230 mm agree."""
    return f"{value:.12g}" if isinstance(value, float) else value


def _tree(node: Node) -> Any:
    if node.op in ("number", "truth"):
        return [node.op, _value(node.number)]
    return [node.op, "" if node.op == "undecided" else node.text, *map(_tree, node.args)]


def _domain(domain: Domain) -> Any:
    bounds = [_value(end) if math.isfinite(end) else None for end in (domain.low, domain.high)]
    return [domain.kind, [_value(float(power)) for power in domain.unit.dimension], sorted(domain.choices), bounds]


def _readings(errata: tuple[Erratum, ...]) -> Any:
    return sorted(erratum.used for erratum in errata if erratum.used)


def _table(table: Table) -> Any:
    axes = [[one.name, one.read, one.hold_below, one.hold_above, list(map(_value, one.points))] for one in table.axes]
    return [
        table.clause,
        table.label,
        _domain(table.domain),
        axes,
        list(map(_value, table.cells)),
        _readings(table.errata),
    ]


def _terms(body: Body, model: SetModel) -> Any:
    """Return all of a body's substance that is not in its expressions."""
    match body:
        case Cases(branches):
            return ["cases", [branch.clause for branch in branches]]
        case Lookup(table):
            return ["table", _table(model.tables[table])]
        case Check(kind, message=message):
            return [kind, " ".join(message.split()) if kind == "not_checked" else ""]
        case Use():
            used = model.uses[body.rules].heading.id if body.rules else ""
            lists = (body.without, body.share, body.omit_checks)
            return ["use", used, body.member, list(body.bindings), *map(sorted, lists)]
        case Combinations(combinations):
            return ["combinations", [[one.name, *one.factors] for one in combinations]]
        case Items():
            return ["list", body.member, body.at_least, body.optional, *body.ends]
        case Formula() | Solve():
            return []


def _inputs_read(rule: Rule, model: SetModel) -> list[Input]:
    """Return the inputs that a rule names. Nobody signs an input, so what it says belongs to the rules that read it."""
    nodes = (node for tree in expressions(rule.body) for node in tree.walk())
    names = {node.text for node in nodes if node.op in ("name", "field")}
    return [one for one in model.inputs.values() if one.name in names]


def _rule(rule: Rule, model: SetModel) -> Any:
    defaults = {one.key: _tree(one.default) for one in _inputs_read(rule, model) if one.default}
    body = [_terms(rule.body, model), *map(_tree, expressions(rule.body))]
    substance = [rule.clause, sorted(rule.also), _domain(rule.domain), body, defaults, _readings(rule.errata)]
    # Only where they are used, so that the digest of any other rule is the one that was recorded.
    if option := rule.option:
        substance.append(["option", None if option.needs is None else sorted(option.needs), sorted(option.instead_of)])
    if rule.allows_for:
        substance.append(["allows_for", sorted(rule.allows_for)])
    return substance


def _roles(rule: Rule, model: SetModel) -> dict[str, Any]:
    """Return what decides which of the values that a rule reads, or gives, must be accounted for."""
    found: dict[str, Any] = {}
    for one in _inputs_read(rule, model):
        harmless = sorted(stated_harmless(one, model))
        if one.role or harmless:
            found[f"input {one.key}"] = [one.role, harmless]
    if rule.role:
        found["role"] = rule.role
    for member in model.members.values():
        if member.sized_by_rule and any(model.definition(member, name) is rule for name in member.checks):
            found[f"member {member.name}"] = "sized_by_rule"
    return found


def _groups(substance: Any, count: int) -> list[str]:
    """Return a hash in groups of four, or a spreadsheet would take one such as 12345678e901 for a number."""
    hexadecimal = hashlib.sha256(json.dumps(substance, sort_keys=True).encode()).hexdigest()
    return [hexadecimal[4 * group : 4 * group + 4] for group in range(count)]


def digest(provision: Rule | Table, model: SetModel) -> str:
    """Return the digest of a provision as it is now."""
    if isinstance(provision, Table):
        return "-".join(_groups(_table(provision), 3))
    groups = _groups(_rule(provision, model), 3)
    if roles := _roles(provision, model):
        groups += _groups(roles, 1)
    return "-".join(groups)


def still_holds(recorded: str, now: str) -> bool:
    """Return whether a recorded digest is of the provision as it is now.

    One that was recorded before any role was stated has three groups. Stating a role only holds a case more strictly.
    """
    return now == recorded or now.startswith(f"{recorded}-")
