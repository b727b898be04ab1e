"""Is a value continuous where its rule changes from one case to another?"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from clausekit.evaluate.single.frame import Frame
from clausekit.features.audit.forks import Fork, forks_of, plain_name
from clausekit.features.audit.logic import terms
from clausekit.features.audit.logic.terms import NO, Term, every, some
from clausekit.features.audit.proof.branches import LEAST_STEP, taken_branch
from clausekit.features.audit.proof.question import Candidate, Evidence, Goal, Question
from clausekit.features.audit.proof.subject import Site, inputs_below
from clausekit.features.audit.replay import OUT_OF_SCOPE, evaluated, figure, is_apart, same_item, shown_value
from clausekit.model.bodies import Formula
from clausekit.model.expression import HERE, Node
from clausekit.sampling.spreads import as_typed

_NUDGE = 1e-6
_LEAST_FELT = LEAST_STEP / 10
# Each inequality, as it is on its own boundary too, and the same for its opposite.
_CLOSED = {"<": ("<=", ">="), "<=": ("<=", ">="), ">": (">=", "<="), ">=": (">=", "<=")}


def continuity(site: Site) -> Iterator[tuple[Question, Goal]]:
    """Yield a question for each boundary of a rule, but for those where a step is plainly meant."""
    key = site.step.definition.key
    for fork in forks_of(site.step):
        if fork.whole is None or (fork.whole.op == "if" and fork.whole not in site.terms.paths):
            continue
        for first, second in combinations(range(len(fork.values)), 2):
            stops = "undecided" in (fork.values[first].op, fork.values[second].op)
            if not stops and not fork.is_plain_step(first, second):
                where, boundary = fork.boundary(first), _Boundary(site, fork, first, second)
                text = f"Is {key} continuous at the boundary of {where}?"
                question = Question("case-jump", key, where, text, ruled_out_by=OUT_OF_SCOPE)
                yield question, Goal(site, boundary.condition, boundary.shown)


def _is_end(value: Term, limit: Term) -> bool:
    """Return whether a limit is an end of a value's range, as zero is for a load, so that it has only one side."""
    return limit.is_constant and limit.low in (value.low, value.high)


@dataclass(frozen=True)
class _Boundary:
    """Where two branches of a fork meet."""

    site: Site
    fork: Fork
    first: int
    second: int

    def condition(self) -> str:
        assert self.fork.whole is not None
        reached = self.site.terms.paths.get(self.fork.whole, self.site.terms.is_worked)
        one, other = (self.site.translator.term(self.fork.values[index]) for index in (self.first, self.second))
        meet = every(self._on_or_in(self.first), self._on_or_in(self.second))
        return every(reached, meet, terms.differ(one, other, 1.01 * LEAST_STEP))

    def _on_or_in(self, index: int) -> str:
        """Return the condition that a case takes a branch, or is on its edge."""
        earlier = (self._closed(condition, False) for condition in self.fork.conditions[:index])
        return every(*earlier, self._closed(self.fork.conditions[index], True))

    def _closed(self, node: Node, wanted: bool) -> str:
        """Return the condition that an expression is true, or false, or on the boundary between the two."""
        translator, logic = self.site.translator, self.site.subject.logic
        if node.op == "not":
            return self._closed(node.args[0], not wanted)
        if node.op in ("and", "or"):
            parts = (self._closed(arg, wanted) for arg in node.args)
            return every(*parts) if (node.op == "and") == wanted else some(*parts)
        if node.op == "ref" and node.args[0] == HERE:
            step = logic.step((int(node.number), node.text))
            is_worked = not step.shared and not step.option and logic.inputs.given(int(node.number), step) == NO
            if isinstance(step.body, Formula) and is_worked:
                return self._closed(step.body.expression, wanted)
        if node.op == "compare" and node.text in _CLOSED:
            left, right = map(translator.term, node.args)
            if not ((left.is_stepped and right.is_stepped) or _is_end(left, right) or _is_end(right, left)):
                return terms.compared(left, _CLOSED[node.text][not wanted], right).holds
        return translator.term(node).holds if wanted else translator.term(node).fails

    def shown(self, candidate: Candidate) -> Evidence | None:
        """Move each input a hair's breadth each way, to find one that takes the case across the boundary."""
        if not self._is_on_boundary(candidate.frame):
            return None
        for path, step, value in inputs_below(self.site, candidate.frame):
            nudge = _NUDGE * (abs(value) or step.domain.unit.size)
            for pair in ((0, 1), (0, -1), (-1, 1)) if step.domain.kind == "number" else ():
                start, changed = ({path: as_typed(value + way * nudge, step.domain)} for way in pair)
                before, after = (same_item(candidate.frame, candidate.case | side) for side in (start, changed))
                if before is not None and after is not None and (values := self._leap(before, after)):
                    rule, where = self.site.step.definition, self.fork.boundary(self.first)
                    message = f"{rule.title} ({rule.key}) jumps at the boundary of {where}."
                    return Evidence(message, values, start=start, changed=changed)
        return None

    def _is_on_boundary(self, frame: Frame) -> bool:
        """Return whether the two branches disagree, which is quicker to see than whether they meet."""
        one, other = (evaluated(frame, self.fork.values[index]) for index in (self.first, self.second))
        return isinstance(one, float) and isinstance(other, float) and is_apart(one, other, LEAST_STEP)

    def _leap(self, before: Frame, after: Frame) -> dict[str, str]:
        """Return the figures that jump between two frames, or none if this boundary makes no jump that counts."""
        name, logic, scope = self.site.name, self.site.subject.logic, self.site.key[0]
        if {taken_branch(frame, self.fork.conditions) for frame in (before, after)} != {self.first, self.second}:
            return {}

        def leaps(one: str, share: float) -> bool:
            return is_apart(figure(before, one), figure(after, one), share)

        if not leaps(name, LEAST_STEP):
            return {}
        felt = [one for _, one in logic.results(scope) if self.site.key in logic.below((scope, one))]
        felt = [one for one in felt if leaps(one, _LEAST_FELT)]
        if not felt:
            # Another rule may step the other way to make up for it, and a step from nothing may be next to nothing.
            others = (one for one in list(before) if self.site.key not in logic.below((scope, one)))
            ratio = figure(before, name) / (figure(after, name) or math.inf)
            if not 0.1 < ratio < 10 or any(leaps(one, LEAST_STEP) for one in others):
                return {}
        shown = [name, *felt[:1]]
        return {plain_name(one): f"{shown_value(before, one)} to {shown_value(after, one)}" for one in shown}
