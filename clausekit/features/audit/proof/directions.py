"""Does a rule run one way in each quantity that it reads, so that no change for the worse is rewarded?

The way in which a rule runs in the member's sample is taken as its own, since the search of that sample would have
found it wrong. The solver looks for a place where it runs the other way.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations

import numpy as np

from clausekit.evaluate.single.frame import Frame
from clausekit.features.audit.forks import plain_name
from clausekit.features.audit.logic import terms
from clausekit.features.audit.logic.terms import NO, every
from clausekit.features.audit.proof.branches import LEAST_STEP
from clausekit.features.audit.proof.effects import RuleReading, term_of
from clausekit.features.audit.proof.question import Candidate, Evidence, Goal, Question
from clausekit.features.audit.proof.subject import Site, inputs_below
from clausekit.features.audit.replay import OUT_OF_SCOPE, CaseInputs, figure, same_item, shown_value
from clausekit.model.bodies import Check
from clausekit.model.plan import Step
from clausekit.sampling.spreads import as_typed, declared_input

RISES, FALLS = 1, -1
_LEAST_RATIO = 0.01  # a check that is hardly used gains nothing
_HALVINGS, _STOPS, _MOST_INPUTS = 14, 6, 2


def _safer(step: Step) -> str:
    declared = declared_input(step)
    return declared.safer if declared and step.domain.numeric else ""


def directions(reading: RuleReading) -> Iterator[tuple[Question, Goal]]:
    """Yield the question for a quantity or a check of strength, if what it reads rests on an input with `safer`."""
    site, logic = reading.site, reading.site.subject.logic
    body, rule, name = site.step.body, site.step.definition, plain_name(reading.read[1])
    is_figure = body.kind == "strength" if isinstance(body, Check) else site.step.domain.numeric
    if not is_figure or not logic.step(reading.read).domain.numeric:
        return
    if any(_safer(logic.step(key)) for key in logic.below(reading.read)):
        text = f"Does {rule.key} run one way in {name}?"
        question, slope = Question("rule-reversal", rule.key, name, text, ruled_out_by=OUT_OF_SCOPE), _Slope(reading)
        for way in (RISES, FALLS):
            condition, shown = partial(slope.unusual, way), partial(slope.shown, way)
            yield question, Goal(site, condition, shown, is_harmless=partial(slope.runs_only, way))


@dataclass(frozen=True)
class _Slope:
    reading: RuleReading

    @property
    def site(self) -> Site:
        return self.reading.site

    @cached_property
    def _usual(self) -> int:
        """The way in which the rule runs in most sampled rows, or 0."""
        if (sampled := self.reading.sampled()) is None:
            return 0
        change, before, after = sampled
        slopes = np.sign(change * (after - before))[abs(after - before) > 1e-9 * abs(before)]
        return int(np.sign(np.nansum(slopes)))

    def _runs(self, way: int) -> str:
        reading = self.reading
        value = self.site.subject.logic[reading.read].value
        before, after = term_of(self.site, {}), term_of(self.site, {reading.read: reading.other})
        moves = terms.exceeds(*((after, before) if way == RISES else (before, after)), 2 * LEAST_STEP)
        is_higher = terms.compared(reading.other, ">", value).holds
        return every(self.site.terms.is_worked, is_higher, before.known, after.known, moves)

    def unusual(self, way: int) -> str:
        return NO if way == self._usual else self._runs(way)

    def runs_only(self, way: int) -> bool:
        return way == self._usual or self.site.subject.is_impossible(self._runs(-way))

    def shown(self, way: int, candidate: Candidate) -> Evidence | None:
        """Move an input until what the rule reads has the solver's other value, and watch the checks on the way."""
        target, frame = candidate.values.get(self.reading.other.text), candidate.frame
        if target is None or not self._checks or not figure(frame, self.reading.read[1]) < target:
            return None
        given = inputs_below(Site(self.site.subject, self.reading.read), frame)
        for path, step, value in [one for one in given if _safer(one[1])][:_MOST_INPUTS]:
            mover = _InputMover(candidate.case, frame, path, step)
            end = mover.reaching(self.reading.read[1], value, float(target))
            stops = sorted(set(np.linspace(value, end, _STOPS + 1).tolist()), reverse=_safer(step) == "higher")
            if evidence := self._reward(way, mover, stops):
                return evidence
        return None

    @cached_property
    def _checks(self) -> list[str]:
        """The checks of strength of the same item that rest on the rule."""
        logic = self.site.subject.logic
        results = (key for key in logic.results(self.site.key[0]) if self.site.key in logic.below(key))
        return [key[1] for key in results if getattr(logic.step(key).body, "kind", "") == "strength"]

    def _reward(self, way: int, mover: "_InputMover", stops: list[float]) -> Evidence | None:
        """Return two stops, the second worse than the first, between which the rule eases a check."""
        name, read = self.site.name, self.reading.read[1]
        framed = [(stop, frame) for stop in stops if (frame := mover.at(stop)) is not None]
        for (start, safer), (end, worse) in combinations(framed, 2):
            slope = (figure(worse, name) - figure(safer, name)) * (figure(worse, read) - figure(safer, read))
            for check in self._checks if way * slope > 0 else ():
                variants = safer.program.scope.variants[safer.program.steps[check].bare_name]
                old, new = _worst(safer, variants), _worst(worse, variants)
                if not _LEAST_RATIO < new < old * (1 - LEAST_STEP) or figure(worse, check) != new:
                    continue
                held = mover.at(end)
                assert held is not None
                held[name] = safer[name]
                if figure(held, check) > (old + new) / 2:
                    return self._evidence(mover, (start, end), (safer, worse), check)
        return None

    def _evidence(
        self, mover: "_InputMover", stops: tuple[float, float], sides: tuple[Frame, Frame], check: str
    ) -> Evidence:
        rule, (old, new) = self.site.step.definition, map(mover.text, stops)
        message = f"With {mover.path} changed for the worse, from {old} to {new}, {rule.key} eases {plain_name(check)}."
        names = (self.reading.read[1], self.site.name, check)
        values = {plain_name(name): " to ".join(shown_value(side, name) for side in sides) for name in names}
        return Evidence(message, values, start={mover.path: old}, changed={mover.path: new})


def _worst(frame: Frame, checks: tuple[str, ...]) -> float:
    return max((ratio for check in checks if not math.isnan(ratio := figure(frame, check))), default=math.nan)


@dataclass(frozen=True)
class _InputMover:
    """One input of a case, at other values."""

    case: CaseInputs
    frame: Frame
    path: str
    step: Step

    def text(self, value: float) -> str:
        is_whole = self.step.domain.kind == "integer"
        return as_typed(float(round(value)) if is_whole else value, self.step.domain, 6)

    def at(self, value: float) -> Frame | None:
        return same_item(self.frame, self.case | {self.path: self.text(value)})

    def reaching(self, name: str, start: float, target: float) -> float:
        """Return the value of the input that raises a step to a target, or as near to it as the range allows."""

        def figure_at(value: float) -> float:
            return math.nan if (frame := self.at(value)) is None else figure(frame, name)

        domain, here = self.step.domain, figure(self.frame, name)
        if name == self.step.name:
            return target
        low, high = max(domain.low, -1e3 * abs(start)), min(domain.high, 1e3 * (abs(start) + domain.unit.size))
        rises = figure_at(start + (high - start) / 100) > here or figure_at(start - (start - low) / 100) < here
        near, far = start, high if rises else low
        for _ in range(_HALVINGS):
            middle = (near + far) / 2
            near, far = (middle, far) if figure_at(middle) < target else (near, middle)
        return near if math.isnan(figure_at(far)) else far
