"""Writing a document to a file, in the format that its name asks for."""

from pathlib import Path

from clausekit.files import write_whole
from clausekit.render.document import Document
from clausekit.render.html import as_html
from clausekit.render.pdf import as_pdf


def write_document(document: Document, path: Path) -> None:
    write_whole(path, as_pdf(document) if path.suffix.lower() == ".pdf" else as_html(document))
