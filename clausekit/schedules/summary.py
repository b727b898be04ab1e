"""A run's tally, for the terminal, for JSON and for a workbook's second sheet."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from clausekit.model.plan import Plan
from clausekit.render import terminal
from clausekit.render.terminal import TextLine
from clausekit.result.rows import VERDICTS
from clausekit.result.serialise import FORMAT
from clausekit.schedules.tally import RowGroup, RowPlace, ScheduleTally
from clausekit.text import numbers
from clausekit.version import __version__

_WORST_FIRST = ("error", "fail", "undecided", "pass")


def overall(tally: ScheduleTally) -> str:
    """Return the worst verdict of any row. A schedule with no rows does not pass."""
    return next((verdict for verdict in _WORST_FIRST if tally.count(verdict)), "undecided")


def _rows(count: int) -> str:
    return numbers.counted(count, "row")


def _counts(tally: ScheduleTally) -> str:
    return f"{_rows(tally.count())}: " + ", ".join(f"{tally.count(verdict):,} {verdict}" for verdict in VERDICTS)


def _where(place: RowPlace) -> str:
    return f"{place.file} row {place.row}".strip() + (f" ({place.label})" if place.label.strip() else "")


def _highest(tally: ScheduleTally) -> str:
    return f"{numbers.utilisation(tally.highest[0])}, in {_where(tally.highest[1])}" if tally.highest else ""


def _ordered(tally: ScheduleTally) -> list[RowGroup]:
    return sorted(tally.groups, key=lambda group: (_WORST_FIRST.index(group.verdict), -group.rows))


def _counted(texts: Counter[str]) -> list[str]:
    return [f"{text} ({_rows(count)})" for text, count in sorted(texts.items(), key=lambda one: (-one[1], one[0]))]


def _sections(tally: ScheduleTally, plan: Plan) -> dict[str, list[str]]:
    notices = [heading.notice for heading in plan.headings.values() if heading.notice]
    return {
        "How it was read": list(tally.notes),
        "Assumed": _counted(tally.assumed),
        "Warnings": [*dict.fromkeys(notices), *_counted(tally.warnings)],
        "Not checked": _counted(tally.not_checked),
    }


def summary_lines(tally: ScheduleTally, plan: Plan, columns: int) -> list[TextLine]:
    """Return the summary as the terminal shows it."""
    lines = terminal.paragraph(f"{plan.member.title}, {plan.heading.short_title}", columns)
    lines += terminal.paragraph(_counts(tally), columns, terminal.STYLES[overall(tally)])
    if tally.highest:
        lines += terminal.paragraph(f"Highest utilisation {_highest(tally)}", columns)
    groups = _ordered(tally)
    table = [
        [group.verdict, f"{group.rows:,}", group.governing or group.column, group.clause, _where(group.first)]
        for group in groups
    ]
    if table:
        lines += [
            TextLine(),
            *terminal.grid(("Verdict", "Rows", "Governed by", "Clause", "First"), table, columns, (1,)),
        ]
    unanswered = (group for group in groups if group.verdict in ("error", "undecided") and group.message)
    lines += terminal.section("Why", (f"{_where(one.first)}: {one.message}" for one in unanswered), columns)
    return lines + [
        line for title, items in _sections(tally, plan).items() for line in terminal.section(title, items, columns)
    ]


def summary_data(tally: ScheduleTally, plan: Plan) -> dict[str, Any]:
    """Return the summary as data for JSON."""
    notices = {heading.notice: tally.count() for heading in plan.headings.values() if heading.notice}
    codes = dict.fromkeys(notices, "rule-set") | tally.codes

    def listed(counts: Mapping[str, int]) -> list[dict[str, Any]]:
        return [{"code": codes[text], "message": text, "rows": rows} for text, rows in counts.items()]

    return {
        "format": FORMAT,
        "rules": plan.rules,
        "digest": plan.digest,
        "member": plan.member.name,
        "verdict": overall(tally),
        "rows": tally.count(),
        "counts": {verdict: tally.count(verdict) for verdict in VERDICTS},
        "utilisation": tally.highest[0] if tally.highest else None,
        "groups": [asdict(group) for group in _ordered(tally)],
        "notes": list(tally.notes),
        "assumed": listed(tally.assumed),
        "warnings": listed({**notices, **tally.warnings}),
        "not_checked": listed(tally.not_checked),
    }


def summary_sheet(tally: ScheduleTally, plan: Plan, source: str) -> list[tuple[str, str]]:
    """Return the summary as the rows of a sheet."""
    rows = [
        ("Schedule", source),
        ("Member", f"{plan.member.title} ({plan.member.name})"),
        ("Rules", f"{plan.heading.title} ({plan.rules})" + (f", errata as {plan.reading}" if plan.reading else "")),
        ("Digest", plan.digest),
        ("Program", f"clausekit {__version__}"),
        ("Verdicts", _counts(tally)),
        ("Highest utilisation", _highest(tally)),
    ]
    sections = _sections(tally, plan).items()
    return rows + [("" if place else title, item) for title, items in sections for place, item in enumerate(items)]
