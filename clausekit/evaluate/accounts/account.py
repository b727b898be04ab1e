"""The one rule: a pass accounts for every load, condition and derived value that the user gave."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from clausekit.compile.cache import shipped_words
from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.accounts import remarks
from clausekit.evaluate.accounts.derived import GivenValue, doubtful_combinations, harmless, try_rules
from clausekit.evaluate.accounts.links import Links
from clausekit.evaluate.accounts.remarks import Remark
from clausekit.evaluate.accounts.reruns import Reruns
from clausekit.evaluate.accounts.resting import Resting
from clausekit.evaluate.accounts.trial import Attempt, Holder, Spot
from clausekit.evaluate.accounts.where import Where, anywhere, but, meet
from clausekit.loader.document import position
from clausekit.model.plan import Plan
from clausekit.model.words import Word, stricter

Accept = Mapping[str, str | None] | Sequence[str] | None


class Foreign(NamedTuple):
    """A value under a name that only another member or set knows."""

    path: str  # of its item
    name: str
    given: Where
    harmless: Where


def word_of(plan: Plan, name: str) -> Word | None:
    """Return what a name is to these sets, or else to any shipped set."""
    own = plan.words.get(name)
    if own is not None and own.declared:
        return own
    shipped = shipped_words().get(name)
    return stricter(own, shipped) if own and shipped else own or shipped


def read_accept(plan: Plan, accept: Accept) -> dict[str, str]:
    """Return each accepted name with its reason. A misspelt one is refused."""
    names = [accept] if isinstance(accept, str) else accept or ()
    found = {}
    for name in names:
        bare, _, combination = str(name).strip().partition("@")
        if combination:
            message, hint = f"{name} cannot be accepted in one combination alone", f"Accept {bare}, which covers all."
            raise InputError(Problem("input-unknown", message, position(name), hint))
        last = bare.rpartition(".")[2]
        is_step = any(f".{bare}".endswith(f".{step}") for scope in plan.scopes for step in scope.variants)
        if not is_step and word_of(plan, last) is None:
            message = f"{bare} is accepted, but is not an input or a value"
            raise InputError(Problem("input-unknown", message, position(name), nearest(last, plan.words, 0)))
        found[bare] = " ".join(str(names[name] or "").split()) if isinstance(names, Mapping) else ""
    return found


def _accepted_as(accept: Mapping[str, str], path: str, name: str) -> str | None:
    """Return the name by which a value is accepted. A name without a path is accepted in every item."""
    return next((one for one in (path + name, name) if one in accept), None)


def foreign_remarks(links: Links, foreign: Iterable[Foreign], accept: Mapping[str, str]) -> Iterator[Remark]:
    for one in foreign:
        word = word_of(links.plan, one.name)
        if accepted := _accepted_as(accept, one.path, one.name):
            yield Remark("accepted", "", remarks.accepted_message(accepted, accept), one.given, stops=False)
            continue
        unread = but(one.given, one.harmless) if word and links.must_be_read(word) else False
        if unread is not False:
            yield Remark("input-unused", one.path, remarks.unread_message(links.plan, one.name), unread)
        if (unused := but(one.given, unread)) is not False:
            yield Remark("foreign", one.path, one.name, unused, stops=False)


def _as_typed(holder: Holder, name: str) -> Iterator[tuple[str, dict[Spot, Where]]]:
    """Yield a bare name with the steps in which its value holds, then each step that was given a value of its own."""
    spots = [Spot(holder.number, holder.path, variant) for variant in holder.scope.variants[name]]
    parts = [(name, {spot: but(holder.given(spot.name), holder.stated(spot.name)) for spot in spots})]
    parts += [(spot.name, {spot: holder.stated(spot.name)}) for spot in spots[1:]]
    return (part for part in parts if anywhere(part[1].values()) is not False)


class Account:
    """What a member makes of the values that it knows. `passing` says where its checks pass."""

    def __init__(self, links: Links, attempt: Attempt, accept: Mapping[str, str], passing: Where) -> None:
        self.links, self.attempt, self.accept, self.passing = links, attempt, accept, passing
        self.real = Resting(links, attempt, passing)

    def _holders(self) -> Iterator[Holder]:
        for number in range(len(self.links.plan.scopes)):
            yield from self.attempt.holders(number).values()

    @cached_property
    def _given(self) -> list[GivenValue]:
        """The values that may matter: loads, conditions, derived values and those that are accepted."""
        found: list[GivenValue] = []
        links = self.links
        for holder in self._holders():
            for name in dict.fromkeys(name.partition("@")[0] for name in holder.given_names()):
                step, rules = holder.scope.steps[name], links.replaced_rules((holder.number, name))
                accepted = _accepted_as(self.accept, holder.path, name) is not None
                if rules or accepted or links.must_be_read(links.word(step)):
                    found += (GivenValue(holder, step, *part, accepted, rules) for part in _as_typed(holder, name))
        return found

    @cached_property
    def derived(self) -> list[GivenValue]:
        """The given values that stand in for rules, each tried against its rule."""
        found = [value for value in self._given if value.rules]
        if found and self.links.applies:
            try_rules(self.real, found)
        return found

    def remarks(self) -> Iterator[Remark]:
        yield from self._incomplete_options()
        for value in self._given if self.accept else ():
            if accepted := _accepted_as(self.accept, value.holder.path, value.step.name):
                yield Remark("accepted", "", remarks.accepted_message(accepted, self.accept), value.where, stops=False)
        # A check that fails or is undecided stops early, so what it has not read says nothing.
        if self.passing is not False:
            yield from self._reruns.remarks()
            yield from self._combinations()
            yield from self._unread()

    def _incomplete_options(self) -> Iterator[Remark]:
        for holder in self._holders():
            for step in self.links.options[holder.number]:
                assert step.option is not None
                if not step.option.needs or (taken := holder.is_taken(step)) is False:
                    continue
                for name, is_given in step.option.needs:
                    if (lacking := but(taken, holder.holds(is_given))) is not False:
                        wanted = holder.scope.steps[name].option
                        message = remarks.incomplete_message(step, ", ".join(wanted.inputs) if wanted else name)
                        yield Remark("option-incomplete", holder.path, message, lacking)

    @cached_property
    def _reruns(self) -> Reruns:
        return Reruns(self.real, self.derived, self.passing)

    def _combinations(self) -> Iterator[Remark]:
        for value in self.derived if self.links.applies else ():
            partial = anywhere(value.zeroed.values())
            if not value.accepted and (rows := but(self.passing, but(value.workable, partial))) is not False:
                for variant, doubtful in doubtful_combinations(self.real, value, rows):
                    message = remarks.helps_message(value.step.name, variant)
                    yield Remark("given-helps", value.holder.path, message, doubtful)

    def _unread(self) -> Iterator[Remark]:
        for value in self._given:
            if value.accepted or (unread := but(meet(self.passing, value.where), self._allowed_for(value))) is False:
                continue
            path, name = value.holder.path, value.name
            if self.links.must_be_read(self.links.word(value.step)):
                message = remarks.unread_message(self.links.plan, name, self._has_reader(value))
                yield Remark("input-unused", path, message, unread)
            elif (idle := but(unread, self._read_at_all(value))) is not False:
                yield Remark("input-unused", path, remarks.idle_message(name), idle, stops=False)

    def _has_reader(self, value: GivenValue) -> bool:
        return any((spot.scope, spot.name) in self.links.checked for spot in value.spots)

    def _allowed_for(self, value: GivenValue) -> Where:
        return anywhere(self._excuses(value))

    def _excuses(self, value: GivenValue) -> Iterator[Where]:
        """Yield each way in which a given value can have been allowed for, the cheapest first."""
        yield from self._counts(self.real, value)
        spots = value.spots.items()
        harmful = anywhere(but(rows, harmless(self.links, value.holder, spot.name)) for spot, rows in spots)
        yield but(True, harmful)
        yield value.agrees
        for other in self.derived:
            yield from (other.hidden.get(spot, False) for spot in value.spots if other.accepted)
        reruns = self._reruns
        if reruns.workable:
            yield from self._counts(reruns.by_binding_rules, value)
            is_load = self.links.word(value.step).role == "load"
            for rerun in reruns.each():
                # A load that is read only by the rules is allowed for only if the case passes by them.
                failing = reruns.failing(rerun) if is_load else False
                yield from (but(rows, failing) for rows in self._counts(rerun, value))

    @staticmethod
    def _counts(trial: Resting, value: GivenValue) -> Iterator[Where]:
        for spot, rows in value.spots.items():
            if (holder := trial.holder(spot)) and (given := meet(rows, holder.given(spot.name))) is not False:
                yield meet(given, trial.counts(spot))

    def _read_at_all(self, value: GivenValue) -> Where:
        return anywhere(self._read_by_any_rule.get(spot, False) for spot in value.spots)

    @cached_property
    def _read_by_any_rule(self) -> dict[Spot, Where]:
        """All that an output or a check of any kind read, whether or not the check applies."""
        starts: dict[Spot, Where] = {}
        for holder in self._holders():
            checks = (variant for name in holder.scope.checks for variant in holder.scope.variants[name])
            starts |= {Spot(holder.number, holder.path, name): True for name in (*holder.scope.outputs, *checks)}
        return self.real.below(starts)
