"""The calculation sheet of one run."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from clausekit.evaluate.single.frame import Frame
from clausekit.model.sets import MECHANICS, Rule
from clausekit.render.document import (
    Block,
    Bullets,
    Document,
    Line,
    Paragraph,
    Row,
    SectionTitle,
    Span,
    Tabular,
    WorkedStep,
    lines,
    separated,
)
from clausekit.report.sheet import values
from clausekit.report.sheet.dependencies import dependencies
from clausekit.report.sheet.drawing import Drawings
from clausekit.report.sheet.schedules import input_table, item_inputs, item_results
from clausekit.report.sheet.selection import ItemIndex, Steps, entry_of, outputs
from clausekit.report.sheet.summary import SCOPE_KEY, subject, summary
from clausekit.report.sheet.working import Working, is_input
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.version import __version__

_FIELDS = ("project", "job", "revision", "author", "checker", "date")
_SCOPE = "Scope, and checks that do not apply"
_ROUNDING = (
    "Nothing is rounded in the calculation. Worked values are rounded only as they are shown, so a line worked again "
    "from the figures here may differ slightly. Inputs and constants are shown in full."
)
_SAMPLED = (
    "Every item was checked, and is in the schedule. Those below are worked in full: the worst of each kind, and any "
    "that shows a check which the worst does not. For another, run clausekit explain with its path."
)


def _evidence(entry: Entry) -> tuple[str, str]:
    """What a step rests on, where that is not the text of the source; and its basis."""
    step = entry.step
    for source in (step.bound_by or step.definition, step.table):
        if (isinstance(source, Rule) or source is step.table) and getattr(source, "evidence", "text") != "text":
            return getattr(source, "evidence", ""), getattr(source, "basis", "")
    return "", ""


def margin(entry: Entry) -> list[str]:
    plan, table, clause = entry.frame.program.plan, entry.step.table, entry.clause
    if entry.is_passed_on or entry.step.is_input:
        return ["", "passed on" if entry.is_passed_on else "assumed"]
    if clause == MECHANICS:
        return ["", MECHANICS]
    edition = plan.headings[entry.rules].short_title if entry.rules != plan.heading.id else ""
    label = table.label if table and table.label != clause else ""
    return [clause, *filter(None, [edition, label, _evidence(entry)[0]])]


class _Sections:
    def __init__(self, steps: Steps) -> None:
        self.steps, self.items = steps, steps.items
        self.count = 0
        self.said: set[str] = {""}
        self.shared: dict[str, str] = {}  # steps that are shown within another

    def step(self, work: Working, title: str = "") -> WorkedStep:
        entry, definition = work.entry, work.entry.step.definition
        self.count += 1
        aside = "; ".join(filter(None, [values.part_of(entry.step), values.combination(entry.step)]))
        aside = f" [{aside}]" if aside else ""
        heading: Line = [
            Span("quiet", f"{self.count} "),
            Span("strong", title or definition.title),
            Span("quiet", aside),
        ]
        evidence, basis = _evidence(entry)
        words = [definition.says, f"Evidence is {evidence}: {basis}" if basis else ""]
        # A rule's words are given once, however many combinations and items repeat it.
        fresh = [text for text in words if text not in self.said]
        self.said.update(fresh)
        says = [Paragraph([" ".join(fresh)], "quiet")] if fresh else []
        return WorkedStep(entry.path, margin(entry), heading, [*says, *work.body])

    def steps_of(self, workings: Iterable[Working]) -> Iterator[WorkedStep]:
        """The fixed factors of one combination share a step."""
        groups: dict[tuple[str, ...], list[Working]] = defaultdict(list)
        for work in workings:
            entry = work.entry
            is_fixed = values.is_factor(entry) and not work.needs and len(work.body) == 1
            groups[(values.part_of(entry.step), entry.step.combination) if is_fixed else (entry.path,)].append(work)
        for first, *others in groups.values():
            if others:
                factors = (part.line for one in (first, *others) for part in one.body if isinstance(part, Paragraph))
                first = replace(first, body=[Paragraph(separated(factors), "formula")])
                self.shared |= {other.entry.path: first.entry.path for other in others}
            yield self.step(first, "Load factors" if others else "")

    def inputs(self, frame: Frame) -> Iterator[Block]:
        found = [w.entry for w in self.steps.workings.values() if w.entry.frame is frame and is_input(w.entry)]
        if found:
            yield input_table(sorted(found, key=lambda entry: entry.origin != "given"), self.items.run.inputs)

    def working(self, frame: Frame, level: int) -> Iterator[Block]:
        checks = self.items.checks[frame.path]
        scope = [f for f in checks if f.status == "not_applicable" or (f.kind, f.status) == ("scope", "pass")]
        aside = {finding.path for finding in scope}
        sections = [
            (", ".join(filter(None, [f.step.definition.title, values.part_of(f.step)])), [entry_of(f).path])
            for f in checks
            if f.path not in aside
        ]
        results = [*(entry.path for entry in outputs(frame)), *self.steps.exported[frame.path]]
        # Where there are lists, one level's values are what the next level's checks start from.
        sections.insert(0 if self.items.kinds else len(sections), ("Values", results))
        sections.append((_SCOPE, [entry_of(finding).path for finding in scope]))
        seen: set[str] = set()
        for title, paths in sections:
            found = list(self.steps_of(w for w in self.steps.in_order(paths, frame, seen) if not is_input(w.entry)))
            if found:
                yield SectionTitle(title, level, SCOPE_KEY if title == _SCOPE and frame.parent is None else "")
                yield from found


def _calculation(sections: _Sections, drawings: Drawings) -> Iterator[Block]:
    items = sections.items
    root, *worked = items.worked
    yield SectionTitle("Calculation", key="#calculation")
    if worked:
        yield Paragraph([_SAMPLED if len(items.worked) < len(items.frames) else "Every item is worked."], "quiet")
        yield Bullets(lines(*(Span("link", values.item_name(frame), f"{frame.path} working") for frame in worked)))
        yield SectionTitle(root.program.scope.member.title, 2)
    yield from sections.working(root, 3 if worked else 2)
    for frame in worked:
        yield SectionTitle(values.item_name(frame), 2, f"{frame.path} working")
        yield Paragraph(["Path: ", Span("code", frame.path.rstrip("."))], "quiet")
        yield from drawings.of(frame)
        yield from sections.inputs(frame)
        yield from sections.working(frame, 3)


def basis(runs: Sequence[Run]) -> Iterator[Block]:
    """The editions, digests and program, from which a result can be had again."""
    rows = []
    for plan in (run.plan for run in runs):
        for heading in plan.headings.values():
            words = ". ".join(filter(None, [heading.title.rstrip("."), heading.source]))
            name = "Rules" if heading is plan.heading else "Using"
            rows.append(Row([[name], [Span("strong", heading.short_title), f" ({heading.id}). {words}"]]))
        rows.append(Row(lines("Digest", Span("code", plan.digest))))
        rows.append(Row(lines("Errata", f"all read as {plan.reading}" if plan.reading else "read as the set chooses")))
    rows.append(Row(lines("Program", f"clausekit {__version__}")))
    yield SectionTitle("Basis", key="#basis")
    yield Tabular(lines("Member", runs[0].plan.member.name), rows, "lw")
    yield Paragraph([_ROUNDING], "quiet")


def titled_document(
    block: Mapping[str, str], about: str, footer: str, content: Iterable[Block], aliases: Mapping[str, str]
) -> Document:
    """A document under a case's title block."""
    title = block.get("title") or "Calculation sheet"
    revision = f"revision {block['revision']}" if "revision" in block else ""
    header = " · ".join(filter(None, [block.get("project"), block.get("job"), title, revision]))
    notes = [Paragraph([line]) for line in block.get("notes", "").splitlines() if line.strip()]
    return Document(
        title=title,
        subject=about,
        fields=[(name.capitalize(), block.get(name, "")) for name in _FIELDS],
        blocks=[*notes, *content],
        header=header if len(header) <= 130 else header[:129] + "…",
        footer=f"{footer} · clausekit {__version__}",
        aliases=aliases,
    )


def section(title: str, content: Iterable[Block]) -> list[Block]:
    found = list(content)
    return [SectionTitle(title, key=f"#{title.lower()}"), *found] if found else []


def calculation_sheet(run: Run, block: Mapping[str, str], detail: str = "brief") -> Document:
    items = ItemIndex(run)
    content = section("Summary", summary(items))
    steps, drawings = Steps(items), Drawings(items)
    sections = _Sections(steps)
    content += section("Drawing", drawings.of(run.frame))
    content += section("Inputs", [*sections.inputs(run.frame), *item_inputs(items)])
    content += section("Schedule", item_results(items))
    content += [*_calculation(sections, drawings), *dependencies(steps), *basis([run])]
    # A check of an item that is not worked leads to the item's row.
    rows = {entry_of(finding).path: finding.frame.path for finding in run.checks}
    aliases = {key: sections.shared.get(path, path) for key, path in steps.aliases.items()}
    footer = f"{run.plan.heading.short_title} · digest {run.plan.digest[:12]}"
    return titled_document(block, subject(run.plan), footer, content, rows | aliases)
