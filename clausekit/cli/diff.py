"""clausekit diff"""

import argparse

from clausekit.cli.options import add_format, add_reading, print_json
from clausekit.features.diff.changes import diff
from clausekit.features.diff.text import diff_data, diff_lines
from clausekit.render import terminal
from clausekit.result.library import open_library


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help="the earlier set: an id or a path, or SET+EDITION")
    parser.add_argument("new", metavar="B", help="the later set")
    add_reading(parser)
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    result = diff(open_library(options.old, options.reading), open_library(options.new, options.reading))
    if options.format == "json":
        print_json(diff_data(result))
    else:
        terminal.show(diff_lines(result, terminal.width()))
    return 0
