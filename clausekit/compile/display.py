"""Units for showing the quantities that no rule declares: the sides of a check, and sums over lists."""

from functools import partial

from clausekit.compile.context import Draft
from clausekit.compile.dimensions import Typer, type_of
from clausekit.model.bodies import Check, expressions
from clausekit.model.expression import Node
from clausekit.units.registry import exponents, sizes
from clausekit.units.spelling import NO_UNIT, Unit, read_unit, shown_unit


def _mentioned(typer: Typer, node: Node) -> Unit:
    if node.op == "ref":
        return typer.drafts[int(node.number)].steps[node.text].domain.unit
    return read_unit(node.unit, sizes()) if node.op == "number" else NO_UNIT


def display_unit(typer: Typer, *trees: Node) -> Unit:
    """Return the first unit of the right dimension that the expressions mention, or else one in kN, m and s."""
    powers = next((found.powers for found in map(typer.of, trees) if found.powers), None)
    if powers is None:
        return next((unit for unit in (_mentioned(typer, tree) for tree in trees) if unit.text), NO_UNIT)
    length, mass, time = dimension = exponents(powers)
    for node in (*trees, *(node for tree in trees for node in tree.walk())):
        if (unit := _mentioned(typer, node)).dimension == dimension:
            return unit
    parts = (("kN", mass), ("m", length - mass), ("s", time + 2 * mass))
    text = "*".join(atom if power == 1 else f"{atom}**{power:g}" for atom, power in parts if power)
    return Unit(text, shown_unit(text), 1000.0**mass, dimension)


def _noted(typer: Typer, node: Node) -> Node:
    if node.op == "each" and node.text in ("sum", "min", "max"):
        unit = display_unit(typer, node.args[0])
        return node._replace(unit=unit.text, number=unit.size)
    return node.map(lambda arg: _noted(typer, arg))


def note_display_units(drafts: list[Draft]) -> None:
    for draft in drafts:
        for name, step in draft.steps.items():
            typer, body = Typer(drafts, type_of(step.domain)), step.body
            if isinstance(body, Check) and body.sides:
                step = step._replace(unit=display_unit(typer, *body.sides))
            if body and any(node.op == "each" for tree in expressions(body) for node in tree.walk()):
                step = step._replace(body=body.map(partial(_noted, typer)))
            draft.steps[name] = step
