"""clausekit review"""

import argparse
import sys
from pathlib import Path

from clausekit.api.review import review
from clausekit.cli.options import add_format, add_reading, add_rule_set, print_answer, print_note
from clausekit.errors import InputError, Problem
from clausekit.features.review.signoff import SIGNOFF_FILE


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="DIR", help="a new folder, or an earlier book")
    parser.add_argument("--against", metavar="OTHER", help="mark the changes from this set, as in a redline")
    parser.add_argument(
        "--impact",
        action="append",
        default=[],
        metavar="MEMBER[=SCHEDULE]",
        help="with --against: the impact on this member, in place of a sample of each that is affected",
    )
    parser.add_argument(
        "--comments",
        action="append",
        default=[],
        type=Path,
        metavar="SHEET",
        help="merge a sheet's comments or responses",
    )
    add_reading(parser)
    add_format(parser)
    group = parser.add_argument_group("sign-offs")
    group.add_argument(
        "--record", action="append", default=[], type=Path, metavar="SHEET", help="record those in a comment sheet"
    )
    group.add_argument(
        "--sign", action="append", default=[], metavar="NAME", help="sign a rule, a table or a clause as it is now"
    )
    group.add_argument("--by", metavar="WHO", help="who signs")
    group.add_argument("--signoffs", type=Path, metavar="FILE", help=f"in place of {SIGNOFF_FILE} in the set's folder")


def run(options: argparse.Namespace) -> int:
    if not (options.output or options.sign or options.record):
        raise InputError(Problem("usage", "review needs -o DIR for the book, or --sign or --record"))
    if options.output and sys.stderr.isatty():
        print_note("Auditing the set and setting the book...")
    answer = review(
        options.rules,
        options.output,
        against=options.against,
        sign=options.sign,
        by=options.by,
        record=options.record,
        signoffs=options.signoffs,
        reading=options.reading,
        comments=options.comments,
        impact=options.impact,
    )
    for note in answer.notes:
        print_note(note)
    return print_answer(answer, options)
