"""The files that the page may know of: the sets' headings, the shipped examples, and an uploaded case."""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from clausekit.api.case import Case
from clausekit.errors import ClausekitError
from clausekit.files import decode
from clausekit.loader.document import read_document
from clausekit.loader.folders import SHIPPED, find, locate, shipped_sets, split_editions
from clausekit.loader.schema import schema

_EXAMPLES = SHIPPED.parent / "examples"


def shipped_folders() -> dict[str, Path]:
    """Return the folder of each shipped set, by its id."""
    return {name: (SHIPPED / name).resolve() for name in shipped_sets()}


def folders_of(reference: str) -> list[Path]:
    """Return the folder of a set that is given by id or path, and then that of each edition swapped into it."""
    return [find(part) for part in split_editions(reference)]


def _stated(folder: Path) -> dict[str, Any]:
    """Return what a set's heading holds, or nothing if it cannot be read."""
    with suppress(ClausekitError):
        if isinstance(heading := read_document(folder / "ruleset.yaml")[0], dict):
            return heading
    return {}


def _standard(folder: Path | None) -> str:
    """Return the standard that a set names, or else that of the nearest set that it extends."""
    seen = set()
    while folder and folder not in seen:
        seen.add(folder)
        stated = _stated(folder)
        if "standard" in stated or "extends" not in stated:
            return str(stated.get("standard", folder.name))
        folder = locate(str(stated["extends"]), folder)
    return ""


def heading_of(folder: Path) -> dict[str, str]:
    """Return what a set says of itself, without compiling it. A heading that cannot be read gives the folder's name."""
    stated = _stated(folder)
    title = str(stated.get("title", folder.name))
    short_title, notice = str(stated.get("short_title", title)), str(stated.get("notice", ""))
    return {"title": title, "short_title": short_title, "notice": notice, "standard": _standard(folder)}


def revision_of(folders: Iterable[Path]) -> str:
    """Return a digest that changes when a file of these sets does, or of a set beside them that they may extend."""
    digest = hashlib.sha256()
    sets = {heading.parent for folder in folders for heading in folder.parent.glob("*/ruleset.yaml")}
    for folder in sorted(sets):
        for path in sorted([*folder.glob("[!.]*"), *(folder.parent.parent / "tables" / folder.name).glob("[!.]*")]):
            with suppress(OSError):  # an editor may be replacing it
                status = path.stat()
                digest.update(repr((path.name, status.st_mtime_ns, status.st_size)).encode())
    return digest.hexdigest()[:16]


@cache
def shipped_examples() -> dict[str, dict[str, Any]]:
    """Return the data of each example case, by a name such as `folder/wall`."""
    found = {}
    for path in sorted([*_EXAMPLES.glob("*/*.yaml"), *_EXAMPLES.glob("*.yaml")]):
        with suppress(ClausekitError):
            name = path.relative_to(_EXAMPLES).with_suffix("").as_posix()
            found[name] = case_in(path.read_bytes(), path.name)
    return found


def case_in(content: bytes, name: str) -> dict[str, Any]:
    """Return the data of the case in a file's content: YAML, JSON, or a saved result. No set is opened."""
    text = decode(content)
    saved: Any = None
    with suppress(ValueError, RecursionError):
        saved = json.loads(text)
    if not isinstance(saved, dict) or "verdict" not in saved:
        return Case.from_yaml(text, name).to_dict()
    block = saved["case"] if isinstance(saved.get("case"), dict) else {}
    stated = {key: saved.get(key) for key in ("member", "reading", "inputs")}
    rules = saved.get("rules_path") or saved.get("rules")
    return Case.from_dict({**block, **stated, "rules": rules, "accept": saved.get("accepted")}).to_dict()


def case_schema() -> dict[str, Any]:
    """Return the JSON schema of a case, in which `rules` is an id and never a path."""
    known = schema("case")["properties"]
    rules = {"type": "string", "description": "An id, then +EDITION for each edition to swap in."}
    return {"type": "object", "required": ["rules", "member"], "properties": {**known, "rules": rules}}
