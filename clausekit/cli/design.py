"""clausekit design"""

import argparse
import sys
import time

from clausekit.api.design import design
from clausekit.cli.options import add_case, case_of, print_answer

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
    return print_answer(design(case_of(options), options.vary, progress=_Progress()), options)
