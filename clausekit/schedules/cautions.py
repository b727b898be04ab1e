"""What a single case would say beside its verdict, and the rows of which each thing is true."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import NONE, Mask
from clausekit.evaluate.columns.block import Block
from clausekit.report.notices import notice_text
from clausekit.report.template import Field
from clausekit.result.row_notices import notices
from clausekit.result.rows import Rows
from clausekit.result.warnings import Notice
from clausekit.schedules.layout import column_names
from clausekit.schedules.schedule import Schedule
from clausekit.schedules.sheet import Records, as_text, filled, flags

Where = dict[str, NDArray[np.bool_]]


@dataclass(frozen=True)
class Cautions:
    """Sentences of each kind, with a mask of the rows that each bears on."""

    assumed: Where
    warnings: Where
    not_checked: Where
    codes: dict[str, str]  # of each sentence, as a single case gives it


def _notices(block: Block) -> Iterator[tuple[Notice, Mask]]:
    scope = block.sheet.program.scope
    for notice, step, rows in notices(block, scope.checks, scope.outputs):
        is_default = notice.code == "assumed"
        yield Notice("assumed", f"{step.bare_name} = {Field(step, False).default}") if is_default else notice, rows


def cautions(rows: Rows, answered: NDArray[np.bool_]) -> Cautions:
    """Gather what is said of the rows that are not in error."""
    found: defaultdict[Notice, NDArray[np.bool_]] = defaultdict(lambda: np.zeros(rows.size, bool))
    for where, block in rows.blocks():
        for notice, mask in _notices(block):
            if mask is not NONE:
                found[notice][where] |= mask & answered[where]

    said = Cautions({}, {}, {}, {})
    kinds = {"assumed": said.assumed, "option-absent": said.assumed, "not-checked": said.not_checked}
    texts = {notice: notice_text(notice, rows.program.plan) for notice, mask in found.items() if mask.any()}
    for notice, text in sorted(texts.items(), key=lambda one: one[1]):
        sentences = kinds.get(notice.code, said.warnings)
        sentences[text] = sentences.get(text, found[notice]) | found[notice]
        said.codes[text] = notice.code
    return said


def unread_loads(schedule: Schedule, records: Records, answered: NDArray[np.bool_]) -> Where:
    """Warn on each row that has a value in a column that looks like a load, or in one that matters and is ignored."""
    found, layout = {}, schedule.layout
    for place in (*layout.unknown_loads, *layout.set_aside):
        why = "is set aside with --ignore" if place in layout.set_aside else "is not read"
        cells = as_text(records.cells[place])
        rows = answered & filled(cells) & ~flags(pc.match_substring_regex(cells, r"^[-0., ]*$"))
        if rows.any():
            found[f"{column_names(schedule.sheet, [place])} {why}, so is not allowed for."] = rows
    return found
