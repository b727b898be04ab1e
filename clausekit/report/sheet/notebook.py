"""Results, traces and single steps as fragments of HTML, for a notebook or a web page."""

from collections.abc import Iterator

from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.render.document import Line, Paragraph, Span
from clausekit.render.html import Writer, style
from clausekit.render.typeset.boxes import operator, row
from clausekit.report import names
from clausekit.report.apart import apart
from clausekit.report.detail import is_brief
from clausekit.report.notices import stopped_pass
from clausekit.report.outline import Outline
from clausekit.report.sheet import values
from clausekit.report.sheet.selection import ItemIndex
from clausekit.report.sheet.summary import assumptions, summary
from clausekit.report.sheet.working import typeset
from clausekit.report.steps.kinds import is_input, status_of
from clausekit.result.explanation import cite
from clausekit.result.run import Run
from clausekit.result.trace import Entry

_MOST_STEPS, _DEEPEST, _OPEN_LEVELS = 400, 60, 2
# With no places: two results in one notebook would share their ids.
_WRITER = Writer({})


def _fragment(content: str) -> str:
    return f'<style>{style()}</style><div class="clausekit" style="max-width:58rem;padding:.5em 1em">{content}</div>'


def summary_html(run: Run, detail: str = "brief") -> str:
    items = ItemIndex(run, is_brief(detail))
    return _fragment(_WRITER.all([Paragraph([Span("strong", names.subject(run.plan))]), *summary(items)]))


def _heading(entry: Entry, source: str) -> str:
    step = entry.step
    where = [names.item_name(entry.frame), names.part_of(step), names.combination(step), source]
    line: Line = [Span("strong", step.definition.title), " "]
    if step.domain.kind == "none":
        line.append(Span("status", status_of(entry)))
    elif entry.known:
        named = [values.symbol(step), operator("=")] if step.definition.symbol else []
        line.append(row(*named, values.value_box(entry)))
    else:
        line.append(Span("status", "missing" if is_input(entry) else "undecided"))
    return _WRITER.line([*line, Span("quiet", " " + "; ".join(filter(None, where)))])


def _source(entry: Entry) -> str:
    if entry.replaces_rule:
        return f"given in place of {names.rule_of(entry)}"
    if is_input(entry):
        return entry.origin if entry.known else entry.frame.path + entry.step.bare_name
    return "assumed" if entry.origin == "assumed" else cite(entry)


def _body(outline: Outline, entry: Entry) -> str:
    return _WRITER.all(typeset(outline.working(entry), brief=outline.folding is not None))


def _branches(outline: Outline, entry: Entry, seen: set[str], depth: int) -> Iterator[str]:
    if is_input(entry):
        yield f"<p>{_heading(entry, _source(entry))}</p>"
    elif entry.path in seen:
        yield f"<p>{_heading(entry, 'as above')}</p>"
    elif len(seen) >= _MOST_STEPS or depth >= _DEEPEST:
        yield f"<p>{_heading(entry, f'for its trace, explain {entry.path}')}</p>"
    else:
        seen.add(entry.path)
        yield f"<details{' open' * (depth < _OPEN_LEVELS)}><summary>{_heading(entry, _source(entry))}</summary>"
        yield f'<div class="tree">{_body(outline, entry)}'
        for need in outline.working(entry).needs:
            yield from _branches(outline, need, seen, depth + 1)
        yield "</div></details>"


def trace_html(entry: Entry, detail: str = "brief", run: Run | None = None) -> str:
    """A tree that unfolds, with each step's working. With `run`, what was assumed and accepted follows it."""
    outline = Outline(apart(entry), is_brief(detail))
    if entry.path == EVERYTHING_GIVEN:
        return _fragment(_WRITER.block(Paragraph([stopped_pass(run)])))
    tree = "".join(_branches(outline, outline.top, set(), 0))
    return _fragment(tree + _WRITER.all(assumptions(run) if run else ()))


def step_html(entry: Entry, detail: str = "brief") -> str:
    """The heading and working of one step. It belongs in an element of the class `clausekit`, with `html.style()`."""
    outline = Outline(apart(entry), is_brief(detail))
    return f"<p>{_heading(outline.top, _source(outline.top))}</p>{_body(outline, outline.top)}"
