"""`clausekit.compare`: one case under several sets."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from clausekit.api.answer import EXIT, CommandAnswer
from clausekit.api.case import AnyCase, record_of
from clausekit.api.result import Result
from clausekit.api.ruleset import AnySet, RuleSet, reference_of
from clausekit.errors import InputError, Problem
from clausekit.evaluate.accounts.account import Accept
from clausekit.features.compare import comparison
from clausekit.features.compare.text import comparison_data, comparison_lines
from clausekit.render.document import Document
from clausekit.render.terminal import TextLine
from clausekit.result.case import CaseRecord
from clausekit.result.library import Library

TWO_SETS = Problem("usage", "compare needs two rule sets", hint="Give --rules once for each.")


class CompareAnswer(CommandAnswer):
    """The result under each set, and the rules at which they part."""

    def __init__(self, found: comparison.Comparison, block: Mapping[str, str]) -> None:
        self._comparison, self._block = found, block

    @property
    def verdict(self) -> str:
        """The worst among the results."""
        return self._comparison.verdict

    @property
    def results(self) -> dict[str, Result]:
        """The result under each set, by its name."""
        return dict(zip(self._comparison.labels, map(Result, self._comparison.runs), strict=True))

    @property
    def exit_status(self) -> int:
        return EXIT[self.verdict]

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return comparison_lines(self._comparison, self._block.get("title", ""), columns)

    def _data(self) -> dict[str, Any]:
        return {**comparison_data(self._comparison), "case": self._block}

    def _document(self) -> Document:
        from clausekit.features.compare.page import comparison_sheet

        return comparison_sheet(self._comparison, self._block)


def compare(case: AnyCase, rules: AnySet | Sequence[AnySet], *, accept: Accept = None) -> CompareAnswer:
    """Run a case under each set, and lay each difference from the first to its clause.

    One set alone is held against the case's own.
    """
    record = record_of(case, accept)
    sets = [rules] if isinstance(rules, str | os.PathLike | RuleSet) else list(rules)
    if len(sets) == 1:
        sets.insert(0, record.rules)
    if not sets or not all(sets):
        raise InputError(TWO_SETS)
    libraries = [_library(record, one) for one in sets]
    return CompareAnswer(comparison.compare(record, libraries, list(map(_label, sets))), record.block)


def _library(record: CaseRecord, rules: AnySet) -> Library:
    """Open a set with the case's reading, unless it was loaded with one of its own."""
    if isinstance(rules, RuleSet) and (rules._reading or not record.reading):
        return rules._library
    return record.with_options(reference_of(rules)).library(whole=False)


def _label(rules: AnySet) -> str:
    reading = rules._reading if isinstance(rules, RuleSet) else None
    return f"{reference_of(rules)} ({reading})" if reading else str(reference_of(rules))
