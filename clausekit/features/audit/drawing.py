"""Drawing the seeded cases on which a member is audited."""

import numpy as np

from clausekit.evaluate.columns.block import Sheet
from clausekit.evaluate.columns.cells import Inputs
from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.verdicts import FAIL, PASS
from clausekit.evaluate.single.frame import Program
from clausekit.features.audit.population import SEED, DrawnCases, Floats, names_read, names_tested, stream
from clausekit.features.audit.survey import NEAR_LIMIT, Survey
from clausekit.sampling.columns import Sampler
from clausekit.sampling.spreads import rounded

DRAWN, KEPT = 12_000, 6_000
_ON_EDGES = 0.2
# A case gives none, a few or many of its optional inputs: too many at once are seldom consistent.
_OPTIONAL_SHARES = (0.0, 0.1, 0.3, 0.6)


def drawn_survey(program: Program, member: str) -> Survey:
    """Inputs drawn apart make many absurd cases, so those that a designer might meet are kept by preference."""
    if not member:
        return Survey(_draw(program, member, KEPT))
    survey = Survey(_draw(program, member, DRAWN))
    verdict, utilisation = survey.judged.verdict, survey.judged.utilisation
    near = (utilisation > NEAR_LIMIT[0]) & (utilisation < NEAR_LIMIT[1])
    weight = np.select([~survey.covered, near, verdict == PASS, verdict == FAIL], [0.01, 1, 0.5, 0.1], 0.3)
    kept = np.argsort(stream("kept").exponential(size=DRAWN) / weight, kind="stable")[:KEPT]
    return Survey(survey.population.take(np.sort(kept)))


def _draw(program: Program, member: str, size: int) -> DrawnCases:
    people = DrawnCases(Sheet(program, Inputs(program, {}, size)), member, {}, size, _feeds(program))
    sampler = Sampler([program], optional=_OPTIONAL_SHARES, edges=_ON_EDGES)
    given = sampler.given(size, SEED)
    values: dict[str, Floats] = {}
    for name, cells in zip(given, sampler.filled(given, SEED).values(), strict=True):
        domain = program.steps[name].domain
        if isinstance(cells, Coded):
            values[name] = np.where(given[name], people.options(domain)[cells.codes], np.nan)
        else:
            values[name] = rounded(cells * domain.unit.size, domain, 3)
    return people.giving(values)


def _feeds(program: Program) -> dict[str, frozenset[str]]:
    """Return each step with all that it may rest on, counting the inputs of which it asks only if they are given."""
    feeds: dict[str, frozenset[str]] = {}
    for name, step in program.steps.items():
        below = (feeds.get(read, ()) for read in names_read(step.trees))
        feeds[name] = frozenset([name]).union(names_tested(step.trees), *below)
    return feeds
