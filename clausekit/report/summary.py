"""What `check` prints: the verdict, the checks, why any fails, the values, and what the reader must be told.

Every `check` imports this, so what only a failure or a building needs is imported when it is needed.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from clausekit.evaluate.single.checks import Finding
from clausekit.evaluate.single.frame import Frame
from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.render.terminal import STYLES, TextLine, grid, paragraph, section
from clausekit.report import names, notices
from clausekit.report.apart import FrameCopies
from clausekit.report.detail import is_brief
from clausekit.report.notices import notice_text
from clausekit.report.steps.figures import value_text
from clausekit.result.explanation import cite, in_words
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.text import numbers
from clausekit.text.formula import as_source

__all__ = ["finding_cite", "headline", "summary_lines"]

_MOST_LISTED = 12


def finding_cite(finding: Finding) -> str:
    return cite(Entry(finding.frame, finding.step.name))


def headline(run: Run) -> str:
    """The sentence that follows the verdict."""
    governing = run.governing
    ratio = "" if run.utilisation is None else f"Utilisation {numbers.utilisation(run.utilisation)}. "
    if governing is None:
        return "No check applies." if run.checks else "This member gives values, and has no check."
    if governing.path == EVERYTHING_GIVEN:
        return f"{ratio}Not all that was given is allowed for ({governing.path})."
    combination = f", under {governing.step.combination}" if governing.step.combination else ""
    return f"{ratio}Governed by {governing.path} ({finding_cite(governing)}){combination}."


def _merged(statements: Iterable[tuple[Frame, str]]) -> list[str]:
    """Statements about items, each made once however many items it is true of."""
    places: dict[str, list[str]] = defaultdict(list)
    for frame, statement in statements:
        places[statement].append(frame.path)
    return [
        paths[0] + statement if len(set(paths)) == 1 else f"{statement} ({len(set(paths))} places)"
        for statement, paths in places.items()
    ]


def _typed_value(entry: Entry) -> str:
    """A value as it would be typed."""
    return value_text(entry) if entry.step.domain.numeric else numbers.value_text(entry.value, entry.step.domain)


def _assumption(entry: Entry) -> str:
    if entry.frame.parent is None:
        return f"{entry.step.bare_name} = {_typed_value(entry)}"
    formula = entry.formula
    return f"{entry.step.definition.name} = {as_source(formula) if formula and formula.args else _typed_value(entry)}"


def _assumptions(assumed: list[Entry]) -> Iterator[tuple[Frame, str]]:
    """Thousands of items may assume the same thing, so each is put into words once."""
    texts: dict[tuple[int, str, object], str] = {}
    for entry in assumed:
        key = (entry.frame.program.number, entry.step.name, entry.value)
        if key not in texts:
            texts[key] = _assumption(entry)
        yield entry.frame, texts[key]


def _replacement(run: Run, entry: Entry) -> str:
    worked = notices.by_rule(run, entry)
    beside = f": {_typed_value(entry)}; by the rule, {worked}" if worked else ""
    return f"{entry.step.name} ({cite(entry)}){beside}"


def _check_rows(findings: list[Finding], own_set: str) -> Iterator[list[str]]:
    for finding in findings:
        step, outcome = finding.step, finding.outcome
        sides = numbers.sides(outcome, step.unit)
        clause = step.clause if step.rules == own_set else finding_cite(finding)
        yield [
            finding.path,
            finding.status.replace("_", " "),
            numbers.utilisation(outcome.utilisation) if finding.kind == "strength" else "",
            *(sides or ("", "")),
            "" if finding.path == EVERYTHING_GIVEN else clause,
            step.combination if sides else "",
        ]


def _checks(run: Run, columns: int) -> list[TextLine]:
    own = [finding for finding in run.checks if finding.frame is run.frame]
    rows = list(_check_rows([finding for finding in own if not notices.is_aside(finding)], run.plan.heading.id))
    header = ["check", "status", "utilisation", "demand", "limit", "clause", "combination"]
    kept = [index for index in range(len(header)) if any(row[index] for row in rows)]
    right = [kept.index(index) for index in (2, 3, 4) if index in kept]
    lines = grid([header[i] for i in kept], [[row[i] for i in kept] for row in rows], columns, right) if rows else []
    if skipped := [finding.path for finding in own if finding.status == "not_applicable" and finding.kind != "scope"]:
        lines += paragraph(", ".join(skipped), columns, "dim", "Not applicable: ", "  ")
    return [TextLine(), *lines] if lines else []


def _values(run: Run, columns: int) -> list[TextLine]:
    rows, frame = [], FrameCopies().of(run.frame)
    for entry in (Entry(frame, name) for name in frame.program.scope.outputs):
        if entry.step.domain.kind in ("none", "list"):
            continue
        if entry.known:
            rows.append([entry.path, _typed_value(entry), cite(entry) if entry.origin == "rule" else entry.origin])
        else:
            rows.append([entry.path, "undecided", "" if run.checks else in_words(entry.reasons())])
    return [TextLine(), *grid(["value", "", "from"], rows, columns)] if rows else []


def _why(run: Run, columns: int) -> list[TextLine]:
    """Why checks do not pass, and the changes that would mend those that fail."""
    if run.verdict == "pass":
        return []
    troubles = notices.troubles(run, 5 * _MOST_LISTED)
    reasons = []
    for why, findings in troubles.items():
        named = findings[: 1 if findings[0].status == "fail" and findings[0].frame.parent is not None else 3]
        others = f" and {numbers.counted(len(findings) - len(named), 'other')}" if findings != named else ""
        reasons.append(f"{', '.join(finding.path for finding in named)}{others}: {why}")
    reasons[_MOST_LISTED:] = ["More are in the JSON result."] if reasons[_MOST_LISTED:] else []
    failing = [findings[0] for findings in troubles.values() if findings[0].status == "fail"]
    return section("Why", reasons, columns) + section("One change that would mend it", _mends(run, failing), columns)


def _mends(run: Run, failing: list[Finding]) -> Iterator[str]:
    if failing:
        from clausekit.report.remedy import mending_text, mendings

        for mending in mendings(run, failing):
            yield f"{mending.finding.path}: {mending_text(mending, [one.entry.path for one in mending.remedies])}"


def _cautions(run: Run, columns: int) -> list[TextLine]:
    plan = run.plan
    assumed, replaced = notices.noted_values(run)
    defaults = "; ".join(_merged(_assumptions(assumed)))
    given = _merged((entry.frame, _replacement(run, entry)) for entry in replaced)
    return [
        *section("Warnings", (notice_text(notice, plan) for notice in notices.warnings_of(run)), columns),
        *section("Accepted", notices.accepted(run), columns),
        *section("Assumed", filter(None, [defaults, " ".join(notices.options_not_taken(run))]), columns),
        *section("Given in place of a rule", given, columns),
        *section("Not checked", (notice_text(notice, plan) for notice in run.not_checked), columns),
    ]


def summary_lines(run: Run, title: str, columns: int, detail: str = "brief") -> list[TextLine]:
    """In brief, a long table of items keeps only its worst rows."""
    brief = is_brief(detail)
    verdict = paragraph(headline(run), columns, "", f"{run.verdict.upper()}  ", "  ")
    verdict[0].stylize(f"bold {STYLES[run.verdict]}", 0, len(run.verdict))
    worst: list[TextLine] = []
    items: list[TextLine] = []
    if run.frame.program.scope.lists:
        from clausekit.report.item_tables import item_tables, worst_checks

        worst, items = worst_checks(run, columns), list(item_tables(run, columns, brief))
    return [
        *(paragraph(title, columns, "bold") if title else ()),
        *paragraph(names.subject(run.plan), columns),
        TextLine(),
        *verdict,
        *worst,
        *_checks(run, columns),
        *_why(run, columns),
        *_values(run, columns),
        *items,
        *_cautions(run, columns),
    ]
