"""The public face of one evaluation."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from clausekit.api.answer import EXIT, CommandAnswer, format_of, page_bytes
from clausekit.errors import InputError
from clausekit.evaluate.single.frame import program_of
from clausekit.files import write_whole
from clausekit.result.explanation import in_words
from clausekit.result.run import Run

if TYPE_CHECKING:
    from clausekit.api.checks import CheckResult
    from clausekit.api.explanation import Explanation
    from clausekit.features.rerun.saved import ResultChange
    from clausekit.model.plan import Plan
    from clausekit.render.terminal import TextLine
    from clausekit.result.warnings import Notice


class Provenance(NamedTuple):
    """What a result keeps of the case that it came from."""

    block: Mapping[str, str]  # the title block
    rules: str  # the set's id or path
    saved: Mapping[str, Any] | None  # the JSON result that was run again, if it was one


class Result(CommandAnswer):
    """What a rule set makes of one case."""

    __slots__ = ("_checks", "_provenance", "_run", "_targets")

    def __init__(self, run: Run, targets: Sequence[str] | None = None, provenance: Provenance | None = None) -> None:
        self._run, self._targets, self._provenance = run, targets, provenance
        self._checks: dict[str, CheckResult] | None = None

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

    @property
    def checks(self) -> Mapping[str, CheckResult]:
        """The checks that bear on the verdict, by name."""
        if self._checks is None:
            from clausekit.api.checks import check_result

            self._checks = {finding.path: check_result(finding) for finding in self._run.checks}
        return self._checks

    @property
    def warnings(self) -> list[Notice]:
        """What a reader must be told beside the verdict. Each has `code`, `message`, `clause` and `rules`."""
        return list(self._run.warnings)

    @property
    def not_checked(self) -> list[Notice]:
        """The provisions that bear on the member but need judgement."""
        return list(self._run.not_checked)

    @property
    def assumptions(self) -> list[Notice]:
        """A sentence for each option that the case does not take."""
        return list(self._run.assumptions)

    @property
    def accepted(self) -> dict[str, str]:
        """Each given value that the engineer took on themselves, with the reason or ""."""
        return dict(self._run.accepted)

    @property
    def exit_status(self) -> int:
        return EXIT[self.verdict]

    def __getitem__(self, name: str) -> Any:
        """Return a pint quantity, a choice or a truth value. KeyError says why there is none."""
        try:
            entry = self._run.entry(name)
        except InputError as error:
            raise KeyError(str(error)) from None
        domain = entry.step.domain
        if domain.kind in ("none", "list"):
            raise KeyError(f"{name} is not a value; see checks, to_dict() or explain()")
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

    def explain(self, name: str | None = None, detail: str = "brief") -> Explanation:
        """Trace a value or check, by default the one that governs. `detail` is `brief` or `full`."""
        from clausekit.api.explanation import Explanation

        return Explanation(self._run, name, detail)

    def expression(self, name: str, vary: Sequence[str]) -> Any:
        """Return a value or check as a sympy expression in SI units, over `vary`, with all else as in this case."""
        from clausekit.api.expression import case_expression

        return case_expression(self._run, name, vary)

    def drawings(self) -> list[tuple[str, str]]:
        """Return each view of the member that its sheet draws: the SVG, and its caption."""
        from clausekit.report.sheet.drawing import drawing_views

        return drawing_views(self._run)

    def to_dict(self) -> dict[str, Any]:
        """Return the result as JSON data, with its whole trace."""
        return self._data()

    def to_bytes(self, format: str, detail: str = "brief") -> bytes:
        """Return the calculation sheet in the format `html` or `pdf`, or the whole result as `json`."""
        if format == "json":
            return super().to_bytes(format)
        from clausekit.report.sheet.calculation import calculation_sheet

        return page_bytes(calculation_sheet(self._run, self._block, detail), format)

    def save(self, path: str | os.PathLike[str], detail: str = "brief") -> None:
        """Write the calculation sheet as .html or .pdf, or the whole result as .json."""
        write_whole(Path(path), self.to_bytes(format_of(path), detail))

    def to_html(self, detail: str = "brief") -> str:
        """Return the summary that a notebook shows, as a fragment of HTML."""
        from clausekit.report.sheet.notebook import summary_html

        return summary_html(self._run, detail)

    @property
    def _block(self) -> Mapping[str, str]:
        return self._provenance.block if self._provenance else {}

    def _changes(self, data: dict[str, Any]) -> list[ResultChange]:
        from clausekit.features.rerun.saved import changes

        assert self._provenance is not None and self._provenance.saved is not None
        return changes(self._provenance.saved, data)

    def _data(self) -> dict[str, Any]:
        data = _serialiser()(self._run)
        if self._provenance is None:
            return data
        from clausekit.features.rerun.saved import rules_path

        data["case"] = dict(self._block)
        if path := rules_path(self._provenance.rules):
            data["rules_path"] = path
        if self._provenance.saved is not None:
            data["changes"] = [change._asdict() for change in self._changes(data)]
        return data

    def _lines(self, columns: int, detail: str = "brief") -> Iterable[TextLine]:
        from clausekit.report.summary import summary_lines

        lines = summary_lines(self._run, self._block.get("title", ""), columns, detail)
        if self._provenance is None or self._provenance.saved is None:
            return lines
        from clausekit.features.rerun.text import change_lines

        return [*lines, *change_lines(self._changes(_serialiser()(self._run)), columns)]

    def __repr__(self) -> str:
        return f"<Result {self.verdict}, utilisation {self.utilisation}, governed by {self.governing}>"

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the compiled member and the inputs, which are plain data and give the same result anywhere."""
        run = self._run
        return _evaluated, (run.plan, run.inputs, self._targets, run.accept, self._provenance)


@cache
def _serialiser() -> Callable[[Run], dict[str, Any]]:
    """Import the writer of JSON data once, and not before it is needed."""
    from clausekit.result.serialise import result_data

    return result_data


def _evaluated(
    plan: Plan,
    inputs: Mapping[str, Any],
    targets: Sequence[str] | None,
    accept: dict[str, str],
    provenance: Provenance | None,
) -> Result:
    return Result(Run(program_of(plan), inputs, targets, accept=accept), targets, provenance)
