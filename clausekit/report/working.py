"""A step's working: its formula in symbols, then with the numbers put in."""

import math
from collections.abc import Iterator
from typing import Any

from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.bodies import Branch, Cases, Check, Solve
from clausekit.model.expression import TRUE, Node
from clausekit.model.plan import Step
from clausekit.model.tables import Table
from clausekit.result.trace import Entry
from clausekit.text import numbers
from clausekit.text.formula import as_symbols
from clausekit.units.spelling import NO_UNIT, Unit, shown_unit


def symbol_of(step: Step) -> str:
    return step.definition.symbol or step.definition.name


def step_of(entry: Entry, node: Node) -> Step:
    """The step that a ref, or the unknown of a solve, stands for."""
    return entry.step if node.op == "unknown" else entry.frame.program.plan.scopes[int(node.number)].steps[node.text]


def literal(value: Any, unit: Unit) -> Node:
    """A value as a node that prints rounded."""
    if isinstance(value, bool):
        return Node("truth", number=float(value))
    if isinstance(value, str):
        return Node("text", text=value)
    return Node("number", (), numbers.number(unit.express(value)), value, unit.text)


def filled(entry: Entry, node: Node) -> Node:
    """An expression with its values in place of its names, and only the branches that were taken."""
    match node.op:
        case "ref" | "unknown":
            value = entry.value if node.op == "unknown" else entry.evaluate(node)
            return node if value is UNKNOWN else literal(value, step_of(entry, node).domain.unit)
        case "given" | "has" | "name_of" | "index_of" | "each":
            value = entry.evaluate(node)
            unit = Unit(node.unit, shown_unit(node.unit), node.number or 1.0, NO_UNIT.dimension)
            return node if value is UNKNOWN else literal(value, unit)
        case "if" if (taken := entry.evaluate(node.args[0])) is not UNKNOWN:
            return filled(entry, node.args[1 if taken else 2])
        case "and" | "or":
            read = []
            for part in node.args:
                read.append(filled(entry, part))
                if entry.evaluate(part) is not (node.op == "and"):
                    break
            return node._replace(args=tuple(read)) if len(read) > 1 else read[0]
        case "envelope":
            pairs = zip(node.args[::2], node.args[1::2], strict=True)
            values = tuple(filled(entry, value) for when, value in pairs if entry.evaluate(when) is True)
            return Node("call", values, node.text) if len(values) != 1 else values[0]
    return node.map(lambda arg: filled(entry, arg))


def _both_ways(entry: Entry, node: Node, joint: str) -> str:
    def symbol(part: Node) -> str:
        return symbol_of(step_of(entry, part))

    written, put_in = as_symbols(node, symbol), as_symbols(filled(entry, node), symbol)
    if put_in == written or (node.op in ("ref", "each", "given") and joint == " = "):
        return written
    # Choices and truth values stand in the tree just below, and read badly inside a condition.
    has_numbers = any(part.op in ("ref", "unknown") and step_of(entry, part).domain.numeric for part in _read(node))
    return written + joint + put_in if has_numbers or joint == " = " else written


def _read(node: Node) -> Iterator[Node]:
    yield node
    for arg in () if node.op == "given" else node.args:
        yield from _read(arg)


def _why(entry: Entry, cases: Cases, branch: Branch) -> str:
    if branch.when != TRUE:
        return f"as {_both_ways(entry, branch.when, ': ')}" + (f" ({branch.says.rstrip('.')})" if branch.says else "")
    if len(cases.branches) > 2:
        return "as no other case applies"
    return f"as it is not so that {_both_ways(entry, cases.branches[0].when, ': ')}"


def axis_text(table: Table, index: int, value: Any, labels: list[str]) -> str:
    """Where on one axis a table was read."""
    axis = table.axes[index]
    if axis.unit is None:
        return f"{axis.title} {str(value).lower() if isinstance(value, bool) else value}"
    shown = f"{axis.title} {numbers.quantity(value, axis.unit)}"
    if len(labels) > 1:
        return f"{shown}, between {labels[0]} and {labels[1]}"
    point = axis.points[axis.labels.index(labels[0])]
    return shown if math.isclose(point, value) else f"{shown}, read at {labels[0]}"


def _table_lines(entry: Entry, table: Table) -> list[str]:
    cells = entry.cells
    if not cells:
        return []
    along = [list(dict.fromkeys(table.labels(cell.place)[axis] for cell in cells)) for axis in range(len(table.axes))]
    lines = ["; ".join(axis_text(table, axis, value, along[axis]) for axis, value in enumerate(entry.coordinates))]
    if len(cells) > 1:
        terms = (f"{numbers.number(w)} · {numbers.value_text(table.cells[at], table.domain, 3)}" for at, w in cells)
        lines.append("weights and cells: " + " + ".join(terms))
    return lines


def working(entry: Entry) -> list[str]:
    """The lines that show how a step got its value."""
    step, body = entry.step, entry.step.body
    if entry.origin == "given":
        return []
    if isinstance(body, Check):
        skipped = entry.known and entry.value.status in ("not_applicable", "left_out")
        if skipped:
            return [f"applies only where {_both_ways(entry, body.when if body.when != TRUE else step.gate, ': ')}"]
        return [_both_ways(entry, body.condition, ": ")] if body.condition != TRUE else []
    if isinstance(body, Solve):
        return ["solves " + _both_ways(entry, Node("compare", (body.left, body.right), "=="), ": ")]
    if step.table:
        return _table_lines(entry, step.table)
    lines = []
    if (branch := entry.branch) and isinstance(body, Cases):
        lines.append(_why(entry, body, branch))
    formula = entry.formula
    if formula and formula.op not in ("undecided", "text", "truth", "number"):
        lines.append(_both_ways(entry, formula, " = " if step.domain.numeric else ": "))
    return lines
