"""What a reader must be told beside the verdict, whatever the page: what was assumed, replaced and accepted."""

from collections import defaultdict

from clausekit.evaluate.single.checks import Finding
from clausekit.model.bodies import Check
from clausekit.model.plan import EVERYTHING_GIVEN, Plan
from clausekit.report import names
from clausekit.result.explanation import message_of
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.result.warnings import Notice
from clausekit.text import numbers


def notice_text(notice: Notice, plan: Plan) -> str:
    if notice.clause in ("", "mechanics"):
        return notice.message
    return f"{plan.headings[notice.rules].short_title} {notice.clause}: {notice.message}"


def warnings_of(run: Run) -> list[Notice]:
    """The warnings, but for what was accepted, which is listed by itself."""
    return [notice for notice in run.warnings if notice.code != "accepted"]


def noted_values(run: Run) -> tuple[list[Entry], list[Entry]]:
    """The values that were assumed, and those given in place of a rule."""
    assumed, replaced = [], []
    for frame in run.frame.walk():
        program = frame.program
        assumed += [Entry(frame, name) for name in program.defaulted if name in frame and name not in frame.given]
        given = frame.supplied.values
        # What is given for every combination is listed once.
        own = (name for name in given if "@" not in name or given[name] != given.get(name.partition("@")[0]))
        replaced += [Entry(frame, name) for name in own]
    return (
        [entry for entry in assumed if entry.known and entry.origin == "assumed"],
        [entry for entry in replaced if entry.replaces_rule],
    )


def options_not_taken(run: Run) -> list[str]:
    return [notice.message for notice in run.assumptions]


def by_rule(run: Run, entry: Entry) -> str:
    """What its own rule makes of a value that was given; "" where the rule cannot be worked."""
    value, domain = run.by_rule.get(entry.path), entry.step.domain
    if value is None:
        return ""
    if not domain.numeric:
        return numbers.value_text(value, domain)
    extra = numbers.extra_figures(value, entry.value)
    return numbers.with_unit(numbers.figures(value, domain.unit, extra), domain.unit.shown)


def accepted(run: Run, titled: bool = False) -> list[str]:
    """A sentence for each thing that the engineer has taken on themselves."""
    found = []
    for name, reason in run.accepted.items():
        step = run.frame.program.steps.get(name)
        label = name if not titled else step.definition.title if step else name.replace("_", " ").capitalize()
        found.append(f"{label}: {reason.rstrip('.')}." if reason else f"{label}, with no reason given.")
    return found


def in_the_way(run: Run) -> str:
    """What to do, where something that was given stands in the way of a pass."""
    return next((finding.message for finding in run.checks if finding.path == EVERYTHING_GIVEN), "")


def stopped_pass(run: Run | None) -> str:
    """What stands for the trace of `everything_given`, which has no working."""
    if run is None:
        return "Everything given must be allowed for. The result's summary says whether it is."
    if message := in_the_way(run):
        return f"Not all that was given is allowed for. {message}"
    return "Nothing that was given stands in the way of this verdict."


def is_aside(finding: Finding) -> bool:
    """Whether a check has no bearing on this case: it does not apply, or it is one of scope and holds."""
    return finding.status == "not_applicable" or (finding.kind, finding.status) == ("scope", "pass")


def gravity(finding: Finding) -> tuple[int, float]:
    """Sorts what fails first, then what is undecided, and each by its utilisation."""
    ratio = finding.outcome.utilisation if finding.kind == "strength" else None
    return ("fail", "undecided", "pass", "not_applicable").index(finding.status), -(ratio or 0.0)


def excess(finding: Finding) -> str:
    """By how much a check fails, such as `0.9 MPa against 0.8 MPa, 12.5% over`; "" where it has no figures."""
    outcome, unit = finding.outcome, finding.step.unit
    sides = numbers.sides(outcome, unit)
    if finding.status != "fail" or sides is None or outcome.demand is None or outcome.capacity is None:
        return ""
    ratio, gap = outcome.utilisation, outcome.demand - outcome.capacity
    if gap <= 0:
        return f"{sides[0]} must be less than {sides[1]}."
    body = finding.step.body
    if isinstance(body, Check) and body.condition.text.startswith(">"):
        return f"{sides[1]} against the {sides[0]} needed, short by {numbers.quantity(gap, unit)}."
    share = f" ({numbers.number(100 * (ratio - 1), -1)}%)" if ratio is not None and ratio > 1 else ""
    return f"{sides[0]} against {sides[1]}, over by {numbers.quantity(gap, unit)}{share}."


def troubles(run: Run, most: int) -> dict[str, list[Finding]]:
    """Why checks fail or are undecided, what governs first. Each sentence has the findings that it stands for.

    A check that fails in many items is told once, where it is worst.
    """
    failing: dict[tuple[int, str], list[Finding]] = defaultdict(list)
    undecided = []
    for finding in sorted(run.checks, key=lambda one: (one is not run.governing, -(one.outcome.utilisation or 0))):
        if finding.status == "fail":
            failing[finding.frame.program.number, finding.step.bare_name].append(finding)
        elif finding.status == "undecided":
            undecided.append([finding])
    told: dict[str, list[Finding]] = defaultdict(list)
    for findings in [*failing.values(), *undecided][:most]:
        told[f"{excess(findings[0])} {message_of(findings[0])}".strip() or "Its condition is not met."] += findings
    return told


def place_of(finding: Finding) -> str:
    """The item and the use that a check is in, in words."""
    return ", ".join(filter(None, [names.item_name(finding.frame), names.part_of(finding.step)]))
