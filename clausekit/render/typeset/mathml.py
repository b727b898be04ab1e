"""Boxes as MathML Core."""

from collections.abc import Callable
from html import escape

from clausekit.render.typeset.boxes import Box, pieces

# Gives the address of a box's link, or None where the page has no such place.
Address = Callable[[str], str | None]

# A page that shows formulae includes this.
STYLE = """
math {
  font-family: "STIX Two Math", "Cambria Math", "Latin Modern Math", "DejaVu Math TeX Gyre", "Noto Sans Math", math;
  math-style: normal;
}
.piece { display: inline-block; max-width: 100%; padding: .14em 0; white-space: nowrap; }
.piece:has(mfrac) { padding: .28em 0; }
math a { color: inherit; text-decoration: none; }
math a:hover, math a:focus-visible { background: #dbe9fb; }
mfrac > * { math-depth: inherit; math-style: normal; }
"""
_PHONE = 38
_TAGS = {"row": "mrow", "fraction": "mfrac", "power": "msup", "subscript": "msub", "root": "msqrt"}


def _is_tall(box: Box) -> bool:
    return box.kind == "fraction" or any(map(_is_tall, box.parts))


def _upright(text: str) -> str:
    # Not mtext, which counts as a space, so that the operator beside it would lose its own.
    return f'<mi mathvariant="normal">{escape(text)}</mi>' if len(text) == 1 else f"<mi>{escape(text)}</mi>"


def _element(box: Box, address: Address | None) -> str:
    if box.link and address and (target := address(box.link)):
        # Browsers do not follow href on MathML, but do follow an HTML link within a token.
        return f'<mi><a href="{escape(target)}"><math>{_element(box, None)}</math></a></mi>'
    inner, text = "".join([_element(part, address) for part in box.parts]), escape(box.text)
    match box.kind:
        case "letter":
            return f"<mi>{text}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "word" | "mark":
            return _upright(box.text)
        case "operator":
            return f'<mo form="infix">{text}</mo>'
        case "space":
            return f'<mspace width="{".3em" if box.text else ".2em"}"/>'
        case "fence":
            left, right = (f"<mo>{bracket}</mo>" if _is_tall(box) else _upright(bracket) for bracket in box.text)
            return f"<mrow>{left}{inner}{right}</mrow>"
        case "row" | "fraction" | "power" | "subscript" | "root":
            return f"<{_TAGS[box.kind]}>{inner}</{_TAGS[box.kind]}>"


def mathml(box: Box, address: Address | None = None, room: float = _PHONE) -> str:
    """HTML that wraps like text. Nothing wider than `room` digits is left in one piece."""
    parts = pieces(box, room)
    return "".join([f'<span class="piece"><math>{_element(part, address)}</math></span>' for part in parts])
