"""The comment sheet: a row for each rule and table, in the order of the book."""

from collections.abc import Iterator

from clausekit.features.review.book.formulae import Formulae
from clausekit.features.review.book.material import Material, key_of, lacks_example, provision_title, signed_as
from clausekit.features.review.book.redline import KINDS
from clausekit.features.review.book.remarks import STANDINGS
from clausekit.features.review.book.search import plain
from clausekit.features.review.book.words import cited
from clausekit.model.sets import Rule
from clausekit.text.numbers import counted


def comment_rows(material: Material) -> Iterator[dict[str, str]]:
    """Yield what the sheet says of each provision, by column."""
    for one in material.provisions:
        standing, change = material.standings[signed_as(one)], material.changes.get(key_of(one))
        if isinstance(one, Rule):
            encoded = "\n".join(map(plain, Formulae(one, material.readings).lines()))
        else:
            encoded = f"{counted(len(one.cells), 'cell')}; see the book."
        new = sum(not finding.erratum for _, finding in material.findings_on(one))
        notes = [
            STANDINGS[standing.status],
            KINDS[change.kind] if change else "",
            "Has an erratum" if any(not erratum.intended for erratum in one.errata) else "",
            counted(new, "new finding") if new else "",
            "No example" if isinstance(one, Rule) and lacks_example(one) else "",
        ]
        yield {
            "Clause": cited(one.clause),
            "Provision": provision_title(one, material.model),
            "What it says": one.says,
            "As encoded": encoded,
            "Standing": "\n".join(filter(None, notes)),
            "Key": signed_as(one),
            "Digest": standing.digest,
        }
