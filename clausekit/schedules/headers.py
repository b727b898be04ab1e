"""Which rows are the header, and what they say of each column when read together."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from clausekit.errors import InputError, Position, Problem
from clausekit.schedules.names import Names, means_no_unit, plain, split_unit
from clausekit.schedules.sheet import letters

LATEST_HEADER = 100
STARTS_A_NUMBER = r"^[^\w]{0,3}\d"
ONE_TABLE = "Give each table a sheet or a file of its own."
Line = Sequence[str]


@dataclass(frozen=True)
class HeaderRows:
    """A table's header, which may take more than one row."""

    cells: list[str]  # one for each column
    row: int  # the row that names the most inputs, from 1
    last_row: int  # a row of units may follow it
    lines: Sequence[Line] = ()  # its rows as they were typed
    notes: tuple[str, ...] = ()


def find_header(head: Sequence[Line], names: Names, file: str) -> HeaderRows:
    """Find the first row that names the most inputs, or else is the fullest, and join on the rows next to it."""
    ranks = [(names.score(row), sum(bool(cell.strip()) for cell in row)) for row in head[:LATEST_HEADER]]
    if not ranks:
        return HeaderRows([], 0, 0)
    score = max(ranks)[0]
    index = [rank[0] for rank in ranks].index(score) if score else ranks.index(max(ranks))
    cells, first, last = list(head[index]), index, index
    for below in head[index + 1 : index + 3]:
        if not _continues(cells, below, names):
            break
        last += 1
        _refuse_other_units(cells, below, names, Position(file, last + 1))
        cells = [_join_below(cell, text, names) for cell, text in _paired(_spread(cells, below, names), below)]
    if index and (joined := _join_above(head[index - 1], cells, head[last + 1 :], names)) != cells:
        cells, first = joined, index - 1
    for number, row in enumerate(head[:first], 1):
        if names.score(row) > max(1, score / 2) and not _lists_values(row):
            raise second_header(number, index + 1, Position(file, number))
    # Cells below a blank header are carried along, but a delimiter that ends every line makes no column.
    rows = (cells, *head[last + 1 :])
    width = max((place + 1 for row in rows for place, cell in enumerate(row) if cell.strip()), default=0)
    notes = tuple(_notes(head[:first], last + 1, cells, names))
    return HeaderRows(cells[:width], index + 1, last + 1, head[first : last + 1], notes)


def second_header(one: int, other: int, at: Position) -> InputError:
    """Return the error for a second table, whose rows would be left out or read under the wrong header."""
    message = f"rows {one} and {other} are both headers, and they differ"
    return InputError(Problem("schedule-header", message, at, ONE_TABLE))


def bare_unit(cell: str) -> str:
    """Return a cell of a row of units without its brackets; "" where it says that there is no unit."""
    unit = plain(cell[:200]).strip("[]()")
    return "" if means_no_unit(unit) and unit != "1" else unit


def _paired(cells: Line, other: Line) -> Iterator[tuple[str, str]]:
    for place in range(max(len(cells), len(other))):
        yield cells[place] if place < len(cells) else "", other[place] if place < len(other) else ""


def _lists_values(row: Line) -> bool:
    """Say whether a row holds numbers, as a title block of names and values does and a header does not."""
    return sum(bool(re.match(STARTS_A_NUMBER, cell)) for cell in row) > 1


def _continues(cells: Line, below: Line, names: Names) -> bool:
    """Say whether the row below a header holds its units or the rest of its names, and no values."""
    found = False
    for cell, text in _paired(cells, below):
        title, unit = names.title(cell), bare_unit(text)
        is_number = bool(re.match(STARTS_A_NUMBER, unit)) and not names.is_unit(unit)
        if title is None:
            is_name = names.title(f"{cell} {text}") or _qualified(cell, text, names)
            found |= bool(unit and is_name) and not is_number
            continue
        domain = names.steps[title.name].domain
        if is_number or (unit and domain.choice(unit)):
            return False
        found |= domain.numeric and (names.is_unit(unit) or text.strip().casefold() == "unitless")
    return found


def _refuse_other_units(cells: Line, below: Line, names: Names, at: Position) -> None:
    for place, (cell, text) in enumerate(_paired(cells, below)):
        title, unit = names.title(cell), bare_unit(text)
        if title and title.unit and names.is_unit(unit) and not names.same_unit(title.name, title.unit, unit):
            message = f"{letters(place)}{at.line} gives {title.name} in {unit}, but its header says {title.unit}"
            raise InputError(Problem("schedule-header", message, at, "Correct one of them."))


def _spread(cells: Line, below: Line, names: Names) -> list[str]:
    """Repeat the name of a group over each later column whose own name it completes."""
    spread, group = [], ""
    for cell, text in _paired(cells, below):
        group = cell if cell.strip() else group
        spread.append(group if _qualified(group, text, names) else cell)
    return spread


def _join_below(cell: str, text: str, names: Names) -> str:
    """Join a header to the unit, or the rest of its name, that stands below it."""
    title, unit = names.title(cell), bare_unit(text)
    if not unit:
        return cell
    if not names.is_unit(unit):
        if names.title(f"{cell} {text}"):
            return f"{cell} {text}".strip()
        if not title:
            return _qualified(cell, text, names) or f"{cell} {text}".strip()
    if title and (title.unit or not names.steps[title.name].domain.numeric):
        return cell
    return f"{cell} [{unit}]"


def _qualified(upper: str, lower: str, names: Names) -> str:
    """Return the header that two cells make in either order, as `Loads (kN/m)` over `Dead` does; "" for none."""
    (group, group_unit), (own, unit) = split_unit(upper), split_unit(lower)
    for words in (f"{group} {own}", f"{own} {group}", f"{own} {group.removesuffix('s').removesuffix('S')}"):
        if group and own and names.title(words):
            return f"{words} [{unit or group_unit}]" if unit or group_unit else words
    return ""


def _join_above(above: Line, cells: list[str], body: Sequence[Line], names: Names) -> list[str]:
    """Join on what the row above says of each column: a name that is left blank, a group, or a unit."""
    joined, group = [], ""
    # A title stands alone in the first column, and a title block pairs names with numbers.
    is_title = not any(cell.strip() for cell in above[1:]) or any(re.match(STARTS_A_NUMBER, cell) for cell in above)
    for place, (cell, upper) in enumerate(_paired(cells, above)):
        group = upper if upper.strip() else group  # a group's name stands over the first of its columns
        if not cell.strip():
            has_values = any(place < len(row) and row[place].strip() for row in body)
            joined.append(upper if has_values and (names.title(upper) or not is_title) else cell)
        else:
            joined.append(cell if is_title else _under_group(group, upper, cell, names))
    return joined if any(joined[len(cells) :]) else joined[: len(cells)]


def _under_group(group: str, upper: str, cell: str, names: Names) -> str:
    """Join a header to the cell just above it, or to the group that it stands under."""
    if qualified := _qualified(group, cell, names):
        return qualified
    unit = bare_unit(upper) if names.is_unit(upper) else split_unit(group).unit
    if title := names.title(cell):
        return f"{cell} [{unit}]" if not title.unit and names.fits(title.name, unit) else cell
    if upper.strip() and names.is_unit(cell):
        return f"{upper} [{bare_unit(cell)}]"
    if names.is_unit(upper):
        return cell if split_unit(cell).unit else f"{cell} [{unit}]"
    # What may be a load keeps both its rows, so that it is caught as a near miss.
    if upper.strip() and (names.title(upper) or names.near_load(upper) or names.is_load_unit(unit)):
        return f"{upper} {cell}"
    return f"{cell} [{unit}]" if names.is_load_unit(unit) and not split_unit(cell).unit else cell


def _notes(above: Sequence[Line], last_row: int, cells: Line, names: Names) -> Iterator[str]:
    first_row = len(above) + 1
    where = f"row {first_row}" if first_row == last_row else f"rows {first_row} to {last_row}, read together"
    if any(cell.strip() for row in above for cell in row):
        yield f"The header is {where}; nothing above it is read."
    elif first_row != last_row:
        yield f"The header is {where}."
    supplied = {title.name for cell in cells if (title := names.title(cell))}
    stated = (names.title(re.split("[:=]", cell)[0]) for row in above for cell in row)
    if left_out := dict.fromkeys(title.name for title in stated if title and title.name not in supplied):
        yield f"Named above the header, and not read there: {', '.join(left_out)}. Give each a column, or use --set."
