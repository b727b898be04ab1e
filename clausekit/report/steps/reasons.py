"""Facts as statements, all of which are true: a comparison that does not hold is turned round."""

from clausekit.model.expression import Node
from clausekit.report import names
from clausekit.report.steps import kinds
from clausekit.report.steps.figures import value_text
from clausekit.report.steps.folding import Weight
from clausekit.report.steps.route import RouteFact
from clausekit.report.steps.substitution import Chain, Statement, Substitution, equal, quantity
from clausekit.result.trace import Entry
from clausekit.text import numbers
from clausekit.units.spelling import Unit

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def as_found(comparison: Node, holds: bool) -> Node:
    return comparison if holds else comparison._replace(text=_OPPOSITES[comparison.text])


def statements(work: Substitution, facts: list[RouteFact]) -> list[Statement]:
    """What the facts say, each thing once."""
    found: dict[tuple[object, ...], Statement] = {}
    for statement in (statement for fact in facts for statement in _stated(work, fact)):
        found.setdefault(tuple(_as_read(work, part) for part in statement), statement)
    return list(found.values())


def _as_read(work: Substitution, part: str | Chain) -> object:
    """A part of a statement without its link, so that two that read alike compare equal."""
    caption = work.captions.get(part.forms[0]) if isinstance(part, Chain) and not part.relations else None
    return caption.text if caption else part


def _stated(work: Substitution, fact: RouteFact) -> list[Statement]:
    node = fact.condition
    if node.op == "given":
        title = names.mid_sentence(kinds.step_of(work.entry, node.args[0]).definition.title)
        return [[f"{title} is {'given' if fact.holds else 'not given'}"]]
    if node.op == "compare" and isinstance(work.entry.evaluate(node.args[0]), float):
        return [comparison(work, work.reduced(as_found(node, fact.holds)))]
    parts = node.args if node.op in ("compare", "in") else (node,)
    return [_state_of(work, part) for part in parts if part.op not in kinds.LITERALS]


def comparison(work: Substitution, node: Node, unit: Unit | None = None) -> Statement:
    """A comparison that holds, in symbols and numbers at once. With a unit, each side is also worked out."""
    written, put_in = work.written(node), work.compared(node)
    sides = [list(forms) for forms in zip(written.args, put_in.args, strict=True)]
    (_, left_figures), (right, right_figures) = sides
    if node.text == "==" and right.op == "number":
        return [Chain(written.args, ("==",))]
    if unit is None and left_figures.args and right != right_figures:
        return [equal(written), ", that is ", equal(put_in)]
    totals = [work.entry.evaluate(side) for side in node.args]
    for forms, total in zip(sides, totals, strict=True):
        if unit is not None and forms[-1].args and forms[-1] != forms[0]:
            forms.append(quantity(total, unit, numbers.figures(total, unit, numbers.extra_figures(*totals))))
    before, after = (equal(*forms) for forms in sides)
    return [Chain(before.forms + after.forms, (*before.relations, node.text, *after.relations))]


def _state_of(work: Substitution, node: Node) -> Statement:
    """A choice or a truth value, and what it is."""
    used = kinds.referred(work.entry, node) if node.op == "ref" else None
    if used is None or used.step.domain.numeric:
        return [equal(work.written(node)), ": ", equal(work.filled(node))]
    title = names.mid_sentence(used.step.definition.title)
    if kinds.absence(kinds.first_holder(used).step):
        return [f"{title}: {'given' if used.value else 'none'}"]
    state = f": {value_text(used)}" if isinstance(used.value, bool) else f" is {value_text(used)}"
    if used.value is True and title.startswith(("the ", "it ")):
        state = ""  # the title is itself the statement
    if work.folding and not _needs_showing(work, used):
        return [title, state]
    work.needs.append(used)
    return [equal(work.written(node)), state]


def _needs_showing(work: Substitution, used: Entry) -> bool:
    """Whether a brief account gives a choice or a truth value a place of its own, and not just a word."""
    assert work.folding is not None
    return kinds.is_input(kinds.first_holder(used)) or work.folding.weight(used) == Weight.DECIDING
