"""One evaluation of many cases. Schedules and analyses work from this; `Table` is its public face."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.accounts.account import Accept, read_accept
from clausekit.evaluate.columns.arrays import NONE, UNSET, as_numbers, both, either, where
from clausekit.evaluate.columns.block import Block, Selection, Sheet
from clausekit.evaluate.columns.cells import Inputs
from clausekit.evaluate.columns.coded import Coded, Labeller
from clausekit.evaluate.columns.headers import refuse_lists
from clausekit.evaluate.columns.verdicts import ERROR, PASS, UNDECIDED, check_of, draw_verdicts, run_check
from clausekit.evaluate.columns.verdicts import VERDICTS as VERDICTS
from clausekit.evaluate.single.frame import Program
from clausekit.model.bodies import Check
from clausekit.model.plan import EVERYTHING_GIVEN, Step
from clausekit.result.row_accounting import stop_messages, stopped_rows
from clausekit.result.row_messages import check_messages, value_messages, warning_messages

Floats = NDArray[np.float64]
STATUSES = ("", "not_applicable", "pass", "undecided", "fail")


class Rows:
    def __init__(
        self,
        program: Program,
        columns: Mapping[str, Any],
        targets: Sequence[str] | None = None,
        size: int | None = None,
        keep: Sequence[str] = (),
        accept: Accept = None,
    ) -> None:
        """`keep` names values to gather while the checks run. Any other is worked out when it is asked for."""
        refuse_lists(program)
        self.program = program
        self.targets = None if targets is None else [targets] if isinstance(targets, str) else list(targets)
        wanted = [self._step(name) for name in (*(self.targets or ()), *keep)]
        self._inputs = Inputs(program, columns, size)
        self._sheet = Sheet(program, self._inputs, read_accept(program.plan, accept), targets is None)
        self.size, self.unused = self._inputs.size, self._inputs.unused
        self._checks = list(program.scope.checks)
        if self.targets is not None:
            asked = (step.bare_name for step in wanted[: len(self.targets)] if isinstance(step.body, Check))
            self._checks = [*program.requirements, *asked]
        self._deciders = [*self._checks, EVERYTHING_GIVEN]
        self.verdict = Coded(np.empty(self.size, np.int8), VERDICTS)
        self.utilisation: Floats = np.empty(self.size)
        self._deciding = np.empty(self.size, np.int16)  # 1 for the first of the checks; 0 for none
        self._values = {step.name: np.empty(self.size) for step in wanted if not isinstance(step.body, Check)}
        self._run()

    def _run(self) -> None:
        verdicts = self.verdict.codes
        for block in self._sheet.blocks():
            rows = block.rows
            verdicts[rows], self.utilisation[rows], self._deciding[rows] = draw_verdicts(block, self._checks)
            if self.targets is None and (stopped := stopped_rows(block, verdicts[rows] == PASS)) is not False:
                verdicts[rows][stopped], self._deciding[rows][stopped] = UNDECIDED, len(self._deciders)
            for name, values in self._values.items():
                values[rows] = as_numbers(block[name])
        if self.targets is not None and self._deciding.any():
            # Some checks were not run.
            unproven = (verdicts == PASS) | (verdicts == UNDECIDED)
            verdicts[unproven], self.utilisation[unproven], self._deciding[unproven] = UNDECIDED, np.nan, 0
        for fault in self._inputs.faults:
            verdicts[fault.rows], self._deciding[fault.rows] = ERROR, 0
        self._errors = np.flatnonzero(verdicts == ERROR)
        for values in (self.utilisation, *self._values.values()):
            values[self._errors] = np.nan

    def _step(self, name: str) -> Step:
        if name not in self.program.steps:
            message = f"{self.program.scope.member.name} has no value or check called {name}"
            raise InputError(Problem("name-unknown", message, hint=nearest(name, self.program.scope.variants, 0)))
        return self.program.steps[name]

    def blocks(self) -> Iterator[tuple[Selection, Block]]:
        return ((block.rows, block) for block in self._sheet.blocks())

    @cached_property
    def governing(self) -> Coded:
        column = Labeller(self.size)
        column.set(slice(None), ["", *self._deciders], self._deciding)
        column.set(self._errors, [""])
        return column.finish()

    @cached_property
    def clause(self) -> Coded:
        """The clause of the check that governs each row, or of the `require` that refuses it."""
        column = Labeller(self.size)
        column.set(slice(None), ["", *(self.program.steps[name].clause for name in self._deciders)], self._deciding)
        return column.finish()

    @cached_property
    def bad_column(self) -> Coded:
        """The header of each row's first bad cell."""
        column = Labeller(self.size)
        for fault in reversed(self._inputs.faults):
            column.set(fault.rows, [fault.header])
        return column.finish()

    @cached_property
    def warnings(self) -> Coded:
        """The errata that a row rests on, the advice that it does not follow, and what it gave that is not read."""
        column = Labeller(self.size)
        for block in self._sheet.blocks(np.flatnonzero(self.verdict.codes != ERROR)):
            found = warning_messages(
                block, self._checks, self.program.scope.outputs if self.targets is None else self.targets
            )
            column.set(block.rows, found.labels, found.codes)
        return column.finish()

    @cached_property
    def message(self) -> Coded:
        """Why a row does not pass. It leaves out the row's own figures, so that many rows share a label."""
        column, verdicts = Labeller(self.size), self.verdict.codes
        for number, name in enumerate(self._checks, 1):
            rows = np.flatnonzero((self._deciding == number) & (verdicts != PASS))
            check, owner = check_of(self.program.steps[name]), name.rpartition(".")[0]
            if check.kind == "require":
                refused = verdicts[rows] == ERROR
                column.set(rows[refused], [f"{owner}: {check.message}" if owner else check.message])
                rows = rows[~refused]
            for block in self._sheet.blocks(rows):
                found = check_messages(block, name)
                column.set(block.rows, found.labels, found.codes)
        for block in self._sheet.blocks(np.flatnonzero(self._deciding == len(self._deciders))):
            found = stop_messages(block)
            column.set(block.rows, found.labels, found.codes)
        ungoverned = np.flatnonzero((self._deciding == 0) & (verdicts == UNDECIDED))
        if self.targets is None:
            column.set(ungoverned, ["No check applies."])
        for block in self._sheet.blocks(ungoverned) if self.targets else ():
            found = value_messages(block, self.targets or ())
            column.set(block.rows, found.labels, found.codes)
        for fault in reversed(self._inputs.faults):
            column.set(fault.rows, fault.messages.labels, fault.messages.codes)
        return column.finish()

    def si(self, name: str) -> Floats:
        """Return a value in SI units, with NaN where it is undecided or the row is in error."""
        if isinstance(self._step(name).body, Check):
            raise InputError(Problem("name-unknown", f"{name} is a check, not a value"))
        if name not in self._values:
            values = np.empty(self.size)
            for block in self._sheet.blocks():
                values[block.rows] = as_numbers(block[name])
            values[self._errors] = np.nan
            self._values[name] = values
        return self._values[name]

    def value(self, name: str) -> Floats | Coded:
        """Return a number in its declared unit, or the text of a choice or a truth value."""
        values, domain = self.si(name), self._step(name).domain
        if domain.numeric:
            return values / domain.unit.size
        words = ["false", "true"] if domain.kind == "boolean" else self._inputs.words
        return Coded(np.nan_to_num(values + 1).astype(np.int32), ("", *words))

    def check(self, name: str) -> tuple[Coded, Floats]:
        """Return the status and utilisation of one check, in its worst combination."""
        step = self._step(name)
        if not isinstance(step.code, Check):
            raise InputError(Problem("name-unknown", f"{name} is a value, not a check"))
        if name == EVERYTHING_GIVEN:
            stopped = self._deciding == len(self._deciders)
            return Coded(stopped * np.int8(STATUSES.index("undecided")), STATUSES), np.full(self.size, np.nan)
        statuses, ratios = np.zeros(self.size, np.int8), np.empty(self.size)
        failure = "undecided" if step.code.kind == "scope" else "fail"
        for block in self._sheet.blocks():
            found = run_check(block, step.bare_name)
            masks = (found.not_applicable, found.passed, both(found.undecided, ~found.failed), found.failed)
            for mask, status in zip(masks, ("not_applicable", "pass", "undecided", failure), strict=True):
                statuses[block.rows] += mask * np.int8(STATUSES.index(status))
            decided = NONE if step.code.kind == "scope" else either(found.passed, found.failed)
            ratios[block.rows] = where(decided, found.ratio, UNSET)
        statuses[self._errors], ratios[self._errors] = 0, np.nan
        return Coded(statuses, STATUSES), ratios

    def case(self, row: int) -> dict[str, str]:
        """Return one row as a single case's inputs. A bad cell is refused, since without it the case may pass."""
        if self.bad_column.codes[row]:
            raise InputError(Problem("input-cell", self.message.labels[self.message.codes[row]]))
        inputs, words = {}, list(self._inputs.words)
        for name, column in self._inputs.columns.items():
            value, domain = float(column.values[row] if column.values.ndim else column.values), self._step(name).domain
            stated = self._inputs.stated.get(name, name in self.program.scope.variants)
            if not (stated if isinstance(stated, bool) else stated[row]) or value != value:
                continue
            if domain.numeric:
                inputs[name] = f"{domain.unit.express(value):.15g} {domain.unit.shown}".strip()
            else:
                inputs[name] = str(bool(value)).lower() if domain.kind == "boolean" else words[int(value)]
        return inputs
