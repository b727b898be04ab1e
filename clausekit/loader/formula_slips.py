"""Finding the slip in a formula that cannot be read, and saying it in its author's terms."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from clausekit.units.spelling import is_unit

_TOKEN = re.compile(
    r"""(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?:\ ?\[[^\]]*\])?)
      | (?P<name>[A-Za-z_][A-Za-z0-9_]*)
      | (?P<text>'[^']*'|"[^"]*")
      | (?P<sign>\*\*|<=|>=|==|!=|=<|=>|<>|&&|\|\||\S)""",
    re.VERBOSE,
)
_UNIT_AFTER_NUMBER = re.compile(r" ?([%°]|[A-Za-z]+[234²³⁴]?(?:[/*·.-][A-Za-z]+[234²³⁴]?)*)(?![\w(])")
_KEYWORDS = ("and", "or", "not", "if", "else", "for", "in")
_OPERATORS = ("+", "-", "*", "/", "**", "<", "<=", ">", ">=", "==", "!=", ",", ".", *_KEYWORDS)
_MAY_BEGIN_A_VALUE = ("-", "+", "not")
_BRACKETS = {"(": ")", "[": "]"}
_WRITTEN_AS = {
    "= ≡": "==",
    "=< ≤": "<=",
    "=> ≥": ">=",
    "<> ≠": "!=",
    "× · ⋅ ∗": "*",
    "÷": "/",
    "− – —": "-",
    "^": "**",
    "²": "**2",
    "³": "**3",
    "√": "sqrt(...)",
    "π": "pi",
    "& && AND And": "and",
    "|| OR Or": "or",
    "! NOT Not": "not",
    "|": "abs(...), or the word or,",
    "; ，": "a comma",
    "{ }": "round brackets",
    "‘ ’ “ ”": "a straight quote, ',",
    "? : then IF If": "a if condition else b",
}
_REPLACEMENTS = {sign: proper for signs, proper in _WRITTEN_AS.items() for sign in signs.split()}


class FormulaSlip(NamedTuple):
    """What is wrong, what to write, and which characters of the formula are meant."""

    message: str
    hint: str
    start: int
    end: int


class _Token(NamedTuple):
    kind: str  # number, name, text or sign
    text: str
    start: int
    end: int

    @property
    def is_operator(self) -> bool:
        return self.text in _OPERATORS

    @property
    def begins_value(self) -> bool:
        return self.text == "(" or (self.kind != "sign" and not self.is_operator)

    @property
    def ends_value(self) -> bool:
        return self.text in (")", "]") or (self.kind != "sign" and not self.is_operator)

    def slip(self, message: str, hint: str = "") -> FormulaSlip:
        return FormulaSlip(message, hint, self.start, self.end)


def find_formula_slip(formula: str) -> FormulaSlip | None:
    """Return the likeliest slip, or None if it is of no known kind."""
    tokens = [_Token(match.lastgroup or "", match[0], *match.span()) for match in _TOKEN.finditer(formula)]
    if not tokens:
        return FormulaSlip("the formula is empty", "", 0, 1)
    searches = (
        _bare_units(formula, tokens),
        _foreign_signs(tokens),
        _unmatched_brackets(tokens),
        _bad_neighbours(tokens),
        _unfinished(tokens),
    )
    return next((slip for search in searches for slip in search), None)


def _bare_units(formula: str, tokens: list[_Token]) -> Iterator[FormulaSlip]:
    """Find a unit without its brackets, as in `0.5 MPa`."""
    for token in tokens:
        after = _UNIT_AFTER_NUMBER.match(formula, token.end)
        if token.kind != "number" or "[" in token.text or not after:
            continue
        unit = after[1] if is_unit(after[1]) else re.split("[/*·.-]", after[1])[0]
        is_membership = unit == "in" and formula[after.end() :].lstrip().startswith(("(", "["))
        if is_unit(unit) and not is_membership:
            hint = f"Write {token.text}[{'percent' if unit == '%' else unit}]."
            message = "a unit in a formula goes in square brackets"
            yield FormulaSlip(message, hint, token.start, after.start(1) + len(unit))


def _foreign_signs(tokens: list[_Token]) -> Iterator[FormulaSlip]:
    """Find a sign from print, a spreadsheet or another language."""
    if tokens[0].text == "=":
        yield tokens[0].slip("a formula does not begin with =", "Leave it out.")
    for place, token in enumerate(tokens):
        if token.text == "=" and place and tokens[place - 1].text == "default":
            continue
        if token.text in _REPLACEMENTS:
            hint = f"Write {_REPLACEMENTS[token.text]} in its place."
            if token.text == "=" and place == 1:
                hint = f"Write == to compare. To define {tokens[0].text}, give only what follows the =."
            yield token.slip(f"'{token.text}' cannot be used in a formula", hint)
        elif token.text in ("'", '"'):
            yield token.slip("this quote is never closed", "Write a choice as 'M1', and a length as 9[in].")
        elif token.kind == "sign" and not token.is_operator and token.text not in "()[]":
            yield token.slip(f"'{token.text}' cannot be used in a formula")
        elif token.kind == "number" and re.match(r"0\d+$", token.text):
            yield token.slip("a whole number cannot begin with 0", "Write decimals with a point, and no commas.")


def _unmatched_brackets(tokens: list[_Token]) -> Iterator[FormulaSlip]:
    opened: list[_Token] = []
    for token in tokens:
        if token.text in _BRACKETS:
            opened.append(token)
        elif token.text in _BRACKETS.values():
            if not opened:
                yield token.slip(f"this {token.text} closes no bracket", "Remove it, or add the one that opens.")
            elif _BRACKETS[(last := opened.pop()).text] != token.text:
                yield token.slip(f"this {token.text} closes a {last.text}", f"Write {_BRACKETS[last.text]}.")
    for token in opened:
        yield token.slip(f"this {token.text} is never closed", f"Add the {_BRACKETS[token.text]} that is missing.")


def _bad_neighbours(tokens: list[_Token]) -> Iterator[FormulaSlip]:
    """Find two values with no operator between them, or two operators with no value."""
    for first, second in pairwise(tokens):
        is_call = first.kind == "name" and second.text == "("
        lacks_value = (second.is_operator and second.text not in _MAY_BEGIN_A_VALUE) or second.text == ")"
        if first.ends_value and second.begins_value and not is_call:
            hint = "Write * to multiply. A name has _ between its words."
            yield second.slip(f"there is no operator between {first.text} and {second.text}", hint)
        elif (first.is_operator or first.text == "(") and lacks_value and (first.text, second.text) != ("not", "in"):
            yield second.slip(f"a value is missing between '{first.text}' and '{second.text}'")


def _unfinished(tokens: list[_Token]) -> Iterator[FormulaSlip]:
    first, last = tokens[0], tokens[-1]
    words = [token.text for token in tokens]
    if last.is_operator:
        yield last.slip(f"the formula ends with '{last.text}'", "Finish it. Indent any further line under the first.")
    if first.is_operator and first.text not in (*_MAY_BEGIN_A_VALUE, "if"):
        yield first.slip(f"the formula begins with '{first.text}'")
    if first.text == "if" or words.count("if") > words.count("else"):
        yield tokens[words.index("if")].slip("this choice is not complete", "Write a if condition else b.")
