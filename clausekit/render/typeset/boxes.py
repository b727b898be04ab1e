"""Laid-out mathematics, in no format yet.

| kind | text | parts |
|---|---|---|
| letter, word, number | itself: italic, upright, upright | |
| operator | itself, spaced; a line can break before it | |
| mark | itself, unspaced | |
| space | "" is thin; " " is a word's, and a line can break there | |
| row | | any |
| fraction, power, subscript | | two |
| root | | one |
| fence | the two brackets | one |
"""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

BoxKind = Literal[
    "letter", "word", "number", "operator", "mark", "space", "row", "fraction", "power", "subscript", "root", "fence"
]


class Box(NamedTuple):
    kind: BoxKind
    text: str = ""
    parts: tuple["Box", ...] = ()
    link: str = ""  # a key, which the writer of a page turns into an address


THIN, SPACE = Box("space"), Box("space", " ")
_LEAST_PIECE = 22


def row(*parts: Box) -> Box:
    return parts[0] if len(parts) == 1 else Box("row", parts=parts)


def word(text: str) -> Box:
    return Box("word", text)


def mark(text: str) -> Box:
    return Box("mark", text)


def operator(text: str) -> Box:
    return Box("operator", text)


def fence(inner: Box, brackets: str = "()") -> Box:
    return Box("fence", brackets, (inner,))


def joined(boxes: Iterable[Box], *between: Box) -> Box:
    return row(*[part for box in boxes for part in (*between, box)][len(between) :])


def listed(boxes: Iterable[Box]) -> Box:
    return joined(boxes, mark(","), SPACE)


def width(box: Box) -> float:
    """Roughly, in digits."""
    widths = [width(part) for part in box.parts]
    match box.kind:
        case "fraction":
            return max(widths) + 1
        case "power" | "subscript":
            return widths[0] + 0.75 * widths[1]
        case "operator" | "root":
            return sum(widths) + 2
        case _:
            return sum(widths) + (len(box.text) or 0.3)


def _bracketed(box: Box) -> Box:
    return fence(box) if box.kind in ("row", "fraction") else box


def _atoms(box: Box, room: float) -> Iterator[Box]:
    """A box as a run of small ones. What is too wide to stack or to stretch brackets round is written in line."""
    if box.link or not box.parts or (box.kind != "row" and width(box) <= room):
        yield box
        return
    first = box.parts[0]
    match box.kind:
        case "row":
            for part in box.parts:
                yield from _atoms(part, room)
        case "fence":
            yield from (mark(box.text[0]), *_atoms(first, room), mark(box.text[1]))
        case "fraction":
            # In brackets of its own, so that what follows is not read as part of the divisor.
            divided = row(_bracketed(first), operator("/"), _bracketed(box.parts[1]))
            yield from (mark("["), *_atoms(divided, room), mark("]"))
        case "root":
            yield from (mark("√"), *_atoms(fence(first), room))
        case _:
            *start, last = _atoms(first, room)
            yield from (*start, box._replace(parts=(last, box.parts[1])))


def pieces(box: Box, room: float) -> list[Box]:
    """A box cut where a line may break. No browser breaks a formula, so each piece is set as one of its own."""
    runs: list[list[Box]] = [[]]
    for atom in _atoms(box, room):
        if runs[-1] and (atom.kind == "operator" or runs[-1][-1] == SPACE):
            runs.append([])
        runs[-1].append(atom)
    merged, filled = [runs[0]], width(row(*runs[0]))
    for run in runs[1:]:
        size = width(row(*run))
        if filled + size > _LEAST_PIECE:
            merged.append([])
            filled = 0
        merged[-1] += run
        filled += size
    return [Box("row", parts=tuple(run)) for run in merged]
