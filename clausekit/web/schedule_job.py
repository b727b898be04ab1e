"""Checking an uploaded schedule, in a worker process and a scratch folder."""

import base64
import csv
from itertools import islice
from pathlib import Path, PurePath
from typing import Any

from clausekit.api.batch import BatchAnswer, batch
from clausekit.errors import InputError, Problem
from clausekit.web import limits
from clausekit.web.offer import Offer

_ENDINGS = (".csv", ".tsv", ".xlsx", ".parquet")


def schedule(
    offer: Offer, scratch: Path, content: bytes, name: str, rules: str, member: str, reading: str | None
) -> dict[str, Any]:
    """Give a schedule's summary, its first rows with their results, and the whole file of results in base 64."""
    ending = next((one for one in _ENDINGS if name.lower().endswith(one)), None)
    if ending is None:
        raise InputError(Problem("usage", f"{name} is not a schedule", hint=f"Give one of {', '.join(_ENDINGS)}."))
    source = scratch / f"schedule{ending}"
    source.write_bytes(content)

    def checked(output: Path) -> BatchAnswer:
        return batch(source, offer.reference(rules), member, output, reading=reading, name=name)

    # The page's table is read from tab-separated text, whatever the format of the file that is handed back.
    table, results = scratch / "results.tsv", scratch / f"results{ending}"
    answer = checked(results)
    if table != results:
        checked(table)
    csv.field_size_limit(limits.BODY_BYTES)
    with table.open(encoding="utf-8-sig", newline="") as stream:
        header, *rows = islice(csv.reader(stream, delimiter="\t"), 1 + limits.ROWS_SHOWN)
    return {
        "verdict": answer.verdict,
        "counts": answer.counts,
        "summary": str(answer),
        "header": header,
        "rows": rows,
        "name": f"{PurePath(name).stem}-results{ending}",
        "file": base64.b64encode(results.read_bytes()).decode(),
    }
