"""What the answers of all the commands have in common: text, HTML, JSON data, and a file."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausekit.errors import InputError, Position, Problem
from clausekit.files import write_whole

if TYPE_CHECKING:
    from clausekit.render.document import Document
    from clausekit.render.terminal import TextLine

EXIT = {"pass": 0, "fail": 1, "undecided": 3}
BAD_INPUT = 2
_NOTEBOOK_COLUMNS = 110


class CommandAnswer:
    """An answer that prints as its command does, shows in a notebook, and gives the command's JSON.

    A subclass writes `_lines` and `_data`. It may also write `exit_status`, and `_document` if it has a page.
    """

    __slots__ = ()

    def _lines(self, columns: int) -> Iterable[TextLine]:
        """Return the command's text, for a window of this width."""
        raise NotImplementedError

    def _data(self) -> dict[str, Any]:
        """Return what the command writes as JSON."""
        raise NotImplementedError

    def _document(self) -> Document | None:
        """Return the page that `--report` writes, or None if the command has none."""
        return None

    @property
    def exit_status(self) -> int:
        """The status with which the command ends: 0 pass, 1 fail, 3 undecided."""
        return 0

    def to_dict(self) -> dict[str, Any]:
        """Return the data that the command prints with `--format json`."""
        # Through JSON and back, so that tuples are lists and keys are text, as a reader of the command finds them.
        data: dict[str, Any] = json.loads(json.dumps(self._data(), allow_nan=False))
        return data

    def to_bytes(self, format: str) -> bytes:
        """Return the content of a file in the format `json`, `html` or `pdf`."""
        if format == "json":
            return json_text(self.to_dict()).encode()
        return page_bytes(self._document(), format)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a .json, .html or .pdf file, whole or not at all."""
        write_whole(Path(path), self.to_bytes(format_of(path)))

    def _text(self, columns: int) -> str:
        return "\n".join(line.plain.rstrip() for line in self._lines(columns))

    def __str__(self) -> str:
        from clausekit.render.terminal import width

        return self._text(width())

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        return self.to_html()

    def to_html(self) -> str:
        """Return the fragment of HTML that a notebook shows."""
        from html import escape

        document = self._document()
        if document is None:
            return f"<pre>{escape(self._text(_NOTEBOOK_COLUMNS))}</pre>"
        from clausekit.render.html import Writer

        # With no ids, since two answers in one notebook would share them.
        return styled(Writer({}).all(document.blocks))


def styled(html: str) -> str:
    """Return a fragment of HTML with the styles that it needs to stand in another page."""
    from clausekit.render.html import style

    return f'<style>{style()}</style><div class="clausekit">{html}</div>'


def json_text(data: Any) -> str:
    """Return data as JSON in ASCII, so that no code page can spoil it."""
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def format_of(path: str | os.PathLike[str]) -> str:
    """Return the format that a file's name asks for."""
    formats = {".json": "json", ".html": "html", ".htm": "html", ".pdf": "pdf"}
    suffix = Path(path).suffix.lower()
    if suffix not in formats:
        raise InputError(Problem("usage", "the name must end in .json, .html or .pdf", Position(os.fspath(path))))
    return formats[suffix]


def page_bytes(document: Document | None, format: str) -> bytes:
    """Return a document as the content of an HTML or PDF file."""
    if format not in ("html", "pdf"):
        raise InputError(Problem("usage", f"the format cannot be '{format}'", hint="Choose from json, html, pdf."))
    if document is None:
        raise InputError(Problem("usage", "this answer has no page", hint="Save it as JSON."))
    if format == "pdf":
        from clausekit.render.pdf import as_pdf

        return as_pdf(document)
    from clausekit.render.html import as_html

    return as_html(document).encode("utf-8", errors="replace")
