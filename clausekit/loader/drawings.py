"""The views of a member, from drawings.yaml."""

from collections.abc import Iterable

from clausekit.loader.document import Map, Text
from clausekit.loader.fields import expression, fault, text
from clausekit.model.drawings import SHAPES, Shape
from clausekit.model.expression import NOTHING, TRUE, Node


def build_views(_: Text, views: Iterable[Map]) -> tuple[Shape, ...]:
    return tuple(map(_shape, views))


def _label(name: Text) -> Node:
    node = expression(name)
    if node.op not in ("name", "field"):
        raise fault("drawing", "a label is the name of a value", name.at, "For fixed words, use text.")
    return node


def _shape(entry: Map) -> Shape:
    kinds = [kind for kind in (*SHAPES, "shapes") if kind in entry]
    if len(kinds) != 1:
        raise fault("drawing", f"a shape has one of {', '.join(SHAPES)} or shapes", entry.at)
    kind = kinds[0] if kinds[0] in SHAPES else ""
    if kind and len(entry[kind]) != SHAPES[kind]:
        hint = "Put quotes round an expression that holds a comma or a bracket."
        raise fault("drawing", f"{kind} takes {SHAPES[kind]} lengths", entry[kind].at, hint)
    labels = entry.get("label", [])
    return Shape(
        kind=kind,
        lengths=tuple(map(expression, entry.get(kind, ()))),
        when=expression(entry["when"]) if "when" in entry else TRUE,
        each=(text(entry, "each"),) if "each" in entry else (),
        labels=tuple(map(_label, [labels] if isinstance(labels, Text) else labels)),
        text=text(entry, "title") or text(entry, "text"),
        style=text(entry, "towards", "down") if kind == "arrow" else text(entry, "style", "plain"),
        row=int(entry.get("row", 1)),
        shapes=tuple(map(_shape, entry.get("shapes", ()))),
        at=entry.at,
        stack=expression(entry["stack"]) if "stack" in entry else NOTHING,
    )
