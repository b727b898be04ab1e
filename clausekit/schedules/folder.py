"""A folder of Parquet files, checked into a new folder with a file for each."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clausekit.errors import InputError, Position, Problem
from clausekit.files import unwinding_when_stopped
from clausekit.schedules.cluster import on_cluster
from clausekit.schedules.job import ENDINGS, Job, Progress, run_file
from clausekit.schedules.tally import ScheduleTally


def _is_data(path: Path) -> bool:
    """Tell data from a writer's own files, whose names begin with a dot or an underscore."""
    return not path.name.startswith((".", "_"))


def _sources(folder: Path) -> list[Path]:
    at = Position(str(folder))
    found = sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".parquet", ".pq") and _is_data(path))
    if nested := [path for path in found if path.parent != folder]:
        # A partition's name holds a value, which would be lost.
        message = f"{nested[0].relative_to(folder)} is in a folder of its own"
        raise InputError(Problem("schedule-folder", message, at, "Put every file in the one folder, unpartitioned."))
    if not found:
        raise InputError(Problem("schedule-folder", "this folder holds no .parquet file", at))
    return found


@contextmanager
def _new_folder(path: Path) -> Iterator[Path]:
    """Yield a scratch folder that takes this name only if the block succeeds."""
    at, path = Position(str(path)), path.resolve()
    scratch = path.parent / f".{os.urandom(6).hex()}.partial"
    try:
        if path.exists() and (not path.is_dir() or any(path.iterdir())):
            raise InputError(Problem("file-exists", "this exists already", at, "Name a new or empty folder."))
        scratch.mkdir()
        yield scratch
        for left in scratch.glob(".*"):  # by a worker that was lost
            left.unlink(missing_ok=True)
        if path.exists():
            path.rmdir()
        scratch.rename(path)
    except OSError as error:
        raise InputError(Problem("file-unwritable", f"cannot write the folder: {error.strerror}", at)) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def run_folder(job: Job, folder: Path, target: Path, scheduler: str | None, progress: Progress) -> ScheduleTally:
    """Check every file of a folder, here or on the cluster at the address `scheduler`."""
    sources = _sources(folder)
    if target.suffix.lower() in ENDINGS[:-1]:
        message = "the results of a folder are a folder of Parquet files"
        raise InputError(Problem("usage", message, Position(str(target)), "Name a new folder."))
    if target.resolve().is_relative_to(folder.resolve()):
        raise InputError(Problem("usage", "the output lies in the folder that is read", hint="Name another folder."))
    for source in sources:
        job.open(source)  # so that a bad header in the last file stops the run before the first
    tallies: dict[int, ScheduleTally] = {}
    with unwinding_when_stopped(), _new_folder(target) as scratch:
        files = [(source, scratch / source.with_suffix(".parquet").name) for source in sources]
        if len({name for _, name in files}) < len(files):
            raise InputError(
                Problem("schedule-folder", "two files differ only in their endings", Position(str(folder)))
            )
        here = ((place, run_file(job, *pair)) for place, pair in enumerate(files))
        for place, tally in here if scheduler is None else on_cluster(job, files, scheduler):
            tallies[place] = tally
            progress(len(tallies) / len(files))
    return sum((tallies[place].of_file(source.name) for place, source in enumerate(sources)), ScheduleTally())
