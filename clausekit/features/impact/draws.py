"""Drawing the members of a sample, a batch at a time.

Finding just which inputs a member needs takes several evaluations of it. So only the first batch is drawn that way.
Each later member takes its choices, whole numbers and options from one of those, and has fresh quantities.
"""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.headers import split_header
from clausekit.evaluate.columns.verdicts import ERROR
from clausekit.evaluate.single.frame import Program
from clausekit.features.impact.reach import MOST_EXAMINED
from clausekit.result.rows import Rows
from clausekit.sampling.columns import Sampler
from clausekit.sampling.rows_given import Flags, is_free
from clausekit.sampling.spreads import stream

Columns = dict[str, Any]  # by header
Indices = NDArray[np.intp]
_SPARE_ROWS = 16


class Drawn(NamedTuple):
    """Some members: the rows that give each input, and the columns that hold the values."""

    size: int
    given: dict[str, Flags]
    columns: Columns

    def rows(self, indices: Indices) -> "Drawn":
        """Return these members alone."""
        columns = {
            header: Coded(column.codes[indices], column.labels) if isinstance(column, Coded) else column[indices]
            for header, column in self.columns.items()
        }
        return Drawn(len(indices), {name: rows[indices] for name, rows in self.given.items()}, columns)


class Draws:
    """The members of one sample, for two sets."""

    def __init__(self, sampler: Sampler) -> None:
        self._sampler, self._programs = sampler, sampler.programs
        self._first: Drawn | None = None
        self._count = 0

    def batch(self, size: int, seed: int) -> Drawn:
        """Return the next members. Some more are drawn, to take the place of any that both sets refuse."""
        tried = size + size // 8 + _SPARE_ROWS
        drawn = self._exact(tried, seed) if self._first is None else self._like(self._first, tried, seed)
        self._first = self._first or drawn
        refused = np.ones(tried, bool)
        for program in self._programs:
            refused &= Rows(program, self.taken(program, drawn), targets=(), size=tried).verdict.codes == ERROR
        kept = np.argsort(refused, kind="stable")[:size]
        if self._count >= MOST_EXAMINED:
            # A branch is worked for a whole block if any row takes it, so those that take no option go together.
            asked = [rows[kept] for name, rows in drawn.given.items() if name in self._asked and rows.mean() < 0.25]
            kept = kept[np.argsort(np.any([np.zeros(size, bool), *asked], axis=0), kind="stable")]
        self._count += size
        return drawn.rows(kept)

    def taken(self, program: Program, drawn: Drawn) -> Columns:
        """Return what one set is given. It is not given a value that it works out, even if the other asks for it."""
        steps = {header: program.steps.get(split_header(header)[0]) for header in drawn.columns}
        stated = self._sampler.stated
        taken = (header for header, step in steps.items() if step and (step.is_input or step.name in stated))
        return {header: drawn.columns[header] for header in taken}

    def _default_changes(self, name: str) -> bool:
        steps = [program.steps[name] for program in self._programs if name in program.steps]
        return all(step.is_input for step in steps) and steps[0].code != steps[-1].code

    def _exact(self, size: int, seed: int) -> Drawn:
        given = self._sampler.given(size, seed)
        for name in given.keys() - self._sampler.stated.keys():
            # If every member gave it, none would show the change in its default.
            if given[name].all() and self._default_changes(name):
                given[name] = stream(seed, name, "default").random(size) < 0.5
        return Drawn(size, given, self._sampler.filled(given, seed))

    def _is_inert(self, name: str) -> bool:
        """Return whether giving an input changes nothing for a member that does not need it."""
        for program in (one for one in self._programs if name in one.steps):
            step, links = program.steps[name], program.links
            if not is_free(program, name) or step.has_default or links.must_be_read(links.word(step)):
                return False
        return name not in self._asked

    @cached_property
    def _asked(self) -> set[str]:
        """The names that appear inside `given()`, as those of every option do."""
        trees = (tree for program in self._programs for step in program.steps.values() for tree in step.trees)
        return {node.args[0].text for tree in trees for node in tree.walk() if node.op == "given"}

    def _like(self, first: Drawn, size: int, seed: int) -> Drawn:
        models = first.rows(stream(seed, "models").integers(first.size, size=size))
        # With other quantities a member may need an input that its model did not.
        given = {name: rows | self._is_inert(name) for name, rows in models.given.items()}
        columns = self._sampler.filled(given, seed)
        for header, fresh in columns.items():
            model, spread = models.columns[header], self._sampler.spread(split_header(header)[0])
            if isinstance(fresh, Coded):
                columns[header] = Coded(np.where(model.codes >= 0, model.codes, fresh.codes), fresh.labels)
            elif spread and spread.step.domain.kind == "integer":
                columns[header] = np.where(np.isnan(model), fresh, model)
        return Drawn(size, given, columns)
