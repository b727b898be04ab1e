"""An impact as a document, with plots."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from clausekit.features.diff.text import proposal_fields
from clausekit.features.impact.text import SPREAD, Part, case_name, headline, names, parts, title
from clausekit.render.document import Block, Document, Figures, Paragraph, Row, SectionTitle, Span, Tabular, lines
from clausekit.render.plot import histogram_svg, scatter_svg
from clausekit.version import __version__

if TYPE_CHECKING:
    from clausekit.features.impact.study import Impact

_FURTHEST = 2.0


def _grid(part: Part) -> Tabular:
    kinds = "".join("r" if index in part.right else "l" for index in range(len(part.header)))
    return Tabular(
        lines(*part.header), [Row(lines(*row)) for row in part.rows], kinds, len(kinds) > 2 and not part.right
    )


def _plots(result: Impact) -> Iterator[Block]:
    (before, after), (old, new) = result.moved, names(result)
    if len(result.shares):
        caption = "Among those that move. In a large population, the end bars hold all that lie beyond them."
        yield Figures([(histogram_svg(100 * result.shares, "Change in utilisation [%]", "Members", caption), caption)])
    if ((before <= _FURTHEST) & (after <= _FURTHEST)).any():
        caption = f"Utilisations that move, up to {_FURTHEST:g}. Above the diagonal, {new} is the stricter."
        yield Figures([(scatter_svg(before, after, (f"Under {old}", f"Under {new}"), _FURTHEST, caption), caption)])


def _inputs(result: Impact, prefix: str) -> Iterator[Block]:
    yield SectionTitle("Inputs of the most affected", key=prefix + "#cases")
    for one in result.notable:
        given = "; ".join(f"{name} {value}" for name, value in one.member.all_inputs.items())
        yield Paragraph([Span("strong", f"{case_name(result, one).capitalize()}: "), given])


def impact_blocks(result: Impact, prefix: str = "") -> Iterator[Block]:
    """Yield the whole result with its plots. `prefix` starts each key, so that one book can hold several."""
    size, flips = headline(result)
    yield from (Paragraph([size]), Paragraph([Span("strong", flips)]))
    for part in parts(result):
        yield SectionTitle(part.title, key=prefix + part.title)
        yield from [Paragraph([part.lead])] if part.lead else ()
        yield from [_grid(part)] if part.rows else ()
        yield from _plots(result) if part.title == SPREAD else ()
    yield from _inputs(result, prefix) if result.notable else ()


def impact_document(result: Impact) -> Document:
    """Return the page that `--report` writes."""
    old, new = (program.plan for program in result.programs)
    fields = [("Member", old.member.title)]
    fields += [(side, f"{plan.rules}, digest {plan.digest[:12]}") for side, plan in (("From", old), ("To", new))]
    fields += proposal_fields(new.heading)
    return Document(
        title=f"Impact of a change from {' to '.join(names(result))}",
        subject=new.heading.title,
        fields=fields,
        blocks=list(impact_blocks(result)),
        header=title(result),
        footer=f"clausekit {__version__}",
    )
