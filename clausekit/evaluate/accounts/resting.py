"""Whether the checks that apply rest on a value, and what a rule itself rests on."""

from collections.abc import Iterator

from clausekit.evaluate.accounts.links import Links
from clausekit.evaluate.accounts.trial import Attempt, Holder, Spot
from clausekit.evaluate.accounts.where import Where, anywhere, but, join, meet
from clausekit.model.plan import Link
from clausekit.model.sets import Input


class Resting:
    """The dependencies of one attempt, followed only as far as each question needs."""

    def __init__(self, links: Links, attempt: Attempt, passing: Where = False) -> None:
        """Where some cases are known to be `passing`, only those matter, and no search goes on for the others."""
        self.links, self.attempt = links, attempt
        self.is_decided = passing is not False
        self.ignored = self.is_decided and but(True, passing)
        self._counts: dict[Spot, Where] = {}
        self._read_from: dict[Link, dict[Spot, list[tuple[Spot, Where]]]] = {}

    def holder(self, spot: Spot) -> Holder | None:
        return self.attempt.holders(spot.scope).get(spot.path)

    def counts(self, spot: Spot) -> Where:
        """Return where a check that applies rests on a step, or is that step."""
        if spot not in self._counts:
            holder = self.holder(spot)
            self._counts[spot] = False if holder is None else anywhere(self._ways(holder, spot))
        return self._counts[spot]

    def _ways(self, holder: Holder, spot: Spot) -> Iterator[Where]:
        key = (spot.scope, spot.name)
        yield self.ignored
        if self.links.decides(key):
            yield holder.applies(spot.name)
        if spot.name in holder.scope.lists:
            items = self.links.plan.scopes[holder.scope.steps[spot.name].items]
            yield bool(items.checks or items.lists) and holder.was_worked(spot.name)
        for link in self.links.readers(key):
            if link.is_local:
                yield self._within_item(holder, spot, link)
            else:
                yield from (meet(rows, self.counts(reader)) for reader, rows in self._across_items(link).get(spot, ()))
        yield from self._replaced_in_items(spot)
        # A check covers a value that is given, and not what would feed its rule.
        for check in self.links.covering.get(key, ()):
            yield (
                meet(holder.applies(check), self._is_supplied(holder, spot.name)) if holder.was_worked(check) else False
            )

    def _is_supplied(self, holder: Holder, name: str) -> Where:
        step = holder.scope.steps[name]
        if step.shared is not None:
            return join(holder.given(name), holder.holds(step.shared.when))
        return isinstance(step.definition, Input) or step.bound_by is not None or holder.given(name)

    def _replaced_in_items(self, spot: Spot) -> Iterator[Where]:
        """Yield where an item that is checked gives its own value in place of this inherited one."""
        for link in self.links.readers((spot.scope, spot.name)):
            step = self.links.step((link.scope, link.name))
            if step.name == spot.name and step.name in self.links.plan.scopes[link.scope].member.inherits:
                for path, item in self.attempt.holders(link.scope).items():
                    if path.startswith(spot.path) and item.given(link.name):
                        yield self.counts(Spot(link.scope, path, link.name))

    def _within_item(self, holder: Holder, spot: Spot, link: Link) -> Where:
        reader = spot._replace(name=link.name)
        if not holder.was_worked(link.name):
            return False
        rows = but(but(self.counts(reader), self.ignored), holder.given(link.name))
        # A step that is undecided may have stopped before it read even what it always would.
        if rows is False or (link.is_sure and self.is_decided):
            return rows
        return meet(rows, anywhere(where for read, where in holder.reads(link.name, self.is_decided) if read == spot))

    def _across_items(self, link: Link) -> dict[Spot, list[tuple[Spot, Where]]]:
        """Run one step again in every item, once, so that the work grows only with the number of items."""
        if link not in self._read_from:
            found = self._read_from[link] = {}
            for path, holder in self.attempt.holders(link.scope).items():
                for read, rows in holder.reads(link.name) if holder.was_worked(link.name) else ():
                    found.setdefault(read, []).append((Spot(link.scope, path, link.name), rows))
        return self._read_from[link]

    def below(self, start: dict[Spot, Where]) -> dict[Spot, Where]:
        """Return these steps and all that counts in them, each with the cases in which it does."""
        found, waiting = dict(start), list(start.items())
        while waiting:
            spot, rows = waiting.pop()
            holder = self.holder(spot)
            counted = self.links.read_by((spot.scope, spot.name))
            for read, where in holder.reads(spot.name) if holder and counted else ():
                before = found.get(read, False)
                if (read.scope, read.name) in counted and (fresh := but(meet(rows, where), before)) is not False:
                    found[read] = join(before, fresh)
                    waiting.append((read, fresh))
        return found
