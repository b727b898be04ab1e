"""The pages of an amendment's impact: a summary, and then each member's own."""

from collections.abc import Iterator

from clausekit.features.diff.changes import Change
from clausekit.features.diff.text import change_cite
from clausekit.features.impact.page import impact_blocks
from clausekit.features.impact.study import Impact
from clausekit.features.impact.text import flips
from clausekit.features.review.book.material import Material, Redline
from clausekit.features.review.book.page import IMPACT, Page
from clausekit.features.review.book.words import link
from clausekit.features.review.impacts import affected_members
from clausekit.render.document import Block, Paragraph, Row, SectionTitle, Tabular, lines
from clausekit.text.numbers import counted


def _title(impact: Impact) -> str:
    title, schedule = impact.programs[1].scope.member.title, impact.population.schedule
    return f"{title}, from {schedule}" if schedule else title


def _keyed(redline: Redline) -> Iterator[tuple[str, Impact]]:
    """Yield each impact with the key of its page. One member may have a sample and several schedules."""
    members = [impact.programs[1].scope.member.name for impact in redline.impacts]
    for number, (member, impact) in enumerate(zip(members, redline.impacts, strict=True), 1):
        yield f"impact {member}" if members.count(member) == 1 else f"impact {member} {number}", impact


def reaching(change: Change, redline: Redline) -> int:
    """Return how many members reach a change, in all the impacts together."""
    return sum(one.members for impact in redline.impacts for one in impact.reached if one.change is change)


def unreached(redline: Redline) -> list[Change]:
    """Return the changed rules, tables and inputs that no member of any impact reached."""
    changes = (one for one in redline.diff.changes if one.substantive and one.group in ("rule", "table", "input"))
    return [one for one in changes if redline.diff.touches_shared_member(one) and not reaching(one, redline)]


def impact_summary(redline: Redline) -> str:
    """Return how many members were tried, how many verdicts change, and how many changes were not reached."""
    if not redline.impacts:
        return "not measured"
    size = sum(impact.size for impact in redline.impacts)
    lost = sum(impact.verdicts["pass", "fail"] for impact in redline.impacts)
    gained = sum(impact.verdicts["fail", "pass"] for impact in redline.impacts)
    missed = counted(len(unreached(redline)), "change")
    flipped = f"{lost:,} go from pass to fail and {gained:,} the other way"
    return f"of {counted(size, 'member')}, {flipped}; {missed} not reached"


def _overview(redline: Redline, material: Material) -> Iterator[Block]:
    if redline.impacts:
        lead = (
            f"Each member was checked under {redline.diff.old} and under {redline.diff.new}. A sample shows where the "
        )
        yield Paragraph([lead + "change bites, and not how many real members it would fail."])
        header = lines("Member", "Tried", "Pass to fail", "Fail to pass", "Other changes of verdict")
        rows = [Row(lines(link(_title(one), key), f"{one.size:,}", *flips(one))) for key, one in _keyed(redline)]
        yield Tabular(header, rows, "wrrrr")
    tried = {impact.programs[1].scope.member.name for impact in redline.impacts}
    if others := [material.model.members[name].title for name in affected_members(redline.diff) if name not in tried]:
        why = "Each was left out of those asked for, or has a list and so cannot be sampled."
        yield Paragraph([f"The change also bears on these, which were not tried: {'; '.join(others)}. {why}"], "alert")
    elif not tried:
        yield Paragraph(["No change of substance bears on a member that both sets have."])
    if redline.impacts and (missed := unreached(redline)):
        yield SectionTitle("Changes that no member reached", key="impact unreached")
        yield Paragraph(["The figures say nothing of these. Each member's page says why."])
        rows = [
            Row(lines(link(one.title, material.change_key(one)), f"{one.group}, {one.kind}", change_cite(one)))
            for one in missed
        ]
        yield Tabular(lines("Change", "What", "Clause"), rows, "lll", True)


def impact_pages(material: Material) -> Iterator[Page]:
    """Yield the pages, or none if the book is held against no other set."""
    if redline := material.redline:
        yield Page(IMPACT, "impact", "Summary of the impact", "#impact", list(_overview(redline, material)))
        for key, impact in _keyed(redline):
            yield Page(IMPACT, key, _title(impact), key, list(impact_blocks(impact, f"{key} ")))
