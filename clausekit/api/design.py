"""`clausekit.design`: the least size, weakest materials or greatest load that passes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from clausekit.api.answer import EXIT, CommandAnswer
from clausekit.api.case import AnyCase, record_of
from clausekit.errors import InputError, Problem
from clausekit.evaluate.accounts.account import Accept
from clausekit.features.design import search
from clausekit.features.design.text import chosen_inputs, design_data, design_lines
from clausekit.render.terminal import TextLine
from clausekit.result.serialise import as_typed


class DesignAnswer(CommandAnswer):
    """The values that pass, with what lies just beyond them."""

    def __init__(self, found: search.Design, block: Mapping[str, str]) -> None:
        self._design, self._block = found, block

    @property
    def verdict(self) -> str:
        """`pass` if some values pass; else `undecided` if some are undecided; else `fail`."""
        return self._design.verdict

    @property
    def answers(self) -> list[dict[str, str]]:
        """The passing values that no others beat, each ready for `case.replace(inputs=...)`."""
        return [chosen_inputs(self._design, answer.trial) for answer in self._design.answers]

    @property
    def exit_status(self) -> int:
        return EXIT[self.verdict]

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return design_lines(self._design, self._block.get("title", ""), columns)

    def _data(self) -> dict[str, Any]:
        return {**design_data(self._design), "case": self._block}


def design(
    case: AnyCase,
    vary: str | Sequence[str] | Mapping[str, Any],
    *,
    accept: Accept = None,
    progress: Callable[[int], None] | None = None,
) -> DesignAnswer:
    """Search for the most wanted values with which a case passes.

    Each of `vary` is `NAME`, `NAME=A,B,C` or `NAME=A..B`; a mapping gives each name a list of values, or None.
    `progress` is told the number of trials so far.
    """
    if isinstance(vary, Mapping):
        requests = [f"{name}={_values_text(values)}" for name, values in vary.items()]
    else:
        requests = [vary] if isinstance(vary, str) else list(vary)
    if not requests:
        raise InputError(Problem("usage", "design needs a name to vary"))
    record = record_of(case, accept)
    return DesignAnswer(search.design(record, requests, progress or (lambda trials: None)), record.block)


def _values_text(values: Any) -> str:
    if values is None or isinstance(values, str):
        return values or ""
    return ",".join(str(as_typed(value)) for value in (values if isinstance(values, Iterable) else [values]))
