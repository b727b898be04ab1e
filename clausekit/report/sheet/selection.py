"""Choosing what a sheet works through, and in what order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

from clausekit.evaluate.single.checks import Finding, Verdict, draw_verdict
from clausekit.evaluate.single.frame import Frame
from clausekit.report.sheet import values
from clausekit.report.sheet.substitution import rule_key
from clausekit.report.sheet.working import Working, working
from clausekit.report.working import symbol_of
from clausekit.result.run import Run
from clausekit.result.trace import Entry

# Up to this many values, every item is worked. Beyond it no one would read them all.
_ALL_ITEMS = 600
_MOST_OF_A_KIND = 4


def entry_of(finding: Finding) -> Entry:
    return Entry(finding.frame, finding.step.name)


def worst(findings: list[Finding]) -> Finding:
    return draw_verdict(findings).governing or next((f for f in findings if f.status == "pass"), findings[0])


def outputs(frame: Frame) -> list[Entry]:
    found = (Entry(frame, name) for name in frame.program.scope.outputs)
    return [entry for entry in found if entry.step.domain.kind not in ("none", "list")]


def shown_as(entry: Entry) -> Entry:
    """A value that is passed on under the same symbol needs no step of its own."""
    while (source := values.passed_from(entry)) and symbol_of(source.step) == symbol_of(entry.step):
        entry = source
    given = entry.step.name in entry.frame.given
    return Entry(entry.frame, entry.step.bare_name) if given else entry


class ItemIndex:
    """A run's frames by kind, and its checks by frame."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.frames = list(run.frame.walk())
        self.kinds: dict[int, list[Frame]] = defaultdict(list)
        self.checks: dict[str, list[Finding]] = defaultdict(list)
        for frame in self.frames[1:]:
            self.kinds[frame.program.number].append(frame)
        for finding in run.checks:
            self.checks[finding.frame.path].append(finding)

    def by_check(self, frames: Iterable[Frame]) -> list[list[Finding]]:
        groups: dict[str, list[Finding]] = defaultdict(list)
        for finding in (finding for frame in frames for finding in self.checks[frame.path]):
            groups[finding.step.bare_name].append(finding)
        return list(groups.values())

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        """Of each frame's own checks."""
        return {frame.path: draw_verdict(self.checks[frame.path]) for frame in self.frames}

    @cached_property
    def worked(self) -> list[Frame]:
        """The worst item of each kind, others that show a check that it does not, and all that they are in."""
        if sum(map(len, self.frames[1:])) <= _ALL_ITEMS:
            return self.frames
        chosen = {""}

        def choose(frame: Frame | None) -> None:
            while frame is not None:
                chosen.add(frame.path)
                frame = frame.parent

        choose(self.run.governing.frame if self.run.governing else None)
        for frames in reversed(self.kinds.values()):
            governing = draw_verdict(f for frame in frames for f in self.checks[frame.path]).governing
            choose(governing.frame if governing else None)
            for findings in self.by_check(frames):
                finding = worst(findings)
                shown = {other.status for other in findings if other.frame.path in chosen}
                has_room = sum(frame.path in chosen for frame in frames) < _MOST_OF_A_KIND
                if finding.status not in (*shown, "not_applicable") and has_room:
                    choose(finding.frame)
        for frames in self.kinds.values():
            if not any(frame.path in chosen for frame in frames):
                choose(next((f for f in frames if f.parent is not None and f.parent.path in chosen), frames[0]))
        return [frame for frame in self.frames if frame.path in chosen]


class Steps:
    """The working of all that the checks and outputs of the chosen frames rest on, within those frames."""

    def __init__(self, items: ItemIndex) -> None:
        self.items = items
        self.workings: dict[str, Working] = {}
        self.needs: dict[str, list[str]] = {}
        self.aliases: dict[str, str] = {}
        self.exported: dict[str, list[str]] = defaultdict(list)  # by frame, the steps that other frames read
        self._paths = {frame.path for frame in items.worked}
        waiting = [self._noted(entry) for frame in items.worked for entry in self._roots(frame)][::-1]
        while waiting:
            entry = waiting.pop()
            if entry.path not in self.workings:
                waiting += reversed(self._work(entry))

    def _roots(self, frame: Frame) -> list[Entry]:
        given = [Entry(frame, name) for name in frame.supplied.values]
        return [*given, *outputs(frame), *map(entry_of, self.items.checks[frame.path])]

    def _noted(self, entry: Entry) -> Entry:
        shown = shown_as(entry)
        self.aliases[entry.path] = shown.path
        self.aliases.setdefault(rule_key(entry.frame.program.number, entry.step.name), shown.path)
        return shown

    def _work(self, entry: Entry) -> list[Entry]:
        work = self.workings[entry.path] = working(entry)
        needs = [self._noted(need) for need in work.needs if need.frame.path in self._paths]
        needs = [need for need in needs if need.frame.path in self._paths]
        self.needs[entry.path] = [need.path for need in needs]
        for need in needs:
            if need.frame is not entry.frame:
                self.exported[need.frame.path].append(need.path)
        return needs

    def in_order(self, paths: Iterable[str], frame: Frame, seen: set[str]) -> Iterator[Working]:
        """The steps of a frame that these rest on and that are not yet seen, each after all that it reads."""
        waiting = [(self.aliases.get(path, path), False) for path in paths][::-1]
        while waiting:
            path, is_ready = waiting.pop()
            if is_ready:
                yield self.workings[path]
            elif path not in seen and path in self.workings and self.workings[path].entry.frame is frame:
                seen.add(path)
                waiting += [(path, True), *((need, False) for need in reversed(self.needs[path]))]


Items = ItemIndex
