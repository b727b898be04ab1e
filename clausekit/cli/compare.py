"""clausekit compare"""

import argparse
from pathlib import Path

from clausekit.cli.options import (
    EXIT,
    add_case_file,
    add_format,
    add_reading,
    add_report,
    add_row,
    add_settings,
    open_case,
    print_json,
    refuse_report,
)
from clausekit.errors import InputError, Problem
from clausekit.features.compare.comparison import compare
from clausekit.features.compare.text import comparison_data, comparison_lines
from clausekit.render import terminal

_TWO_SETS = Problem("usage", "compare needs two rule sets", hint="Give --rules once for each.")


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
    add_reading(parser)
    add_format(parser)
    add_report(parser, "the side-by-side sheet")
    add_row(parser)


def run(options: argparse.Namespace) -> int:
    refuse_report(options.report, options.case)
    if options.row is not None and len(options.rules) == 1:
        raise InputError(_TWO_SETS)
    # One set alone is held against the case's own, which a row does not have.
    case, _ = open_case(options, options.rules if len(options.rules) > 1 else [])
    sets = options.rules if len(options.rules) > 1 else [case.rules, *options.rules]
    if not all(sets):
        raise InputError(_TWO_SETS)
    comparison = compare(case, sets)
    # Before the sheet, whose working of an undecided step can reach values that the checks did not.
    as_json, title = options.format == "json", case.block.get("title", "")
    data = comparison_data(comparison) if as_json else {}
    lines = [] if as_json else comparison_lines(comparison, title, terminal.width())
    if options.report:
        from clausekit.features.compare.page import comparison_sheet
        from clausekit.render.write import write_document

        write_document(comparison_sheet(comparison, case.block), Path(options.report))
    if as_json:
        print_json({**data, "case": case.block})
    else:
        terminal.show(lines)
    return EXIT[comparison.verdict]
