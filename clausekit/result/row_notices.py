"""What a single case would say beside its verdict, and the rows of which each thing is true."""

from collections.abc import Iterator, Sequence

from clausekit.evaluate.columns.arrays import ALL, NONE, Mask, as_numbers, both, either, settled, unknown
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.reads import Reading
from clausekit.evaluate.columns.reasons import patterns
from clausekit.evaluate.columns.verdicts import check_of, run_check, run_variant
from clausekit.model.bodies import Cases, Check, Lookup
from clausekit.model.plan import EVERYTHING_GIVEN, Step
from clausekit.result.accounting import assumption
from clausekit.result.row_accounting import account_notices
from clausekit.result.warnings import Notice, cell_notice, concerning, plan_notices, rule_notice


def notices(block: Block, checks: Sequence[str], values: Sequence[str]) -> Iterator[tuple[Notice, Step, Mask]]:
    """Yield each assumption, warning and provision not checked, with its step and its rows."""
    for step, rows in _reached(block, checks, values):
        if step.has_default:
            yield Notice("assumed", step.bare_name), step, rows
        elif step.option and (absent := both(rows, settled(as_numbers(block[step.name]) == 0))) is not NONE:
            yield assumption(step), step, absent
        if step.has_errata and step.bound_by is None:
            yield from ((notice, step, mask) for notice, mask in _errata(block, step, rows))
    own = block.steps[EVERYTHING_GIVEN]
    yield from ((notice, own, ALL) for notice in plan_notices(block.sheet.program.plan))
    yield from ((notice, own, rows) for notice, rows in account_notices(block))
    advice: dict[Notice, list[Step]] = {}
    for step in (block.steps[name] for name in checks):
        check = check_of(step)
        if check.kind == "advice":
            advice.setdefault(Notice("advice", check.message, step.clause, step.rules), []).append(step)
        elif check.kind == "not_checked":
            notice = Notice("not-checked", check.message, step.clause, step.rules)
            yield notice, step, run_check(block, step.name).applies
    for notice, steps in advice.items():
        # Advice is given once, naming the uses that it concerns in that row.
        codes, groups = patterns([run_check(block, step.name).failed for step in steps], block.size)
        for code, group in enumerate(groups):
            if owners := [steps[number].name.rpartition(".")[0] for number in group]:
                yield concerning(notice, owners), steps[0], settled(codes == code)


def _reached(block: Block, checks: Sequence[str], values: Sequence[str]) -> Iterator[tuple[Step, Mask]]:
    """Yield each step with the rows that would work it out. Steps are in order, so one pass does."""
    scope = block.sheet.program.scope
    wanted = dict.fromkeys((*values, *(variant for name in checks for variant in scope.variants[name])), ALL)
    for step in reversed(scope.steps.values()):
        if step.name in wanted and (rows := both(wanted[step.name], ~block.given(step.name))) is not NONE:
            for name, mask in Reading(block, step).whole().reads:
                wanted[name] = either(wanted.get(name, NONE), both(rows, mask))
            yield step, both(rows, block.truth(step.shared.when).no) if step.shared else rows


def _in_branches(block: Block, step: Step, branches: tuple[int, ...]) -> Mask:
    found = NONE
    conditions = [branch.when for branch in step.code.branches] if isinstance(step.code, Cases) else []
    for number, rows in enumerate(block.taken(conditions)):
        found = either(found, rows) if number in branches else found
    return found


def _errata(block: Block, step: Step, rows: Mask) -> Iterator[tuple[Notice, Mask]]:
    if isinstance(step.code, Check):
        rows = both(rows, run_variant(block, step).applies)
    for erratum in getattr(step.definition, "errata", ()):
        taken = _in_branches(block, step, erratum.branches) if erratum.branches else ALL
        yield rule_notice(step, erratum), both(rows, taken)
    if step.table and isinstance(step.code, Lookup):
        rows, at = both(rows, ~unknown(block[step.name])), [block.number(node) for node in step.code.at]
        for erratum in step.table.errata:
            for cell in erratum.cells:
                yield cell_notice(step, erratum, cell), both(rows, block.sheet.grid(step).gives_weight(at, cell.place))
