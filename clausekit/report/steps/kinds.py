"""What kind of step an entry is, and where its value comes from."""

from clausekit.evaluate.single.frame import Frame
from clausekit.model.bodies import Check, Combinations, Formula
from clausekit.model.expression import HERE, Node
from clausekit.model.plan import Step
from clausekit.model.sets import Rule
from clausekit.result.trace import Entry

LITERALS = ("number", "text", "truth")


def step_of(entry: Entry, node: Node) -> Step:
    """The step that a ref, or the unknown of a solve, stands for."""
    return entry.step if node.op == "unknown" else entry.frame.program.plan.scopes[int(node.number)].steps[node.text]


def referred(entry: Entry, node: Node) -> Entry | None:
    """The step that a ref stands for; None if it is in an item that does not exist, or in each item of a list."""
    if node.args[0] == HERE:
        return Entry(entry.frame, node.text)
    if any(part.op == "variable" for part in node.walk()):
        return None
    frame = entry.evaluate(node.args[0])
    return Entry(frame, node.text) if isinstance(frame, Frame) else None


def is_input(entry: Entry) -> bool:
    """Whether a step has no working: it was given, is missing, or is a fixed default."""
    step = entry.step
    if step.name in entry.frame.given:
        return True
    if not step.is_input or entry.is_passed_on:
        return False
    return not isinstance(step.body, Formula) or step.body.expression.op in LITERALS


def is_load_factor(entry: Entry) -> bool:
    return isinstance(getattr(entry.step.definition, "body", None), Combinations)


def absence(step: Step) -> str:
    """For an option, what is assumed where it is not taken; for any other step, ""."""
    rule = step.definition
    return rule.option.absent if step.option and isinstance(rule, Rule) and rule.option else ""


def passed_from(entry: Entry) -> Entry | None:
    """The step of the using member or the parent item whose value this one only repeats."""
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


def is_constant(entry: Entry) -> bool:
    """Whether a person wrote the value down, so that none of its figures may be dropped."""
    entry = first_holder(entry)
    formula = entry.formula
    return entry.origin == "given" or (formula is not None and formula.op in LITERALS)


def status_of(entry: Entry) -> str:
    """The status of a check in this one combination."""
    body = entry.step.body
    if not entry.known or (isinstance(body, Check) and (body.kind, entry.value.status) == ("scope", "fail")):
        return "undecided"
    return "not_applicable" if entry.value.status == "left_out" else str(entry.value.status)


def rule_key(scope: int, name: str) -> str:
    """A key that leads to a rule's step in whichever item shows it first."""
    return f"#{scope} {name}"
