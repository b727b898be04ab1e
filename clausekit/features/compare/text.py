"""What `compare` prints, as text and as JSON."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from clausekit.evaluate.single.checks import Finding, Verdict
from clausekit.evaluate.single.outcome import Outcome
from clausekit.model.bodies import Check
from clausekit.render.terminal import TextLine, grid, paragraph, section
from clausekit.report.notices import notice_text
from clausekit.report.summary import finding_cite
from clausekit.report.working import working
from clausekit.result.explanation import cite, in_words, message_of
from clausekit.result.serialise import FORMAT, result_data
from clausekit.result.trace import Entry
from clausekit.text import numbers

if TYPE_CHECKING:
    from clausekit.features.compare.comparison import Comparison, Difference, Move

_MOST_ROWS = 20
_MOST_MOVES = 3


def check_text(finding: Finding | None) -> str:
    """Write a check's status, with its utilisation where it is a strength."""
    if finding is None:
        return "-"
    ratio = numbers.utilisation(finding.outcome.utilisation) if finding.kind == "strength" else ""
    return f"{finding.status} {ratio}".strip()


def _status(entry: Entry, outcome: Outcome) -> str:
    body = entry.step.body
    return (
        "undecided" if isinstance(body, Check) and (body.kind, outcome.status) == ("scope", "fail") else outcome.status
    )


def entry_text(entry: Entry | None, like: Entry | None = None, extra: int = 0) -> str:
    """Write a value, in the unit of `like` if there is one, or a check's status."""
    if entry is None or not entry.known:
        return "undecided" if entry else "-"
    if isinstance(outcome := entry.value, Outcome):
        strength = isinstance(entry.step.body, Check) and entry.step.body.kind == "strength"
        return f"{_status(entry, outcome)} {numbers.utilisation(outcome.utilisation) if strength else ''}".strip()
    return numbers.value_text(entry.value, (like or entry).step.domain, extra)


def row_texts(entries: tuple[Entry | None, ...]) -> list[str]:
    """Write values in one unit, with enough figures to show that they differ."""
    like = next(entry for entry in entries if entry)
    for extra in range(7):
        texts = [entry_text(entry, like, extra) for entry in entries]
        if len(set(texts) - {"-"}) > 1 or entries.count(None) == len(entries) - 1:
            break
    return texts


def reasoning(entry: Entry) -> list[str]:
    """Say how one side of a difference came to its answer, or why it has none."""
    if not entry.known:
        return [in_words(entry.reasons())]
    body = entry.step.body
    lines = working(entry) + ([f"under {entry.step.combination}"] if entry.step.combination else [])
    if isinstance(body, Check) and entry.value.status == "fail" and body.message:
        lines.append(body.message)
    return lines


def _shift(before: float | None, after: float | None) -> str:
    return f"{numbers.utilisation(before) or 'none'} → {numbers.utilisation(after) or 'none'}"


def effect_text(difference: Difference) -> str:
    """Say what a difference does to the headline utilisation and the verdict."""
    before, after, effect = difference.before, difference.after, difference.effect
    parts = []
    if effect:
        signed = f"{effect:+.3f}" if abs(effect) >= 0.0005 else f"{effect:+.1g}"
        parts.append(f"utilisation {_shift(before.utilisation, after.utilisation)} ({signed})")
    elif effect is None and before.utilisation != after.utilisation:
        parts.append(f"utilisation {_shift(before.utilisation, after.utilisation)}")
    if before.verdict != after.verdict:
        parts.append(f"verdict {before.verdict} → {after.verdict}")
    return ", ".join(parts) or "no effect on the verdict or the utilisation"


def _move_text(move: Move) -> str:
    before, after = move.before, move.after
    if before and after and before.status == after.status:
        return f"{move.path} {_shift(before.outcome.utilisation, after.outcome.utilisation)}"
    return f"{move.path} {check_text(before) if before else 'absent'} → {check_text(after) if after else 'absent'}"


def _difference_lines(number: int, difference: Difference, labels: tuple[str, str], columns: int) -> Iterator[TextLine]:
    places = len(difference.paths) - 1
    name = difference.paths[0] + (f" (and in {places} more)" if places else "")
    yield TextLine()
    yield from paragraph(f"{name}: {effect_text(difference)}", columns, "bold", f"{number:>2}. ")
    for label, entry, shown in zip(labels, difference.sides, row_texts(difference.sides), strict=True):
        if entry is None:
            yield from paragraph(f"{label}: no such check applies", columns, first="    ")
            continue
        source = cite(entry) if entry.origin == "rule" and entry.clause != "mechanics" else ""
        source = source or f"{label}, {'mechanics' if entry.origin == 'rule' else entry.origin}"
        yield from paragraph(f"{source}: {shown}", columns, first="    ")
        for line in reasoning(entry):
            yield from paragraph(line, columns, "dim", "      ", "        ")
    if difference.kind == "value" and difference.moves:
        more = len(difference.moves) - _MOST_MOVES
        moved = "; ".join(map(_move_text, difference.moves[:_MOST_MOVES])) + (f"; and {more} more" if more > 0 else "")
        yield from paragraph(moved, columns, first="    Moves ", rest="      ")


def _verdicts(comparison: Comparison, columns: int) -> list[TextLine]:
    rows = [
        [
            label,
            run.verdict,
            numbers.utilisation(run.utilisation),
            f"{run.governing.path} ({finding_cite(run.governing)})" if run.governing else "no check applies",
        ]
        for label, run in zip(comparison.labels, comparison.runs, strict=True)
    ]
    return grid(["rules", "verdict", "utilisation", "governed by"], rows, columns, [2])


def _table(header: list[str], rows: list[list[str]], omitted: int, columns: int) -> list[TextLine]:
    note = paragraph(f"{omitted:,} more are in the JSON result.", columns, "dim") if omitted else []
    return [TextLine(), *grid(header, rows, columns), *note] if rows else []


def _concern(findings: tuple[Finding | None, ...]) -> tuple[bool, bool, float]:
    found = [finding for finding in findings if finding]
    ratios = (finding.outcome.utilisation or 0.0 for finding in found if finding.kind == "strength")
    troubled = any(finding.status != "pass" for finding in found)
    return troubled and len(set(map(check_text, findings))) > 1, troubled, max(ratios, default=0.0)


def _check_table(comparison: Comparison, columns: int) -> list[TextLine]:
    checks = comparison.checks
    paths = list(checks)
    if len(paths) > _MOST_ROWS:
        paths = sorted(paths, key=lambda path: _concern(checks[path]), reverse=True)[: _MOST_ROWS // 2]
    rows = [[path, *map(check_text, checks[path])] for path in paths]
    return _table(["check", *comparison.labels], rows, len(checks) - len(rows), columns)


def _value_table(comparison: Comparison, columns: int) -> list[TextLine]:
    values = comparison.values
    paths = list(values)
    if len(paths) > _MOST_ROWS:
        paths = sorted(paths, key=lambda path: ("@" in path, path.count(".")))[:_MOST_ROWS]
    rows = [[path, *row_texts(values[path])] for path in paths]
    return _table(["value that differs", *comparison.labels], rows, len(values) - len(rows), columns)


def _notes(comparison: Comparison, columns: int) -> list[TextLine]:
    pairs = list(zip(comparison.labels, comparison.runs, strict=True))
    why = [
        f"{label}: {message_of(run.governing)}" for label, run in pairs if run.governing and message_of(run.governing)
    ]
    owners: dict[str, list[str]] = {}
    for label, run in pairs:
        for text in (notice_text(notice, run.plan) for notice in run.warnings):
            owners.setdefault(text, []).append(label)
    warnings = (text if len(by) == len(pairs) else f"{', '.join(by)}: {text}" for text, by in owners.items())
    return [
        *section("Why", why, columns),
        *section("Warnings", warnings, columns),
        TextLine(),
        *paragraph("`clausekit check` lists what each set assumed and did not check.", columns, "dim"),
    ]


def comparison_lines(comparison: Comparison, title: str, columns: int) -> list[TextLine]:
    lines = [
        *paragraph(title or comparison.runs[0].plan.member.title, columns, "bold"),
        TextLine(),
        *_verdicts(comparison, columns),
        *_check_table(comparison, columns),
        *_value_table(comparison, columns),
    ]
    first = comparison.labels[0]
    for label, differences in zip(comparison.labels[1:], comparison.differences, strict=True):
        lines += [TextLine(), *paragraph(f"From {first} to {label}", columns, "bold underline")]
        if len(differences) != 1:
            stepwise = "Each step keeps those above it, so the effects add up. Only the two ends are real results."
            lines += paragraph(stepwise if differences else "The traces do not part in this case.", columns)
        for number, difference in enumerate(differences, 1):
            lines += _difference_lines(number, difference, (first, label), columns)
    return lines + _notes(comparison, columns)


def _side_data(entry: Entry | None) -> dict[str, Any] | None:
    if entry is None:
        return None
    data: dict[str, Any] = {"rules": entry.rules, "clause": entry.clause}
    domain, value = entry.step.domain, entry.value
    if not entry.known:
        return data | {"status": "undecided", "message": in_words(entry.reasons())}
    if isinstance(value, Outcome):
        return data | {"status": _status(entry, value), "utilisation": value.utilisation}
    value = domain.unit.express(value) if domain.numeric else value
    return data | {"value": value, "unit": domain.unit.text, "origin": entry.origin}


def _finding_data(finding: Finding | None) -> dict[str, Any] | None:
    return {"status": finding.status, "utilisation": finding.outcome.utilisation} if finding else None


def _verdict_data(verdict: Verdict) -> dict[str, Any]:
    return {"verdict": verdict.verdict, "utilisation": verdict.utilisation}


def _difference_data(difference: Difference) -> dict[str, Any]:
    return {
        "kind": difference.kind,
        "name": difference.paths[0],
        "title": difference.title,
        "also_at": list(difference.paths[1:]),
        "from": _side_data(difference.sides[0]),
        "to": _side_data(difference.sides[1]),
        "before": _verdict_data(difference.before),
        "after": _verdict_data(difference.after),
        "effect": difference.effect,
        "checks": {
            move.path: {"before": _finding_data(move.before), "after": _finding_data(move.after)}
            for move in difference.moves
        },
    }


def comparison_data(comparison: Comparison) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "verdict": comparison.verdict,
        "comparisons": [
            {"from": comparison.labels[0], "to": label, "differences": list(map(_difference_data, differences))}
            for label, differences in zip(comparison.labels[1:], comparison.differences, strict=True)
        ],
        "results": [result_data(run) for run in comparison.runs],
    }
