"""clausekit show"""

import argparse

from clausekit.cli.options import add_format, add_reading, add_rule_set, print_json
from clausekit.errors import InputError, Problem, nearest
from clausekit.features.authoring.coverage import cited_by
from clausekit.features.authoring.provision import Provision, provision_data, provision_lines
from clausekit.model.sets import SetModel
from clausekit.render import terminal
from clausekit.result.library import open_library


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    parser.add_argument("name", metavar="NAME", help="a name, a clause such as 5.6.2, or a table such as 'Table 11'")
    add_reading(parser)
    add_format(parser)


def _under(citation: str, clause: str) -> bool:
    return f"{citation.casefold()}.".replace("(", ".(").startswith(f"{clause.replace('(', '.(')}.")


def _find(model: SetModel, name: str) -> list[Provision]:
    wanted = " ".join(name.casefold().split())
    named: list[Provision] = [
        *(one for one in model.inputs.values() if wanted in (one.key, one.name)),
        *(one for one in model.rules.values() if wanted in (one.key, one.name)),
        *(one for one in model.tables.values() if one.name == wanted),
        *(one for one in model.members.values() if one.name == wanted),
    ]
    return named or [
        *(rule for rule in model.rules.values() if any(_under(one, wanted) for one in cited_by(rule))),
        *(table for table in model.tables.values() if _under(table.clause, wanted) or _under(table.label, wanted)),
    ]


def run(options: argparse.Namespace) -> int:
    library = open_library(options.rules, options.reading)
    model, found = library.model, _find(library.model, options.name)
    if not found:
        hint = nearest(options.name, [*model.names, *model.tables], 0)
        if clause := model.coverage.get(options.name):
            hint = f"{clause.title} is listed as {clause.status.replace('_', ' ')}. {clause.reason}"
        raise InputError(Problem("name-unknown", f"{model.heading.id} has no rule for {options.name}", hint=hint))
    if options.format == "json":
        print_json({"rules": library.compiled.rules, "provisions": list(map(provision_data, found))})
    else:
        terminal.show(line for one in found for line in provision_lines(one, model, terminal.width()))
    return 0
