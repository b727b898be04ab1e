"""The values that one step would have after each of the usual slips."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from clausekit.evaluate.single.lookup import look_up
from clausekit.evaluate.single.unknown import Undecided
from clausekit.model.bodies import Cases
from clausekit.model.expression import Node
from clausekit.model.tables import Axis, Table
from clausekit.result.trace import Entry
from clausekit.text.formula import as_symbols
from clausekit.text.numbers import with_unit


class Slip(NamedTuple):
    code: str
    message: str
    value: Any  # of the step where it is made


def slips_at(entry: Entry) -> Iterator[Slip]:
    """Yield each slip that could be made in working out this step."""
    if entry.origin != "rule" or not entry.known:
        return
    if entry.step.table and entry.cells:
        yield from _table_slips(entry, entry.step.table)
    if (formula := entry.formula) is not None and entry.step.domain.numeric:
        for code, part, rest in _with_a_part_dropped(entry, formula):
            what = "factor" if code == "factor-left-out" else "term"
            yield Slip(
                code, f"A {what} was left out of {_title(entry)}: {_in_symbols(entry, part)}.", entry.evaluate(rest)
            )


def wrong_choices(entry: Entry) -> Iterator[Slip]:
    """Yield the step's value under each other case of its clause, and in each other load combination."""
    step, taken = entry.step, entry.branch
    if taken is not None and isinstance(step.body, Cases):
        for branch in step.body.branches:
            if branch is not taken and branch.then.op != "undecided":
                which = branch.says.rstrip(".") or _in_symbols(entry, branch.then)
                message = f"Another case was taken for {_title(entry)}: {which}."
                yield Slip("other-case", message, entry.evaluate(branch.then))
    variants = entry.frame.program.scope.variants[step.bare_name]
    nearest_first = sorted(variants, key=lambda name: abs(variants.index(name) - variants.index(step.name)))
    for other in (Entry(entry.frame, name) for name in nearest_first[1:]):
        message = f"This is {_title(entry)} under another load combination, {other.step.combination}."
        yield Slip("other-combination", message, other.value)


def _title(entry: Entry) -> str:
    title = entry.step.definition.title
    return f"the {title[0].lower()}{title[1:]}" if title[1:2].islower() else title


def _in_symbols(entry: Entry, node: Node) -> str:
    scopes = entry.frame.program.plan.scopes

    def symbol(ref: Node) -> str:
        definition = scopes[int(ref.number)].steps[ref.text].definition
        return definition.symbol or definition.title.lower()

    return as_symbols(node, symbol)


def _is_pure_number(entry: Entry, node: Node) -> bool:
    if node.op == "ref":
        return not entry.frame.program.plan.scopes[int(node.number)].steps[node.text].domain.unit.text
    return node.op == "number" and not node.unit


def _with_a_part_dropped(entry: Entry, node: Node) -> Iterator[tuple[str, Node, Node]]:
    """Yield the kind of slip, the factor or term that is dropped, and the formula without it."""
    if node.op not in ("add", "subtract", "multiply", "divide", "negate", "call", "power"):
        return
    if node.op in ("add", "subtract", "multiply", "divide"):
        left, right = node.args
        pairs = [(right, left), (left, right)] if node.op in ("add", "multiply") else [(right, left)]
        for part, rest in pairs:
            if node.op in ("add", "subtract"):
                yield "term-left-out", part, rest
            elif _is_pure_number(entry, part):
                yield "factor-left-out", part, rest
    for index, arg in enumerate(node.args):
        for code, part, rest in _with_a_part_dropped(entry, arg):
            yield code, part, node._replace(args=(*node.args[:index], rest, *node.args[index + 1 :]))


def _point(axis: Axis, index: int) -> str:
    return f"{axis.title} {with_unit(axis.labels[index], axis.unit.shown if axis.unit else '')}"


def _table_slips(entry: Entry, table: Table) -> Iterator[Slip]:
    at = entry.coordinates
    for code, words, misread, moved in _misreadings(entry, table):
        place = [table.axes[axis].points[moved[axis]] if axis in moved else value for axis, value in enumerate(at)]
        where = " and ".join(_point(table.axes[axis], index) for axis, index in moved.items())
        with suppress(Undecided):
            yield Slip(code, words.format(table=table.label, where=where), look_up(misread, {}, "", *place))


def _misreadings(entry: Entry, table: Table) -> Iterator[tuple[str, str, Table, dict[int, int]]]:
    """Yield each wrong way to read a table: its code, its words, the table as read, and the points taken, by axis."""
    corners = [table.indices(cell.place) for cell in entry.cells]
    used = [sorted({corner[axis] for corner in corners}) for axis in range(len(table.axes))]
    between = [axis for axis, indices in enumerate(used) if len(indices) > 1]
    for axes in [*([axis] for axis in between), *([between] if len(between) > 1 else [])]:
        for indices in product(*(used[axis] for axis in axes)):
            words = "{table} was read at {where}, with no interpolation."
            yield "no-interpolation", words, table, dict(zip(axes, indices, strict=True))
    for number, axis in enumerate(table.axes):
        for index in (used[number][0] - 1, used[number][-1] + 1):
            if 0 <= index < len(axis.points):
                yield "next-cell", "The next cell of {table} was read, at {where}.", table, {number: index}
        if axis.read.startswith("step") and table.domain.numeric:
            linear = (*table.axes[:number], replace(axis, read="linear"), *table.axes[number + 1 :])
            yield "interpolated", "{table} was interpolated, but is read by steps.", replace(table, axes=linear), {}
