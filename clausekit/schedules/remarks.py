"""What the summary says of single rows and cells, in a size that does not grow with the schedule."""

from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np

from clausekit.schedules.limits import LONGEST_CELL
from clausekit.schedules.names import plain
from clausekit.schedules.sheet import Records

_MOST_NAMED = 8
_SHORT = "Shorter than the header, so taken to end in blanks"
_CUT = f"Cut short in the output, since a workbook's cell holds {LONGEST_CELL:,} characters"


class RowRemarks:
    """Counts the rows and cells of which each remark is true, and names the first few."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._named: defaultdict[str, list[str]] = defaultdict(list)

    def _add(self, remark: str, where: str) -> None:
        self._counts[remark] += 1
        if self._counts[remark] <= _MOST_NAMED:
            self._named[remark].append(where)

    def add_rows(self, records: Records, asides: dict[int, str]) -> None:
        """Note the rows of a block that are no members, and the members that end early."""
        for number, kind in asides.items():
            index = int(np.searchsorted(records.numbers, number))
            text = next(filter(None, (plain(column[index].as_py()[:200]) for column in records.cells)), "")
            self._add(f"Carried along unchecked, as {kind}", f"row {number} ({text[:60]})")
        for number in sorted(records.short.intersection(records.numbers.tolist() if records.short else ())):
            if number not in asides and number not in records.faults:
                self._add(_SHORT, f"row {number}")

    def add_cut_cell(self, address: str) -> None:
        """Note a cell whose text did not fit in the output."""
        self._add(_CUT, address)

    def notes(self) -> Iterator[str]:
        """Yield a sentence for each remark."""
        for remark, named in self._named.items():
            rest = self._counts[remark] - len(named)
            yield f"{remark}: {', '.join(named)}" + (f" and {rest:,} more." if rest else ".")
