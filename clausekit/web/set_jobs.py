"""What the routes ask about the sets. Each job runs in a worker process."""

from typing import Any

from clausekit.api.ruleset import RuleSet, load
from clausekit.api.screen.files import heading_of, shipped_examples
from clausekit.api.screen.form import form_of, standards_of
from clausekit.web.offer import Offer


def _loaded(offer: Offer, rules: str, reading: str | None = None) -> RuleSet:
    return load(offer.reference(rules), reading)


def sets(offer: Offer) -> dict[str, Any]:
    """List the sets, with those that were given at the start first."""
    names = dict.fromkeys([*offer.own, *offer.folders])
    return {"sets": [{"id": name, **heading_of(offer.folders[name])} for name in names]}


def members(offer: Offer, rules: str) -> dict[str, Any]:
    """Describe one set: its members, its standard, and the edition that it uses of each other standard."""
    loaded = _loaded(offer, rules)
    standard, used = standards_of(loaded)
    return loaded.to_dict() | {"standard": standard, "uses": used}


def form(offer: Offer, rules: str, member: str) -> dict[str, Any]:
    """Describe a member's form."""
    return form_of(_loaded(offer, rules), member)


def examples(offer: Offer) -> list[dict[str, Any]]:
    """List the shipped cases whose sets are on offer."""
    found = []
    for name, case in shipped_examples().items():
        rules = offer.as_offered(case.get("rules", ""))
        if all(part in offer.folders for part in rules.split("+")):
            found.append({"name": name, "case": case | {"rules": rules}})
    return found


# The book is imported within these, since a worker that only checks cases has no need of it.


def provisions(offer: Offer, rules: str, reading: str | None, part: str | None, key: str | None) -> dict[str, Any]:
    """Give the page of the book that holds a key."""
    from clausekit.api.screen.book import book_page

    return book_page(_loaded(offer, rules, reading), part, key)


def search(offer: Offer, rules: str, reading: str | None, part: str | None, words: str) -> list[dict[str, str]]:
    """Find words in the book."""
    from clausekit.api.screen.book import book_search

    return book_search(_loaded(offer, rules, reading), part, words)


def rule(offer: Offer, rules: str, reading: str | None, part: str, key: str) -> dict[str, str]:
    """Give one rule as the book shows it."""
    from clausekit.api.screen.book import book_rule

    return {"html": book_rule(_loaded(offer, rules, reading), part, key)}
