"""The plots of old and new for the changes between two sets."""

from clausekit.features.diff.bench import LikelyValues
from clausekit.features.diff.changes import Change
from clausekit.features.diff.rule_plot import rule_plots
from clausekit.features.diff.table_plot import table_plots
from clausekit.render.document import Figures
from clausekit.result.library import Library


class ChangePlots:
    """Draws each change between two sets once."""

    def __init__(self, old: Library, new: Library) -> None:
        self._old, self._new, self._likely = old, new, LikelyValues()
        self._drawn: dict[object, list[Figures]] = {}

    def of(self, change: Change | None) -> list[Figures]:
        """Return the plots of a changed table or formula. Any other change has none."""
        if change is None or change.kind != "changed":
            return []
        if change.places not in self._drawn:
            self._drawn[change.places] = [Figures([view]) for view in self._views(change)]
        return self._drawn[change.places]

    def _views(self, change: Change) -> list[tuple[str, str]]:
        old, new = change.tables
        if old and new and (views := table_plots(old, new)):
            return views
        if any((detail.aspect, detail.kind) == ("formula", "changed") for detail in change.details):
            return rule_plots(change, self._old, self._new, self._likely)
        return []
