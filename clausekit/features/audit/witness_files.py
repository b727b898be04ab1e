"""The cases that show an audit's findings, as files that `clausekit check` runs."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import yaml

from clausekit.features.audit.finding import AuditFinding
from clausekit.result.case import laid_over


def witness_case(finding: AuditFinding, rules: str, reading: str | None, changed: bool = False) -> dict[str, Any]:
    """Return the case that shows a finding, or with `changed` the case on the other side of its step."""
    case = {"title": f"{finding.code} in {finding.rule or finding.table}", "notes": finding.message, "rules": rules}
    inputs = laid_over(finding.inputs, finding.changed if changed else {})
    return {**case, **({"reading": reading} if reading else {}), "member": finding.member, "inputs": inputs}


def witness_files(findings: Sequence[AuditFinding], rules: str, reading: str | None) -> Iterator[tuple[str, str]]:
    """Yield the name and text of a case file for each finding that has a case, and of a second for a step."""
    stems: list[str] = []
    for finding in (finding for finding in findings if finding.member):
        stem = re.sub(r"[^\w-]", "-", f"{finding.code}-{finding.rule or finding.table}")
        stems.append(stem)
        stem += f"-{stems.count(stem)}" if stems.count(stem) > 1 else ""
        for suffix in ("", "-then") if finding.changed else ("",):
            case = witness_case(finding, rules, reading, changed=bool(suffix))
            yield f"{stem}{suffix}.yaml", yaml.safe_dump(case, sort_keys=False, allow_unicode=True, width=120)
