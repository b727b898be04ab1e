"""clausekit check"""

import argparse

from clausekit.cli.options import add_case, add_detail, add_report, case_of, print_json, refuse_report
from clausekit.render.terminal import show, width


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    add_report(parser, "the calculation sheet")
    add_detail(parser)
    parser.epilog = "CASE may also be a result saved from --format json: it is run again, and any change is reported."


def run(options: argparse.Namespace) -> int:
    refuse_report(options.report, options.case)
    result = case_of(options).evaluate()
    if options.report:
        result.save(options.report, options.detail)
    if options.format == "json":
        print_json(result.to_dict())
    else:
        show(result._lines(width(), options.detail))
    return result.exit_status
