"""What each column of a sheet is for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from clausekit.compile.cache import shipped_names
from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.values import Refusal, unit_size
from clausekit.model.plan import Step
from clausekit.schedules.headers import Names, fold, plain, split_unit
from clausekit.schedules.request import Request
from clausekit.schedules.sheet import Sheet, letters

# The columns that a run adds. Any quantities stand before the last, so that a later run can tell them from inputs.
RESULTS = ("verdict", "utilisation", "governing", "clause", "message")
# Joined to the header of a result while the schedule has a column of that name.
CLASH = "result "


@dataclass(frozen=True)
class Column:
    """A column that gives an input."""

    place: int
    step: Step
    unit: str

    @property
    def key(self) -> str:
        """Its header, as the evaluator takes it."""
        return f"{self.step.name} [{self.unit}]" if self.unit else self.step.name


@dataclass(frozen=True)
class Layout:
    inputs: tuple[Column, ...]
    kept: tuple[int, ...]  # the columns that are written back: all but the results of an earlier run
    label: int | None  # the column that names each row
    notes: tuple[str, ...]


def _earlier_results(headers: Sequence[str]) -> range:
    bare = [re.sub(f"^({CLASH})+", "", header) for header in headers]
    for start in range(len(bare)):
        if tuple(bare[start : start + 4]) == RESULTS[:4] and RESULTS[4] in bare[start:]:
            return range(start, bare.index(RESULTS[4], start) + 1)
    return range(0)


def _ignored(sheet: Sheet, request: Request) -> set[int]:
    places = set()
    for wanted in request.ignored:
        found = {
            place
            for place, header in enumerate(sheet.headers)
            if fold(wanted) in (fold(header), fold(split_unit(header).name))
        }
        if not found:
            message = f"there is no column '{wanted}' to ignore"
            raise InputError(Problem("schedule-header", message, sheet.at(), nearest(wanted, sheet.headers, 0)))
        places |= found
    return places


def _called(sheet: Sheet, place: int) -> str:
    header = plain(sheet.headers[place])[:60]
    return f"column {letters(place)}" + (f", '{header}'," if header else "")


def _faults(sheet: Sheet, columns: list[Column], names: Names) -> Iterator[Problem]:
    at = sheet.at(sheet.header_row)
    first: dict[str, int] = {}
    for column in columns:
        name = column.step.name
        if first.setdefault(name, column.place) != column.place:
            message = f"columns {letters(first[name])} and {letters(column.place)} both give {name}"
            yield Problem("schedule-header", message, at, "Rename or remove one of them.")
        try:
            if column.unit:
                unit_size(column.unit, column.step.domain, names.sizes)
        except Refusal as refusal:
            shown = column.step.domain.unit.shown
            hint = f"Head it '{name} [{shown}]', or the like." if shown else f"Head it '{name}'."
            yield Problem(refusal.code, f"{_called(sheet, column.place)} {refusal}", at, hint)


def _is_foreign(header: str) -> bool:
    """Whether only another member knows it. A lone word such as `level` is more likely to be a label."""
    words, unit = split_unit(header)
    name = "_".join(re.findall(r"[^\W_]+", words.casefold()))
    return name in shipped_names() and bool(unit or "_" in name)


def _unit(sheet: Sheet, place: int, names: Names) -> str:
    return names.unit_below(sheet.headers[place], (row[place] for row in sheet.head if place < len(row)))


def _near_misses(sheet: Sheet, unread: list[int], names: Names, supplied: set[str]) -> Iterator[Problem]:
    for place in unread:
        header = plain(sheet.headers[place])
        if (name := names.near(header, supplied, _unit(sheet, place, names))) and not _is_foreign(header):
            message = f"{_called(sheet, place)} is not an input of {names.member.name}"
            hint = f'Did you mean {name}? If it is no input, add --ignore "{header}".'
            yield Problem("input-unknown", message, sheet.at(sheet.header_row), hint)


def _notes(sheet: Sheet, columns: list[Column], unread: list[int], ignored: set[int], names: Names) -> Iterator[str]:
    # A quantity that is not read may be a load, whatever it is called.
    foreign = [place for place in unread if _is_foreign(sheet.headers[place]) or _unit(sheet, place, names)]
    for places, lead in (
        (foreign, f"Not used by {names.member.name} under these rules, so not allowed for"),
        (sorted({*unread, *ignored} - {*foreign}), "Carried along but not read"),
    ):
        if places:
            listed = (plain(sheet.headers[place]) or f"column {letters(place)}" for place in places)
            yield f"{lead}: {', '.join(listed)}."
    if derived := [column.step.name for column in columns if not (column.step.is_input or column.step.declared)]:
        yield f"Given in place of their rules: {', '.join(derived)}."
    for column in columns:
        shown = column.step.domain.unit.shown
        typed = "".join(row[column.place] for row in sheet.head if column.place < len(row))
        if shown and not column.unit and re.fullmatch(r"[-\d.,\s]+", typed):
            yield f"{column.step.name} shows no unit: one in its header, such as [{shown}], serves the whole column."


def lay_out(sheet: Sheet, names: Names, request: Request, unused: Sequence[str]) -> Layout:
    earlier, ignored = _earlier_results(sheet.headers), _ignored(sheet, request)
    kept = [place for place in range(len(sheet.headers)) if place not in earlier]
    titles = {place: names.title(sheet.headers[place]) for place in kept if place not in ignored}
    named = [Column(place, names.steps[title.name], title.unit) for place, title in titles.items() if title]
    columns = [column for column in named if column.step.name not in request.settings]
    unread = [place for place, title in titles.items() if not title]
    supplied = {*request.settings, *(column.step.name for column in columns)}
    problems = [*_faults(sheet, columns, names), *_near_misses(sheet, unread, names, supplied)]
    if not named:
        message = f"no row names an input of {names.member.name}" if sheet.headers else "the schedule is empty"
        hint = f"Head the columns with their names: {', '.join(names.member.inputs)}."
        problems.append(Problem("schedule-header", message, sheet.at(), hint))
    if problems:
        raise InputError(*problems)
    notes = list(_notes(sheet, columns, unread, ignored, names))
    if replaced := [column.step.name for column in named if column not in columns]:
        notes.append(f"--set takes the place of the column for {', '.join(replaced)}.")
    if unused:
        notes.append(f"Set, but not used by {names.member.name}, so not allowed for: {', '.join(unused)}.")
    if earlier:
        notes.append("The results of an earlier run are not read.")
    return Layout(tuple(columns), tuple(kept), min({*unread, *ignored}, default=None), tuple(notes))
