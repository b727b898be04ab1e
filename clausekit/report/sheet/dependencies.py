"""The graph of a result: what the governing check rests on, and then the other checks while there is room."""

from collections.abc import Iterator

from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.render.document import Block, Graph, Paragraph, SectionTitle
from clausekit.render.graph import Vertex
from clausekit.report.sheet.selection import SheetSteps, entry_of, outputs
from clausekit.report.steps.figures import value_text
from clausekit.report.steps.kinds import is_input, is_load_factor, status_of
from clausekit.result.trace import Entry
from clausekit.text import numbers

_MOST_VERTICES = 60


def _is_switch(entry: Entry) -> bool:
    return is_load_factor(entry) or (entry.known and entry.step.domain.kind == "boolean" and not is_input(entry))


def _below(steps: SheetSteps, top: str) -> list[str]:
    """A step and all that it rests on, nearest first."""
    found = [top]
    for path in found:
        fresh = (need for need in dict.fromkeys(steps.needs(path)) if need not in found)
        found += [need for need in fresh if not _is_switch(steps.workings[need].entry)]
    return found


def _vertex(entry: Entry, marked: bool) -> Vertex:
    definition = entry.step.definition
    if entry.step.domain.kind == "none":
        status = status_of(entry)
        ratio = numbers.utilisation(entry.value.utilisation) if entry.known else ""
        return Vertex(entry.path, definition.title, "", f"{status} {ratio}", kind=status, marked=marked)
    kind = "undecided" if not entry.known else "input" if is_input(entry) else ""
    shown = "missing" if is_input(entry) and not entry.known else value_text(entry)
    detail = f"= {shown}" if definition.symbol and entry.known else shown
    return Vertex(entry.path, definition.title, definition.symbol, detail, kind=kind, marked=marked)


def dependencies(steps: SheetSteps) -> Iterator[Block]:
    finding = steps.items.governing
    finding = None if finding and finding.path == EVERYTHING_GIVEN else finding
    frame = finding.frame if finding else steps.items.root
    checks = [f for f in steps.items.checks[frame.path] if f.kind != "scope" and f.status != "not_applicable"]
    tops = [steps.aliases[entry.path] for entry in (*map(entry_of, checks), *outputs(frame))]
    governing = _below(steps, entry_of(finding).path) if finding else []
    shown = dict.fromkeys(governing[:_MOST_VERTICES], True)
    is_whole = len(governing) <= _MOST_VERTICES
    for top in (top for top in tops if top in steps.workings):
        more = [path for path in _below(steps, top) if path not in shown]
        fits = len(shown) + len(more) <= _MOST_VERTICES
        is_whole &= fits
        shown |= dict.fromkeys(more[:_MOST_VERTICES] if fits or not shown else [], False)
    if shown:
        caption = "Each box feeds those below it. " + "The path to the governing check is in blue. " * bool(governing)
        caption += "Load factors and yes-or-no steps are left out" + ("." if is_whole else ", as are the most distant.")
        caption += " Only the items that are worked appear." * (len(steps.items.worked) < len(steps.items.frames))
        yield SectionTitle("Dependencies", key="#dependencies")
        yield Paragraph([caption], "quiet")
        vertices = [_vertex(steps.workings[path].entry, marked) for path, marked in shown.items()]
        yield Graph(
            vertices, [(need, path) for path in shown for need in steps.needs(path)], "What the result rests on"
        )
