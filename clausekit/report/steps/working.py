"""The working of one step: why its formula applies, the formula, the numbers put in, and what it rests on."""

from dataclasses import dataclass, field

from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.bodies import Check, Lookup, Solve
from clausekit.model.expression import TRUE, Node
from clausekit.report import names
from clausekit.report.steps import kinds, lookup
from clausekit.report.steps.folding import StepFolding
from clausekit.report.steps.reasons import as_found, comparison, statements
from clausekit.report.steps.route import CONDITIONS, Route, at_root, facts_of, route_of
from clausekit.report.steps.substitution import Caption, Statement, Substitution, equal, shown_as, value_node
from clausekit.result.trace import Entry
from clausekit.result.warnings import errata_of


@dataclass
class StepWorking:
    entry: Entry
    captions: dict[Node, Caption] = field(default_factory=dict)  # for each name in the expressions below
    reasons: list[Statement] = field(default_factory=list)  # why this formula applies, or this check
    says: str = ""  # the words of the case that applies
    notes: list[Statement] = field(default_factory=list)  # where a table was read, a sum's terms, a solve's equation
    forms: list[Node] = field(default_factory=list)  # the formula, then the same with its numbers put in
    found: list[Statement] = field(default_factory=list)  # what became of a check's condition
    table: Entry | None = None  # the look-up that gives the value, which may be the step itself
    alerts: list[str] = field(default_factory=list)  # why there is no answer or the check fails, and any errata
    needs: list[Entry] = field(default_factory=list)  # the steps whose values it shows


def step_working(entry: Entry, folding: StepFolding | None = None) -> StepWorking:
    """In full, or in brief where `folding` is given. It evaluates in the entry's frame, so give it a copy."""
    shown = StepWorking(entry)
    if kinds.is_input(entry):
        return shown
    if absence := kinds.absence(entry.step):
        shown.notes = [] if entry.value is True else [[absence.rstrip(".")]]
        return shown
    work = Substitution(entry, folding)
    route = folding.route(entry) if folding else route_of(entry)
    shown.captions, shown.reasons, shown.says = work.captions, statements(work, route.facts), route.says
    _work_through(work, route, shown)
    shown.notes += work.terms
    shown.alerts = _alerts(entry, shown.table)
    needs = work.needs + ([] if entry.known else [read for read in entry.reads() if not read.known])
    places = (shown_as(need, folding) for need in needs if need.step.domain.kind != "list" or not need.known)
    kept = {need.path: need for need in places if need.path != entry.path and not kinds.absence(need.step)}
    shown.needs = list(kept.values())
    if folding and not entry.known:
        # The formula of an undecided step may name values that were never reached, and that have no step.
        shown.captions = {
            name: one if one.link in kept else one._replace(link="") for name, one in work.captions.items()
        }
    return shown


def _work_through(work: Substitution, route: Route, shown: StepWorking) -> None:
    entry, folding, body = work.entry, work.folding, work.entry.step.body
    if entry.is_passed_on or not isinstance(body, Check | Solve | Lookup):
        if folding and (table := folding.table_of(entry)):
            _look_up(work.within(table), folding.route(table), shown)
            shown.reasons += statements(work.within(table), folding.route(table).facts)
        elif route.expressions:
            _formula(work, route.expressions[0], shown)
    elif isinstance(body, Check):
        _check(work, body, route.expressions[0], shown)
    elif isinstance(body, Solve):
        _solve(work, body, route.expressions[0], shown)
    else:
        _look_up(work, route, shown)


def _formula(work: Substitution, formula: Node, shown: StepWorking) -> None:
    entry, folding = work.entry, work.folding
    if formula.op in CONDITIONS:
        if not folding or not entry.known:
            shown.notes.append(["whether ", equal(work.written(formula))])
    elif entry.step.domain.kind == "list":
        shown.notes.append([equal(work.written(formula))])
    elif folding and formula.op == "number" and folding.is_absent(entry):
        for zero in folding.zeros(entry):
            work.needs.append(zero)
            shown.reasons.append([equal(work.named(zero.step, shown_as(zero, folding).path), value_node(zero))])
    elif formula.op not in ("text", "truth", "undecided"):
        written, put_in = work.written(formula), work.filled(formula)
        forms = [written, put_in] if put_in.args and put_in != written else [written]
        # A constant is its own result, unless it is written in another unit.
        is_result = formula.op == "number" and (formula.number == 0 or formula.unit == entry.step.domain.unit.text)
        shown.forms = [] if is_result and formula.text != "pi" else forms


def _look_up(work: Substitution, route: Route, shown: StepWorking) -> None:
    entry, table = work.entry, work.entry.step.table
    assert table is not None
    shown.table = entry
    shown.notes += lookup.readings(work, table, route.expressions)
    if len(entry.cells) > 1:
        shown.forms = [lookup.interpolation(table, entry.cells, axis_by_axis=work.folding is not None)]


def _solve(work: Substitution, body: Solve, equation: Node, shown: StepWorking) -> None:
    entry = work.entry
    root: Statement = ["the root of ", equal(work.written(equation))]
    if not work.folding:
        root += [", between ", equal(work.written(body.low)), " and ", equal(work.written(body.high))]
        work.needs += entry.reads(body.low) + entry.reads(body.high)
    shown.notes.append(root)
    if entry.known:
        shown.notes.append(["at the root, ", equal(work.filled(at_root(entry, equation)))])


def _check(work: Substitution, body: Check, condition: Node, shown: StepWorking) -> None:
    entry = work.entry
    applies = entry.evaluate(body.when)
    if body.when != TRUE and applies is not True:
        shown.notes.append(["applies where ", equal(work.written(body.when))])
    if kinds.status_of(entry) == "not_applicable" or condition.op == "truth":
        return
    is_comparison = condition.op == "compare" and not isinstance(entry.evaluate(condition.args[0]), str | bool)
    if is_comparison or not work.folding or not entry.known:
        shown.forms = [work.written(condition)]
    if applies is not True:
        return
    holds = entry.evaluate(condition)
    if not is_comparison:
        facts = facts_of(entry, condition)
        telling = work.folding.telling(entry, facts) if work.folding else facts
        shown.found = statements(work, telling or facts)
    elif holds is UNKNOWN:
        shown.found = [[equal(work.filled(condition))]]
    elif work.folding:
        unit = entry.step.unit if body.sides else None
        shown.forms, shown.found = [], [comparison(work, as_found(condition, holds), unit)]
    else:
        shown.found = [[equal(work.compared(as_found(condition, holds)))]]


def _alerts(entry: Entry, table: Entry | None) -> list[str]:
    body, plan = entry.step.body, entry.frame.program.plan
    alerts = [names.sentence(stop)] if (stop := entry.frame.stops.get(entry.step.name)) else []
    if isinstance(body, Check):
        if kinds.status_of(entry) == "not_applicable":
            return []
        if entry.known and entry.value.status == "fail" and body.message:
            alerts.append(body.message)
    errata = [*errata_of(entry), *(errata_of(table) if table and table is not entry else ())]
    return [names.with_titles(text, plan) for text in (*alerts, *(f"Erratum. {one.message}" for one in errata))]
