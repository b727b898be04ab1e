"""Starting points: a case to fill in, and a small rule set to grow."""

import os
import shlex
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from clausekit.api.answer import CommandAnswer, json_text
from clausekit.evaluate.single.frame import Program
from clausekit.features.authoring.starter import Starter, write_starter
from clausekit.files import write_whole
from clausekit.render.terminal import TextLine, printable
from clausekit.report.template import blank_inputs, case_template


class CaseTemplate(CommandAnswer):
    """A case with every input explained and left blank. It prints as the YAML file."""

    def __init__(self, program: Program, rules: str) -> None:
        self._program, self._rules = program, rules

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the case as .yaml or .json, or an empty schedule as .xlsx."""
        file = Path(path)
        if file.suffix.lower() == ".xlsx":
            self._save_schedule(file)
        else:
            write_whole(file, json_text(self._data()) if file.suffix.lower() == ".json" else f"{self}\n")

    def _save_schedule(self, file: Path) -> None:
        from clausekit.schedules.write.template import write_template

        write_template(file, self._program, self._rules)

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return map(TextLine, case_template(self._program, self._rules).splitlines())

    def _data(self) -> dict[str, Any]:
        member = self._program.plan.member.name
        return {"title": None, "rules": self._rules, "member": member, "inputs": blank_inputs(self._program)}


class StarterAnswer(CommandAnswer):
    """The files of a new rule set. `rules` is the path that loads it, and `case` is a case that it checks."""

    def __init__(self, starter: Starter) -> None:
        self.rules, self.case, self._files = starter

    def _lines(self, columns: int) -> Iterator[TextLine]:
        yield TextLine("Wrote a small rule set, with made-up provisions to replace by your own:")
        yield from (TextLine(printable(f"  {file}")) for file in self._files)
        yield TextLine("Try:")
        for command, path in (("test", self.rules), ("check", self.case)):
            yield TextLine(printable(f"  clausekit {command} {shlex.quote(path.as_posix())}"))

    def _data(self) -> dict[str, Any]:
        files = [file.as_posix() for file in self._files]
        return {"rules": self.rules.as_posix(), "case": self.case.as_posix(), "files": files}


def new_set(name: str | os.PathLike[str]) -> StarterAnswer:
    """Write a starter set into rules/NAME and tables/NAME, with a case beside them. FOLDER/NAME writes them in FOLDER.

    Nothing that exists is replaced.
    """
    return StarterAnswer(write_starter(Path(name)))
