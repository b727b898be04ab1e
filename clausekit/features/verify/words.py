"""The sentences that the terminal, the JSON and the checker's sheet share."""

import math
from typing import Any

from clausekit.evaluate.single.checks import Finding, Verdict
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.verify.claims import Claim
from clausekit.features.verify.effect import Bearing
from clausekit.features.verify.judge import Judgement
from clausekit.features.verify.verification import Verification
from clausekit.result.explanation import in_words
from clausekit.result.trace import Entry
from clausekit.text import numbers

_PLURALS = {"departs": "depart", "follows": "follow", "agrees": "agree", "undecided": "undecided"}
_SIDES = {"safe": "It errs on the safe side", "unsafe": "It errs on the UNSAFE side"}
_MOST_EXTRA_FIGURES = 6
_LOOSE = 0.05  # two figures are never further out than this share


def figure(claim: Claim, value: Any) -> str:
    """Write a value in the claim's terms, with as many figures as it takes to hold it against the claim."""
    if value is UNKNOWN:
        return ""
    if not isinstance(value, float):
        return numbers.value_text(value, claim.domain).replace("not_applicable", "not applicable")
    size = abs(claim.unit.express(value))
    written = math.ceil(math.log10(abs(value) / claim.last_place)) if claim.last_place and value else 0
    usual = 4 if size >= 1 else 3
    return numbers.quantity(value, claim.unit, min(max(written + 1 - usual, 0), _MOST_EXTRA_FIGURES))


def tally(verification: Verification) -> str:
    """Say how many claims have each status, those that depart first."""
    counts = ((verification.count(status), status) for status in _PLURALS)
    parts = [f"{count} {status if count == 1 else _PLURALS[status]}" for count, status in counts if count]
    return f"{numbers.counted(len(verification.judgements), 'claim')}: {', '.join(parts)}."


def written(claim: Claim) -> str:
    """Return a claim's own figures, with its unit spelt as the rules' values have it."""
    return numbers.with_unit(claim.figures, claim.unit.shown) if claim.figures else claim.written


def _check_title(finding: Finding) -> str:
    item = f" in {finding.frame.path.rstrip('.')}" if finding.frame.path else ""
    return f'"{finding.step.definition.title}"{item}'


def verdict_text(verdict: Verdict) -> str:
    """Give a verdict with its utilisation, or with the limit that fails, since that sets no utilisation."""
    if verdict.verdict == "fail" and verdict.governing and verdict.governing.kind == "limit":
        return f"fail on {_check_title(verdict.governing)}"
    ratio = numbers.utilisation(verdict.utilisation)
    return f"{verdict.verdict} at {ratio}" if ratio else verdict.verdict


def as_claimed_text(verification: Verification) -> str:
    """Say what the checks would give on the claimed values; "" where nothing departs or nothing is checked."""
    if not verification.departures or verification.run.governing is None:
        return ""
    return f"On the claimed values the checks would give: {verdict_text(verification.as_claimed)}."


def slip_text(judgement: Judgement, entry: Entry) -> str:
    """Set the claimed figure against the right one."""
    claim, value = judgement.claim, figure(judgement.claim, judgement.value)
    source = {"given": "the case gives", "assumed": "the rules assume"}.get(entry.origin, "the rules give")
    parts = [f"{source} {value}"] if value else []
    if judgement.expected is not judgement.value:
        parts.append(f"the claims that feed it give {figure(claim, judgement.from_claims)}")
    return f"Claimed {written(claim)}, but {', and '.join(parts)}."


def _check_text(finding: Finding | None) -> str:
    if finding is None:
        return "not applicable"
    return numbers.utilisation(finding.outcome.utilisation) or finding.status.replace("_", " ")


def bearing_text(bearing: Bearing) -> str:
    """Say which side a slip errs on, and what it does to the verdict."""
    if bearing.right.governing is None and bearing.slipped.governing is None:
        return "This member has no check for it to bear on."
    if bearing.side == "neutral":
        return "It changes no check."
    right, slipped = bearing.right, bearing.slipped
    before, after = numbers.utilisation(right.utilisation), numbers.utilisation(slipped.utilisation)
    effect = f"the verdict stays {right.verdict}"
    if right.verdict != slipped.verdict:
        effect = f"by itself it turns {verdict_text(right)} into {verdict_text(slipped)}"
    elif before and after and before != after:
        effect += f", and the utilisation goes from {before} to {after}"
    elif bearing.moved and (check := bearing.moved[0] or bearing.moved[1]):
        before, after = map(_check_text, bearing.moved)
        effect += f", and the check {_check_title(check)} goes from {before} to {after}" if before != after else ""
    return f"{_SIDES.get(bearing.side, 'Its side cannot be told')}: {effect}."


def remark(judgement: Judgement, entry: Entry) -> str:
    """Say what a claim follows from, or why it is undecided, or that it agrees only loosely; else ""."""
    claimed, value = judgement.claim.value, judgement.value
    if judgement.status == "agrees" and isinstance(claimed, float) and abs(claimed - value) > _LOOSE * abs(value) > 0:
        gap = f"{abs(claimed / value - 1):.0%} {'more' if abs(claimed) > abs(value) else 'less'}"
        return f"Agrees only for having so few figures: it is {gap} than the rules give. Claim it with another figure."
    if judgement.status == "follows":
        if judgement.slips_above:
            return f"Carries on the slip in {', '.join(judgement.slips_above)}."
        if judgement.value is UNKNOWN:
            return "Right from the claims that feed it, which the case cannot confirm."
        return "Right from the rounded claims that feed it."
    if judgement.status == "undecided":
        return in_words(entry.reasons()) or "The check has no utilisation in this case."
    return ""
