"""clausekit list"""

import argparse

from clausekit.api.ruleset import load
from clausekit.api.sets import sets
from clausekit.cli.options import add_format, print_answer


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rules", metavar="SET", nargs="?", help="a rule set's id or path")
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    return print_answer(load(options.rules) if options.rules else sets(), options)
