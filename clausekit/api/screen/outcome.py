"""A result as the page shows it after each keystroke."""

from typing import Any

from clausekit.api.result import Result
from clausekit.api.screen.writer import linked_to_working
from clausekit.render.document import Figures, SectionTitle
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


def outcome_of(result: Result) -> dict[str, Any]:
    """Return the verdict, the inputs still needed, and the banner, checks, drawings and notes as HTML."""
    run = result._run
    banner, *rest = summary(ItemIndex(run, brief=True))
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
    }
