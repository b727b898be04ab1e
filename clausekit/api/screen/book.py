"""A set's provisions as its book shows them, a page or a rule at a time. The audit is left to `clausekit review`."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from clausekit.api.ruleset import RuleSet, load
from clausekit.api.screen.writer import ScreenWriter
from clausekit.errors import InputError, Problem
from clausekit.features.authoring.national import national_choices
from clausekit.features.review.book.clauses import clause_pages, coverage_page
from clausekit.features.review.book.faults import errata_page
from clausekit.features.review.book.material import Material
from clausekit.features.review.book.members import inputs_page
from clausekit.features.review.book.national import national_page
from clausekit.features.review.book.page import Page
from clausekit.features.review.book.reading import Readings
from clausekit.features.review.book.search import search_entries
from clausekit.features.review.book.tables import table_blocks
from clausekit.features.review.signoff import SIGNOFF_FILE, Signoff, read_signoffs, standings
from clausekit.loader.folders import find, locate, split_editions
from clausekit.model.bodies import Lookup
from clausekit.model.sets import SetModel
from clausekit.render.document import Block, Document, WorkedStep
from clausekit.result.library import Library

_MOST_FOUND = 40


@dataclass(frozen=True)
class _Shelf:
    """One set's pages, and the page that holds each key."""

    material: Material
    pages: list[Page]
    homes: dict[str, Page]

    def html(self, blocks: list[Block]) -> str:
        return ScreenWriter("provision", self.homes.__contains__).all(blocks)


def _models(model: SetModel) -> Iterator[SetModel]:
    """Yield a set, and then each that it uses."""
    yield model
    for used in model.uses.values():
        yield from _models(used)


@lru_cache(maxsize=4)
def _set_out(library: Library, signoffs: tuple[Signoff, ...], reference: str, reading: str | None) -> _Shelf:
    model = library.model
    plans = {name: library.program(name).plan for name in library.compiled.members}
    material = Material(
        readings=Readings(model, plans.values()),
        plans=plans,
        findings=(),
        standings=standings(model, signoffs),
        failed_examples={},
        national=national_choices(library, reference, reading),
        comments=(),
    )
    pages = [*clause_pages(material), errata_page(material), coverage_page(material), inputs_page(material)]
    pages += [national_page(material)] if material.national.choices else []
    homes = {key: page for page in pages for key in (page.key, *Document("", blocks=page.shown).ids)}
    return _Shelf(material, pages, homes)


def _used(rules: RuleSet, part: str) -> RuleSet:
    """Load by itself a set that another uses. It is named with that set, lies beside it, or is shipped."""
    if part in (model.heading.id for model in _models(rules._library.model)):
        named = [find(one) for one in split_editions(rules._reference)]
        if folder := next((one for one in named if one.name == part), None) or locate(part, named[0]):
            return load(part if folder == locate(part) else folder, rules._reading)
    raise InputError(
        Problem("set-unknown", f"the book of {part} cannot be opened from {rules._library.compiled.rules}")
    )


def _shelf(rules: RuleSet, part: str | None) -> _Shelf:
    """Return the pages of a set, or of the set with the id `part` that it uses."""
    if part and part != rules._library.model.heading.id:
        rules = _used(rules, part)
    signoffs = read_signoffs(find(split_editions(rules._reference)[0]) / SIGNOFF_FILE)
    return _set_out(rules._library, tuple(signoffs), rules._reference, rules._reading)


def book_page(rules: RuleSet, part: str | None, key: str | None) -> dict[str, Any]:
    """Return the contents, and the page that holds a key: the first page, if none does."""
    shelf = _shelf(rules, part)
    page = shelf.homes.get(key or "", shelf.pages[0])
    parts = {model.heading.id: model.heading.short_title for model in _models(rules._library.model)}
    return {
        "part": shelf.material.model.heading.id,
        "parts": parts,
        "contents": [{"key": one.key, "title": one.title} for one in shelf.pages],
        "key": page.key,
        "title": page.title,
        "html": shelf.html(page.shown),
    }


def book_search(rules: RuleSet, part: str | None, words: str) -> list[dict[str, str]]:
    """Return the places that hold all the words, with those that have them in their titles first."""
    wanted, found = words.casefold().split(), []
    for page in _shelf(rules, part).pages:
        for key, where, title, text in search_entries(page):
            whole = f"{where} {title} {text}".casefold()
            if all(word in whole for word in wanted):
                found.append({"key": key, "title": title, "where": where})
    found.sort(key=lambda one: -sum(word in one["title"].casefold() for word in wanted))
    return found[:_MOST_FOUND]


def book_rule(rules: RuleSet, part: str, key: str) -> str:
    """Return one rule or input as HTML, with the table that it reads; or "" where the book has no such place."""
    shelf = _shelf(rules, part)
    model = shelf.material.model
    kind, _, name = key.partition(" ")
    if kind == "rule" and name not in model.rules:
        # A load factor is written in its rule of combinations.
        name = name.rpartition(".")[0]
        key = f"rule {name}"
    page = shelf.homes.get(key)
    blocks: list[Block] = [
        one for one in (page.shown if page else ()) if isinstance(one, WorkedStep) and one.key == key
    ]
    rule = model.rules.get(name) if kind == "rule" else None
    if rule and isinstance(rule.body, Lookup):
        blocks += table_blocks(model.tables[rule.body.table], shelf.material)
    return shelf.html(blocks)
