"""The findings of an audit, as lines for a terminal and as data."""

import json
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from clausekit.features.audit.finding import CODES, AuditFinding
from clausekit.features.audit.proof.prove import OpenQuestion
from clausekit.features.audit.run import Examination
from clausekit.model.sets import SetModel
from clausekit.render.terminal import TextLine, paragraph

_MOST_VALUES = 6


def audit_data(rules: str, model: SetModel, examination: Examination) -> dict[str, Any]:
    """Return an audit as its JSON has it."""
    findings, proof = examination.findings, examination.proof
    questions = proof and {
        "proved": proof.proved,
        "witnessed": proof.witnessed,
        "unknown": [question._asdict() for question in proof.unknown],
    }
    return {
        "format": 1,
        "rules": rules,
        "new": sum(not finding.erratum for finding in findings),
        "findings": [_data(model, finding) for finding in findings],
        "questions": questions,
        "summary": examination.summary,
    }


def _data(model: SetModel, finding: AuditFinding) -> dict[str, Any]:
    optional = {
        "rule": finding.rule,
        "table": finding.table,
        "cells": [list(model.tables[finding.table].labels(place)) for place in finding.cells],
        "where": finding.where,
        "values": finding.values,
        "member": finding.member,
        "inputs": finding.inputs,
        "changed": finding.changed,
        "method": finding.method,
    }
    return {
        "code": finding.code,
        "clause": finding.clause,
        "message": finding.message,
        "erratum": finding.erratum or None,
        "file": finding.at.short_file,
        "line": finding.at.line,
        **{key: value for key, value in optional.items() if value},
    }


def audit_lines(rules: str, examination: Examination, columns: int) -> Iterator[TextLine]:
    """Yield the open questions, the recorded findings, and last the new ones, where the eye will fall."""
    findings = examination.findings
    yield from _unknown_lines(examination.proof.unknown if examination.proof else (), columns)
    recorded, new = ([one for one in findings if bool(one.erratum) == flag] for flag in (True, False))
    for label, style, part in (("Recorded", "bold", recorded), ("New", "bold red", new)):
        for code, group in groupby(part, lambda finding: finding.code):
            yield from paragraph(f"{label}: {CODES[code][0].lower()}{CODES[code][1:]} [{code}]", columns, style)
            for finding in group:
                yield from _lines(finding, columns)
            yield TextLine()
    count = f"{len(findings)} finding{'s' * (len(findings) != 1)}"
    summary = f"{count}, {len(recorded)} recorded and {len(new)} new" if findings else "no findings"
    yield from paragraph(examination.summary, columns)
    yield from paragraph(f"{rules}: {summary}.", columns, "bold red" if new else "green")
    if new:
        advice = "Mend each new one, or record it: add its record to `explains` in errata.yaml, with the reason."
        yield from paragraph(advice, columns)


def _unknown_lines(unknown: Sequence[OpenQuestion], columns: int) -> Iterator[TextLine]:
    """Yield, for each kind of fault, the rules in which it was neither found nor ruled out."""
    if not unknown:
        return
    yield from paragraph("Unknown: neither found nor ruled out", columns, "bold")
    for code, title in CODES.items():
        places: dict[str, list[str]] = {}
        for question in (question for question in unknown if question.kind == code):
            places.setdefault(question.rule, []).extend([question.where] if question.where else [])
        if listed := [f"{rule} ({'; '.join(wheres)})" if wheres else rule for rule, wheres in places.items()]:
            yield from paragraph(f"{title} [{code}]: {', '.join(listed)}", columns, first="  - ")
    yield TextLine()


def _lines(finding: AuditFinding, columns: int) -> Iterator[TextLine]:
    cited = f"{finding.clause}: {finding.message}" if finding.clause else finding.message
    yield from paragraph(cited, columns, first="  - ")
    values = [f"{label}: {text}" for label, text in finding.values.items()]
    details = {
        "values": "; ".join([*values[:_MOST_VALUES], "..."] if len(values) > _MOST_VALUES else values),
        "member": finding.member,
        "inputs": _pairs(finding.inputs),
        "then": _pairs(finding.changed),
        "erratum": finding.erratum,
        "file": "" if finding.erratum else f"{finding.at.short_file}:{finding.at.line}",
    }
    for label, text in details.items():
        yield from paragraph(text, columns, first=f"      {label:8}") if text else ()
    if not finding.erratum:
        # Never wrapped, so that it can be copied.
        yield TextLine(f"      record  {_pairs({key: one for key, one in finding.identity._asdict().items() if one})}")


def _pairs(values: dict[str, Any]) -> str:
    """Write values as a YAML mapping on one line."""
    pairs = (f"{name}: {_flow(value)}" for name, value in values.items())
    return f"{{{', '.join(pairs)}}}" if values else ""


def _flow(value: str | list[dict[str, Any]]) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_pairs(item) or '{}' for item in value)}]"
    return value if _is_plain(value) else json.dumps(value)


def _is_plain(text: str) -> bool:
    return text[:1].isalnum() and text.isprintable() and not set(text) & set(",:#[]{}'\"")
