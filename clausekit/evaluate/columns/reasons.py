"""Why rows are undecided."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import ALL, NONE, Mask, both, either, unknown
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.reads import Reading
from clausekit.model.plan import Step

_BITS = 40  # with a block's row number, they fit in 64


class Cause(NamedTuple):
    rows: Mask
    step: Step
    message: str = ""  # "" for a missing input
    clause: str = ""


def causes(block: Block, unknowns: Iterable[tuple[str, Mask]]) -> Iterator[Cause]:
    """Yield each missing input and unanswered rule below some unknown steps, in a single case's order."""
    readings: dict[str, Reading] = {}
    for start in unknowns:
        seen: dict[str, Mask] = {}
        waiting = [start]
        while waiting:
            name, rows = waiting.pop()
            if rows is NONE:
                continue
            if name not in readings:
                reading = readings[name] = Reading(block, block.steps[name]).whole()
                reading.reads = [(read, both(mask, unknown(block[read]))) for read, mask in reading.reads]
            reading, unexplained = readings[name], rows
            for stop in reading.stops:
                yield Cause(both(rows, stop.rows), reading.step, stop.message, stop.clause)
                unexplained = both(unexplained, ~stop.rows)
            below = []
            for read, mask in reading.reads:
                if (reached := both(rows, mask)) is not NONE:
                    unexplained = both(unexplained, ~reached)
                    before: Mask = seen.get(read, NONE)
                    below.append((read, both(reached, ~before)))
                    seen[read] = either(before, reached)
            if unexplained is not NONE:
                yield Cause(unexplained, reading.step)
            waiting += reversed(below)


def patterns(masks: Sequence[Mask], size: int) -> tuple[NDArray[np.intp], list[list[int]]]:
    """Group rows by the masks that hold them. Return each row's group, and each group's masks by number."""
    varying = [mask for mask in masks if mask is not ALL and mask is not NONE]
    groups, firsts = np.zeros(size, np.intp), np.zeros(1, np.intp)
    for start in range(0, len(varying), _BITS):
        for mask in varying[start : start + _BITS]:
            groups = groups * 2 + mask
        _, firsts, groups = np.unique(groups, return_index=True, return_inverse=True)
    held = np.zeros((len(masks), len(firsts)), bool)
    for number, mask in enumerate(masks):
        held[number] = mask[firsts] if mask.ndim else mask
    return groups, [np.flatnonzero(group).tolist() for group in held.T]
