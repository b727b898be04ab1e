"""The comments in returned sheets, merged so that each stands once."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from clausekit.features.review.comment_sheet import sheet_rows


class Comment(NamedTuple):
    """What one reader says of one provision, with any response."""

    key: str  # as a sign-off names the provision; "" in a row that the reader added
    digest: str  # of the provision as the reader saw it
    clause: str  # these two are as the sheet has them
    provision: str
    by: str
    kind: str
    text: str
    proposal: str
    response: str


def _reader(rows: list[dict[str, str]], path: Path) -> str:
    """Return who wrote the rows that name nobody: the one name in the sheet, or else the name of its file."""
    for column in ("Comment by", "Signed by"):
        names = {row.get(column, "") for row in rows} - {""}
        if len(names) == 1:
            return names.pop()
    return path.stem


def _comments_in(path: Path) -> Iterator[Comment]:
    rows = [row for row, _ in sheet_rows(path, ("Key", "Comment"))]
    reader = _reader(rows, path)
    for row in rows:
        comment = Comment(
            key=row["Key"],
            digest=row.get("Digest", ""),
            clause=row.get("Clause", ""),
            provision=row.get("Provision", ""),
            by=row.get("Comment by") or row.get("Signed by") or reader,
            kind=row.get("Kind of comment", ""),
            text=row["Comment"],
            proposal=row.get("Proposed change", ""),
            response=row.get("Response", ""),
        )
        if comment.text or comment.proposal or comment.response:
            yield comment


def merged_comments(sheets: Iterable[Path]) -> list[Comment]:
    """Return each comment once, even where it is in a reader's sheet and in a sheet of responses too."""
    found: dict[tuple[str, ...], Comment] = {}
    for comment in (one for sheet in sheets for one in _comments_in(sheet)):
        identity = (comment.key or comment.clause, comment.by, comment.text, comment.proposal)
        earlier = found.setdefault(identity, comment)
        # Two responses to one comment are both kept, unless one holds the other.
        if earlier.response in comment.response:
            found[identity] = earlier._replace(response=comment.response)
        elif comment.response not in earlier.response:
            found[identity] = earlier._replace(response=f"{earlier.response}\n{comment.response}")
    return list(found.values())
