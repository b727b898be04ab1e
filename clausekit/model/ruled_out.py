"""Inputs that a member knows only so that it can decline a case that gives them."""

from collections.abc import Iterable, Iterator

from clausekit.evaluate.single.frame import Program
from clausekit.model.bodies import Check
from clausekit.model.expression import Node
from clausekit.model.plan import Plan, Step

Key = tuple[int, str]  # a scope, and the bare name of a step in it


def ruled_out(program: Program) -> set[str]:
    """The names that nothing reaches but `given()` in a scope check. They are not worth asking for or sampling."""
    plan = program.plan
    steps = [(number, step) for number, scope in enumerate(plan.scopes) for step in scope.steps.values()]
    asked = _reached(plan, (_key(node) for _, step in steps for node in _names(step) if _guards(step, node)))
    others = (step for number, step in steps if (number, step.bare_name) not in asked)
    wanted = [_key(node) for step in others for node in _names(step) if not _guards(step, node)]
    wanted += [(number, name) for number, scope in enumerate(plan.scopes) for name in scope.outputs]
    return {name for number, name in asked - _reached(plan, wanted) if number == program.number}


def _names(step: Step) -> Iterator[Node]:
    pending = step.trees
    while pending:
        node = pending.pop()
        if node.op in ("ref", "given"):
            yield node
        else:
            pending += node.args


def _key(node: Node) -> Key:
    reference = node.args[0] if node.op == "given" else node
    return int(reference.number), reference.text.partition("@")[0]


def _guards(step: Step, node: Node) -> bool:
    return node.op == "given" and isinstance(step.body, Check) and step.body.kind == "scope"


def _reached(plan: Plan, keys: Iterable[Key]) -> set[Key]:
    found: set[Key] = set()
    pending = list(keys)
    while pending:
        key = pending.pop()
        scope = plan.scopes[key[0]]
        if key not in found and key[1] in scope.variants:
            found.add(key)
            for variant in scope.variants[key[1]]:
                pending += map(_key, _names(scope.steps[variant]))
    return found
