"""Reading units and numbers as typed. Sizes come from a table that pint fills, so pint need not be loaded."""

import re
import unicodedata
from bisect import bisect
from collections.abc import Mapping
from math import floor
from typing import NamedTuple

Dimension = tuple[int, int, int]  # length, mass, time
Factors = tuple[tuple[str, int], ...]
Sizes = Mapping[str, tuple[float, Dimension]]

_SYMBOLS = "mm cm m km ft yd N kN MN GN daN kgf tf lbf kip Pa kPa MPa GPa psi ksi kg s rad percent"
_SYNONYMS: dict[str, Factors] = {
    "millimetre millimetres millimeter millimeters": (("mm", 1),),
    "metre metres meter meters": (("m", 1),),
    "mtr mtrs mts rm rmt lm": (("m", 1),),  # with running and linear metres
    "centimetre centimetres centimeter centimeters cms": (("cm", 1),),
    'in ins inch inches "': (("inch", 1),),
    "foot feet rft lf '": (("ft", 1),),
    "sft": (("ft", 2),),
    "cft": (("ft", 3),),
    "newton newtons": (("N", 1),),
    "kilonewton kilonewtons": (("kN", 1),),
    "kilopascal kilopascals": (("kPa", 1),),
    "megapascal megapascals": (("MPa", 1),),
    "kgs": (("kg", 1),),
    "t te tonne tonnes tonf tonnef mt": (("tf", 1),),
    "lb lbs": (("lbf", 1),),
    "kips": (("kip", 1),),
    "ksc": (("kgf", 1), ("cm", -2)),
    "ksf": (("kip", 1), ("ft", -2)),
    "kcf": (("kip", 1), ("ft", -3)),
    "plf": (("lbf", 1), ("ft", -1)),
    "klf": (("kip", 1), ("ft", -1)),
    "psf": (("lbf", 1), ("ft", -2)),
    "pcf": (("lbf", 1), ("ft", -3)),
    "sec second seconds": (("s", 1),),
    "min mins minute minutes": (("minute", 1),),
    "h hr hrs hour hours": (("hour", 1),),
    "day days": (("day", 1),),
    "deg degree degrees °": (("degree", 1),),
    "%": (("percent", 1),),
    "nos": (),
}
# A force and a length that may be run together, as in kNm. A power that follows belongs to the length alone.
_JOINED = {
    **{force + length: (force, length) for force in ("n", "kn", "mn", "kg", "kgf") for length in ("m", "cm", "mm")},
    **{force + "m": (force, "m") for force in ("t", "tf", "tonf")},
    **{force + length: (force, length) for force in ("lb", "lbf", "kip") for length in ("ft", "in")},
}
# Longer ways to write a unit, each with what it becomes. They are tried in order, on text in lower case.
_PHRASES = (
    (r"^\((.*)\)$|^\[(.*)\]$", r"\1\2"),
    (r"\.(?=\s*/|$)", ""),
    (r"^p\.s\.([if])$", r"ps\1"),
    (r"^k(?=\s*[/-]\s*(ft|lf|in))|(?<=ft-)k$", "kip"),
    (r"^#(?=\s*/)", "lb"),
    (r"(?<=m) (?=[234]$)", ""),
    (r"\s+(run|width|length|height)( of wall)?$|\s+(thk|thick|wide|high|long|dia|c/c)$", ""),
    (r"\bper\s*cent\b", "%"),
    (r"\bper\b", "/"),
    (r"\b(running|linear|lin|r)[.\s]+(?=m|f)", ""),
    (r"\bmetric tons?\b", "tonne"),
    (r"\b(?:square|sq)[.\s]*([a-z]+)", r"\g<1>2"),
    (r"\b(?:cubic|cu)[.\s]*([a-z]+)", r"\g<1>3"),
    (r"(?:\^|\*\*)\s*[({]?(-?\d)[)}]?", r"\1"),
    (r"/\s*\(([a-z]+\d?)\)", r"/\1"),
    (r"/\s*\(([a-z]+\d?)[*·⋅.\s-]+([a-z]+\d?)\)", r"/\1/\2"),
)
# What a word processor or a PDF puts in place of a plain character, and what it adds unseen.
_PASTED = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒⁻", "-"),
        **dict.fromkeys("‘’′´", "'"),
        **dict.fromkeys("“”″", '"'),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("∙•", "·"),
        **dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u2060\ufeff", ""),
    }
)
_WORDS: dict[str, Factors] = {
    **{symbol.casefold(): ((symbol, 1),) for symbol in _SYMBOLS.split()},
    **{word: factors for words, factors in _SYNONYMS.items() for word in words.split()},
}
ATOMS = sorted({atom for factors in _WORDS.values() for atom, _ in factors})

_SHOWN = {"inch": "in", "minute": "min", "hour": "h", "degree": "°", "percent": "%"}
_RAISED = str.maketrans("23456789", "²³⁴⁵⁶⁷⁸⁹")
_FACTOR = re.compile(r"""\s*([*/·⋅×.-]?)\s*([a-z]+|[%°"'])(?:(?:\^|\*\*)?(-?[1-9]))?""")
_PLAIN_QUANTITY = re.compile(r"(-?[0-9]{1,30}(?:\.[0-9]{1,30})?)(?: ([A-Za-z][A-Za-z/]{0,12}[234]?))?")
# Between each two decades, the power of ten that puts fifteen figures before the point.
_DECADES = [float(f"1e{power}") for power in range(-7, 15)]
_SCALES = [0.0, *(float(10 ** (14 - power)) for power in range(-7, 14)), 0.0]
_NOUNS: dict[Dimension, str] = {
    (0, 0, 0): "a pure number",
    (1, 0, 0): "a length",
    (2, 0, 0): "an area",
    (3, 0, 0): "a volume",
    (4, 0, 0): "a second moment of area",
    (0, 0, 1): "a time",
    (0, 1, 0): "a mass",
    (1, 1, -2): "a force",
    (0, 1, -2): "a force per length",
    (-1, 1, -2): "a stress or pressure",
    (-2, 1, -2): "a weight per volume",
    (2, 1, -2): "a moment",
}


class SpellingError(ValueError):
    """Text that is not a number or a unit."""


class Unit(NamedTuple):
    """A unit that has been read."""

    text: str  # as stock pint reads it
    shown: str  # as a sheet prints it
    size: float  # in coherent SI units
    dimension: Dimension

    def express(self, value: float) -> float:
        """An SI value in this unit, without the noise that conversion leaves in the last digits."""
        number = value / self.size
        if number.is_integer() and -1e15 < number < 1e15:
            return number + 0.0
        # Rounding through text is slow, so it is left for where arithmetic could round the wrong way.
        if scale := _SCALES[bisect(_DECADES, number)]:
            whole = floor((scaled := number * scale) + 0.5)
            if -0.43 < scaled - whole < 0.43:
                return whole / scale
        return float(f"{number:.15g}") + 0.0


NO_UNIT = Unit("", "", 1.0, (0, 0, 0))


def shown_unit(text: str) -> str:
    """A unit in pint's spelling, as a sheet prints it."""
    raised = re.sub(r"\*\*(\d)", lambda match: match[1].translate(_RAISED), text).replace("*", "·")
    return re.sub("[a-z]+", lambda match: _SHOWN.get(match[0], match[0]), raised)


def noun(dimension: Dimension) -> str:
    """Return what a quantity of this dimension is called, such as "a length"."""
    powers = zip(("length", "mass", "time"), dimension, strict=True)
    return _NOUNS.get(dimension) or " * ".join(f"{base}^{power:g}" for base, power in powers if power)


def as_typed(text: str) -> str:
    """Return pasted text with the dashes and quotes of a keyboard, and with nothing invisible."""
    return (text if text.isascii() else text.translate(_PASTED)).strip()


def _read_factors(text: str) -> Factors | None:
    """Return the atoms of a unit in lower case, each with its power, or None if some part is not known."""
    rest = re.sub(r"^1\s*/", "/", text) if text.startswith("1") else text
    factors: list[tuple[str, int]] = []
    while rest:
        match = _FACTOR.match(rest)
        if not match or len(factors) > 6:
            return None
        sign, words = -1 if match[1] == "/" else 1, _JOINED.get(match[2], (match[2],))
        powers = [sign] * (len(words) - 1) + [sign * int(match[3] or 1)]
        for word, power in zip(words, powers, strict=True):
            if word not in _WORDS:
                return None
            factors += [(atom, own * power) for atom, own in _WORDS[word]]
        rest = rest[match.end() :]
    return tuple(factors)


def _factors(text: str) -> Factors:
    plain = unicodedata.normalize("NFKC", as_typed(text)).casefold().replace("''", '"')
    factors = _read_factors(plain)
    if factors is None:
        for phrase, shorter in _PHRASES:
            plain = re.sub(phrase, shorter, plain).strip()
        factors = _read_factors(plain) if plain else None
    if "ton" in plain and _may_be_another_ton(plain, factors or ()):
        raise SpellingError("'ton' is ambiguous: write tonne if it is 1000 kg, or else convert it")
    if factors is None:
        raise SpellingError(f"'{text[:40]}' is not a known unit")
    return factors


def _may_be_another_ton(plain: str, factors: Factors) -> bool:
    """Return whether a ton may be the long or the short one. A tonf is metric, but not beside feet or inches."""
    is_imperial = any(atom in ("ft", "inch", "yd") for atom, _ in factors)
    return bool(re.search(r"\btons?\b", plain)) or (is_imperial and "tonf" in plain)


def is_unit(text: str) -> bool:
    """Return whether the text is a unit that `read_unit` can read."""
    try:
        return bool(_factors(text))
    except SpellingError:
        return False


def _unit(factors: Factors, sizes: Sizes) -> Unit:
    size, text = 1.0, ""
    length = mass = time = 0
    for atom, power in factors:
        atom_size, dimension = sizes[atom]
        size *= atom_size**power
        length, mass, time = length + dimension[0] * power, mass + dimension[1] * power, time + dimension[2] * power
        lead = ("/" if text else "1/") if power < 0 else ("*" if text else "")
        text += lead + atom + (f"**{abs(power)}" if abs(power) > 1 else "")
    return Unit(text, shown_unit(text), float(f"{size:.15g}"), (length, mass, time))


def read_unit(text: str, sizes: Sizes, wanted: Dimension | None = None) -> Unit:
    """A unit. Where a force is wanted, kg is the kilogram-force, as in kg/cm2."""
    factors = () if text == "none" else _factors(text)
    unit = _unit(factors, sizes)
    if wanted is not None and unit.dimension != wanted:
        by_weight = _unit(tuple(("kgf" if atom == "kg" else atom, power) for atom, power in factors), sizes)
        if by_weight.dimension == wanted:
            return by_weight
    return unit


def split_quantity(text: str) -> tuple[float, str]:
    """Return the number, and the unit still as text. Feet and inches come back as inches."""
    if match := _PLAIN_QUANTITY.fullmatch(text):
        return float(match[1]), match[2] or ""
    # Imported here because most runs meet only plain numbers, and its patterns take time to compile.
    from clausekit.units.figures import split_figures

    return split_figures(text)
