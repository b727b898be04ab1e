"""Numbers as engineers write them: grouped, with either decimal mark, in fractions, or in feet and inches."""

import re
import unicodedata
from math import gcd

from clausekit.units.spelling import SpellingError, as_typed

_LONGEST = 200
_FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]")
_MIXED = r"\d+(?: +| ?- ?)\d+/\d+(?![\d.,/])"
_DECIMAL = r"(?:\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d{1,3})?"
_NUMBER = rf"{_MIXED}|{_DECIMAL}(?:\s*/\s*\d[\d.]*)?"
_QUANTITY = re.compile(rf"([-+]?)({_NUMBER})\s*(.*)", re.DOTALL)
_FEET_AND_INCHES = re.compile(
    rf"""([-+]?)(\d+)\s*(?:'|ft\.?|feet|foot)[\s,-]*({_NUMBER})\s*(?:"|''|ins?\.?|inch|inches)?""", re.IGNORECASE
)
_GROUPED_BY_COMMAS = re.compile(r"[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?")
_GROUPED_BY_POINTS = re.compile(r"[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})")
_GROUPED_BY_SPACES = re.compile(r"[-+]?[1-9]\d{0,2}(?:[ ']\d{3})+(?![\d/\"'])")
_SECOND_NUMBER = re.compile(r"(?:[-+±x×*/&:;~]|to|or|and)?\s*\d(?!\s*/\s*[a-zA-Z])")
_RULER = (2, 4, 8, 16, 32, 64)


def split_figures(text: str) -> tuple[float, str]:
    """Return the number that begins a text, and the rest. What could mean two things raises SpellingError."""
    plain = _plain(text)
    if match := _FEET_AND_INCHES.fullmatch(plain):
        inches = _read_number(match[3])
        if inches >= 12:
            raise SpellingError(f"'{text[:40]}' has 12 inches or more after its feet")
        return _signed(match[1], 12 * int(match[2]) + inches), "in"
    match = _QUANTITY.fullmatch(plain)
    if not match:
        raise SpellingError(f"'{text[:40]}' does not begin with a number")
    if _SECOND_NUMBER.match(match[3]):
        raise SpellingError(f"'{text[:40]}' holds more than one number")
    return _signed(match[1], _read_number(match[2])), match[3]


def may_be_two_values(text: str, is_load: bool) -> bool:
    """Return whether a slash in a quantity may part two values, as in 205/180 kN/m, rather than make a fraction.

    A fraction is taken where it is one that people write: 3/4 in or 2/3 m, and for a load only 1/2, 1/3 or 1/4.
    """
    match = _QUANTITY.fullmatch(_plain(text))
    if not match or "/" not in match[2] or re.fullmatch(_MIXED, match[2]) or _FRACTION_SIGN.search(text):
        return False
    above, below = (part.strip() for part in match[2].split("/"))
    if not (above.isdecimal() and below.isdecimal()):
        return True
    if is_load:
        return int(above) != 1 or int(below) > 4
    is_in_inches = match[3].casefold().startswith(('"', "''", "in"))
    if is_in_inches and int(below) in _RULER:
        return int(above) > int(below) + 1
    return not _is_everyday(int(above), int(below))


def _is_everyday(above: int, below: int) -> bool:
    return 0 < above < below and gcd(above, below) == 1 and (below <= 10 or below in _RULER)


def _plain(text: str) -> str:
    """Return the text in plain characters, with no spaces between its thousands."""
    if len(text) >= _LONGEST:
        raise SpellingError(f"'{text[:40]}' is too long to be a number")
    # A space goes before a fraction, or 1½ would become 11/2.
    plain = as_typed(_FRACTION_SIGN.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text))
    # Likewise 10³ would become 103. Only after a letter is a raised figure the power of a unit.
    for place, character in enumerate(plain):
        if unicodedata.category(character) == "No" and not plain[:place].rstrip("-^")[-1:].isalpha():
            raise SpellingError(f"'{text[:40]}' has a power or a mark in its number: write 10³ as 1e3")
    plain = " ".join(unicodedata.normalize("NFKC", plain).split())
    plain = re.sub(r"^([-+]?\d+)·(?=\d)", r"\1.", plain)
    if grouped := _GROUPED_BY_SPACES.match(plain):
        # After grouping by spaces, a comma can only be the decimal mark.
        return re.sub("[ ']", "", grouped[0]) + re.sub(r"^,(?=\d)", ".", plain[grouped.end() :])
    return plain


def _signed(sign: str, number: float) -> float:
    return -number if sign == "-" else number


def _read_number(text: str) -> float:
    """Read a decimal, a fraction or a mixed number. A comma is taken only where it can mean one thing."""
    if re.fullmatch(_MIXED, text):
        whole, above, below = map(int, re.findall(r"\d+", text))
        if not (0 < above < below and below in _RULER) and not _is_everyday(above, below):
            raise SpellingError(f"'{text[:40]}' holds more than one number")
        return whole + above / below
    if _GROUPED_BY_COMMAS.fullmatch(text):
        if text.count(",") == 1 and "." not in text:
            raise SpellingError(f"'{text}' is ambiguous: write {text.replace(',', '')} or {text.replace(',', '.')}")
        text = text.replace(",", "")
    elif _GROUPED_BY_POINTS.fullmatch(text):
        text = text.replace(".", "")
    numerator, _, denominator = text.partition("/")
    try:
        return float(numerator.replace(",", ".")) / float(denominator or 1)
    except (ValueError, ZeroDivisionError):
        raise SpellingError(f"'{text[:40]}' is not a number") from None
