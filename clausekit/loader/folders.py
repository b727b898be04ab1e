"""Finding a rule set, and reading its files once so that the digest and the model see the same bytes."""

import hashlib
from pathlib import Path
from typing import NamedTuple

from clausekit.errors import InputError, Position, Problem, RuleError, nearest
from clausekit.files import read_bytes
from clausekit.loader.document import LARGEST_FILE
from clausekit.record import record

_PACKAGE = Path(__file__).resolve().parents[1]
SHIPPED = (_PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent) / "rules"
MOST_FILES = 2_000
MOST_PLUSES = 20


class Source(NamedTuple):
    """A set that was read, with what a cache needs to tell whether it would be read the same again."""

    reference: str
    beside: str
    folder: str
    digest: str


@record
class Snapshot:
    """The bytes of every file of one set."""

    folder: Path
    rules: dict[Path, bytes]
    tables: dict[Path, bytes]

    @property
    def digest(self) -> str:
        digest = hashlib.sha256()
        for group, files in (("rules", self.rules), ("tables", self.tables)):
            for path, data in files.items():
                content = data.replace(b"\r\n", b"\n")
                digest.update(f"{group}/{path.name}:{len(content)}:".encode(errors="replace") + content)
        return digest.hexdigest()


def _is_set(folder: Path) -> bool:
    try:
        return (folder / "ruleset.yaml").is_file()
    except OSError:
        return False


def shipped_sets() -> list[str]:
    return sorted(folder.name for folder in SHIPPED.iterdir() if _is_set(folder))


def locate(reference: str, beside: Path | None = None) -> Path | None:
    """Return the folder of an id or a path. `beside` is the folder of the set that names it."""
    is_id = "/" not in reference and "\\" not in reference and not reference.startswith(".")
    if beside is None:
        places = [SHIPPED / reference, Path(reference)] if is_id else [Path(reference)]
    else:
        places = [beside.parent / reference, SHIPPED / reference] if is_id else [beside / reference]
    return next((place.resolve() for place in places if _is_set(place) and place.resolve() != beside), None)


def find(reference: str, beside: Path | None = None, at: Position | None = None) -> Path:
    if folder := locate(reference, beside):
        return folder
    hint = f"{nearest(reference, shipped_sets(), 30)} Or give the path of a folder that holds ruleset.yaml."
    raise RuleError(Problem("set-unknown", f"no rule set is called '{reference}'", at, hint))


def split_editions(reference: str, beside: Path | None = None) -> list[str]:
    """Return a set, then the editions to swap into it: `building+loads-2002`.

    A `+` within the path of a set, from here or from the folder `beside`, parts nothing.
    """
    if "+" not in reference:
        return [reference]
    pieces = reference.split("+", MOST_PLUSES)
    parts = []
    while pieces:
        joined = {count: "+".join(pieces[:count]).strip() for count in range(len(pieces), 0, -1)}
        count = next((count for count, path in joined.items() if _leads_to_a_set(path, beside)), 1)
        parts.append(joined[count])
        del pieces[:count]
    return parts


def _leads_to_a_set(path: str, beside: Path | None) -> bool:
    return bool(locate(path) or (beside and locate(str(beside / path))))


def snapshot(folder: Path) -> Snapshot:
    def read(directory: Path) -> dict[Path, bytes]:
        found = (path for path in directory.glob("[!.]*") if path.suffix.lower() in (".yaml", ".yml"))
        paths = sorted(found, key=lambda path: path.name)
        if len(paths) > MOST_FILES:
            raise RuleError(Problem("limit-size", f"more than {MOST_FILES:,} files", Position(str(directory))))
        for stray in directory.glob("[!.]*/[!.]*.y*ml"):
            # An override that is never read would leave the laxer rule in force.
            hint = f"Rules go in rules/{folder.name}/ and tables in tables/{folder.name}/, with no folders inside."
            raise RuleError(Problem("file-misplaced", "this file would not be read", Position(str(stray)), hint))
        return {path: read_bytes(path, LARGEST_FILE) for path in paths}

    try:
        return Snapshot(folder, read(folder), read(folder.parent.parent / "tables" / folder.name))
    except InputError as error:
        raise RuleError(*error.problems) from None
