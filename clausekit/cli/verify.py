"""clausekit verify"""

import argparse

from clausekit.api.verify import verify
from clausekit.cli.options import add_case, add_report, case_of, print_answer, refuse_report
from clausekit.result.case import parse_settings


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    purpose = "add a figure to those under `claims` in the case, or replace one"
    parser.add_argument("--claim", dest="claims", action="append", default=[], metavar="NAME=VALUE", help=purpose)
    add_report(parser, "the checker's sheet")
    parser.epilog = "Exit status: 1 if a claim departs, else 3 if one is undecided, else 0; 2 for bad input."


def run(options: argparse.Namespace) -> int:
    refuse_report(options.report, options.case)
    answer = verify(case_of(options).replace(claims=parse_settings(options.claims, "--claim")))
    if options.report:
        answer.save(options.report)
    return print_answer(answer, options)
