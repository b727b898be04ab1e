"""The options that commands share, and their exit statuses."""

import argparse
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from clausekit.api.answer import CommandAnswer, json_text
from clausekit.api.case import Case, load_case, row_with_notes
from clausekit.errors import InputError, Position, Problem
from clausekit.render.terminal import printable, show, width
from clausekit.report.detail import DETAILS
from clausekit.result.case import parse_settings
from clausekit.result.library import READINGS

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


def add_accept(parser: argparse.ArgumentParser) -> None:
    purpose = "take a given value on yourself, though the rules do not allow for it; NAME=REASON records why"
    parser.add_argument("--accept", action="append", default=[], metavar="NAME", help=purpose)


def accept_of(options: argparse.Namespace) -> dict[str, str]:
    """Return each name after `--accept`, with its reason or ""."""
    parts = (text.partition("=") for text in options.accept)
    return {name.strip(): reason.strip() for name, _, reason in parts}


def add_detail(parser: argparse.ArgumentParser) -> None:
    purpose = "brief, the default, shows what decides the case; full shows every step"
    parser.add_argument("--detail", choices=DETAILS, default="brief", help=purpose)


def add_report(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument("--report", metavar="FILE", help=f"write {what}, as FILE.html or FILE.pdf")


def refuse_report(report: str | None, source: str | None) -> None:
    """Refuse a report's name before any work is done or any other file is written."""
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
    add_accept(parser)
    add_reading(parser)
    add_format(parser)
    add_row(parser)


def _row_case(options: argparse.Namespace, sets: list[str]) -> Case:
    needed = {"--rules": options.rules or None, "--member": options.member, "--row": options.row}
    if lacking := [flag for flag, value in needed.items() if value is None]:
        hint = "`clausekit batch` checks every row."
        raise InputError(Problem("usage", f"one row of a schedule needs {', '.join(lacking)}", hint=hint))
    how_read = options.sheet, options.decimal, options.ignore, options.reading
    settings = parse_settings(options.settings)
    case, notes = row_with_notes(options.case, options.row, sets, options.member, settings, *how_read)
    for note in notes:
        print_note(note)
    return case.replace(accept=accept_of(options))


def open_case(options: argparse.Namespace, sets: list[str]) -> Case:
    """Return the case as the command line changes it, under the first of these sets or else its own."""
    suffix = Path(options.case).suffix.lower()
    if suffix in _SCHEDULES or (options.row is not None and suffix not in _CASES):
        return _row_case(options, sets)
    if stray := [name for name in _OF_ROW if getattr(options, name) not in (None, [])]:
        raise InputError(Problem("usage", f"--{stray[0]} is for one row of a schedule, not for a case"))
    case = load_case(options.case, rules=sets[0] if sets else None)
    return case.replace(reading=options.reading, inputs=parse_settings(options.settings), accept=accept_of(options))


def case_of(options: argparse.Namespace) -> Case:
    """Return the case of a command that takes one set."""
    return open_case(options, [options.rules] if options.rules else [])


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
