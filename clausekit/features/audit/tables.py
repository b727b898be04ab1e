"""Cells that depart from their formula, run against the trend, or stand out from their neighbours.

The most suspect cell is set aside before the next is sought, so that one misprint does not accuse the cells about it.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from clausekit.features.audit.estimates import Cells, estimates, median, neighbours
from clausekit.features.audit.finding import AuditFinding, in_sentence
from clausekit.loader.document import Text
from clausekit.loader.tables import cell_value
from clausekit.model.expression import TOLERANCE
from clausekit.model.tables import Table
from clausekit.text import numbers

# A slipped decimal point leaves a cell this many times larger or smaller than every neighbour.
SLIP = 3.5
LEAST_DEPARTURE = 0.03
# An outlier misses its estimate by so many times their scatter, and so many times the table's upper quartile of misses.
_DEVIATIONS, _ROUGHNESS = 3, 4
_FEWEST_ESTIMATES = 3


def table_findings(table: Table, generated: Cells | None = None) -> Iterator[AuditFinding]:
    """Of the table as printed, and then of any cell that an erratum corrects."""
    if not table.domain.numeric:
        return
    printed = tuple(cell_value(Text(cell), table.domain) for cell in table.printed)
    yield from _Search(replace(table, cells=printed), generated).findings()
    if corrected := {place for place, cell in enumerate(printed) if cell != table.cells[place]}:
        texts = (_figure(table, cell) if isinstance(cell, float) else "" for cell in table.cells)
        for finding in _Search(replace(table, printed=tuple(texts)), generated).findings():
            if corrected.intersection(finding.cells):
                yield replace(finding, message=f"As corrected: {finding.message}", where=f"corrected {finding.where}")


def _figure(table: Table, value: float) -> str:
    return numbers.number(table.domain.unit.express(float(value)))


def _last_digit(printed: str) -> float:
    return 0.0 if "/" in printed else 10.0 ** -len(printed.partition(".")[2])


class _Search:
    def __init__(self, table: Table, generated: Cells | None) -> None:
        self.table, self.generated = table, generated
        self.cells = np.array(table.cells, float).reshape(table.shape)
        self.digits = np.array([_last_digit(cell) for cell in table.printed]).reshape(table.shape)
        self.digits *= table.domain.unit.size

    def findings(self) -> Iterator[AuditFinding]:
        for finding in self._departures():
            self.cells.flat[list(finding.cells)] = np.nan
            yield finding
        # A formula is a better judge than the neighbours are.
        while found := self._against_trend() or (self._outlier() if self.generated is None else None):
            self.cells.flat[list(found.cells)] = np.nan
            yield found

    def _place(self, place: int, without: int | None = None) -> str:
        """In words, with or without one of the axes."""
        points = enumerate(zip(self.table.axes, self.table.labels(place), strict=True))
        return ", ".join(
            f"{in_sentence(axis.title)} {numbers.with_unit(label, axis.unit.shown if axis.unit else '')}"
            for number, (axis, label) in points
            if number != without
        )

    def _finding(self, code: str, place: int, fault: str, expected: float) -> AuditFinding:
        table, printed = self.table, self.table.printed[place]
        values = {"printed": printed} | ({"expected": _figure(table, expected)} if expected == expected else {})
        message = f"{table.label} has {printed} at {self._place(place)}, {fault}."
        where = f"{printed} at {', '.join(table.labels(place))}"
        return AuditFinding(
            code, table.clause, message, table.at, table=table.name, cells=(place,), where=where, values=values
        )

    def _departures(self) -> Iterator[AuditFinding]:
        if self.generated is None or self.table.generated_by is None:
            return
        expected = self.generated.ravel()
        within = abs(self.cells - self.generated) <= self.table.generated_by.tolerance * (1 + TOLERANCE)
        off = ~within & ~np.isnan(self.cells)
        places = np.arange(off.size).reshape(off.shape)
        for number, size in enumerate(off.shape):
            for line in np.moveaxis(places, number, -1).reshape(-1, size):
                if size > 2 and off.flat[line].all():
                    off.flat[line] = False
                    yield self._whole_line(number, line.tolist(), expected)
        for place in np.flatnonzero(off).tolist():
            gives = _figure(self.table, expected[place]) if np.isfinite(expected[place]) else "no value"
            yield self._finding("table-formula", place, f"where its formula gives {gives}", expected[place])

    def _whole_line(self, axis: int, places: list[int], expected: Cells) -> AuditFinding:
        table = self.table
        line = self._place(places[0], axis) or "every point"
        gives = {place: _figure(table, expected[place]) if np.isfinite(expected[place]) else "none" for place in places}
        values = {", ".join(table.labels(place)): f"{table.printed[place]} for {gives[place]}" for place in places}
        message = f"All {len(places)} cells of {table.label} at {line} depart from its formula."
        where = f"{' '.join(table.printed[place] for place in places)} at {line}"
        return AuditFinding(
            "table-formula", table.clause, message, table.at, "", table.name, tuple(places), where, values
        )

    def _breaches(self) -> Iterator[tuple[int, int, int]]:
        """Pairs of cells on one line, next to each other or not, that are in the wrong order; and their axis."""
        places = np.arange(self.cells.size).reshape(self.cells.shape)
        for number, axis in enumerate(self.table.axes):
            if axis.trend:
                at = np.moveaxis(places, number, -1).reshape(-1, len(axis.points))
                lines = self.cells.flat[at] * (1 if axis.trend == "rising" else -1)
                for line, first, second in np.argwhere(np.triu(lines[:, :, None] > lines[:, None, :])):
                    yield int(at[line, first]), int(at[line, second]), number

    def _against_trend(self) -> AuditFinding | None:
        if not (breaches := list(self._breaches())):
            return None
        counts = np.bincount([place for breach in breaches for place in breach[:2]], minlength=self.cells.size)
        expected, departure, _ = self._departure()
        suspects = np.flatnonzero(counts == counts.max()).tolist()
        slipped, oddness = self._slipped().ravel(), np.nan_to_num(abs(self._sizes())).ravel()
        place = max(suspects, key=lambda one: (slipped[one], departure.flat[one], oddness[one]))
        first, second, number = min((one for one in breaches if place in one[:2]), key=lambda one: one[1] - one[0])
        axis, other = self.table.axes[number], self.table.printed[second if place == first else first]
        fault = f"{'before' if place == first else 'after'} {other}, though the cells should be {axis.trend}"
        return self._finding("table-trend", place, f"{fault} with {in_sentence(axis.title)}", expected.flat[place])

    def _departure(self) -> tuple[Cells, Cells, Cells]:
        """For each cell: its estimate; its share beyond the nearest of them; and that again if they agree well."""
        guesses, cells = estimates(self.cells, self.table.axes), self.cells
        middle = median(guesses)
        scatter = median(abs(guesses - middle))
        beyond = np.ma.maximum(guesses.min(axis=0) - cells, cells - guesses.max(axis=0))
        share = np.nan_to_num((beyond / np.ma.minimum(abs(middle), abs(cells))).filled(0))
        misses = abs(cells - middle) / abs(middle)
        usual = np.quantile(misses.compressed(), 0.75) if misses.count() else 0
        clear = (
            (beyond > 2 * self.digits) & (abs(cells - middle) > _DEVIATIONS * scatter) & (misses > _ROUGHNESS * usual)
        )
        clear = clear.filled(False) & (guesses.count(axis=0) >= _FEWEST_ESTIMATES) & (share > LEAST_DEPARTURE)
        return middle.filled(np.nan), share, share * clear

    def _sizes(self) -> Cells:
        """On a logarithmic scale, from the middle of the table. A zero has no size."""
        sizes: Cells = np.log(abs(np.where(self.cells == 0, np.nan, self.cells)))
        return sizes if np.isnan(sizes).all() else sizes - np.nanmedian(sizes)

    def _slipped(self) -> Cells:
        """Above zero for a cell of quite another size than every neighbour."""
        sizes = self._sizes()
        ratios = np.ma.masked_invalid(sizes - neighbours(sizes))
        least = np.ma.maximum(ratios.min(axis=0), -ratios.max(axis=0)).filled(0)
        # Of two cells that stand far apart, the stray is the one further from the rest.
        found: Cells = np.where(least > np.log(SLIP), least + abs(sizes), 0)
        return found

    def _outlier(self) -> AuditFinding | None:
        expected, _, departure = self._departure()
        if (slipped := self._slipped()).any():
            place = int(slipped.argmax())
            return self._finding("table-outlier", place, "of quite another size than its neighbours", np.nan)
        if not departure.any():
            return None
        place = int(departure.argmax())
        fault = f"where its neighbours point to {_figure(self.table, expected.flat[place])}"
        return self._finding("table-outlier", place, fault, expected.flat[place])
