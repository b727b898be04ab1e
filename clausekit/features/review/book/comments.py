"""The comment sheet: a row for each rule and table, in the order of the book."""

from collections.abc import Iterator

from clausekit.features.review.book.formulae import Formulae
from clausekit.features.review.book.material import Material, key_of, signed_as
from clausekit.features.review.book.redline import KINDS
from clausekit.features.review.book.remarks import STANDINGS
from clausekit.features.review.book.search import plain
from clausekit.features.review.book.words import cited, owner_title
from clausekit.model.sets import Rule
from clausekit.text.numbers import counted


def comment_rows(material: Material) -> Iterator[dict[str, str]]:
    """What the sheet says of each provision, by column."""
    for one in material.provisions:
        standing, change = material.standings[signed_as(one)], material.changes.get(key_of(one))
        if isinstance(one, Rule):
            owner = owner_title(one, material.model)
            title = one.title + f" (for: {owner})" * bool(owner)
            encoded = "\n".join(map(plain, Formulae(one, material.readings).lines()))
        else:
            title, encoded = f"{one.label}: {one.title}", f"{counted(len(one.cells), 'cell')}; see the book."
        new = sum(not finding.erratum for _, finding in material.findings_on(one))
        notes = [STANDINGS[standing.status], *([KINDS[change.kind]] if change else [])]
        notes += ["Has an erratum"] * bool(one.errata) + [counted(new, "new finding")] * bool(new)
        yield {
            "Clause": cited(one.clause),
            "Provision": title,
            "What it says": one.says,
            "As encoded": encoded,
            "Standing": "\n".join(notes),
            "Key": signed_as(one),
            "Digest": standing.digest,
        }
