"""The digest that a sign-off is made against: a rule's or a table's substance and clause, and none of its wording.

Recorded sign-offs outlive releases, so what goes into a digest is spelt out here and rests on no printed form.
"""

import hashlib
import json
import math
from typing import Any

from clausekit.model.bodies import Body, Cases, Check, Combinations, Formula, Items, Lookup, Solve, Use, expressions
from clausekit.model.domain import Domain
from clausekit.model.errata import Erratum
from clausekit.model.expression import Node
from clausekit.model.sets import Rule, SetModel
from clausekit.model.tables import Table

DIGEST_LENGTH = 12


def _value(value: Any) -> Any:
    """Twelve figures drop the noise of converting units, so that 0.23 m and 230 mm agree."""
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
    """All of a body's substance that is not in its expressions."""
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


def _rule(rule: Rule, model: SetModel) -> Any:
    trees = expressions(rule.body)
    read = {node.text for tree in trees for node in tree.walk() if node.op in ("name", "field")}
    # Nobody signs an input, so what it is assumed to be belongs to the rules that read it.
    defaults = {key: _tree(one.default) for key, one in model.inputs.items() if one.default and one.name in read}
    body = [_terms(rule.body, model), *map(_tree, trees)]
    return [rule.clause, sorted(rule.also), _domain(rule.domain), body, defaults, _readings(rule.errata)]


def digest(provision: Rule | Table, model: SetModel) -> str:
    substance = _table(provision) if isinstance(provision, Table) else _rule(provision, model)
    hexadecimal = hashlib.sha256(json.dumps(substance, sort_keys=True).encode()).hexdigest()[:DIGEST_LENGTH]
    # In groups, or a spreadsheet would take a digest such as 12345678e901 for a number.
    return "-".join(hexadecimal[start : start + 4] for start in range(0, DIGEST_LENGTH, 4))
