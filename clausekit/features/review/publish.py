"""Gathering all that a set's book shows, and writing the book into a folder."""

from pathlib import Path

from clausekit.features.audit.run import audit
from clausekit.features.authoring.examples import failed_examples
from clausekit.features.diff.changes import diff
from clausekit.features.review.book.comments import comment_rows
from clausekit.features.review.book.contents import book
from clausekit.features.review.book.folder import replacing_book
from clausekit.features.review.book.material import Material, Redline
from clausekit.features.review.book.reading import Readings
from clausekit.features.review.book.site import COMMENTS, PDF, site_files
from clausekit.features.review.book.volume import volume
from clausekit.features.review.comment_sheet import write_comment_sheet
from clausekit.features.review.signoff import Signoff, standings
from clausekit.render import pdf
from clausekit.result.library import Library


def publish(library: Library, other: Library | None, signoffs: list[Signoff], folder: Path) -> None:
    """Write the book of a set, with the changes from `other` marked. An earlier book stays if this fails."""
    with replacing_book(folder) as scratch:
        _write_book(_material(library, other, signoffs), scratch)


def _material(library: Library, other: Library | None, signoffs: list[Signoff]) -> Material:
    def readings(own: Library) -> Readings:
        return Readings(own.model, (own.program(name).plan for name in own.compiled.plans))

    return Material(
        readings=readings(library),
        plans={name: library.program(name).plan for name in library.compiled.members or library.compiled.plans},
        findings=audit(library),
        standings=standings(library.model, signoffs),
        failed_examples={problem.at: problem.message for problem in failed_examples(library) if problem.at},
        redline=Redline(readings(other), diff(other, library)) if other else None,
    )


def _write_book(material: Material, folder: Path) -> None:
    content = book(material)
    write_comment_sheet(
        folder / COMMENTS, f"Comments on {content.short_title}: {content.imprint}", comment_rows(material)
    )
    for name, text in site_files(content):
        (folder / name).write_bytes(text.encode("utf-8", errors="replace"))
    (folder / PDF).write_bytes(pdf.as_pdf(volume(content)))
