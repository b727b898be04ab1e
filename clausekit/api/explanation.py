"""The trace of one value or check, as `explain` gives it."""

from collections.abc import Iterable
from typing import Any

from clausekit.api.answer import EXIT, CommandAnswer
from clausekit.evaluate.single.checks import run_check
from clausekit.model.bodies import Check
from clausekit.render.terminal import TextLine
from clausekit.report.detail import is_brief
from clausekit.report.tree import trace_lines
from clausekit.report.working import working
from clausekit.result.explanation import in_words, missing
from clausekit.result.serialise import FORMAT, check_data
from clausekit.result.trace import Entry
from clausekit.result.values import value_data


class Explanation(CommandAnswer):
    """The trace of a value or check, down to inputs and table cells. It prints as a tree."""

    def __init__(self, entry: Entry, verdict: str, detail: str) -> None:
        is_brief(detail)  # refuses any other word now, and not when the trace is printed
        self._entry, self._verdict, self._detail = entry, verdict, detail

    @property
    def working(self) -> list[str]:
        """The lines of this one step: why its case applies, its formula, and the numbers put in."""
        return working(self._entry)

    @property
    def exit_status(self) -> int:
        return EXIT[self._verdict]

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return trace_lines(self._entry, columns, self._detail)

    def to_html(self) -> str:
        from clausekit.report.sheet.notebook import trace_html

        return trace_html(self._entry, self._detail)

    def _data(self) -> dict[str, Any]:
        top = self._entry
        data: dict[str, Any] = {"format": FORMAT, "name": top.frame.path + top.step.bare_name, "checks": {}}
        if isinstance(top.step.body, Check) and (finding := run_check(top.frame, top.step.bare_name)):
            data["checks"][finding.path] = check_data(finding)
        data["values"] = _values_below(top)
        if not top.known:
            reasons = top.reasons()
            data |= {"message": in_words(reasons), "missing": missing(reasons)}
        return data


def _values_below(top: Entry) -> dict[str, Any]:
    """Return the data of a step and of every value that feeds it, by path."""
    values = {}
    seen, waiting = {top.path}, [top]
    while waiting:
        entry = waiting.pop()
        if entry.known and entry.step.domain.kind not in ("none", "list"):
            values[entry.path] = value_data(entry)
        fresh = [read for read in entry.reads() if read.path not in seen]
        seen.update(read.path for read in fresh)
        waiting += reversed(fresh)
    return values
