"""The options that commands share, and their exit statuses."""

import argparse
import sys
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausekit.api.answer import EXIT as EXIT
from clausekit.api.answer import CommandAnswer, json_text
from clausekit.errors import InputError, Position, Problem
from clausekit.features.rerun.saved import Saved, read_saved
from clausekit.render.terminal import printable, show, width
from clausekit.result.case import Case, parse_settings, read_case
from clausekit.result.library import READINGS, open_library

if TYPE_CHECKING:
    from clausekit.schedules.request import Request

BAD_INPUT = 2
_SCHEDULES = (".csv", ".tsv", ".xlsx", ".xlsm", ".parquet")
_CASES = (".yaml", ".yml", ".json")
_OF_ROW = ("row", "member", "sheet", "decimal", "ignore")


def add_format(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text", help="text by default")


def add_reading(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--reading", choices=READINGS, help="take every erratum this way")


def add_settings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set", dest="settings", action="append", default=[], metavar="NAME=VALUE", help="give or replace an input"
    )


def add_report(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument("--report", metavar="FILE", help=f"write {what}, as FILE.html or FILE.pdf")


def refuse_report(report: str | None, source: str | None) -> None:
    """Before any work is done or any other file is written."""
    if report is None:
        return
    at = Position(report) if report else None
    if Path(report).suffix.lower() not in (".html", ".htm", ".pdf"):
        raise InputError(Problem("usage", "the name of a report must end in .html or .pdf", at))
    with suppress(OSError):
        if source and Path(report).samefile(source):
            raise InputError(Problem("usage", "the report would replace the file that is read", at))


def add_rule_set(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rules", metavar="SET", help="a rule set's id or path")


def add_schedule(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--sheet", metavar="NAME", help="the sheet to read, where several hold a schedule")
    parser.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark, where 1,234 is ambiguous")
    parser.add_argument(
        "--ignore", action="append", default=[], metavar="HEADER", help="carry this column along without reading it"
    )


def add_row(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("one row of a schedule as the case; needs --rules, --member and --row")
    group.add_argument("--row", type=int, metavar="N", help="as a spreadsheet numbers it")
    group.add_argument("--member", help="what each row is")
    add_schedule(group)


def add_case_file(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="a case in YAML or JSON, a saved result, or a schedule with --row")


def add_case(parser: argparse.ArgumentParser) -> None:
    add_case_file(parser)
    parser.add_argument("--rules", metavar="SET", help="in place of the case's: an id or a path, or SET+EDITION")
    add_settings(parser)
    add_reading(parser)
    add_format(parser)
    add_row(parser)


def request_of(options: argparse.Namespace) -> "Request":
    from clausekit.schedules.request import Request

    return Request(parse_settings(options.settings), options.sheet, options.decimal, tuple(options.ignore))


def _row_case(options: argparse.Namespace, sets: list[str]) -> Case:
    needed = {"--rules": options.rules or None, "--member": options.member, "--row": options.row}
    if lacking := [flag for flag, value in needed.items() if value is None]:
        hint = "`clausekit batch` checks every row."
        raise InputError(Problem("usage", f"one row of a schedule needs {', '.join(lacking)}", hint=hint))
    from clausekit.schedules.row import row_case
    from clausekit.schedules.schedule import open_schedule

    programs = [open_library(rules, options.reading).program(options.member) for rules in sets]
    schedule = open_schedule(options.case, programs, request_of(options))
    for note in schedule.notes:
        print(printable(note), file=sys.stderr)
    return row_case(schedule, options.row, programs[0], sets[0], options.reading)


def open_case(options: argparse.Namespace, sets: list[str]) -> tuple[Case, Saved | None]:
    """The case under the first of these sets or else its own, and the saved result if that is what held it."""
    path = Path(options.case)
    if path.suffix.lower() in _SCHEDULES or (options.row is not None and path.suffix.lower() not in _CASES):
        return _row_case(options, sets), None
    if stray := [name for name in _OF_ROW if getattr(options, name) not in (None, [])]:
        raise InputError(Problem("usage", f"--{stray[0]} is for one row of a schedule, not for a case"))
    rules = sets[0] if sets else None
    saved = read_saved(path, rules)
    case = saved.case if saved else read_case(options.case)
    return case.with_options(rules, options.reading, options.settings), saved


def case_of(options: argparse.Namespace) -> Case:
    return open_case(options, [options.rules] if options.rules else [])[0]


def print_json(data: Any) -> None:
    sys.stdout.write(json_text(data))


def print_note(note: str) -> None:
    """Tell the user something on standard error, which leaves the answer itself clean."""
    print(printable(note), file=sys.stderr)


def print_answer(answer: CommandAnswer, options: argparse.Namespace) -> int:
    """Print an answer in the format that was asked for, and return the command's exit status."""
    if options.format == "json":
        print_json(answer._data())
    else:
        show(answer._lines(width()))
    return answer.exit_status
