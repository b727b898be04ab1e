"""The working of one step: its formula as the rule writes it, the numbers put in, and the result."""

from collections.abc import Iterator
from dataclasses import dataclass

from clausekit.evaluate.single.outcome import Outcome
from clausekit.model.bodies import Branch, Cases, Check, Formula, Lookup, Solve
from clausekit.model.expression import TRUE, Node
from clausekit.render.document import Bar, Line, Paragraph, Row, Span, Tabular, compact, lines
from clausekit.render.typeset.boxes import Box, joined, operator, width
from clausekit.report.sheet import values
from clausekit.report.sheet.lookup import lookup_working
from clausekit.report.sheet.substitution import Substitution
from clausekit.result.trace import Entry
from clausekit.result.warnings import errata_of
from clausekit.text import numbers

Parts = Iterator[Paragraph | Tabular]
_ONE_LINE = 64
_EQUALS = operator("=")
_CONDITIONS = ("and", "or", "not", "compare", "in", "has", "given")


@dataclass(frozen=True)
class Working:
    entry: Entry
    body: list[Paragraph | Tabular]
    needs: list[Entry]  # the steps whose values it shows


def status_of(entry: Entry) -> str:
    """Of a check, in this one combination."""
    body = entry.step.body
    if not entry.known or (isinstance(body, Check) and (body.kind, entry.value.status) == ("scope", "fail")):
        return "undecided"
    return "not_applicable" if entry.value.status == "left_out" else str(entry.value.status)


def utilisation(ratio: float | None, status: str) -> Line:
    return [] if ratio is None else [numbers.utilisation(ratio), Bar(ratio, status)]


def _terms(work: Substitution) -> Parts:
    terms, work.terms = work.terms, []
    yield from (Paragraph(line, "formula") for at, line in enumerate(terms) if line not in terms[:at])


def _said(work: Substitution, lead: str, line: Line, ending: str = "") -> Parts:
    if line:
        yield Paragraph([Span("quiet", f"{lead} "), *line, Span("quiet", ending)], "formula")
    yield from _terms(work)


def _truth(work: Substitution, formula: Node) -> Parts:
    yield Paragraph([Span("quiet", "Whether "), work.written(formula)], "formula")
    facts = work.facts(formula)
    yield from _terms(work)
    reason: Line = [Span("quiet", " since " if work.entry.known else "; so far, "), *facts] if facts else []
    yield Paragraph([*values.ending(work.entry, values.symbol(work.entry.step)), *reason], "formula")


def _equation(work: Substitution, formula: Node) -> Parts:
    if formula.op in _CONDITIONS:
        yield from _truth(work, formula)
        return
    entry, put_in = work.entry, work.filled(formula)
    name, answer = values.symbol(entry.step), values.value_box(entry)
    forms: list[Box] = [] if formula.op in ("text", "truth", "undecided") else [work.written(formula)]
    if put_in.args and put_in != formula:
        forms.append(work.written(put_in))
    forms = [form for form in forms if form != answer]
    if not work.terms and sum(map(width, (name, *forms, answer))) <= _ONE_LINE:
        yield Paragraph(values.ending(entry, joined((name, *forms), _EQUALS)), "formula")
        return
    yield Paragraph([joined((name, *forms[:1]), _EQUALS)], "formula")
    yield from _terms(work)
    yield Paragraph(values.ending(entry, joined((name, *forms[1:]), _EQUALS)), "formula")


def _cases(work: Substitution, body: Cases) -> Parts:
    index = work.entry.branch_index
    if index is None:
        yield from _said(work, "So far,", work.facts(*(branch.when for branch in _tried(work.entry, body))))
        yield Paragraph([Span("quiet", "Which case applies is "), Span("status", "undecided")], "formula")
        return
    branch, is_last = body.branches[index], index == len(body.branches) - 1
    passed_over = body.branches[:index] if is_last or body.first_match else ()
    facts = work.facts(*(other.when for other in passed_over), branch.when)
    yield from _said(work, "As", facts, f" ({branch.says.rstrip('.')})" if branch.says else "")
    yield from _equation(work, branch.then)


def _tried(entry: Entry, body: Cases) -> Iterator[Branch]:
    for branch in body.branches:
        yield branch
        if entry.evaluate(branch.when) is not False:
            return


def _solve(work: Substitution, body: Solve) -> Parts:
    equation = Node("compare", (body.left, body.right), "==")
    bracket: Line = [
        Span("quiet", ", between "),
        work.written(body.low),
        Span("quiet", " and "),
        work.written(body.high),
    ]
    yield from _said(work, "The root of", [work.written(equation), *bracket])
    work.needs += work.entry.reads(body.low) + work.entry.reads(body.high)
    if work.entry.known:
        yield from _said(work, "At the root,", [work.written(work.filled(work.at_root(equation)))])
    else:
        work.needs += work.entry.reads()
    yield Paragraph(values.ending(work.entry, values.symbol(work.entry.step)), "formula")


def _combinations(entry: Entry) -> Parts:
    rows = []
    for name in entry.frame.program.scope.variants[entry.step.bare_name]:
        variant = Entry(entry.frame, name)
        outcome = variant.value if variant.known else Outcome("undecided")
        if outcome.status != "left_out":
            status = status_of(variant)
            cells = lines(values.combination(variant.step), *values.sides(outcome, entry.step.unit))
            cells += [utilisation(outcome.utilisation, status), [Span("status", status)]]
            rows.append(Row(cells, marked=name == entry.step.name))
    if len(rows) > 1:
        yield compact(Tabular(lines("Combination", "Demand", "Capacity", "Utilisation", "Status"), rows, "lrrrl"))


def _check(work: Substitution, body: Check) -> Parts:
    entry, status = work.entry, status_of(work.entry)
    applies = entry.evaluate(body.when)
    if body.when != TRUE and applies is not True:
        yield Paragraph([Span("quiet", "Applies where "), work.written(body.when)], "formula")
    yield from _said(work, "Applies, as" if applies is True else "Here", work.facts(body.when))
    if status != "not_applicable":
        yield Paragraph([Span("quiet", "Required: "), work.written(body.condition)], "formula")
    if applies is True:
        yield from _said(work, "Found:", work.found(body.condition))
    verdict: Line = [Span("status", status)]
    if entry.known and body.kind != "scope" and entry.value.utilisation is not None:
        demand, capacity = values.sides(entry.value, entry.step.unit)
        verdict += [f": {demand} against {capacity}, a ratio of ", *utilisation(entry.value.utilisation, status)]
    elif status == "fail" and body.kind == "strength":
        verdict.append(": the capacity is zero or less")
    yield Paragraph(verdict, "formula")
    if entry.known and entry.value.status == "fail" and body.message:
        yield Paragraph([body.message], "alert")
    if status != "not_applicable":
        yield from _combinations(entry)


def _parts(work: Substitution) -> Parts:
    entry = work.entry
    step, body = entry.step, entry.step.body
    if step.shared is not None and entry.is_passed_on:
        yield from _equation(work, step.shared.value)
    elif isinstance(body, Check):
        yield from _check(work, body)
    elif isinstance(body, Cases):
        yield from _cases(work, body)
    elif isinstance(body, Solve):
        yield from _solve(work, body)
    elif isinstance(body, Lookup) and step.table:
        yield from lookup_working(work, body, step.table)
    elif isinstance(body, Formula):
        yield from _equation(work, body.expression)
    else:
        yield Paragraph([Span("status", "undecided")], "formula")
    yield from _terms(work)
    if stop := entry.frame.stops.get(step.name):
        yield Paragraph([f"{stop[0].upper()}{stop[1:].rstrip('.')}."], "alert")
    if not isinstance(body, Check) or status_of(entry) != "not_applicable":
        yield from (Paragraph([Span("strong", "Erratum. "), notice.message], "alert") for notice in errata_of(entry))


def is_input(entry: Entry) -> bool:
    """Whether a step has no working: it was given, is missing, or is a fixed default."""
    step = entry.step
    if step.name in entry.frame.given:
        return True
    if not step.is_input or entry.is_passed_on:
        return False
    return not isinstance(step.body, Formula) or step.body.expression.op in ("number", "text", "truth")


def working(entry: Entry) -> Working:
    if is_input(entry):
        return Working(entry, [], [])
    work = Substitution(entry)
    body = list(_parts(work))
    needs = work.needs if entry.known else work.needs + [read for read in entry.reads() if not read.known]
    kept = {need.path: need for need in needs if need.step.domain.kind != "list" or not need.known}
    return Working(entry, body, list(kept.values()))
