"""clausekit impact"""

import argparse
import shlex
import sys
from pathlib import Path

from clausekit.api.impact import impact
from clausekit.cli.options import (
    accept_of,
    add_accept,
    add_format,
    add_reading,
    add_report,
    add_schedule,
    add_settings,
    print_answer,
    print_note,
    refuse_report,
)
from clausekit.errors import InputError, Problem
from clausekit.features.impact.sample import SAMPLES
from clausekit.render.terminal import printable
from clausekit.result.case import parse_settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help="the set as it stands: an id or a path, or SET+EDITION")
    parser.add_argument("new", metavar="B", help="the set as amended")
    parser.add_argument("--member", required=True, help="what each member of the population is")
    add_settings(parser)
    add_accept(parser)
    add_reading(parser)
    add_format(parser)
    add_report(parser, "it all with plots")
    parser.add_argument("--cases", type=Path, metavar="DIR", help="write the most affected members as case files")
    sample = parser.add_argument_group("a sample, unless --schedule is given")
    sample.add_argument("--samples", type=int, metavar="N", help=f"{SAMPLES:,} by default")
    sample.add_argument("--seed", type=int, metavar="N", help="0 by default")
    sample.add_argument(
        "--range",
        dest="ranges",
        action="append",
        default=[],
        metavar="NAME=LOW..HIGH",
        help="or NAME=A,B,C to draw among values, or NAME alone for its typical range",
    )
    schedule = parser.add_argument_group("a schedule")
    schedule.add_argument("--schedule", metavar="FILE", help="CSV, XLSX or Parquet, as for batch")
    add_schedule(schedule)


def _refuse_strays(options: argparse.Namespace) -> None:
    of_sample = {"--samples": options.samples, "--seed": options.seed, "--range": options.ranges or None}
    of_schedule = {"--sheet": options.sheet, "--decimal": options.decimal, "--ignore": options.ignore or None}
    strays, fault = (of_schedule, "needs") if options.schedule is None else (of_sample, "is not for")
    for flag, value in strays.items():
        if value is not None:
            raise InputError(Problem("usage", f"{flag} {fault} --schedule"))
    refuse_report(options.report, options.schedule)


def _show_progress(members: int) -> None:
    print(f"{members:,} members", end="\r", file=sys.stderr)


def _next_step(paths: list[Path], options: argparse.Namespace) -> str:
    if not paths:
        return "Add --cases DIR to write the most affected as case files, ready for `clausekit compare`."
    command = shlex.join(["clausekit", "compare", str(paths[0]), "--rules", options.new])
    return f"The most affected are in {options.cases}. To trace one:\n  {command}"


def run(options: argparse.Namespace) -> int:
    _refuse_strays(options)
    watched = sys.stderr.isatty()
    answer = impact(
        options.old,
        options.new,
        options.member,
        samples=SAMPLES if options.samples is None else options.samples,
        seed=options.seed or 0,
        ranges=options.ranges,
        inputs=parse_settings(options.settings),
        schedule=options.schedule,
        sheet=options.sheet,
        decimal=options.decimal,
        ignore=options.ignore,
        reading=options.reading,
        accept=accept_of(options),
        progress=_show_progress if watched else None,
    )
    if watched:
        print(" " * 30, end="\r", file=sys.stderr)
    for note in answer.notes:
        print_note(note)
    paths = answer.save_cases(options.cases) if options.cases else []
    if options.report:
        answer.save(options.report)
    status = print_answer(answer, options)
    if options.format == "text" and answer.cases:
        print(f"\n{printable(_next_step(paths, options))}")
    return status
