"""The parts of an XLSX file, which is a zip archive of XML."""

import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from clausekit.schedules import limits
from clausekit.schedules.sheet import unreadable

_CHUNK = 4_096  # bytes parsed at a time; so few elements live at once that the garbage collector seldom runs
# What zipfile, zlib and the XML parser raise for a damaged file, and what a bad number or index in it raises.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ParseError, LookupError, ValueError, OverflowError)
_DECLARATIONS = tuple("<!DOCTYPE".encode(encoding) for encoding in ("utf-8", "utf-16-le", "utf-16-be"))


class SheetPart(NamedTuple):
    """One worksheet, as the workbook lists it."""

    name: str
    part: str
    visible: bool


def is_on(value: str | None) -> bool:
    """Read a truth value of XML."""
    return value in ("1", "true")


def local_name(element: Element) -> str:
    """Return an element's tag without its namespace, which differs between the editions of the format."""
    return element.tag.rpartition("}")[2]


def _key(part: str) -> str:
    """Fold a part's name, since exporters vary its case and its slashes."""
    return posixpath.normpath("/" + unquote(part).replace("\\", "/").lstrip("/")).lower()


class Package:
    """An open workbook file, whose size has been held against the limits."""

    def __init__(self, path: Path, archive: zipfile.ZipFile) -> None:
        self.path, self._archive = path, archive
        self._parts = {_key(info.filename): info for info in archive.infolist()}
        if "/xl/workbook.xml" not in self._parts:
            raise unreadable(path, "this is not an XLSX workbook", "Save it as .xlsx or .csv, without a password.")
        unpacked = sum(info.file_size for info in archive.infolist())
        allowed = max(limits.FREELY_UNPACKED, limits.MOST_INFLATION * path.stat().st_size)
        self._refuse_size("this workbook", unpacked, min(allowed, limits.MOST_UNPACKED))
        self.book = self.tree("/xl/workbook.xml")
        self._links = list(self.tree("/xl/_rels/workbook.xml.rels"))

    def _refuse_size(self, what: str, size: int, most: int) -> None:
        if size > most:
            message = f"{what} is too large: it unpacks to more than {most // 1_000_000:,} MB"
            raise limits.too_large(self.path, message, "Save the schedule alone in a new workbook, or as CSV.")

    def sheets(self) -> list[SheetPart]:
        """Return the worksheets in order, leaving out charts."""
        links = {link.get("Id"): link for link in self._links}
        found = []
        for sheet in self.book.iterfind("{*}sheets/{*}sheet"):
            link = links[next((value for key, value in sheet.items() if key.endswith("}id")), None)]
            if not link.get("Type", "").endswith(("chartsheet", "dialogsheet", "Macrosheet")):
                visible = sheet.get("state", "visible") == "visible"
                found.append(SheetPart(sheet.get("name", ""), _target(link), visible))
        return found

    def part_for(self, kind: str) -> str | None:
        """Return the name of the part that holds the `styles` or the `sharedStrings`, if there is one."""
        linked = [_target(link) for link in self._links if link.get("Type", "").endswith(f"/{kind}")]
        return next((part for part in (*linked, _key(f"xl/{kind}.xml")) if part in self._parts), None)

    def tree(self, part: str) -> Element:
        """Parse a small part whole."""
        parser = XMLParser()
        for chunk in self._chunks(part, limits.LARGEST_PART):
            parser.feed(chunk)
        root: Element = parser.close()
        return root

    def elements(self, part: str, most: int, within: str = "") -> Iterator[Element]:
        """Parse a large part a little at a time, yielding the root's children; for `within`, that one's children."""
        builder = TreeBuilder()
        document = builder.start("document", {})  # holds the root while it is still being built
        parser, waiting = XMLParser(target=builder), 0
        for chunk in self._chunks(part, most):
            parser.feed(chunk)
            finished = _take_finished(document[0], within, False) if len(document) else []
            waiting = 0 if finished else waiting + len(chunk)
            self._refuse_size("one row of this workbook", waiting, limits.LARGEST_ROW)
            yield from finished
        parser.close()
        yield from _take_finished(document[0], within, True)

    def _chunks(self, part: str, most: int) -> Iterator[bytes]:
        self._refuse_size(f"the part {part} of this workbook", self._parts[part].file_size, most)
        with self._archive.open(self._parts[part]) as stream:
            chunk = stream.read(_CHUNK)
            if any(declaration in chunk for declaration in _DECLARATIONS):
                raise ValueError("it declares a document type, which no spreadsheet does")
            while chunk:
                yield chunk
                chunk = stream.read(_CHUNK)


def _target(link: Element) -> str:
    target = link.get("Target", "").replace("\\", "/")
    return _key(target if target.startswith(("/", "xl/")) else f"xl/{target}")


def _take_finished(root: Element, within: str, is_whole: bool) -> list[Element]:
    """Remove and return the elements that have been parsed to their end. Until the part is whole, the last has not."""
    end = None if is_whole else -1
    finished: list[Element] = []
    for child in root[:end]:
        finished += child[:] if local_name(child) == within else [child]
    del root[:end]
    if len(root) and local_name(root[0]) == within:
        finished += root[0][:-1]
        del root[0][:-1]
    return finished


@contextmanager
def open_package(path: Path) -> Iterator[Package]:
    """Open a workbook. Damage that is met while it is open becomes an InputError."""
    try:
        with zipfile.ZipFile(path) as archive:
            yield Package(path, archive)
    except _DAMAGE as error:
        hint = "Open it in a spreadsheet and save it again as .xlsx, without a password."
        raise unreadable(path, f"this is not an XLSX workbook, or is damaged: {str(error)[:100]}", hint) from None
