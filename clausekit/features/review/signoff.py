"""Sign-offs: who has confirmed which rule or table, and whether it is still as they saw it."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from clausekit.errors import InputError, Position, Problem, nearest
from clausekit.features.review.signoff_digest import digest, still_holds
from clausekit.files import decode, read_bytes, write_whole
from clausekit.model.sets import Rule, SetModel, clause_number
from clausekit.model.tables import Table

# Not YAML, so it is neither loaded as rules nor counted in the set's own digest.
SIGNOFF_FILE = "signoffs.csv"
_LARGEST = 20_000_000
_DIGEST = re.compile(r"[0-9a-f]{4}(-[0-9a-f]{4}){2,3}")
_FORMULA_START = ("=", "+", "-", "@")


class Signoff(NamedTuple):
    """One person's word that a provision, as it then was, says what the code says."""

    provision: str  # a rule's key, or `table` and a table's name
    digest: str
    by: str
    date: str


class SignoffState(NamedTuple):
    """Where one provision stands with those who sign."""

    status: str  # signed, unsigned or changed
    digest: str
    signoffs: tuple[Signoff, ...]  # those that hold; if none does, those that have lapsed


def provisions(model: SetModel) -> dict[str, Rule | Table]:
    """Return all that can be signed, by the name under which it is."""
    return {**model.rules, **{f"table {name}": table for name, table in model.tables.items()}}


def standings(model: SetModel, signoffs: Iterable[Signoff]) -> dict[str, SignoffState]:
    """Return where each provision stands."""
    recorded: dict[str, list[Signoff]] = defaultdict(list)
    for signoff in signoffs:
        recorded[signoff.provision].append(signoff)
    found = {}
    for key, provision in provisions(model).items():
        now = digest(provision, model)
        holding = [one for one in recorded[key] if still_holds(one.digest, now)]
        if holding:
            found[key] = SignoffState("signed", now, tuple(holding))
        else:
            found[key] = SignoffState("changed" if recorded[key] else "unsigned", now, tuple(recorded[key]))
    return found


def sign(model: SetModel, names: Sequence[str], by: str, date: str) -> Iterator[Signoff]:
    """Yield a sign-off for each rule or table that is named, or that cites a clause that is."""
    known = provisions(model)
    for name in names:
        keys = [name] if name in known else [key for key, one in known.items() if name in _citations(one)]
        if not keys:
            message = f"{model.heading.id} has no rule, table or encoded clause called {name}"
            raise InputError(Problem("name-unknown", message, hint=nearest(name, known, 0)))
        yield from (Signoff(key, digest(known[key], model), by, date) for key in keys)


def _citations(provision: Rule | Table) -> set[str]:
    return {provision.clause, clause_number(provision.clause), getattr(provision, "label", provision.clause)}


def checked(cells: Sequence[str], at: Position) -> Signoff:
    """Return a row of a file as a sign-off, or refuse it."""
    if len(cells) != len(Signoff._fields):
        raise InputError(Problem("signoff", f"a sign-off has {', '.join(Signoff._fields)}", at))
    signoff = Signoff(*(" ".join(cell.split()) for cell in cells))
    if not _DIGEST.fullmatch(signoff.digest):
        hint = "Copy it from the book, as in 3f9a-07c2-d41e."
        raise InputError(Problem("signoff", f"'{signoff.digest[:40]}' is not a digest", at, hint))
    if not signoff.provision or not signoff.by:
        raise InputError(Problem("signoff", "a sign-off must name its provision and who signs it", at))
    if any(cell.startswith(_FORMULA_START) for cell in signoff):
        hint = "A spreadsheet would take it for a formula."
        raise InputError(
            Problem("signoff", f"no part of a sign-off may begin with {' '.join(_FORMULA_START)}", at, hint)
        )
    return signoff


def read_signoffs(path: Path) -> list[Signoff]:
    """Return the sign-offs in a file, or none if there is no such file."""
    if not path.exists():
        return []
    text = decode(read_bytes(path, _LARGEST))
    # A spreadsheet saves with semicolons where the decimal mark is a comma.
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=";" if ";" in text.partition("\n")[0] else ",")
    try:
        rows = [(reader.line_num, row) for row in reader if any(cell.strip() for cell in row)]
    except csv.Error as error:
        raise InputError(Problem("signoff", f"this cannot be read as CSV: {error}", Position(str(path)))) from None
    if rows and tuple(cell.strip().casefold() for cell in rows[0][1]) != Signoff._fields:
        raise InputError(Problem("signoff", f"the header must be {','.join(Signoff._fields)}", Position(str(path), 1)))
    signoffs, problems = [], list[Problem]()
    for line, row in rows[1:]:
        try:
            signoffs.append(checked(row, Position(str(path), line)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return signoffs


def record(path: Path, signoffs: Iterable[Signoff]) -> int:
    """Add to the file those that it does not hold already, and say how many they were."""
    held = read_signoffs(path)
    known = {one[:3] for one in held}
    added = {one[:3]: one for one in signoffs if one[:3] not in known}
    if added:
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows([Signoff._fields, *held, *added.values()])
        # Without the mark, a spreadsheet would misread a name such as Müller.
        mark = "" if text.getvalue().isascii() else "\ufeff"
        write_whole(path, mark + text.getvalue())
    return len(added)
