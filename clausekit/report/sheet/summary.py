"""The head of a sheet: the verdict, the checks, and all that the reader must be told beside them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from clausekit.evaluate.single.checks import Finding
from clausekit.evaluate.single.frame import Frame
from clausekit.model.plan import Plan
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
from clausekit.report.sheet import values
from clausekit.report.sheet.selection import ItemIndex, entry_of, outputs, worst
from clausekit.report.sheet.working import utilisation
from clausekit.report.summary import item_names, noted_values
from clausekit.result.explanation import cite, message_of
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.result.warnings import Notice
from clausekit.text import numbers

SCOPE_KEY = "#scope"
_MOST_REASONS = 12


def subject(plan: Plan) -> str:
    editions = (plan.headings[one].short_title for one in plan.rules.split("+")[1:] if one in plan.headings)
    return ", with ".join([f"{plan.member.title}, to {plan.heading.short_title}", *editions])


def short_cite(entry: Entry) -> str:
    """A clause, with the name of its set only where that is not the sheet's own."""
    return cite(entry).removeprefix(f"{entry.frame.program.plan.heading.short_title} ")


def titled(entry: Entry) -> Line:
    part = values.part_of(entry.step)
    return [Span("link", entry.step.definition.title, entry.path), Span("quiet", f" {part}" if part else "")]


def _banner(run: Run) -> Banner:
    governing = run.governing
    line: Line = []
    if run.utilisation is not None:
        line.append(Span("strong", f"Utilisation {numbers.utilisation(run.utilisation)}. "))
    if governing is None:
        line.append("No check applies." if run.checks else "Values are worked out, and nothing is checked.")
        return Banner(run.verdict, line)
    entry = entry_of(governing)
    where = ", ".join(filter(None, [values.item_name(governing.frame), values.part_of(entry.step)]))
    line += ["Governed by ", Span("link", entry.step.definition.title, entry.path), f" ({cite(entry) or 'input'})"]
    line.append(f" in {where}" if where else "")
    line.append(f", under {values.combination(entry.step)}." if entry.step.combination else ".")
    return Banner(run.verdict, line)


def _check_row(findings: list[Finding], governing: Finding | None) -> Row:
    finding = worst(findings)
    entry, status, outcome = entry_of(finding), finding.status, finding.outcome
    counted = Counter(one.status for one in findings if one.status != "not_applicable")
    share = f" {counted[status]} of {counted.total()}" if finding.frame.parent is not None else ""
    ratio = outcome.utilisation if finding.kind != "scope" else None
    cells: list[Line] = [
        titled(entry),
        [Span("link", ", ".join(item_names(finding.frame)), finding.frame.path)] if share else [],
        [short_cite(entry)],
        [values.combination(entry.step)],
        *lines(*values.sides(outcome, entry.step.unit)),
        # A limit passes or fails, but does not set the headline.
        utilisation(ratio, status if finding.kind == "strength" or status != "pass" else "limit"),
        [Span("status", status), Span("quiet", share)],
    ]
    return Row(cells, marked=finding is governing)


def _checks(items: ItemIndex, frames: list[Frame]) -> Iterator[Block]:
    rows, aside = [], defaultdict(list)
    for findings in items.by_check(frames):
        finding = worst(findings)
        if finding.status == "not_applicable" or (finding.kind, finding.status) == ("scope", "pass"):
            aside[finding.status].append(titled(entry_of(finding)))
        else:
            rows.append(_check_row(findings, items.run.governing))
    is_item = frames[0].parent is not None
    if rows and is_item:
        yield SectionTitle(f"{frames[0].program.scope.member.title}: each check where it is worst", 2)
    if rows:
        header = lines("Check", "Worst in", "Clause", "Combination", "Demand", "Capacity", "Utilisation", "Status")
        yield compact(Tabular(header, rows, "wlllrrrl", stacks=True))
    if (in_scope := len(aside["pass"])) and not is_item:
        words = f"{in_scope} checks of scope pass" if in_scope > 1 else "One check of scope passes"
        yield Paragraph([Span("link", words, SCOPE_KEY), "."], "quiet")
    if aside["not_applicable"] and not is_item:
        yield Paragraph(["Not applicable: ", *separated(aside["not_applicable"]), "."], "quiet")


def _results(run: Run) -> Iterator[Block]:
    rows = [
        Row([titled(entry), _symbol(entry), [values.value_text(entry)], [_source(entry)]])
        for entry in outputs(run.frame)
    ]
    if rows:
        yield compact(Tabular(lines("Result", "Symbol", "Value", "From"), rows, "wlrl"))


def _symbol(entry: Entry) -> Line:
    return [values.symbol(entry.step)] if entry.step.definition.symbol else []


def _source(entry: Entry) -> str:
    return short_cite(entry) if entry.origin == "rule" else entry.origin


def _reasons(run: Run) -> list[Line]:
    troubled = [finding for finding in run.checks if finding.status in ("fail", "undecided")]
    troubled.sort(key=lambda finding: finding is not run.governing)
    messages: dict[str, list[Finding]] = defaultdict(list)
    for finding in troubled[: 5 * _MOST_REASONS]:
        demand, capacity = values.sides(finding.outcome, finding.step.unit)
        figures = f"{demand} against {capacity}." if demand and capacity and finding.status == "fail" else ""
        messages[f"{figures} {message_of(finding)}".strip() or "Its condition is not met."].append(finding)
    found: list[Line] = []
    for message, (first, *others) in messages.items():
        where = values.item_name(first.frame)
        more = f", and {len(others)} more" if others else ""
        found.append([*titled(entry_of(first)), f"{f' in {where}' if where else ''}{more}: ", message])
    is_cut = len(found) > _MOST_REASONS or len(troubled) > 5 * _MOST_REASONS
    return found[:_MOST_REASONS] + lines("The JSON result gives the reason for every check.") * is_cut


def _notices(notices: Iterable[Notice], plan: Plan) -> list[Line]:
    found: list[Line] = []
    for notice in notices:
        edition = "" if notice.rules in ("", plan.heading.id) else f"{plan.headings[notice.rules].short_title} "
        clause = "" if notice.clause in ("", "mechanics") else f"{edition}{notice.clause} "
        found.append(
            [
                Span("strong", f"Erratum in {clause.strip() or 'a rule'}. " if notice.code == "erratum" else clause),
                notice.message,
            ]
        )
    return found


def _grouped(entries: Iterable[Entry], cited: bool) -> list[Line]:
    """One statement for each quantity, however many items it is true of."""
    groups: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        groups[entry.step.definition.title].append(entry)
    found: list[Line] = []
    for title, group in groups.items():
        shown = [values.value_text(entry) for entry in {entry.value: entry for entry in group}.values()]
        text = ", ".join(shown) if len(shown) <= 3 else f"{len(shown)} different values"
        where = values.item_name(group[0].frame) + (f" and {len(group) - 1} more" if len(group) > 1 else "")
        tail = f", in place of {cite(group[0])}" + (f" ({where.strip()})" if where else "")
        found.append([Span("link", title, group[0].path), ": ", Span("strong", text), tail if cited else ""])
    return found


def listed(title: str, found: list[Line]) -> list[Block]:
    return [SectionTitle(title, 2), Bullets(found)] if found else []


def cautions(run: Run, suffix: str = "") -> Iterator[Block]:
    assumed, replaced = noted_values(run)
    yield from listed(f"Why it does not pass{suffix}", _reasons(run))
    yield from listed(f"Warnings and errata{suffix}", _notices(run.warnings, run.plan))
    if assumed:
        yield SectionTitle(f"Assumed{suffix}", 2)
        yield Paragraph([*separated(_grouped(assumed, cited=False)), "."])
    yield from listed(f"Given in place of a rule{suffix}", _grouped(replaced, cited=True))
    yield from listed(f"Not checked{suffix}", _notices(run.not_checked, run.plan))


def summary(items: ItemIndex) -> Iterator[Block]:
    run = items.run
    yield _banner(run)
    yield from _checks(items, [run.frame])
    yield from _results(run)
    for frames in items.kinds.values():
        yield from _checks(items, frames)
    yield from cautions(run)
