"""The page of nationally determined parameters."""

from clausekit.features.authoring.national import STATES
from clausekit.features.review.book.material import Material, key_of, provision_title
from clausekit.features.review.book.page import REVIEW, Page
from clausekit.features.review.book.words import link
from clausekit.render.document import Block, Paragraph, Row, Span, Tabular, lines


def national_page(material: Material) -> Page:
    """Return the list of the parameters, with what this set does with each."""
    rows = []
    for one in material.national.choices:
        title = link(provision_title(one.subject, material.model), key_of(one.subject))
        state = Span("strong", STATES[one.state]) if one.state == "set" else STATES[one.state]
        rows.append(Row(lines(one.subject.clause, title, one.kind, state)))
    blocks: list[Block] = [
        Paragraph([f"There are {material.national.summary}. The code leaves them to each country's annex."]),
        Tabular(lines("Clause", "Parameter", "Kind", "In this set"), rows, "llll", True),
    ]
    return Page(REVIEW, "national", "Nationally determined parameters", "#national", blocks)
