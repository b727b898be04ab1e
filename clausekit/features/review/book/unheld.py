"""The rules that no example of their own holds."""

from clausekit.features.review.book.material import Material, key_of, lacks_example, provision_title
from clausekit.features.review.book.page import REVIEW, Page
from clausekit.features.review.book.words import cited, link
from clausekit.model.sets import Rule
from clausekit.render.document import Block, Paragraph, Row, Tabular, lines
from clausekit.text.numbers import counted


def _unheld(material: Material) -> list[Rule]:
    return [one for one in material.provisions if isinstance(one, Rule) and lacks_example(one)]


def examples_summary(material: Material) -> str:
    """Return how many examples hold, and how many rules have none."""
    examples = sum(len(rule.examples) for rule in material.model.rules.values())
    holding = examples - len(material.failed_examples)
    return f"{holding} of {examples} hold; {counted(len(_unheld(material)), 'rule')} with none of their own"


def examples_page(material: Material) -> Page:
    """Return the list of the values and deciding checks that have no example."""
    lead = (
        f"Examples: {examples_summary(material)}. A slip in such a rule shows only if another rule's example happens "
        "to rest on it, so hold these against the code with most care."
    )
    rows = [
        Row(lines(cited(rule.clause), link(provision_title(rule, material.model), key_of(rule))))
        for rule in _unheld(material)
    ]
    blocks: list[Block] = [Paragraph([lead if rows else f"Examples: {examples_summary(material)}."])]
    if rows:
        blocks.append(Tabular(lines("Clause", "Rule"), rows, "lw"))
    return Page(REVIEW, "examples", "Rules with no example", "#examples", blocks)
