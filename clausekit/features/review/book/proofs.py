"""The page of what the audit proved, and of the questions that it left open."""

from collections import defaultdict

from clausekit.features.audit.run import Examination
from clausekit.features.review.book.material import Material, key_of, provision_title
from clausekit.features.review.book.page import REVIEW, Page
from clausekit.features.review.book.words import cited, link, readable, spaced
from clausekit.render.document import Block, Paragraph, SectionTitle, WorkedStep

_LEAD = (
    "The audit asks a solver about each rule, over the whole range of its inputs. A question ends as proved, with a "
    "witness that is listed among the findings, or as unknown."
)


def proofs_page(examination: Examination, material: Material) -> Page:
    """Return the count of questions, and each unknown one under its rule."""
    proof, model = examination.proof, material.model
    blocks: list[Block] = [Paragraph([f"{_LEAD} {examination.summary}" if proof else examination.summary])]
    unknown: dict[tuple[str, str], list[Paragraph]] = defaultdict(list)
    for question in proof.unknown if proof else ():
        unknown[question.rule, question.clause].append(Paragraph([readable(question.text)]))
    if unknown:
        blocks += [SectionTitle("Unknown"), Paragraph(["Nothing was found here, and nothing was ruled out."])]
    for (key, clause), questions in unknown.items():
        subject = model.rules.get(key) or model.inputs.get(key)
        title = link(provision_title(subject, model), key_of(subject)) if subject else spaced(key)
        blocks.append(WorkedStep("", [cited(clause) or "Input"], [title], questions))
    return Page(REVIEW, "proofs", "What was proved", "#proofs", blocks)
