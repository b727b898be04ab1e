"""Values that a case fixes, though they would otherwise follow a name that is varied."""

from collections.abc import Iterator, Sequence

from clausekit.errors import InputError, Problem
from clausekit.features.design.values import Variable
from clausekit.loader.document import position
from clausekit.model.bodies import expressions
from clausekit.model.expression import reads
from clausekit.model.plan import Plan, Step
from clausekit.result.run import Run
from clausekit.result.trace import Entry

Place = tuple[int, str]  # a scope, and the bare name of a step in it


def _reads(step: Step) -> set[Place]:
    trees = [*expressions(step.body), *([step.shared.value] if step.shared else [])]
    refs = (node for tree in trees for node in reads(tree))
    return {(int(node.number), node.text.partition("@")[0]) for node in refs}


def _followers(plan: Plan, start: Place) -> set[Place]:
    readers: dict[Place, list[Place]] = {}
    for number, scope in enumerate(plan.scopes):
        for step in scope.steps.values():
            for place in _reads(step):
                readers.setdefault(place, []).append((number, step.bare_name))
    found: set[Place] = set()
    waiting = [start]
    while waiting:
        fresh = set(readers.get(waiting.pop(), ())) - found
        found |= fresh
        waiting += fresh
    return found


def _held(run: Run, variable: Variable) -> Iterator[Entry]:
    home = variable.entry.frame
    followers = _followers(run.plan, (home.program.number, variable.entry.step.name))
    for frame in run.frame.walk():
        if frame.path.startswith(home.path) or home.path.startswith(frame.path):
            names = (name for name in frame.supplied.values if "@" not in name)
            yield from (Entry(frame, name) for name in names if (frame.program.number, name) in followers)


def held_values(run: Run, variables: Sequence[Variable]) -> dict[str, tuple[str, ...]]:
    """Return, for each name that is varied, the given values that would otherwise follow it.

    A size that would default to the varied one is refused: holding it could pass a member that cannot be built.
    """
    varied = {variable.entry.path for variable in variables}
    found, problems = {}, []
    for variable in (variable for variable in variables if len(variable.values) > 1):
        held = [entry for entry in _held(run, variable) if entry.path not in varied]
        place = variable.entry.frame.program.number, variable.entry.step.name
        for entry in held:
            if entry.step.has_default and entry.step.domain.numeric and place in _reads(entry.step):
                message = f"{entry.path} is given, so it would not follow {variable.path}"
                hint = f"Let it follow with --set {entry.path}= (no value), or hold it with --vary {entry.path}=VALUE."
                problems.append(Problem("design-held", message, position(run.inputs.get(entry.path)), hint))
        if held:
            found[variable.path] = tuple(entry.path for entry in held)
    if problems:
        raise InputError(*problems)
    return found
