"""The impact of an amendment on each member that it bears on, for the book."""

from collections.abc import Iterator, Sequence

from clausekit.evaluate.columns.headers import list_names
from clausekit.features.diff.changes import Diff
from clausekit.features.impact.run import sample_impact, schedule_impact
from clausekit.features.impact.sample import SampleTerms
from clausekit.features.impact.study import Impact
from clausekit.result.library import Library
from clausekit.schedules.request import Request


def affected_members(diff: Diff) -> list[str]:
    """Return the members that both sets have, and that a change of substance bears on."""
    changes = [one for one in diff.changes if one.substantive]
    touched = {member for one in changes for member in one.members}
    touched |= {one.key for one in changes if one.group == "member"}
    return [member for member in diff.shared_members if member in touched]


def impacts(old: Library, new: Library, diff: Diff, asked: Sequence[str]) -> Iterator[Impact]:
    """Yield the impact on each `MEMBER` or `MEMBER=SCHEDULE`, or else on every affected member that has no list."""

    def fits_a_row(member: str) -> bool:
        return not any(list_names(library.program(member)) for library in (old, new))

    for request in dict.fromkeys(asked) or filter(fits_a_row, affected_members(diff)):
        member, _, schedule = request.partition("=")
        programs = old.program(member), new.program(member)
        if schedule:
            yield schedule_impact(programs, diff, schedule, Request())
        else:
            yield sample_impact(programs, diff, SampleTerms())
