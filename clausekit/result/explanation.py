"""Why a check did not pass, in words."""

from clausekit.evaluate.single.checks import Finding
from clausekit.model.plan import Plan, Step
from clausekit.result.trace import Entry, Reason

NO_CAPACITY = "The capacity is zero or less."


def reasons_of(finding: Finding) -> list[Reason]:
    """Return the reasons why a check is undecided, in any combination."""
    frame = finding.frame
    variants = (Entry(frame, name) for name in frame.program.scope.variants[finding.step.bare_name])
    return [reason for entry in variants if not entry.known for reason in entry.reasons()]


def missing(reasons: list[Reason]) -> list[str]:
    return list(dict.fromkeys(r.entry.frame.path + r.entry.step.bare_name for r in reasons if not r.message))


def cite(entry: Entry) -> str:
    """Return a step's clause with the name of its set, and its table."""
    return _cite(entry.frame.program.plan, entry.step, entry.clause)


def _cite(plan: Plan, step: Step, clause: str) -> str:
    table = step.table
    if clause in ("", "mechanics"):
        return clause
    label = f", {table.label}" if table and table.label != clause else ""
    return f"{plan.headings[step.rules].short_title} {clause}{label}"


def stop_sentence(plan: Plan, step: Step, clause: str, message: str) -> str:
    return f"{step.definition.title} ({_cite(plan, step, clause)}): {message.rstrip('.')}."


def sentences(names: list[str], stops: list[str]) -> str:
    """Return the missing inputs, then the first few rules that give no answer."""
    more = f" and {len(names) - 12} more" if len(names) > 12 else ""
    first = [f"Missing: {', '.join(names[:12])}{more}."] if names else []
    return " ".join([*first, *dict.fromkeys(stops)][:6])


def in_words(reasons: list[Reason]) -> str:
    stops = [stop_sentence(one.frame.program.plan, one.step, one.clause, why) for one, why in reasons if why]
    return sentences(missing(reasons), stops)


def message_of(finding: Finding) -> str:
    """Say why a check fails or is undecided, or return "" where its figures say it all."""
    outcome, parts = finding.outcome, []
    if outcome.status == "fail":
        if finding.kind == "strength" and outcome.utilisation is None:
            parts.append(NO_CAPACITY)
        parts.append(finding.message)
    if not finding.complete:
        parts.append(in_words(reasons_of(finding)))
    return " ".join(part for part in parts if part)
