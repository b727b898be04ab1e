"""clausekit batch"""

import argparse
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from clausekit.cli.options import (
    BAD_INPUT,
    EXIT,
    add_format,
    add_reading,
    add_schedule,
    add_settings,
    print_json,
    request_of,
)
from clausekit.errors import InputError, Problem
from clausekit.render import terminal
from clausekit.result.library import open_library


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a schedule in CSV, XLSX or Parquet, or a folder of Parquet files")
    parser.add_argument("--rules", metavar="SET", required=True, help="an id or a path, or SET+EDITION")
    parser.add_argument("--member", required=True, help="what each row is")
    parser.add_argument(
        "-o", "--output", metavar="OUT", required=True, help="a .csv, .tsv, .xlsx or .parquet file, or a new folder"
    )
    parser.add_argument(
        "--value", action="append", default=[], metavar="NAME", help="add a column: a value, or a check's utilisation"
    )
    add_settings(parser)
    add_schedule(parser)
    parser.add_argument("--scheduler", metavar="ADDRESS", help="check a folder on this Dask cluster")
    add_reading(parser)
    add_format(parser)


@contextmanager
def _progress_bar() -> Iterator[Callable[[float], None]]:
    if not sys.stderr.isatty():
        yield lambda done: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Checking", total=1)
        yield lambda done: bar.update(task, completed=done)


@contextmanager
def _stopping_cleanly() -> Iterator[None]:
    """Take a request to end as Ctrl-C is taken, so that the scratch file is removed."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def run(options: argparse.Namespace) -> int:
    # Here, so that --help needs no extra.
    from clausekit.schedules.folder import run_folder
    from clausekit.schedules.job import Job, run_file
    from clausekit.schedules.summary import overall, summary_data, summary_lines

    source, target = Path(options.file), Path(options.output)
    if options.scheduler is not None and not source.is_dir():
        raise InputError(Problem("usage", "--scheduler takes a folder of Parquet files"))
    library = open_library(options.rules, options.reading)
    job = Job(library, options.member, request_of(options), tuple(dict.fromkeys(options.value)))
    with _stopping_cleanly(), _progress_bar() as progress:
        if source.is_dir():
            tally = run_folder(job, source, target, options.scheduler, progress)
        else:
            tally = run_file(job, source, target, progress)
    if options.format == "json":
        print_json(summary_data(tally, job.program.plan))
    else:
        terminal.show(summary_lines(tally, job.program.plan, terminal.width()))
    return EXIT.get(overall(tally), BAD_INPUT)
