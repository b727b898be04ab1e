"""Results and traces as a notebook shows them."""

from collections.abc import Iterator

from clausekit.render.document import Line, Paragraph, Span
from clausekit.render.html import Writer, style
from clausekit.render.typeset.boxes import operator, row
from clausekit.report.sheet import values
from clausekit.report.sheet.selection import ItemIndex, shown_as
from clausekit.report.sheet.summary import subject, summary
from clausekit.report.sheet.working import is_input, status_of, working
from clausekit.result.explanation import cite
from clausekit.result.run import Run
from clausekit.result.trace import Entry

_MOST_STEPS, _DEEPEST, _OPEN_LEVELS = 400, 60, 2
# With no places: two results in one notebook would share their ids.
_WRITER = Writer({})


def _fragment(content: str) -> str:
    return f'<style>{style()}</style><div class="clausekit" style="max-width:58rem;padding:.5em 1em">{content}</div>'


def summary_html(run: Run, detail: str = "brief") -> str:
    return _fragment(_WRITER.all([Paragraph([Span("strong", subject(run.plan))]), *summary(ItemIndex(run))]))


def _heading(entry: Entry, source: str) -> str:
    step = entry.step
    where = "; ".join(filter(None, [values.item_name(entry.frame), values.part_of(step), values.combination(step)]))
    line: Line = [Span("strong", step.definition.title), " "]
    if step.domain.kind == "none":
        line.append(Span("status", status_of(entry)))
    elif step.domain.kind == "list" and entry.known:
        line.append(", ".join(entry.value.items))
    elif entry.known:
        named = [values.symbol(step), operator("=")] if step.definition.symbol else []
        line.append(row(*named, values.value_box(entry)))
    else:
        line.append(Span("status", "missing" if is_input(entry) else "undecided"))
    return _WRITER.line([*line, Span("quiet", " " + "; ".join(filter(None, [where, source])))])


def _branches(entry: Entry, seen: set[str], depth: int) -> Iterator[str]:
    if is_input(entry) or (entry.step.domain.kind == "list" and entry.known):
        origin = f"given in place of {cite(entry)}" if entry.replaces_rule else entry.origin if entry.known else ""
        yield f"<p>{_heading(entry, origin)}</p>"
    elif entry.path in seen:
        yield f"<p>{_heading(entry, 'as above')}</p>"
    elif len(seen) >= _MOST_STEPS or depth >= _DEEPEST:
        yield f"<p>{_heading(entry, f'for its trace, explain {entry.path}')}</p>"
    else:
        seen.add(entry.path)
        work, source = working(entry), "assumed" if entry.origin == "assumed" else cite(entry)
        yield f"<details{' open' * (depth < _OPEN_LEVELS)}><summary>{_heading(entry, source)}</summary>"
        yield f'<div class="tree">{_WRITER.all(work.body)}'
        for need in work.needs:
            yield from _branches(shown_as(need), seen, depth + 1)
        yield "</div></details>"


def trace_html(entry: Entry, detail: str = "brief") -> str:
    return _fragment("".join(_branches(entry, set(), 0)))
