"""A trace as a tree."""

from collections.abc import Iterator

from clausekit.evaluate.single.frame import ItemList
from clausekit.evaluate.single.outcome import Outcome
from clausekit.model.bodies import Check
from clausekit.render.terminal import STYLES, TextLine, paragraph, wrap
from clausekit.report.working import symbol_of, working
from clausekit.result.explanation import cite
from clausekit.result.trace import Entry
from clausekit.result.warnings import errata_of
from clausekit.text import numbers

_WIDEST = 110


def _result(entry: Entry) -> str:
    value, step = entry.value, entry.step
    if not entry.known:
        return "missing" if step.is_input and not entry.reads() and step.name not in entry.frame.stops else "undecided"
    if isinstance(value, Outcome):
        out_of_scope = isinstance(step.body, Check) and step.body.kind == "scope" and value.status == "fail"
        status = "undecided" if out_of_scope else "not applicable" if value.status == "left_out" else value.status
        ratio = "" if value.utilisation is None else f", utilisation {numbers.utilisation(value.utilisation)}"
        return status.replace("_", " ") + ratio
    if isinstance(value, ItemList):
        return ", ".join(value.items) or "none"
    shown = numbers.value_text(value, step.domain, extra=3 if entry.origin == "given" else 0)
    return f"{symbol_of(step)} = {shown}"


def _source(entry: Entry) -> str:
    if not entry.known and entry.step.is_input:
        return entry.frame.path + entry.step.bare_name
    if entry.origin == "given":
        return f"given, in place of {cite(entry)}" if entry.replaces_rule else "given"
    return "assumed" if entry.origin == "assumed" else cite(entry)


def _notes(entry: Entry) -> list[str]:
    notes = working(entry)
    if stop := entry.frame.stops.get(entry.step.name):
        notes.append(stop)
    if isinstance(entry.step.body, Check) and entry.known and entry.value.status == "fail" and entry.step.body.message:
        notes.append(entry.step.body.message)
    return notes + [f"Erratum: {notice.message}" for notice in errata_of(entry)]


def _origin(entry: Entry) -> Entry:
    """The step where a value that was only passed on comes from."""
    while entry.is_passed_on and entry.step.name not in entry.frame.stops and (reads := entry.reads()):
        entry = reads[-1]
    return entry


class _Tree:
    def __init__(self, columns: int) -> None:
        self.columns = min(columns, _WIDEST)
        self.seen: set[str] = set()

    def lines(self, top: Entry) -> Iterator[TextLine]:
        waiting: list[tuple[Entry, Entry | None, str, str]] = [(top, None, "", "")]
        while waiting:
            entry, above, first, rest = waiting.pop()
            repeated = entry.path in self.seen and entry.origin == "rule"
            self.seen.add(entry.path)
            reads = [] if repeated else [_origin(read) for read in entry.reads()]
            reads = [read for read in reads if not (read.step.domain.kind == "list" and read.known)]
            yield from self.heading(entry, above, "as above" if repeated else _source(entry), first, rest)
            for note in [] if repeated else _notes(entry):
                guide = self.fitted(rest + ("│  " if reads else "   "))
                yield from paragraph(note, self.columns, "dim", guide, guide)
            for index, read in reversed(list(enumerate(reads, 1))):
                last = index == len(reads)
                waiting.append((read, entry, rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  ")))

    def fitted(self, guide: str) -> str:
        """Deep in a narrow window, only the nearest guides are drawn."""
        room = self.columns // 2 // 3 * 3
        return guide if len(guide) <= room else "…" + guide[1 - room :]

    def heading(self, entry: Entry, above: Entry | None, source: str, first: str, rest: str) -> Iterator[TextLine]:
        step, first, rest = entry.step, self.fitted(first), self.fitted(rest + "   ")
        owner, theirs = (one.path.rpartition(".")[0] if one else "" for one in (entry, above))
        place = [owner] if owner and owner != theirs else []
        if step.combination and (above is None or above.step.combination != step.combination):
            place.append(step.combination)
        result = _result(entry)
        title = step.definition.title + (f" [{'; '.join(place)}]" if place else "")
        parts = wrap(f"{title}  {result}", self.columns - len(rest))
        lines = [TextLine((rest if index else first) + part) for index, part in enumerate(parts)]
        lines[-1].stylize(STYLES.get(result.partition(",")[0], "bold"), len(lines[-1].plain) - len(result), 999)
        gap = self.columns - len(lines[-1].plain) - len(source)
        if gap >= 2:
            lines[-1].append(" " * gap + source, "cyan")
        else:
            lines += paragraph(source, self.columns, "cyan", rest, rest)
        yield from lines


def trace_lines(entry: Entry, columns: int, detail: str = "brief") -> list[TextLine]:
    return list(_Tree(columns).lines(entry))
