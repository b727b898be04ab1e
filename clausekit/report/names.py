"""What steps, parts and items are called on a page."""

import re

from clausekit.evaluate.single.frame import Frame
from clausekit.model.plan import Plan, Step
from clausekit.model.sets import MECHANICS
from clausekit.result.explanation import cite
from clausekit.result.trace import Entry

_NAME = r"(?<![\w.@-])[a-z][a-z0-9]*(?:_[a-z0-9]+)+(?![\w@]|\.\w)"  # with an underscore in it, and not part of a path


def mid_sentence(title: str) -> str:
    """A title without its first capital, unless that belongs to an abbreviation or a numbered table."""
    if title[1:2].isupper() or re.match(r"\w+ \d", title):
        return title
    return title[:1].lower() + title[1:]


def sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."


def with_titles(text: str, plan: Plan) -> str:
    """Prose from a rule set, with titles in place of the names that it mentions."""

    def title(name: re.Match[str]) -> str:
        step = next((scope.steps[name[0]] for scope in plan.scopes if name[0] in scope.steps), None)
        if step is None:
            steps = (step for scope in plan.scopes for step in scope.steps.values())
            step = next((step for step in steps if step.name.endswith(f".{name[0]}")), None)
        if step is None:
            return name[0]
        return mid_sentence(step.definition.title) if name.start() else step.definition.title

    return re.sub(_NAME, title, text.replace("`", ""))


def subject(plan: Plan) -> str:
    """The member, and the editions that it is checked to."""
    editions = (plan.headings[one].short_title for one in plan.rules.split("+")[1:] if one in plan.headings)
    return ", with ".join([f"{plan.member.title}, to {plan.heading.short_title}", *editions])


def short_cite(entry: Entry) -> str:
    """A clause, with the name of its set only where that is not the case's own."""
    return cite(entry).removeprefix(f"{entry.frame.program.plan.heading.short_title} ")


def rule_of(entry: Entry) -> str:
    """What a given value stands in place of."""
    return "its rule" if entry.clause == MECHANICS else cite(entry)


def combination(step: Step) -> str:
    return "; ".join(dict.fromkeys(step.combination.split("; ")))


def part_of(step: Step) -> str:
    """The uses that lead to a step, in words."""
    return step.bare_name.rpartition(".")[0].replace("_", " ").replace(".", ", ")


def kind_of(frame: Frame) -> str:
    return frame.program.scope.member.title


def item_names(frame: Frame) -> list[str]:
    """An item's name, after those of every item that holds it."""
    return [] if frame.parent is None else [*item_names(frame.parent), frame.name]


def item_titles(frame: Frame) -> list[str]:
    """An item's kind, after those of every item that holds it."""
    return [] if frame.parent is None else [*item_titles(frame.parent), kind_of(frame)]


def short_item_name(frame: Frame) -> str:
    """An item in few words, such as `ground north pier 2`. Only a name that is a number has its kind before it."""
    pairs = zip(item_titles(frame), item_names(frame), strict=True)
    return " ".join(f"{kind.split()[0].lower()} {name}" if name.isdigit() else name for kind, name in pairs)


def item_name(frame: Frame, seen_from: Frame | None = None) -> str:
    """An item in full, such as `Storey ground, Wall north`, or without the items that `seen_from` is also in."""
    if frame.parent is None or (seen_from is not None and seen_from.path.startswith(frame.path)):
        return ""
    return ", ".join(filter(None, [item_name(frame.parent, seen_from), f"{kind_of(frame)} {frame.name}"]))
