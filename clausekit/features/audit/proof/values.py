"""Is each value defined, and can each check both pass and fail?"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from clausekit.evaluate.columns.verdicts import ERROR, run_variant
from clausekit.evaluate.single.frame import NO_VALUE
from clausekit.evaluate.single.outcome import Outcome
from clausekit.features.audit.logic.terms import some
from clausekit.features.audit.proof.question import Candidate, Evidence, Goal, Question
from clausekit.features.audit.proof.subject import Site
from clausekit.features.audit.replay import NOT_PERMITTED
from clausekit.features.audit.undefined import undefined_message, values_read
from clausekit.model.bodies import Check


def definedness(site: Site) -> Iterator[tuple[Question, Goal]]:
    """Yield the question for a rule that divides, or takes a root, a logarithm or a power."""
    rule, hazards = site.step.definition, site.terms.hazards
    if not hazards:
        return

    def shown(candidate: Candidate) -> Evidence | None:
        frame = candidate.frame
        frame[site.name]
        if frame.stops.get(site.name) != NO_VALUE:
            return None
        return Evidence(undefined_message(frame, site.step), values_read(frame, site.step))

    text = f"Does the arithmetic of {rule.key} always have a value?"
    question = Question("value-undefined", rule.key, "", text, ruled_out_by=NOT_PERMITTED)
    yield question, Goal(site, lambda: some(*(hazard.condition for hazard in hazards)), shown)


def outcomes(site: Site) -> Iterator[tuple[Question, Goal]]:
    """Yield the two questions for a check of strength or a limit. One that is plainly true or false is meant to be."""
    check, key = site.step.body, site.step.definition.key
    if not isinstance(check, Check) or check.kind not in ("strength", "limit") or check.condition.op == "truth":
        return
    for status, condition in (("fail", site.terms.own.fails), ("pass", site.terms.own.holds)):
        message = f"{site.step.definition.title} ({key}) cannot {status}, for any inputs within their ranges."
        question = Question(f"check-cannot-{status}", key, "", f"Can {key} {status}?", message)
        shown, is_sampled = partial(_has_status, site.name, status), partial(_is_sampled, site, status)
        yield question, Goal(site, partial(str, condition), shown, is_sampled)


def _has_status(name: str, status: str, candidate: Candidate) -> Evidence | None:
    outcome = candidate.frame[name]
    return Evidence() if isinstance(outcome, Outcome) and outcome.status == status else None


def _is_sampled(site: Site, status: str) -> bool:
    if (survey := site.subject.survey) is None:
        return False
    found = run_variant(survey.block, site.step)
    return bool(np.any((found.failed if status == "fail" else found.passed) & (survey.judged.verdict != ERROR)))
