"""The trace of one value or check, as `explain` gives it."""

from collections.abc import Iterable
from typing import Any

from clausekit.api.answer import EXIT, CommandAnswer, styled
from clausekit.evaluate.single.checks import run_check
from clausekit.model.bodies import Check
from clausekit.render.terminal import TextLine
from clausekit.report.detail import is_brief
from clausekit.report.tree import trace_lines
from clausekit.report.working import working
from clausekit.result.explanation import in_words, missing
from clausekit.result.run import Run
from clausekit.result.serialise import FORMAT, check_data
from clausekit.result.trace import Entry
from clausekit.result.values import value_data


class Explanation(CommandAnswer):
    """The trace of a value or check, down to inputs and table cells. It prints as a tree."""

    def __init__(self, run: Run, name: str | None, detail: str) -> None:
        is_brief(detail)  # refuses any other word now, and not when the trace is printed
        self._run, self._entry, self._detail = run, run.explained(name), detail

    @property
    def working(self) -> list[str]:
        """The lines of this one step: why its case applies, its formula, and the numbers put in."""
        return working(self._entry)

    @property
    def exit_status(self) -> int:
        return EXIT[self._run.verdict]

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return trace_lines(self._entry, columns, self._detail, self._run)

    def to_html(self) -> str:
        from clausekit.report.sheet.notebook import trace_html

        return trace_html(self._entry, self._detail, self._run)

    def working_html(self) -> str:
        """Return this one step's heading and typeset working, as a fragment of HTML."""
        from clausekit.report.sheet.notebook import step_html

        return styled(step_html(self._entry, self._detail))

    def _data(self) -> dict[str, Any]:
        top = self._entry
        data: dict[str, Any] = {"format": FORMAT, "name": top.frame.path + top.step.bare_name, "checks": {}}
        finding = next((one for one in self._run.findings if one.path == data["name"]), None)
        if finding is None and isinstance(top.step.body, Check):
            finding = run_check(top.frame, top.step.bare_name)
        if finding is not None:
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
