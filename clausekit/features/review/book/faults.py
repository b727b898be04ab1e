"""The pages of the audit's findings and of the errata."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING

from clausekit.features.review.book.material import Material, key_of
from clausekit.features.review.book.page import REVIEW, Page
from clausekit.features.review.book.remarks import erratum_text
from clausekit.features.review.book.words import cited, given_text, link, noted, place, readable, spaced
from clausekit.model.errata import Erratum
from clausekit.model.sets import MECHANICS, SetModel
from clausekit.render.document import Block, Line, Paragraph, SectionTitle, Span, WorkedStep, separated
from clausekit.text.numbers import counted

if TYPE_CHECKING:
    from clausekit.features.audit.finding import AuditFinding


def _subjects(table: str, keys: tuple[str, ...], model: SetModel) -> list[Line]:
    found = [model.tables.get(table), *(model.rules.get(key) or model.inputs.get(key) for key in keys)]
    return [[Span("strong", f"{getattr(one, 'label', '')} {one.title}".strip(), key_of(one))] for one in found if one]


def _standing(finding: AuditFinding, model: SetModel) -> str:
    erratum = model.errata.get(finding.erratum)
    if erratum is None:
        return "New"
    return "Intended" if erratum.intended else "Recorded"


def _finding(number: int, finding: AuditFinding, model: SetModel) -> WorkedStep:
    member = model.members.get(finding.member)
    body = [Paragraph([readable(finding.message)], "" if finding.erratum else "alert")]
    body += noted("Figures:", [[given_text(finding.values)]] if finding.values else [])
    shown = f"{member.title}, with " if member else ""
    body += noted("Shown by:", [[shown + given_text(finding.inputs)]] if finding.inputs else [])
    body += noted("And then with:", [[given_text(finding.changed)]] if finding.changed else [])
    if erratum := model.errata.get(finding.erratum):
        body += noted(
            "As the code intends:" if erratum.intended else "Recorded:", [[link(erratum.reason, key_of(erratum))]]
        )
    body.append(Paragraph([Span("code", f"{finding.code} · {place(finding.at)}")], "quiet"))
    margin = [cited(finding.clause) or "Input", f"Finding {number}", _standing(finding, model)]
    title = separated(_subjects(finding.table, (finding.rule,), model)) or [Span("strong", finding.title)]
    return WorkedStep(f"finding {number}", margin, title, body)


def audit_summary(material: Material) -> str:
    """Return how many findings there are, and how many are new."""
    new = sum(not finding.erratum for finding in material.findings)
    return f"{counted(len(material.findings), 'finding')}, of which {new or 'none'} {'are' if new > 1 else 'is'} new"


def audit_page(material: Material) -> Page:
    """Return the findings, with the new ones first."""
    lead = (
        "The audit looks for faults by analysis alone: it does not read the errata to find them. A finding is new if "
        f"no erratum records it. It makes {audit_summary(material)}."
    )
    blocks: list[Block] = [Paragraph([lead])]
    numbered = sorted(enumerate(material.findings, 1), key=lambda pair: bool(pair[1].erratum))
    for (is_new, title), group in groupby(numbered, lambda pair: (not pair[1].erratum, pair[1].title)):
        blocks.append(SectionTitle(f"New: {title}" if is_new else title))
        blocks += [_finding(number, finding, material.model) for number, finding in group]
    return Page(REVIEW, "audit", "Findings of the audit", "#audit", blocks)


def _erratum(erratum: Erratum, material: Material) -> Iterator[Paragraph]:
    yield Paragraph([erratum_text(erratum, material.model)])
    subjects = _subjects(erratum.table, erratum.rules, material.model)
    yield from noted("Bears on:", subjects)
    found = (f"finding {number}" for number, one in enumerate(material.findings, 1) if one.erratum == erratum.name)
    yield from noted("Found by the audit too:", ([link(key, key)] for key in found), ", ")
    yield Paragraph([Span("code", place(erratum.at))], "quiet")


def _sorted_errata(material: Material) -> tuple[list[Erratum], list[Erratum], list[Erratum]]:
    """Return the faults of the source, the steps that it intends, and the remarks on mechanics."""
    errata = material.model.errata.values()
    mechanics = [one for one in errata if one.clause == MECHANICS and not one.used]
    others = [one for one in errata if one not in mechanics]
    return [one for one in others if not one.intended], [one for one in others if one.intended], mechanics


def errata_summary(material: Material) -> str:
    """Return how many faults are recorded, apart from what is no fault."""
    faults, intended, mechanics = _sorted_errata(material)
    parts = [f"{counted(len(faults), 'fault')} recorded in the source"]
    if intended:
        parts.append(f"{counted(len(intended), 'step')} that it intends")
    if mechanics:
        parts.append(f"{counted(len(mechanics), 'remark')} on mechanics")
    return "; ".join(parts)


def _erratum_step(erratum: Erratum, material: Material) -> WorkedStep:
    used = {"printed": ["Print used"], "corrected": ["Correction used"]}.get(erratum.used, [])
    title: Line = [Span("strong", spaced(erratum.name).capitalize())]
    return WorkedStep(key_of(erratum), [cited(erratum.clause), *used], title, list(_erratum(erratum, material)))


def errata_page(material: Material) -> Page:
    """Return the faults of the source, and then what the audit finds that is no fault."""
    faults, intended, mechanics = _sorted_errata(material)
    lead = "Known faults in the source. A correction is used where the source proves it; otherwise the print stands."
    blocks: list[Block] = [Paragraph([lead if faults else "No fault in the source is recorded."])]
    blocks += [_erratum_step(one, material) for one in faults]
    for title, errata in (("Steps that the code intends", intended), ("Remarks on mechanics", mechanics)):
        if errata:
            blocks += [SectionTitle(title, key=title), Paragraph(["These are no faults of the source."])]
            blocks += [_erratum_step(one, material) for one in errata]
    return Page(REVIEW, "errata", "Errata", "#errata", blocks)
