"""What the accounting finds, and the words for it."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from clausekit.compile.cache import shipped_words
from clausekit.evaluate.accounts.where import Where
from clausekit.model.plan import Plan, Step


class Remark(NamedTuple):
    code: str
    owner: str  # the path of the item that it concerns, or ""
    message: str
    where: Where
    stops: bool = True  # whether it stands in the way of a pass


def _takers(plan: Plan, name: str) -> list[str]:
    """Return a few members that take a name: this set's if it has any, or else those of other shipped sets."""
    if name in plan.words and plan.words[name].members:
        return list(plan.words[name].members[:2])
    elsewhere = (one.partition("/") for one in shipped_words()[name].members) if name in shipped_words() else ()
    return [f"{member} of {rules}" for rules, _, member in elsewhere if rules != plan.heading.id][:2]


def unread_message(plan: Plan, name: str) -> str:
    member, bare = plan.member.name, name.rpartition(".")[2]
    accept = "or name it under accept if you have allowed for it yourself."
    if bare in plan.words and member in plan.words[bare].members:
        why = f"{member} takes it in some cases, but no check that applies to this one rests on it"
        return f"{name} is not allowed for: {why}. Give what goes with it, leave it out, {accept}"
    takers = _takers(plan, bare)
    elsewhere = f"check it with the member {' or '.join(takers)}, " if takers else ""
    return f"{name} is not allowed for: no check of {member} here rests on it. Leave it out, {elsewhere}{accept}"


def unused_message(plan: Plan, names: Iterable[str]) -> str:
    return f"Not used by {plan.member.name} under {plan.rules}, so not allowed for: {', '.join(names)}."


def idle_message(name: str) -> str:
    return f"Given, but read by no rule that applies to this case, so not allowed for: {name}."


def incomplete_message(option: Step, missing: str) -> str:
    return f"{option.definition.title}: given in part. Give {missing} too, or leave the rest out."


def _by_rule(name: str, utilisation: float | None) -> str:
    figure = "" if utilisation is None else f", and its utilisation is {utilisation:.3f}"
    return f"{name} is given in place of its rule. By the rule the case does not pass{figure}."


def differs_message(name: str, utilisation: float | None) -> str:
    return _by_rule(name, utilisation)


def hides_message(name: str, utilisation: float | None) -> str:
    return f"{_by_rule(name, utilisation)} Leave {name} out, or name it under accept if the decision is yours."


def helps_message(name: str, variant: str) -> str:
    return (
        f"{name} varies between the load combinations, and one value may be unsafe in another. "
        f"Give {variant} too, give the loads that it is worked from, or name {name} under accept."
    )


def accepted_message(name: str, reasons: Mapping[str, str]) -> str:
    reason = f": {reasons[name].rstrip('.')}" if reasons[name] else ""
    return f"{name} is accepted as the engineer's own decision{reason}."
