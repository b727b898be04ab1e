"""Can each case of a rule be reached, and do the cases overlap or leave a gap?"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import combinations

import numpy as np

from clausekit.evaluate.columns.verdicts import ERROR
from clausekit.evaluate.single.frame import Frame
from clausekit.features.audit.cases import case_label
from clausekit.features.audit.forks import plain_name
from clausekit.features.audit.logic import terms
from clausekit.features.audit.logic.expressions import StepTranslator
from clausekit.features.audit.logic.terms import NO, Term, constant, every, relation, some
from clausekit.features.audit.proof.question import Candidate, Evidence, Goal, Question
from clausekit.features.audit.proof.subject import Site
from clausekit.features.audit.replay import NOT_PERMITTED, OUT_OF_SCOPE, evaluated, figure, is_apart, with_preset
from clausekit.features.audit.survey import branch_taken
from clausekit.features.audit.undefined import values_read
from clausekit.model.bodies import Cases
from clausekit.model.expression import HERE, Node, reads
from clausekit.model.sets import Rule
from clausekit.text import numbers

LEAST_STEP = 0.005
_LEAST_DISAGREEMENT = 1e-6
_BESIDE = 1e-4  # how near the cases on each side must be, for a point to have slipped between them
_SCANNED = 64


def taken_branch(frame: Frame, conditions: tuple[Node, ...]) -> int | None:
    """Return the first condition that holds, or None if that is undecided."""
    for index, condition in enumerate(conditions):
        if (holds := evaluated(frame, condition)) is None:
            return None
        if holds:
            return index
    return None


def branch_questions(site: Site) -> Iterator[tuple[Question, Goal]]:
    """Yield the questions about a rule's cases."""
    if isinstance(site.step.body, Cases):
        cases = _CasesAtSite(site, site.step.body)
        yield from cases.reachability()
        yield from cases.overlaps()
        yield from cases.gaps()


@dataclass(frozen=True)
class _CasesAtSite:
    site: Site
    body: Cases

    @property
    def conditions(self) -> tuple[Node, ...]:
        return tuple(branch.when for branch in self.body.branches)

    @property
    def key(self) -> str:
        return self.site.step.definition.key

    @property
    def last(self) -> int:
        return len(self.body.branches) - 1

    def _stops(self, index: int) -> bool:
        return self.body.branches[index].then.op == "undecided"

    def _takes(self, translator: StepTranslator, index: int) -> str:
        earlier = (translator.term(condition).fails for condition in self.conditions[:index])
        return every(self.site.terms.is_worked, *earlier, translator.term(self.conditions[index]).holds)

    def reachability(self) -> Iterator[tuple[Question, Goal]]:
        rule = self.site.step.definition
        assert isinstance(rule, Rule)
        for index in range(self.last):
            where = case_label(rule, index)
            named = f"ase {index + 1} of {self.key} ({where})"
            message = f"C{named} is never taken: no inputs within their ranges lead to it."
            clause = self.body.branches[index].clause
            question = Question(
                "case-unreachable", self.key, where, f"Can c{named} be reached?", message, clause=clause
            )
            condition = partial(self._takes, self.site.translator, index)
            yield question, Goal(self.site, condition, partial(self._reached, index), partial(self._is_sampled, index))

    def _reached(self, index: int, candidate: Candidate) -> Evidence | None:
        return Evidence() if taken_branch(candidate.frame, self.conditions) == index else None

    def _is_sampled(self, index: int) -> bool:
        if (survey := self.site.subject.survey) is None:
            return False
        taken = branch_taken(survey.block, self.conditions) == index
        return bool(np.any(taken & (survey.judged.verdict != ERROR)))

    def overlaps(self) -> Iterator[tuple[Question, Goal]]:
        for pair in combinations(range(self.last), 2) if not self.body.first_match else ():
            where = f"cases {pair[0] + 1} and {pair[1] + 1}"
            text = f"Do {where} of {self.key} agree wherever both hold?"
            question = Question("case-overlap", self.key, where, text, ruled_out_by=OUT_OF_SCOPE)
            yield question, Goal(self.site, partial(self._both_hold, *pair), partial(self._overlap, where, *pair))

    def _both_hold(self, first: int, second: int) -> str:
        translator, branches = self.site.translator, (self.body.branches[first], self.body.branches[second])
        both = every(self.site.terms.is_worked, *(translator.term(branch.when).holds for branch in branches))
        if self._stops(first) or self._stops(second):
            return NO if self._stops(first) == self._stops(second) else both
        one, other = (translator.term(branch.then) for branch in branches)
        share = 10 * _LEAST_DISAGREEMENT if self.site.step.domain.numeric else 0.0
        return every(both, terms.differ(one, other, share))

    def _overlap(self, where: str, first: int, second: int, candidate: Candidate) -> Evidence | None:
        frame, branches = candidate.frame, (self.body.branches[first], self.body.branches[second])
        if not all(evaluated(frame, branch.when) for branch in branches):
            return None
        one, other = values = [evaluated(frame, branch.then) for branch in branches]
        if isinstance(one, float) and isinstance(other, float):
            disagree = is_apart(one, other, _LEAST_DISAGREEMENT)
        else:
            disagree = one != other and (None not in values or self._stops(first) or self._stops(second))
        if not disagree:
            return None
        extra = numbers.extra_figures(one, other) if None not in values and self.site.step.domain.numeric else 0
        texts = ("undecided" if x is None else numbers.value_text(x, self.site.step.domain, extra) for x in values)
        message = f"In {self.key}, {where} both hold, and give {' and '.join(texts)}. The first is taken."
        return Evidence(message, values_read(frame, self.site.step))

    def gaps(self) -> Iterator[tuple[Question, Goal]]:
        """Ask, for each quantity that the conditions read, whether `otherwise` is reached between served values."""
        logic, scope = self.site.subject.logic, self.site.key[0]
        own = (node.text for tree in self.conditions for node in reads(tree) if node.args[0] == HERE)
        for name in dict.fromkeys(own):
            value = logic[scope, name].value
            if not logic.step((scope, name)).domain.numeric or (value.is_stepped and not self._stops(self.last)):
                continue
            sides = [logic.symbols.free_like((side, value.text), value) for side in ("below", "above")]
            text = f"Do the cases of {self.key} leave no gap in {plain_name(name)}?"
            question = Question("case-gap", self.key, plain_name(name), text, ruled_out_by=NOT_PERMITTED)
            yield question, Goal(self.site, partial(self._in_gap, name, sides), partial(self._gap, name, sides))

    def _in_gap(self, name: str, sides: list[Term]) -> str:
        logic, key = self.site.subject.logic, (self.site.key[0], name)
        value, (below, above) = logic[key].value, sides
        conditions = [self._takes(self.site.translator, self.last), relation(below, "<", value)]
        conditions.append(relation(value, "<", above))
        for side in sides:
            translator = logic.translator(key[0], {key: side})
            conditions.append(some(*(self._takes(translator, i) for i in range(self.last) if not self._stops(i))))
        if not self._stops(self.last):
            # An `otherwise` with a value may serve a range between two cases. It is not meant for one odd point.
            width = terms.multiply(constant(_BESIDE), terms.magnitude(value))
            conditions.append(relation(terms.subtract(above, below), "<=", width))
            own = self.site.terms.own
            beside = (logic.translated(self.site.key, {key: side}).own for side in sides)
            conditions += [terms.differ(own, one, LEAST_STEP if self.site.step.domain.numeric else 0) for one in beside]
        return every(*conditions)

    def _gap(self, name: str, sides: list[Term], candidate: Candidate) -> Evidence | None:
        frame = candidate.frame
        ends = [float(candidate.values[side.text]) for side in sides if side.text in candidate.values]
        if len(ends) < 2 or taken_branch(frame, self.conditions) != self.last:
            return None
        if not ends[0] < (value := figure(frame, name)) < ends[1]:
            return None
        if not self._stops(self.last):
            ends = [value - _BESIDE * abs(value), value + _BESIDE * abs(value)]
        beside = [self._nearest_served(frame, name, end) for end in ends]
        served = [one for one in beside if one is not None]
        if len(served) < 2:
            return None
        cases = sorted({index + 1 for index, _ in served})
        between = f"between cases {cases[0]} and {cases[1]}" if len(cases) > 1 else f"within case {cases[0]}"
        where, values = f"{plain_name(name)} {between}", values_read(frame, self.site.step)
        if self._stops(self.last):
            return Evidence(f"{self.key} has no value for {where}.", values, where)
        if not all(self._differs(frame, other) for _, other in served):
            return None
        message = f"In {self.key}, one value of {where} falls through to `otherwise`, unlike those on each side of it."
        return Evidence(message, values, where)

    def _nearest_served(self, frame: Frame, name: str, end: float) -> tuple[int, Frame] | None:
        for point in np.linspace(frame[name], end, _SCANNED + 1)[1:].tolist():
            other = with_preset(frame, {name: point}, self.site.name)
            index = taken_branch(other, self.conditions)
            if index is not None and index < self.last and not self._stops(index):
                return index, other
        return None

    def _differs(self, frame: Frame, other: Frame) -> bool:
        name = self.site.name
        if self.site.step.domain.numeric:
            return is_apart(figure(frame, name), figure(other, name), LEAST_STEP / 2)
        return (frame[name] != other[name]) is True
