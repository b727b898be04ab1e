"""Seeded random columns for a member, drawn from what its inputs say of themselves."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import givable
from clausekit.model.bodies import Lookup, expressions
from clausekit.model.expression import TOLERANCE
from clausekit.model.plan import Step
from clausekit.result.rows import Rows
from clausekit.sampling.rows_given import Flags, is_free, missing, option_group, option_needs, rivals, unread
from clausekit.sampling.spreads import Floats, Spread, declared_input, stream, typical_spread, whole_spread

# An edge itself, just within its tolerance, and just beyond it.
_NUDGES = 1 + TOLERANCE * np.array([0, 0, 0, 0, -0.5, 0.5, -2, 2])
_MOST_ROUNDS = 12


@dataclass(frozen=True, eq=False)
class Sampler:
    """Draws cases of one member, as one set or several define it.

    A row gives the inputs that the member lists, and any other that it turns out to need. An option is given whole or
    not at all. Nothing is drawn that a set would refuse, that takes the place of a rule, or that is a load which no
    check reads. Each input has its own stream, so one seed gives two editions the same cases.
    """

    programs: Sequence[Program]
    stated: Mapping[str, Spread] = field(default_factory=dict)  # given in every row, whatever they are
    left_out: Collection[str] = ()
    # The share of rows that take each option or optional input. With several shares, each row picks one.
    optional: float | Sequence[float] = 0.0
    wide: float = 0.0  # the share of cells drawn from the whole range, not the typical part
    edges: float = 0.0  # the share of cells on a table's point, a limit or a usual size

    def spread(self, name: str) -> Spread | None:
        """Return what an input is drawn from, or None if it is left out or the sets allow no value in common."""
        if name in self.left_out:
            return None
        return self.stated.get(name) or typical_spread(self._steps(name))

    def columns(self, size: int, seed: int) -> list[dict[str, Any]]:
        """Return the same cases for each program, as columns by header."""
        given = self.given(size, seed)
        return [self.filled(self._taken_by(program, given), seed) for program in self.programs]

    def given(self, size: int, seed: int) -> dict[str, Flags]:
        """Return the rows in which each input is given."""
        everywhere = np.ones(size, bool)
        given = self._completed(self._chosen(size, seed), everywhere, seed)
        idle: dict[str, Flags] = {}
        for program in self.programs:
            names = [name for name in self._taken_by(program, given) if name not in self.stated]
            for name, rows in unread(self._rows(program, given, everywhere, seed), names).items():
                for fellow in (name, *self._fellows(name)):
                    idle[fellow] = idle.get(fellow, False) | (rows & given[name])
        if idle:
            kept = {name: rows & ~idle[name] for name, rows in given.items() if name in idle.keys() - self.stated}
            given = self._completed(given | kept, np.any(list(idle.values()), axis=0), seed)
        return {name: rows for name, rows in given.items() if rows.any()}

    def filled(self, given: Mapping[str, Flags], seed: int) -> dict[str, Any]:
        """Return columns by header, with a value in each row that gives one."""
        columns: dict[str, Any] = {}
        for name, rows in given.items():
            if (spread := self.spread(name)) is None:
                continue
            random, domain = stream(seed, name, "value"), spread.step.domain
            if domain.numeric:
                values = self._numbers(spread, random, len(rows))
                columns[spread.header] = np.where(rows, values / domain.unit.size, np.nan)
            else:
                columns[spread.header] = spread.choices(random, rows)
        return columns

    def _steps(self, name: str) -> list[Step]:
        return [program.steps[name] for program in self.programs if name in program.steps]

    def _taken_by(self, program: Program, given: Mapping[str, Flags]) -> dict[str, Flags]:
        """One set may need as an input what another works out. Only the first is given it."""
        known = (name for name in given if name in program.steps)
        return {name: given[name] for name in known if name in self.stated or program.steps[name].is_input}

    def _rows(self, program: Program, given: Mapping[str, Flags], chosen: Flags, seed: int) -> Rows:
        """Return some of the rows, ready to be run."""
        columns = {
            header: Coded(cells.codes[chosen], cells.labels) if isinstance(cells, Coded) else cells[chosen]
            for header, cells in self.filled(self._taken_by(program, given), seed).items()
        }
        return Rows(program, columns, targets=(), size=int(chosen.sum()))

    @cached_property
    def _free(self) -> list[str]:
        """The inputs that may be given unasked. One with a dot in its name is withheld from a member that is used."""
        first = self.programs[0]
        names = (name for name in givable(first) if "." not in name and self.spread(name))
        return [name for name in names if all(name in one.steps and is_free(one, name) for one in self.programs)]

    @cached_property
    def _options(self) -> list[tuple[Program, str]]:
        return [(program, name) for program in self.programs for name in program.options if "@" not in name]

    @cached_property
    def _groups(self) -> dict[str, list[str]]:
        """The inputs of each option that needs some of them together."""
        whole = ((program, name) for program, name in self._options if option_needs(program, name))
        return {name: option_group(program, name) for program, name in whole}

    def _fellows(self, name: str) -> set[str]:
        """Return the inputs of the options that cannot be taken without this one."""
        needing = ((program, one) for program, one in self._options if name in option_needs(program, one))
        return {fellow for program, option in needing for fellow in option_group(program, option)}

    def _chosen(self, size: int, seed: int) -> dict[str, Flags]:
        share = stream(seed, "optional").choice(np.atleast_1d(self.optional), size)
        listed = [name for program in self.programs for name in program.scope.member.inputs if name in self._free]
        grouped = {name for _, option in self._options for name in self._group_of(option)}
        given = {name: np.full(size, name not in grouped) for name in listed}
        alone = [name for name in self._free if not any(name in group for group in self._groups.values())]
        for label, group in [*self._groups.items(), *((name, [name]) for name in alone)]:
            chance = share if set(group).isdisjoint(listed) else (1 + share) / 2
            rows = stream(seed, label, "optional").random(size) < chance
            given |= {name: rows | given.get(name, False) for name in group if name in self._free}
        given |= {name: np.ones(size, bool) for name in self.stated}
        for program, option in self._options:
            self._keep_one_way(given, self._group_of(option), list(rivals(program, option)))
        return given

    def _group_of(self, option: str) -> list[str]:
        return [name for program in self.programs if option in program.steps for name in option_group(program, option)]

    def _keep_one_way(self, given: dict[str, Flags], group: list[str], others: list[str]) -> None:
        """Where a row says one thing in two ways, keep the option, unless the other way is stated."""
        if not self.stated.keys().isdisjoint(others):
            group, others = others, group
        taken = np.any([given[name] for name in group if name in given], axis=0)
        for name in (given.keys() & others) - self.stated.keys():
            given[name] = given[name] & ~taken

    def _completed(self, given: dict[str, Flags], unsettled: Flags, seed: int) -> dict[str, Flags]:
        """Add to some rows what their options and their checks need, until none needs more."""
        given = {name: rows for name, rows in given.items() if rows.any()}
        for _ in range(_MOST_ROUNDS):
            if not unsettled.any():
                break
            lacked = self._add(given, self._needed_by_options(given))
            for program in self.programs:
                needed = missing(self._rows(program, given, unsettled, seed))
                lacked = lacked | self._add(given, ((name, _spread_out(needed[name], unsettled)) for name in needed))
            unsettled = np.broadcast_to(lacked, unsettled.shape)
        return given

    def _needed_by_options(self, given: dict[str, Flags]) -> Iterator[tuple[str, Flags]]:
        for program, option in self._options:
            if parts := [given[name] for name in option_group(program, option) if name in given]:
                inputs = (name for name in option_needs(program, option) if program.steps[name].is_input)
                yield from ((name, np.any(parts, axis=0)) for name in inputs)

    def _add(self, given: dict[str, Flags], needed: Iterable[tuple[str, Flags]]) -> Flags:
        """Give each input in the rows that need it, and return the rows that lacked any."""
        lacked = np.zeros(1, bool)
        for name, rows in needed:
            if rows.any() and self.spread(name):
                lacked = lacked | (rows & ~given.get(name, np.False_))
                given[name] = rows | given.get(name, False)
        return lacked

    @cached_property
    def _limits(self) -> dict[str, set[float]]:
        return _limits(self.programs)

    def _numbers(self, spread: Spread, random: np.random.Generator, size: int) -> Floats:
        step, values = spread.step, spread.numbers(random, size)
        if step.name in self.stated or (whole := whole_spread(self._steps(step.name))) is None:
            return values
        low, high = map(float, whole.values)
        if self.wide:
            values = np.where(random.random(size) < self.wide, whole.numbers(random, size), values)
        if self.edges:
            declared = declared_input(step)
            marked = {0.0, *map(float, (*spread.values, *(declared.usual if declared else ())))}
            points = [point for point in sorted(marked | self._limits[step.name]) if low <= point <= high]
            on_edge = random.choice(points, size) * random.choice(_NUDGES, size)
            on_edge = on_edge.round() if step.domain.kind == "integer" else on_edge
            values = np.where(random.random(size) < self.edges, on_edge, values)
        return values.clip(low, high)


def sample(
    program: Program,
    size: int,
    seed: int,
    *,
    names: Iterable[str] | None = None,
    optional: float = 0.0,
    wide: float = 0.0,
    edges: float = 0.0,
    blank: float = 0.0,
) -> dict[str, Any]:
    """Return columns for one set. With `names`, every row gives just those. `blank` is the share of cells left out."""
    sampler = Sampler([program], optional=optional, wide=wide, edges=edges)
    if names is None:
        given = sampler.given(size, seed)
    else:
        known = set(givable(program))
        given = {name: np.ones(size, bool) for name in names if name in known}
    kept = {name: rows & (stream(seed, name, "blank").random(size) >= blank) for name, rows in given.items()}
    return sampler.filled(kept, seed)


def _spread_out(flags: Flags, chosen: Flags) -> Flags:
    """Return flags of some chosen rows as flags of all the rows."""
    whole = np.zeros(len(chosen), bool)
    whole[chosen] = flags
    return whole


def _limits(programs: Sequence[Program]) -> dict[str, set[float]]:
    """Return, for each value, the points of the axes that it is read on and the constants that it is compared with."""
    found: defaultdict[str, set[float]] = defaultdict(set)
    for step in (program.steps[name] for program in programs for name in program.scope.variants):
        if isinstance(step.code, Lookup) and step.table:
            for node, axis in zip(step.code.at, step.table.axes, strict=True):
                if node.op == "ref" and axis.unit:
                    found[node.text].update(axis.points)
        for node in (node for tree in expressions(step.code) for node in tree.walk() if node.op in ("compare", "in")):
            for name in (arg.text for arg in node.args if arg.op == "ref"):
                found[name].update(arg.number for arg in node.args if arg.op == "number")
    return found
