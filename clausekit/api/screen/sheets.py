"""The sheets of `compare` and `verify`, without the parts that the page already shows."""

from collections.abc import Iterator, Mapping
from itertools import dropwhile, takewhile

from clausekit.api.case import Case
from clausekit.api.compare import CompareAnswer
from clausekit.api.screen.writer import ScreenWriter, linked_to_working
from clausekit.api.verify import verify
from clausekit.features.compare.comparison import compare
from clausekit.render.document import Block, Document, SectionTitle


def _before(titles: tuple[str, ...], sheet: Document) -> Iterator[Block]:
    """Yield a sheet's sections up to the first that has one of the titles."""
    sections = dropwhile(lambda block: not isinstance(block, SectionTitle), sheet.blocks)
    return takewhile(lambda block: not (isinstance(block, SectionTitle) and block.text in titles), sections)


def comparison_html(case: Case, sets: Mapping[str, str]) -> str:
    """Return a case compared under several sets. `sets` gives the id or path of each, by the name to show for it."""
    record = case._record
    libraries = [record.with_options(reference).library() for reference in sets.values()]
    answer = CompareAnswer(compare(record, libraries, list(sets)), record.block)
    return ScreenWriter().all(_before(("Drawing", "Inputs"), answer._document()))


def verification_html(case: Case) -> str:
    """Return a case's claims, judged."""
    return linked_to_working(_before(("Notes", "Inputs"), verify(case)._document()))
