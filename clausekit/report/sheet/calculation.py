"""The calculation sheet of one run."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from clausekit.evaluate.single.frame import Frame
from clausekit.render.document import (
    Block,
    Bullets,
    Document,
    FoldedSteps,
    Line,
    Paragraph,
    Row,
    SectionTitle,
    Span,
    Tabular,
    lines,
    separated,
)
from clausekit.report import names
from clausekit.report.detail import is_brief
from clausekit.report.notices import is_aside
from clausekit.report.sheet.blocks import StepBlocks
from clausekit.report.sheet.dependencies import dependencies
from clausekit.report.sheet.drawing import Drawings
from clausekit.report.sheet.repeats import RepeatedSteps
from clausekit.report.sheet.schedules import input_table, item_inputs, item_results
from clausekit.report.sheet.selection import ItemIndex, SheetSteps, entry_of, outputs
from clausekit.report.sheet.summary import SCOPE_KEY, summary
from clausekit.report.steps.kinds import is_input
from clausekit.report.steps.working import StepWorking
from clausekit.result.run import Run
from clausekit.version import __version__

_FIELDS = ("project", "job", "revision", "author", "checker", "date")
_SCOPE = "Scope, and checks that do not apply"
_ROUNDING = (
    "Nothing is rounded in the calculation. Worked values are rounded only as they are shown, so a line worked again "
    "from the figures here may differ slightly. Inputs and constants are shown in full."
)
_BRIEF = "Values are rounded only as they are shown. A sheet in full detail has the steps that are folded here."
_SAMPLED = (
    "Every item was checked, and is in the schedule. Each rule is worked for the items below, which include the one "
    "that governs; a figure that is quoted for another item comes from the same rule. To trace any item, run "
    "clausekit explain with its path."
)


class _Topic(NamedTuple):
    """A heading of the calculation, and the steps that it leads to."""

    title: str
    paths: list[str]
    part: str = ""
    combination: str = ""


class _Sections:
    def __init__(self, steps: SheetSteps) -> None:
        self.steps, self.items = steps, steps.items
        self.listed: list[str] = []  # inputs that have no row of their own
        self.blocks = StepBlocks([*steps.workings, *steps.aliases])
        self.repeats = RepeatedSteps(steps.workings.values() if self.items.brief else ())
        self.shared: dict[str, str] = {}  # steps that stand in one block with another, and that block's key

    def inputs(self, frame: Frame) -> Iterator[Block]:
        found = [w.entry for w in self.steps.workings.values() if w.entry.frame is frame and is_input(w.entry)]
        if self.items.brief and frame.parent is not None:
            # What is given for an item is in the table of its kind.
            self.listed += [entry.path for entry in found if entry.origin == "given"]
            found = [entry for entry in found if entry.origin != "given"]
        if found:
            yield input_table(sorted(found, key=lambda entry: entry.origin != "given"), self.items.run.inputs)

    def _topics(self, frame: Frame) -> list[_Topic]:
        topics: list[_Topic] = []
        findings = [finding for finding in self.items.workable(frame) if not is_aside(finding)]
        if self.items.brief:
            findings.sort(key=lambda finding: (finding is not self.items.governing, finding.kind != "strength"))
        for finding in findings:
            step, path = finding.step, entry_of(finding).path
            part = names.part_of(step)
            if self.items.brief and finding.kind != "strength":
                title, combination = "Limits" if finding.kind == "limit" else "Scope", ""
            else:
                title, combination = step.definition.title, names.combination(step) * self.items.brief
            of_part = "" if title.casefold().startswith(part) else part
            title = ", ".join(filter(None, [title, of_part, combination and f"under {combination}"]))
            if same := next((topic for topic in topics if topic.title == title), None):
                same.paths.append(path)
            else:
                topics.append(_Topic(title, [path], part, combination))
        results = [entry.path for entry in outputs(frame)]
        if not self.items.kinds:
            return [*topics, _Topic("Values", results)]
        # Where there are lists, one level's values are what the next level's checks start from.
        exported = self.steps.exported[frame.path]
        if not any(finding.kind == "strength" for finding in findings):
            return [_Topic("Values", [*results, *exported]), *topics]
        return [_Topic("Values", exported), *topics, _Topic("Other results", results)]

    def _block(self, shown: StepWorking, frame: Frame, topic: _Topic) -> Block:
        item = names.item_name(shown.entry.frame, frame)
        if self.items.brief:
            return self.blocks.in_brief(shown, item, topic.part, topic.combination)
        return self.blocks.in_full(shown, item)

    def _blocks(self, found: list[StepWorking], frame: Frame, topic: _Topic) -> Iterator[Block]:
        for is_repeat, run in self.repeats.runs(found, topic.combination):
            if is_repeat:
                self.shared |= {shown.entry.path: run[0].entry.path for shown in run}
                yield self.blocks.as_results(run, names.item_name(run[0].entry.frame, frame), topic.combination)
            else:
                yield from (self._block(shown, frame, topic) for shown in run)

    def working(self, frame: Frame, level: int) -> Iterator[Block]:
        topics, seen = self._topics(frame), set[str]()
        aside = [entry_of(finding) for finding in self.items.workable(frame) if is_aside(finding)]
        if not self.items.brief:
            topics.append(_Topic(_SCOPE, [entry.path for entry in aside]))
        for topic in topics:
            found = [one for one in self.steps.in_order(topic.paths, frame, seen) if not is_input(one.entry)]
            if found:
                key = SCOPE_KEY if topic.title == _SCOPE and frame.parent is None else ""
                yield from [SectionTitle(topic.title, level, key)] if len(topics) > 1 or frame.parent is None else []
                yield from self._blocks(found, frame, topic)
        if self.items.brief and aside:
            yield FoldedSteps([_SCOPE], list(self.blocks.folded(aside)))


def _calculation(sections: _Sections, drawings: Drawings) -> Iterator[Block]:
    items = sections.items
    root, *others = items.worked
    is_sampled = len(items.worked) < len(items.frames)
    of_root = list(sections.working(root, 3 if others or items.brief else 2))
    workings = [(frame, [*sections.inputs(frame), *sections.working(frame, 3)]) for frame in others]
    workings = [(frame, blocks) for frame, blocks in workings if blocks or not items.brief]
    yield SectionTitle("Calculation", key="#calculation")
    if workings:
        yield Paragraph([_SAMPLED if is_sampled else "Every item is worked."], "quiet")
        links = lines(*(Span("link", names.item_name(frame), f"{frame.path} working") for frame, _ in workings))
        yield Paragraph([*separated(links), "."]) if items.brief else Bullets(links)
        yield from [SectionTitle(names.kind_of(root), 2)] if of_root else []
    yield from of_root
    for frame, blocks in workings:
        yield SectionTitle(names.item_name(frame), 2, f"{frame.path} working")
        if is_sampled or not items.brief:
            yield Paragraph(["Path: ", Span("code", frame.path.rstrip("."))], "quiet")
        yield from () if items.brief and root.program.plan.drawings.get(0) else drawings.of(frame)
        yield from blocks


def _brief_basis(run: Run) -> Iterator[Block]:
    plan = run.plan
    line: Line = []
    for heading in plan.headings.values():
        words = ". ".join(filter(None, [heading.title.rstrip("."), heading.source.rstrip(".")]))
        line += [Span("strong", heading.short_title), f" ({heading.id}). {words}. "]
    line += [f"Errata are all read as {plan.reading}. " if plan.reading else "", "Digest ", Span("code", plan.digest)]
    yield SectionTitle("Basis", key="#basis")
    yield Paragraph([*line, f". Worked by clausekit {__version__}. {_BRIEF}"], "quiet")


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
    yield Tabular(lines("Member", runs[0].plan.member.title), rows, "lw")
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
    """The sheet of a run, under a case's title block. Nothing is evaluated in the run's own frames."""
    items = ItemIndex(run, is_brief(detail))
    steps, drawings = SheetSteps(items), Drawings(items)
    sections = _Sections(steps)
    content = [
        *section("Summary", summary(items)),
        *section("Drawing", drawings.of(items.root)),
        *section("Inputs", [*sections.inputs(items.root), *item_inputs(items)]),
        *section("Schedule", item_results(items)),
        *_calculation(sections, drawings),
        *(_brief_basis(run) if items.brief else [*dependencies(steps), *basis([run])]),
    ]
    # A check of an item that is not worked leads to the item's row.
    rows = {finding.frame.path + finding.step.name: finding.frame.path for finding in run.checks}
    places = {path: steps.place_of(path) for path in steps.aliases}
    places = {path: sections.shared.get(place, place) for path, place in places.items()} | sections.shared
    places |= dict.fromkeys(sections.listed, "#inputs")
    footer = f"{run.plan.heading.short_title} · digest {run.plan.digest[:12]}"
    return titled_document(block, names.subject(run.plan), footer, content, rows | places)
