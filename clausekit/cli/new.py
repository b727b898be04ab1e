"""clausekit new"""

import argparse
from pathlib import Path

from clausekit.cli.options import add_format, add_rule_set, print_json
from clausekit.report.template import blank_inputs, case_template
from clausekit.result.library import open_library


def configure(parser: argparse.ArgumentParser) -> None:
    add_rule_set(parser)
    parser.add_argument("member", metavar="MEMBER", help="one of those that `clausekit list SET` shows")
    parser.add_argument("--schedule", metavar="FILE.xlsx", help="write a workbook for `clausekit batch` instead")
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    program = open_library(options.rules).program(options.member)
    if options.schedule is not None:
        from clausekit.schedules.write.template import write_template

        write_template(Path(options.schedule), program, options.rules)
    elif options.format == "json":
        print_json({"title": None, "rules": options.rules, "member": options.member, "inputs": blank_inputs(program)})
    else:
        print(case_template(program, options.rules), end="")
    return 0
