"""Rows that are not members: headings, totals and repeated headers. A second table stops the run."""

import re
from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from clausekit.errors import InputError, Problem
from clausekit.schedules.headers import ONE_TABLE, STARTS_A_NUMBER, bare_unit, second_header
from clausekit.schedules.layout import InputColumn, Layout
from clausekit.schedules.names import Names, plain, words_in
from clausekit.schedules.sheet import Records, SourceSheet, filled, flags, letters

_TOTAL = r"(?i)^\W*((grand|sub)\W?)?totals?\b|\b(sub)?totals?\W*$|^\W*(sum|Σ|∑|average|mean|count|(max|min)(imum)?)\W*$"
_NOTED_UNIT = re.compile(r"(?i)(?:\bin |[(\[])([^\s()\[\],;:]+)(?=$|[)\],;:]| unless| u\.?n\.?o)")
_SAMPLED_LABELS = 1_000


class RowSorter:
    """Tells a schedule's members from its other rows. Where it cannot tell, a row is a member."""

    def __init__(self, sheet: SourceSheet, layout: Layout, names: Names) -> None:
        self._sheet, self._layout, self._names = sheet, layout, names
        self._header_lines = {_folded(line, layout) for line in (*sheet.header_lines, sheet.headers)}
        self._numeric = [column for column in layout.inputs if column.step.domain.numeric]
        self._given = {column.place for column in layout.inputs}
        self._label_words: set[str] = set()  # with which the labels of members begin and end

    def asides(self, records: Records) -> dict[int, str]:
        """Return what each row is that is no member, by the row's number."""
        if not self._sheet.header_row or not len(records.numbers):  # Parquet has only records
            return {}
        self._refuse_stated_units(records)
        wordy = self._without_numbers(records)
        self._learn_labels(records, ~wordy)
        found = {}
        totals = flags(pc.match_substring_regex(self._first_cells(records), _TOTAL))
        suspects = records.only(wordy | totals)
        is_total = totals[wordy | totals]
        suspects = suspects.only((is_total | self._with_signs(suspects)) & ~self._with_values(suspects))
        rows = zip(*(column.to_pylist() for column in suspects.cells), strict=True)
        for number, row in zip(suspects.numbers.tolist(), rows, strict=True):
            self._refuse_second_table(number, row)
            if number not in records.faults and (kind := self._kind(row)):
                self._refuse_noted_units(number, row)
                found[number] = kind
        return found

    def _without_numbers(self, records: Records) -> NDArray[np.bool_]:
        """Return a mask of the rows that give no number to any input."""
        wordy = np.ones(len(records.numbers), bool)
        for column in self._numeric:
            wordy &= ~flags(pc.match_substring_regex(records.cells[column.place], STARTS_A_NUMBER))
            if not wordy.any():
                break
        return wordy

    def _with_signs(self, records: Records) -> NDArray[np.bool_]:
        """Return a mask of the rows that could be headings or headers: one cell alone, or a name or unit in any."""
        found, counts = np.zeros(len(records.numbers), bool), np.zeros(len(records.numbers), int)
        for at, place in enumerate(self._layout.kept):
            cells, own = records.cells[place], {line[at] for line in self._header_lines} - {""}
            signs = [
                text
                for text in pc.unique(cells).to_pylist()
                if _squeezed(text) in own
                or self._names.title(text)
                or (place in self._given and self._names.is_unit(bare_unit(text)))
            ]
            found |= flags(pc.is_in(cells, pa.array(signs, pa.string())))
            counts += filled(cells)
        return found | (counts <= 1)

    def _with_values(self, records: Records) -> NDArray[np.bool_]:
        """Return a mask of the rows that give a valid choice to an input, which no header, heading or total does."""
        found = np.zeros(len(records.numbers), bool)
        for column in self._layout.inputs:
            cells, domain = records.cells[column.place], column.step.domain
            texts = pc.unique(cells).to_pylist() if domain.choices else []
            choices = [text for text in texts if domain.choice(text) and not self._names.title(text)]
            found |= flags(pc.is_in(cells, pa.array(choices, pa.string())))
        return found

    def _first_cells(self, records: Records) -> pa.Array:
        """Return each row's text in the columns before the first number, where the word Total would stand."""
        count = max(min((column.place for column in self._numeric), default=1), 1)
        return records.cells[0] if count == 1 else pc.binary_join_element_wise(*records.cells[:count], " ")

    def _learn_labels(self, records: Records, members: NDArray[np.bool_]) -> None:
        if self._layout.label is not None:
            labels = records.cells[self._layout.label]
            picked = np.flatnonzero(members & filled(labels))[:_SAMPLED_LABELS]
            self._label_words.update(word for label in labels.take(picked).to_pylist() for word in _ends(label))

    def _refuse_second_table(self, number: int, row: Sequence[str]) -> None:
        if self._repeats_header(row):
            return
        names, at = self._names, self._sheet.at(number)
        words = [(column, bare_unit(row[column.place])) for column in self._numeric if row[column.place].strip()]
        if any(re.match(STARTS_A_NUMBER, text) for _, text in words):
            return
        if names.score(row) > (0 if len(words) > 1 else 1) or any(names.title(text) for _, text in words):
            raise second_header(self._sheet.header_row, number, at)
        for column, unit in words:
            if names.fits(column.step.name, unit) and not names.same_unit(column.step.name, column.unit, unit):
                message = f"{letters(column.place)}{number} changes the unit of {column.step.name} to {unit}"
                raise InputError(Problem("schedule-header", message, at, ONE_TABLE))

    def _contradicted(self, unit: str) -> InputColumn | None:
        """Return a column that could be in this unit, if no header has it."""
        fitting = [column for column in self._numeric if column.unit and self._names.fits(column.name, unit)]
        is_known = any(self._names.same_unit(column.name, column.unit, unit) for column in fitting)
        return None if is_known else next(iter(fitting), None)

    def _refuse_noted_units(self, number: int, row: Sequence[str]) -> None:
        """Refuse a heading such as `Loads below in t/m`, under which the numbers may not be in the header's units."""
        for place in self._layout.kept:
            for unit in _NOTED_UNIT.findall(plain(row[place][:200])):
                if column := self._contradicted(unit):
                    message = f"{letters(place)}{number} says {unit}, but {column.name} is headed {column.unit}"
                    hint = f"{ONE_TABLE} If the header is right, reword the note."
                    raise InputError(Problem("schedule-header", message, self._sheet.at(number), hint))

    def _refuse_stated_units(self, records: Records) -> None:
        """Refuse a column of units that says other than the header does."""
        for place in self._layout.stated_units:
            for text in pc.unique(records.cells[place]).to_pylist():
                if column := self._contradicted(unit := bare_unit(text)):
                    number = int(records.numbers[pc.index(records.cells[place], text).as_py()])
                    message = f"{letters(place)}{number} says {unit}, but {column.name} is headed {column.unit}"
                    hint = f'Write the unit beside each number, or add --ignore "{plain(self._sheet.headers[place])}".'
                    raise InputError(Problem("schedule-header", message, self._sheet.at(number), hint))

    def _kind(self, row: Sequence[str]) -> str:
        texts = {place: text for place in self._layout.kept if (text := plain(row[place][:200]))}
        if self._repeats_header(row) or self._repeats_units(row):
            return "the header again"
        if not texts:
            return "an empty row"
        place, first = next(iter(texts.items()))
        if re.search(_TOTAL, first) and self._lacks_an_input(row):
            return "a row of totals"
        return "a heading or a note" if len(texts) == 1 and self._is_heading(place, first) else ""

    def _repeats_header(self, row: Sequence[str]) -> bool:
        """Say whether a row is a line of the header, or names the same inputs in no other units."""
        if _folded(row, self._layout) in self._header_lines:
            return True
        for place in self._layout.kept:
            own, title = self._names.title(self._sheet.headers[place]), self._names.title(row[place])
            if (own and own.name) != (title and title.name):
                return False
            if own and title and title.unit and not self._names.same_unit(own.name, own.unit, title.unit):
                return False
        return True

    def _repeats_units(self, row: Sequence[str]) -> bool:
        units = [(column, unit) for column in self._numeric if (unit := bare_unit(row[column.place]))]
        return bool(units) and all(self._names.fits(column.step.name, unit) for column, unit in units)

    def _lacks_an_input(self, row: Sequence[str]) -> bool:
        """Say whether a row could not be checked. One that could is checked, whatever it is called."""
        needed = (one for one in self._layout.inputs if one.step.name in self._names.member.inputs)
        return any(not row[one.place].strip() or re.search(_TOTAL, row[one.place]) for one in needed)

    def _is_heading(self, place: int, text: str) -> bool:
        """Say whether a row's only cell is words, and not the label of a member that is still to be filled in."""
        if not re.search(r"[^\W\d_]{4}", text) or text.startswith(("#", "[")):
            return False
        if place in self._given:
            domain = next((one.step.domain for one in self._layout.inputs if one.place == place), None)
            is_value = domain is None or domain.choice(text) or re.match(STARTS_A_NUMBER, text)
            return len(self._given) > 1 and " " in text and not is_value
        is_like_a_label = len(text.split()) < 4 and not self._label_words.isdisjoint(_ends(text))
        return place != self._layout.label or (bool(self._label_words) and not is_like_a_label)


def _squeezed(cell: str) -> str:
    return "".join(cell.casefold().split())


def _folded(row: Sequence[str], layout: Layout) -> tuple[str, ...]:
    """Return a row's cells in a form that can be compared with another's."""
    return tuple(_squeezed(row[place]) if place < len(row) else "" for place in layout.kept)


def _ends(label: str) -> list[str]:
    """Return the first and the last word of a label, without digits."""
    words = [word for word in words_in(re.sub(r"\d", " ", label[:200])) if len(word) > 1]
    return words[:1] + words[-1:] or ["0"]
