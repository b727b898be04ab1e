"""The phrases that many parts of the book share."""

import re
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher
from typing import Any

from clausekit.errors import Position
from clausekit.model.domain import Domain
from clausekit.model.sets import MECHANICS, Input, Rule, SetModel
from clausekit.render.document import Line, Marked, Paragraph, Span, separated

_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "**": "^", "*": "×"}
ROLES = {
    "load": "A load. If it is given and no check reads it, the member cannot pass.",
    "condition": "A condition that can weaken a member. If it is given and no check reads it, the member cannot pass.",
    "description": "A description. If no check reads it, it is listed as unused.",
}


def spaced(name: str) -> str:
    """Return a name as a reader would say it."""
    return name.replace("_", " ")


def readable(text: str) -> str:
    """Return text that quotes an expression, without the spellings of a rule file."""
    text = re.sub(r"(?<=\d)\[([^\]]*)\]", r" \1", spaced(text))
    return re.sub(r"[<>=!]=|\*\*?", lambda match: _SIGNS[match[0]], text)


def sentence(text: str) -> str:
    """Return text with a full stop at its end."""
    return text if text.endswith((".", "?", "!")) or not text else f"{text}."


def cited(clause: str) -> str:
    """Return a clause as the margin shows it."""
    return "Mechanics" if clause == MECHANICS else clause


def link(text: str, key: str) -> Span:
    """Return text that leads to a place in the book, if there is such a place."""
    return Span("link", text, key)


def noted(label: str, parts: Iterable[Line], between: str = "; ") -> list[Paragraph]:
    """Return a line of small print, or nothing if it has no parts."""
    line = separated(parts, between)
    return [Paragraph([Span("strong", f"{label} "), *line], "quiet")] if line else []


def place(at: Position) -> str:
    """Return a file and line in words."""
    return f"{at.short_file}, line {at.line}"


def unit_text(domain: Domain) -> str:
    """Return the unit of a number, or else what kind of value it is."""
    if domain.numeric:
        return domain.unit.shown
    return {"boolean": "yes\u00a0or\u00a0no", "choice": "choice", "list": "list"}.get(domain.kind, "")


def owner_title(definition: Input | Rule, model: SetModel) -> str:
    """Return the title of the member that a rule or input holds for, if it is not for all."""
    member = model.members.get(definition.member)
    return member.title if member else ""


def given_text(values: Mapping[str, Any]) -> str:
    """Return the values of a case or an example on one line."""

    def shown(value: Any) -> str:
        if isinstance(value, list):
            return ", ".join(f"({given_text(item)})" for item in value if isinstance(item, Mapping)) or "none"
        return {"true": "yes", "false": "no"}.get(str(value), spaced(str(value)))

    return "; ".join(f"{spaced(name).replace('.', ' ')} = {shown(value)}" for name, value in values.items())


def redlined(old: str, new: str) -> Line:
    """Return two texts as one redline: item by item where either has several lines, and otherwise word by word."""
    cut, joint = ("\n", "; ") if "\n" in old + new else (None, " ")
    before, after = (list(filter(None, text.split(cut))) for text in (old, new))
    matcher = SequenceMatcher(None, before, after, False)
    # A sentence that is mostly new cannot be read with the old one woven through it.
    is_rewritten = cut is None and matcher.ratio() < 0.5
    edits = [("replace", 0, len(before), 0, len(after))] if is_rewritten else matcher.get_opcodes()
    parts: list[Line] = []
    for tag, old_start, old_end, new_start, new_end in edits:
        gone, come = joint.join(before[old_start:old_end]), joint.join(after[new_start:new_end])
        if tag == "equal":
            parts.append([come])
        else:
            parts += [[Marked("removed", [gone])]] if gone else []
            parts += [[Marked("added", [come])]] if come else []
    return separated(parts, joint)
