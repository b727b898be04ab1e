"""A result as the page shows it after each keystroke."""

from collections.abc import Iterator
from typing import Any

from clausekit.api.result import Result
from clausekit.api.screen.writer import linked_to_working
from clausekit.render.document import Block, Bullets, Figures, SectionTitle
from clausekit.report.sheet.drawing import drawing_views
from clausekit.report.sheet.selection import ItemIndex
from clausekit.report.sheet.summary import summary
from clausekit.result.explanation import missing, reasons_of
from clausekit.result.run import Run

# Finding what a check lacks takes time, and in a building most lack the same.
_MOST_ASKED = 60


def _needed(run: Run) -> list[str]:
    """Return the paths of the inputs that the undecided checks, or else the member's outputs, are waiting for."""
    incomplete = [finding for finding in run.checks if not finding.complete][:_MOST_ASKED]
    reasons = [reason for finding in incomplete for reason in reasons_of(finding)]
    if not run.checks:
        outputs = map(run.entry, run.frame.program.scope.outputs)
        reasons = [reason for entry in outputs if not entry.known for reason in entry.reasons()]
    return missing(reasons)


def _up_to_reasons(blocks: Iterator[Block]) -> Iterator[Block]:
    """Yield a failing summary as far as its first list, which says why. What follows is not worked out."""
    for block in blocks:
        yield block
        if isinstance(block, Bullets):
            return


def outcome_of(result: Result, whole: bool) -> dict[str, Any]:
    """Return the verdict, the inputs still needed, and the banner, checks, drawings and notes as HTML.

    Finding what would mend a failure takes several more checks. For a member with lists that would delay the verdict,
    so unless they are wanted `whole`, its notes stop short of that and `has_more` is true.
    """
    run = result._run
    has_more = not whole and result.verdict == "fail" and len(run.plan.scopes) > 1
    blocks = summary(ItemIndex(run, brief=True))
    banner, *rest = _up_to_reasons(blocks) if has_more else blocks
    views = drawing_views(run, linked=True)
    first_note = next((at for at, block in enumerate(rest) if isinstance(block, SectionTitle)), len(rest))
    return {
        "verdict": result.verdict,
        "utilisation": result.utilisation,
        "governing": result.governing,
        "needed": _needed(run),
        "banner": linked_to_working([banner]),
        "checks": linked_to_working(rest[:first_note]),
        "drawings": linked_to_working([Figures(views)] if views else []),
        "notes": linked_to_working(rest[first_note:]),
        "has_more": has_more,
    }
