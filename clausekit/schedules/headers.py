"""Which row is the header, and which input each of its cells names."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from clausekit.errors import InputError, Position, Problem
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import givable
from clausekit.evaluate.values import Refusal, unit_size
from clausekit.model.plan import Step
from clausekit.units.spelling import SpellingError, read_unit, split_quantity

LATEST_HEADER = 100
_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\((.*)\))[\s*:.]*", re.DOTALL)
_BREAK = re.compile(r"[\s,_/]+(?:in\s+(?=\S))?")
_NO_UNIT = ("-", "–", "none", "no", "no.", "nos", "1")
_ALIKE = 0.8


class Title(NamedTuple):
    """A header, understood."""

    name: str
    unit: str


def plain(text: str) -> str:
    """In ordinary letters, without the marks that take no room and the odd spaces that pasting leaves."""
    if text.isascii():
        return " ".join(text.split())
    visible = "".join(letter for letter in unicodedata.normalize("NFKC", text) if unicodedata.category(letter) != "Cf")
    return " ".join(visible.split())


def fold(text: str) -> str:
    return "".join(_words(text))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", plain(text).casefold())


def split_unit(header: str) -> Title:
    match = _BRACKETED.fullmatch(text := plain(header[:200]))
    return Title(match[1], (match[2] or match[3] or "").strip()) if match else Title(text, "")


class Names:
    """All that can be given to one member, or to any of several."""

    def __init__(self, programs: Sequence[Program]) -> None:
        self.member = programs[0].scope.member
        self.sizes = programs[0].plan.sizes
        self.steps: dict[str, Step] = {}
        for program in programs:
            for name in givable(program):
                if program.steps[name].domain.kind != "list":
                    self.steps.setdefault(name, program.steps[name])
        # `inner.load`, within a used member, folds as the input `inner_load` does. The input comes last and wins.
        self._folded = {fold(name): name for name in sorted(self.steps, key=lambda name: "." not in name)}

    def title(self, header: str) -> Title | None:
        """For `thickness [mm]`, `Thickness (mm)`, `THICKNESS, mm` and `thickness_mm` alike."""
        words, unit = split_unit(header)
        if name := words if words in self.steps else self._folded.get(fold(words)):
            if not self.steps[name].domain.numeric or unit.casefold() in _NO_UNIT:
                return Title(name, "")
            return Title(name, unit.removeprefix("in "))
        for gap in () if unit else _BREAK.finditer(words):
            name = self._folded.get(fold(words[: gap.start()]))
            if name and self.fits(name, words[gap.end() :]):
                return Title(name, words[gap.end() :])
        return None

    def fits(self, name: str, unit: str) -> bool:
        try:
            unit_size(unit, self.steps[name].domain, self.sizes)
        except Refusal:
            return False
        return bool(unit) and self.steps[name].domain.numeric

    def unit_below(self, header: str, cells: Iterable[str]) -> str:
        """The unit of a column that names no input: its header's, or else that of its first cell; "" for none."""
        with suppress(SpellingError):
            unit = split_unit(header).unit or split_quantity(next(filter(str.strip, cells), ""))[1]
            return unit if any(read_unit(unit, self.sizes).dimension) else ""
        return ""

    def near(self, header: str, supplied: Collection[str], unit_below: str = "") -> str | None:
        """A name that this header may be meant for, and that nothing else supplies."""
        words, unit = split_unit(header)
        unit = unit or unit_below
        folded = fold(words)
        if close := difflib.get_close_matches(folded, self._folded, n=1, cutoff=_ALIKE):
            name = self._folded[close[0]]
            # `floor` is as like `floor_type` as a misspelling is, but is a word of its own.
            if name not in supplied and (unit or _words(words) != name.split("_")[:1]):
                return name
        own = set(_words(words))
        likeness: dict[str, tuple[int, bool]] = {}
        for name, step in self.steps.items():
            if name in supplied or not (step.is_input or step.declared):
                continue
            parts = set(name.split("_"))
            shared = own & parts
            is_called_so = folded == fold(step.definition.title) or parts <= own
            is_symbol = bool(folded) and folded == fold(step.definition.symbol)
            # Where the word that is shared names no input supplied, as `wind` in `Wind (kN/m2)`.
            is_fresh = any(all(word not in other.split("_") for other in supplied) for word in shared)
            if is_called_so or ((is_fresh or is_symbol) and self.fits(name, unit)):
                likeness[name] = (len(shared) + 9 * is_called_so, name in self.member.inputs)
        return max(likeness, key=likeness.__getitem__, default=None)

    def score(self, cells: Sequence[str]) -> int:
        """How many different inputs a row names."""
        return len({title.name for cell in cells if cell and (title := self.title(cell))})


class Header(NamedTuple):
    cells: list[str]
    row: int  # from 1
    last_row: int  # a row of units may follow it
    score: int


def find_header(head: Sequence[Sequence[str]], names: Names) -> Header:
    """The first row that names the most inputs; failing that, the first of the fullest."""
    ranks = [(names.score(row), sum(bool(cell.strip()) for cell in row)) for row in head[:LATEST_HEADER]]
    if not ranks:
        return Header([], 0, 0, 0)
    score = max(ranks)[0]
    index = next(place for place, rank in enumerate(ranks) if (rank[0] == score if score else rank == max(ranks)))
    cells = list(head[index])
    with_units = _with_units(cells, head[index + 1], names) if index + 1 < len(head) else None
    last = index + (2 if with_units else 1)
    # Cells below a blank header are carried along, but a delimiter that ends every line makes no column.
    width = max((place + 1 for row in head[index:] for place, cell in enumerate(row) if cell.strip()), default=0)
    return Header((with_units or cells)[:width], index + 1, last, score)


def _with_units(header: list[str], below: Sequence[str], names: Names) -> list[str] | None:
    """The header with the row below it joined on, if that row holds units and no values."""
    joined, found = list(header), False
    for place, (cell, text) in enumerate(zip(header, below, strict=False)):
        unit = plain(text).strip("[]()")
        title = names.title(cell)
        if unit in ("", "-", "–"):
            continue
        if title and (not names.fits(title.name, unit) or fold(title.unit) not in ("", fold(unit))):
            return None
        joined[place], found = cell if title and title.unit else f"{cell} [{unit}]", found or title is not None
    return joined if found else None


def refuse_second_table(header: Header, head: Sequence[Sequence[str]], names: Names, file: str) -> None:
    """The rows of another table would be left out if above the header, and read under the wrong one if below it."""

    def titles(row: Sequence[str]) -> dict[int, Title]:
        return {place: title for place, cell in enumerate(row) if cell and (title := names.title(cell))}

    own = titles(head[header.row - 1]) if header.score else {}
    for number, row in enumerate(head[:LATEST_HEADER], 1):
        # The row next to the header may be part of it.
        if abs(number - header.row) > 1 and names.score(row) > max(1, header.score / 2) and titles(row) != own:
            message = "rows {} and {} are both headers, and they differ".format(*sorted((number, header.row)))
            hint = "Give each table a sheet or a file of its own."
            raise InputError(Problem("schedule-header", message, Position(file, number), hint))


def above(header: Header, head: Sequence[Sequence[str]]) -> tuple[str, ...]:
    """A note, if anything stands above the header."""
    if any(cell.strip() for row in head[: header.row - 1] for cell in row):
        return (f"The header is row {header.row}; nothing above it is read.",)
    return ()
