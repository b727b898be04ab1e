"""What `check` prints: the verdict, the checks, a table for each list, and what the reader must be told."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from clausekit.evaluate.single.checks import Finding, draw_verdict
from clausekit.evaluate.single.frame import Frame
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.plan import Plan
from clausekit.render.terminal import STYLES, TextLine, grid, paragraph, section
from clausekit.report.working import symbol_of
from clausekit.result.explanation import cite, in_words, message_of
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.result.warnings import Notice
from clausekit.text import numbers
from clausekit.text.formula import as_source

_MOST_LISTED = 12


def finding_cite(finding: Finding) -> str:
    return cite(Entry(finding.frame, finding.step.name))


def notice_text(notice: Notice, plan: Plan) -> str:
    if notice.clause in ("", "mechanics"):
        return notice.message
    return f"{plan.headings[notice.rules].short_title} {notice.clause}: {notice.message}"


def headline(run: Run) -> str:
    """The sentence that follows the verdict."""
    governing = run.governing
    ratio = "" if run.utilisation is None else f"Utilisation {numbers.utilisation(run.utilisation)}. "
    if governing is None:
        return "No check applies." if run.checks else "This member gives values, and has no check."
    combination = f", under {governing.step.combination}" if governing.step.combination else ""
    return f"{ratio}Governed by {governing.path} ({finding_cite(governing)}){combination}."


def noted_values(run: Run) -> tuple[list[Entry], list[Entry]]:
    """The values that were assumed, and those given in place of a rule."""
    assumed, replaced = [], []
    for frame in run.frame.walk():
        program = frame.program
        assumed += [Entry(frame, name) for name in program.defaulted if name in frame and name not in frame.given]
        replaced += [Entry(frame, name) for name in frame.supplied.values if "@" not in name]
    return (
        [entry for entry in assumed if entry.known and entry.origin == "assumed"],
        [entry for entry in replaced if entry.replaces_rule],
    )


def _merged(statements: Iterable[tuple[Frame, str]]) -> list[str]:
    """Statements about items, each made once however many items it is true of."""
    places: dict[str, list[str]] = defaultdict(list)
    for frame, statement in statements:
        places[statement].append(frame.path)
    return [
        paths[0] + statement if len(set(paths)) == 1 else f"{statement} ({len(set(paths))} places)"
        for statement, paths in places.items()
    ]


def _assumptions(assumed: list[Entry]) -> Iterator[tuple[Frame, str]]:
    for entry in assumed:
        formula, in_item = entry.formula, entry.frame.parent is not None
        name = entry.step.definition.name if in_item else entry.step.bare_name
        if in_item and formula and formula.args:
            yield entry.frame, f"{name} = {as_source(formula)}"
        else:
            yield entry.frame, f"{name} = {numbers.value_text(entry.value, entry.step.domain)}"


def _check_rows(findings: list[Finding], own_set: str) -> Iterator[list[str]]:
    for finding in findings:
        step, outcome = finding.step, finding.outcome
        sides = numbers.sides(outcome, step.unit)
        ratio = numbers.utilisation(outcome.utilisation)
        yield [
            finding.path,
            finding.status.replace("_", " "),
            ratio if finding.kind == "strength" else "",
            *(sides or ("", "")),
            step.clause if step.rules == own_set else finding_cite(finding),
            step.combination if sides else "",
        ]


def _checks(run: Run, columns: int) -> list[TextLine]:
    own = [finding for finding in run.checks if finding.frame is run.frame]
    shown = [f for f in own if f.status != "not_applicable" and (f.kind, f.status) != ("scope", "pass")]
    rows = list(_check_rows(shown, run.plan.heading.id))
    header = ["check", "status", "utilisation", "demand", "limit", "clause", "combination"]
    kept = [index for index in range(len(header)) if any(row[index] for row in rows)]
    right = [kept.index(index) for index in (2, 3, 4) if index in kept]
    lines = grid([header[i] for i in kept], [[row[i] for i in kept] for row in rows], columns, right) if rows else []
    if skipped := [finding.path for finding in own if finding.status == "not_applicable" and finding.kind != "scope"]:
        lines += paragraph(", ".join(skipped), columns, "dim", "Not applicable: ", "  ")
    return [TextLine(), *lines] if lines else []


def item_frames(run: Run) -> dict[int, list[Frame]]:
    """The items of each kind of list that has something to show, by scope."""
    kinds: dict[int, list[Frame]] = defaultdict(list)
    for frame in run.frame.walk():
        if frame.parent is not None and (frame.program.scope.outputs or frame.program.scope.checks):
            kinds[frame.program.number].append(frame)
    return kinds


def item_names(frame: Frame) -> list[str]:
    return [] if frame.parent is None else [*item_names(frame.parent), frame.name]


def item_titles(frame: Frame) -> list[str]:
    return [] if frame.parent is None else [*item_titles(frame.parent), frame.program.scope.member.title]


def _item_row(frame: Frame, findings: list[Finding], judged: bool) -> list[str]:
    row = item_names(frame)
    for name in frame.program.scope.outputs:
        value, domain = frame.get(name, UNKNOWN), frame.program.steps[name].domain
        if value is UNKNOWN or domain.kind in ("none", "list"):
            row.append("-")
        else:
            row.append(
                numbers.number(domain.unit.express(value)) if domain.numeric else numbers.value_text(value, domain)
            )
    if judged:
        verdict, ratio, governing = draw_verdict(findings)
        row += [verdict, numbers.utilisation(ratio), governing.step.bare_name] if governing else ["", "", ""]
    return row


def _items(run: Run, columns: int) -> Iterator[TextLine]:
    findings: dict[int, list[Finding]] = defaultdict(list)
    for finding in run.checks:
        findings[id(finding.frame)].append(finding)
    for frames in item_frames(run).values():
        program = frames[0].program
        judged = any(draw_verdict(findings[id(frame)]).governing for frame in frames)
        steps = [program.steps[name] for name in program.scope.outputs]
        if not steps and not judged:
            continue
        names = item_titles(frames[0])
        values = [f"{symbol_of(step)} [{step.domain.unit.shown}]".removesuffix(" []") for step in steps]
        header = [*names, *values, *(("verdict", "utilisation", "governed by") if judged else ())]
        rows = [_item_row(frame, findings[id(frame)], judged) for frame in frames]
        right = [*range(len(names), len(names) + len(values)), len(names) + len(values) + 1]
        yield TextLine()
        yield from grid(header, rows, columns, right, keys=len(names))
        key = "; ".join(f"{step.definition.symbol}: {step.bare_name}" for step in steps if step.definition.symbol)
        yield from paragraph(key, columns, "dim") if key else ()


def _values(run: Run, columns: int) -> list[TextLine]:
    rows = []
    for entry in (Entry(run.frame, name) for name in run.frame.program.scope.outputs):
        if entry.step.domain.kind not in ("none", "list"):
            shown = numbers.value_text(entry.value, entry.step.domain) if entry.known else "undecided"
            source = (cite(entry) if entry.origin == "rule" else entry.origin) if entry.known else ""
            rows.append([entry.path, shown, source or ("" if run.checks else in_words(entry.reasons()))])
    return [TextLine(), *grid(["value", "", "from"], rows, columns)] if rows else []


def _explanations(run: Run) -> list[str]:
    troubled = [finding for finding in run.checks if finding.status in ("fail", "undecided")]
    troubled.sort(key=lambda finding: finding is not run.governing)
    messages: dict[str, list[str]] = defaultdict(list)
    for finding in troubled[: 5 * _MOST_LISTED]:
        if message := message_of(finding):
            messages[message].append(finding.path)
    lines = [f"{', '.join(paths[:3])}{' and others' * (len(paths) > 3)}: {why}" for why, paths in messages.items()]
    return lines[:_MOST_LISTED] + ["More are in the JSON result."] * (len(lines) > _MOST_LISTED)


def summary_lines(run: Run, title: str, columns: int, detail: str = "brief") -> list[TextLine]:
    plan = run.plan
    editions = "".join(
        f", with {plan.headings[one].short_title}" for one in plan.rules.split("+")[1:] if one in plan.headings
    )
    verdict = paragraph(headline(run), columns, "", f"{run.verdict.upper()}  ", "  ")
    verdict[0].stylize(f"bold {STYLES[run.verdict]}", 0, len(run.verdict))
    assumed, replaced = noted_values(run)
    given = ((entry.frame, f"{entry.step.name} ({cite(entry)})") for entry in replaced)
    return [
        *(paragraph(title, columns, "bold") if title else ()),
        *paragraph(f"{plan.member.title}, to {plan.heading.short_title}{editions}", columns),
        TextLine(),
        *verdict,
        *_checks(run, columns),
        *_values(run, columns),
        *_items(run, columns),
        *section("Why", _explanations(run), columns),
        *section("Warnings", (notice_text(notice, plan) for notice in run.warnings), columns),
        *section("Assumed", filter(None, ["; ".join(_merged(_assumptions(assumed)))]), columns),
        *section("Given in place of a rule", _merged(given), columns),
        *section("Not checked", (notice_text(notice, plan) for notice in run.not_checked), columns),
    ]
