"""clausekit list"""

import argparse

from clausekit.cli.options import add_format, print_json
from clausekit.loader.document import read_document
from clausekit.loader.folders import SHIPPED, shipped_sets
from clausekit.render import terminal
from clausekit.render.terminal import TextLine
from clausekit.result.library import open_library


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rules", metavar="SET", nargs="?", help="a rule set's id or path")
    add_format(parser)


def _sets(as_json: bool) -> None:
    # From the headings alone: compiling every set to print its title would take many seconds.
    headings = {name: read_document(SHIPPED / name / "ruleset.yaml")[0] for name in shipped_sets()}
    sets = [{"id": name, "title": own["title"], "notice": own.get("notice", "")} for name, own in headings.items()]
    if as_json:
        print_json({"sets": sets})
    else:
        terminal.show(terminal.grid(["set", "title"], [[one["id"], one["title"]] for one in sets], terminal.width()))


def _members(rules: str, as_json: bool) -> None:
    library, columns = open_library(rules), terminal.width()
    heading, members = library.model.heading, [library.model.members[name] for name in library.compiled.members]
    if as_json:
        listed = [{"name": member.name, "title": member.title, "says": member.says} for member in members]
        about = {"title": heading.title, "source": heading.source, "notice": heading.notice}
        print_json({"rules": library.compiled.rules, "digest": library.compiled.digest, **about, "members": listed})
        return
    lines = terminal.paragraph(heading.title, columns, "bold")
    lines += [line for text in (heading.source, heading.notice) if text for line in terminal.paragraph(text, columns)]
    terminal.show(
        [*lines, TextLine(), *terminal.grid(["member", ""], [[one.name, one.title] for one in members], columns)]
    )


def run(options: argparse.Namespace) -> int:
    if options.rules:
        _members(options.rules, options.format == "json")
    else:
        _sets(options.format == "json")
    return 0
