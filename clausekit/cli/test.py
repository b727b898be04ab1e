"""clausekit test"""

import argparse

from clausekit.api.ruleset import load
from clausekit.cli.options import add_format, add_reading, add_rule_set, print_answer


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    parser.add_argument("name", metavar="NAME", nargs="?", help="run only the examples of this rule, clause or file")
    add_reading(parser)
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    return print_answer(load(options.rules, options.reading).test(options.name), options)
