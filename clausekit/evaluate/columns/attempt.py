"""A block of rows, as the accounting asks about it."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from clausekit.evaluate.accounts.trial import Alteration, CheckState, Spot
from clausekit.evaluate.accounts.where import Where, anywhere, plain
from clausekit.evaluate.columns.arrays import (
    ALL,
    NONE,
    UNSET,
    Mask,
    Numbers,
    as_numbers,
    as_truth,
    both,
    either,
    unknown,
    where,
)
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.reads import Reading
from clausekit.evaluate.columns.verdicts import ERROR, FAIL, PASS, Verdicts, check_of, draw_verdicts, run_variant
from clausekit.model.bodies import Check
from clausekit.model.expression import Node
from clausekit.model.plan import Step
from clausekit.model.words import ONE, ZERO, spelling


def as_mask(rows: Where) -> Mask:
    return ALL if rows is True else NONE if rows is False else rows


def as_where(mask: Mask) -> Where:
    return True if mask is ALL else False if mask is NONE else mask


class _AlteredBlock(Block):
    def __init__(self, block: Block, alteration: Alteration) -> None:
        super().__init__(block.sheet, block.rows)
        self.withheld = {spot.name: as_mask(rows) for spot, rows in alteration.withheld.items()}
        self.zeroed = {spot.name: as_mask(rows) for spot, rows in alteration.zeroed.items()}

    def given(self, name: str) -> Mask:
        withheld: Mask = self.withheld.get(name, NONE)
        return either(both(super().given(name), ~withheld), self.zeroed.get(name, NONE))

    def supplied(self, name: str) -> Numbers:
        values = super().supplied(name) if name in self.sheet.inputs.columns else UNSET
        return where(self.zeroed.get(name, NONE), np.float64(0), where(self.withheld.get(name, NONE), UNSET, values))


class _DecidedReading(Reading):
    """What a step reads in rows that pass. Nothing stops short there, so only its decisions need be worked."""

    def _arithmetic(self, node: Node, rows: Mask) -> Mask:
        return rows

    def _look_up(self, at: tuple[Node, ...], rows: Mask) -> None:
        self._each(at, rows)


class BlockAttempt:
    """Rows have no lists, so the block is both the attempt and its one holder."""

    number, path = 0, ""

    def __init__(self, block: Block) -> None:
        self.block, self.scope = block, block.sheet.program.scope
        self._checks: dict[str, CheckState] = {}

    def holders(self, scope: int) -> dict[str, "BlockAttempt"]:
        return {"": self}

    def altered(self, alteration: Alteration) -> "BlockAttempt":
        return BlockAttempt(_AlteredBlock(self.block, alteration))

    @cached_property
    def _verdicts(self) -> Verdicts:
        return draw_verdicts(self.block, self.scope.checks)

    def passes(self) -> Where:
        return plain(np.asarray(self._verdicts.verdict == PASS))

    def lacks_strength(self) -> Where:
        verdict, utilisation, _ = self._verdicts
        return plain(np.asarray((verdict == FAIL) | (verdict == ERROR) | np.isnan(utilisation)))

    def finding(self) -> str:
        return ""

    def given_names(self) -> list[str]:
        return sorted(self.block.sheet.inputs.columns, key=self.block.sheet.program.places.__getitem__)

    def given(self, name: str) -> Where:
        return as_where(self.block.given(name))

    def stated(self, name: str) -> Where:
        return self.block.within(self.block.sheet.inputs.stated.get(name, False))

    def was_worked(self, name: str) -> bool:
        return isinstance(self.scope.steps[name].code, Check) or name in self.block

    def known(self, name: str) -> Where:
        return as_where(~unknown(self.block[name]))

    def number_of(self, name: str) -> Numbers:
        return as_numbers(self.block[name])

    def is_one_of(self, name: str, spellings: tuple[str, ...]) -> Where:
        domain, words = self.scope.steps[name].domain, self.block.sheet.inputs.words
        codes = [words[choice] for choice in domain.choices if spelling(choice) in spellings]
        codes += [float(text) for text in (ZERO, ONE) if text in spellings and not domain.choices]
        return anywhere(plain(np.asarray(self.number_of(name) == code)) for code in codes)

    def holds(self, condition: Node) -> Where:
        return as_where(self.block.truth(condition).yes)

    def is_taken(self, option: Step) -> Where:
        return as_where(as_truth(self.block[option.name]).yes)

    def reads(self, name: str, is_decided: bool = False) -> Iterator[tuple[Spot, Where]]:
        reading = _DecidedReading if is_decided else Reading
        for read, rows in reading(self.block, self.scope.steps[name]).whole().reads:
            yield Spot(0, "", read), as_where(rows)

    def applies(self, name: str) -> Where:
        step = self.scope.steps[name]
        if (gate := self.block.truth(step.gate)).yes is NONE:
            return as_where(gate.undecided)
        return as_where(~either(gate.no, both(gate.yes, self.block.truth(check_of(step).when).no)))

    def check(self, name: str) -> CheckState:
        if name not in self._checks:
            found = run_variant(self.block, self.scope.steps[name])
            ratio = where(either(found.passed, found.failed), found.ratio, UNSET)
            self._checks[name] = CheckState(as_where(found.passed), ratio)
        return self._checks[name]
