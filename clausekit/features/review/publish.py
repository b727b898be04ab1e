"""Gathering all that a set's book shows, and writing the book into a folder."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from clausekit.features.audit.run import examine
from clausekit.features.authoring.examples import failed_examples
from clausekit.features.authoring.national import NationalChoices
from clausekit.features.diff.changes import diff
from clausekit.features.diff.plots import ChangePlots
from clausekit.features.review.book.comments import comment_rows
from clausekit.features.review.book.contents import book
from clausekit.features.review.book.folder import replacing_book
from clausekit.features.review.book.material import Material, Redline
from clausekit.features.review.book.reading import Readings
from clausekit.features.review.book.responses import RESPONSES, response_rows
from clausekit.features.review.book.site import COMMENTS, PDF, site_files
from clausekit.features.review.book.volume import volume
from clausekit.features.review.comment_sheet import COMMENT_FORM, RESPONSE_FORM, write_sheet
from clausekit.features.review.impacts import impacts
from clausekit.features.review.returns import Comment
from clausekit.features.review.signoff import Signoff, standings
from clausekit.render import pdf
from clausekit.result.library import Library


class Paper(NamedTuple):
    """What is to be laid before a committee."""

    library: Library
    national: NationalChoices
    signoffs: Sequence[Signoff]
    comments: Sequence[Comment]
    against: Library | None  # the set from which changes are marked
    impact: Sequence[str]  # each `MEMBER` or `MEMBER=SCHEDULE`; with none, every member that is affected


def publish(paper: Paper, folder: Path) -> None:
    """Write the book into a folder. An earlier book stays if this fails."""
    with replacing_book(folder) as scratch:
        _write_book(_material(paper), scratch)


def _readings(library: Library) -> Readings:
    return Readings(library.model, (library.program(name).plan for name in library.compiled.plans))


def _redline(old: Library, new: Library, asked: Sequence[str]) -> Redline:
    changes = diff(old, new)
    return Redline(_readings(old), changes, ChangePlots(old, new), tuple(impacts(old, new, changes, asked)))


def _material(paper: Paper) -> Material:
    library = paper.library
    # Before the audit, so that a wrong member or schedule is refused without the wait.
    redline = _redline(paper.against, library, paper.impact) if paper.against else None
    examination = examine(library)
    return Material(
        readings=_readings(library),
        plans={name: library.program(name).plan for name in library.compiled.members or library.compiled.plans},
        findings=examination.findings,
        standings=standings(library.model, paper.signoffs),
        failed_examples={problem.at: problem.message for problem in failed_examples(library) if problem.at},
        national=paper.national,
        comments=paper.comments,
        redline=redline,
        examination=examination,
    )


def _write_book(material: Material, folder: Path) -> None:
    content = book(material)
    subject = f"{content.short_title}: {content.imprint}"
    write_sheet(folder / COMMENTS, f"Comments on {subject}", COMMENT_FORM, comment_rows(material))
    if material.comments:
        write_sheet(folder / RESPONSES, f"Responses to comments on {subject}", RESPONSE_FORM, response_rows(material))
    for name, text in site_files(content):
        (folder / name).write_bytes(text.encode("utf-8", errors="replace"))
    (folder / PDF).write_bytes(pdf.as_pdf(volume(content)))
