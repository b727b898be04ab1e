"""Placing a directed graph without cycles in rows, each vertex above all that it feeds."""

from collections import defaultdict
from collections.abc import Sequence
from graphlib import TopologicalSorter
from statistics import fmean

_SWEEPS = 12


def _rows(keys: Sequence[str], feeds: dict[str, list[str]], columns: int) -> list[list[str]]:
    """Each vertex goes as low as it can, which keeps an input beside its first use."""
    rows: list[list[str]] = []
    level: dict[str, int] = {}
    for key in TopologicalSorter({key: feeds[key] for key in keys}).static_order():
        place = max((level[user] + 1 for user in feeds[key]), default=0)
        while place < len(rows) and len(rows[place]) >= columns:
            place += 1
        if place == len(rows):
            rows.append([])
        rows[place].append(key)
        level[key] = place
    return rows[::-1]


def _spread(wanted: list[float], columns: int) -> list[float]:
    """The places nearest to those wanted that are in order, a column apart and on the page."""
    groups: list[list[float]] = []
    for index, place in enumerate(wanted):
        groups.append([place - index])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = [min(max(fmean(group), 0), columns - len(wanted)) for group in groups for _ in group]
    return [start + index for index, start in enumerate(starts)]


def layout(keys: Sequence[str], edges: Sequence[tuple[str, str]], columns: int) -> dict[str, tuple[float, int]]:
    """The column and row of each vertex."""
    feeds: dict[str, list[str]] = defaultdict(list)
    neighbours: dict[str, list[str]] = defaultdict(list)
    for source, user in edges:
        feeds[source].append(user)
        neighbours[source].append(user)
        neighbours[user].append(source)
    rows = _rows(keys, feeds, columns)
    across = {key: (columns - len(row)) / 2 + index for row in rows for index, key in enumerate(row)}
    for sweep in range(_SWEEPS):
        for row in rows if sweep % 2 else rows[::-1]:
            wanted = {key: fmean([across[other] for other in neighbours[key] or [key]]) for key in row}
            row.sort(key=wanted.__getitem__)
            across.update(zip(row, _spread([wanted[key] for key in row], columns), strict=True))
    left = min(across.values(), default=0)
    return {key: (across[key] - left, level) for level, row in enumerate(rows) for key in row}
