"""Time `clausekit batch` on a schedule and on one ten times as long, in CSV and in Parquet; and from XLSX to XLSX,
beside a copy of its output by Calamine and XlsxWriter.

Each figure is of one whole process with a warm cache. Exits 1 if a target is missed. Needs Linux or
macOS, and about 2 GB of scratch space at the default size; the files are deleted as it goes.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

MOST_BYTES = 1e9
MOST_RATIO = 11
MOST_WORKBOOK_RATIO = 1.5
PART = 250_000
COPY = """
import sys, python_calamine, xlsxwriter
rows = python_calamine.CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_index(0).to_python()
with xlsxwriter.Workbook(sys.argv[2], {"constant_memory": True}) as book:
    sheet = book.add_worksheet()
    for number, row in enumerate(rows):
        sheet.write_row(number, 0, row)
"""


def write_schedule(path: Path, rows: int) -> None:
    import numpy as np
    import pyarrow as pa
    import pyarrow.csv
    import pyarrow.parquet

    random = np.random.default_rng(1)

    def walls(start: int) -> pa.Table:
        size = min(PART, rows - start)
        return pa.table(
            {
                "id": np.arange(start, start + size),
                "height [m]": random.uniform(2.4, 4.2, size).round(2),
                "length [m]": random.uniform(2, 8, size).round(2),
                "thickness [mm]": random.choice([190, 230, 345], size),
                "restraint": random.choice(["full", "mixed", "partial"], size),
                "unit_strength [MPa]": random.choice([5, 7.5, 10, 15], size),
                "mortar": random.choice(["H1", "H2", "M1", "M2"], size),
                "dead_load [kN/m]": random.uniform(20, 150, size).round(1),
                "imposed_load [kN/m]": random.uniform(0, 40, size).round(1),
                "eccentricity [mm]": random.integers(0, 30, size),
            }
        )

    first = walls(0)
    open_writer = pyarrow.csv.CSVWriter if path.suffix == ".csv" else pyarrow.parquet.ParquetWriter
    with open_writer(str(path), first.schema) as writer:
        writer.write_table(first)
        for start in range(PART, rows, PART):
            writer.write_table(walls(start))


def measure(ending: str, rows: int) -> tuple[float, int]:
    """Seconds, and peak resident bytes."""
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, f"walls.{ending}"), Path(folder, f"results.{ending}")
        # In a process of its own, since a child's peak memory starts from its parent's.
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            pool.submit(write_schedule, source, rows).result()
        options = ["--rules", "is1905-draft", "--member", "wall", "--format", "json", "-o", str(target)]
        start = time.perf_counter()
        with subprocess.Popen(
            [sys.executable, "-m", "clausekit", "batch", str(source), *options], stdout=subprocess.PIPE
        ) as process:
            assert process.stdout is not None
            summary = json.load(process.stdout)
            usage = os.wait4(process.pid, 0)[2]
        seconds = time.perf_counter() - start
    if summary.get("rows") != rows or summary["counts"]["error"]:
        sys.exit(f"Not every row was checked: {summary}")
    return seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def write_workbook(path: Path, rows: int) -> None:
    """Write the same walls as a spreadsheet saves them, with shared strings."""
    import pyarrow.parquet
    import xlsxwriter

    write_schedule(path.with_suffix(".parquet"), rows)
    table = pyarrow.parquet.read_table(path.with_suffix(".parquet"))
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for place, name in enumerate(table.column_names):
            sheet.write_column(0, place, [name, *table[name].to_pylist()])


def processor_seconds(*arguments: object) -> float:
    """Run Python, and return the processor time that it took."""
    with subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
        sys.exit(f"It did not finish: {arguments}")
    return usage.ru_utime + usage.ru_stime


def race_workbook(rows: int) -> bool:
    """Print the time from XLSX to XLSX beside that of copying the output, and return whether it is short enough."""
    with tempfile.TemporaryDirectory() as folder:
        source, target, copy = (Path(folder, f"{name}.xlsx") for name in ("walls", "results", "copy"))
        write_workbook(source, rows)
        options = ["--rules", "is1905-draft", "--member", "wall", "-o", target]
        own = processor_seconds("-m", "clausekit", "batch", source, *options)
        peer = processor_seconds("-c", COPY, target, copy)
        if not copy.exists():
            sys.exit("The output could not be copied.")
    holds = own / peer <= MOST_WORKBOOK_RATIO
    print(f"xlsx    {rows:>12,} rows {own:7.1f} s of processor time, and {peer:.1f} s to copy the output")
    print(f"xlsx    {own / peer:.2f} times as long; at most {MOST_WORKBOOK_RATIO}: {'met' if holds else 'MISSED'}")
    return holds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000, help="in the shorter schedule; a million by default")
    parser.add_argument("--workbook-rows", type=int, default=100_000, help="100,000 by default")
    parser.add_argument("--only", choices=("csv", "parquet", "xlsx"), help="time one format")
    options = parser.parse_args()
    rows, endings = options.rows, [options.only] if options.only else ["csv", "parquet", "xlsx"]
    measure("csv", 10)  # fills the cache
    met = True
    for ending in (ending for ending in endings if ending != "xlsx"):
        figures = {size: measure(ending, size) for size in (rows, 10 * rows)}
        for size, (seconds, peak) in figures.items():
            print(f"{ending:8}{size:>12,} rows {seconds:7.1f} s {peak / 1e6:6.0f} MB")
        ratio = figures[10 * rows][0] / figures[rows][0]
        holds = ratio <= MOST_RATIO and figures[10 * rows][1] < MOST_BYTES
        print(
            f"{ending:8}{ratio:.1f} times as long; at most {MOST_RATIO} and under 1 GB: {'met' if holds else 'MISSED'}"
        )
        met &= holds
    if "xlsx" in endings:  # last, since it makes this process large
        met &= race_workbook(options.workbook_rows)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
