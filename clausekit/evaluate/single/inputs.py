"""Reading what a user gives for one case."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from clausekit.errors import MOST_SHOWN, InputError, Problem, nearest
from clausekit.evaluate.accounts.account import Foreign, word_of
from clausekit.evaluate.single.frame import Given, Program
from clausekit.evaluate.values import Refusal, read_value, unit_size
from clausekit.loader.document import position
from clausekit.model.bodies import Items
from clausekit.model.domain import Domain, Scalar
from clausekit.model.plan import Step
from clausekit.model.words import is_harmless
from clausekit.units.spelling import Sizes


def _short_cut(domain: Domain, sizes: Sizes) -> Callable[[str], Scalar | None]:
    """Reads plainly written text far sooner than read_value, and gives None for any other."""
    if domain.kind != "number":
        return {choice: choice for choice in domain.choices}.get
    low, high = domain.bounds
    seen: dict[str, float] = {}

    def read(text: str) -> float | None:
        number, _, unit = text.partition(" ")
        if not number.replace(".", "", 1).isdecimal():
            return None
        if unit in seen:
            return found if low <= (found := float(number) * seen[unit]) <= high else None
        if (not unit or unit[0].isalpha()) and len(seen) < 50:
            with suppress(Refusal):
                seen[unit] = unit_size(unit, domain, sizes)
        return None

    return read


def _is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def givable(program: Program) -> list[str]:
    """Return the names that a user can give."""
    return [name for name in program.scope.variants if program.steps[name].is_givable]


class InputReader:
    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.foreign: list[Foreign] = []
        self.variants: list[tuple[Given, str, Scalar]] = []
        self.paths: list[Callable[[], None]] = []

    @property
    def unused(self) -> list[str]:
        return [one.path + one.name for one in self.foreign]

    def read(self, program: Program, inputs: Any) -> Given:
        given = Given()
        if isinstance(inputs, (dict, Mapping)):
            readers, values = program.readers, given.values
            for key, value in inputs.items():
                # What `entry` would do for plain text, without the cost of calling it.
                if (known := readers.get(key)) and type(value) is str and (found := known[0](value)) is not None:
                    for variant in known[1]:
                        values[variant] = found
                else:
                    self.entry(program, given, key, value, "", key)
            while self.paths:
                self.paths.pop(0)()
            # Last, so that a value for one combination is not replaced by the one for all.
            for owner, name, stated in self.variants:
                owner.values[name], owner.stated = stated, owner.stated | {name}
        else:
            self.problems.append(Problem("input-type", "inputs must map names to values", position(inputs)))
        if self.problems:
            raise InputError(*self.problems)
        return given

    def entry(self, program: Program, given: Given, name: Any, value: Any, path: str, key: Any) -> None:
        if len(self.problems) > MOST_SHOWN:
            return
        known = program.readers.get(name)
        if known is None:
            step = program.steps.get(name)
            if step is None or not step.is_givable:
                self.other_name(program, given, str(name), value, path, key)
                return
            short_cut = _short_cut(step.domain, program.plan.sizes)
            known = (short_cut, program.scope.variants.get(name, ()), step)
            if known[1]:
                program.readers[step.name] = known
        short_cut, variants, step = known
        if not isinstance(value, str) or (found := short_cut(value)) is None:
            if _is_blank(value):
                return
            if step.domain.kind == "list":
                self.items(program, given, step, value, path + name)
                return
            try:
                found = read_value(value, step.domain, program.plan.sizes)
            except Refusal as refusal:
                self.problems.append(Problem(refusal.code, f"{path}{name} {refusal}", position(value), refusal.hint))
                return
        for variant in variants:
            given.values[variant] = found
        if not variants:
            self.variants.append((given, step.name, found))

    def items(self, program: Program, given: Given, step: Step, value: Any, path: str) -> None:
        assert isinstance(step.body, Items)
        least = step.declared.items.at_least if step.declared and step.declared.items else step.body.at_least
        if not isinstance(value, list | tuple) or not all(isinstance(item, Mapping) for item in value):
            hint = "Begin each item with '- name: ...', and give its values below."
            self.problems.append(Problem("input-type", f"{path} must be a list of items", position(value), hint))
            return
        if len(value) < least:
            message = f"{path} needs at least {least} item{'s' * (least > 1)}"
            self.problems.append(Problem("input-list", message, position(value)))
        items = given.lists[step.name] = {}
        for index, entry in enumerate(value, 1):
            label = entry.get("name")
            name = str(index) if label in (None, "") else str(label).strip()
            at = position(label) or position(entry)
            if isinstance(label, Mapping | list):
                self.problems.append(Problem("input-type", f"a name in {path} must be text", at))
            if name in items:
                self.problems.append(Problem("input-list", f"{path} has two items named {name}", at))
            item = items[name] = Given(at=at)
            for key, inner in entry.items():
                if key != "name":
                    self.entry(program.programs[step.items], item, key, inner, f"{path}.{name}.", key)

    def other_name(self, program: Program, given: Given, name: str, value: Any, path: str, key: Any) -> None:
        at = position(key)
        for step in program.steps.values():
            if isinstance(step.body, Items) and name.startswith(f"{step.name}.") and name.count(".") > 1:
                # Later, since the list itself may follow.
                self.paths.append(
                    partial(self.by_path, program, given, step, name[len(step.name) + 1 :], value, path, key)
                )
                return
        if name not in program.steps and (word := word_of(program.plan, name)):
            if not _is_blank(value):
                self.foreign.append(Foreign(path, name, True, is_harmless(value, word)))
            return
        message = f"{path}{name} is not an input of {program.scope.member.name}"
        self.problems.append(Problem("input-unknown", message, at, nearest(name, givable(program), 0)))

    def by_path(self, program: Program, given: Given, step: Step, rest: str, value: Any, path: str, key: Any) -> None:
        """Read a value of one item, given as `list.item.name`."""
        at = position(key)
        items = given.lists.get(step.name)
        name = max((one for one in items or () if rest.startswith(f"{one}.")), key=len, default=rest.partition(".")[0])
        if items is None:
            item = given.patches.setdefault(step.name, {}).setdefault(name, Given(at=at))
        elif name in items:
            item = items[name]
        else:
            message = f"{path}{step.name} has no item named {name}"
            self.problems.append(Problem("input-unknown", message, at, nearest(name, items)))
            return
        self.entry(program.programs[step.items], item, rest[len(name) + 1 :], value, f"{path}{step.name}.{name}.", key)
