"""Choosing what a sheet works through, and in what order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

from clausekit.evaluate.single.checks import Finding, Verdict, draw_verdict
from clausekit.evaluate.single.frame import Frame
from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.report.apart import FrameCopies
from clausekit.report.item_tables import findings_within
from clausekit.report.notices import is_aside
from clausekit.report.steps.folding import StepFolding
from clausekit.report.steps.kinds import is_input, rule_key
from clausekit.report.steps.substitution import shown_as
from clausekit.report.steps.working import StepWorking, step_working
from clausekit.report.working import working_lines
from clausekit.result.run import Run
from clausekit.result.trace import Entry

# Up to this many values, every item is worked. Beyond it no one would read them all.
_ALL_ITEMS = 600
# With up to this many items, a value that a chosen item takes from another is worked too.
_FEW_ITEMS = 10
_MOST_OF_A_KIND = 4


def entry_of(finding: Finding) -> Entry:
    return Entry(finding.frame, finding.step.name)


def worst(findings: list[Finding]) -> Finding:
    return draw_verdict(findings).governing or next((f for f in findings if f.status == "pass"), findings[0])


def outputs(frame: Frame) -> list[Entry]:
    found = (Entry(frame, name) for name in frame.program.scope.outputs)
    return [entry for entry in found if entry.step.domain.kind not in ("none", "list")]


class ItemIndex:
    """Copies of a run's frames by kind, and its checks by frame. A sheet works in these, and never in the run's own."""

    def __init__(self, run: Run, brief: bool = False) -> None:
        self.run, self.brief, self.copies = run, brief, FrameCopies()
        self.frames = [self.copies.of(frame) for frame in run.frame.walk()]
        self.root = self.frames[0]
        self.kinds: dict[int, list[Frame]] = defaultdict(list)
        self.checks: dict[str, list[Finding]] = defaultdict(list)
        self.governing: Finding | None = None
        for frame in self.frames[1:]:
            self.kinds[frame.program.number].append(frame)
        for finding in run.checks:
            copy = finding._replace(frame=self.copies.of(finding.frame))
            self.checks[finding.frame.path].append(copy)
            if finding is run.governing:
                self.governing = copy

    def by_check(self, frames: Iterable[Frame]) -> list[list[Finding]]:
        groups: dict[str, list[Finding]] = defaultdict(list)
        for finding in (finding for frame in frames for finding in self.checks[frame.path]):
            groups[finding.step.bare_name].append(finding)
        return list(groups.values())

    def workable(self, frame: Frame) -> list[Finding]:
        """The checks of a frame whose working is to be shown."""
        return [one for one in self.checks[frame.path] if one.path != EVERYTHING_GIVEN and _is_chosen(one, self.chosen)]

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        """The verdict of each frame, with the items that it holds."""
        within = findings_within(finding for findings in self.checks.values() for finding in findings)
        return {frame.path: draw_verdict(within[frame.path]) for frame in self.frames}

    @cached_property
    def chosen(self) -> dict[str, set[str] | None]:
        """By path, the frames to work through: each with the names of the checks to work, or None for all it has."""
        if sum(map(len, self.frames[1:])) <= _ALL_ITEMS:
            return dict.fromkeys(frame.path for frame in self.frames)
        chosen: dict[str, set[str] | None] = {"": None}
        if self.governing:
            chosen |= dict.fromkeys(_paths_to(self.governing.frame))
        for frames in reversed(self.kinds.values()):
            self._choose_among(frames, chosen)
        for frames in self.kinds.values():
            is_wanted = not self.brief or (frames[0].program.scope.outputs and not self._is_covered(frames, chosen))
            if is_wanted and not any(frame.path in chosen for frame in frames):
                first = next((f for f in frames if f.parent is not None and f.parent.path in chosen), frames[0])
                chosen |= dict.fromkeys(_paths_to(first))
        return chosen

    def _is_covered(self, frames: list[Frame], chosen: dict[str, set[str] | None]) -> bool:
        """Whether the checks of a kind of item are all among those of an item that is worked whole."""
        wanted = set(frames[0].program.scope.checks)
        whole = (frame for frame in self.frames if chosen.get(frame.path, ()) is None)
        return bool(wanted) and any(wanted <= set(frame.program.scope.checks) for frame in whole)

    def _choose_among(self, frames: list[Frame], chosen: dict[str, set[str] | None]) -> None:
        """Add the worst item of a kind, and others that show a check or a status that it does not.

        A brief sheet works one item of each kind whole, and of the others only the checks that do not pass.
        """
        has_one = any(chosen.get(frame.path, ()) is None for frame in frames) or self._is_covered(frames, chosen)
        within = [frame for frame in frames if frame.parent is not None and frame.parent.path in chosen]
        among = within if self.brief and within else frames
        governing = draw_verdict(finding for frame in among for finding in self.checks[frame.path]).governing
        if governing and not (self.brief and has_one):
            chosen |= dict.fromkeys(_paths_to(governing.frame))
        for findings in self.by_check(frames):
            finding = worst(findings)
            shown = {other.status for other in findings if _is_chosen(other, chosen)}
            is_full = sum(frame.path in chosen for frame in frames) >= _MOST_OF_A_KIND
            if finding.status in shown or is_aside(finding) or is_full:
                continue
            if not self.brief:
                chosen |= dict.fromkeys(_paths_to(finding.frame))
            elif finding.status != "pass":
                chosen |= {path: chosen.get(path, set()) for path in _paths_to(finding.frame)}
                chosen[finding.frame.path] = {*(chosen[finding.frame.path] or ()), finding.step.bare_name}

    @cached_property
    def worked(self) -> list[Frame]:
        return [frame for frame in self.frames if frame.path in self.chosen]


def _paths_to(frame: Frame) -> list[str]:
    """The path of a frame, and of each that holds it."""
    return [frame.path, *(_paths_to(frame.parent) if frame.parent is not None else ())]


def _is_chosen(finding: Finding, chosen: dict[str, set[str] | None]) -> bool:
    checks = chosen.get(finding.frame.path, set())
    return checks is None or finding.step.bare_name in checks


class SheetSteps:
    """The working of all that the checks and outputs of the chosen frames rest on.

    Among many items, a value from one that is not chosen is not worked again if its rule is worked for another item.
    """

    def __init__(self, items: ItemIndex) -> None:
        self.items = items
        self.folding = StepFolding() if items.brief else None
        self.workings: dict[str, StepWorking] = {}
        self.homes: dict[str, Frame] = {}  # the frame under whose heading each step stands
        self.aliases: dict[str, str] = {}
        self.exported: dict[str, list[str]] = defaultdict(list)  # by frame, the steps that other frames read
        self._rules: set[tuple[int, str]] = set()
        self._alike: dict[tuple[object, ...], str] = {}
        self._outside: list[tuple[Entry, Frame]] = []  # values of other items, and the home of the step that reads each
        for frame in items.worked:
            for entry in self._roots(frame):
                shown = shown_as(entry, None)
                self.aliases.setdefault(entry.path, shown.path)
                self._work(shown, shown.frame)
        for entry, home in self._outside:
            is_new_rule = (entry.frame.program.number, entry.step.bare_name) not in self._rules
            if not is_input(entry) and (is_new_rule or len(items.frames) <= _FEW_ITEMS):
                self._work(entry, home)

    def _roots(self, frame: Frame) -> list[Entry]:
        given = [Entry(frame, name) for name in frame.supplied.values]
        checks = [f for f in self.items.workable(frame) if not (self.folding and is_aside(f))]
        if self.items.chosen[frame.path] is not None:
            return list(map(entry_of, checks))
        return [*given, *outputs(frame), *map(entry_of, checks)]

    def _work(self, top: Entry, home: Frame) -> None:
        waiting = [(top, home)]
        while waiting:
            entry, home = waiting.pop()
            if self.place_of(entry.path) in self.workings:
                continue
            shown = step_working(entry, self.folding)
            if (first := self._first_alike(shown)) != entry.path:
                self.aliases[entry.path] = first
                continue
            self.workings[entry.path] = shown
            self.homes[entry.path] = home
            if not is_input(entry):
                self._rules.add((entry.frame.program.number, entry.step.bare_name))
            self.aliases.setdefault(rule_key(entry.frame.program.number, entry.step.name), entry.path)
            for need in reversed(shown.needs):
                if need.frame.path not in self.items.chosen:
                    self._outside.append((need, home))
                    continue
                waiting.append((need, need.frame))
                if need.frame is not home:
                    self.exported[need.frame.path].append(need.path)

    def _first_alike(self, shown: StepWorking) -> str:
        """In brief, a rule that gives the same working twice in one item, as in two combinations, is shown once."""
        entry = shown.entry
        if not self.folding or is_input(entry) or not entry.known or entry.step.domain.kind in ("none", "list"):
            return entry.path
        likeness = (entry.frame.path, entry.step.rules, entry.step.definition.key, entry.value, *working_lines(shown))
        return self._alike.setdefault(likeness, entry.path)

    def place_of(self, path: str) -> str:
        """The step at which a value is shown."""
        while self.aliases.get(path, path) != path:
            path = self.aliases[path]
        return path

    def needs(self, path: str) -> list[str]:
        places = (self.place_of(need.path) for need in self.workings[path].needs)
        return [place for place in places if place in self.workings]

    def in_order(self, paths: Iterable[str], frame: Frame, seen: set[str]) -> Iterator[StepWorking]:
        """The steps under a frame that these rest on and that are not yet seen, each after all that it reads."""
        waiting = [(self.place_of(path), False) for path in paths][::-1]
        while waiting:
            path, is_ready = waiting.pop()
            if is_ready:
                yield self.workings[path]
            elif path not in seen and self.homes.get(path) is frame:
                seen.add(path)
                waiting += [(path, True), *((need, False) for need in reversed(self.needs(path)))]
