"""Linking an expression: each name becomes a reference to a step, in a frame."""

from typing import TYPE_CHECKING, NamedTuple

from clausekit.compile.context import Context, LinkError
from clausekit.model.expression import HERE, NOTHING, Node, all_of, ref, up
from clausekit.model.sets import Input

if TYPE_CHECKING:
    from clausekit.compile.link import Linker


class Place(NamedTuple):
    """A context, and the way to its frame."""

    context: Context
    frame: Node


def read_in(frame: Node, node: Node) -> Node:
    """Return a linked expression of one frame, as it is written from another."""
    return frame if node == HERE else node.map(lambda arg: read_in(frame, arg))


class References:
    def __init__(self, linker: "Linker", context: Context, unknown: str = "") -> None:
        self.linker = linker
        self.here = Place(context, HERE)
        self.unknown = unknown
        self.variables: dict[str, Place] = {}

    def link(self, node: Node) -> Node:
        match node.op:
            case "name" if node.text == self.unknown:
                return Node("unknown", text=self.here.context.prefix + node.text)
            case "name" | "field":
                return self.value(self.owner(node), node.text)
            case "given":
                place, name = self.owner(node.args[0]), node.args[0].text
                self.linker.step(place.context, name)
                return read_in(place.frame, place.context.givens[name])
            case "each":
                return self.each(node)
            case "alike":
                return self.alike(node.args[0])
            case "has":
                return Node("has", (self.items(node.args[0])[0], self.link(node.args[1])))
            case "item":
                raise LinkError("expression", "an item is not a value: read one from it, as in list[name].value")
            case _:
                return node.map(self.link)

    def owner(self, node: Node) -> Place:
        if node.op not in ("name", "field"):
            raise LinkError("expression", "a name is needed here")
        return self.place(node.args[0]) if node.op == "field" else self.here

    def value(self, place: Place, name: str) -> Node:
        if name in ("name", "index"):
            if place.context.parent is None:
                raise LinkError("rule-unknown", f"only an item of a list has {name}", name)
            return Node("name_of" if name == "name" else "index_of", (place.frame,))
        step = self.linker.step(place.context, name)
        if place.context.draft.steps[step].domain.kind in ("none", "list"):
            raise LinkError("rule-type", f"{name} is not a value", name)
        return ref(step, place.context.draft.number, place.frame)

    def items(self, node: Node) -> tuple[Node, Context]:
        """Return a reference to a list, and the context of its items."""
        context, frame = self.owner(node)
        step = self.linker.step(context, node.text)
        if node.text not in context.items:
            raise LinkError("rule-type", f"{node.text} is not a list", node.text)
        return ref(step, context.draft.number, frame), context.items[node.text]

    def place(self, node: Node) -> Place:
        if node.op == "item":
            listed, context = self.items(node.args[0])
            return Place(context, Node("item", (listed, self.link(node.args[1]))))
        name = node.text
        if node.op == "name" and name in self.variables:
            return self.variables[name]
        context, frame = self.owner(node)
        if name == "source" and context.source:
            return Place(context.source, Node("source", (frame,)))
        if used := self.linker.used(context, name):
            return Place(used, frame)
        while context.parent:
            context, frame = context.parent, up(frame)
            if name == "parent" or name in context.member.lineage:
                return Place(context, frame)
        raise LinkError("rule-unknown", f"{name} is not a use, an item or a level above this one", name)

    def alike(self, item: Node) -> Node:
        """Link the condition that an item agrees with this one in all that they inherit."""
        context, other = self.here.context, self.variables.get(item.text)
        if other is None or other.context is not context:
            raise LinkError("rule-type", f"{item.text} is not an item of the same list as this one", item.text)
        agreements = []
        for name in context.member.inherits:
            same = Node("compare", (self.value(self.here, name), self.value(other, name)), "==")
            definition = context.definition(name)
            if isinstance(definition, Input) and definition.default is None:
                mine, theirs = context.givens[name], read_in(other.frame, context.givens[name])
                same = Node("if", (mine, all_of(theirs, same), Node("not", (theirs,))))
            agreements.append(same)
        return Node("alike", (other.frame, all_of(*agreements)))

    def selected(self, node: Node) -> Context:
        """Find the context of the items that a selection picks."""
        for loop in node.args[2:]:
            self.variables[loop.text] = Place(self.items(loop.args[0])[1], NOTHING)
        return self.variables[node.args[0].text].context

    def each(self, node: Node, *, of_items: bool = False) -> Node:
        value, default, *loops = node.args
        default = default if default == NOTHING else self.link(default)
        outside, linked = dict(self.variables), []
        for loop in loops:
            listed, context = self.items(loop.args[0])
            # Numbered, so that an inner loop never hides the variable of an outer one.
            variable = Node("variable", text=loop.text, number=len(self.variables))
            self.variables[f"#{variable.number}"] = self.variables[loop.text] = Place(context, variable)
            linked.append(Node("loop", (listed, self.link(loop.args[1])), loop.text, variable.number))
        value = self.variables[value.text].frame if of_items else self.link(value)
        self.variables = outside
        return Node("each", (value, default, *linked), node.text)
