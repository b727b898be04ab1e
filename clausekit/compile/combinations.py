"""Repeating each step for every load combination that it rests on."""

import math
from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import product

from clausekit.compile.arithmetic import Simplifier
from clausekit.compile.context import Draft, Group, LinkError, too_large
from clausekit.compile.link import MOST_STEPS
from clausekit.compile.order import trees
from clausekit.errors import RuleError
from clausekit.model.bodies import Formula
from clausekit.model.expression import HERE, Node, all_of, ref, up
from clausekit.model.plan import Scope, Shared, Step, StepKey

Choice = dict[Group, int]  # one combination of each group


def _choices(groups: tuple[Group, ...]) -> Iterator[Choice]:
    for indices in product(*(range(len(group.combinations)) for group in groups)):
        yield dict(zip(groups, indices, strict=True))


def _count(groups: Iterable[Group]) -> int:
    return math.prod(len(group.combinations) for group in groups)


class Expansion:
    def __init__(self, drafts: list[Draft], simplifier: Simplifier) -> None:
        self.drafts, self.simplifier = drafts, simplifier
        self.groups: dict[StepKey, tuple[Group, ...]] = {}
        self.nodes: dict[Node, Node] = {}
        self.steps: list[dict[str, Step]] = [{} for _ in drafts]
        self.variants: list[dict[str, tuple[str, ...]]] = [{} for _ in drafts]

    def scopes(self, order: list[StepKey]) -> tuple[Scope, ...]:
        size = 0
        for scope, name in order:
            draft, step = self.drafts[scope], self.drafts[scope].steps[name]
            try:
                groups = self.groups[scope, name] = self._groups(draft, step)
            except LinkError as error:
                raise RuleError(error.problem(step.bound_by or step.definition)) from None
            envelopes = (node for tree in trees(draft, step) for node in tree.walk() if node.op == "envelope")
            size += _count(groups) + sum(_count({*groups, *self._under(node.args[0], step)}) for node in envelopes)
            if size > MOST_STEPS:
                raise too_large(f"{draft.member.name} has more than {MOST_STEPS:,} steps", draft.member.at)
            step = step._replace(code=step.body.map(self.simplifier.fold) if step.body else None)
            variants = [self._variant(draft, step, choice) for choice in _choices(groups)]
            self.steps[scope].update((variant.name, variant) for variant in variants)
            self.variants[scope][name] = tuple(variant.name for variant in variants)
        return tuple(
            Scope(draft.member, steps, variants, tuple(draft.checks), tuple(draft.outputs), tuple(draft.lists))
            for draft, steps, variants in zip(self.drafts, self.steps, self.variants, strict=True)
        )

    def _gate(self, draft: Draft, step: Step) -> Node:
        gates = draft.gates.get(step.name, ())
        return all_of(*(ref(g.step, g.scope, reduce(lambda f, _: up(f), range(g.levels_up), HERE)) for g in gates))

    def _groups(self, draft: Draft, step: Step) -> tuple[Group, ...]:
        found = {group for tree in (*trees(draft, step), self._gate(draft, step)) for group in self._under(tree, step)}
        if step.name in draft.factors:
            found.add(draft.factors[step.name].group)
        if found and step.domain.kind == "list":
            raise LinkError("rule-combination", "a list cannot vary with the load combination")
        return tuple(sorted(found, key=lambda group: (len(group.prefix), group.name)))

    def _under(self, node: Node, step: Step) -> Iterator[Group]:
        """Yield the groups of combinations that an expression varies with."""
        if node.op == "given":
            return
        if node.op == "envelope":
            yield from (group for group in self._under(node.args[0], step) if not _closes(step, group))
            return
        if node.op == "ref" and (groups := self.groups[int(node.number), node.text]):
            if node.args[0] != HERE:
                message = f"{node.text} varies with the load combination, and cannot be read from another level"
                raise LinkError("rule-combination", message, node.text, "Give greatest or least of it a rule there.")
            yield from groups
        for arg in node.args:
            yield from self._under(arg, step)

    def _name(self, scope: int, name: str, choice: Choice) -> str:
        groups = self.groups[scope, name]
        if not any(choice[group] for group in groups):
            return name
        return name + "".join(f"@{group.combinations[choice[group]][0]}" for group in groups)

    def _in(self, node: Node, step: Step, choice: Choice) -> Node:
        """Return an expression as it reads in one combination."""
        if node.op == "given" or not node.args:
            return node
        if node.op == "ref" and node.args[0] == HERE:
            name = self._name(int(node.number), node.text, choice) if choice else node.text
            return node if name == node.text else ref(name, int(node.number))
        if node.op == "envelope":
            closed = tuple(dict.fromkeys(group for group in self._under(node.args[0], step) if _closes(step, group)))
            pairs: list[Node] = []
            for inner in _choices(closed):
                both = {**choice, **inner}
                pairs += [self._in(_applies(inner), step, both), self._in(node.args[0], step, both)]
            return node._replace(args=tuple(pairs))
        return node.map(lambda arg: self._in(arg, step, choice))

    def _shared(self, node: Node) -> Node:
        """Return one object for all equal parts, so that the stored plan is small and quick to read."""
        if (found := self.nodes.get(node)) is None:
            found = self.nodes[node] = node.map(self._shared)
        return found

    def _variant(self, draft: Draft, step: Step, choice: Choice) -> Step:
        def change(node: Node) -> Node:
            return self._shared(self._in(node, step, choice))

        body, code = step.body, step.code
        if factor := draft.factors.get(step.name):
            body = Formula(factor.values[choice[factor.group]])
            code = body.map(self.simplifier.fold)
        return step._replace(
            name=self._name(draft.number, step.name, choice),
            body=body.map(change) if body else None,
            code=code.map(change) if code else None,
            shared=Shared(*map(change, step.shared)) if step.shared else None,
            gate=change(all_of(self._gate(draft, step), _applies(choice))),
            combination="; ".join(dict.fromkeys(group.combinations[index][1] for group, index in choice.items())),
        )


def _applies(choice: Choice) -> Node:
    return all_of(*(group.combinations[index][2] for group, index in choice.items()))


def _closes(step: Step, group: Group) -> bool:
    """Return whether `greatest` or `least` in a step covers a group: it covers none of a using member's."""
    prefix = step.name[: step.name.rfind(".") + 1]
    if step.bound_by is not None:
        prefix = prefix[: prefix.rfind(".", 0, -1) + 1]
    return group.prefix.startswith(prefix)
