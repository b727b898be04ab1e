"""A step's value as text."""

from clausekit.model.domain import Domain
from clausekit.report.steps.kinds import is_constant
from clausekit.result.trace import Entry
from clausekit.text import numbers


def entry_figures(entry: Entry, extra: int = 0) -> str:
    """A number without its unit."""
    return numbers.figures(entry.value, entry.step.domain.unit, extra, is_constant(entry))


def choice_words(value: str, domain: Domain) -> str:
    """A choice reads the same with spaces, and may be typed so. Free text is left as it is."""
    return value.replace("_", " ") if domain.kind == "choice" else value


def value_text(entry: Entry) -> str:
    if not entry.known:
        return "undecided"
    domain, value = entry.step.domain, entry.value
    if domain.numeric:
        return numbers.with_unit(entry_figures(entry), domain.unit.shown)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return choice_words(value, domain) if isinstance(value, str) else ", ".join(value.items) or "none"
