"""The shipped sets, and the members of one set, as `list` gives them."""

from typing import Any

from clausekit.loader.document import read_document
from clausekit.loader.folders import SHIPPED
from clausekit.render.terminal import TextLine, grid, paragraph
from clausekit.result.library import Library


def set_data(name: str) -> dict[str, str]:
    """Describe a shipped set from its heading alone, since compiling every set would take many seconds."""
    heading = read_document(SHIPPED / name / "ruleset.yaml")[0]
    return {"id": name, "title": heading["title"], "notice": heading.get("notice", "")}


def set_lines(names: list[str], columns: int) -> list[TextLine]:
    return grid(["set", "title"], [[name, set_data(name)["title"]] for name in names], columns)


def members_data(library: Library) -> dict[str, Any]:
    heading = library.model.heading
    members = (library.model.members[name] for name in library.compiled.members)
    return {
        "rules": library.compiled.rules,
        "digest": library.compiled.digest,
        "title": heading.title,
        "source": heading.source,
        "notice": heading.notice,
        "members": [{"name": member.name, "title": member.title, "says": member.says} for member in members],
    }


def member_lines(library: Library, columns: int) -> list[TextLine]:
    data = members_data(library)
    lines = paragraph(data["title"], columns, "bold")
    for text in filter(None, (data["source"], data["notice"])):
        lines += paragraph(text, columns)
    rows = [[member["name"], member["title"]] for member in data["members"]]
    return [*lines, TextLine(), *grid(["member", ""], rows, columns)]
