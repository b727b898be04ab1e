"""The tables that `check` prints for a member with lists: each check where it is worst, and a row for each item."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from clausekit.evaluate.single.checks import Finding, draw_verdict
from clausekit.evaluate.single.frame import Frame
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.render.terminal import TextLine, grid, paragraph
from clausekit.report import names
from clausekit.report.notices import gravity, is_aside
from clausekit.result.run import Run
from clausekit.text import numbers

_MOST_PASSING, _MOST_ROWS = 5, 40


def worst_checks(run: Run, columns: int) -> list[TextLine]:
    """Every check of an item that does not pass, then the most heavily used, each in the item where it is worst."""
    groups: dict[tuple[int, str], list[Finding]] = defaultdict(list)
    for finding in run.checks:
        if finding.frame.parent is not None and not is_aside(finding):
            groups[finding.frame.program.number, finding.step.bare_name].append(finding)
    worst = sorted(((min(group, key=gravity), group) for group in groups.values()), key=lambda one: gravity(one[0]))
    shown = max(sum(finding.status != "pass" for finding, _ in worst), _MOST_PASSING)
    rows = []
    for finding, group in worst[:shown]:
        share = f"{Counter(one.status for one in group)[finding.status]} of {len(group)}"
        ratio = numbers.utilisation(finding.outcome.utilisation) if finding.kind == "strength" else ""
        sides = numbers.each_side(finding.outcome, finding.step.unit)
        rows.append([finding.step.bare_name, finding.status, share, names.short_item_name(finding.frame), ratio])
        rows[-1] += sides
    if not rows:
        return []
    header = ["check", "status", "items", "worst in", "utilisation", "demand", "limit"]
    lines = [TextLine(), *grid(header, rows, columns, right=(2, 4, 5, 6))]
    if others := len(worst) - len(rows):
        lines += paragraph(
            f"{numbers.counted(others, 'other check passes', 'other checks pass')} in every item.", columns, "dim"
        )
    return lines


def _item_row(frame: Frame, findings: list[Finding], is_judged: bool) -> list[str]:
    row = names.item_names(frame)
    for name in frame.program.scope.outputs:
        value, domain = frame.get(name, UNKNOWN), frame.program.steps[name].domain
        if value is UNKNOWN or domain.kind in ("none", "list"):
            row.append("-")
        elif domain.numeric:
            row.append(numbers.number(domain.unit.express(value)))
        else:
            row.append(numbers.value_text(value, domain))
    if is_judged:
        verdict, ratio, governing = draw_verdict(findings)
        row += (
            [verdict, numbers.utilisation(ratio), governing.path.removeprefix(frame.path)]
            if governing
            else ["", "", ""]
        )
    return row


def _gravest(frames: list[Frame], findings: dict[str, list[Finding]]) -> list[Frame]:
    """As many items as a brief table holds, in their own order."""

    def worst(frame: Frame) -> tuple[float, float]:
        return min(map(gravity, findings[frame.path]), default=(math.inf, 0.0))

    kept = {frame.path for frame in sorted(frames, key=worst)[:_MOST_ROWS]}
    return [frame for frame in frames if frame.path in kept]


def findings_within(findings: Iterable[Finding]) -> dict[str, list[Finding]]:
    """Return, by path, the checks of each item and of all that it holds: an item passes only if its parts do."""
    found: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        frame: Frame | None = finding.frame
        while frame is not None:
            found[frame.path].append(finding)
            frame = frame.parent
    return found


def item_tables(run: Run, columns: int, brief: bool) -> Iterator[TextLine]:
    findings = findings_within(run.checks)
    kinds: dict[int, list[Frame]] = defaultdict(list)
    for frame in list(run.frame.walk())[1:]:
        kinds[frame.program.number].append(frame)
    for frames in kinds.values():
        program = frames[0].program
        is_judged = any(draw_verdict(findings[frame.path]).governing for frame in frames)
        steps = [program.steps[name] for name in program.scope.outputs]
        if not steps and not is_judged:
            continue
        shown = _gravest(frames, findings) if brief and is_judged else frames
        titles = names.item_titles(frames[0])
        signs = [step.definition.symbol or step.definition.name for step in steps]
        heads = [
            f"{sign} [{step.domain.unit.shown}]".removesuffix(" []") for sign, step in zip(signs, steps, strict=True)
        ]
        header = [*titles, *heads, *(("verdict", "utilisation", "governed by") if is_judged else ())]
        rows = [_item_row(frame, findings[frame.path], is_judged) for frame in shown]
        right = [*range(len(titles), len(titles) + len(heads)), len(titles) + len(heads) + 1]
        yield TextLine()
        yield from grid(header, rows, columns, right, keys=len(titles))
        key = "; ".join(f"{step.definition.symbol}: {step.bare_name}" for step in steps if step.definition.symbol)
        yield from paragraph(key, columns, "dim") if key else ()
        if len(shown) < len(frames):
            cut = f"These are the worst {len(shown)} of {len(frames):,}. --detail full lists them all."
            yield from paragraph(cut, columns, "dim")
