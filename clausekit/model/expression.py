"""Expression trees. One shape serves an expression as written, with its names linked, and as run.

| op | args | other fields |
|---|---|---|
| number | | number in SI units; text and unit as written |
| text, truth | | text; number 1 or 0 |
| add subtract multiply divide power | left, right | |
| negate, not | operand | |
| compare | left, right | text is the operator |
| in | value, *options | |
| has | list, name | |
| and, or | *conditions | |
| if | condition, then, otherwise | |
| call | *arguments | text is the function |
| given | a name; once linked, a ref | |
| envelope | a name; once expanded, pairs of (applies, ref) | text is max or min |
| each | value, default or NOTHING, *loops | text is an aggregate, or `each` for a series; unit and size, to show |
| loop | list, condition | text is the variable |
| undecided | | text is the reason |
| name, field | none; the owner | text; both are gone once linked |
| ref | frame | text is the step; number is its scope |
| name_of, index_of | frame | |
| end_of | frame | text is lower or upper, for an item that lies between two cuts |
| alike | an item; once linked, also the condition that it is | |
| unknown | | what a solve seeks; text is its step |

A frame is `here`, `up(frame)`, `source(frame)`, `variable` or `item(list, name)`.
"""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

TOLERANCE = 1e-9
# The text of a product or quotient that only takes a value into or out of the units that its formula works in.
CONVERSION = "conversion"


# mypy refuses a `match` on this that misses a kind, so it finds each place that must learn a new one.
Op = Literal[
    "number", "text", "truth", "undecided", "nothing",
    "add", "subtract", "multiply", "divide", "power", "negate", "call",
    "compare", "in", "and", "or", "not", "if", "given", "envelope",
    "name", "field", "ref", "unknown",
    "each", "loop", "has", "alike", "name_of", "index_of", "end_of",
    "here", "up", "source", "variable", "item",
]  # fmt: skip


class Node(NamedTuple):
    op: Op
    args: tuple["Node", ...] = ()
    text: str = ""
    number: float = 0.0
    unit: str = ""

    def walk(self) -> Iterator["Node"]:
        """Yield this node and all below it, in reading order."""
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting.extend(reversed(node.args))

    def map(self, change: Callable[["Node"], "Node"]) -> "Node":
        """Return this node with each of its arguments changed."""
        if not self.args:
            return self
        return Node(self.op, tuple([change(arg) for arg in self.args]), self.text, self.number, self.unit)


NOTHING = Node("nothing")
HERE = Node("here")
TRUE = Node("truth", number=1.0)
FALSE = Node("truth", number=0.0)


def reads(node: Node) -> Iterator[Node]:
    """Yield the references whose values an expression may read. Whether a name is given does not rest on its value."""
    if node.op == "ref":
        yield node
    for arg in node.args[0].args if node.op == "given" else node.args:
        yield from reads(arg)


def ref(step: str, scope: int, frame: Node = HERE) -> Node:
    return Node("ref", (frame,), step, scope)


def up(frame: Node) -> Node:
    return Node("up", (frame,))


def all_of(*conditions: Node) -> Node:
    needed = tuple(condition for condition in conditions if condition != TRUE)
    return Node("and", needed) if len(needed) > 1 else needed[0] if needed else TRUE


def any_of(*conditions: Node) -> Node:
    possible = tuple(condition for condition in conditions if condition != FALSE)
    if TRUE in possible:
        return TRUE
    return Node("or", possible) if len(possible) > 1 else possible[0] if possible else FALSE
