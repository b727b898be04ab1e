"""Running every search on a set, and marking what its errata record."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from clausekit.features.audit.cases import CaseAudit
from clausekit.features.audit.drawing import drawn_survey
from clausekit.features.audit.finding import CODES, AuditFinding
from clausekit.features.audit.flatten import levels
from clausekit.features.audit.generated import generated_cells
from clausekit.features.audit.items import item_findings, whole_cases
from clausekit.features.audit.jumps import jumps
from clausekit.features.audit.logic.solver import solver_is_installed
from clausekit.features.audit.loose_ends import unknown_clauses, unused
from clausekit.features.audit.merge import merged
from clausekit.features.audit.proof.prove import ProofReport, SampledMember, prove_rules
from clausekit.features.audit.reversals import reversals
from clausekit.features.audit.tables import table_findings
from clausekit.features.audit.uncovered import uncovered
from clausekit.features.audit.undefined import undefined_values
from clausekit.model.errata import Erratum, Explained
from clausekit.model.sets import SetModel
from clausekit.result.library import Library
from clausekit.text.numbers import counted


@dataclass(frozen=True)
class Examination:
    """The findings of an audit, and how its questions ended. There is no `proof` if the solver was not used."""

    findings: tuple[AuditFinding, ...]
    proof: ProofReport | None

    @property
    def summary(self) -> str:
        """One sentence that says how much was proved."""
        if (proof := self.proof) is None:
            return (
                "Nothing was proved, as that needs the extra `prove` (z3-solver): the rules were sampled, but were "
                "not searched for checks that cannot fail or pass, idle inputs, small jumps, or faults in rare cases."
            )
        asked = counted(proof.proved + proof.witnessed + len(proof.unknown), "question")
        return (
            f"Of {asked}: {proof.proved:,} proved, {proof.witnessed:,} with a witness, {len(proof.unknown):,} unknown."
        )


def audit(library: Library) -> tuple[AuditFinding, ...]:
    """Return every finding once, by code and then by clause. The same set always gives the same findings."""
    return examine(library).findings


def examine(library: Library, prove: bool = True) -> Examination:
    """Audit a set. Its rules are put to the solver too, if that is installed and `prove` is true."""
    members: list[SampledMember] = []
    with np.errstate(all="ignore"):
        findings = list(_search(library, members))
        proof = prove_rules(members, len(library.model.rules)) if prove and solver_is_installed() else None
    found: dict[Explained, AuditFinding] = {}
    for finding in merged(findings, proof) if proof else findings:
        if own := _as_own(finding, library.model):
            found.setdefault(own.identity, own)
    errata = library.model.errata.values()
    marked = (
        replace(finding, erratum=next((one.name for one in errata if _records(one, finding)), ""))
        for finding in found.values()
    )
    return Examination(tuple(sorted(marked, key=_order)), proof)


def _search(library: Library, members: list[SampledMember]) -> Iterator[AuditFinding]:
    """Yield what is found without the solver, and add each member's sample to `members`."""
    for table in library.model.tables.values():
        yield from table_findings(table, generated_cells(library, table))
    cases = CaseAudit()
    for member in library.compiled.members:
        program = library.program(member)
        for depth, level in enumerate(levels(program)):
            survey = drawn_survey(level, "" if depth else member)
            yield from cases.probe(survey)
            yield from jumps(survey)
            if not depth:
                # An item's values are drawn with no regard to the level above, so its verdict means little.
                yield from reversals(survey)
                yield from uncovered(survey)
        if len(program.programs) == 1:
            yield from undefined_values(survey)
            members.append(SampledMember(program, survey, []))
        else:
            whole = whole_cases(program)
            yield from item_findings(program, whole)
            members.append(SampledMember(program, None, [case for case, _ in whole]))
    yield from cases.unexercised(library)
    yield from unused(library)
    yield from unknown_clauses(library.model)


def _as_own(finding: AuditFinding, model: SetModel) -> AuditFinding | None:
    """Return a finding under a key that the set's errata can name, or None if it belongs to a set that this one uses.

    A load factor goes under its combinations. An input that a member takes from another set is left to that set.
    """
    if not finding.rule or finding.rule in model.rules or finding.rule in model.inputs:
        return finding
    group = finding.rule.rpartition(".")[0]
    return replace(finding, rule=group) if group in model.rules else None


def _records(erratum: Erratum, finding: AuditFinding) -> bool:
    """An erratum records the print of the cells that it lists, and the findings that it names in full."""
    of_print = finding.code.startswith("table-") and not finding.where.startswith("corrected ")
    listed = erratum.table == finding.table and {cell.place for cell in erratum.cells}.issuperset(finding.cells)
    return (of_print and listed) or finding.identity in erratum.explains


def _order(finding: AuditFinding) -> tuple[int, str, Explained]:
    clause = re.sub(r"\d+", lambda digits: digits[0].zfill(4), finding.clause)
    return list(CODES).index(finding.code), clause, finding.identity
