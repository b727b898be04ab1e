"""The side-by-side sheet of one case under several sets."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from clausekit.evaluate.single.checks import Finding
from clausekit.features.compare.text import check_text, effect_text, row_texts
from clausekit.render.document import (
    Block,
    Document,
    Line,
    Paragraph,
    Row,
    SectionTitle,
    Span,
    Tabular,
    WorkedStep,
    lines,
)
from clausekit.report import names
from clausekit.report.names import short_cite
from clausekit.report.sheet import values
from clausekit.report.sheet.blocks import margin
from clausekit.report.sheet.calculation import basis, section, titled_document
from clausekit.report.sheet.drawing import Drawings
from clausekit.report.sheet.schedules import input_table, item_inputs
from clausekit.report.sheet.selection import ItemIndex, entry_of
from clausekit.report.sheet.summary import cautions
from clausekit.report.sheet.working import utilisation, working
from clausekit.report.steps.kinds import is_input
from clausekit.result.run import Run
from clausekit.result.trace import Entry

if TYPE_CHECKING:
    from clausekit.features.compare.comparison import Comparison, Difference

_MOST_ROWS = 60
_MOST_MOVES = 4
_STEPWISE = "Each change keeps those above it, so the effects add up. Only the two ends are real results."


def named(entry: Entry) -> Line:
    step = entry.step
    combination = names.combination(step) if step.domain.kind != "none" else ""
    aside = "; ".join(filter(None, [names.item_name(entry.frame), names.part_of(step), combination]))
    return [step.definition.title, Span("quiet", f" [{aside}]" if aside else "")]


def _verdicts(comparison: Comparison) -> Tabular:
    rows = []
    for label, run in zip(comparison.labels, comparison.runs, strict=True):
        governing = entry_of(run.governing) if run.governing else None
        cells: list[Line] = [
            [Span("strong", run.plan.heading.short_title), Span("quiet", f" {label}")],
            [*named(governing), f" ({short_cite(governing)})"] if governing else ["No check applies"],
            [names.combination(governing.step) if governing else ""],
            utilisation(run.utilisation, run.verdict),
            [Span("status", run.verdict)],
        ]
        rows.append(Row(cells))
    return Tabular(lines("Rules", "Governed by", "Combination", "Utilisation", "Verdict"), rows, "lwlrl", stacks=True)


def _finding(finding: Finding | None) -> Line:
    if finding is None:
        return ["–"]
    ratio = utilisation(finding.outcome.utilisation, finding.status) if finding.kind == "strength" else []
    return [Span("status", finding.status), " ", *ratio, Span("quiet", f" ({short_cite(entry_of(finding))})")]


def _side_by_side(title: str, comparison: Comparison, rows: list[Row], total: int) -> Iterator[Block]:
    if rows:
        yield Tabular(lines(title, *comparison.labels), rows, "w" + "l" * len(comparison.labels), stacks=True)
    if total > len(rows):
        yield Paragraph([f"{total - len(rows):,} more are in the JSON result."], "quiet")


def _gravity(findings: Sequence[Finding | None]) -> tuple[bool, float]:
    return max((f.status != "pass", (f.outcome.utilisation or 0.0) * (f.kind == "strength")) for f in findings if f)


def _checks(comparison: Comparison) -> Iterator[Block]:
    found = list(comparison.checks.values())
    shown = sorted(found, key=_gravity, reverse=True)[:_MOST_ROWS] if len(found) > _MOST_ROWS else found
    rows = [Row([named(entry_of(next(filter(None, row)))), *map(_finding, row)]) for row in shown]
    return _side_by_side("Check", comparison, rows, len(found))


def _values(comparison: Comparison) -> Iterator[Block]:
    paths = sorted(comparison.values, key=lambda path: ("@" in path, path.count(".")))[:_MOST_ROWS]
    rows = []
    for entries in (comparison.values[path] for path in paths):
        cells = [named(next(filter(None, entries)))]
        for entry, text in zip(entries, row_texts(entries), strict=True):
            source = "" if entry is None else short_cite(entry) if entry.origin == "rule" else entry.origin
            cells.append([text, Span("quiet", f" ({source})" if source else "")])
        rows.append(Row(cells))
    return _side_by_side("Value that differs", comparison, rows, len(comparison.values))


def _side(label: str, entry: Entry | None) -> WorkedStep:
    if entry is None:
        return WorkedStep("", [], [Span("strong", label)], [Paragraph(["No such check applies."])])
    title: Line = [Span("strong", label), " ", *named(entry)]
    if is_input(entry):
        return WorkedStep(
            "", ["", entry.origin if entry.known else "missing"], title, [Paragraph([values.value_box(entry)])]
        )
    says = [Paragraph([entry.step.definition.says], "quiet")] if entry.step.definition.says else []
    return WorkedStep("", margin(entry), title, [*says, *working(entry).body])


def _differences(labels: tuple[str, str], differences: Sequence[Difference]) -> Iterator[Block]:
    yield SectionTitle(f"From {labels[0]} to {labels[1]}", 2)
    if len(differences) != 1:
        yield Paragraph([_STEPWISE if differences else "The traces do not part in this case."], "quiet")
    altered = False
    for number, difference in enumerate(differences, 1):
        places = len(difference.paths) - 1
        yield SectionTitle(f"{number}. {difference.title}" + (f" (and in {places} more)" if places else ""), 3)
        effect = effect_text(difference)
        moved = difference.moves[:_MOST_MOVES] if difference.kind == "value" else ()
        shifts = ((move.path, check_text(move.before), check_text(move.after)) for move in moved)
        moves = [f"{path}: {before} → {after}" for path, before, after in shifts if before != after]
        yield Paragraph([f"{effect[0].upper()}{effect[1:]}. ", Span("quiet", "; ".join(moves))])
        # Else a failure on the way would be read as the first set's own.
        yield _side(labels[0] + ", with the changes above:" * altered, difference.sides[0])
        yield _side(labels[1], difference.sides[1])
        altered = altered or difference.kind == "value"


def given_inputs(runs: Sequence[Run]) -> Iterator[Block]:
    given: dict[str, Entry] = {}
    for run in runs:
        for name in (name for name in run.frame.supplied.values if "@" not in name):
            given.setdefault(name, Entry(run.frame, name))
    if given:
        yield input_table(given.values(), runs[0].inputs)
    yield from item_inputs(ItemIndex(runs[0]))


def comparison_sheet(comparison: Comparison, block: Mapping[str, str]) -> Document:
    labels, runs = comparison.labels, comparison.runs
    pairs = zip(labels[1:], comparison.differences, strict=True)
    notes = [part for label, run in zip(labels, runs, strict=True) for part in cautions(run, f": {label}")]
    content = [
        *section("Summary", [_verdicts(comparison), *_checks(comparison)]),
        *section("Differences", (part for label, found in pairs for part in _differences((labels[0], label), found))),
        *section("Values", _values(comparison)),
        *section("Notes", notes),
        *section("Drawing", Drawings(ItemIndex(runs[0])).of(runs[0].frame)),
        *section("Inputs", given_inputs(runs)),
        *basis(runs),
    ]
    about = f"{runs[0].plan.member.title}, compared under {', '.join(labels)}"
    return titled_document(block, about, "digests " + ", ".join(run.plan.digest[:8] for run in runs), content, {})
