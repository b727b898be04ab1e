"""A trace as a tree of text."""

from collections.abc import Iterator

from clausekit.evaluate.single.outcome import Outcome
from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.render.terminal import STYLES, TextLine, cell_len, paragraph, wrap
from clausekit.report import names
from clausekit.report.apart import apart
from clausekit.report.detail import is_brief
from clausekit.report.notices import accepted, by_rule, in_the_way, stopped_pass
from clausekit.report.outline import Outline, Twig
from clausekit.report.steps import kinds
from clausekit.report.steps.figures import value_text
from clausekit.report.working import working_lines
from clausekit.result.explanation import cite
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.text import numbers

_WIDEST = 110
_MOST_BRIEF_LINES, _MOST_BRIEF_STEPS = 100, 45
_MOST_INPUTS = 30


def _result(entry: Entry) -> str:
    if not entry.known:
        return "missing" if kinds.is_input(entry) else "undecided"
    if isinstance(entry.value, Outcome):
        ratio = entry.value.utilisation
        status = kinds.status_of(entry).replace("_", " ")
        return status if ratio is None else f"{status}, utilisation {numbers.utilisation(ratio)}"
    symbol = entry.step.definition.symbol
    return f"{symbol} = {value_text(entry)}" if symbol else value_text(entry)


def _place(entry: Entry, above: Entry | None) -> str:
    """The item, the use and the combination of a step, where they are not those of the step above it."""
    step, frame, places = entry.step, entry.frame, []
    if frame.parent is not None and (above is None or frame is not above.frame):
        places.append(names.item_name(frame, above.frame if above else None) or f"{names.kind_of(frame)} {frame.name}")
    for describe in (names.part_of, names.combination):
        if describe(step) and (above is None or describe(step) != describe(above.step)):
            places.append(describe(step))
    return f" [{'; '.join(places)}]" if places else ""


class _TreeText:
    def __init__(self, outline: Outline, columns: int, run: Run | None) -> None:
        self.outline, self.columns, self.run = outline, min(columns, _WIDEST), run

    def lines(self, most_steps: int | None) -> list[TextLine]:
        twigs = list(self.outline.twigs(most_steps))
        lines: list[TextLine] = []
        guides = [""]  # for each depth, what stands before the lines below its latest twig
        for twig in twigs:
            first = rest = ""
            if twig.depth:
                guide = guides[twig.depth - 1]
                first, rest = (guide + "└─ ", guide + "   ") if twig.is_last else (guide + "├─ ", guide + "│  ")
            guides[twig.depth :] = [rest]
            lines += self._heading(twig, first, rest)
            guide = self._fitted(rest + ("│  " if twig.has_branches else "   "))
            for note in self._notes(twig, self.columns - len(guide)):
                lines += paragraph(note, self.columns, "dim", guide, guide)
        return lines + self._foot(twigs)

    def _fitted(self, guide: str) -> str:
        """Deep in a narrow window, only the nearest guides are drawn."""
        room = self.columns // 2 // 3 * 3
        return guide if len(guide) <= room else "…" + guide[1 - room :]

    def _source(self, twig: Twig) -> str:
        entry = twig.entry
        if twig.is_repeat:
            return "as above"
        if not entry.known and kinds.is_input(entry):
            return entry.frame.path + entry.step.bare_name
        if entry.origin == "given" and not entry.is_passed_on:
            return f"given, in place of {names.rule_of(entry)}" if entry.replaces_rule else "given"
        if entry.origin == "assumed":
            return "assumed"
        table = self.outline.working(entry).table
        label = table.step.table.label if table and table is not entry and table.step.table else ""
        source = names.short_cite(entry) if self.outline.folding and twig.depth else cite(entry)
        return f"{source}, {label}" if label and label not in source else source

    def _heading(self, twig: Twig, first: str, rest: str) -> list[TextLine]:
        entry, first, rest = twig.entry, self._fitted(first), self._fitted(rest + "   ")
        result = _result(entry) + " …" * twig.is_cut
        joint = ": " if entry.known and not entry.step.definition.symbol and entry.step.domain.kind != "none" else "  "
        parts = wrap(
            f"{entry.step.definition.title}{_place(entry, twig.above)}{joint}{result}", self.columns - len(rest)
        )
        lines = [TextLine((rest if index else first) + part) for index, part in enumerate(parts)]
        end = len(lines[-1].plain)
        lines[-1].stylize(STYLES.get(result.partition(",")[0], "bold"), max(end - len(result), 0), end)
        source = self._source(twig)
        gap = self.columns - cell_len(lines[-1].plain) - len(source)
        if gap < 2:
            return lines + paragraph(source, self.columns, "cyan", rest, rest)
        lines[-1].append(" " * gap + source, "cyan")
        return lines

    def _notes(self, twig: Twig, room: int) -> list[str]:
        if twig.is_repeat:
            return []
        shown = self.outline.working(twig.entry)
        notes = working_lines(shown)
        if self.outline.folding and len(joined := "; ".join(notes)) <= room:
            notes = [joined] if joined else []
        if self.run and twig.entry.replaces_rule and (worked := by_rule(self.run, twig.entry)):
            notes.append(f"by the rule, {worked}")
        return notes + shown.alerts

    def _foot(self, twigs: list[Twig]) -> list[TextLine]:
        """The inputs and assumptions that the tree rests on, and how to see more of it."""
        shown = [twig.entry for twig in twigs]
        inputs = self.outline.inputs(shown)
        parts = {
            "Given": _listed([entry for entry in inputs if entry.origin == "given"]),
            "Assumed": " ".join([_listed([e for e in inputs if e.origin != "given"]), *self.outline.absences(shown)]),
            "Accepted": " ".join(accepted(self.run, titled=True)) if self.run else "",
            "Undecided": in_the_way(self.run) if self.run else "",
        }
        if cut := next((twig.entry for twig in twigs if twig.is_cut), None):
            parts["To go deeper"] = f"explain a step marked …, such as {cut.path}; or give --detail full."
        lines: list[TextLine] = []
        for title, text in parts.items():
            lines += paragraph(text.strip(), self.columns, "dim", f"{title}: ", "  ") if text.strip() else []
        return [TextLine(), *lines] if lines else []


def _listed(inputs: list[Entry]) -> str:
    texts = list(dict.fromkeys(_inputs(inputs)))
    more = [f"and {len(texts) - _MOST_INPUTS} more"] if len(texts) > _MOST_INPUTS else []
    return "; ".join(texts[:_MOST_INPUTS] + more) + "." if texts else ""


def _inputs(inputs: list[Entry]) -> Iterator[str]:
    for entry in inputs:
        definition, frame = entry.step.definition, entry.frame
        owners = [f"{names.kind_of(frame).lower()} {frame.name}" if frame.parent is not None else ""]
        owner = ", ".join(filter(None, [*owners, names.part_of(entry.step)]))
        title = names.mid_sentence(definition.title) + (f" ({owner})" if owner else "")
        yield f"{title} {_result(entry)}" if definition.symbol else f"{title}: {_result(entry)}"


def trace_lines(entry: Entry, columns: int, detail: str = "brief", run: Run | None = None) -> list[TextLine]:
    """The trace of a step. With `run`, it also says what was accepted, and what stands in the way of a pass."""
    brief = is_brief(detail)
    if entry.path == EVERYTHING_GIVEN:
        return paragraph(stopped_pass(run), columns)
    tree = _TreeText(Outline(apart(entry), brief), columns, run)
    if not brief:
        return tree.lines(None)
    most_steps, lines = _MOST_BRIEF_STEPS, tree.lines(_MOST_BRIEF_STEPS)
    while len(lines) > _MOST_BRIEF_LINES and most_steps > 1:
        most_steps -= 1
        lines = tree.lines(most_steps)
    return lines
