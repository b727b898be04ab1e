"""Running a case again with some of its derived values left to their rules."""

from collections.abc import Iterator

from clausekit.evaluate.accounts import remarks
from clausekit.evaluate.accounts.derived import GivenValue, left_to_rules
from clausekit.evaluate.accounts.remarks import Remark
from clausekit.evaluate.accounts.resting import Resting
from clausekit.evaluate.accounts.where import Where, anywhere, but, join, meet

# Values to leave to their rules, each in some of the cases.
Choice = dict[GivenValue, Where]


def _choices(values: Choice) -> Iterator[Choice]:
    """Yield each name alone, all but each, and then all.

    All together is not enough: one value may be worse than its rule, and would be dropped with another that hides it.
    """
    names = list(dict.fromkeys((value.holder.number, value.name) for value in values))
    for is_alone in (True, False) if len(names) > 2 else (True,):
        for name in names:
            yield {one: rows for one, rows in values.items() if ((one.holder.number, one.name) == name) == is_alone}
    if len(names) > 1:
        yield values


def _blamed(choice: Choice, failing: Where) -> Iterator[tuple[GivenValue, Where]]:
    """Yield the values that differ from their rules, or all of them where none does."""
    some_differ = anywhere(but(rows, value.agrees) for value, rows in choice.items())
    for value, rows in choice.items():
        if (blamed := but(meet(rows, failing), meet(value.agrees, some_differ))) is not False:
            yield value, blamed


def _culprits(failures: list[tuple[Choice, Resting, Where]]) -> Iterator[tuple[GivenValue, Resting, Where]]:
    """Yield each value that fails a case when it alone is left to its rule; where none does, those that do together."""
    told: dict[GivenValue, Where] = {}
    alone = [failure for failure in failures if len({value.name for value in failure[0]}) == 1]
    explained = anywhere(failing for _, _, failing in alone)
    together = [(choice, rerun, but(failing, explained)) for choice, rerun, failing in failures]
    for choice, rerun, failing in (*alone, *together):
        for value, rows in _blamed(choice, failing):
            if (fresh := but(rows, told.get(value, False))) is not False:
                told[value] = join(told.get(value, False), fresh)
                yield value, rerun, fresh


class Reruns:
    """The reruns of the cases that pass as they were given. A value that is accepted always stays."""

    def __init__(self, real: Resting, derived: list[GivenValue], passing: Where) -> None:
        self.real, self.passing = real, passing
        self._runs: dict[object, Resting] = {}
        workable = {value: meet(value.workable, passing) for value in derived if not value.accepted}
        self.workable = {value: rows for value, rows in workable.items() if rows is not False}
        binding = {value: meet(rows, value.binding) for value, rows in self.workable.items()}
        self.binding = {value: rows for value, rows in binding.items() if rows is not False}

    def _run(self, choice: Choice) -> Resting:
        if not choice:
            return self.real
        if (key := tuple((value, id(rows)) for value, rows in choice.items())) not in self._runs:
            self._runs[key] = Resting(self.real.links, self.real.attempt.altered(left_to_rules(choice.items())))
        return self._runs[key]

    def each(self) -> Iterator[Resting]:
        """Yield the reruns with one name left to its rule, with all but one, and with all."""
        return map(self._run, _choices(self.workable))

    @property
    def by_binding_rules(self) -> Resting:
        """The case with only those left to their rules that could hide a load."""
        return self._run(self.binding)

    def failing(self, rerun: Resting) -> Where:
        return False if rerun is self.real else but(self.passing, rerun.attempt.passes())

    def _failures(self, values: Choice) -> Iterator[tuple[Choice, Resting, Where]]:
        """Yield each choice with which some cases do not pass.

        Values that go together may be out of scope apart, so where some stay as given only a lack of strength counts.
        """
        for choice in _choices(values):
            rerun = self._run(choice)
            some_stay = anywhere(rows for value, rows in values.items() if value not in choice)
            failing = self.failing(rerun)
            if (partial := meet(failing, some_stay)) is not False:
                failing = but(failing, but(partial, rerun.attempt.lacks_strength()))
            if failing is not False:
                yield choice, rerun, failing

    def remarks(self) -> Iterator[Remark]:
        """Say which given values the cases would not pass without."""
        hiding = list(self._failures(self.binding))
        differing = []
        for choice, rerun, failing in self._failures(self.workable):
            switched = meet(failing, anywhere(self._checks_switched_on(rerun)))
            hiding.append((choice, rerun, switched))
            differing.append((choice, rerun, failing))
        stopped = anywhere(failing for _, _, failing in hiding)
        for value, rerun, rows in _culprits(hiding):
            yield Remark(
                "given-hides", value.holder.path, remarks.hides_message(value.name, rerun.attempt.finding()), rows
            )
        for value, rerun, rows in _culprits(differing):
            message = remarks.differs_message(value.name, rerun.attempt.finding())
            yield Remark("given-differs", value.holder.path, message, but(rows, stopped), stops=False)

    def _checks_switched_on(self, rerun: Resting) -> Iterator[Where]:
        """Yield where a check applies by the rules that did not apply to the case as it was given."""
        links = self.real.links
        for number, scope in enumerate(links.plan.scopes):
            names = [name for check in scope.checks for name in scope.variants[check]]
            deciding = [name for name in names if links.decides((number, name))]
            for path, holder in rerun.attempt.holders(number).items():
                before = self.real.attempt.holders(number).get(path)
                for name in filter(holder.was_worked, deciding):
                    applied = before is not None and before.was_worked(name) and before.applies(name)
                    yield but(holder.applies(name), applied)
