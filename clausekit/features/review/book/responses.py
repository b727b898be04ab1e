"""The comments that came back: in the order of the book, as a page, and as a sheet with room for responses."""

from collections.abc import Iterator
from itertools import groupby

from clausekit.features.review.book.material import Material, key_of, provision_title
from clausekit.features.review.book.page import REVIEW, Page
from clausekit.features.review.book.words import cited, link
from clausekit.features.review.returns import Comment
from clausekit.features.review.signoff_digest import still_holds
from clausekit.render.document import Block, Line, Paragraph, Span, WorkedStep
from clausekit.text.numbers import counted

RESPONSES = "responses.xlsx"


def comment_paragraphs(number: int, comment: Comment, material: Material) -> Iterator[Paragraph]:
    """Yield one comment, with its proposal and its response."""
    about = f" ({comment.kind})" if comment.kind else ""
    yield Paragraph([Span("strong", f"Comment {number}, {comment.by}{about}: "), comment.text], "remark")
    if comment.proposal:
        yield Paragraph([Span("strong", "Proposed change: "), comment.proposal], "remark")
    standing = material.standings.get(comment.key)
    if standing and comment.digest and not still_holds(comment.digest, standing.digest):
        yield Paragraph(["The provision has changed since this comment was made."], "quiet")
    response: Line = [comment.response] if comment.response else [Span("quiet", "none yet")]
    yield Paragraph([Span("strong", "Response: "), *response], "remark")


def comments_summary(material: Material) -> str:
    """Return how many comments there are, from how many readers, and how many are answered."""
    readers, answered = {one.by for one in material.comments}, sum(bool(one.response) for one in material.comments)
    return f"{counted(len(material.comments), 'comment')} from {counted(len(readers), 'reader')}; {answered} answered"


def _subject(comment: Comment, material: Material) -> tuple[str, str, str]:
    """Return the clause and title of what a comment is on, and its key in the book if it is there."""
    if provision := material.signable.get(comment.key):
        return cited(provision.clause), provision_title(provision, material.model), key_of(provision)
    return comment.clause or "General", comment.provision or comment.key or "On no one provision", ""


def comments_page(material: Material) -> Page:
    """Return the page of all the comments."""
    lead = f"{comments_summary(material)}. {RESPONSES}, in the book's folder, holds them with room for each response."
    blocks: list[Block] = [Paragraph([lead])]
    for (clause, title, key), group in groupby(material.numbered_comments, lambda pair: _subject(pair[1], material)):
        listed = list(group)
        body = [part for number, comment in listed for part in comment_paragraphs(number, comment, material)]
        if listed[0][1].key and not key:
            body.insert(0, Paragraph(["This set has no such provision now."], "quiet"))
        blocks.append(WorkedStep(f"comment {listed[0][0]}", [clause], [link(title, key)], body))
    return Page(REVIEW, "comments", "Comments and responses", "#comments", blocks)


def response_rows(material: Material) -> Iterator[dict[str, str]]:
    """Yield what the sheet of responses says of each comment, by column."""
    for _, comment in material.numbered_comments:
        clause, title, key = _subject(comment, material)
        yield {
            "Clause": clause if key else comment.clause,
            "Provision": title if key else comment.provision,
            "Comment by": comment.by,
            "Kind of comment": comment.kind,
            "Comment": comment.text,
            "Proposed change": comment.proposal,
            "Response": comment.response,
            "Key": comment.key,
            "Digest": comment.digest,
        }
