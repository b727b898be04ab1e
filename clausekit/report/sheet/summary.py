"""The head of a sheet: the verdict, the checks, and all that the reader must be told beside them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from clausekit.evaluate.single.checks import Finding
from clausekit.evaluate.single.frame import Frame
from clausekit.model.plan import EVERYTHING_GIVEN, Plan
from clausekit.render.document import (
    Banner,
    Block,
    Bullets,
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
from clausekit.report import names, notices
from clausekit.report.names import short_cite
from clausekit.report.remedy import mending_text, mendings
from clausekit.report.sheet import values
from clausekit.report.sheet.selection import ItemIndex, entry_of, outputs, worst
from clausekit.report.sheet.working import utilisation
from clausekit.report.steps.figures import value_text
from clausekit.result.explanation import cite
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.result.warnings import Notice
from clausekit.text import numbers

SCOPE_KEY = "#scope"
_MOST_REASONS = 12


def _check_title(finding: Finding) -> Line:
    step, part = finding.step, names.part_of(finding.step)
    return [
        Span("link", step.definition.title, finding.frame.path + step.name),
        Span("quiet", f" ({part})" if part else ""),
    ]


def titled(entry: Entry) -> Line:
    part = names.part_of(entry.step)
    return [Span("link", entry.step.definition.title, entry.path), Span("quiet", f" ({part})" if part else "")]


def banner(run: Run) -> Banner:
    """The verdict, and the check that governs it."""
    governing = run.governing
    line: Line = []
    if run.utilisation is not None:
        line.append(Span("strong", f"Utilisation {numbers.utilisation(run.utilisation)}. "))
    if governing is None:
        line.append("No check applies." if run.checks else "Values are worked out, and nothing is checked.")
        return Banner(run.verdict, line)
    if governing.path == EVERYTHING_GIVEN:
        return Banner(run.verdict, [*line, "Not all that was given is allowed for."])
    entry, where = entry_of(governing), notices.place_of(governing)
    line += ["Governed by ", Span("link", entry.step.definition.title, entry.path), f" ({cite(entry) or 'input'})"]
    line.append(f" in {where}" if where else "")
    line.append(f", under {names.combination(entry.step)}." if entry.step.combination else ".")
    return Banner(run.verdict, line)


def _check_row(findings: list[Finding], governing: Finding | None) -> Row:
    finding = worst(findings)
    step, status, outcome = finding.step, finding.status, finding.outcome
    counted = Counter(one.status for one in findings if one.status != "not_applicable")
    share = f" {counted[status]} of {counted.total()}" if finding.frame.parent is not None else ""
    ratio = outcome.utilisation if finding.kind != "scope" else None
    cells: list[Line] = [
        _check_title(finding),
        [Span("link", names.short_item_name(finding.frame), finding.frame.path)] if share else [],
        [] if finding.path == EVERYTHING_GIVEN else [short_cite(entry_of(finding))],
        [names.combination(step)],
        *lines(*numbers.each_side(outcome, step.unit)),
        # A limit passes or fails, but does not set the headline.
        utilisation(ratio, status if finding.kind == "strength" or status != "pass" else "limit"),
        [Span("status", status), Span("quiet", share)],
    ]
    return Row(cells, marked=finding is governing)


def _checks(items: ItemIndex, frames: list[Frame]) -> Iterator[Block]:
    rows = []
    aside: dict[str, list[Line]] = defaultdict(list)
    is_item = frames[0].parent is not None
    groups = items.by_check(frames)
    for findings in sorted(groups, key=lambda group: notices.gravity(worst(group))) if is_item else groups:
        finding = worst(findings)
        if notices.is_aside(finding):
            is_worth_naming = finding.status == "pass" or finding.kind != "scope" or not items.brief
            aside[finding.status] += [_check_title(finding)] if is_worth_naming else []
        elif items.brief and is_item and (finding.kind, finding.status) == ("limit", "pass"):
            aside["limit"].append(_check_title(finding))
        else:
            rows.append(_check_row(findings, items.governing))
    if rows and is_item:
        yield SectionTitle(f"{frames[0].program.scope.member.title}: each check where it is worst", 2)
    if rows:
        header = lines("Check", "Worst in", "Clause", "Combination", "Demand", "Capacity", "Utilisation", "Status")
        yield compact(Tabular(header, rows, "wlllrrrl", stacks=True))
    notes: Line = []
    if aside["not_applicable"]:
        notes += ["Not applicable: ", *separated(aside["not_applicable"]), ". "]
    if in_scope := len(aside["pass"]):
        words = f"{in_scope} checks of scope pass" if in_scope > 1 else "One check of scope passes"
        notes += [Span("link", words, SCOPE_KEY), "."]
    if notes and not is_item:
        yield Paragraph(notes, "quiet")
    if aside["limit"]:
        lead = f"Limits that every {names.mid_sentence(names.kind_of(frames[0]))} meets: "
        yield Paragraph([lead, *separated(aside["limit"]), "."], "quiet")


def _results(frame: Frame) -> Iterator[Block]:
    rows = [Row([titled(entry), _symbol(entry), [value_text(entry)], [_source(entry)]]) for entry in outputs(frame)]
    if rows:
        yield compact(Tabular(lines("Result", "Symbol", "Value", "From"), rows, "wlrl"))


def _symbol(entry: Entry) -> Line:
    return [values.symbol(entry.step)] if entry.step.definition.symbol else []


def _source(entry: Entry) -> str:
    return short_cite(entry) if entry.origin == "rule" else entry.origin


def _titled_check(finding: Finding, others: int = 0) -> Line:
    where = names.item_name(finding.frame)
    return [*_check_title(finding), f" in {where}" if where else "", f", and {others} more" if others else "", ": "]


def _input_title(entry: Entry) -> str:
    owner = ", ".join(filter(None, [names.item_name(entry.frame), names.part_of(entry.step)]))
    return names.mid_sentence(entry.step.definition.title) + (f" ({owner})" if owner else "")


def _why(run: Run, suffix: str) -> Iterator[Block]:
    """Why checks do not pass. The message of one that is undecided keeps its names, which the reader must type."""
    troubles = notices.troubles(run, 5 * _MOST_REASONS)
    reasons: list[Line] = [
        [*_titled_check(first, len(others)), names.with_titles(why, run.plan) if first.status == "fail" else why]
        for why, (first, *others) in troubles.items()
    ]
    if reasons[_MOST_REASONS:]:
        reasons[_MOST_REASONS:] = lines("The JSON result gives the reason for every check.")
    yield from _listed(f"Why it does not pass{suffix}", reasons)
    mends: list[Line] = []
    for mending in mendings(run, [first for first, *_ in troubles.values() if first.status == "fail"]):
        labels = [_input_title(remedy.entry) for remedy in mending.remedies]
        mends.append([*_titled_check(mending.finding), mending_text(mending, labels).replace("`", "")])
    yield from _listed(f"One change that would mend it{suffix}", mends)


def _notices(found: Iterable[Notice], plan: Plan) -> Iterator[Line]:
    for notice in found:
        edition = "" if notice.rules in ("", plan.heading.id) else f"{plan.headings[notice.rules].short_title} "
        clause = "" if notice.clause in ("", "mechanics") else f"{edition}{notice.clause} "
        lead = f"Erratum in {clause.strip() or 'a rule'}. " if notice.code == "erratum" else clause
        yield [Span("strong", lead), names.with_titles(notice.message, plan)]


def _by_title(entries: Iterable[Entry]) -> list[list[Entry]]:
    """One group for each quantity, however many items it is true of."""
    groups: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        groups[entry.step.definition.title].append(entry)
    return list(groups.values())


def _stated(group: list[Entry]) -> Line:
    shown = [value_text(entry) for entry in {entry.value: entry for entry in group}.values()]
    text = ", ".join(shown) if len(shown) <= 3 else "not the same in each item"
    return [Span("link", group[0].step.definition.title, group[0].path), ": ", Span("strong", text)]


def _replacement(run: Run, group: list[Entry]) -> Line:
    first, worked = group[0], notices.by_rule(run, group[0])
    places = [names.item_name(first.frame), names.combination(first.step) * ("@" in first.step.name)]
    where = ", ".join(filter(None, places)) + (f" and {len(group) - 1} more" if len(group) > 1 else "")
    line: Line = [*_stated(group), f", in place of {names.rule_of(first)}", f" ({where.strip()})" if where else ""]
    return [*line, "; by the rule, ", Span("strong", worked)] if worked else line


def _listed(title: str, found: Iterable[Line]) -> list[Block]:
    bullets = list(found)
    return [SectionTitle(title, 2), Bullets(bullets)] if bullets else []


def assumptions(run: Run, suffix: str = "") -> Iterator[Block]:
    """What the engineer accepted, what was assumed, and what was given in place of a rule."""
    assumed, replaced = notices.noted_values(run)
    options = names.with_titles(" ".join(notices.options_not_taken(run)), run.plan)
    yield from _listed(f"Accepted by the engineer{suffix}", lines(*notices.accepted(run, titled=True)))
    if assumed or options:
        defaults = [*separated(map(_stated, _by_title(assumed))), ". "] if assumed else []
        yield from (SectionTitle(f"Assumed{suffix}", 2), Paragraph([*defaults, options]))
    yield from _listed(f"Given in place of a rule{suffix}", (_replacement(run, one) for one in _by_title(replaced)))


def cautions(run: Run, suffix: str = "") -> Iterator[Block]:
    """All that must be read with the verdict. `suffix` ends each heading."""
    yield from _why(run, suffix)
    yield from _listed(f"Warnings and errata{suffix}", _notices(notices.warnings_of(run), run.plan))
    yield from assumptions(run, suffix)
    yield from _listed(f"Not checked{suffix}", _notices(run.not_checked, run.plan))


def summary(items: ItemIndex) -> Iterator[Block]:
    yield banner(items.run)
    yield from _checks(items, [items.root])
    yield from _results(items.root)
    governs = items.governing.frame.program.number if items.governing else 0
    for frames in sorted(items.kinds.values(), key=lambda frames: frames[0].program.number != governs):
        yield from _checks(items, frames)
    yield from cautions(items.run)
