"""Boxes and text as Typst source, and Typst source as PDF."""

import json
import re
import tempfile
from collections.abc import Callable
from typing import Any

from clausekit.errors import missing_extra
from clausekit.render.typeset.boxes import Box, pieces

# Gives the name of the label that a box's link leads to, or None where the document has no such place.
Label = Callable[[str], str | None]

_PAGE = 62
# Tags serve screen readers, but make a document of hundreds of pages several times as large.
_LARGEST_TAGGED = 1_000_000
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")
# Latin, Greek, punctuation and mathematics, which the fonts within Typst cover.
_OTHER_SCRIPT = re.compile("[^\x00-\u03ff\u2000-\u209f\u2190-\u230b]")
_PREAMBLE = """#set document(date: none)
#show math.equation.where(block: false): set text(top-edge: "bounds", bottom-edge: "bounds")
"""
_NOTHING = 'class("normal",zws)'
_FUNCTIONS = {"fraction": "display(frac({},{}))", "power": "attach({},tr:{})", "subscript": "attach({},br:{})"}


def literal(text: str) -> str:
    """A Typst string. Put it in markup as `#` and the string, and it stays text whatever it holds."""
    return json.dumps(_CONTROL.sub(" ", text), ensure_ascii=False)


def _run(parts: list[str]) -> str:
    # A space beside a string would be printed, so an empty comment parts two names that would join.
    text = ""
    for part in parts:
        text += "/**/" + part if text[-1:].isalnum() and part[:1].isalnum() else part
    return text or '""'


def _source(box: Box, label: Label | None) -> str:
    if box.link and label and (target := label(box.link)):
        return f"#link(label({literal(target)}),${_source(box, None)}$);"
    parts = [_source(part, label) for part in box.parts]
    match box.kind:
        case "letter":
            return box.text
        case "word" | "number":
            return f"upright({literal(box.text)})"
        case "mark":
            return f'class("normal",{literal(box.text)})'
        case "operator":
            return f'class("{"binary" if box.text in "+−×/" else "relation"}",{literal(box.text)})'
        case "space":
            return "#h(.3em);" if box.text else "#h(.22em);"
        case "fence":
            return f"lr(\\{box.text[0]}{parts[0]}\\{box.text[1]})"
        case "root":
            return f"sqrt({parts[0]})"
        case "row":
            # An operator at either end keeps its spacing only with something beyond it.
            before, after = (
                [_NOTHING for end in ends if end.kind == "operator"] for ends in (box.parts[:1], box.parts[-1:])
            )
            return _run([*before, *parts, *after])
        case "fraction" | "power" | "subscript":
            return _FUNCTIONS[box.kind].format(*parts)


def typst_math(box: Box, label: Label | None = None, room: float = _PAGE) -> str:
    """Markup that wraps like text. Nothing wider than `room` digits is left in one piece."""
    return "\u200b".join([f"#box($display({_source(part, label)})$);" for part in pieces(box, room)])


def compile_pdf(source: str, data: Any = None) -> bytes:
    """A PDF that is the same bytes every time. The source reads `data` as `json(bytes(sys.inputs.data))`."""
    try:
        import typst
    except ImportError:
        raise missing_extra("pdf", "a PDF") from None
    source, text = _PREAMBLE + source, _CONTROL.sub(" ", json.dumps(data, ensure_ascii=False))
    # The machine's own fonts are slow to search, and differ from one machine to the next.
    own_fonts_suffice = not _OTHER_SCRIPT.search(source + text)
    with tempfile.TemporaryDirectory() as nothing_to_read:
        compiler: Any = typst.compile
        pdf = compiler(
            source.encode(errors="replace"),
            root=nothing_to_read,
            ignore_system_fonts=own_fonts_suffice,
            sys_inputs={"data": text},
            pdf_tags=len(source) + len(text) < _LARGEST_TAGGED,
        )
    return bytes(pdf)
