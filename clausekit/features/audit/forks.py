"""The places where a rule chooses between values."""

from collections.abc import Iterator
from dataclasses import dataclass

from clausekit.features.audit.population import names_read
from clausekit.model.bodies import Cases, Check, expressions
from clausekit.model.expression import NOTHING, TRUE, Node, ref
from clausekit.model.plan import Step
from clausekit.text.formula import as_source


@dataclass(frozen=True, eq=False)
class Fork:
    """The cases of a rule, an `if`, or the condition under which a check applies."""

    step: Step
    conditions: tuple[Node, ...]
    values: tuple[Node, ...] = ()
    whole: Node | None = None  # None for a check

    def is_plain_step(self, first: int, second: int) -> bool:
        """Two figures on either side of a limit are meant to differ, as are two multiples of some other quantity."""
        if self.whole is None:
            return False
        values = self.values[first], self.values[second]
        deciding = names_read([self.conditions[first], self.conditions[second]])
        return _form(values[0]) == _form(values[1]) and set(names_read(values)).isdisjoint(deciding)

    def boundary(self, branch: int) -> str:
        """Return the condition of a branch, as the rule writes it."""
        return as_source(unlinked(self.conditions[branch]))


def _form(node: Node) -> Node:
    """An expression without its figures."""
    if all(part.op != "ref" for part in node.walk()):
        return NOTHING
    node = node.map(_form)
    if node.op in ("multiply", "divide") and node.args[1] == NOTHING:
        return node.args[0]
    return node.args[1] if node.op == "multiply" and node.args[0] == NOTHING else node


def unlinked(node: Node) -> Node:
    """Return an expression with its names as the rule writes them, whichever member or combination it serves."""
    if node.op == "ref":
        return Node("name", text=plain_name(node.text))
    if node.op in ("index_of", "name_of"):
        return Node("name", text=node.op.removesuffix("_of"))
    return node.map(unlinked)


def plain_name(step: str) -> str:
    """Return the name of a step without its use and its load combination."""
    return step.partition("@")[0].rpartition(".")[2]


def forks_of(step: Step) -> Iterator[Fork]:
    """Yield each place where the value of a quantity or a check may jump."""
    body = step.body
    if not (step.domain.numeric or isinstance(body, Check)):
        return
    if isinstance(body, Cases):
        conditions, values = zip(*(branch[:2] for branch in body.branches), strict=True)
        yield Fork(step, conditions, values, ref(step.name, 0))
    if isinstance(body, Check) and body.kind == "strength" and body.when != TRUE:
        yield Fork(step, (body.when, TRUE))
    for node in (node for tree in expressions(body) for node in tree.walk() if node.op == "if"):
        if all(part.op != "unknown" for part in node.walk()):
            yield Fork(step, (node.args[0], TRUE), node.args[1:], node)
