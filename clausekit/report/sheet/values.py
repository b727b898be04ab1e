"""How a sheet names and shows one step of a case."""

import math
from typing import Any

from clausekit.evaluate.single.frame import Frame
from clausekit.evaluate.single.outcome import Outcome
from clausekit.model.bodies import Combinations, Formula
from clausekit.model.expression import HERE, Node
from clausekit.model.plan import Step
from clausekit.render.document import Highlight, Line, Span
from clausekit.render.typeset.boxes import Box, operator, row, word
from clausekit.render.typeset.symbols import name_box, quantity_box
from clausekit.result.trace import Entry
from clausekit.text import numbers
from clausekit.units.spelling import Unit


def figures(value: float, unit: Unit, extra: int = 0, exact: bool = False) -> str:
    """A number in a unit. One that ends within six figures, as a constant or a cell does, keeps them all."""
    expressed = unit.express(value)
    if exact or math.isclose(float(f"{expressed:.6g}"), expressed, rel_tol=1e-12):
        return f"{expressed:.15g}" if exact else f"{expressed:.10g}"
    return numbers.number(expressed, extra)


def extra_figures(first: Any, second: Any, spare: int = 0) -> int:
    """How many more figures it takes to tell two close numbers apart, with so many to spare."""
    if not (isinstance(first, float) and isinstance(second, float)) or math.isclose(first, second, rel_tol=1e-9):
        return 0
    closeness = abs(first - second) / max(abs(first), abs(second))
    return max(math.ceil(-math.log10(closeness)) - 2 + spare, 0) if closeness < 0.1 else 0


def is_constant(entry: Entry) -> bool:
    """Whether a person wrote the value down, so that none of its figures may be dropped."""
    entry = first_holder(entry)
    formula = entry.formula
    return entry.origin == "given" or (formula is not None and formula.op in ("number", "text", "truth"))


def is_factor(entry: Entry) -> bool:
    """Whether it is a factor of a load combination."""
    return isinstance(getattr(entry.step.definition, "body", None), Combinations)


def entry_figures(entry: Entry, extra: int = 0) -> str:
    return figures(entry.value, entry.step.domain.unit, extra, is_constant(entry))


def value_text(entry: Entry) -> str:
    if not entry.known:
        return "undecided"
    if entry.step.domain.numeric:
        return numbers.with_unit(entry_figures(entry), entry.step.domain.unit.shown)
    return ("yes" if entry.value else "no") if isinstance(entry.value, bool) else str(entry.value)


def value_box(entry: Entry) -> Box:
    domain = entry.step.domain
    if entry.known and domain.numeric:
        return quantity_box(entry_figures(entry), domain.unit.shown)
    return word(value_text(entry))


def ending(entry: Entry, *before: Box) -> Line:
    """An equation that ends in a step's value, or says that there is none."""
    if entry.known:
        return [row(*before, operator("=")), Highlight(value_box(entry))]
    return [row(*before), ": ", Span("status", "undecided")]


def symbol(step: Step, link: str = "") -> Box:
    return name_box(step.definition.symbol, step.definition.name, link)


def sides(outcome: Outcome, unit: Unit) -> tuple[str, str]:
    """Demand and capacity, each "" where there is none."""
    extra = extra_figures(outcome.demand, outcome.capacity)
    demand, capacity = (
        "" if side is None else numbers.with_unit(figures(side, unit, extra), unit.shown)
        for side in (outcome.demand, outcome.capacity)
    )
    return demand, capacity


def referred(entry: Entry, node: Node) -> Entry | None:
    """The step that a ref stands for; None if it is in an item that does not exist."""
    frame = entry.frame if node.args[0] == HERE else entry.evaluate(node.args[0])
    return Entry(frame, node.text) if isinstance(frame, Frame) else None


def passed_from(entry: Entry) -> Entry | None:
    """The step whose value this one only repeats."""
    step = entry.step
    if not entry.is_passed_on or step.name in entry.frame.stops:
        return None
    if step.shared is not None:
        return referred(entry, step.shared.value)
    return referred(entry, step.body.expression) if isinstance(step.body, Formula) else None


def first_holder(entry: Entry) -> Entry:
    while source := passed_from(entry):
        entry = source
    return entry


def combination(step: Step) -> str:
    return "; ".join(dict.fromkeys(step.combination.split("; ")))


def part_of(step: Step) -> str:
    """The uses that lead to a step, in words."""
    return step.bare_name.rpartition(".")[0].replace("_", " ").replace(".", ", ")


def item_name(frame: Frame) -> str:
    """An item's kind and name, after those of every item that holds it."""
    if frame.parent is None:
        return ""
    own = f"{frame.program.scope.member.title} {frame.name}"
    return f"{item_name(frame.parent)}, {own}".removeprefix(", ")
