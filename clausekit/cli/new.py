"""clausekit new"""

import argparse
from pathlib import Path

from clausekit.api.new import new_set
from clausekit.api.ruleset import load
from clausekit.cli.options import add_format, print_answer
from clausekit.errors import InputError, Problem


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rules", metavar="SET", nargs="?", help="a rule set's id or path")
    parser.add_argument("member", metavar="MEMBER", nargs="?", help="one of those that `clausekit list SET` shows")
    parser.add_argument("--schedule", metavar="FILE.xlsx", help="write a workbook for `clausekit batch` instead")
    parser.add_argument("--ruleset", metavar="NAME", help="write a starter rule set in rules/NAME instead")
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    if options.ruleset is not None:
        if options.rules or options.schedule:
            raise InputError(Problem("usage", "--ruleset takes no SET, MEMBER or --schedule"))
        return print_answer(new_set(options.ruleset), options)
    if options.member is None:
        hint = "`clausekit list` shows the sets, and `clausekit list SET` their members."
        raise InputError(Problem("usage", "new needs a SET and a MEMBER, or --ruleset NAME", hint=hint))
    template = load(options.rules).new(options.member)
    if options.schedule is None:
        return print_answer(template, options)
    template._save_schedule(Path(options.schedule))
    return 0
