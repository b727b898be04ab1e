"""What each column of a sheet is for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.values import Refusal, unit_size
from clausekit.model.plan import Step
from clausekit.schedules.headers import STARTS_A_NUMBER
from clausekit.schedules.limits import MOST_PROBLEMS
from clausekit.schedules.names import Names, fold, plain, split_unit, words_in
from clausekit.schedules.request import Request
from clausekit.schedules.sheet import SourceSheet, letters, listing

# The columns that a run adds. Any quantities stand before the last, so that a later run can tell them from inputs.
RESULTS = ("verdict", "utilisation", "governing", "clause", "message")
# Joined to the header of a result while the schedule has a column of that name.
CLASH = "result "
_FAILED_FORMULA = re.compile(r"#(NOT CALCULATED|N/A|[A-Z/0]+[!?]).*")


@dataclass(frozen=True)
class InputColumn:
    """A column that gives an input."""

    place: int
    step: Step
    unit: str

    @property
    def name(self) -> str:
        return self.step.name

    @property
    def numeric(self) -> bool:
        return self.step.domain.numeric

    @property
    def key(self) -> str:
        """The header as the evaluator takes it."""
        return f"{self.step.name} [{self.unit}]" if self.unit else self.step.name


@dataclass(frozen=True)
class ForeignColumn:
    """A column that only another member or set takes. A load or condition in it keeps its row from passing."""

    place: int
    name: str
    unit: str
    numeric: bool

    @property
    def key(self) -> str:
        """The header as the evaluator takes it."""
        return f"{self.name} [{self.unit}]" if self.unit else self.name


@dataclass(frozen=True)
class Layout:
    """The purpose of every column. Each is given by its place, from 0."""

    inputs: tuple[InputColumn, ...]
    foreign: tuple[ForeignColumn, ...]
    unknown_loads: tuple[int, ...]  # they look like loads, under names that no set knows
    set_aside: tuple[int, ...]  # ignored at the user's word, though they could bear on a verdict
    stated_units: tuple[int, ...]  # headed `Units` or the like, so they may say what each row's numbers are in
    kept: tuple[int, ...]  # the columns that are written back: all but the results of an earlier run
    label: int | None  # the column that names each row
    notes: tuple[str, ...]


def _earlier_results(headers: Sequence[str]) -> range:
    """Return the places of the columns that an earlier run added."""
    bare = [re.sub(f"^({CLASH})+", "", header) for header in headers]
    for start in range(len(bare)):
        if tuple(bare[start : start + 4]) == RESULTS[:4] and RESULTS[4] in bare[start:]:
            return range(start, bare.index(RESULTS[4], start) + 1)
    return range(0)


def _ignored(sheet: SourceSheet, request: Request) -> set[int]:
    """Return the places of the columns that the user asked to leave unread."""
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


def _called(sheet: SourceSheet, place: int) -> str:
    header = plain(sheet.headers[place])[:60]
    return f"column {letters(place)}" + (f", '{header}'," if header else "")


def _faults(sheet: SourceSheet, columns: list[InputColumn], names: Names) -> Iterator[Problem]:
    """Find inputs that are given twice, or in a wrong unit."""
    at = sheet.at(sheet.header_row)
    yield from _given_twice(sheet, columns)
    for column in columns:
        name = column.name
        try:
            if column.unit:
                unit_size(column.unit, column.step.domain, names.sizes)
        except Refusal as refusal:
            shown = column.step.domain.unit.shown
            hint = f"Head it '{name} [{shown}]', or the like." if shown else f"Head it '{name}'."
            yield Problem(refusal.code, f"{_called(sheet, column.place)} {refusal}", at, hint)


def _first_cell(sheet: SourceSheet, place: int) -> str:
    """Return a column's first number, or else its first text."""
    cells = [row[place] for row in sheet.head if place < len(row) and row[place].strip()]
    return next((cell for cell in cells if re.match(STARTS_A_NUMBER, cell)), cells[0] if cells else "")


def _unit(sheet: SourceSheet, place: int, names: Names) -> str:
    return names.unit_of(sheet.headers[place], _first_cell(sheet, place))


def _near_misses(
    sheet: SourceSheet, unread: list[int], names: Names, columns: list[InputColumn], request: Request
) -> Iterator[Problem]:
    """Find the headers that may be meant for an input, without which a member might pass."""
    supplied = {*request.settings, *(column.step.name for column in columns)}
    for place in unread:
        header, unit, first = plain(sheet.headers[place][:200]), _unit(sheet, place, names), _first_cell(sheet, place)
        if _FAILED_FORMULA.fullmatch(header) and first:
            message = f"{_called(sheet, place)} has a formula with no value for its header"
            yield Problem("schedule-header", message, sheet.at(sheet.header_row), "Type the column's name there.")
            continue
        name = names.near(header, supplied, unit) if header else None
        if header and not name and (unit or not first or re.match(STARTS_A_NUMBER, first)):
            name = names.near_load(header, unit)
        if name and name not in request.settings:
            message = f"{_called(sheet, place)} is not an input of {names.member.name}"
            guess = (
                f"It looks like {name}, which has a column already." if name in supplied else f"Did you mean {name}?"
            )
            hint = f'{guess} If it is no input, add --ignore "{header}".'
            yield Problem("input-unknown", message, sheet.at(sheet.header_row), hint)


def _foreign(sheet: SourceSheet, unread: list[int], names: Names) -> Iterator[ForeignColumn]:
    for place in unread:
        if title := names.foreign(sheet.headers[place], _first_cell(sheet, place)):
            is_numeric = bool(title.unit or names.known[title.name].unit)
            yield ForeignColumn(place, title.name, title.unit, is_numeric)


def _looks_like_load(sheet: SourceSheet, place: int, names: Names) -> bool:
    """Say whether a column is in a load's unit, or holds bare numbers under a word for a load."""
    if unit := _unit(sheet, place, names):
        return names.is_load_unit(unit)
    return bool(re.match(STARTS_A_NUMBER, _first_cell(sheet, place))) and names.sounds_like_load(sheet.headers[place])


def _could_matter(sheet: SourceSheet, place: int, names: Names) -> bool:
    """Say whether a column would have been read, or would have kept a row from passing without remark."""
    header = sheet.headers[place]
    foreign = names.foreign(header, _first_cell(sheet, place))
    if names.title(header) or (foreign and names.known[foreign.name].role in ("load", "condition")):
        return True
    return _looks_like_load(sheet, place, names) or bool(names.near_load(plain(header[:200])))


def column_names(sheet: SourceSheet, places: Sequence[int]) -> str:
    """List some columns by their headers, or by their letters where they have none."""
    return ", ".join(plain(sheet.headers[place][:200]) or f"column {letters(place)}" for place in places)


def _input_notes(sheet: SourceSheet, columns: list[InputColumn]) -> Iterator[str]:
    if derived := [column.step.name for column in columns if not (column.step.is_input or column.step.declared)]:
        yield f"Given in place of their rules: {', '.join(derived)}."
    for column in columns:
        shown = column.step.domain.unit.shown
        typed = "".join(row[column.place] for row in sheet.head if column.place < len(row))
        if shown and not column.unit and re.fullmatch(r"[-\d.,\s]+", typed):
            yield f"{column.step.name} shows no unit: one in its header, such as [{shown}], serves the whole column."


def _refuse(problems: Iterator[Problem], sheet: SourceSheet) -> None:
    shown = list(islice(problems, MOST_PROBLEMS + 1))
    if len(shown) > MOST_PROBLEMS:
        shown[-1] = Problem("limit-size", f"only the first {MOST_PROBLEMS} problems are shown", sheet.at())
    if shown:
        raise InputError(*shown)


def _no_inputs(sheet: SourceSheet, names: Names) -> Problem:
    message = f"no row names an input of {names.member.name}" if sheet.headers else "the schedule is empty"
    hint = f"Head the columns with their names: {', '.join(names.member.inputs)}."
    return Problem("schedule-header", message, sheet.at(), hint)


def lay_out(sheet: SourceSheet, names: Names, request: Request, unused: Sequence[str]) -> Layout:
    """Decide what each column is for. `unused` names the settings that the member does not take."""
    earlier, ignored = _earlier_results(sheet.headers), _ignored(sheet, request)
    kept = [place for place in range(len(sheet.headers)) if place not in earlier]
    titles = {place: names.title(sheet.headers[place]) for place in kept if place not in ignored}
    named = [InputColumn(place, names.steps[title.name], title.unit) for place, title in titles.items() if title]
    columns = [column for column in named if column.step.name not in request.settings]
    unread = [place for place, title in titles.items() if not title]
    foreign = {column.place: column for column in _foreign(sheet, unread, names)}
    unknown = [place for place in unread if place not in foreign]
    lacking = [] if named else [_no_inputs(sheet, names)]
    _refuse(
        chain(lacking, _faults(sheet, columns, names), _near_misses(sheet, unknown, names, columns, request)), sheet
    )

    # A quantity that is not read may be a load, whatever it is called.
    units = {place: unit for place in unknown if (unit := _unit(sheet, place, names))}
    loads = [place for place in unknown if _looks_like_load(sheet, place, names)]
    set_aside = [place for place in sorted(ignored) if _could_matter(sheet, place, names)]
    not_used, notes = f"Not used by {names.member.name} under these rules, so not allowed for", []
    if quantities := sorted({*foreign, *units, *loads}):
        notes.append(f"{not_used}: {column_names(sheet, quantities)}.")
    if carried := sorted({*unknown, *ignored} - {*units, *loads}):
        notes.append(f"Carried along but not read: {listing([column_names(sheet, [place]) for place in carried])}.")
    notes += _input_notes(sheet, columns)
    if replaced := [column.step.name for column in named if column not in columns]:
        notes.append(f"--set takes the place of the column for {', '.join(replaced)}.")
    if unused:
        notes.append(f"Set, but not used by {names.member.name}, so not allowed for: {', '.join(unused)}.")
    if earlier:
        notes.append("The results of an earlier run are not read.")
    binding = [one for one in foreign.values() if names.known[one.name].role in ("load", "condition")]
    _refuse(_given_twice(sheet, binding), sheet)
    return Layout(
        inputs=tuple(columns),
        foreign=tuple({one.name: one for one in foreign.values() if one.name not in request.settings}.values()),
        unknown_loads=tuple(loads),
        set_aside=tuple(set_aside),
        stated_units=tuple(place for place in unknown if {"unit", "units"} & {*words_in(sheet.headers[place][:200])}),
        kept=tuple(kept),
        label=min({*unread, *ignored}, default=None),
        notes=tuple(notes),
    )


def _given_twice(sheet: SourceSheet, columns: Sequence[InputColumn | ForeignColumn]) -> Iterator[Problem]:
    first: dict[str, int] = {}
    for column in columns:
        if first.setdefault(column.name, column.place) != column.place:
            message = f"columns {letters(first[column.name])} and {letters(column.place)} both give {column.name}"
            yield Problem("schedule-header", message, sheet.at(sheet.header_row), "Rename or remove one of them.")
