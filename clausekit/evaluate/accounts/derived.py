"""Derived values that the user gave, each tried against its own rule."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from clausekit.evaluate.accounts.links import Links
from clausekit.evaluate.accounts.resting import Resting
from clausekit.evaluate.accounts.trial import Alteration, Holder, Spot
from clausekit.evaluate.accounts.where import Where, anywhere, but, join, meet, plain
from clausekit.model.expression import TOLERANCE
from clausekit.model.plan import Step

# A given value within this share of its rule's, as when it is rounded to three figures, says the same.
_AGREEMENT = 0.005


@dataclass(eq=False)
class GivenValue:
    """One value that the user gave, in every load combination in which it holds."""

    holder: Holder
    step: Step
    name: str  # as it was typed: bare, or with one combination
    spots: dict[Spot, Where]
    accepted: bool
    rules: list[tuple[int, str]]  # the steps that it stands in for; none for a plain input
    workable: Where = False  # where its rule gives a value too
    binding: Where = False  # where that rule rests on a load that was given, or is a load factor
    agrees: Where = False
    hidden: dict[Spot, Where] = field(default_factory=dict)  # all that its rule rests on
    zeroed: dict[Spot, Where] = field(default_factory=dict)  # missing loads, without which the rule could be worked
    by_rule: dict[Spot, Any] = field(default_factory=dict)  # the holder of each value by its rule

    @property
    def path(self) -> str:
        return self.holder.path + self.step.name

    @property
    def where(self) -> Where:
        return anywhere(self.spots.values())


def left_to_rules(values: Iterable[tuple[GivenValue, Where]]) -> Alteration:
    withheld: dict[Spot, Where] = {}
    zeroed: dict[Spot, Where] = {}
    for value, rows in values:
        for found, spots in ((withheld, value.spots), (zeroed, value.zeroed)):
            for spot, where in spots.items():
                if (both := meet(where, rows)) is not False:
                    found[spot] = join(found.get(spot, False), both)
    return Alteration(withheld, zeroed)


def harmless(links: Links, holder: Holder, name: str) -> Where:
    spellings = links.word(holder.scope.steps[name]).harmless
    return holder.is_one_of(name, spellings) if spellings else False


def try_rules(real: Resting, values: list[GivenValue]) -> None:
    """Find which rules can be worked. Each is tried with those that feed it already left to their rules."""
    groups: dict[tuple[int, str], list[GivenValue]] = {}
    for value in values:
        groups.setdefault((value.holder.number, value.step.name), []).append(value)
    earlier: list[tuple[GivenValue, Where]] = []
    for group in groups.values():
        trial = _without(real, earlier, group)
        for value in group:
            _judge(real, trial, value)
        # Loads that fail the member by themselves must not be hidden because another load was left out.
        if lacking := [value for value in group if _take_missing_loads_as_zero(trial, value)]:
            trial = _without(real, earlier, group)
            for value in lacking:
                value.workable = but(value.where, _unknown(trial, _rules(real, trial, value)))
        earlier += [(value, value.workable) for value in group]


def _without(real: Resting, earlier: list[tuple[GivenValue, Where]], group: list[GivenValue]) -> Resting:
    return Resting(real.links, real.attempt.altered(left_to_rules([*earlier, *((value, True) for value in group)])))


def _rules(real: Resting, trial: Resting, value: GivenValue) -> dict[Spot, Where]:
    """Return the rules that a value stands in for, in the combinations that apply."""
    found: dict[Spot, Where] = {}
    for scope, name in value.rules:
        is_own = (scope, name) == (value.holder.number, value.step.name)
        paths = [value.holder.path] if is_own else real.attempt.holders(scope)
        for path in (path for path in paths if path.startswith(value.holder.path)):
            for variant in real.links.plan.scopes[scope].variants[name.partition("@")[0]]:
                spot = Spot(scope, path, variant)
                if is_own and (holder := trial.holder(spot)):
                    found[spot] = meet(value.spots.get(spot, False), holder.holds(holder.scope.steps[variant].gate))
                else:
                    found[spot] = meet(value.where, real.counts(spot))
    return {spot: rows for spot, rows in found.items() if rows is not False}


def _unknown(trial: Resting, spots: dict[Spot, Where]) -> Where:
    holders = ((trial.holder(spot), spot.name, rows) for spot, rows in spots.items())
    return anywhere(but(rows, holder.known(name)) if holder else rows for holder, name, rows in holders)


def _judge(real: Resting, trial: Resting, value: GivenValue) -> None:
    rules = _rules(real, trial, value)
    value.workable = but(anywhere(rules.values()), _unknown(trial, rules))
    value.hidden = trial.below(rules)
    is_factor = any((spot.scope, spot.name) in real.links.factors for spot in rules)
    value.binding = value.where if is_factor else anywhere(_given_loads(trial, value.hidden))
    if value.workable is False:
        return
    differs = False
    for spot, rows in rules.items():
        holder, given = trial.holder(spot), real.holder(spot)
        if holder and given:
            value.by_rule[spot], worked = holder, holder.number_of(spot.name)
            allowed = _AGREEMENT * abs(worked) if holder.scope.steps[spot.name].domain.numeric else 0
            differs = join(differs, but(rows, plain(abs(given.number_of(spot.name) - worked) <= allowed)))
    value.agrees = but(value.workable, differs)


def _loads(resting: Resting, spots: dict[Spot, Where]) -> Iterator[tuple[Holder, Spot, Where]]:
    for spot, rows in spots.items():
        holder = resting.holder(spot)
        if holder and resting.links.word(holder.scope.steps[spot.name]).role == "load":
            yield holder, spot, rows


def _given_loads(resting: Resting, spots: dict[Spot, Where]) -> Iterator[Where]:
    for holder, spot, rows in _loads(resting, spots):
        if (given := meet(rows, holder.given(spot.name))) is not False:
            yield but(given, harmless(resting.links, holder, spot.name))


def _take_missing_loads_as_zero(trial: Resting, value: GivenValue) -> bool:
    partial = but(value.binding, value.workable)
    for holder, spot, rows in _loads(trial, value.hidden) if partial is not False else ():
        step = holder.scope.steps[spot.name]
        is_open = step.is_input and step.code is None and step.domain.numeric and spot not in value.spots
        if is_open and (missing := but(meet(partial, rows), holder.known(spot.name))) is not False:
            value.zeroed[spot] = missing
    return bool(value.zeroed)


def doubtful_combinations(real: Resting, value: GivenValue, rows: Where) -> Iterator[tuple[str, Where]]:
    """Yield each combination for which one given load will not do, since less of it is worse or other loads join it."""
    holder, links = value.holder, real.links
    first, *others = holder.scope.variants[value.step.name]
    if value.name != first or not others or not value.step.domain.numeric or links.word(value.step).role != "load":
        return
    for name in others:
        spot = Spot(holder.number, holder.path, name)
        taken = meet(meet(rows, value.spots.get(spot, False)), holder.holds(holder.scope.steps[name].gate))
        if taken is False or (taken := meet(taken, real.counts(spot))) is False:
            continue
        joining = links.below([(holder.number, name)]) - links.below([(holder.number, first)])
        inputs = {spot._replace(name=one): taken for scope, one in joining if scope == spot.scope and "@" not in one}
        doubtful = join(anywhere(_given_loads(real, inputs)), meet(taken, _helps(real, spot, taken)))
        if doubtful is not False:
            yield name, doubtful


def _helps(real: Resting, spot: Spot, rows: Where) -> Where:
    without = real.attempt.altered(Alteration({}, {spot: rows}))
    found = but(True, without.passes())
    holder, other = real.holder(spot), without.holders(spot.scope).get(spot.path)
    if holder and other:
        for name in (name for check in holder.scope.checks for name in holder.scope.variants[check]):
            rises = other.check(name).ratio > holder.check(name).ratio * (1 + TOLERANCE)
            if real.links.decides((spot.scope, name)):
                found = join(found, meet(holder.applies(name), plain(rises)))
    return found
