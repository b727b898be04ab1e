"""clausekit batch"""

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from clausekit.api.batch import batch
from clausekit.cli.options import (
    accept_of,
    add_accept,
    add_format,
    add_reading,
    add_schedule,
    add_settings,
    print_answer,
)
from clausekit.result.case import parse_settings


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
    add_accept(parser)
    add_schedule(parser)
    parser.add_argument("--scheduler", metavar="ADDRESS", help="check a folder on this Dask cluster")
    add_reading(parser)
    add_format(parser)


@contextmanager
def _progress_bar() -> Iterator[Callable[[float], None]]:
    """Yield a function that shows the share that is done, if anyone is watching."""
    if not sys.stderr.isatty():
        yield lambda done: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Checking", total=1)
        yield lambda done: bar.update(task, completed=done)


def run(options: argparse.Namespace) -> int:
    with _progress_bar() as progress:
        answer = batch(
            options.file,
            options.rules,
            options.member,
            options.output,
            inputs=parse_settings(options.settings),
            values=options.value,
            accept=accept_of(options),
            sheet=options.sheet,
            decimal=options.decimal,
            ignore=options.ignore,
            reading=options.reading,
            scheduler=options.scheduler,
            progress=progress,
        )
    return print_answer(answer, options)
