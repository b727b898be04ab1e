"""What the routes ask about a case. Each job runs in a worker process, and imports only what it needs."""

from typing import Any

from clausekit.api.case import Case
from clausekit.api.screen.files import case_in
from clausekit.errors import InputError, Problem
from clausekit.web import limits
from clausekit.web.offer import Offer
from clausekit.web.replies import Reply

CaseData = dict[str, Any]


def check(offer: Offer, case: CaseData) -> dict[str, Any]:
    """Give the JSON result, as `clausekit check` does, but for the path of the set."""
    data = offer.case_from(case).evaluate().to_dict()
    data.pop("rules_path", None)
    return data


def outcome(offer: Offer, case: CaseData, whole: bool) -> dict[str, Any]:
    """Give the verdict, checks and drawings."""
    from clausekit.api.screen.outcome import outcome_of

    return outcome_of(offer.case_from(case).evaluate(), whole)


def working(offer: Offer, case: CaseData, path: str | None) -> dict[str, Any]:
    """Give the working of one value, check or item."""
    from clausekit.api.screen.working import working_of

    return working_of(offer.case_from(case).evaluate(), path)


def _references(offer: Offer, case: CaseData, others: list[str]) -> dict[str, str]:
    return {name: offer.reference(name) for name in (case["rules"], *others)}


def compare(offer: Offer, case: CaseData, others: list[str]) -> dict[str, str]:
    """Give the case under its own set and the others, with each difference laid to its clause."""
    from clausekit.api.screen.sheets import comparison_html

    stated, references = offer.case_from(case), _references(offer, case, others)
    if len(references) < 2:
        raise InputError(Problem("usage", "compare needs a set other than the case's own"))
    return {"html": comparison_html(stated, references)}


def plot(offer: Offer, case: CaseData, others: list[str], path: str, ends: tuple[str, str]) -> dict[str, Any]:
    """Give the outcome over a range of one input, under each set."""
    from clausekit.api.screen.sweep import sweep

    return sweep(offer.case_from(case), _references(offer, case, others), path, ends)


def verify(offer: Offer, case: CaseData) -> dict[str, str]:
    """Give the case's claims, judged."""
    from clausekit.api.screen.sheets import verification_html

    return {"html": verification_html(offer.case_from(case))}


def design(offer: Offer, case: CaseData, vary: list[str]) -> dict[str, Any]:
    """Give the JSON of `clausekit design`, with only the warnings of each answer's whole result."""
    from clausekit.api.design import design as search
    from clausekit.api.screen.trials import trials_of

    stated = offer.case_from(case)
    limits.refuse_long_search(trials_of(stated, vary), limits.count_items(case))
    data = search(stated, vary).to_dict()
    for answer in data["answers"]:
        result = answer.pop("result")
        governing = result["checks"].get(answer["governing"], {})
        answer |= {key: governing.get(key, "") for key in ("title", "clause")}
        answer["shown"] = "" if answer["utilisation"] is None else f"{answer['utilisation']:.3f}"
        answer["warnings"] = [notice["message"] for notice in result["warnings"]]
    return data


def sheet(offer: Offer, case: CaseData) -> Reply:
    """Give the calculation sheet as PDF."""
    return Reply(offer.case_from(case).evaluate().to_bytes("pdf"), "application/pdf")


def save(offer: Offer, case: CaseData) -> Reply:
    """Give the case as the YAML that the commands read. Its values need not be right yet."""
    offer.reference(case.get("rules", ""))
    text = Case.from_dict({**case, "rules": offer.as_saved(case["rules"])}).to_yaml()
    return Reply(text.encode("utf-8", errors="replace"), "application/yaml")


def read(offer: Offer, content: bytes, name: str) -> dict[str, Any]:
    """Give the case in an uploaded file, and what the file calls its set."""
    case = case_in(content, name)
    limits.count_items(case)
    stated = case.get("rules", "")
    rules = offer.as_offered(stated)
    offer.reference(rules)
    return {"case": case | {"rules": rules}, "stated": stated}
