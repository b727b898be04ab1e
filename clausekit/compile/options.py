"""Linking an option: when it is taken, what it then needs, and what it may not be given with."""

from dataclasses import replace
from typing import TYPE_CHECKING

from clausekit.compile.context import Context, LinkError
from clausekit.model.bodies import Check
from clausekit.model.domain import NO_VALUE
from clausekit.model.expression import TRUE, Node, all_of, any_of, ref
from clausekit.model.plan import Wanted
from clausekit.model.sets import Input, Option, Rule

if TYPE_CHECKING:
    from clausekit.compile.link import Linker


class OptionLinker:
    def __init__(self, linker: "Linker", context: Context, rule: Rule, option: Option) -> None:
        self.linker, self.context, self.rule, self.option = linker, context, rule, option

    def taken(self) -> Node:
        return any_of(*map(self._says_something, self.option.inputs))

    def wanted(self) -> Wanted:
        """Return what the option needs. A derived quantity stands for all that feeds it, so it needs no more."""
        group = self.option.inputs
        derived = [name for name in group if not isinstance(self.context.definition(name), Input)]
        names = self.option.needs if self.option.needs is not None else [name for name in group if self._is_plain(name)]
        waived = [self._is_given(name) for name in derived if name not in names]
        needs = tuple((self._step(name), any_of(self._is_given(name), *waived)) for name in names)
        return Wanted(tuple(map(self._step, group)), needs)

    def refusal(self) -> Rule | None:
        """Return the linked check that refuses a case which says one thing in two ways."""
        rivals = [name for name in self.option.instead_of if self._step(name) and name not in self.context.fixed]
        if not rivals:
            return None
        alone = Node("not", (any_of(*map(self._says_something, rivals)),))
        ways = " or ".join(self._described(name) for name in (self.rule.name, *rivals))
        check = Check("require", self._value(self.rule.name), alone, f"Give {ways}, but only one of these.")
        key, title = f"{self.rule.key}_given_alone", f"{self.rule.title}: given in one way"
        return replace(
            self.rule, key=key, title=title, domain=NO_VALUE, body=check, option=None, examples=(), errata=()
        )

    def _step(self, name: str) -> str:
        step = self.linker.step(self.context, name)
        if self.context.draft.steps[step].domain.kind == "none":
            raise LinkError("rule-type", f"{name} is not something that a user gives", name)
        return step

    def _value(self, name: str) -> Node:
        return ref(self._step(name), self.context.draft.number)

    def _option(self, name: str) -> Option | None:
        definition = self.context.definition(name)
        return definition.option if isinstance(definition, Rule) else None

    def _is_plain(self, name: str) -> bool:
        definition = self.context.definition(name)
        return isinstance(definition, Input) and definition.default is None

    def _is_given(self, name: str) -> Node:
        self._step(name)
        return self._value(name) if self._option(name) else self.context.givens[name]

    def _says_something(self, name: str) -> Node:
        """Return the condition that a name is given, where a load of zero does not count."""
        given, definition = self._is_given(name), self.context.definition(name)
        is_load = isinstance(definition, Input) and definition.role == "load" and definition.domain.numeric
        if not is_load or given == TRUE or name in self.context.fixed:
            return given
        return all_of(given, Node("compare", (self._value(name), Node("number", text="0")), "!="))

    def _described(self, name: str) -> str:
        names = option.inputs if (option := self._option(name)) else (name,)
        return names[0] if len(names) == 1 else f"({', '.join(names)})"
