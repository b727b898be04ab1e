"""What a workbook's number format makes of a stored value: a percentage, a quantity with a unit, a date."""

import datetime
import re
from dataclasses import dataclass
from typing import Any

from clausekit.schedules.sheet import ShownCell

# The formats that a file gives by number alone, where they change the meaning. The rest show plain numbers.
BUILT_IN = {
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), 45, 47), "hh:mm:ss"),
    9: "0%",
    10: "0.00%",
    22: "yyyy-mm-dd hh:mm",
    46: "[h]:mm:ss",
}
_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|(?<=[0#?.])e[-+]|.', re.IGNORECASE | re.DOTALL)
_DIGITS = ("0", "#", "?", "general", "@")
_WITHIN_NUMBER = (*_DIGITS, ".", ",", "/", "e+", "e-", *"123456789")
_DATE_PART = re.compile(r"[ymdhs]|\[(h+|m+|s+)\]")
_LAST_DAY = 2_958_465  # the end of the year 9999
_RETYPE = "Give the cell the format General, and retype it"


@dataclass(frozen=True)
class _FormatSection:
    """The part of a format that serves positive numbers, negative numbers, zero or text."""

    before: str = ""  # the words on either side of the number
    after: str = ""
    percents: int = 0  # each multiplies it by 100
    zeros: int = 0  # the width to which zeros pad a whole number
    is_date: bool = False
    shows_value: bool = True
    marks_sign: bool = False  # by a minus sign, brackets or a colour
    distorts: bool = False  # it scales the number by thousands, or puts other signs among its digits

    @property
    def is_plain(self) -> bool:
        return not (self.before or self.after or self.is_date or self.distorts or self.zeros > 1)


def _literal(tokens: list[str]) -> str:
    """Return the words that these tokens print."""
    words = []
    for token in tokens:
        if token.startswith('"'):
            words.append(token.strip('"'))
        elif token.startswith("[$"):
            words.append(token[2:-1].partition("-")[0])
        elif token[0] not in "[_*":
            words.append(token[-1])
    return "".join(words)


def _section(tokens: list[str]) -> _FormatSection:
    lower = [token.lower() for token in tokens]
    if "general" not in lower and any(_DATE_PART.fullmatch(token) for token in lower):
        return _FormatSection(is_date=True)
    places = [place for place, token in enumerate(lower) if token in _DIGITS]
    if not places:
        return _FormatSection(before=_literal(tokens).strip(), shows_value=False)
    first, end = places[0], places[-1] + 1
    while end < len(lower) and lower[end] in _WITHIN_NUMBER:
        end += 1
    number = "".join(lower[first:end])
    # Commas that are placed by hand, as for lakhs and crores, only group the digits.
    among = _literal([token for token in lower[first:end] if token not in (*_WITHIN_NUMBER, "\\,", '","')]).strip()
    number = re.sub(r'\\,(?=[0#]{2})|","(?=[0#]{2})', "", number)
    before, after = _literal(tokens[:first]).removesuffix("."), _literal(tokens[end:])
    is_coloured = any(re.fullmatch(r"\[[a-z]+\s*\d*\]", token) for token in lower)
    is_bracketed = "(" in before
    return _FormatSection(
        before=before.lstrip(" +-−("),
        after=(after.replace(")", "") if is_bracketed else after).rstrip(" -"),
        percents=tokens.count("%"),
        zeros=len(number) if set(number) == {"0"} else 0,
        marks_sign=is_coloured or bool(re.search("[-−(]", before)) or after.endswith("-"),
        distorts=bool(among) or bool(re.search(r",(?![0#?])", number)),
    )


class NumberFormat:
    """A format's code, such as `0.0 "kN/m"`, understood."""

    def __init__(self, code: str, epoch_1904: bool = False) -> None:
        self.code, self._epoch_1904 = code, epoch_1904
        parts: list[list[str]] = [[]]
        for token in _TOKEN.findall(code[:255] or "General"):
            if token == ";":
                parts.append([])
            else:
                parts[-1].append(token)
        self._text = _section(parts.pop()) if "@" in parts[-1] or len(parts) > 3 else _FormatSection()
        self._sections = [_section(tokens) for tokens in parts] or [_FormatSection()]
        self._is_conditional = bool(re.search(r"\[[<>=]", code))
        self.is_plain = self._text.is_plain and self._shows_numbers_plainly()

    def _shows_numbers_plainly(self) -> bool:
        nonzero = self._sections if self._is_conditional else self._sections[:2]
        keeps_sign = self._is_conditional or len(nonzero) == 1 or nonzero[1].marks_sign
        return keeps_sign and all(section.is_plain and section.shows_value for section in nonzero)

    def show_text(self, text: str) -> str:
        """Return text with any words that the format puts round it."""
        return f"{self._text.before}{text}{self._text.after}" if self._text.shows_value else text

    def show(self, number: float) -> Any:
        """Return a stored number as the user sees it, but never rounded."""
        has_own_sign = number < 0 and len(self._sections) > 1
        section = self._sections[1 if has_own_sign else 0]
        if self._sections[0].is_date:
            return self._date(number)
        hides = (has_own_sign and not section.marks_sign) or not section.shows_value
        if self._is_conditional or section.distorts or (hides and number != 0):
            doubt = f"stores {number:.15g}, which its number format {self.code[:40]} shows as something else"
            return ShownCell(f"[{number:.15g} in the format {self.code[:40]}]", f"{doubt}. {_RETYPE}")
        if section.is_plain or not section.shows_value:
            return number
        digits = f"{number * 100**section.percents:.15g}".zfill(section.zeros)
        return ShownCell(f"{section.before}{digits}{section.after}", "", number, self.code)

    def _date(self, days: float) -> Any:
        if not 0 <= days < _LAST_DAY - 1462:
            return ShownCell(f"[{days:.15g} as a date]", f"is formatted as a date or time. {_RETYPE}", days, self.code)
        span = datetime.timedelta(milliseconds=round(days * 86_400_000))
        if days < 1:
            return (datetime.datetime.min + span).time()
        if re.search(r"\[[hms]+\]", self.code, re.IGNORECASE):
            return span
        # Spreadsheets count a 29 February 1900, which there never was.
        start = datetime.datetime(1904, 1, 1) if self._epoch_1904 else datetime.datetime(1899, 12, 30 + (days < 60))
        return (start + span).date() if days.is_integer() else start + span
