"""What `check` says of a saved result that it has run again."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING, Any

from clausekit.render.terminal import TextLine, paragraph, section
from clausekit.text import numbers
from clausekit.units.spelling import shown_unit

if TYPE_CHECKING:
    from clausekit.features.rerun.saved import ResultChange

_MOST_OF_A_KIND = 8
_LEADS = {"input": "Input ", "rule": "Rule ", "check": "Check ", "value": "Value "}


def _shown(value: Any, extra: int) -> str:
    if isinstance(value, dict):
        return " ".join(shown_unit(str(x)) if key == "unit" else _shown(x, extra) for key, x in value.items()).strip()
    if isinstance(value, float):
        return numbers.number(value, extra)
    return "none" if value is None else "a list" if isinstance(value, list) else str(value)


def _sentence(change: ResultChange) -> str:
    if change.kind == "notice":
        return f"No longer noted: {change.before}" if change.after is None else f"Now noted: {change.after}"
    for extra in range(8):
        before, after = _shown(change.before, extra), _shown(change.after, extra)
        if before != after:
            break
    if change.kind == "rules" and change.name == "digest":
        before, after = before[:12], after[:12]
    return f"{_LEADS.get(change.kind, '')}{change.name}: {before} → {after}"


def _headline(kinds: set[str]) -> str:
    rules = "The rules have changed." if kinds & {"rules", "rule"} else "The rules are the same."
    if "answer" in kinds:
        return f"{rules} The answer has changed."
    if "check" in kinds:
        return f"{rules} The verdict and utilisation are the same, but some checks have changed."
    if "value" in kinds:
        return f"{rules} The answer is the same, but some of its working is not."
    return f"{rules} The answer is the same."


def change_lines(changes: list[ResultChange], columns: int) -> list[TextLine]:
    counts: Counter[str] = Counter()
    sentences = []
    for change in changes:
        counts[change.kind] += 1
        if counts[change.kind] <= _MOST_OF_A_KIND:
            sentences.append(_sentence(change))
    if more := len(changes) - len(sentences):
        sentences.append(f"{more:,} more, which --format json lists.")
    headline = paragraph(f"Run again from a saved result. {_headline(set(counts))}", columns, "bold")
    return [TextLine(), *headline, *section("Changes", sentences, columns)]
