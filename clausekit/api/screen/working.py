"""One step of a result: its working, and the steps that it rests on. For an item, its checks come first."""

from collections.abc import Iterator
from typing import Any

from clausekit.api.result import Result
from clausekit.api.screen.writer import linked_to_working
from clausekit.errors import InputError, Problem
from clausekit.evaluate.single.checks import Finding, draw_verdict
from clausekit.evaluate.single.frame import Frame
from clausekit.features.review.book.material import key_of
from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.render.document import Block, Line, Paragraph, Row, SectionTitle, Span, Tabular, compact, lines
from clausekit.report import names, notices
from clausekit.report.sheet import values
from clausekit.report.sheet.summary import titled
from clausekit.report.sheet.working import typeset, utilisation
from clausekit.report.steps.figures import value_text
from clausekit.report.steps.kinds import is_input, status_of
from clausekit.report.steps.working import step_working
from clausekit.result.explanation import cite
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.text import numbers


def _source(entry: Entry) -> str:
    if entry.replaces_rule:
        return f"given in place of {names.rule_of(entry)}"
    if is_input(entry):
        return entry.origin if entry.known else ""
    return "assumed" if entry.origin == "assumed" else cite(entry)


def _value(entry: Entry) -> Line:
    if entry.step.domain.kind == "none":
        return [Span("status", status_of(entry))]
    if not entry.known:
        return [Span("status", "missing" if is_input(entry) else "undecided")]
    return [value_text(entry)]


def _value_row(entry: Entry, seen_from: Frame) -> Row:
    place = names.item_name(entry.frame, seen_from)
    title: Line = [*titled(entry), Span("quiet", f" in {place}" if place else "")]
    symbol: Line = [values.symbol(entry.step)] if entry.step.definition.symbol else []
    return Row([title, symbol, _value(entry), [_source(entry)]])


def _values_table(entries: list[Entry], seen_from: Frame) -> Tabular:
    rows = [_value_row(entry, seen_from) for entry in entries]
    return compact(Tabular(lines("Step", "Symbol", "Value", "From"), rows, "wlrl"))


def _step_blocks(entry: Entry) -> Iterator[Block]:
    shown = step_working(entry)
    where = [names.item_name(entry.frame), names.part_of(entry.step), names.combination(entry.step), _source(entry)]
    yield SectionTitle(entry.step.definition.title)
    yield Paragraph(["; ".join(filter(None, where))], "quiet")
    yield from [_values_table([entry], entry.frame)] if is_input(entry) else typeset(shown, brief=False)
    if shown.needs:
        yield from (SectionTitle("It rests on", 2), _values_table(shown.needs, entry.frame))


def _check_row(finding: Finding, governing: Finding | None) -> Row:
    entry, outcome = Entry(finding.frame, finding.step.name), finding.outcome
    ratio = outcome.utilisation if finding.kind == "strength" else None
    cells = [titled(entry), *lines(names.short_cite(entry), *numbers.each_side(outcome, finding.step.unit))]
    return Row([*cells, utilisation(ratio, finding.status), [Span("status", finding.status)]], "", finding is governing)


def _item_blocks(run: Run, item: Frame) -> tuple[list[Block], str | None]:
    """Return the table of an item's own checks, and the path of the one that governs it."""
    own = [finding for finding in run.checks if finding.frame.path == item.path]
    governing = draw_verdict(own).governing
    rows = [_check_row(finding, governing) for finding in own if not notices.is_aside(finding)]
    header = lines("Check", "Clause", "Demand", "Capacity", "Utilisation", "Status")
    table = compact(Tabular(header, rows, "wlrrrl", stacks=True)) if rows else Paragraph(["It has no checks."])
    return [SectionTitle(names.item_name(item)), table], governing.path if governing else None


def working_of(result: Result, path: str | None) -> dict[str, Any]:
    """Return the working at a path, as HTML, with the place of its rule in the book.

    A path that ends in a full stop is an item. With no path, it is the check that governs.
    """
    run, title = result._run, ""
    blocks: list[Block] = []
    if path and path.endswith("."):
        item = next((frame for frame in run.frame.walk() if frame.path == path), None)
        if item is None:
            raise InputError(Problem("name-unknown", f"the case has no item called {path.rstrip('.')}"))
        (blocks, path), title = _item_blocks(run, item), names.short_item_name(item)
        if path is None:
            return {"title": title, "html": linked_to_working(blocks), "rule": None, "input": None}
    entry = run.explained(path)
    is_accounting = entry.path == EVERYTHING_GIVEN
    if is_accounting:
        blocks += [SectionTitle(entry.step.definition.title), Paragraph([notices.stopped_pass(run)])]
    else:
        blocks += _step_blocks(entry)
    return {
        "title": title or entry.step.definition.title,
        "html": linked_to_working(blocks),
        "rule": None if is_accounting else {"part": entry.step.rules, "key": key_of(entry.step.definition)},
        "input": entry.frame.path + entry.step.bare_name if is_input(entry) else None,
    }
