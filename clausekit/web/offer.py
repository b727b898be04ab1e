"""The sets that a server offers. A request names them by id, and only this module turns an id into a path."""

import os
import re
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clausekit.api.case import Case, load_case
from clausekit.api.screen.files import folders_of, shipped_folders
from clausekit.errors import InputError, Problem, nearest

SCRATCH = "clausekit-"  # begins the name of the folder that holds an upload
_MOST_EDITIONS = 4


@dataclass(frozen=True)
class Offer:
    """What a server was started with."""

    folders: dict[str, Path]  # of every set, by id
    own: tuple[str, ...]  # the ids of those that were given at the start
    case: dict[str, Any] | None  # the one that the page opens with
    is_private: bool  # whether only this machine can reach the server

    def reference(self, rules: object) -> str:
        """Return what loads `ID` or `ID+EDITION`. Anything else is refused."""
        names = [name.strip() for name in rules.split("+")] if isinstance(rules, str) else []
        if not 0 < len(names) <= 1 + _MOST_EDITIONS or not all(name in self.folders for name in names):
            typed = str(rules)[:100]
            hint = f"{nearest(typed, self.folders, 30)} A set of your own is given to `clausekit serve` by --rules."
            raise InputError(Problem("set-unknown", f"this server has no rule set called '{typed}'", hint=hint.strip()))
        return "+".join(str(self.folders[name]) if name in self.own else name for name in names)

    def case_from(self, data: dict[str, Any]) -> Case:
        """Return the case that a request states."""
        return Case.from_dict({**data, "rules": self.reference(data.get("rules", ""))})

    def as_offered(self, rules: str) -> str:
        """Return the ids for the sets that a case file names. A path stands for the given set of its last name."""
        by_folder = {self.folders[name].name: name for name in self.own}
        parts = (re.split(r"[/\\]", part.strip().rstrip("/\\")) for part in rules.split("+"))
        return "+".join(by_folder.get(steps[-1], "/".join(steps)) if steps[1:] else steps[0] for steps in parts)

    def as_saved(self, rules: str) -> str:
        """Return what a saved case calls its sets. Only a private server tells the way to one from its own folder."""
        return "+".join(self._way_to(name.strip()) for name in rules.split("+"))

    def _way_to(self, name: str) -> str:
        if name not in self.own:
            return name
        if not self.is_private:
            return f"./rules/{self.folders[name].name}"
        try:
            return f"./{Path(os.path.relpath(self.folders[name])).as_posix()}"
        except ValueError:  # on another drive
            return self.folders[name].as_posix()

    def without_paths(self, text: str) -> str:
        """Return a message with no scratch folder in it, and each set's place cut down to `rules/ID/FILE`."""
        text = re.sub(rf"{re.escape(tempfile.gettempdir() + os.sep + SCRATCH)}\w+.", "", text)
        roots = {str(folder.parent.parent).rstrip(os.sep) for folder in self.folders.values()}
        for root in sorted(filter(None, roots), key=len, reverse=True):
            text = text.replace(root + os.sep, "")
        return text


def offer_of(rules: Sequence[str] = (), case: str | None = None, is_private: bool = True) -> Offer:
    """Return the shipped sets with those at the given paths, and with any that the case file names."""
    folders, opened = shipped_folders(), load_case(case) if case else None
    shipped = set(folders)
    for reference in [*rules, *([opened.rules] if opened else [])]:
        for folder in folders_of(reference):
            name = re.sub(r"[^\w.-]", "-", folder.name)
            while folder not in folders.values():
                folders.setdefault(name, folder)
                name += "-own"
    ids = {folder: name for name, folder in folders.items()}
    given = [ids[folder] for reference in rules for folder in folders_of(reference)]
    own = tuple(name for name in folders if name not in shipped or name in given)
    if opened is None:
        return Offer(folders, own, None, is_private)
    named = "+".join(ids[folder] for folder in folders_of(opened.rules))
    return Offer(folders, own, opened.to_dict() | {"rules": named}, is_private)
