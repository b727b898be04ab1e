"""Linking drawings to the steps of a compiled member. A drawing adds no step, so it cannot change an answer."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from clausekit.compile.context import LinkError
from clausekit.compile.dimensions import Typer, expect, number
from clausekit.errors import Problem, RuleError, nearest
from clausekit.model.drawings import Shape
from clausekit.model.expression import HERE, NOTHING, Node, ref, up
from clausekit.model.plan import Scope
from clausekit.model.sets import SetModel


class _Linker:
    def __init__(self, scopes: tuple[Scope, ...], own_set: str) -> None:
        self.scopes, self.own_set = scopes, own_set
        self.parents = {scope.steps[name].items: at for at, scope in enumerate(scopes) for name in _lists(scope)}
        holders_of_steps: Any = scopes
        self.typer = Typer(holders_of_steps)
        self.problems: list[Problem] = []

    def link(self, node: Node, scope: int) -> Node:
        if node.op in ("each", "envelope", "has", "item"):
            raise LinkError("drawing", "a drawing cannot range over a list or combinations; give that a rule")
        if node.op not in ("name", "field"):
            return node.map(lambda arg: self.link(arg, scope))
        names, frame = [part.text for part in node.walk()][::-1], HERE
        while len(names) > 1 and names[0] == "parent" and scope in self.parents:
            names, frame, scope = names[1:], up(frame), self.parents[scope]
        name, steps = ".".join(names), self.scopes[scope].steps
        if name in ("name", "index") and scope in self.parents:
            return Node("name_of" if name == "name" else "index_of", (frame,))
        if name not in steps or steps[name].domain.kind in ("none", "list"):
            message = f"{name} is not a value of {self.scopes[scope].member.name}"
            raise LinkError("rule-unknown", message, hint=nearest(name, self.scopes[scope].variants, 0))
        return ref(name, scope, frame)

    def lists(self, path: str, scope: int) -> tuple[tuple[str, ...], int]:
        """The lists along a path such as `storeys.walls`, and the scope of the items of the last."""
        found = []
        while path:
            lists = list(_lists(self.scopes[scope]))
            name = next((name for name in lists if f"{path}.".startswith(f"{name}.")), None)
            if name is None:
                raise LinkError("rule-unknown", f"{path} is not a list", hint=nearest(path, lists))
            found.append(name)
            path, scope = path[len(name) + 1 :], self.scopes[scope].steps[name].items
        return tuple(found), scope

    def shape(self, shape: Shape, scope: int) -> Shape:
        each, scope = self.lists(".".join(shape.each), scope)
        lengths = tuple(self.link(length, scope) for length in shape.lengths)
        stack = self.link(shape.stack, scope)
        for length in lengths if stack == NOTHING else (*lengths, stack):
            expect(self.typer.of(length), number("m"), "a coordinate")
        when, labels = self.link(shape.when, scope), tuple(self.link(label, scope) for label in shape.labels)
        self.typer.condition(when)
        if shape.kind == "dimension":
            for label in labels:
                expect(self.typer.of(label), number("m"), "the label of a dimension")
        shapes = tuple(self.all(shape.shapes, scope))
        return replace(shape, each=each, stack=stack, lengths=lengths, when=when, labels=labels, shapes=shapes)

    def all(self, shapes: tuple[Shape, ...], scope: int) -> Iterator[Shape]:
        for shape in shapes:
            try:
                yield self.shape(shape, scope)
            except LinkError as error:
                # An edition may have removed what an inherited shape shows.
                if _is_own(shape, self.own_set):
                    self.problems.append(Problem(error.code, str(error), shape.at, error.hint))


def _lists(scope: Scope) -> Iterator[str]:
    return (name for name, step in scope.steps.items() if step.domain.kind == "list" and not step.is_selection)


def _is_own(shape: Shape, rules: str) -> bool:
    return shape.at.short_file.split("/")[-2] == rules


def link_drawings(model: SetModel, scopes: tuple[Scope, ...]) -> dict[int, tuple[Shape, ...]]:
    """The views of the member and of its items, by scope."""
    linker, linked = _Linker(scopes, model.heading.id), {}
    for name, views in model.drawings.items():
        if name not in model.members and views and _is_own(views[0], model.heading.id):
            hint = nearest(name, model.members)
            linker.problems.append(Problem("member-unknown", f"no member is called {name}", views[0].at, hint))
    for at, scope in enumerate(scopes):
        owner = next((name for name in scope.member.lineage if name in model.drawings), None)
        if owner and model.members.get(scope.member.name) is scope.member:
            linked[at] = tuple(linker.all(model.drawings[owner], at))
    if linker.problems:
        raise RuleError(*linker.problems)
    return linked
