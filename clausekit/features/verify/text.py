"""What `verify` says, as lines for a terminal and as JSON data."""

from collections.abc import Iterator
from typing import Any

from clausekit.evaluate.single.checks import Verdict
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.verify import words
from clausekit.features.verify.claims import Claim
from clausekit.features.verify.judge import STATUSES, Judgement
from clausekit.features.verify.verification import Departure, Verification
from clausekit.render.terminal import STYLES, TextLine, grid, paragraph, section
from clausekit.report.notices import notice_text
from clausekit.report.summary import headline
from clausekit.report.working import working
from clausekit.result.explanation import cite
from clausekit.result.serialise import FORMAT


def _working_lines(departure: Departure) -> list[str]:
    return [line for entry in departure.working for line in working(entry)]


def _table(verification: Verification, columns: int) -> list[TextLine]:
    header = ["claim", "status", "claimed", "by the rules", "from the claims", "clause"]
    rows, item = [], ""
    for one in verification.judgements:
        claim, entry = one.claim, verification.entry(one)
        if entry.frame.path != item:  # said once above its claims, since a building's paths would not fit
            item = entry.frame.path
            rows.append([f"in {item.rstrip('.').replace('.', ' ')}:" if item else "in the whole:", "", "", "", "", ""])
        name = claim.name.removeprefix(item)
        value, fed = words.figure(claim, one.value), words.figure(claim, one.from_claims)
        fed = fed if one.status != "agrees" and fed != value else ""
        rows.append([name, one.status, words.written(claim), value, fed, entry.clause])
    kept = [at for at in range(len(header)) if any(row[at] for row in rows)]
    numeric = [place for place, at in enumerate(kept) if at in (2, 3, 4)]
    return grid([header[at] for at in kept], [[row[at] for at in kept] for row in rows], columns, numeric)


def _departure_lines(verification: Verification, judgement: Judgement, columns: int) -> Iterator[TextLine]:
    entry, departure = verification.entry(judgement), verification.departures[judgement.claim.name]
    source = f" ({cite(entry)})" if cite(entry) else ""
    yield TextLine()
    yield from paragraph(f"{judgement.claim.name} departs: {entry.step.definition.title}{source}", columns, "bold red")
    yield from paragraph(words.slip_text(judgement, entry), columns, first="  ")
    for line in _working_lines(departure):
        yield from paragraph(line, columns, "dim", first="    ", rest="      ")
    yield from paragraph(words.bearing_text(departure.bearing), columns, first="  ")
    for number, cause in enumerate(departure.causes):
        yield from paragraph(f"{'Or' if number else 'Likely cause'}: {cause.message}", columns, first="  ")


def verification_lines(verification: Verification, title: str, columns: int) -> Iterator[TextLine]:
    run = verification.run
    yield from paragraph(title, columns, "bold") if title else ()
    yield from paragraph(f"{run.plan.member.title}, to {run.plan.heading.short_title}", columns)
    yield TextLine()
    yield from paragraph(words.tally(verification), columns, "bold red" if verification.departures else "bold")
    verdict = f"{run.verdict.upper()}. " if run.governing else ""
    yield from paragraph(f"By the rules: {verdict}{headline(run)}", columns, STYLES[run.verdict] if verdict else "")
    if as_claimed := words.as_claimed_text(verification):
        yield from paragraph(as_claimed, columns)
    yield TextLine()
    yield from _table(verification, columns)
    remarks: dict[str, list[str]] = {}
    for judgement in verification.judgements:
        if judgement.status == "departs":
            yield from _departure_lines(verification, judgement, columns)
        elif remark := words.remark(judgement, verification.entry(judgement)):
            remarks.setdefault(remark, []).append(judgement.claim.name)
    yield from section("Notes", (f"{', '.join(names)}: {remark}" for remark, names in remarks.items()), columns)
    yield from section("Warnings", (notice_text(notice, run.plan) for notice in run.warnings), columns)


def _expressed(claim: Claim, value: Any) -> Any:
    if value is UNKNOWN:
        return None
    return claim.domain.unit.express(value) if isinstance(value, float) else value


def _verdict_data(verdict: Verdict) -> dict[str, Any]:
    governing = verdict.governing.path if verdict.governing else None
    return {"verdict": verdict.verdict, "utilisation": verdict.utilisation, "governing": governing}


def _claim_data(verification: Verification, judgement: Judgement) -> dict[str, Any]:
    claim, entry = judgement.claim, verification.entry(judgement)
    data = {
        "status": judgement.status,
        "claimed": _expressed(claim, claim.value),
        "value": _expressed(claim, judgement.value),
        "from_claims": _expressed(claim, judgement.from_claims),
        "unit": claim.domain.unit.text,
        "written": claim.written,
        "title": entry.step.definition.title,
        "rules": entry.rules,
        "clause": entry.clause,
        "rests_on": list(judgement.slips_above) if judgement.status != "agrees" else [],
        "message": words.remark(judgement, entry),
    }
    if departure := verification.departures.get(claim.name):
        bearing = departure.bearing
        data["message"] = f"{words.slip_text(judgement, entry)} {words.bearing_text(bearing)}"
        data["working"] = _working_lines(departure)
        data["side"] = bearing.side
        data["effect"] = {"right": _verdict_data(bearing.right), "slipped": _verdict_data(bearing.slipped)}
        data["causes"] = [cause._asdict() for cause in departure.causes]
    return data


def verification_data(verification: Verification) -> dict[str, Any]:
    run = verification.run
    return {
        "format": FORMAT,
        "rules": run.plan.rules,
        "digest": run.plan.digest,
        "reading": run.plan.reading,
        "member": run.plan.member.name,
        **_verdict_data(Verdict(run.verdict, run.utilisation, run.governing)),
        "as_claimed": _verdict_data(verification.as_claimed),
        "counts": {status: verification.count(status) for status in STATUSES},
        "claims": {one.claim.name: _claim_data(verification, one) for one in verification.judgements},
        "warnings": [notice.to_dict() for notice in run.warnings],
    }
