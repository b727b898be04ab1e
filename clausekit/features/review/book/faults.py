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
from clausekit.model.sets import SetModel
from clausekit.render.document import Block, Line, Paragraph, SectionTitle, Span, WorkedStep, separated
from clausekit.text.numbers import counted

if TYPE_CHECKING:
    from clausekit.features.audit.finding import Finding


def _subjects(table: str, keys: tuple[str, ...], model: SetModel) -> list[Line]:
    found = [model.tables.get(table), *(model.rules.get(key) or model.inputs.get(key) for key in keys)]
    return [[Span("strong", f"{getattr(one, 'label', '')} {one.title}".strip(), key_of(one))] for one in found if one]


def _finding(number: int, finding: Finding, model: SetModel) -> WorkedStep:
    member = model.members.get(finding.member)
    body = [Paragraph([readable(finding.message)], "" if finding.erratum else "alert")]
    body += noted("Figures:", [[given_text(finding.values)]] if finding.values else [])
    shown = f"{member.title}, with " if member else ""
    body += noted("Shown by:", [[shown + given_text(finding.inputs)]] if finding.inputs else [])
    body += noted("And then with:", [[given_text(finding.changed)]] if finding.changed else [])
    if erratum := model.errata.get(finding.erratum):
        body += noted("Recorded:", [[link(erratum.reason, key_of(erratum))]])
    body.append(Paragraph([Span("code", f"{finding.code} · {place(finding.at)}")], "quiet"))
    margin = [cited(finding.clause) or "Input", f"Finding {number}", "Recorded" if finding.erratum else "New"]
    title = separated(_subjects(finding.table, (finding.rule,), model)) or [Span("strong", finding.title)]
    return WorkedStep(f"finding {number}", margin, title, body)


def audit_summary(material: Material) -> str:
    new = sum(not finding.erratum for finding in material.findings)
    return f"{counted(len(material.findings), 'finding')}, of which {new or 'none'} {'are' if new > 1 else 'is'} new"


def audit_page(material: Material) -> Page:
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


def errata_page(material: Material) -> Page:
    errata = material.model.errata.values()
    lead = "Known faults in the source. A correction is used where the source proves it; otherwise the print stands."
    blocks: list[Block] = [Paragraph([lead if errata else "No fault in the source is recorded."])]
    for one in errata:
        used = {"printed": ["Print used"], "corrected": ["Correction used"]}.get(one.used, [])
        title: Line = [Span("strong", spaced(one.name).capitalize())]
        blocks.append(WorkedStep(key_of(one), [cited(one.clause), *used], title, list(_erratum(one, material))))
    return Page(REVIEW, "errata", "Errata", "#errata", blocks)
