"""clausekit design"""

import argparse
import sys
import time

from clausekit.cli.options import EXIT, add_case, case_of, print_json
from clausekit.features.design.search import design
from clausekit.features.design.text import design_data, design_lines
from clausekit.render import terminal

_QUIET_SECONDS = 3


class _Progress:
    """A line now and then, once a search has run long enough for a user to wonder."""

    def __init__(self) -> None:
        self.last = time.monotonic()

    def __call__(self, trials: int) -> None:
        if trials == 1:  # the time so far went on loading the set
            self.last = time.monotonic()
        elif time.monotonic() - self.last > _QUIET_SECONDS:
            self.last = time.monotonic()
            print(f"{trials:,} checked so far", file=sys.stderr)


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "--vary",
        action="extend",
        nargs="+",
        required=True,
        metavar="NAME",
        help="an input, or a path to one; NAME=A,B,C or NAME=A..B gives the values to try",
    )


def run(options: argparse.Namespace) -> int:
    case = case_of(options)
    result = design(case, options.vary, _Progress())
    if options.format == "json":
        print_json({**design_data(result), "case": case.block})
    else:
        terminal.show(design_lines(result, case.block.get("title", ""), terminal.width()))
    return EXIT[result.verdict]
