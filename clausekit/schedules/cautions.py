"""What a single case would say beside its verdict, and the rows of which each thing is true."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import NONE, Mask
from clausekit.evaluate.columns.block import Block
from clausekit.report.summary import notice_text
from clausekit.report.template import Field
from clausekit.result.row_notices import notices
from clausekit.result.rows import Rows
from clausekit.result.warnings import Notice

Where = dict[str, NDArray[np.bool_]]


@dataclass(frozen=True)
class Cautions:
    assumed: Where
    warnings: Where
    not_checked: Where


def _notices(block: Block) -> Iterator[tuple[Notice, Mask]]:
    scope = block.sheet.program.scope
    for notice, step, rows in notices(block, scope.checks, scope.outputs):
        is_default = notice.code == "assumed"
        yield Notice("assumed", f"{step.bare_name} = {Field(step, False).default}") if is_default else notice, rows


def cautions(rows: Rows, answered: NDArray[np.bool_]) -> Cautions:
    """Of the rows that are not in error."""
    found: defaultdict[Notice, NDArray[np.bool_]] = defaultdict(lambda: np.zeros(rows.size, bool))
    for where, block in rows.blocks():
        for notice, mask in _notices(block):
            if mask is not NONE:
                found[notice][where] |= mask & answered[where]

    def having(*codes: str) -> Where:
        merged: Where = {}
        for notice, mask in found.items():
            if notice.code in codes and mask.any():
                text = notice_text(notice, rows.program.plan)
                merged[text] = merged.get(text, mask) | mask
        return dict(sorted(merged.items()))

    return Cautions(having("assumed"), having("erratum", "advice"), having("not-checked"))
