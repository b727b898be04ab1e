"""Does each value that a rule reads matter to it, and does each input matter to a member?"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.verdicts import run_variant
from clausekit.features.audit.forks import plain_name
from clausekit.features.audit.logic import terms
from clausekit.features.audit.logic.inputs import free_value
from clausekit.features.audit.logic.terms import NO, Term, every, some, truth
from clausekit.features.audit.population import Floats, column
from clausekit.features.audit.proof.question import Candidate, Evidence, Goal, Question
from clausekit.features.audit.proof.subject import Site, Subject
from clausekit.features.audit.replay import frames, has_changed, same_item, with_preset
from clausekit.model.bodies import Check, expressions
from clausekit.model.expression import HERE, reads
from clausekit.model.plan import Step, StepKey
from clausekit.sampling.spreads import as_typed

_ROWS_TRIED = 400
_MOST_FOLLOWED = 25


def figures_of(block: Block, step: Step) -> Floats:
    """Return a step's value in each row. For a check it is the ratio, or else 0 for a pass and 1 for a failure."""
    if not isinstance(step.body, Check):
        return np.asarray(column(block, block[step.name]))
    found = run_variant(block, step)
    ratio = np.where(np.isnan(found.ratio), found.failed, found.ratio)
    return np.asarray(column(block, np.where(found.passed | found.failed, ratio, np.nan)))


def term_of(site: Site, changed: Mapping[StepKey, Term]) -> Term:
    """Return a step's value with some of what it reads changed. For a check with two sides it is their ratio."""
    logic, body = site.subject.logic, site.step.body
    own = logic.translated(site.key, changed).own if changed else site.terms.own
    if not isinstance(body, Check) or body.sides is None:
        return own
    ratio = terms.divide(*map(logic.translator(site.key[0], changed).term, body.sides))
    return ratio._replace(known=every(own.known, ratio.known))


def _unlike(first: Term, second: Term) -> str:
    return some(terms.differ(first, second), terms.relation(truth(first.known), "!=", truth(second.known)))


def _any_apart(first: Floats, second: Floats) -> bool:
    return not np.allclose(first, second, rtol=1e-9, atol=0, equal_nan=True)


def _can_vary(subject: Subject, key: StepKey) -> bool:
    step = subject.logic.step(key)
    is_value = step.domain.kind in ("number", "integer", "boolean") or len(step.domain.choices) > 1
    value = subject.logic[key].value
    return is_value and not (step.option or step.is_gate or step.is_factor or value.is_constant or value.known == NO)


def readings(site: Site) -> Iterator["RuleReading"]:
    """Yield each value that a quantity, a choice, a check of strength or a limit reads, if it can vary."""
    step = site.step
    if step.option or step.is_gate or (isinstance(step.body, Check) and step.body.kind not in ("strength", "limit")):
        return
    names = (node.text for tree in expressions(step.body) for node in reads(tree) if node.args[0] == HERE)
    keys = ((site.key[0], name) for name in dict.fromkeys(names))
    yield from (RuleReading(site, key) for key in keys if _can_vary(site.subject, key))


@dataclass(frozen=True)
class RuleReading:
    """A rule and one value that it reads, which is changed while all else is held."""

    site: Site
    read: StepKey

    @cached_property
    def other(self) -> Term:
        """Another value for what is read."""
        logic = self.site.subject.logic
        value, domain = logic[self.read].value, logic.step(self.read).domain
        if domain.kind == "number":
            return logic.symbols.free_like(("other", value.text), value)
        return free_value(logic.symbols, ("other", value.text), domain)

    def sampled(self) -> tuple[Floats, Floats, Floats] | None:
        """Return, for each sampled row given another row's value, the change in that, and the rule before and after."""
        if (block := self.site.subject.small_block) is None:
            return None
        step, name = self.site.step, self.read[1]
        before, value = figures_of(block, step), block[name]
        moved = Block(block.sheet, block.rows)
        moved.update({known: one for known, one in block.items() if known != step.name})
        if isinstance(value, tuple):
            moved[name] = type(value)(*(np.roll(part, 1) if part.ndim else part for part in value))
        elif np.ndim(value):
            known = np.flatnonzero(value == value)
            moved[name] = value.copy()
            moved[name][known] = value[np.roll(known, 1)]
        return column(block, moved[name]) - column(block, value), before, figures_of(moved, step)

    def effect(self) -> tuple[Question, Goal]:
        """Return the question whether the value makes any difference to the rule."""
        rule, name = self.site.step.definition, plain_name(self.read[1])
        message = (
            f"{rule.title} ({rule.key}) reads {name}, but is the same whatever its value: it is capped, or cancels."
        )
        question = Question("input-idle", rule.key, name, f"Does {name} matter to {rule.key}?", message)
        return question, Goal(self.site, self._differs, self._shown, self._is_sampled)

    def _differs(self) -> str:
        site, changed = self.site, {self.read: self.other}
        outcome = _unlike(site.terms.own, site.subject.logic.translated(site.key, changed).own)
        is_read = every(site.terms.is_worked, site.subject.logic[self.read].value.known)
        return every(is_read, some(outcome, terms.differ(term_of(site, {}), term_of(site, changed))))

    def _shown(self, candidate: Candidate) -> Evidence | None:
        frame, name, logic = candidate.frame, self.read[1], self.site.subject.logic
        if self.other.text in candidate.values:
            value = logic.inputs.plain(candidate.values[self.other.text], logic.step(self.read).domain)
        elif not candidate.values and (others := self.site.subject.values_seen(self.read)):
            value = next((one for one in others if (one != frame[name]) is True), others[0])
        else:
            return None
        other = with_preset(frame, {name: value}, self.site.name)
        return Evidence() if has_changed(frame, other, self.site.name) else None

    def _is_sampled(self) -> bool:
        return (found := self.sampled()) is not None and _any_apart(found[1], found[2])


def input_effects(subject: Subject) -> Iterator[tuple[Question, Goal]]:
    """Yield, for each input that a member reads, the question whether it makes a difference to any result."""
    program = subject.program
    covered = {name for step in program.steps.values() for name in step.allows_for}
    for name in program.scope.variants:
        step, key = program.steps[name], (0, name)
        is_own = step.is_input and step.rules == program.plan.heading.id and "." not in name
        if is_own and name not in covered and subject.logic.readers(key) and _can_vary(subject, key):
            rule, effect = step.definition, _InputEffect(Site(subject, key))
            message = f"{rule.title} ({rule.key}) changes no check and no output: its effect is capped, or cancels."
            question = Question("input-idle", rule.key, "", f"Does {rule.key} matter to any result?", message)
            yield question, Goal(effect.site, effect.differs, effect.shown, effect.is_sampled)


@dataclass(frozen=True)
class _InputEffect:
    """An input of a member, which is changed with all that rests on it."""

    site: Site

    @property
    def _other(self) -> Term:
        return free_value(self.site.subject.logic.symbols, ("other", self.site.key), self.site.step.domain)

    def differs(self) -> str:
        """Follow the change downstream. It stops at each rule that is proved not to pass it on."""
        subject, logic = self.site.subject, self.site.subject.logic
        changed = dict.fromkeys(((0, name) for name in subject.program.scope.variants[self.site.name]), self._other)
        is_other = terms.differ(logic[self.site.key].value, self._other)
        results, differences = set(logic.results(0)), []
        for key in ((0, name) for name in subject.program.steps):
            if key in changed or changed.keys().isdisjoint(logic.read_by(key)):
                continue
            if len(changed) > _MOST_FOLLOWED:
                return is_other
            site, value = Site(subject, key), logic.translated(key, changed).value
            difference = _unlike(logic[key].value, value)
            if isinstance(site.step.body, Check):
                difference = some(difference, terms.differ(term_of(site, {}), term_of(site, changed)))
            if not subject.is_impossible(difference):
                changed[key] = value
                differences += [difference] if key in results else []
        return is_other if self._is_not_followed(changed) else every(is_other, some(*differences))

    def _is_not_followed(self, changed: Iterable[StepKey]) -> bool:
        """Return whether the input is itself an output, or its change reaches a list, where it may matter."""
        logic, outputs = self.site.subject.logic, self.site.subject.program.scope.outputs
        readers = (reader for key in changed for reader in logic.readers(key))
        return self.site.name in outputs or any(key[0] or logic.step(key).domain.kind == "list" for key in readers)

    def shown(self, candidate: Candidate) -> Evidence | None:
        subject, step = self.site.subject, self.site.step
        if self._other.text in candidate.values:
            values = [subject.logic.inputs.plain(candidate.values[self._other.text], step.domain)]
        else:
            values = subject.values_seen(self.site.key)[:2]
        for value in values:
            case = candidate.case | {step.name: as_typed(value, step.domain)}
            for scope in range(len(subject.program.programs)):
                for frame in frames(subject.program, candidate.case, scope)[:1]:
                    other = same_item(frame, case)
                    names = (name for _, name in subject.logic.results(scope))
                    if other is not None and any(has_changed(frame, other, name) for name in names):
                        return Evidence()
        return None

    def is_sampled(self) -> bool:
        survey, name = self.site.subject.survey, self.site.name
        if survey is None or name not in survey.population.values:
            return False
        cases = survey.population.take(np.flatnonzero(~np.isnan(survey.population.values[name]))[:_ROWS_TRIED])
        if cases.size < 2:
            return False
        before, after = cases.block(), cases.giving({name: np.roll(cases.values[name], 1)}).block()
        results = (one for _, one in self.site.subject.logic.results(0) if name in cases.feeds[one])
        return any(_any_apart(*(figures_of(block, block.steps[one]) for block in (before, after))) for one in results)
