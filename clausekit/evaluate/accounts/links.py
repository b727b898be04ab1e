"""What can be told from a plan alone: which steps may read each step, and what each name is."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from clausekit.model.bodies import DECIDING, Cases, Check, Formula, Use, expressions
from clausekit.model.expression import HERE, TRUE, Node, reads
from clausekit.model.plan import Plan, Step
from clausekit.model.sets import Input, Rule
from clausekit.model.words import Word

StepKey = tuple[int, str]  # a scope, and a step of it
_DESCRIPTION = Word("description")


class Link(NamedTuple):
    """A step that may read another."""

    scope: int
    name: str
    is_local: bool  # it reads within its own item
    is_sure: bool  # it reads it whichever way its decisions go


def _surely(node: Node) -> set[str]:
    """Return the names of its own item that an expression reads in every case."""
    args = node.args
    if node.op == "ref":
        return {node.text} if args[0] == HERE else set()
    if node.op == "if":
        return _surely(args[0]) | (_surely(args[1]) & _surely(args[2]))
    if node.op in ("given", "each"):
        return set()
    if node.op in ("and", "or", "in", "envelope"):
        args = args[:2] if node.op == "envelope" and args[0] == TRUE else args[:1]
    return set().union(*map(_surely, args))


def _as_one_tree(step: Step) -> Node:
    """Return all that a step may read, but for whether its use or combination applies."""
    tree = step.code.as_expression() if isinstance(step.code, Cases) else Node("call", tuple(expressions(step.code)))
    return Node("if", (*step.shared, tree)) if step.shared else tree


class Links:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.words = plan.words
        self.applies = any(word.declared for word in plan.words.values())
        self.options = [[step for step in scope.steps.values() if step.option] for scope in plan.scopes]
        self._readers: dict[StepKey, list[Link]] = {}
        self._read_by: dict[StepKey, frozenset[Node]] = {}

    def step(self, key: StepKey) -> Step:
        return self.plan.scopes[key[0]].steps[key[1]]

    def word(self, step: Step) -> Word:
        return self.words.get(step.definition.name, _DESCRIPTION)

    def _steps(self) -> Iterator[tuple[int, Step]]:
        return ((number, step) for number, scope in enumerate(self.plan.scopes) for step in scope.steps.values())

    @cached_property
    def bears_load(self) -> bool:
        """Whether a load could make any of the member's checks fail."""
        has_strength = any(isinstance(step.code, Check) and step.code.kind == "strength" for _, step in self._steps())
        return has_strength or self.plan.member.sized_by_rule

    def must_be_read(self, word: Word) -> bool:
        return self.applies and (word.role == "condition" or (word.role == "load" and self.bears_load))

    def decides(self, key: StepKey) -> bool:
        """Whether a step is a check that bears on the verdict."""
        step = self.step(key)
        is_listed = step.bare_name in self.plan.scopes[key[0]].checks
        return isinstance(step.code, Check) and step.code.kind in DECIDING and is_listed

    def _is_zero_factor(self, node: Node) -> bool:
        if node.op in ("multiply", "negate"):
            return any(map(self._is_zero_factor, node.args))
        if node.op != "ref":
            return False
        step = self.step((int(node.number), node.text))
        return isinstance(step.code, Formula) and step.code.expression == Node("number") and step.is_factor

    def _counted(self, node: Node) -> Node:
        """Return an expression without its terms whose load factor is zero, or that only ask if two items agree."""
        if node.op == "alike":
            return TRUE
        return Node("number") if node.op == "multiply" and self._is_zero_factor(node) else node.map(self._counted)

    def read_by(self, key: StepKey) -> frozenset[Node]:
        """Return the references that can count in a step's value. An option only asks whether its inputs are given."""
        if key not in self._read_by:
            step = self.step(key)
            self._read_by[key] = frozenset(() if step.option else reads(self._counted(_as_one_tree(step))))
        return self._read_by[key]

    @cached_property
    def _may_read(self) -> dict[StepKey, list[StepKey]]:
        found: dict[StepKey, list[StepKey]] = {}
        for number, step in self._steps():
            trees = (*expressions(step.code), *(step.shared or ()))
            read = {(int(node.number), node.text): 0 for tree in trees for node in reads(tree)}
            for key in (*read, *((number, name) for name in step.allows_for)):
                found.setdefault(key, []).append((number, step.name))
        return found

    def readers(self, key: StepKey) -> list[Link]:
        """Return the steps in whose value this one can count, those that are cheapest to confirm first."""
        if key not in self._readers:
            links = (self._link(key, reader) for reader in self._may_read.get(key, ()))
            self._readers[key] = sorted(filter(None, links), key=lambda link: (not link.is_local, not link.is_sure))
        return self._readers[key]

    def _link(self, key: StepKey, reader: StepKey) -> Link | None:
        step = self.step(reader)
        if key[0] == reader[0] and key[1] in step.allows_for:
            return Link(*reader, is_local=True, is_sure=True)
        frames = [node.args[0] for node in self.read_by(reader) if (int(node.number), node.text) == key]
        is_local = key[0] == reader[0] and all(frame == HERE for frame in frames)
        is_sure = is_local and key[1] in _surely(self._counted(_as_one_tree(step)))
        return Link(*reader, is_local, is_sure) if frames else None

    def below(self, keys: Iterable[StepKey]) -> set[StepKey]:
        """Return these steps, and all that can count in them."""
        found = set(keys)
        waiting = list(found)
        while waiting:
            fresh = {(int(node.number), node.text) for node in self.read_by(waiting.pop())} - found
            found |= fresh
            waiting += fresh
        return found

    @cached_property
    def factors(self) -> set[StepKey]:
        """The load factors, and what they are worked out from."""
        return self.below((number, step.name) for number, step in self._steps() if step.is_factor)

    def replaced_rules(self, key: StepKey) -> list[StepKey]:
        """Return the rules that a value stands in for when it is given: its own, or those that it is passed on to."""
        step = self.step(key)
        if step.domain.kind == "list":
            return []
        is_bound = step.bound_by is not None and isinstance(step.bound_by.body, Use)
        if is_bound or not isinstance(step.definition, Input):
            return [key]
        heirs = []
        for reader in self._may_read.get(key, ()):
            other = self.step(reader)
            passed = other.shared.value if other.shared else None
            if other.bound_by is not None and isinstance(other.code, Formula) and not other.shared:
                passed = other.code.expression if other.definition.name == step.definition.name else None
            if passed is not None and passed.op == "ref" and (int(passed.number), passed.text) == key:
                heirs += [reader] if other.shared and isinstance(other.definition, Rule) else self._heirs(reader)
        return heirs

    def _heirs(self, key: StepKey) -> list[StepKey]:
        return [heir for heir in self.replaced_rules(key) if heir != key]
