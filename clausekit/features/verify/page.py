"""The checker's sheet: the claimed calculation beside that of the rules."""

from collections.abc import Iterator, Mapping

from clausekit.features.compare.page import given_inputs, named
from clausekit.features.verify import words
from clausekit.features.verify.judge import Judgement
from clausekit.features.verify.verification import Verification
from clausekit.render.document import (
    Banner,
    Block,
    Document,
    Line,
    Marked,
    Paragraph,
    Row,
    SectionTitle,
    Span,
    Tabular,
    WorkedStep,
    compact,
    lines,
)
from clausekit.report.names import short_cite, subject
from clausekit.report.sheet.blocks import margin
from clausekit.report.sheet.calculation import basis, section, titled_document
from clausekit.report.sheet.summary import banner, cautions
from clausekit.report.sheet.working import working
from clausekit.report.steps.kinds import is_input

_KEY = (
    "A figure agrees if the rules give it, to the precision with which it is written. It follows if it is right given "
    "the claimed figures that feed it. Otherwise it departs, and the slip is at that step."
)


def _summary(verification: Verification) -> Iterator[Block]:
    run = verification.run
    yield Paragraph([Span("strong", words.tally(verification))], "alert" if verification.departures else "")
    if run.governing:
        yield Banner(run.verdict, ["By the rules. ", *banner(run).line])
    if as_claimed := words.as_claimed_text(verification):
        yield Paragraph([as_claimed])


def _row(verification: Verification, judgement: Judgement) -> Row:
    claim, entry, departs = judgement.claim, verification.entry(judgement), judgement.status == "departs"
    value, fed = words.figure(claim, judgement.value), words.figure(claim, judgement.from_claims)
    numbers = sorted(list(verification.departures).index(name) + 1 for name in judgement.slips_above)
    if numbers and judgement.status == "follows":
        remark = f"Carries on departure {' and '.join(map(str, numbers))}."
    else:
        remark = words.remark(judgement, entry)
    cells: list[Line] = [
        [*named(entry), Span("quiet", f" {remark}" if remark else "")],
        [short_cite(entry) if entry.origin == "rule" else entry.origin if entry.known else ""],
        [Marked("suspect", [words.written(claim)]) if departs else words.written(claim)],
        [value],
        [fed if judgement.status != "agrees" and fed != value else ""],
        [Span("strong", "departs", f"claim {claim.name}") if departs else judgement.status],
    ]
    return Row(cells, marked=departs)


def _side_by_side(verification: Verification) -> Iterator[Block]:
    header = lines("Step", "Clause", "Claimed", "By the rules", "From the claims", "Status")
    rows = [_row(verification, judgement) for judgement in verification.judgements]
    yield compact(Tabular(header, rows, "wlrrrl", stacks=True))
    yield Paragraph([_KEY], "quiet")


def _departures(verification: Verification) -> Iterator[Block]:
    departing = (one for one in verification.judgements if one.status == "departs")
    for number, judgement in enumerate(departing, 1):
        entry, departure = verification.entry(judgement), verification.departures[judgement.claim.name]
        yield SectionTitle(f"{number}. {entry.step.definition.title}", 2, f"claim {judgement.claim.name}")
        yield Paragraph([words.slip_text(judgement, entry)])
        for step in departure.working:
            if not is_input(step):
                yield WorkedStep("", margin(step), named(step), working(step).body)
        yield Paragraph([words.bearing_text(departure.bearing)], "alert" if departure.bearing.side == "unsafe" else "")
        for place, cause in enumerate(departure.causes):
            yield Paragraph([Span("strong", "Or: " if place else "Likely cause: "), cause.message])


def checkers_sheet(verification: Verification, block: Mapping[str, str]) -> Document:
    run = verification.run
    content = [
        *section("Summary", _summary(verification)),
        *section("Figures", _side_by_side(verification)),
        *section("Departures", _departures(verification)),
        *section("Notes", cautions(run)),
        *section("Inputs", given_inputs([run])),
        *basis([run]),
    ]
    footer = f"{run.plan.heading.short_title} · digest {run.plan.digest[:12]}"
    about = f"Check of a calculation. {subject(run.plan)}"
    return titled_document({"title": "Checker's sheet", **block}, about, footer, content, {})
