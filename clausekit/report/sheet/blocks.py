"""A step as a block of a sheet: its clause in the margin, its title, and its working."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from clausekit.model.sets import MECHANICS, Rule
from clausekit.render.document import Line, Paragraph, Span, WorkedStep, separated
from clausekit.report import names
from clausekit.report.sheet.working import result_alone, typeset
from clausekit.report.steps.kinds import is_input
from clausekit.report.steps.working import StepWorking, step_working
from clausekit.result.trace import Entry

_LONG_FORMULA = 15  # nodes


def _evidence(entry: Entry) -> tuple[str, str]:
    """What a step rests on, where that is not the text of the source; and its basis."""
    step = entry.step
    rule = step.bound_by or step.definition
    for source in (rule if isinstance(rule, Rule) else None, step.table):
        if source is not None and source.evidence != "text":
            return source.evidence, source.basis
    return "", ""


def margin(entry: Entry, looked_up: Entry | None = None) -> list[str]:
    """The clause, then whatever qualifies it. `looked_up` is a look-up that is shown as part of the step."""
    plan, table, clause = entry.frame.program.plan, (looked_up or entry).step.table, entry.clause
    if entry.is_passed_on or entry.step.is_input:
        return ["", "passed on" if entry.is_passed_on else "assumed"]
    edition = plan.headings[entry.rules].short_title if entry.rules != plan.heading.id else ""
    label = table.label if table and table.label != clause else ""
    if clause == MECHANICS:
        return ["", label or MECHANICS]
    evidence = _evidence(entry)[0] or _evidence(looked_up or entry)[0]
    return [clause, *filter(None, [edition, label, evidence])]


def _aside(*parts: str) -> Span:
    text = "; ".join(filter(None, parts))
    return Span("quiet", f" [{text}]" if text else "")


class StepBlocks:
    """Makes the blocks of one sheet, which are numbered in turn and say each rule's words once."""

    def __init__(self, on_sheet: Iterable[str] = ()) -> None:
        self._count = 0
        self._said: set[str] = {""}
        self._formulae: set[tuple[str, ...]] = set()
        self._shown = set(on_sheet)  # the steps that have a place, open or folded

    def _words(self, entry: Entry) -> list[Paragraph]:
        evidence, basis = _evidence(entry)
        words = [entry.step.definition.says, f"Evidence is {evidence}: {basis}" if basis else ""]
        fresh = [text for text in words if text not in self._said]
        self._said.update(fresh)
        return [Paragraph([names.with_titles(" ".join(fresh), entry.frame.program.plan)], "quiet")] if fresh else []

    def _whole(self, shown: StepWorking, item: str, number: Line) -> WorkedStep:
        entry, step = shown.entry, shown.entry.step
        title = [
            *number,
            Span("strong", step.definition.title),
            _aside(item, names.part_of(step), names.combination(step)),
        ]
        return WorkedStep("", margin(entry), title, [*self._words(entry), *typeset(shown, brief=False)])

    def in_full(self, shown: StepWorking, item: str = "") -> WorkedStep:
        """`item` names the step's item, where it does not stand under that item's heading."""
        self._count += 1
        return replace(self._whole(shown, item, [Span("quiet", f"{self._count} ")]), key=shown.entry.path)

    def in_brief(self, shown: StepWorking, item: str, part: str, combination: str) -> WorkedStep:
        """`part` and `combination` are those of the heading above, and are not said again."""
        entry, step = shown.entry, shown.entry.step
        own_part, own_combination = names.part_of(step), names.combination(step)
        aside = _aside(item, own_part * (own_part != part), own_combination * (own_combination != combination))
        whole = step_working(entry)
        folded = [*self.folded(whole.needs, entry), self._whole(whole, item, [])]
        title: Line = [step.definition.title, aside]
        body = typeset(self._without_repeat(shown), brief=True)
        return WorkedStep(entry.path, margin(entry, shown.table), title, body, folded)

    def as_results(self, run: list[StepWorking], item: str, combination: str) -> WorkedStep:
        """Steps of one part whose formulae are all worked above, by their results alone."""
        entry = run[0].entry
        own_combination = names.combination(entry.step)
        aside = _aside(item, names.part_of(entry.step), own_combination * (own_combination != combination))
        folded = []
        for whole in (step_working(shown.entry) for shown in run):
            folded += [*self.folded(whole.needs, whole.entry), self._whole(whole, item, [])]
        body = [Paragraph(separated((result_alone(shown) for shown in run), ";\u2002"), "formula")]
        return WorkedStep(entry.path, ["", "as above"], ["By the same formulae", aside], body, folded)

    def _without_repeat(self, shown: StepWorking) -> StepWorking:
        """A long formula is written in symbols once. Where its rule comes again, only the numbers are put in."""
        if len(shown.forms) < 2 or shown.notes or not shown.entry.known:
            return shown
        nodes, step = list(shown.forms[0].walk()), shown.entry.step
        shape = (step.rules, step.definition.key, *(node.op for node in nodes))
        if len(nodes) > _LONG_FORMULA and shape in self._formulae:
            return replace(shown, forms=shown.forms[1:], notes=[["by the formula above"]])
        self._formulae.add(shape)
        return shown

    def folded(self, tops: Iterable[Entry], beside: Entry | None = None) -> Iterator[WorkedStep]:
        """These steps in full, after all that they rest on in the same item. None is shown twice."""
        waiting: list[Entry | StepWorking] = [*reversed(list(tops))]
        while waiting:
            one = waiting.pop()
            if isinstance(one, StepWorking):
                yield self._whole(one, "", [])
            elif one.path not in self._shown and not is_input(one) and (beside is None or one.frame is beside.frame):
                self._shown.add(one.path)
                shown = step_working(one)
                waiting += [shown, *(need for need in reversed(shown.needs) if need.frame is one.frame)]
