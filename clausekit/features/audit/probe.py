"""Trying a rule's conditions alone, with each value that they read set freely on and about their limits."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from clausekit.features.audit.population import DrawnCases, Floats, column, names_read, names_tested, stream
from clausekit.features.audit.survey import Survey
from clausekit.model.bodies import Cases
from clausekit.model.expression import Node
from clausekit.model.plan import Step
from clausekit.sampling.spreads import rounded

SIZE = 4000
_ABOUT = np.array([1, 1, 0.999, 1.001])


class Probe:
    """The conditions of one rule's cases, and the values on which to try them."""

    def __init__(self, survey: Survey, step: Step, body: Cases) -> None:
        self.survey, self.step, self.body = survey, step, body
        self.conditions = tuple(branch.when for branch in body.branches)
        named = [*names_read(self.conditions), *sorted(names_tested(self.conditions))]
        self.names = list(dict.fromkeys(name.partition("@")[0] for name in named))
        self.comparisons = [node for tree in self.conditions for node in tree.walk() if node.op in ("compare", "in")]
        self.steps = survey.scope.steps

    def seen(self, name: str) -> Floats:
        """Return the values that a step takes in the member's cases."""
        block = self.survey.block
        values = np.concatenate([column(block, block[variant]) for variant in self.survey.scope.variants[name]])
        known: Floats = values[values == values]
        return known

    def is_counted(self, name: str) -> bool:
        """Return whether a step is worked out and takes only a few values, as a count of edges does."""
        return not self.steps[name].is_input and 0 < len(np.unique(self.seen(name)[::7])) <= 8

    @cached_property
    def _limits(self) -> list[tuple[list[str], float]]:
        sides = ((node, side) for node in self.comparisons for side in node.args if side.op != "text")
        constants = ((node, side) for node, side in sides if not names_read([side]))
        return [(names_read([node]), float(self.survey.block.number(side))) for node, side in constants]

    def points(self, name: str, signed: bool = False) -> Floats:
        """Return each limit that a step is compared with, and values beside, between and well beyond them."""
        domain = self.steps[name].domain
        limits = np.unique([limit for names, limit in self._limits if name in names])
        seen = self.seen(name)
        spread = np.quantile(seen, np.linspace(0, 1, 9)) if len(seen) else np.array([domain.unit.size])
        beside = np.array([-1, 1] if domain.kind == "integer" else [-1e-3, 1e-3]) * domain.unit.size
        parts = [np.outer(limits, [*_ABOUT, 0.5, 2]), np.add.outer(limits, beside), (limits[1:] + limits[:-1]) / 2]
        points = np.concatenate([part.ravel() for part in (*parts, rounded(spread, domain, 3))])
        points = np.append(points, [end for end in (domain.low, domain.high) if np.isfinite(end)])
        points = points.round() if domain.kind == "integer" else points
        low, high = domain.bounds
        return np.unique(points[((points >= low) | (signed and not domain.range_text)) & (points <= high)])

    def _draw(self, name: str, loose: bool) -> Floats:
        domain, random = self.steps[name].domain, stream(name, "probe")
        if not domain.numeric:
            return random.choice(self.survey.population.options(domain), SIZE)
        seen = self.seen(name)
        if self.is_counted(name) and not loose:
            return random.choice(np.unique(seen), SIZE)
        values = random.choice(self.points(name, loose), SIZE)
        if len(seen):
            seen = rounded(random.choice(seen, SIZE), domain, 4)
            values = np.where(random.random(SIZE) < 0.5, values, seen)
        if loose and domain.kind == "number":
            wide = rounded(values * 10 ** random.uniform(-3, 3, SIZE), domain, 4)
            values = np.where(random.random(SIZE) < 0.3, wide, values)
        return values

    def _moving_limits(self) -> Iterator[tuple[str, Node]]:
        for node in (node for node in self.comparisons if node.op == "compare"):
            for own, other in (node.args, node.args[::-1]):
                if own.op == "ref" and self.steps[own.text].domain.kind == "number" and names_read([other]):
                    yield self.steps[own.text].bare_name, other

    def cases(self, loose: bool = False) -> DrawnCases:
        """Return the cases to try. With `loose`, a value that is worked out may be anything at all."""
        random = stream(self.step.definition.key, "probe")
        cases = self.survey.population.take(slice(SIZE)).giving({name: self._draw(name, loose) for name in self.names})
        for name, limit in self._moving_limits():
            block, (low, high) = cases.block(), self.steps[name].domain.bounds
            edge = column(block, block.number(limit)) * random.choice(_ABOUT, SIZE)
            moved = (random.random(SIZE) < 0.25) & (edge >= low) & (edge <= high) & (loose or not self.is_counted(name))
            cases = cases.giving({name: np.where(moved, edge, cases.values[name])})
        tested = sorted(names_tested(self.conditions))
        return cases.giving({name: np.where(random.random(SIZE) < 0.5, cases.values[name], np.nan) for name in tested})
