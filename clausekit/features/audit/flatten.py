"""Each level of a member as a member of its own with no lists, so that it can be run on columns.

Whatever a level reads from another, or gathers over a list, becomes a free input.
"""

from collections.abc import Iterator
from dataclasses import replace

from clausekit.evaluate.single.frame import Program, program_of
from clausekit.model.bodies import Formula, expressions
from clausekit.model.domain import BOOLEAN, PURE_NUMBER, Domain
from clausekit.model.expression import HERE, TRUE, Node, ref
from clausekit.model.plan import Plan, Scope, Step
from clausekit.model.sets import Input

_INDEX = Domain("integer", low=1, high=6)


def levels(program: Program) -> Iterator[Program]:
    """Yield the member, and then an item of each of its lists, each as a member with no lists."""
    plan = program.plan
    if len(plan.scopes) == 1:
        yield program
        return
    for scope in plan.scopes:
        yield program_of(replace(plan, scopes=(_Flattening(plan, scope).scope(),)))


def _is_foreign(node: Node, scope: Scope) -> bool:
    if node.op == "given":
        return _is_foreign(node.args[0], scope)
    if node.op == "ref":
        return node.args[0] != HERE or scope.steps[node.text].domain.kind == "list"
    if node.op in ("compare", "in"):
        return any(arg.op == "name_of" for arg in node.args)
    return node.op in ("each", "has", "index_of", "name_of", "end_of")


def _free(name: str, like: Step, domain: Domain) -> Step:
    source = like.declared or like.definition
    described = isinstance(source, Input) and source.domain.kind == domain.kind
    typical = source.typical if isinstance(source, Input) and described else ()
    definition = Input(name, source.title, "", "", "", domain, source.at, typical=typical)
    return Step(name, definition, like.rules, domain, None, declared=definition)


class _Flattening:
    """Rewrites one level, with a free input in place of each value that it reads from another."""

    def __init__(self, plan: Plan, scope: Scope) -> None:
        self.plan, self.old = plan, scope
        self.free: dict[Node, Step] = {}

    def scope(self) -> Scope:
        own = {name: self._step(step) for name, step in self.old.steps.items() if step.domain.kind != "list"}
        steps = {step.name: step for step in self.free.values()} | own
        variants = {name: self.old.variants.get(name, (name,)) for name in steps if "@" not in name}
        outputs = tuple(name for name in self.old.outputs if name in steps)
        return replace(self.old, steps=steps, variants=variants, outputs=outputs, lists=())

    def _reaches_out(self, *trees: Node) -> bool:
        return any(_is_foreign(node, self.old) for tree in trees for node in tree.walk())

    def _step(self, step: Step) -> Step:
        if step.shared and self._reaches_out(*step.shared):
            step = step._replace(shared=None)
        if self._reaches_out(step.gate):
            step = step._replace(gate=TRUE)
        if step.body is None or not self._reaches_out(*expressions(step.body)):
            return step
        if isinstance(step.body, Formula):
            return _free(step.name, step, step.domain)
        body = step.body.map(lambda tree: self._node(tree, step))
        return step._replace(body=body, code=body)

    def _node(self, node: Node, step: Step) -> Node:
        if not _is_foreign(node, self.old):
            return node.map(lambda arg: self._node(arg, step))
        if node not in self.free:
            self.free[node] = self._stand_in(node, step)
        return ref(self.free[node].name, 0)

    def _stand_in(self, node: Node, step: Step) -> Step:
        owner = f"elsewhere{len(self.free) + 1}"
        if node.op == "ref":
            target = self.plan.scopes[int(node.number)].steps[node.text]
            return _free(f"{owner}.{target.bare_name}", target, target.domain)
        if node.op == "index_of" or node.text == "count":
            return _free(f"{owner}.{node.text or 'index'}", step, _INDEX if node.text == "" else replace(_INDEX, low=0))
        numeric = node.op == "each" and node.text not in ("any", "all")
        return _free(
            f"{owner}.{node.text if node.op == 'each' else 'holds'}", step, PURE_NUMBER if numeric else BOOLEAN
        )
