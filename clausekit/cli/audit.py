"""clausekit audit"""

import argparse

from clausekit.api.audit import audit
from clausekit.cli.options import add_format, add_reading, add_rule_set, print_answer


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    add_reading(parser)
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    return print_answer(audit(options.rules, reading=options.reading), options)
