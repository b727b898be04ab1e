"""clausekit show"""

import argparse

from clausekit.api.ruleset import load
from clausekit.cli.options import add_format, add_reading, add_rule_set, print_answer


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    what = "a name, a clause such as 5.6.2, a table such as 'Table 11', or 'national' for what an annex may set"
    parser.add_argument("name", metavar="NAME", help=what)
    add_reading(parser)
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    return print_answer(load(options.rules, options.reading).show(options.name), options)
