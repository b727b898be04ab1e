"""Joining what sampling found to what the solver found, so that each fault is reported once."""

from collections.abc import Iterator, Sequence

from clausekit.features.audit.finding import AuditFinding
from clausekit.features.audit.proof.prove import ProofReport

# Sampling tries conditions on values that the rules upstream may never give, so a proof overrules these.
_OVERRULED = ("case-overlap", "case-unreachable")


def merged(sampled: Sequence[AuditFinding], proof: ProofReport) -> Iterator[AuditFinding]:
    """Yield the findings of both. Where both found one fault, the finding that comes first is the one to keep."""
    proved = [one for one in proof.findings if one.method == "proof"]
    unreachable = {(one.rule, one.where) for one in proved if one.code == "case-unreachable"}
    yield from (one for one in proof.findings if one.code in ("case-overlap", "case-gap"))
    yield from (one for one in proved if not _follows(one, proved))
    for one in sampled:
        is_overruled = one.code in _OVERRULED and (one.code, one.rule, one.where) in proof.cleared
        is_moot = one.code == "case-untested" and (one.rule, one.where) in unreachable
        if not is_overruled and not is_moot:
            yield one
    reversed_rules = {one.rule for one in sampled if one.code == "member-reversal"}
    reversed_rules |= {one.rule for one in (*sampled, *proof.findings) if one.code in ("case-jump", "case-gap")}
    for one in proof.findings:
        if one.method == "witness" and not (one.code == "rule-reversal" and one.rule in reversed_rules):
            yield one


def _follows(finding: AuditFinding, proved: Sequence[AuditFinding]) -> bool:
    """Return whether a value is idle in a rule only because of another fault, which is reported."""
    if finding.code != "input-idle" or not finding.where:
        return False
    dead_rules = {one.rule for one in proved if one.code == "case-unreachable"}
    idle_inputs = {one.rule.rpartition(".")[2] for one in proved if one.code == "input-idle" and not one.where}
    return finding.rule in dead_rules or finding.where in idle_inputs
