"""clausekit impact"""

import argparse
import shlex
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import yaml

from clausekit.cli.options import (
    EXIT,
    add_format,
    add_reading,
    add_report,
    add_schedule,
    add_settings,
    print_json,
    refuse_report,
    request_of,
)
from clausekit.errors import InputError, Position, Problem
from clausekit.features.impact.population import Batch, Population, Programs, sampled, scheduled
from clausekit.features.impact.study import Impact, impact
from clausekit.features.impact.text import case_data, case_name, impact_data, impact_lines
from clausekit.files import write_whole
from clausekit.loader.folders import SHIPPED, find, split_editions
from clausekit.render import terminal
from clausekit.result.case import parse_settings
from clausekit.result.library import open_library

_SAMPLES, _MOST_SAMPLES = 10_000, 100_000_000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help="the set as it stands: an id or a path, or SET+EDITION")
    parser.add_argument("new", metavar="B", help="the set as amended")
    parser.add_argument("--member", required=True, help="what each member of the population is")
    add_settings(parser)
    add_reading(parser)
    add_format(parser)
    add_report(parser, "it all with plots")
    parser.add_argument("--cases", type=Path, metavar="DIR", help="write the most affected members as case files")
    sample = parser.add_argument_group("a sample, unless --schedule is given")
    sample.add_argument("--samples", type=int, metavar="N", help=f"{_SAMPLES:,} by default")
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
    for flag, value in (of_schedule if options.schedule is None else of_sample).items():
        if value is not None:
            raise InputError(
                Problem("usage", f"{flag} {'needs' if options.schedule is None else 'is not for'} --schedule")
            )
    if options.samples is not None and not 1 <= options.samples <= _MOST_SAMPLES:
        raise InputError(Problem("usage", f"--samples must be from 1 to {_MOST_SAMPLES:,}"))
    refuse_report(options.report, options.schedule)


def _population(options: argparse.Namespace, programs: Programs) -> Population:
    if options.schedule is None:
        settings = parse_settings(options.settings)
        return sampled(programs, options.samples or _SAMPLES, options.seed or 0, options.ranges, settings)
    from clausekit.schedules.schedule import open_schedule

    return scheduled(open_schedule(options.schedule, programs, request_of(options)), programs)


def _with_progress(batches: Iterator[Batch]) -> Iterator[Batch]:
    done = 0
    for batch in batches:
        yield batch
        done += batch.old.size
        print(f"{done:,} members", end="\r", file=sys.stderr)
    print(" " * 30, end="\r", file=sys.stderr)


def _from_anywhere(rules: str) -> str:
    folders = map(find, split_editions(rules))
    return "+".join(folder.name if folder.parent == SHIPPED else str(folder) for folder in folders)


def _write_cases(result: Impact, folder: Path, rules: str) -> list[Path]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = f"cannot make the folder: {error.strerror}"
        raise InputError(Problem("file-unwritable", message, Position(str(folder)))) from None
    paths = [folder / f"{case_name(result, one).replace(' ', '-')}.yaml" for one in result.notable]
    for path, one in zip(paths, result.notable, strict=True):
        write_whole(path, yaml.safe_dump(case_data(result, one, rules), sort_keys=False, allow_unicode=True))
    return paths


def _next_step(paths: list[Path], options: argparse.Namespace) -> str:
    if not paths:
        return "Add --cases DIR to write the most affected as case files, ready for `clausekit compare`."
    command = shlex.join(["clausekit", "compare", str(paths[0]), "--rules", options.new])
    return f"The most affected are in {options.cases}. To trace one:\n  {command}"


def run(options: argparse.Namespace) -> int:
    _refuse_strays(options)
    old, new = (open_library(rules, options.reading).program(options.member) for rules in (options.old, options.new))
    population = _population(options, (old, new))
    for note in population.notes:
        print(terminal.printable(note), file=sys.stderr)
    if sys.stderr.isatty():
        population = replace(population, batches=_with_progress(population.batches))
    result, rules = impact((old, new), population), _from_anywhere(options.old)
    paths = _write_cases(result, options.cases, rules) if options.cases else []
    if options.report:
        from clausekit.features.impact.page import impact_document
        from clausekit.render.write import write_document

        write_document(impact_document(result), Path(options.report))
    if options.format == "json":
        print_json(impact_data(result, rules))
    else:
        terminal.show(impact_lines(result, terminal.width()))
        if result.notable:
            print(f"\n{terminal.printable(_next_step(paths, options))}")
    return 0 if result.decided else EXIT["undecided"]
