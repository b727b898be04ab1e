"""A member's drawing, as its rule set declares it."""

from clausekit.errors import Position
from clausekit.model.expression import NOTHING, Node
from clausekit.record import record

# Each kind of shape, and how many lengths place it.
SHAPES = {"rectangle": 4, "line": 4, "dimension": 4, "arrow": 2, "point": 2}


@record
class Shape:
    """One of SHAPES, or a group of them. The outermost groups are the views."""

    kind: str  # "" for a group
    lengths: tuple[Node, ...]
    when: Node
    each: tuple[str, ...]  # lists, each within the last. This is drawn for every item, in which its names are read
    labels: tuple[Node, ...]
    text: str  # fixed words; a view's title
    style: str  # for an arrow, the way that it points
    row: int  # of a dimension, counted outwards
    shapes: tuple["Shape", ...]
    at: Position
    stack: Node = NOTHING  # items of one name share a view, each standing this far above the last
