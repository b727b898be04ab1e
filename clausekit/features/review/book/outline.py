"""A set's rules and tables in the order of its source."""

import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

from clausekit.features.authoring.coverage import listed_as
from clausekit.model.bodies import Lookup
from clausekit.model.sets import MECHANICS, Rule, SetModel
from clausekit.model.tables import Table

Provision = Rule | Table

_CITATION = re.compile(r"(?P<words>.*?)\s*(?P<letter>\b[A-Z])?\.?(?P<number>\d+(?:\.\d+)*)?", re.DOTALL)
_ILLUSTRATION = re.compile(r"(Table|Fig)", re.IGNORECASE)


@dataclass(frozen=True)
class Article:
    """One clause, with all that encodes it."""

    number: str
    title: str
    provisions: tuple[Provision, ...]


@dataclass(frozen=True)
class Section:
    """Clauses that share a page."""

    number: str
    title: str
    articles: tuple[Article, ...]


class _Number(NamedTuple):
    """`Appendix C2.1` has the series `Appendix C` and the parts 2 and 1."""

    series: str
    parts: tuple[int, ...]

    @property
    def section(self) -> str:
        """The number of the page that it stands on."""
        is_lettered = re.search(r"\b[A-Z]$", self.series)
        space = "" if self.series.endswith("-") else " "  # as in EN 772-1
        return self.series if is_lettered else f"{self.series}{space}{'.'.join(map(str, self.parts[:2]))}".strip()


def _parse(citation: str) -> _Number:
    match = _CITATION.fullmatch(citation)
    assert match is not None
    parts = tuple(int(part[:9]) for part in match["number"].split(".")) if match["number"] else ()
    return _Number(" ".join(filter(None, (match["words"], match["letter"]))), parts)


def _numbers(model: SetModel, cited: list[str]) -> dict[str, _Number]:
    listed = [number for number in model.coverage if not _ILLUSTRATION.match(number)]
    numbers = {number: _parse(number) for number in (*listed, *cited)}
    for earlier, later in pairwise(listed):
        # Commentary such as C5.3.2, which the coverage lists among the clauses that it is about.
        own, before = numbers[later], numbers[earlier]
        if len(own.series) == 1 and not before.series and own.parts[:2] == before.parts[:2]:
            numbers[later] = _Number("", own.parts)
    return numbers


def reads_table(provision: Provision, table: Table) -> bool:
    """Return whether a provision is a rule that looks a value up in this table."""
    return isinstance(provision, Rule) and isinstance(provision.body, Lookup) and provision.body.table == table.name


def _homes(model: SetModel) -> dict[str, list[Provision]]:
    """Return the provisions under each clause. A rule that cites no clause stays with its neighbours in its file."""
    of_label = {table.label: table.clause for table in model.tables.values()}
    homes: dict[str, list[Provision]] = defaultdict(list)
    files: dict[str, list[Rule]] = defaultdict(list)
    for rule in model.rules.values():
        files[rule.at.file].append(rule)
    for rules in files.values():
        own = [listed_as(of_label.get(rule.clause, rule.clause), model) for rule in rules]
        firm = [index for index, number in enumerate(own) if number != MECHANICS and not _ILLUSTRATION.match(number)]
        for index, rule in enumerate(rules):
            # A step of mechanics leads up to the provision that follows it.
            near = next((other for other in firm if other >= index), firm[-1] if firm else index)
            homes[own[near]].append(rule)
    for table in model.tables.values():
        home = homes[listed_as(table.clause, model)]
        readers = [index for index, one in enumerate(home) if reads_table(one, table)]
        home.insert(readers[0] + 1 if readers else len(home), table)
    return homes


def outline(model: SetModel) -> tuple[Section, ...]:
    """Return every rule and table under its clause, with the clauses grouped for pages."""
    homes = _homes(model)
    numbers = _numbers(model, sorted(homes, key=MECHANICS.__eq__))
    series = list(dict.fromkeys(number.series for number in numbers.values()))
    ordered = sorted(numbers, key=lambda one: (series.index(numbers[one].series), numbers[one].parts))
    titles = {number: clause.title for number, clause in model.coverage.items()}
    titles[MECHANICS] = "Steps that are not provisions"
    sections = []
    for number, group in groupby(ordered, lambda one: numbers[one].section):
        articles = [
            Article(one, titles.get(one) or homes[one][0].title, tuple(homes.get(one, ())))
            for one in group
            if one in titles or one in homes
        ]
        if filled := [article.title for article in articles if article.provisions]:
            title = titles.get(number) or (f"{filled[0]}, and more" if filled[1:] else filled[0])
            sections.append(Section(number, title, tuple(articles)))
    return tuple(sections)
