"""clausekit audit"""

import argparse

from clausekit.api.audit import audit
from clausekit.cli.options import add_format, add_reading, add_rule_set, print_answer


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    add_reading(parser)
    parser.add_argument("--cases", metavar="FOLDER", help="write the case that shows each finding into this folder")
    parser.add_argument("--no-proof", action="store_true", help="only sample, which is quicker")
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    answer = audit(options.rules, reading=options.reading, prove=not options.no_proof)
    if options.cases:
        answer.save_cases(options.cases)
    return print_answer(answer, options)
