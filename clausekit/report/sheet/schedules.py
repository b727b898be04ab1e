"""The tables of a sheet that list values: the inputs, and a row for every item."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from clausekit.evaluate.single.frame import Frame
from clausekit.model.plan import Step
from clausekit.render.document import (
    Block,
    Line,
    Paragraph,
    Row,
    SectionTitle,
    Span,
    Tabular,
    compact,
    lines,
    separated,
)
from clausekit.report.names import combination, item_names, item_titles, kind_of, part_of, rule_of, short_cite
from clausekit.report.sheet import values
from clausekit.report.sheet.selection import ItemIndex, outputs
from clausekit.report.steps.figures import entry_figures, value_text
from clausekit.result.trace import Entry
from clausekit.text import numbers
from clausekit.units.spelling import split_quantity

_MOST_COLUMNS = 8


def _origin(entry: Entry, typed: Any) -> Line:
    if not entry.known:
        return [Span("status", "missing"), " ", Span("code", entry.frame.path + entry.step.bare_name)]
    if entry.origin != "given":
        return [Span("strong", "assumed")]
    line: Line = [Span("strong", f"given in place of {rule_of(entry)}")] if entry.replaces_rule else ["given"]
    if entry.step.domain.numeric and isinstance(typed, str):
        is_converted = not math.isclose(split_quantity(typed)[0], entry.step.domain.unit.express(entry.value))
        line += [f" as {typed}"] * is_converted
    return line


def input_table(entries: Iterable[Entry], typed: Mapping[str, Any]) -> Tabular:
    rows = []
    for entry in entries:
        step = entry.step
        meaning = step.domain.choices.get(entry.value, "") if entry.known and step.domain.choices else ""
        notes = "; ".join(filter(None, [part_of(step), combination(step) * ("@" in step.name), meaning]))
        cells: list[Line] = [
            [step.definition.title, Span("quiet", f" ({notes.rstrip('.')})" if notes else "")],
            [values.symbol(step)] if step.definition.symbol else [],
            [value_text(entry) if entry.known else ""],
            _origin(entry, typed.get(entry.path)),
        ]
        rows.append(Row(cells, entry.path))
    return compact(Tabular(lines("Input", "Symbol", "Value", "Origin"), rows, "wlrl", stacks=True))


def _column_head(step: Step) -> Line:
    unit = step.domain.unit.shown
    return [
        values.symbol(step) if step.definition.symbol else step.definition.title,
        f"\n[{unit}]" if unit else "",
    ]


def _cell(entry: Entry) -> Line:
    if not entry.known:
        return ["–"]
    if not entry.step.domain.numeric:
        return [value_text(entry)]
    unit = entry.step.domain.unit
    return [entry_figures(entry) if entry.origin == "given" else numbers.number(unit.express(entry.value))]


def _key(steps: Iterable[Step]) -> Iterator[Block]:
    meanings: list[Line] = [[values.symbol(s), f" {s.definition.title}"] for s in steps if s.definition.symbol]
    if meanings:
        yield Paragraph([*separated(meanings), "."], "quiet")


def _given_rows(frames: list[Frame], steps: list[Step]) -> list[Row]:
    """Items that differ only in the outermost item that holds them share a row."""
    alike: dict[tuple[Any, ...], list[Frame]] = defaultdict(list)
    for frame in frames:
        given = (frame.supplied.values.get(step.name) for step in steps)
        alike[(*(item_names(frame)[1:] or [frame.name]), *given)].append(frame)
    rows = []
    for first, *others in alike.values():
        outermost = ", ".join(item_names(frame)[0] for frame in (first, *others))
        cells = [_cell(Entry(first, step.name)) if step.name in first.given else [] for step in steps]
        if any(cells):
            rows.append(Row(lines(outermost, *item_names(first)[1:]) + cells))
    return rows


def item_inputs(items: ItemIndex) -> Iterator[Block]:
    """What the case gives for the items of each list."""
    for frames in items.kinds.values():
        frames = [frame for frame in frames if frame.supplied.values]
        names = list(dict.fromkeys(name for frame in frames for name in frame.supplied.values if "@" not in name))
        if names:
            yield SectionTitle(f"{kind_of(frames[0])}: as given", 2)
        for start in range(0, len(names), _MOST_COLUMNS):
            steps = [frames[0].program.steps[name] for name in names[start : start + _MOST_COLUMNS]]
            rows, titles = _given_rows(frames, steps), item_titles(frames[0])
            yield Tabular([*lines(*titles), *map(_column_head, steps)], rows, "l" * len(titles) + "r" * len(steps))
            yield from _key(steps)


def _result_row(items: ItemIndex, frame: Frame, worked: set[str]) -> Row:
    *above, name = item_names(frame)
    cells = lines(*above, Span("link", name, f"{frame.path} working") if frame.path in worked else name)
    cells += map(_cell, outputs(frame))
    verdict, ratio, governing = items.verdicts[frame.path]
    if governing is None:
        return Row([*cells, [], [], []], frame.path)
    entry = Entry(governing.frame, governing.step.name)
    link = entry.path if governing.frame is frame and frame.path in worked else ""
    cause: Line = [
        Span("link", entry.step.definition.title, link),
        Span("quiet", "" if items.brief else f" {short_cite(entry)}"),
    ]
    cells += [cause, [numbers.utilisation(ratio)], [Span("status", verdict)]]
    return Row(cells, frame.path, marked=governing is items.governing)


def item_results(items: ItemIndex) -> Iterator[Block]:
    """The outputs of every item, and the verdict of its checks and its parts' checks."""
    worked = {frame.path for frame in items.worked}
    for frames in items.kinds.values():
        steps, titles = [entry.step for entry in outputs(frames[0])], item_titles(frames[0])
        if steps or any(items.verdicts[frame.path].governing for frame in frames):
            header = [*lines(*titles), *map(_column_head, steps), *lines("Governed by", "Util.", "Status")]
            rows = [_result_row(items, frame, worked) for frame in frames]
            yield SectionTitle(kind_of(frames[0]), 2)
            yield compact(Tabular(header, rows, "l" * len(titles) + "r" * len(steps) + "wrl"))
            yield from _key(steps)
