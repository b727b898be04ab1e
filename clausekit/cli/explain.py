"""clausekit explain"""

import argparse

from clausekit.cli.options import add_case, add_detail, case_of, print_answer


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument("name", metavar="NAME", nargs="?", help="a value, a check or a path; by default, what governs")
    add_detail(parser)


def run(options: argparse.Namespace) -> int:
    return print_answer(case_of(options).evaluate().explain(options.name, options.detail), options)
