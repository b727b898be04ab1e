"""Symbols as a rule file spells them (`gamma_m`, `h_u/b_u`), and quantities."""

import re
from html import escape

from clausekit.render.typeset.boxes import THIN, Box, mark, operator, row, word

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon"
_GREEK = dict(zip(f"{_NAMES} phi chi psi omega".split(), "αβγδεζηθικλμνξοπρστυϕχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_TERM = re.compile(r"([^\W_]+|.)('*)(?:_([^/()\s]+))?")


def _spelt(text: str) -> str:
    return re.sub("[A-Za-z]+", lambda match: _GREEK.get(match[0], match[0]), text)


def symbol_terms(symbol: str) -> list[tuple[str, str, str]]:
    """Each base, with its primes and its subscript."""
    return [(_spelt(base), "′" * len(primes), _spelt(below)) for base, primes, below in _TERM.findall(symbol)]


def _is_letter(base: str) -> bool:
    return len(base) == 1 and (base in _GREEK.values() or (base.isascii() and base.isalpha()))


def symbol_box(symbol: str, link: str = "") -> Box:
    terms = []
    for base, primes, below in symbol_terms(symbol):
        box = Box("letter", base) if _is_letter(base) else word(base) if base.isalnum() else mark(base)
        box = row(box, mark(primes)) if primes else box
        terms.append(Box("subscript", parts=(box, word(below))) if below else box)
    return row(*terms)._replace(link=link)


def name_box(symbol: str, name: str, link: str = "") -> Box:
    """A quantity's symbol, or where it has none, its name in words."""
    return symbol_box(symbol, link) if symbol else word(name.replace("_", " "))._replace(link=link)


def symbol_svg(symbol: str) -> str:
    """The content of an SVG text element."""
    spans = []
    for base, primes, below in symbol_terms(symbol):
        spans.append(f'<tspan font-style="italic">{base}</tspan>' if _is_letter(base) else escape(base))
        spans.append(primes + (f'<tspan baseline-shift="-20%" font-size="78%">{escape(below)}</tspan>' * bool(below)))
    return "".join(spans)


def quantity_box(number: str, unit: str = "") -> Box:
    """A number exactly as it is written, with a unit as it is shown."""
    digits, _, exponent = number.lower().replace("-", "−").partition("e")
    parts = [Box("letter", "π") if number == "pi" else Box("number", digits)]
    if exponent:
        raised = Box("number", re.sub(r"^\+?(−?)0*(?=\d)", r"\1", exponent))
        parts += [operator("×"), Box("power", parts=(Box("number", "10"), raised))]
    if unit:
        parts += [word(unit)] if unit in ("°", "%") else [THIN, word(unit)]
    return row(*parts)
