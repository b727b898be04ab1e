"""Running the impact of a change on one kind of member, from a sample or a schedule."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from clausekit.features.diff.changes import Diff
from clausekit.features.impact.population import Batch, Programs, scheduled
from clausekit.features.impact.reach import changed_rules
from clausekit.features.impact.sample import SampleTerms, sampled
from clausekit.features.impact.study import Impact, impact

if TYPE_CHECKING:
    from clausekit.schedules.request import Request

Progress = Callable[[int], None]  # is told how many members are done


def _counted(batches: Iterator[Batch], progress: Progress | None) -> Iterator[Batch]:
    done = 0
    for batch in batches:
        yield batch
        done += batch.old.size
        if progress is not None:
            progress(done)


def sample_impact(programs: Programs, diff: Diff, terms: SampleTerms, progress: Progress | None = None) -> Impact:
    """Return the impact on a seeded sample."""
    stock = sampled(programs, terms, changed_rules(diff, programs))
    return impact(programs, replace(stock, batches=_counted(stock.batches, progress), accept=terms.accept), diff)


def schedule_impact(
    programs: Programs, diff: Diff, path: str, request: "Request", progress: Progress | None = None
) -> Impact:
    """Return the impact on the rows of a schedule."""
    from clausekit.schedules.schedule import open_schedule

    stock = scheduled(open_schedule(path, programs, request), programs)
    return impact(programs, replace(stock, batches=_counted(stock.batches, progress), accept=request.accept), diff)
