"""Writing a book's folder whole or not at all. Nothing is ever replaced but a book just as it was written."""

import hashlib
import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clausekit.errors import InputError, Position, Problem

# Lists each file of the book with its digest.
MANIFEST = ".clausekit-book"
_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _manifest(folder: Path) -> dict[str, str] | None:
    try:
        listed = json.loads((folder / MANIFEST).read_bytes()) if (folder / MANIFEST).is_file() else None
    except ValueError:
        return None
    return listed if isinstance(listed, dict) else None


def _objection(folder: Path) -> tuple[str, str] | None:
    """Return why a folder must not be replaced, and what to do."""
    if not folder.exists():
        return None
    if not folder.is_dir():
        return "this is a file, not a folder", "Name a new folder."
    if Path.cwd().is_relative_to(folder):
        return "the book cannot take the place of the folder that you are in", "Name a new folder."
    entries = [path for path in sorted(folder.iterdir()) if not (path.name in _LITTER and path.is_file())]
    listed = _manifest(folder)
    if listed is None:
        return ("this folder is not empty, and is not a book", "Name a new folder.") if entries else None
    own = [path for path in entries if path.name != MANIFEST]
    if strange := [path.name for path in own if not path.is_file() or listed.get(path.name) != _digest(path)]:
        names = ", ".join(strange if len(strange) <= 5 else [*strange[:5], "and more"])
        return f"this book holds work that would be lost: {names}", "Move that elsewhere, or name a new folder."
    return None


def _refuse_unless_free(folder: Path, at: Position) -> None:
    if objection := _objection(folder):
        raise InputError(Problem("folder-occupied", objection[0], at, objection[1]))


def _swap(scratch: Path, folder: Path) -> None:
    earlier = scratch.with_suffix(".earlier")
    try:
        if folder.exists():
            folder.rename(earlier)
        scratch.rename(folder)
    except BaseException:
        if earlier.exists() and not folder.exists():
            earlier.rename(folder)
        raise
    shutil.rmtree(earlier, ignore_errors=True)


@contextmanager
def replacing_book(path: Path) -> Iterator[Path]:
    """Yield a scratch folder that takes the place of `path` only if the block succeeds."""
    at, folder = Position(str(path)), Path(os.path.realpath(path))
    scratch = folder.parent / f".{os.urandom(6).hex()}.partial"
    try:
        _refuse_unless_free(folder, at)
        scratch.mkdir(parents=True)
        yield scratch
        listed = {file.name: _digest(file) for file in sorted(scratch.iterdir())}
        (scratch / MANIFEST).write_text(json.dumps(listed, indent=0), encoding="utf-8")
        # Again, since a book takes long enough for someone to save a file meanwhile.
        _refuse_unless_free(folder, at)
        _swap(scratch, folder)
    except OSError as error:
        raise InputError(Problem("file-unwritable", f"cannot write the book: {error.strerror or error}", at)) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
