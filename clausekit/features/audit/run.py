"""Running every search on a set, and marking what its errata record."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from clausekit.features.audit.cases import CaseAudit
from clausekit.features.audit.drawing import drawn_survey
from clausekit.features.audit.finding import CODES, AuditFinding
from clausekit.features.audit.flatten import levels
from clausekit.features.audit.generated import generated_cells
from clausekit.features.audit.jumps import jumps
from clausekit.features.audit.loose_ends import unknown_clauses, unused
from clausekit.features.audit.reversals import reversals
from clausekit.features.audit.tables import table_findings
from clausekit.features.audit.uncovered import uncovered
from clausekit.model.errata import Erratum, Explained
from clausekit.result.library import Library


def audit(library: Library) -> tuple[AuditFinding, ...]:
    """Every finding once, by code and then by clause. The same set always gives the same findings."""
    found: dict[Explained, AuditFinding] = {}
    with np.errstate(all="ignore"):
        for finding in _search(library):
            found.setdefault(finding.identity, finding)
    errata = library.model.errata.values()
    marked = (
        replace(finding, erratum=next((one.name for one in errata if _records(one, finding)), ""))
        for finding in found.values()
    )
    return tuple(sorted(marked, key=_order))


def _search(library: Library) -> Iterator[AuditFinding]:
    for table in library.model.tables.values():
        yield from table_findings(table, generated_cells(library, table))
    cases = CaseAudit()
    for member in library.compiled.members:
        for depth, program in enumerate(levels(library.program(member))):
            survey = drawn_survey(program, "" if depth else member)
            yield from cases.probe(survey)
            yield from jumps(survey)
            if not depth:
                # An item's values are drawn with no regard to the level above, so its verdict means little.
                yield from reversals(survey)
                yield from uncovered(survey)
    yield from cases.unexercised(library)
    yield from unused(library)
    yield from unknown_clauses(library.model)


def _records(erratum: Erratum, finding: AuditFinding) -> bool:
    """An erratum records the print of the cells that it lists, and the findings that it names in full."""
    of_print = finding.code.startswith("table-") and not finding.where.startswith("corrected ")
    listed = erratum.table == finding.table and {cell.place for cell in erratum.cells}.issuperset(finding.cells)
    return (of_print and listed) or finding.identity in erratum.explains


def _order(finding: AuditFinding) -> tuple[int, str, Explained]:
    clause = re.sub(r"\d+", lambda digits: digits[0].zfill(4), finding.clause)
    return list(CODES).index(finding.code), clause, finding.identity
