"""What `diff` prints, as text and as JSON."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from typing import TYPE_CHECKING, Any

from clausekit.features.diff.grids import cell_grid, table_data
from clausekit.model.errata import Erratum
from clausekit.model.sets import MECHANICS, Heading, Rule
from clausekit.model.tables import Table
from clausekit.render.terminal import TextLine, grid, paragraph
from clausekit.result.serialise import FORMAT

if TYPE_CHECKING:
    from clausekit.features.diff.aspects import Subject
    from clausekit.features.diff.changes import Change, Detail, Diff

_MOST_CELLS = 24  # to list one by one; where more change, both tables are shown whole
_EVIDENCE = ("evidence", "basis")
_PLURALS = {"erratum": "errata"}
_HEADINGS = {
    "changed": "Changed",
    "added": "Added",
    "removed": "Removed",
    "equivalent": "Written differently, with the same meaning",
}


def _clause(subject: Subject | None) -> str:
    if isinstance(subject, Table) and subject.label not in ("", subject.clause):
        return f"{subject.clause}, {subject.label}"
    return subject.clause if isinstance(subject, Rule | Table | Erratum) else ""


def change_cite(change: Change) -> str:
    """Return a change's clause in each set that has it."""
    clauses = zip(change.sets, (_clause(change.old), _clause(change.new)), strict=True)
    cites = [clause if clause == MECHANICS else f"{own.short_title} {clause}" for own, clause in clauses if clause]
    return " → ".join(dict.fromkeys(cites))


def _counted(changes: Iterable[Change]) -> str:
    counts = Counter(change.group for change in changes)
    return ", ".join(f"{n} {group if n == 1 else _PLURALS.get(group, f'{group}s')}" for group, n in counts.items())


def _redline(detail: Detail, columns: int) -> Iterator[TextLine]:
    old, new = detail.old.splitlines(), detail.new.splitlines()
    whole = detail.aspect == "formula"
    for tag, old_start, old_end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if tag == "equal":
            marked = [(" ", "dim", line) for line in old[old_start:old_end] if whole]
        else:
            marked = [("-", "red", line) for line in old[old_start:old_end]]
            marked += [("+", "green", line) for line in new[new_start:new_end]]
        for mark, style, line in marked:
            text = line if whole else f"{detail.aspect}: {line}"
            yield from paragraph(text, columns, style, f"    {mark} ", "        ")


def shows_whole_tables(change: Change) -> bool:
    """Return whether a change is better shown by its tables than by a list of cells."""
    return change.replaces_table or sum(detail.aspect == "cell" for detail in change.details) > _MOST_CELLS


def _table_lines(change: Change, shown: dict[int, str], columns: int) -> Iterator[TextLine]:
    """Yield the old table and the new. `shown` holds the change under which each has been printed already."""
    for table, word, style in zip(change.tables, ("- old", "+ new"), ("red", "green"), strict=True):
        if table is None:
            continue
        if id(table) in shown:
            yield from paragraph(f"{word} cells: as under {shown[id(table)]}", columns, style, "    ", "        ")
            continue
        shown[id(table)] = f"{change.group} {change.key}"
        cells = cell_grid(table)
        yield from paragraph(f"{word} cells: {cells.caption}", columns, style, "    ", "        ")
        for line in grid(cells.header, cells.rows, columns - 6, range(cells.stubs, len(cells.header)), cells.stubs):
            yield TextLine(f"      {line.plain}", style)


def _change_lines(change: Change, shown: dict[int, str], columns: int) -> Iterator[TextLine]:
    name, cite = f"{change.group} {change.key}", change_cite(change)
    yield from paragraph(f"{name} ({cite})" if cite else name, columns, "bold", "  ", "      ")
    details = [detail for detail in change.details if detail.kind in ("changed", change.kind)]
    for detail in (detail for detail in details if not detail.at):
        yield from _redline(detail, columns)
    if shows_whole_tables(change):
        yield from _table_lines(change, shown, columns)
        return
    for cell in (detail for detail in details if detail.at):
        yield from paragraph(f"at {', '.join(cell.at)}: {cell.old} → {cell.new}", columns, "", "    ")


def _headed(title: str, body: Iterable[TextLine]) -> list[TextLine]:
    lines = list(body)
    return [TextLine(), TextLine(title, "bold underline"), *lines] if lines else []


def _listed(texts: Iterable[str], columns: int, joint: str = ", ") -> list[TextLine]:
    joined = joint.join(texts)
    return paragraph(joined, columns, first="  ") if joined else []


def _renumbering(changes: list[Change]) -> list[str]:
    details = (detail for change in changes for detail in change.details if detail.aspect in ("clause", "label"))
    pairs = {(detail.old, detail.new) for detail in details}

    def order(pair: tuple[str, str]) -> tuple[list[str], tuple[str, str]]:
        return [number.zfill(4) for number in re.split(r"[ .(]", pair[0])], pair

    return [f"{old} → {new}" for old, new in sorted(pairs, key=order)]


def _rewordings(changes: list[Change]) -> Iterator[str]:
    for change in changes:
        reworded = [one.aspect for one in change.details if one.kind == "reworded" and one.aspect not in _EVIDENCE]
        if reworded:
            yield f"{change.key} ({', '.join(reworded)})"


def _lesser_lines(changes: list[Change], columns: int) -> Iterator[TextLine]:
    """Yield renumbering as a map and evidence as a count, since an edition changes both on nearly every rule."""
    lesser = [change for change in changes if not change.substantive]
    renumbered = [change for change in lesser if change.kind == "renumbered"]
    numbers = _renumbering(renumbered) or [f"further clauses of {change.key}" for change in renumbered]
    title = f"Renumbered, with no change of substance: {_counted(renumbered)}"
    yield from _headed(title, _listed(numbers, columns, "; "))
    yield from _headed("Reworded", _listed(_rewordings(lesser), columns))
    evidence: dict[str, list[Change]] = {}
    for change in changes:
        if found := [detail for detail in change.details if detail.aspect in _EVIDENCE]:
            what = f"{found[0].old} → {found[0].new}" if found[0].aspect == "evidence" else "another basis"
            evidence.setdefault(what, []).append(change)
    yield from _headed("Evidence", _listed((f"{x}: {_counted(own)}" for x, own in evidence.items()), columns, "; "))


def _set_lines(result: Diff, changes: list[Change], columns: int) -> Iterator[TextLine]:
    members = [change for change in changes if change.group == "member" and not (change.old and change.new)]
    others = [change for change in changes if change not in members]
    shown = [change for change in others if result.touches_shared_member(change)]
    tables: dict[int, str] = {}
    for kind, title in _HEADINGS.items():
        lines = [line for change in shown if change.kind == kind for line in _change_lines(change, tables, columns)]
        if names := [change.key for change in members if change.kind == kind]:
            lines += paragraph(", ".join(names), columns, "bold", "  members " if names[1:] else "  member ", "      ")
        apart = (change for change in others if change.kind == kind and not result.touches_shared_member(change))
        if count := _counted(apart):
            lines += paragraph(f"{count}, needed only by members that one set lacks", columns, first="  ")
        yield from _headed(title, lines)
    yield from _lesser_lines(shown, columns)


def proposal_fields(heading: Heading) -> list[tuple[str, str]]:
    """Return who proposes an overlay and why, each with its label, where it says."""
    fields = {"Proposed by": heading.proposer, "Reason": heading.reason}
    return [(label, text) for label, text in fields.items() if text]


def diff_lines(result: Diff, columns: int) -> list[TextLine]:
    """Return the text of the command."""
    counts = Counter(change.kind for change in result.changes)
    weighty = [f"{counts[kind]} {kind}" for kind in ("changed", "added", "removed") if counts[kind]]
    lesser = [f"{counts[kind]} {kind}" for kind in ("equivalent", "renumbered", "reworded") if counts[kind]]
    summary = f"In substance: {', '.join(weighty)}." if weighty else "No change of substance."
    summary += f" In form alone: {', '.join(lesser)}." if lesser else ""
    lines = [*paragraph(f"From {result.old} to {result.new}", columns, "bold"), *paragraph(summary, columns)]
    for label, text in proposal_fields(result.proposal):
        lines += paragraph(f"{label}: {text}", columns)
    by_sets: dict[tuple[Heading, Heading], list[Change]] = {}
    for change in result.changes:
        by_sets.setdefault(change.sets, []).append(change)
    for (old, new), changes in by_sets.items():
        if (old.id, new.id) != (result.old.partition("+")[0], result.new.partition("+")[0]):
            lines += [TextLine(), *paragraph(f"In a set that they use: from {old.id} to {new.id}", columns, "bold")]
        lines += _set_lines(result, changes, columns)
    return lines


def _place_data(subject: Subject | None, heading: Heading) -> dict[str, Any] | None:
    if subject is None:
        return None
    data: dict[str, Any] = {"rules": heading.id, "clause": getattr(subject, "clause", "")}
    return data if isinstance(subject, Heading) else data | {"file": subject.at.short_file, "line": subject.at.line}


def _detail_data(detail: Detail) -> dict[str, Any]:
    data: dict[str, Any] = {"aspect": detail.aspect, "kind": detail.kind, "from": detail.old, "to": detail.new}
    return data | {"at": list(detail.at)} if detail.at else data


def _change_data(change: Change) -> dict[str, Any]:
    data = {
        "group": change.group,
        "name": change.key,
        "kind": change.kind,
        "substantive": change.substantive,
        "from": _place_data(change.old, change.sets[0]),
        "to": _place_data(change.new, change.sets[1]),
        "members": list(change.members),
        "details": list(map(_detail_data, change.details)),
    }
    if change.replaces_table:
        data["tables"] = {"from": table_data(change.tables[0]), "to": table_data(change.tables[1])}
    return data


def diff_data(result: Diff) -> dict[str, Any]:
    """Return the JSON of the command."""
    return {
        "format": FORMAT,
        "from": result.old,
        "to": result.new,
        "proposer": result.proposal.proposer,
        "reason": result.proposal.reason,
        "substantive": any(change.substantive for change in result.changes),
        "changes": [_change_data(change) for change in result.changes],
    }
