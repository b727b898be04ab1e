"""Time `clausekit impact` on a million walls against `clausekit batch` on as many from Parquet.

Each time is the median processor time of whole processes, with a warm cache. Exits 1 if a ratio is over its target.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet

from clausekit.evaluate.columns.coded import Coded
from clausekit.result.library import open_library
from clausekit.sampling.columns import sample

OLD, NEW = "is1905-1987", "is1905-draft"
TARGET = 5


def write_walls(path: Path, rows: int) -> None:
    """Write a seeded sample of walls as a schedule."""
    columns = sample(open_library(NEW).program("wall"), rows, seed=0)
    arrays = {
        header: pa.array(column.decode() if isinstance(column, Coded) else column, from_pandas=True)
        for header, column in columns.items()
    }
    pyarrow.parquet.write_table(pa.table(arrays), path)


def seconds(arguments: list[str]) -> float:
    """Return the processor time of one command."""
    started = sum(os.times()[2:4])
    finished = subprocess.run([sys.executable, "-m", "clausekit", *arguments], capture_output=True, check=False)
    elapsed = sum(os.times()[2:4]) - started
    if finished.returncode not in (0, 1):
        sys.exit(f"{arguments[0]} ended with status {finished.returncode}\n{os.fsdecode(finished.stderr)}")
    return elapsed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    if min(options.rows, options.runs) < 1:
        parser.error("--rows and --runs must be 1 or more")
    with tempfile.TemporaryDirectory() as folder:
        walls, results = Path(folder) / "walls.parquet", Path(folder) / "results.parquet"
        write_walls(walls, options.rows)
        impact = ["impact", OLD, NEW, "--member", "wall"]
        commands = {
            "batch, Parquet to Parquet": ["batch", str(walls), "--rules", NEW, "--member", "wall", "-o", str(results)],
            "impact, the same Parquet": [*impact, "--schedule", str(walls)],
            "impact, a sample": [*impact, "--samples", str(options.rows)],
        }
        # The commands take turns, so that a busy spell slows them alike. The first round only warms the cache.
        rounds = [[seconds(command) for command in commands.values()] for _ in range(options.runs + 1)]
    times = [statistics.median(own) for own in zip(*rounds[1:], strict=True)]
    print(f"{options.rows:,} walls")
    for label, taken in zip(commands, times, strict=True):
        print(f"{label:27}{taken:6.2f} s  {taken / times[0]:4.1f} x batch")
    print(f"Target: at most {TARGET} x batch")
    return int(max(times) / times[0] > TARGET)


if __name__ == "__main__":
    sys.exit(main())
