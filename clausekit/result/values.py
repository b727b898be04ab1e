"""The values of a result as JSON data.

Tracing a step costs many times more than running it. So each route through a step is traced once, and later cases
that take it copy the result.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from clausekit.evaluate.single.frame import Frame
from clausekit.evaluate.single.generate import Function
from clausekit.evaluate.single.lookup import Weights
from clausekit.evaluate.single.route import route_function
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.bodies import Cases, Formula, Solve
from clausekit.model.domain import Scalar
from clausekit.model.expression import HERE, Node
from clausekit.model.plan import Step
from clausekit.model.sets import Rule
from clausekit.model.tables import Table
from clausekit.result.trace import Entry
from clausekit.text.formula import as_source

Data = dict[str, Any]

_BRANCHING = {"if", "and", "or", "in", "envelope", "each", "has", "given"}
_MOST_LAYOUTS = 500


def source_data(step: Step) -> dict[str, Any]:
    definition = step.bound_by or step.definition
    found: dict[str, Any] = {"rules": step.rules, "clause": step.clause}
    if isinstance(definition, Rule):
        table = step.table
        evidence = table.evidence if table and definition.evidence == "text" else definition.evidence
        found |= {"evidence": evidence, "file": definition.at.short_file, "line": definition.at.line}
    return found | ({"combination": step.combination} if step.combination else {})


def _fixed_uses(*trees: Node) -> list[str] | None:
    """Return the names that expressions read, where they are the same in every case."""
    nodes = [node for tree in trees for node in tree.walk()]
    if any(node.op in _BRANCHING or (node.op == "ref" and node.args[0] != HERE) for node in nodes):
        return None
    return list(dict.fromkeys(node.text for node in nodes if node.op == "ref"))


def _traced(entry: Entry) -> dict[str, Any]:
    """Return a value's JSON, but for the value itself and its cells."""
    step, body, origin = entry.step, entry.step.body, entry.origin
    data: dict[str, Any] = {"value": None, "unit": step.domain.unit.text, "origin": origin}
    data["title"] = step.definition.title
    if origin != "given":
        data |= source_data(step)
        if isinstance(body, Formula):
            data["formula"] = as_source(body.expression)
        elif isinstance(body, Solve):
            data["equation"] = f"{as_source(body.left)} == {as_source(body.right)}"
    elif isinstance(step.definition, Rule):
        data["in_place_of"] = step.clause
    is_plain = origin != "given" and step.shared is None and isinstance(body, Formula)
    fixed = _fixed_uses(body.expression) if is_plain and isinstance(body, Formula) else None
    data["uses"] = [used.path for used in entry.uses] if fixed is None else [entry.frame.path + x for x in fixed]
    if origin != "given" and isinstance(body, Cases):
        index = entry.branch_index or 0
        branch = body.branches[index]
        when = as_source(branch.when) if index < len(body.branches) - 1 else "otherwise"
        data |= {"clause": branch.clause or step.clause, "formula": as_source(branch.then), "branch": when}
    return data


class _ShownCells(dict[int, tuple[tuple[str, ...], Any]]):
    """The labels and shown value of each cell that has been used."""

    def __init__(self, table: Table) -> None:
        super().__init__()
        self.table = table

    def __missing__(self, place: int) -> tuple[tuple[str, ...], Any]:
        table, cell = self.table, self.table.cells[place]
        shown = table.domain.unit.express(cell) if isinstance(cell, float) else cell
        found = self[place] = table.labels(place), shown
        return found

    def data(self, weights: Weights) -> Data:
        cells = []
        for place, weight in weights:
            labels, value = self[place]
            cells.append({"at": [*labels], "value": value, "weight": weight})
        return {"label": self.table.label, "unit": self.table.domain.unit.text, "cells": cells}


class _Form(NamedTuple):
    """What is kept of one step, given or worked out."""

    name: str
    route: Function | None  # None where there is only one
    traces: dict[object, tuple[Scalar, Data]]  # by route: the first value and its JSON, with `uses` within the frame
    express: Callable[[float], float] | None
    cells: _ShownCells | None


def _form(frame: Frame, name: str) -> _Form:
    program, key = frame.program, (name, name in frame.given)
    if key not in program.forms:
        step = program.steps[name]
        express = step.domain.unit.express if step.domain.numeric else None
        route = None if name in frame.given else route_function(step)
        program.forms[key] = _Form(name, route, {}, express, _ShownCells(step.table) if step.table else None)
    form: _Form = program.forms[key]
    return form


def _layout(frame: Frame) -> list[_Form]:
    """Return the forms of the values that a frame holds, each after those that it reads."""
    program, key = frame.program, (len(frame.supplied.values), *frame)  # what was given comes first
    layout: list[_Form] | None = program.layouts.get(key)
    if layout is None:
        if len(program.layouts) > _MOST_LAYOUTS:
            program.layouts.clear()
        names = sorted(frame, key=program.places.__getitem__)
        layout = [_form(frame, name) for name in names if program.steps[name].domain.kind not in ("none", "list")]
        program.layouts[key] = layout
    return layout


def _write(frame: Frame, forms: list[_Form], values: dict[str, Data]) -> None:
    path, held = frame.path, dict(frame)  # a plain dictionary is quicker to read
    for name, route, traces, express, cells in forms:
        if (value := held[name]) is UNKNOWN:
            continue
        way = 0 if route is None else route(frame)
        try:
            learnt, trace = traces[way]
        except KeyError:
            learnt, trace = _learn(_form(frame, name), Entry(frame, name), way)
        data = trace.copy()
        if value != learnt:
            data["value"] = value if express is None else express(value)
        if cells is not None and name in frame.cells:
            data["table"] = cells.data(frame.cells[name])
        if path:
            data["uses"] = data["uses"] if way is None else _within(path, data["uses"])
            values[path + name] = data
        else:
            data["uses"] = [*data["uses"]]
            values[name] = data


def _learn(form: _Form, entry: Entry, way: object) -> tuple[Scalar, Data]:
    data = _traced(entry)
    data["value"] = entry.value if form.express is None else form.express(entry.value)
    if way is None:
        return entry.value, data
    if form.cells is not None and entry.step.name in entry.frame.cells:
        data["table"] = None  # its place, so that filling it does not rebuild each copy
    data["uses"] = [path.removeprefix(entry.frame.path) for path in data["uses"]]
    return form.traces.setdefault(way, (entry.value, data))


def _within(path: str, names: list[str]) -> list[str]:
    return [path + name for name in names]


def value_data(entry: Entry) -> Data:
    """Return the JSON of one value that is known."""
    values: dict[str, Data] = {}
    assert entry.known
    _write(entry.frame, [_form(entry.frame, entry.step.name)], values)
    return values[entry.path]


def values_data(root: Frame) -> dict[str, Data]:
    """Return the JSON of every value that was given or worked out, by path."""
    values: dict[str, Data] = {}
    for frame in list(root.walk()):
        _write(frame, _layout(frame), values)
    return values
