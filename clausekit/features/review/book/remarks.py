"""What stands beneath a rule or a table: its faults, evidence and sign-offs."""

from collections.abc import Iterator

from clausekit.features.authoring.national import STATES
from clausekit.features.review.book.material import Material, key_of, lacks_example, signed_as
from clausekit.features.review.book.outline import Provision
from clausekit.features.review.book.redline import KINDS
from clausekit.features.review.book.responses import comment_paragraphs
from clausekit.features.review.book.words import cited, link, noted, place, readable, sentence
from clausekit.model.errata import Erratum
from clausekit.model.sets import MECHANICS, Input, Rule, SetModel
from clausekit.model.tables import Table
from clausekit.render.document import Paragraph, Span

EVIDENCE = {
    "text": "The source's own text.",
    "secondary": "Another publication or program, not the source itself.",
    "derived": "Worked out, not printed in the source.",
}
STANDINGS = {"signed": "Signed", "unsigned": "Unsigned", "changed": "Changed since signing"}
_MOST_CELLS = 4


def _cell(table: Table, place: int) -> str:
    points = zip(table.axes, table.labels(place), strict=True)
    return ", ".join(f"{axis.title.lower()} {label}" for axis, label in points)


def erratum_text(erratum: Erratum, model: SetModel) -> str:
    """Return what is printed, what is right, and which is used."""
    printed, corrected = readable(erratum.printed), readable(erratum.corrected)
    pairs = [f"{printed} where {corrected} is meant"] if erratum.printed else []
    if table := model.tables.get(erratum.table):
        pairs = [f"{one.printed} for {one.corrected} at {_cell(table, one.place)}" for one in erratum.cells]
        pairs = pairs if len(pairs) <= _MOST_CELLS else [f"the {len(pairs)} cells that are marked in the table"]
    used = "The print is used" if erratum.used == "printed" else "The correction is used"
    return (f"The source prints {'; '.join(pairs)}. {used}. " if pairs else "") + sentence(erratum.reason)


def margin(provision: Provision, material: Material) -> list[str]:
    """Return what stands beside a provision: its clause, and a word for each thing that a reader should know."""
    change = material.changes.get(key_of(provision))
    words = [
        cited(provision.clause),
        KINDS[change.kind] if change else "",
        STANDINGS[material.standings[signed_as(provision)].status],
        "No example" if isinstance(provision, Rule) and lacks_example(provision) else "",
    ]
    return list(filter(None, words))


def national_note(subject: Provision | Input, material: Material) -> list[Paragraph]:
    """Return a line for a nationally determined parameter, and nothing for any other subject."""
    choice = material.national_by_key.get(key_of(subject))
    return noted("Nationally determined.", [[link(f"{STATES[choice.state]}.", "#national")]] if choice else [])


def faults(provision: Provision, material: Material) -> Iterator[Paragraph]:
    """Yield a provision's errata, and the audit's findings on it."""
    for erratum in provision.errata:
        text = erratum_text(erratum, material.model)
        if erratum.intended:
            yield Paragraph([Span("strong", "As the code intends. ", key_of(erratum)), text], "quiet")
        else:
            yield Paragraph([Span("strong", "Erratum. ", key_of(erratum)), text], "alert")
    findings = material.findings_on(provision)
    for key, finding in findings:
        if not finding.erratum:
            yield Paragraph([Span("strong", f"New {key}. ", key), readable(finding.message)], "alert")
    recorded = ((key, one) for key, one in findings if one.erratum)
    yield from noted("The audit also finds:", ([link(f"{one.title} ({key})", key)] for key, one in recorded))


def record(provision: Provision, material: Material) -> Iterator[Paragraph]:
    """Yield the comments on a provision, its sign-offs, its evidence and where it is written."""
    for number, comment in material.numbered_comments:
        if comment.key == signed_as(provision):
            yield from comment_paragraphs(number, comment, material)
    yield from national_note(provision, material)
    standing = material.standings[signed_as(provision)]
    names = ", ".join(f"{one.by} ({one.date})" if one.date else one.by for one in standing.signoffs)
    if standing.status == "changed":
        yield Paragraph([Span("strong", "Changed since signing. "), f"An earlier form was signed by {names}."], "alert")
    elif names:
        yield from noted("Signed by", [[names]])
    evidence = "Mechanics, not a provision." if provision.clause == MECHANICS and not provision.basis else ""
    yield from noted("Evidence:", [[f"{evidence or EVIDENCE[provision.evidence]} {provision.basis}".strip()]])
    imprint = f"digest {standing.digest} · {signed_as(provision)} · {place(provision.at)}"
    yield Paragraph([Span("code", imprint)], "quiet")
