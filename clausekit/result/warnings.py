"""What a reader must be told beside the verdict."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausekit.evaluate.single.checks import Finding
from clausekit.evaluate.single.frame import Frame
from clausekit.model.errata import CellErratum, Erratum
from clausekit.model.plan import Plan, Step
from clausekit.result.trace import Entry


class Notice(NamedTuple):
    code: str
    message: str
    clause: str = ""
    rules: str = ""

    def to_dict(self) -> dict[str, str]:
        return {"code": self.code, "message": self.message, "clause": self.clause, "rules": self.rules}


def _both(erratum: Erratum, subject: str, printed: str, corrected: str) -> str:
    used = "The print is used" if erratum.used == "printed" else "The correction is used"
    return f"{subject} is printed as {printed} and corrected to {corrected}. {used}. {erratum.reason}"


def rule_notice(step: Step, erratum: Erratum) -> Notice:
    message = _both(erratum, step.definition.title, erratum.printed, erratum.corrected)
    return Notice("erratum", message if erratum.printed else erratum.reason, erratum.clause, step.rules)


def cell_notice(step: Step, erratum: Erratum, cell: CellErratum) -> Notice:
    assert step.table is not None
    points = zip(step.table.axes, step.table.labels(cell.place), strict=True)
    where = ", ".join(f"{axis.title} {label} {axis.unit.shown if axis.unit else ''}".strip() for axis, label in points)
    message = _both(erratum, f"{step.table.label} at {where}", cell.printed, cell.corrected)
    return Notice("erratum", message, erratum.clause, step.rules)


def errata_of(entry: Entry) -> Iterator[Notice]:
    """Yield a notice for each erratum that one step rests on."""
    step, table = entry.step, entry.step.table
    if step.bound_by is not None or entry.origin == "given":
        return
    for erratum in getattr(step.definition, "errata", ()):
        if not erratum.branches or entry.branch_index in erratum.branches:
            yield rule_notice(step, erratum)
    if table is not None and table.errata:
        used = {cell.place for cell in entry.cells}
        for erratum in table.errata:
            yield from (cell_notice(step, erratum, cell) for cell in erratum.cells if cell.place in used)


def _advice(findings: Iterable[Finding]) -> Iterator[Notice]:
    """Yield each piece of advice once, with the items or uses that it concerns."""
    owners: dict[Notice, list[str]] = {}
    for finding in findings:
        if finding.kind == "advice" and finding.status == "fail":
            notice = Notice("advice", finding.message, finding.step.clause, finding.step.rules)
            owners.setdefault(notice, []).append(finding.path.rpartition(".")[0])
    for notice, paths in owners.items():
        yield concerning(notice, paths)


def concerning(notice: Notice, paths: Iterable[str]) -> Notice:
    named = [path for path in dict.fromkeys(paths) if path]
    where = ", ".join(named[:3]) + (f" and {len(named) - 3} more" if len(named) > 3 else "")
    return notice._replace(message=f"{where}: {notice.message}") if named else notice


def plan_notices(plan: Plan) -> list[Notice]:
    """Return what is doubtful in the rules themselves: retired checks that an overlay names, and bare numbers."""
    notes = [(heading, note) for heading in plan.headings.values() for note in heading.notes]
    retired = [Notice("rule-retired", f"{heading.short_title}: {note}", "", heading.id) for heading, note in notes]
    return retired + [Notice(*caution) for caution in plan.cautions]


def warnings(root: Frame, findings: Iterable[Finding]) -> list[Notice]:
    plan = root.program.plan
    own = plan.heading
    found = [Notice("rule-set", own.notice, "", own.id)] if own.notice else []
    found += plan_notices(plan)
    used_sets: set[str] = set()
    for frame in list(root.walk()):
        if len(plan.headings) > 1:
            used_sets.update(frame.program.steps[name].rules for name in frame)
        faulty = frame.program.faulty
        for name in filter(frame.__contains__, faulty):
            if (cells := faulty[name]) and cells.isdisjoint(dict(frame.cells.get(name, ()))):
                continue
            if getattr(frame[name], "status", "") not in ("left_out", "not_applicable"):
                found += errata_of(Entry(frame, name))
    for heading in plan.headings.values() if used_sets else ():
        if heading.id in used_sets and heading.notice and heading is not own:
            found.append(Notice("rule-set", f"{heading.short_title}: {heading.notice}", "", heading.id))
    found += _advice(findings) if findings else ()
    return list(dict.fromkeys(found))


def not_checked(findings: Iterable[Finding]) -> list[Notice]:
    """Return the provisions that need judgement. One whose condition is undecided is listed too."""
    return list(
        dict.fromkeys(
            Notice("not-checked", finding.message, finding.step.clause, finding.step.rules)
            for finding in findings
            if finding.kind == "not_checked" and finding.status != "not_applicable"
        )
    )
