"""The working of one step, typeset: in full over several lines, or in brief on one or two."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from clausekit.evaluate.single.outcome import Outcome
from clausekit.model.bodies import Check, Solve
from clausekit.model.expression import Node
from clausekit.render.document import Bar, Highlight, Line, Paragraph, Row, Span, Tabular, compact, lines, separated
from clausekit.render.typeset.boxes import SPACE, Box, joined, operator, row, width, word
from clausekit.render.typeset.notation import notation
from clausekit.render.typeset.symbols import symbol_box
from clausekit.report import names
from clausekit.report.apart import apart
from clausekit.report.sheet import values
from clausekit.report.steps.kinds import is_input, status_of
from clausekit.report.steps.lookup import cell_text
from clausekit.report.steps.substitution import Chain, Statement
from clausekit.report.steps.working import StepWorking, step_working
from clausekit.report.working import reason_lead
from clausekit.result.trace import Entry
from clausekit.text import numbers
from clausekit.text.formula import RELATIONS
from clausekit.units.spelling import NO_UNIT

Parts = Iterator[Paragraph | Tabular]
_ONE_LINE = 64  # digits
_SHORT = 16  # a result so short has its reason beside it, however long that is
_RUN = 24  # letters
_GAP = "\u2003"
_EQUALS = operator("=")


class Typeset(NamedTuple):
    entry: Entry
    body: list[Paragraph | Tabular]


def utilisation(ratio: float | None, status: str) -> Line:
    return [] if ratio is None else [numbers.utilisation(ratio), Bar(ratio, status)]


def _sentence_case(line: Line) -> Line:
    first = line[0]
    if isinstance(first, Span) and first.style == "quiet":
        return [first._replace(text=first.text[:1].upper() + first.text[1:]), *line[1:]]
    return line


class _Setter:
    def __init__(self, shown: StepWorking) -> None:
        self.shown, self.entry = shown, shown.entry

    def _caption(self, name: Node) -> Box:
        caption = self.shown.captions[name]
        if caption.is_symbol:
            return symbol_box(caption.text, caption.link)
        # In short runs of words, so that a line can break within a long title.
        return joined((word(run)._replace(link=caption.link) for run in textwrap.wrap(caption.text, _RUN)), SPACE)

    def box(self, node: Node) -> Box:
        return notation(node, self._caption)

    def _chain(self, chain: Chain) -> Box | Span:
        caption = self.shown.captions.get(chain.forms[0])
        if caption and not caption.is_symbol and not chain.relations:
            return Span("quiet", caption.text, caption.link)
        parts = [self.box(chain.forms[0])]
        for relation, form in zip(chain.relations, chain.forms[1:], strict=True):
            parts += [operator(RELATIONS.get(relation, relation)), self.box(form)]
        return row(*parts)

    def _statement(self, statement: Statement) -> Line:
        return [Span("quiet", part) if isinstance(part, str) else self._chain(part) for part in statement]

    def line(self, statements: list[Statement]) -> Line:
        return separated(map(self._statement, statements))

    def why(self) -> Line:
        says = names.with_titles(self.shown.says, self.entry.frame.program.plan)
        if not self.shown.reasons:
            return [Span("quiet", says)] if says else []
        lead = reason_lead(self.shown) if self.entry.known else "so far, "
        return [Span("quiet", lead), *self.line(self.shown.reasons), Span("quiet", f" ({says})" if says else "")]

    def equation(self, forms: list[Box]) -> Line:
        """An equation that ends in the step's value, or says that there is none."""
        entry = self.entry
        named = [values.symbol(entry.step)] if entry.step.definition.symbol else []
        left = [*named, *forms]
        if not entry.known:
            status = Span("status", "undecided")
            return [joined(left, _EQUALS), ": ", status] if left else [status]
        answer = Highlight(values.value_box(entry))
        return [row(joined(left, _EQUALS), _EQUALS), answer] if left else [answer]

    def forms(self) -> list[Box]:
        """The formula and its numbers, without a form that only repeats the symbol or the answer."""
        repeats = (values.value_box(self.entry), values.symbol(self.entry.step))
        return [box for box in map(self.box, self.shown.forms) if box._replace(link="") not in repeats]

    def verdict(self, with_sides: bool) -> Line:
        entry, status = self.entry, status_of(self.entry)
        body = entry.step.body
        assert isinstance(body, Check)
        line: Line = [Span("status", status)]
        if entry.known and body.kind != "scope" and entry.value.utilisation is not None:
            demand, capacity = numbers.each_side(entry.value, entry.step.unit)
            line.append(f": {demand} against {capacity}, a ratio of " if with_sides else "\u00a0")
            line += utilisation(
                entry.value.utilisation, status if body.kind == "strength" or status != "pass" else "limit"
            )
        elif status == "fail" and body.kind == "strength":
            line.append(": the capacity is zero or less")
        return line

    def alerts(self) -> Parts:
        return (Paragraph([text], "alert") for text in self.shown.alerts)

    def in_full(self) -> Parts:
        shown, entry = self.shown, self.entry
        why = [Paragraph(_sentence_case(line), "formula") for line in [self.why()] if line]
        notes = [Paragraph(_sentence_case(self.line([note])), "formula") for note in shown.notes]
        if isinstance(entry.step.body, Check):
            yield from [*notes, *why] if status_of(entry) == "not_applicable" else [*why, *notes]
            yield from (Paragraph([Span("quiet", "Required: "), self.box(form)], "formula") for form in shown.forms)
            if shown.found:
                yield Paragraph([Span("quiet", "Found: "), *self.line(shown.found)], "formula")
            yield Paragraph(self.verdict(with_sides=True), "formula")
            yield from self.alerts()
            yield from _combinations(entry)
            return
        forms = self.forms()
        if shown.table or not forms:
            yield from (*notes, *why, *_cells(entry), Paragraph(self.equation(forms), "formula"))
        elif not notes and (len(forms) == 1 or sum(map(width, forms)) <= _ONE_LINE):
            yield from (*why, Paragraph(self.equation(forms), "formula"))
        else:
            named = [values.symbol(entry.step)] if entry.step.definition.symbol else []
            yield from (*why, Paragraph([joined((*named, forms[0]), _EQUALS)], "formula"), *notes)
            yield Paragraph(self.equation(forms[1:]), "formula")
        yield from self.alerts()

    def in_brief(self) -> Parts:
        shown, entry = self.shown, self.entry
        if isinstance(entry.step.body, Check):
            tested = separated(filter(None, [[*map(self.box, shown.forms)], self.line(shown.found)]), ": ")
            main: Line = [*tested, _GAP if tested else "", *self.verdict(with_sides=False)]
        else:
            main = self.equation(self.forms())
        notes = self.line(shown.notes)
        if notes and ((shown.table and shown.forms) or isinstance(entry.step.body, Solve)):
            yield Paragraph(notes, "remark")
            notes = []
        remarks = [line for line in (notes, self.why()) if line]
        size = sum(_length(line) for line in (main, *remarks))
        if remarks and (size <= _ONE_LINE or _length(main) <= _SHORT):
            yield Paragraph([*main, _GAP, *separated(remarks)], "formula")
        else:
            yield Paragraph(main, "formula")
            yield from (Paragraph(line, "remark") for line in remarks)
        yield from self.alerts()


def _length(line: Line) -> float:
    """Roughly, in digits."""
    boxes = [part.box if isinstance(part, Highlight) else part for part in line if isinstance(part, Box | Highlight)]
    texts = [part.text if isinstance(part, Span) else part for part in line if isinstance(part, Span | str)]
    return sum(map(width, boxes)) + 0.8 * sum(map(len, texts)) + 8 * sum(isinstance(part, Bar) for part in line)


def _cells(entry: Entry) -> Parts:
    """The cells that a look-up interpolates between."""
    table, cells = entry.step.table, entry.cells
    if table and len(cells) > 1:
        unit = table.domain.unit.shown
        heads = [*(axis.heading for axis in table.axes), f"{table.label} [{unit}]" if unit else table.label, "Weight"]
        rows = [
            Row(lines(*table.labels(place), cell_text(table, place), numbers.figures(weight, NO_UNIT)))
            for place, weight in cells
        ]
        yield Tabular(lines(*heads), rows, "r" * len(heads))


def _combinations(entry: Entry) -> Parts:
    """A check's figures in each load combination, where there are several."""
    if status_of(entry) == "not_applicable":
        return
    rows = []
    for name in entry.frame.program.scope.variants[entry.step.bare_name]:
        variant = Entry(entry.frame, name)
        outcome = variant.value if variant.known else Outcome("undecided")
        if outcome.status != "left_out":
            status = status_of(variant)
            cells = lines(names.combination(variant.step), *numbers.each_side(outcome, entry.step.unit))
            cells += [utilisation(outcome.utilisation, status), [Span("status", status)]]
            rows.append(Row(cells, marked=name == entry.step.name))
    if len(rows) > 1:
        yield compact(Tabular(lines("Combination", "Demand", "Capacity", "Utilisation", "Status"), rows, "lrrrl"))


def typeset(shown: StepWorking, brief: bool) -> list[Paragraph | Tabular]:
    if is_input(shown.entry):
        return []
    setter = _Setter(shown)
    return list(setter.in_brief() if brief else setter.in_full())


def result_alone(shown: StepWorking) -> Line:
    """A step's symbol, or else its title, and its value."""
    return [row(values.symbol(shown.entry.step), _EQUALS), Highlight(values.value_box(shown.entry))]


def working(entry: Entry) -> Typeset:
    """One step in full, worked apart from its result."""
    return Typeset(entry, typeset(step_working(apart(entry)), brief=False))
