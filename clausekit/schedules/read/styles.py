"""The styles of a workbook that change what a cell means: number formats, and struck or raised text."""

import re
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element

from clausekit.schedules.read.number_formats import BUILT_IN, NumberFormat
from clausekit.schedules.read.package import Package, is_on
from clausekit.schedules.sheet import ShownCell, cell_text

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_STRUCK = "is struck out, in whole or in part. Delete what no longer holds"
_OFF_THE_LINE = "has raised or lowered text, such as a footnote's mark. Put the mark in a column of its own"


@dataclass(frozen=True)
class CellStyle:
    """A style under which a cell is not simply what it stores."""

    number_format: NumberFormat
    is_struck: bool

    def show(self, value: Any) -> Any:
        """Return a stored value as the user sees it."""
        if type(value) is float and not self.number_format.is_plain:
            value = self.number_format.show(value)
        elif type(value) is str:
            value = self.number_format.show_text(value)
        return ShownCell(_struck(cell_text(value)), _STRUCK) if self.is_struck else value


class BookStyles:
    """The styles of one workbook that matter."""

    def __init__(self, package: Package) -> None:
        part = package.part_for("styles")
        root = package.tree(part) if part else Element("none")
        epoch_1904 = any(is_on(one.get("date1904")) for one in package.book.iterfind("{*}workbookPr"))
        codes = {str(number): code for number, code in BUILT_IN.items()}
        codes |= {one.get("numFmtId", ""): one.get("formatCode", "") for one in root.iterfind("{*}numFmts/{*}numFmt")}
        formats = {number: NumberFormat(code, epoch_1904) for number, code in codes.items()}
        struck = {str(number) for number, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
        general = NumberFormat("General")
        self.of_cells: dict[str, CellStyle] = {}  # by a cell's `s` attribute; plain styles are left out
        for number, entry in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
            style = CellStyle(formats.get(entry.get("numFmtId", ""), general), entry.get("fontId", "0") in struck)
            if style.is_struck or not style.number_format.is_plain:
                self.of_cells[str(number)] = style
        # The conditional formats that can change a cell's meaning, by their `dxfId`.
        self.conditional = {str(number) for number, one in enumerate(root.iterfind("{*}dxfs/{*}dxf")) if _matters(one)}


def _matters(conditional: Element) -> bool:
    codes = (one.get("formatCode", "") for one in conditional.iterfind("{*}numFmt"))
    return _is_struck(conditional.find("{*}font")) or not all(NumberFormat(code).is_plain for code in codes)


def _is_struck(font: Element | None) -> bool:
    return font is not None and any(is_on(strike.get("val", "1")) for strike in font.iterfind("{*}strike"))


def _struck(text: str) -> str:
    return f"[struck out: {text}]"


def unescaped(text: str) -> str:
    """Restore the control characters that a workbook writes as `_x000D_` and the like."""
    if "_x" not in text:
        return text
    restored = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return restored.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def rich_text(item: Element) -> str | ShownCell:
    """Read a string, which may be made of runs that each have their own font."""
    if not len(item):
        return ""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return unescaped(item[0].text or "")
    text, doubt = item.findtext("{*}t") or "", ""
    for run in item.iterfind("{*}r"):
        words = run.findtext("{*}t") or ""
        heights = {one.get("val") for one in run.iterfind("{*}rPr/{*}vertAlign")} - {"baseline"}
        if not words.strip():
            text += words
        elif _is_struck(run.find("{*}rPr")):
            text, doubt = text + _struck(words), _STRUCK
        elif not heights or (heights == {"subscript"} and text[-1:].isalpha()):
            text += words
        elif text[-1:].isalpha() and re.fullmatch(r"-?[234]\W*", words):  # the power of a unit
            text += words.translate(_RAISED)
        else:
            text, doubt = f"{text}[{words}]", doubt or _OFF_THE_LINE
    return ShownCell(unescaped(text), doubt) if doubt else unescaped(text)
