"""A document in no format yet. A plain string in it is always text, whatever it holds."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from clausekit.render.graph import Vertex
from clausekit.render.typeset.boxes import Box


class Span(NamedTuple):
    style: Literal["strong", "quiet", "code", "link", "status"]
    text: str
    link: str = ""  # the key of a place in the document; with no such place, the text stands alone


class Bar(NamedTuple):
    ratio: float
    status: str


class Highlight(NamedTuple):
    """Mathematics that is picked out as a result."""

    box: Box


class Marked(NamedTuple):
    """Part of a redline, or a figure that is in doubt."""

    style: Literal["added", "removed", "suspect"]
    line: "Line"


Inline = str | Box | Span | Bar | Highlight | Marked
Line = list[Inline]


@dataclass(frozen=True)
class SectionTitle:
    text: str
    level: int = 1  # those of level 1 are the contents
    key: str = ""


@dataclass(frozen=True)
class Paragraph:
    line: Line
    style: Literal["", "quiet", "formula", "remark", "alert"] = ""


@dataclass(frozen=True)
class Bullets:
    lines: Sequence[Line]


@dataclass(frozen=True)
class Banner:
    verdict: str
    line: Line


@dataclass(frozen=True)
class Row:
    cells: Sequence[Line]
    key: str = ""
    marked: bool = False


@dataclass(frozen=True)
class Tabular:
    header: Sequence[Line]
    rows: Sequence[Row]
    columns: str  # a letter for each: `l` or `r` fits its content, and `w` is text that shares what is left
    stacks: bool = False  # on a narrow screen, each row becomes a paragraph


@dataclass(frozen=True)
class Figures:
    views: Sequence[tuple[str, str]]  # SVG, and its caption


@dataclass(frozen=True)
class Graph:
    vertices: Sequence[Vertex]  # each leads to the place of its key
    edges: Sequence[tuple[str, str]]
    label: str


@dataclass(frozen=True)
class WorkedStep:
    key: str
    margin: Sequence[str]  # the clause, then whatever qualifies it
    title: Line
    body: Sequence[Paragraph | Tabular]
    # A brief step has its title beside its working. On a screen these open below it; on paper they are left out.
    folded: Sequence["WorkedStep"] = ()


@dataclass(frozen=True)
class FoldedSteps:
    """Steps that open on a screen, and are left out on paper."""

    label: Line
    steps: Sequence[WorkedStep]


Block = SectionTitle | Paragraph | Bullets | Banner | Tabular | Figures | Graph | WorkedStep | FoldedSteps


@dataclass(frozen=True)
class Document:
    title: str
    subject: str = ""
    fields: Sequence[tuple[str, str]] = ()  # of the title block; an empty one is left for the pen
    blocks: Sequence[Block] = ()
    header: str = ""  # these two run on every printed page
    footer: str = ""
    aliases: Mapping[str, str] = field(default_factory=dict)  # further keys, and the key of the place of each
    is_book: bool = False  # its PDF then has contents, and each heading of level 1 starts a page

    @cached_property
    def ids(self) -> dict[str, str]:
        """A name for the place of every key. Keys hold users' text, so only the plainest are kept as they are."""
        keys = dict.fromkeys(filter(None, _keys(self.blocks)))
        own = {key: key[1:] if re.fullmatch("#[a-z]+", key) else f"s{at}" for at, key in enumerate(keys)}
        return {alias: own[key] for alias, key in self.aliases.items() if key in own} | own


def _keys(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, SectionTitle | WorkedStep):
            yield block.key
        elif isinstance(block, Tabular):
            yield from (row.key for row in block.rows)


def lines(*texts: Inline) -> list[Line]:
    """Cells that each hold one thing."""
    return [[text] for text in texts]


def separated(parts: Iterable[Line], between: str = "; ") -> Line:
    return [inline for part in parts for inline in (between, *part)][1:]


def compact(grid: Tabular) -> Tabular:
    """A table without the columns that are empty."""
    kept = [at for at in range(len(grid.columns)) if any(any(row.cells[at]) for row in grid.rows)]
    rows = [Row([row.cells[at] for at in kept], row.key, row.marked) for row in grid.rows]
    return Tabular([grid.header[at] for at in kept], rows, "".join(grid.columns[at] for at in kept), grid.stacks)
