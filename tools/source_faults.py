"""Write docs/source-faults.md from the errata of every shipped set."""

import re
from collections.abc import Iterator
from pathlib import Path

from clausekit.files import write_whole
from clausekit.model.errata import Erratum
from clausekit.model.sets import MECHANICS, SetModel
from clausekit.result.library import open_library

ROOT = Path(__file__).resolve().parents[1]
MOST_CELLS = 3
OPENING = """\
# Faults found in the sources

Every erratum of the shipped sets: misprints, contradictions and gaps. Steps that a code intends are listed apart,
since they are no faults, though a designer should know of them. The readings are model-labelled, and no author or
publisher has confirmed them. An edition lists only those that it does not inherit. Slips in the sources' worked
examples are on each set's own page, under [sets](sets).

A correction is used where the source itself proves it, and otherwise the print stands; `--reading` overrides that.
"Audit" gives the codes under which the [audit](audit.md) finds the same thing by itself, apart from misprinted cells.
`python tools/source_faults.py` writes this page from each `errata.yaml`.
"""


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def _in_order(errata: list[Erratum]) -> list[Erratum]:
    return sorted(errata, key=lambda one: re.sub(r"\d+", lambda digits: digits[0].zfill(4), one.clause))


def _readings(erratum: Erratum) -> tuple[str, str]:
    if not erratum.cells:
        return f"`{erratum.printed}`", f"`{erratum.corrected}`"
    more = f", … ({len(erratum.cells)} cells)" if len(erratum.cells) > MOST_CELLS else ""
    shown = erratum.cells[:MOST_CELLS]
    return ", ".join(cell.printed for cell in shown) + more, ", ".join(cell.corrected for cell in shown) + more[:3]


def _misprints(model: SetModel, errata: list[Erratum]) -> Iterator[str]:
    yield from ("", _row("where", "printed", "corrected", "used", "why", "erratum"), "|---" * 6 + "|")
    for one in errata:
        where = model.tables[one.table].label if one.table else one.clause
        yield _row(where, *_readings(one), one.used, one.reason, f"`{one.name}`")


def _others(subject: str, errata: list[Erratum]) -> Iterator[str]:
    yield from ("", _row("where", subject, "audit", "erratum"), "|---" * 4 + "|")
    for one in errata:
        codes = ", ".join(dict.fromkeys(finding.code for finding in one.explains))
        yield _row(one.clause, one.reason, codes, f"`{one.name}`")


def _section(model: SetModel) -> Iterator[str]:
    own = [one for one in model.errata.values() if one.at.short_file.split("/")[-2] == model.heading.id]
    own = _in_order(own)
    if own:
        yield from ("", f"## {model.heading.short_title} (`{model.heading.id}`)")
    if misprints := [one for one in own if one.used]:
        yield from _misprints(model, misprints)
    remarks = [one for one in own if not one.used and one.clause != MECHANICS]
    if faults := [one for one in remarks if not one.intended]:
        yield from _others("fault", faults)
    if steps := [one for one in remarks if one.intended]:
        yield from _others("a step that the code intends, and no fault of the source", steps)
    if sound := [one for one in own if not one.used and one.clause == MECHANICS]:
        yield from _others("found by the audit, and no fault of the source", sound)


def page() -> str:
    """Return the text of the page."""
    names = sorted(path.parent.name for path in ROOT.glob("rules/*/ruleset.yaml"))
    return OPENING + "".join(f"{line}\n" for name in names for line in _section(open_library(name).model))


if __name__ == "__main__":
    write_whole(ROOT / "docs" / "source-faults.md", page())
