"""`clausekit.review`: a set as a book for a committee, and its sign-offs."""

import datetime
import os
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausekit.api.answer import CommandAnswer
from clausekit.api.ruleset import AnySet, library_of, reference_of
from clausekit.errors import InputError, Position, Problem, missing_extra, nearest
from clausekit.features.review import signoff
from clausekit.loader.folders import find, split_editions
from clausekit.model.sets import SetModel
from clausekit.render.terminal import TextLine, printable
from clausekit.result.serialise import FORMAT
from clausekit.text.numbers import counted

if TYPE_CHECKING:
    from clausekit.features.review.returns import Comment

AnyPath = str | os.PathLike[str]


class ReviewAnswer(CommandAnswer):
    """Which rules and tables are signed, unsigned, or changed since signing. `notes` says what was recorded."""

    def __init__(
        self, rules: str, standings: dict[str, signoff.SignoffState], book: Path | None, notes: list[str]
    ) -> None:
        self._rules, self._standings, self._book = rules, standings, book
        self.notes = tuple(notes)

    def _lines(self, columns: int) -> Iterator[TextLine]:
        if self._book:
            yield TextLine(printable(f"Wrote the book of {self._rules}. Open {self._book / 'index.html'}"))
        statuses = [one.status for one in self._standings.values()]
        counts = map(statuses.count, ("signed", "unsigned", "changed"))
        yield TextLine("Rules and tables: {} signed, {} unsigned, {} changed since signing.".format(*counts))

    def _data(self) -> dict[str, Any]:
        provisions = {
            key: {"status": one.status, "digest": one.digest, "by": [signed.by for signed in one.signoffs]}
            for key, one in self._standings.items()
        }
        return {"format": FORMAT, "rules": self._rules, "provisions": provisions}


def review(
    rules: AnySet,
    output: AnyPath | None = None,
    *,
    against: AnySet | None = None,
    sign: Sequence[str] = (),
    by: str | None = None,
    record: Sequence[AnyPath] = (),
    signoffs: AnyPath | None = None,
    reading: str | None = None,
    comments: Sequence[AnyPath] = (),
    impact: Sequence[str] = (),
) -> ReviewAnswer:
    """Say where a set's sign-offs stand, and write its book into the folder `output` if that is given.

    `against` marks the changes from another set. `sign` names rules, tables or clauses that `by` signs as they are now,
    and `record` names comment sheets whose sign-offs to record. `signoffs` is the file that holds them all.
    The book merges the comments in those sheets and in `comments`. With `against`, it holds the impact on every member
    that is affected, or on each `MEMBER` or `MEMBER=SCHEDULE` of `impact`.
    """
    names = [sign] if isinstance(sign, str) else list(sign)
    sheets, members = _paths(record), [impact] if isinstance(impact, str) else list(impact)
    signing = bool(names or sheets)
    faults = {
        "--sign and --by go together": bool(names) != (by is not None),
        "--against needs -o DIR": against and not output,
        "--comments needs -o DIR": comments and not output,
        "--impact needs --against": members and not against,
        f"there is no file {signoffs}": signoffs and not signing and not Path(signoffs).exists(),
    }
    if problems := [Problem("usage", message) for message, holds in faults.items() if holds]:
        raise InputError(*problems)
    _refuse_without_extras(writes_book=bool(output), reads_sheets=bool(sheets))
    library = library_of(rules, reading)
    other = library_of(against, reading) if against else None
    path = Path(signoffs or find(split_editions(reference_of(rules))[0]) / signoff.SIGNOFF_FILE)
    # Before anything is recorded, so that a sheet which cannot be read leaves all as it was.
    returned = _comments([*sheets, *_paths(comments)]) if output else []
    notes = []
    if signing:
        added = signoff.record(path, _new_signoffs(library.model, names, by or "", sheets))
        notes.append(f"Recorded {counted(added, 'sign-off')} in {path}.")
    held, book = signoff.read_signoffs(path), Path(output) if output else None
    if book:
        from clausekit.features.authoring.national import national_choices
        from clausekit.features.review.publish import Paper, publish

        national = national_choices(library, reference_of(rules), reading)
        publish(Paper(library, national, held, returned, other, members), book)
        if returned:
            notes.append(f"Merged {counted(len(returned), 'comment')} into {book / 'responses.xlsx'}.")
    return ReviewAnswer(library.compiled.rules, signoff.standings(library.model, held), book, notes)


def _paths(given: AnyPath | Sequence[AnyPath]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else list(map(Path, given))


def _comments(sheets: list[Path]) -> "list[Comment]":
    from clausekit.features.review.returns import merged_comments

    return merged_comments(sheets)


def _refuse_without_extras(writes_book: bool, reads_sheets: bool) -> None:
    """Name every missing extra at once, since the book reaches them only after its audit."""
    wanted = [("pdf", "typst", "the book")] if writes_book else []
    if writes_book or reads_sheets:
        wanted += [("schedules", module, "the comment sheet") for module in ("pyarrow", "xlsxwriter")]
    if lacking := {extra: purpose for extra, module, purpose in wanted if find_spec(module) is None}:
        raise InputError(*(problem for one in lacking.items() for problem in missing_extra(*one).problems))


def _new_signoffs(model: SetModel, names: list[str], by: str, sheets: list[Path]) -> list[signoff.Signoff]:
    today, known = datetime.date.today().isoformat(), signoff.provisions(model)
    found = [signoff.checked(one, Position("--by")) for one in signoff.sign(model, names, by, today)]
    for sheet in sheets:
        from clausekit.features.review.comment_sheet import signed_rows

        for (name, digest, signer, date), at in signed_rows(sheet):
            if name not in known:
                hint = nearest(name, known, 0) or "Is the sheet from the book of another set?"
                raise InputError(Problem("name-unknown", f"{model.heading.id} has no rule or table {name}", at, hint))
            found.append(signoff.checked([name, digest, signer, date or today], at))
    return found
