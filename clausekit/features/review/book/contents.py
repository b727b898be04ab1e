"""The book's pages in order, with its first page and its list of sign-offs."""

from collections import Counter
from collections.abc import Iterator

from clausekit.features.review.book.changes import change_summary, changes_page, proposal
from clausekit.features.review.book.clauses import clause_pages, coverage_page, coverage_summary
from clausekit.features.review.book.faults import audit_page, audit_summary, errata_page, errata_summary
from clausekit.features.review.book.formulae import used_sets
from clausekit.features.review.book.impact import impact_pages, impact_summary
from clausekit.features.review.book.material import Material, key_of, signed_as
from clausekit.features.review.book.members import inputs_page, member_pages
from clausekit.features.review.book.national import national_page
from clausekit.features.review.book.page import REVIEW, Book, Page
from clausekit.features.review.book.proofs import proofs_page
from clausekit.features.review.book.remarks import STANDINGS
from clausekit.features.review.book.responses import comments_page, comments_summary
from clausekit.features.review.book.unheld import examples_page, examples_summary
from clausekit.features.review.book.words import cited, link
from clausekit.model.sets import MECHANICS
from clausekit.render.document import Block, Bullets, Line, Marked, Paragraph, Row, SectionTitle, Span, Tabular, lines
from clausekit.text.numbers import counted
from clausekit.version import __version__

_GUIDE = {
    "Clauses. ": "Each rule gives the provision in plain words, and then the formula. The formula is not a copy: it "
    "is typeset from what the program runs. Hold it against the printed code.",
    "Fed by, and feeds. ": "Beneath a formula is the meaning and unit of each symbol, and where it comes from. "
    "‘Feeds’ lists the rules that rest on this one. An input is something that the engineer states.",
    "Names with a point. ": "‘opening.b’ is b of that opening, and ‘parent.b’ is b of the whole that this part "
    "belongs to. A part's ‘index’ is its place in its list, from 1.",
    "Examples. ": "Each was run when this book was made, and holds unless it is marked. A rule with none of its own "
    "says so.",
    "Options. ": "An option is a group of inputs, such as those of a stiffener, that a case may leave out.",
    "Mechanics. ": "A step so marked is statics or geometry that the provisions need, and is in no clause.",
    "No answer. ": "Where the code does not cover a case, the program gives no verdict. It never extrapolates.",
    "Commenting and signing. ": "The comment sheet has a row for each rule and table. Write your name in a row to "
    "sign it. A sign-off is held against the digest in that row, which changes with the provision's substance.",
}


def signoff_summary(material: Material) -> str:
    """Return how many provisions are signed, unsigned, and changed since."""
    counts = Counter(standing.status for standing in material.standings.values())
    return ", ".join(f"{counts[status]:,} {words.lower()}" for status, words in STANDINGS.items())


def _facts(material: Material) -> Iterator[tuple[Span, str]]:
    model, first = material.model, material.sections[:1]
    size = f"{counted(len(model.rules), 'rule')} and {counted(len(model.tables), 'table')}"
    yield link("Clauses", f"clause {first[0].number}" if first else ""), size
    yield link("Members", key_of(material.plan.member)), f"{len(material.plans)} that can be checked"
    if material.redline:
        yield link(f"Changes from {material.redline.diff.old}", "#changes"), change_summary(material)
        yield link("Impact", "#impact"), impact_summary(material.redline)
    if material.national.choices:
        yield link("National choices", "#national"), material.national.summary
    if material.comments:
        yield link("Comments", "#comments"), comments_summary(material)
    yield link("Audit", "#audit"), audit_summary(material)
    if material.examination:
        yield link("Proofs", "#proofs"), material.examination.summary
    yield link("Errata", "#errata"), errata_summary(material)
    yield link("Coverage", "#coverage"), coverage_summary(material)
    yield link("Examples", "#examples"), examples_summary(material)
    yield link("Sign-offs", "#signoffs"), signoff_summary(material)


def _secondary(material: Material) -> tuple[int, int]:
    """Return how many provisions rest on secondary evidence, and how many there are. Mechanics needs none."""
    provisions = [one for one in material.provisions if one.clause != MECHANICS]
    return sum(one.evidence == "secondary" for one in provisions), len(provisions)


def _is_secondary(material: Material) -> bool:
    """Return whether more of the set was read in other publications than in its source."""
    evidence = Counter(one.evidence for one in material.provisions if one.clause != MECHANICS)
    return evidence["secondary"] > evidence["text"]


def _evidence(material: Material) -> Iterator[Paragraph]:
    count, total = _secondary(material)
    said = f"Of its {total} rules and tables that cite a clause, {count} rest on other publications or programs, and "
    said += "not on the source's own text. Each says so under ‘Evidence’."
    if _is_secondary(material):
        yield Paragraph([Span("strong", "This is a secondary set. "), said], "alert")
    elif count:
        yield Paragraph([said])


def _front(material: Material) -> Iterator[Block]:
    heading, used = material.model.heading, list(used_sets(material.model).values())[1:]
    yield from [Paragraph([heading.notice], "alert")] if heading.notice else ()
    yield from _evidence(material)
    yield from proposal(heading)
    yield from [Paragraph([f"Source: {heading.source}"])] if heading.source else ()
    if used:
        titles = "; ".join(f"{one.heading.short_title} ({one.heading.id})" for one in used)
        yield Paragraph([f"It draws on these, each of which has a book of its own: {titles}."])
    if material.plan.reading:
        yield Paragraph([f"Every erratum is taken as {material.plan.reading} in this book."], "alert")
    yield Tabular(lines("In this book", ""), [Row(lines(*fact)) for fact in _facts(material)], "lw")
    yield SectionTitle("How to read it")
    yield Bullets([[Span("strong", label), text] for label, text in _GUIDE.items()])


def _signoffs_page(material: Material) -> Page:
    lead = f"Of the rules and tables: {signoff_summary(material)}."
    blocks: list[Block] = [Paragraph([lead])]
    for status in ("changed", "signed", "unsigned"):
        rows = []
        for one in material.provisions:
            if (standing := material.standings[signed_as(one)]).status == status:
                names = "; ".join(f"{signoff.by} {signoff.date}".strip() for signoff in standing.signoffs)
                signers: Line = [Marked("suspect", [names])] if status == "changed" else [names]
                title = link(f"{getattr(one, 'label', '')} {one.title}".strip(), key_of(one))
                rows.append(Row([[cited(one.clause)], [title], [Span("code", standing.digest)], signers]))
        # With nothing signed, the list would only repeat the contents.
        is_whole_book = status == "unsigned" and len(rows) == len(material.provisions)
        if rows and not is_whole_book:
            header = lines("Clause", "Provision", "Digest now", "" if status == "unsigned" else "Signed by")
            blocks += [SectionTitle(STANDINGS[status]), Tabular(header, rows, "llll", True)]
    return Page(REVIEW, "signoffs", "Sign-offs", "#signoffs", blocks)


def book(material: Material) -> Book:
    """Return the whole book."""
    heading, plan = material.model.heading, material.plan
    pages = [
        Page("", "index", heading.title, "#about", list(_front(material))),
        *([changes_page(material)] if material.redline else []),
        *([national_page(material)] if material.national.choices else []),
        *([comments_page(material)] if material.comments else []),
        audit_page(material),
        *([proofs_page(material.examination, material)] if material.examination else []),
        errata_page(material),
        coverage_page(material),
        examples_page(material),
        _signoffs_page(material),
        *impact_pages(material),
        *clause_pages(material),
        *member_pages(material),
        inputs_page(material),
    ]
    imprint = f"{plan.rules}, digest {plan.digest[:12]}; clausekit {__version__}"
    if _is_secondary(material):
        imprint += "; secondary evidence"
    aliases = {f"clause {table.label}": key_of(table) for table in reversed(material.model.tables.values())}
    return Book(heading.title, heading.short_title, imprint, pages, aliases)
