"""A rule, input, table or member as data, and as text, for `show`."""

from collections.abc import Iterator
from typing import Any

from clausekit.model import bodies
from clausekit.model.errata import Erratum
from clausekit.model.expression import NOTHING, TRUE, Node
from clausekit.model.sets import Input, Member, Rule, SetModel
from clausekit.model.tables import Axis, Table
from clausekit.render.terminal import TextLine, grid, paragraph
from clausekit.text.formula import as_source

Provision = Rule | Input | Table | Member


def _answer(node: Node) -> str:
    return f"undecided: {node.text}" if node.op == "undecided" else as_source(node)


def _when(node: Node) -> str:
    return "" if node in (TRUE, NOTHING) else as_source(node)


def _body(body: bodies.Body) -> dict[str, Any]:
    match body:
        case bodies.Formula(expression):
            return {"formula": _answer(expression)}
        case bodies.Cases(branches):
            cases = [f"when {as_source(branch.when)}: {_answer(branch.then)}" for branch in branches[:-1]]
            return {"cases": [*cases, f"otherwise: {_answer(branches[-1].then)}"]}
        case bodies.Lookup(table, at):
            return {"table": table, "at": ", ".join(map(as_source, at))}
        case bodies.Solve(left, right, low, high):
            bracket = f"{as_source(low)} and {as_source(high)}"
            return {"solve": f"{as_source(left)} == {as_source(right)}", "between": bracket}
        case bodies.Check("not_checked", when, _, message):
            return {"not_checked": message, "when": _when(when)}
        case bodies.Check(kind, when, condition, message):
            return {kind: as_source(condition), "when": _when(when), "message": message}
        case bodies.Use():
            return {
                "use": f"{body.rules}/{body.member}".lstrip("/"),
                "when": _when(body.when),
                "with": [f"{name} = {as_source(value)}" for name, value in body.bindings.items()],
                **{key: ", ".join(getattr(body, key)) for key in ("without", "share", "omit_checks")},
            }
        case bodies.Combinations(combinations):
            return {"combinations": list(map(_combination, combinations))}
        case bodies.Items():
            made = {key: _when(getattr(body, key)) for key in ("count", "named_after", "keep")}
            if body.ends:
                made |= {"cut_at": as_source(body.cuts), "ends": ", ".join(body.ends)}
            return {"list_of": body.member, **made}


def _combination(one: bodies.Combination) -> str:
    factors = ", ".join(f"{name} {as_source(value)}" for name, value in one.factors.items())
    return f"{one.name}, {one.title}: {factors}" + (f"; when {as_source(one.when)}" if one.when != TRUE else "")


def _erratum(erratum: Erratum, table: Table | None = None) -> str:
    changes = [f"{erratum.printed} for {erratum.corrected}"] if erratum.printed else []
    if table:
        changes = [f"{c.printed} for {c.corrected} at {', '.join(table.labels(c.place))}" for c in erratum.cells]
    used = "the print" if erratum.used == "printed" else "the correction"
    return f"Prints {'; '.join(changes)}, and {used} is used. {erratum.reason}" if changes else erratum.reason


def _axis(axis: Axis) -> str:
    reading = {"key": "by key", "linear": "linearly"}.get(axis.read, f"by {axis.read.replace('_', ' ')}")
    ends = [f"; {side} its range, the end value" for side in ("below", "above") if getattr(axis, f"hold_{side}")]
    return f"{axis.heading}: read {reading}{''.join(ends)}"


def provision_data(provision: Provision) -> dict[str, Any]:
    data: dict[str, Any] = {"kind": type(provision).__name__.lower(), "title": provision.title, "says": provision.says}
    if isinstance(provision, Member):
        lists = {key: ", ".join(getattr(provision, key)) for key in ("inputs", "checks", "outputs")}
        data |= {"name": provision.name, "extends": ", ".join(provision.lineage[1:]), **lists}
    else:
        domain = provision.domain
        data |= {"clause": provision.clause, "unit": domain.unit.text, "range": domain.range_text}
        data["national"] = "A national annex may set it." if provision.nationally_determined else ""
        data["choices"] = [f"{choice}: {means}" if means else choice for choice, means in domain.choices.items()]
    if isinstance(provision, Input):
        default = as_source(provision.default) if provision.default else ""
        data |= {"name": provision.key, "symbol": provision.symbol, "default": default}
    elif isinstance(provision, Rule):
        data |= {"name": provision.key, "symbol": provision.symbol, "also": ", ".join(provision.also)}
        data |= _body(provision.body) | {"errata": list(map(_erratum, provision.errata))}
        data["examples"] = [
            f"{', '.join(f'{name} {value}' for name, value in one.given.items())} gives {one.expect} ({one.source})"
            for one in provision.examples
        ]
    elif isinstance(provision, Table):
        data |= {"name": provision.name, "label": provision.label, "axes": list(map(_axis, provision.axes))}
        data["cells"] = [{"at": provision.labels(at), "printed": cell} for at, cell in enumerate(provision.printed)]
        data["errata"] = [_erratum(erratum, provision) for erratum in provision.errata]
    if isinstance(provision, Rule | Table):
        data |= {"evidence": provision.evidence, "basis": provision.basis}
    return {key: value for key, value in data.items() if value} | {
        "file": provision.at.short_file,
        "line": provision.at.line,
    }


def _cells(table: Table, columns: int) -> list[TextLine]:
    across = table.axes[-1]
    suspect = {cell.place for erratum in table.errata for cell in erratum.cells}
    cells = ["-" if cell == "blank" else cell + "*" * (at in suspect) for at, cell in enumerate(table.printed)]
    size, down = len(across.points), len(table.axes) - 1
    rows = [[*table.labels(start)[:down], *cells[start : start + size]] for start in range(0, len(cells), size)]
    header = [*(axis.heading for axis in table.axes[:down]), *across.labels]
    lines = [
        *paragraph(f"Across: {across.heading}", columns, "dim"),
        *grid(header, rows, columns, range(down, down + size)),
    ]
    return [TextLine(), *lines, *(paragraph("* has an erratum", columns, "dim") if suspect else ())]


def provision_lines(provision: Provision, model: SetModel, columns: int) -> Iterator[TextLine]:
    data = provision_data(provision)
    yield from paragraph(f"{data.pop('title')} ({data.pop('kind')} {data.pop('name')})", columns, "bold")
    if data.get("clause", "mechanics") != "mechanics":
        data["clause"] = f"{model.heading.short_title} {data['clause']}"
    data["file"] = f"{data['file']}:{data.pop('line')}"
    data.pop("cells", None)
    for key, value in data.items():
        for index, item in enumerate(value if isinstance(value, list) else [value]):
            yield from paragraph(item, columns, "", f"  {'' if index else key:<13}", " " * 17)
    if isinstance(provision, Table):
        yield from _cells(provision, columns)
    yield TextLine()
