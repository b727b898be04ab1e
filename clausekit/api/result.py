"""The public face of an evaluation."""

from typing import Any

from clausekit.errors import InputError
from clausekit.result.explanation import in_words
from clausekit.result.run import Run
from clausekit.result.serialise import result_data
from clausekit.result.trace import Entry


class Explanation:
    """The trace of a value or check. It prints as a tree, and shows as HTML in a notebook."""

    def __init__(self, entry: Entry) -> None:
        self._entry = entry

    def __repr__(self) -> str:
        from clausekit.report.tree import trace_lines

        return "\n".join(line.plain.rstrip() for line in trace_lines(self._entry, 100))

    def _repr_html_(self) -> str:
        from clausekit.report.sheet.notebook import trace_html

        return trace_html(self._entry)


class Result:
    """What a rule set makes of one case."""

    __slots__ = ("_run",)

    def __init__(self, run: Run) -> None:
        self._run = run

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `undecided`. An evaluation with `targets` never passes."""
        return self._run.verdict

    @property
    def utilisation(self) -> float | None:
        """The greatest among the strength checks; None while one is undecided or has no capacity."""
        return self._run.utilisation

    @property
    def governing(self) -> str | None:
        """The name of the check that decides the verdict."""
        return self._run.governing.path if self._run.governing else None

    def __getitem__(self, name: str) -> Any:
        """A pint quantity, a choice or a truth value. KeyError says why there is none."""
        try:
            entry = self._run.entry(name)
        except InputError as error:
            raise KeyError(str(error)) from None
        domain = entry.step.domain
        if domain.kind in ("none", "list"):
            raise KeyError(f"{name} is not a value; see to_dict() or explain()")
        if not entry.known:
            raise KeyError(f"{name} is undecided. {in_words(entry.reasons())}")
        if not domain.numeric:
            return entry.value
        from clausekit.units.registry import quantity

        return quantity(domain.unit.express(entry.value), domain.unit.text)

    def __contains__(self, name: str) -> bool:
        try:
            entry = self._run.entry(name)
        except InputError:
            return False
        return entry.step.domain.kind not in ("none", "list") and entry.known

    def explain(self, name: str | None = None) -> Explanation:
        """The trace of a value or check, by default the one that governs."""
        return Explanation(self._run.explained(name))

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON data, with its whole trace."""
        return result_data(self._run)

    def __repr__(self) -> str:
        return f"<Result {self.verdict}, utilisation {self.utilisation}, governed by {self.governing}>"

    def _repr_html_(self) -> str:
        from clausekit.report.sheet.notebook import summary_html

        return summary_html(self._run)
