"""Writing a small rule set for an author to start from."""

import re
import shutil
from pathlib import Path
from typing import NamedTuple

from clausekit.errors import InputError, Position, Problem
from clausekit.loader.folders import shipped_sets

_TEMPLATES = Path(__file__).parent / "templates"


class Starter(NamedTuple):
    rules: Path
    case: Path
    files: tuple[Path, ...]


def write_starter(target: Path) -> Starter:
    """Write the set whose id is the last part of `target`, under the folder before it."""
    name = target.name
    root = target.parent.parent if target.parent.name == "rules" else target.parent
    rules, tables, case = root / "rules" / name, root / "tables" / name, root / f"{name}-case.yaml"
    _refuse(name, [rules, tables, case])
    sources = {rules / file.name: file for file in sorted(_TEMPLATES.glob("rules/*.yaml"))}
    sources |= {tables / file.name: file for file in sorted(_TEMPLATES.glob("tables/*.yaml"))}
    sources[case] = _TEMPLATES / "case.yaml"
    try:
        for path, source in sources.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(source.read_text(encoding="utf-8").replace("SET_NAME", name), encoding="utf-8")
    except OSError as error:
        for folder in (rules, tables):  # neither was there before
            shutil.rmtree(folder, ignore_errors=True)
        message = f"cannot write the set: {error.strerror}"
        raise InputError(Problem("file-unwritable", message, Position(str(rules)))) from None
    return Starter(rules, case, tuple(sources))


def _refuse(name: str, places: list[Path]) -> None:
    if not re.fullmatch(r"[a-z][a-z0-9_-]{0,59}", name):
        hint = "Begin with a letter, and use a to z, digits, - and _."
        raise InputError(Problem("usage", f"'{name}' cannot be the id of a rule set", hint=hint))
    if name in shipped_sets():
        hint = "Choose another id. To amend that set, write `extends` in your own ruleset.yaml."
        raise InputError(Problem("usage", f"{name} is a shipped set", hint=hint))
    if taken := next((place for place in places if place.exists()), None):
        raise InputError(Problem("file-exists", "this exists already", Position(str(taken)), "Choose another id."))
