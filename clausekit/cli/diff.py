"""clausekit diff"""

import argparse

from clausekit.api.diff import diff
from clausekit.cli.options import add_format, add_reading, print_answer


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help="the earlier set: an id or a path, or SET+EDITION")
    parser.add_argument("new", metavar="B", help="the later set")
    add_reading(parser)
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    return print_answer(diff(options.old, options.new, reading=options.reading), options)
