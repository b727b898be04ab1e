"""The pages of clauses, and the list of what became of each clause of the source."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from clausekit.features.authoring.coverage import cited_by, listed_as
from clausekit.features.review.book.material import Material, key_of
from clausekit.features.review.book.outline import Article, Provision
from clausekit.features.review.book.page import CLAUSES, REVIEW, Page
from clausekit.features.review.book.rules import rule_step
from clausekit.features.review.book.tables import table_blocks
from clausekit.features.review.book.words import link, noted, sentence
from clausekit.model.sets import MECHANICS, Clause, Rule
from clausekit.model.tables import Table
from clausekit.render.document import Block, Line, Paragraph, Row, SectionTitle, Tabular, lines, separated

STATUSES = {
    "encoded": "Encoded",
    "in_part": "Encoded in part",
    "not_encoded": "Not encoded yet",
    "judgement": "Left to the engineer's judgement",
    "not_normative": "Not normative",
    "lost": "Lost from the source",
}
_INCOMPLETE = ("in_part", "not_encoded")


def _citing(material: Material) -> dict[str, list[Provision]]:
    found: dict[str, list[Provision]] = defaultdict(list)
    for one in material.provisions:
        citations = [one.clause, one.label] if isinstance(one, Table) else cited_by(one)
        for number in {listed_as(citation, material.model) for citation in citations}:
            found[number].append(one)
    return found


def _link(provision: Provision) -> Line:
    title = f"{provision.title} (the table)" if isinstance(provision, Table) else provision.title
    return [link(title, key_of(provision))]


def _numbered(number: str, title: str) -> str:
    return title if number == MECHANICS else f"{number} {title}"


def _article(article: Article, citing: list[Provision], material: Material) -> Iterator[Block]:
    clause = material.model.coverage.get(article.number)
    # Under a bare heading, "not normative" would seem to be said of the clauses that follow.
    is_heading = any(other.startswith(f"{article.number}.") for other in material.model.coverage)
    unremarkable = ("encoded", "not_normative") if is_heading else ("encoded",)
    if clause and (clause.reason or clause.status not in unremarkable):
        status = f"{STATUSES[clause.status]}. {sentence(clause.reason)}".strip()
        yield Paragraph([status], "alert" if clause.status in _INCOMPLETE else "quiet")
    elsewhere = (one for one in citing if not any(one is here for here in article.provisions))
    yield from noted("See also:" if article.provisions else "Encoded in:", map(_link, elsewhere))
    for one in article.provisions:
        if isinstance(one, Rule):
            yield rule_step(one, material)
            yield from material.plots(material.changes.get(key_of(one)))
        else:
            yield from table_blocks(one, material)


def clause_pages(material: Material) -> Iterator[Page]:
    """Yield a page for each group of clauses."""
    citing = _citing(material)
    for section in material.sections:
        blocks: list[Block] = []
        for article in section.articles:
            if article.number != section.number:
                blocks.append(SectionTitle(_numbered(article.number, article.title), 1, f"clause {article.number}"))
            blocks += _article(article, citing[article.number] if article.number != MECHANICS else [], material)
        key = f"clause {section.number}"
        yield Page(CLAUSES, key, _numbered(section.number, section.title), key, blocks)


def _coverage_row(clause: Clause, citing: list[Provision]) -> Row:
    status = f"{STATUSES[clause.status]}. {sentence(clause.reason)} "
    detail: Line = [status, *separated(map(_link, citing))]
    cells: list[Line] = [[link(clause.number, key_of(clause))], [clause.title], detail]
    return Row(cells, f"coverage {clause.number}", clause.status in (*_INCOMPLETE, "lost"))


def coverage_summary(material: Material) -> str:
    """Return how much of the source is encoded, and how much could be but is not."""
    coverage = material.model.coverage
    counts = Counter(clause.status for clause in coverage.values())
    parts = [f"{counts['encoded']} of the {len(coverage)} clauses and tables listed are encoded"]
    parts += [f"{counts[status]} {STATUSES[status].lower()}" for status in _INCOMPLETE if counts[status]]
    return "; ".join(parts) if coverage else "the clauses of the source are not listed"


def coverage_page(material: Material) -> Page:
    """Return the list of the source's clauses, with what became of each."""
    model, citing = material.model, _citing(material)
    counts = Counter(clause.status for clause in model.coverage.values())
    blocks: list[Block] = [Paragraph(["This set has no list of the clauses of its source."])]
    if model.coverage:
        lead = "The clauses and tables of the source, as this set lists them, and what became of each."
        lead += "" if model.has_own_coverage else " The list is that of the set which this one extends."
        summary = [Row(lines(words, str(counts[status]))) for status, words in STATUSES.items()]
        rows = [_coverage_row(clause, citing[number]) for number, clause in model.coverage.items()]
        blocks = [
            Paragraph([lead]),
            Tabular(lines("What became of it", "Clauses"), summary, "lr"),
            Tabular(lines("Clause", "Subject", "What became of it"), rows, "lll", True),
        ]
    return Page(REVIEW, "coverage", "Coverage of the source", "#coverage", blocks)
