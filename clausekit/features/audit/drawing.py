"""Drawing the seeded cases on which a member is audited."""

import numpy as np

from clausekit.evaluate.columns.block import Sheet
from clausekit.evaluate.columns.cells import Inputs
from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.verdicts import FAIL, PASS
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import givable
from clausekit.features.audit import population
from clausekit.features.audit.population import Floats, Population, names_read, names_tested, rounded, stream
from clausekit.features.audit.survey import NEAR_LIMIT, Survey
from clausekit.model.ruled_out import ruled_out
from clausekit.sampling.columns import sample

DRAWN, KEPT = 24_000, 8_000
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


def _draw(program: Program, member: str, size: int) -> Population:
    steps, listed = program.steps, program.scope.member.inputs
    people = Population(Sheet(program, Inputs(program, {}, size)), member, {}, size, _feeds(program))
    tested = names_tested(tree for step in steps.values() for tree in step.trees)
    declined = ruled_out(program) if member else set()
    optional = {name for name in givable(program) if name in tested or steps[name].body is not None}
    # An optional input of a used member, such as `leaf.unit_weight`, is one that the use withholds.
    declined |= {name for name in optional if "." in name}
    # A derived quantity is given only if the member lists it: drawn at will, it would contradict the inputs.
    names = [name for name in givable(program) if name in listed or (steps[name].is_input and name not in declined)]
    share = stream("optional").choice(_OPTIONAL_SHARES, size)
    values: dict[str, Floats] = {}
    columns = sample(program, size, population.SEED, names=names, edges=_ON_EDGES)
    for name, cells in zip(names, columns.values(), strict=True):
        step = steps[name]
        if isinstance(cells, Coded):
            values[name] = people.options(step.domain)[cells.codes]
        else:
            values[name] = rounded(cells * step.domain.unit.size, step.domain, 3)
        if name in optional:
            chance = (1 + share) / 2 if name in listed else share
            values[name][stream(name, "given").random(size) >= chance] = np.nan
    return people.giving(values)


def _feeds(program: Program) -> dict[str, frozenset[str]]:
    feeds: dict[str, frozenset[str]] = {}
    for name, step in program.steps.items():
        # A name that is only tested by `given` may come later in the order.
        feeds[name] = frozenset([name]).union(*(feeds.get(read, ()) for read in names_read(step.trees)))
    return feeds
