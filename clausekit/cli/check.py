"""clausekit check"""

import argparse
from pathlib import Path

from clausekit.cli.options import EXIT, add_case, add_report, open_case, print_json, refuse_report
from clausekit.features.rerun.saved import changes, rules_path
from clausekit.features.rerun.text import change_lines
from clausekit.render import terminal
from clausekit.report.summary import summary_lines
from clausekit.result.serialise import result_data


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    add_report(parser, "the calculation sheet")
    parser.epilog = "CASE may also be a result saved from --format json: it is run again, and any change is reported."


def run(options: argparse.Namespace) -> int:
    refuse_report(options.report, options.case)
    case, saved = open_case(options, [options.rules] if options.rules else [])
    result = case.run()
    data = result_data(result) if saved or options.format == "json" else {}
    changed = changes(saved.data, data) if saved else []
    # Before the sheet, whose working of an undecided step can reach values that the checks did not.
    lines = summary_lines(result, case.block.get("title", ""), terminal.width()) if options.format == "text" else []
    if options.report:
        from clausekit.render.write import write_document
        from clausekit.report.sheet.calculation import calculation_sheet

        write_document(calculation_sheet(result, case.block), Path(options.report))
    if options.format == "json":
        data["case"] = case.block
        if path := rules_path(case.rules):
            data["rules_path"] = path
        if saved:
            data["changes"] = [change._asdict() for change in changed]
        print_json(data)
    else:
        terminal.show(lines + change_lines(changed, terminal.width()) if saved else lines)
    return EXIT[result.verdict]
