"""clausekit compare"""

import argparse

from clausekit.api.compare import TWO_SETS, compare
from clausekit.cli.options import (
    add_accept,
    add_case_file,
    add_format,
    add_reading,
    add_report,
    add_row,
    add_settings,
    open_case,
    print_answer,
    refuse_report,
)
from clausekit.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    add_case_file(parser)
    parser.add_argument(
        "--rules",
        action="append",
        required=True,
        metavar="SET",
        help="an id or a path, or SET+EDITION; repeat it for each set, or give one to hold against the case's own",
    )
    add_settings(parser)
    add_accept(parser)
    add_reading(parser)
    add_format(parser)
    add_report(parser, "the side-by-side sheet")
    add_row(parser)


def run(options: argparse.Namespace) -> int:
    refuse_report(options.report, options.case)
    # One set alone is held against the case's own, which a row does not have.
    if options.row is not None and len(options.rules) == 1:
        raise InputError(TWO_SETS)
    answer = compare(open_case(options, options.rules if len(options.rules) > 1 else []), options.rules)
    if options.report:
        answer.save(options.report)
    return print_answer(answer, options)
