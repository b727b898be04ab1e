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
    """Return a few members that take a name: this set's if it has any, or else one of each other shipped set."""
    if name in plan.words and (own := [one for one in plan.words[name].members if one != plan.member.name]):
        return own[:2]
    first: dict[str, str] = {}
    for rules, _, member in (one.partition("/") for one in getattr(shipped_words().get(name), "members", ())):
        first.setdefault(rules, member)
    return [f"{member} of {rules}" for rules, member in first.items() if rules != plan.heading.id][:4]


def unread_message(plan: Plan, name: str, has_reader: bool = False) -> str:
    """`has_reader` says whether a check of the member can rest on it in other cases."""
    member, (bare, _, combination) = plan.member.name, name.rpartition(".")[2].partition("@")
    accept = "or name it under accept if you have allowed for it yourself."
    if combination:
        return f"{name} is not allowed for: no check rests on it in that load combination. Leave it out, {accept}"
    takers = _takers(plan, bare)
    elsewhere = f"check it with the member {' or '.join(takers)}, " if takers else ""
    if not has_reader and (items := [one.member.title for one in plan.scopes[1:] if bare in one.member.inputs]):
        elsewhere = f"give it for an item ({items[0].lower()}), "
    if has_reader:
        why = f"{member} takes it in some cases, but no check that applies to this one rests on it"
        return f"{name} is not allowed for: {why}. Give what goes with it, leave it out, {accept}"
    return f"{name} is not allowed for: no check of {member} rests on it. Leave it out, {elsewhere}{accept}"


def unused_message(plan: Plan, names: Iterable[str]) -> str:
    return f"Not used by {plan.member.name} under {plan.rules}, so not allowed for: {', '.join(names)}."


def idle_message(name: str) -> str:
    return f"Given, but read by no rule that applies to this case, so not allowed for: {name}."


def incomplete_message(option: Step, missing: str) -> str:
    return f"{option.definition.title}: given in part. Give {missing} too, or leave the rest out."


def differs_message(name: str, finding: str) -> str:
    figures = f" ({finding})" if finding else ""
    return f"{name} is given in place of its rule. By the rule the case does not pass{figures}."


def hides_message(name: str, finding: str) -> str:
    return f"{differs_message(name, finding)} Leave {name} out, or name it under accept if the decision is yours."


def helps_message(name: str, variant: str) -> str:
    return (
        f"{name} varies between the load combinations, and one value may be unsafe in another. "
        f"Give {variant} too, give the loads that it is worked from, or name {name} under accept."
    )


def accepted_message(name: str, reasons: Mapping[str, str]) -> str:
    reason = f": {reasons[name].rstrip('.')}" if reasons[name] else ""
    return f"{name} is accepted as the engineer's own decision{reason}."
