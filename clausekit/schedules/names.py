"""Which input a header names, or may have been meant to name."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from clausekit.compile.cache import shipped_words
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import givable
from clausekit.evaluate.values import Refusal, unit_size
from clausekit.model.plan import Step
from clausekit.units.spelling import SpellingError, read_unit, split_quantity

_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\((.*)\)|\{(.*)\})[\s*:.]*", re.DOTALL)
_BREAK = re.compile(r"[\s,_/:–-]+(?:in\s+(?=\S))?", re.IGNORECASE)
_TOKEN = re.compile(r"[^\s,;:_()\[\]{}<>]+")
_NO_UNIT = ("-", "–", "none", "no", "no.", "nos", "1", "text", "unitless", "yes/no")
# A header of one of these words alone labels a member, however like it is to the name of an input.
_LABELS = ("floor", "storey", "story", "level", "roof", "wall", "base", "top", "unit", "design", "total", "case")
_ANSWERS = ("yes", "no", "y", "n", "true", "false")
# What engineers call a load, in any rule set, and the words which show that a column only numbers or scales one.
_LOAD_WORDS = re.compile(
    r"\b(loads?|loading|forces?|moments?|pressures?|thrust|surcharge|snow|weights?|wt|tons?"
    r"|udl|s?i?dl|ll|wl|sw|[gqw]k)\d*\b"
)
_ABOUT_A_LOAD = {"case", "combination", "combo", "factor", "ref", "no", "id", "type", "class"}
_ALIKE = 0.8
_LONGEST = 200  # characters of a header that are looked at


class ColumnTitle(NamedTuple):
    """A header, as a name and a unit."""

    name: str
    unit: str


def plain(text: str) -> str:
    """Return text in ordinary letters, without the invisible marks and odd spaces that pasting leaves."""
    if text.isascii():
        return " ".join(text.split())
    visible = "".join(letter for letter in unicodedata.normalize("NFKC", text) if unicodedata.category(letter) != "Cf")
    return " ".join(visible.split())


def words_in(text: str) -> list[str]:
    """Return the words of a text in lower case."""
    return re.findall(r"[^\W_]+", plain(text).casefold())


def fold(text: str) -> str:
    """Return text without its letter case, spaces or punctuation."""
    return "".join(words_in(text))


def means_no_unit(text: str) -> bool:
    """Say whether this is what people and programs write where a column has no unit."""
    return text.casefold() in _NO_UNIT


def split_unit(header: str) -> ColumnTitle:
    """Split a header from the unit, if any, that ends it in brackets."""
    match = _BRACKETED.fullmatch(text := plain(header[:_LONGEST]))
    return ColumnTitle(match[1], (match[2] or match[3] or match[4] or "").strip()) if match else ColumnTitle(text, "")


def _closest(word: str, known: Iterable[str]) -> str | None:
    return next(iter(difflib.get_close_matches(word, known, n=1, cutoff=_ALIKE)), None)


class Names:
    """All that can be given to one member, or to any of several."""

    def __init__(self, programs: Sequence[Program]) -> None:
        self.member = programs[0].scope.member
        self.sizes = programs[0].plan.sizes
        self.steps: dict[str, Step] = {}
        self.known = dict(shipped_words())  # every name, whichever member takes it
        for program in programs:
            self.known |= program.plan.words
            for name in givable(program):
                if program.steps[name].domain.kind != "list":
                    self.steps.setdefault(name, program.steps[name])
        # `inner.load`, within a used member, folds as the input `inner_load` does. The input comes last and wins.
        self._folded = {fold(name): name for name in sorted(self.steps, key=lambda name: "." not in name)}
        self._inputs = {name: step for name, step in self.steps.items() if step.is_input or step.declared}
        own = {name for program in programs for name in program.steps}
        self._foreign = {fold(name): name for name in self.known if name not in own}
        for program in programs:  # a value for one load combination, as `axial_load@wind`
            self.steps |= {name: step for name, step in program.steps.items() if "@" in name and step.is_givable}
        self._titles: dict[str, ColumnTitle | None] = {}

    def title(self, header: str) -> ColumnTitle | None:
        """Read `thickness [mm]`, `Thickness (mm)`, `THICKNESS, mm` and `thickness_mm` alike."""
        if not header[:1].isalpha() and not any(map(str.isalpha, header[:_LONGEST])):
            return None
        if (header := header[:_LONGEST]) not in self._titles:
            self._titles[header] = self._title(header)
        return self._titles[header]

    def _name(self, words: str) -> str | None:
        if words in self.steps:
            return words
        bare, at, combination = words.partition("@")
        name = self._folded.get(fold(bare))
        variant = f"{name}@{'_'.join(words_in(combination))}"
        return (variant if variant in self.steps else None) if at else name

    def _title(self, header: str) -> ColumnTitle | None:
        words, unit = split_unit(header)
        if name := self._name(words):
            if not self.steps[name].domain.numeric and self.is_load_unit(unit):  # `Wind (kPa)` is no yes or no
                return None
            if not self.steps[name].domain.numeric or means_no_unit(unit):
                return ColumnTitle(name, "")
            # The sign is no letter, so it was folded away with the punctuation.
            return ColumnTitle(name, unit.removeprefix("in ") or "".join(re.findall("[%°]$", words)))
        for gap in () if unit else _BREAK.finditer(words):
            name = self._name(words[: gap.start()])
            if name and self.fits(name, words[gap.end() :]):
                return ColumnTitle(name, words[gap.end() :])
        return None

    def foreign(self, header: str, first_cell: str) -> ColumnTitle | None:
        """Read a header that names what only another member or set takes."""
        words, unit = self.loose_title(header)
        name = self._foreign.get(fold(words))
        if name is None or (self.is_load_unit(unit) and not self.known[name].unit):
            return None
        # A lone word such as `level` or `pier` is more likely to head labels, unless it is known to matter.
        word = self.known[name]
        matters = word.role != "description" and (word.declared or bool(word.unit) or fold(first_cell) in _ANSWERS)
        return ColumnTitle(name, "" if means_no_unit(unit) else unit) if unit or "_" in name or matters else None

    def score(self, cells: Sequence[str]) -> int:
        """Count the different inputs that a row names."""
        return len({title.name for cell in cells[:1000] if cell and (title := self.title(cell))})

    def fits(self, name: str, unit: str) -> bool:
        """Say whether an input can be given in this unit."""
        try:
            unit_size(unit, self.steps[name].domain, self.sizes)
        except Refusal:
            return False
        return bool(unit) and self.steps[name].domain.numeric

    def same_unit(self, name: str, one: str, other: str) -> bool:
        """Say whether two spellings are one unit of an input."""
        if not (self.fits(name, one) and self.fits(name, other)):
            return fold(one) == fold(other)
        domain = self.steps[name].domain
        return unit_size(one, domain, self.sizes) == unit_size(other, domain, self.sizes)

    def is_unit(self, text: str) -> bool:
        """Say whether text is a unit and no more, with or without brackets."""
        with suppress(SpellingError):
            return len(text) < 40 and bool(read_unit(plain(text).strip("[]()"), self.sizes).text)
        return False

    def is_load_unit(self, unit: str) -> bool:
        """Say whether a unit is of a force or mass, alone or with any power of length."""
        with suppress(SpellingError):
            return read_unit(unit, self.sizes).dimension[1] == 1
        return False

    def loose_title(self, header: str) -> ColumnTitle:
        """Split a header from its unit, wherever and however that is written."""
        bracketed = split_unit(header)
        if self.is_unit(bracketed.unit):
            return bracketed
        tokens = _TOKEN.findall(re.sub(r"(?<=[a-z]{3})(?=[kKM]N|[kM]Pa)", " ", plain(header[:_LONGEST])))[:12]
        for length in (4, 3, 2, 1):
            for start in reversed(range(len(tokens) - length + 1)):
                unit = " ".join(tokens[start : start + length]).replace(" per ", "/")
                rest = [word for word in (*tokens[:start], *tokens[start + length :]) if word not in ("in", "-")]
                # A lone letter, such as N or t, is more often a symbol or part of a label.
                if rest and len(unit) > 1 and not unit.startswith("in ") and self.is_load_unit(unit):
                    return ColumnTitle(" ".join(rest), unit)
        return bracketed

    def unit_of(self, header: str, first_cell: str) -> str:
        """Return the unit of a column that names no input: its header's, or else its first cell's; "" for none."""
        with suppress(SpellingError):
            unit = self.loose_title(header).unit
            unit = unit if self.is_unit(unit) else split_quantity(first_cell)[1]
            return unit if any(read_unit(unit, self.sizes).dimension) else ""
        return ""

    def is_load(self, name: str) -> bool:
        """Say whether an input is a load. Where its set does not say, its unit decides."""
        word = self.known.get(name)
        return word.role == "load" if word and word.declared else self.is_load_unit(self.steps[name].domain.unit.shown)

    def sounds_like_load(self, header: str) -> bool:
        """Say whether a header has a word for a load, and no unit that a load could not have."""
        words, unit = words_in(header[:_LONGEST]), split_unit(header).unit
        if self.is_unit(unit) and not self.is_load_unit(unit):
            return False
        return bool(_LOAD_WORDS.search(" ".join(words))) and _ABOUT_A_LOAD.isdisjoint(words)

    def near(self, header: str, supplied: Collection[str], unit_below: str = "") -> str | None:
        """Return an input that this header may be meant for, and that nothing else supplies."""
        words, unit = self.loose_title(header)
        unit, folded, own = unit or unit_below, fold(words), set(words_in(words))
        if folded in _LABELS and not unit:
            return None
        if close := _closest(folded, self._folded):
            name = self._folded[close]
            # `end` is as like `end_type` as a misspelling is, but is a word of its own.
            if name not in supplied and (unit or words_in(words) != name.split("_")[:1]):
                return name
        taken = {word for name in supplied for word in name.split("_")}
        likeness: dict[str, tuple[int, bool]] = {}
        for name, step in self._inputs.items():
            parts = set(name.split("_"))
            is_called_so = parts <= own or folded == fold(step.definition.title)
            # A word that is shared counts if no supplied input has it, as `wind` in `Wind (kN/m2)`.
            is_hinted = bool((own & parts) - taken) or (bool(folded) and folded == fold(step.definition.symbol))
            if name not in supplied and (is_called_so or (is_hinted and self.fits(name, unit))):
                likeness[name] = (len(own & parts) + 9 * is_called_so, name in self.member.inputs)
        return max(likeness, key=likeness.__getitem__, default=None)

    def near_load(self, header: str, unit_below: str = "") -> str | None:
        """Return a load that a column of numbers may be meant for, whatever its unit and whether it is supplied."""
        words, unit = self.loose_title(header)
        own = words_in(re.sub(r"(?<=[a-z])(?=[A-Z\d])", " ", words))  # WindLoad2 has three
        is_weighty = self.is_load_unit(unit) or self.is_load_unit(unit_below)
        if not is_weighty and (unit_below or self.is_unit(unit) or fold(words) in _LABELS):
            return None
        loads = [name for name, step in self._inputs.items() if step.domain.unit.text and self.is_load(name)]
        foreign = [name for name in self._foreign.values() if self.known[name].role == "load" and self.known[name].unit]
        spellings = {fold(name): name for name in (*foreign, *loads)}
        kinds = {"load", *(name.rpartition("_")[2] for name in loads if "_" in name)}  # force, pressure and the like
        says_kind = any(_closest(word, kinds) for word in own)
        for name in loads if is_weighty or says_kind or len(own) == 1 else ():
            first = name.partition("_")[0]
            if first not in _LABELS and any(word == first or _is_slip(word, first) for word in own):
                return name
        close = _closest(fold(words), spellings)
        return spellings[close] if close else None


def _is_slip(word: str, meant: str) -> bool:
    """Say whether a word is another misspelt, or with two letters swapped."""
    if len(meant) < 4 or abs(len(word) - len(meant)) > 1:
        return False
    return sorted(word) == sorted(meant) or _closest(word, [meant]) is not None
