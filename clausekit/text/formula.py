"""Expressions as text: as a rule file writes them, or in symbols."""

from collections.abc import Callable

from clausekit.model.expression import CONVERSION, HERE, NOTHING, TRUE, Node
from clausekit.text.numbers import with_unit
from clausekit.units.spelling import shown_unit

BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "compare": 4, "in": 4, "has": 4}
BINDING |= {"add": 5, "subtract": 5, "multiply": 6, "divide": 6, "negate": 7, "power": 8}
ATOM = 9
_SOURCE = {"add": " + ", "subtract": " - ", "multiply": " * ", "divide": " / ", "power": "**"}
_SYMBOLIC = {**_SOURCE, "multiply": " · ", "power": "^"}
RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


def unconverted(node: Node) -> Node:
    """An expression without the factor that only takes it into or out of the units that its formula works in."""
    return node.args[0] if node.op in ("multiply", "divide") and node.text == CONVERSION else node


class _Printer:
    def __init__(self, symbol: Callable[[Node], str] | None) -> None:
        self.symbol = symbol
        self.operators = _SYMBOLIC if symbol else _SOURCE

    def within(self, node: Node, least: int) -> str:
        node = unconverted(node) if self.symbol else node
        binding = BINDING.get(node.op, ATOM)
        if node.op == "number" and node.text.startswith("-"):
            binding = BINDING["compare"] + 1
        elif node.op == "number" and node.unit and self.symbol:
            binding = BINDING["multiply" if "/" in node.unit else "negate"]
        return f"({self.text(node)})" if binding < least else self.text(node)

    def listed(self, nodes: tuple[Node, ...]) -> str:
        return ", ".join(map(self.text, nodes))

    def text(self, node: Node) -> str:
        args, binding = node.args, BINDING.get(node.op, ATOM)
        match node.op:
            case "multiply" | "divide" if self.symbol and node.text == CONVERSION:
                return self.text(args[0])
            case "number":
                written = node.text or repr(node.number)
                if self.symbol:
                    return with_unit("π" if written == "pi" else written, shown_unit(node.unit))
                return f"{written}[{node.unit}]" if node.unit else written
            case "text":
                return node.text if self.symbol else repr(node.text)
            case "truth":
                yes, no = ("yes", "no") if self.symbol else ("true", "false")
                return yes if node.number else no
            case "add" | "subtract" | "multiply" | "divide":
                return self.within(args[0], binding) + self.operators[node.op] + self.within(args[1], binding + 1)
            case "power":
                return self.within(args[0], ATOM) + self.operators["power"] + self.within(args[1], binding)
            case "not" if self.symbol and args[0].op == "given":
                return f"{self.text(args[0].args[0])} is not given"
            case "negate" | "not":
                return ("-" if node.op == "negate" else "not ") + self.within(args[0], binding)
            case "compare":
                relation = RELATIONS.get(node.text, node.text) if self.symbol else node.text
                return f"{self.within(args[0], binding + 1)} {relation} {self.within(args[1], binding + 1)}"
            case "in":
                return f"{self.within(args[0], binding + 1)} in ({self.listed(args[1:])}{',' * (len(args) == 2)})"
            case "and" | "or":
                return f" {node.op} ".join(self.within(arg, binding + 1) for arg in args)
            case "if":
                return f"{self.within(args[1], 1)} if {self.within(args[0], 1)} else {self.text(args[2])}"
            case "call":
                return f"{node.text}({self.listed(args)})"
            case "given":
                return f"{self.text(args[0])} is given" if self.symbol else f"given({self.text(args[0])})"
            case "envelope":
                return f"{'greatest' if node.text == 'max' else 'least'}({self.text(args[min(1, len(args) - 1)])})"
            case "undecided":
                return "undecided"
            case "name" | "unknown":
                return self.symbol(node) if self.symbol else node.text
            case "ref":
                return self.owner(args[0]) + (self.symbol(node) if self.symbol else node.text)
            case "field":
                return f"{self.text(args[0])}.{node.text}"
            case "name_of" | "index_of":
                return self.owner(args[0]) + node.op.removesuffix("_of")
            case "end_of":
                return f"{node.text} cut"
            case "alike":
                return f"alike({self.text(args[0])})"
            case "up" | "source":
                return self.owner(args[0]) + ("parent" if node.op == "up" else "source")
            case "item":
                return f"{self.text(args[0])}[{self.text(args[1])}]"
            case "has":
                return f"{self.text(args[1])} in {self.text(args[0])}"
            case "each":
                return self.each(node)
            case "loop":
                condition = "" if args[1] == TRUE else f" if {self.within(args[1], 1)}"
                return f"for {node.text} in {self.text(args[0])}{condition}"
            case "nothing" | "here" | "variable":
                return node.text

    def each(self, node: Node) -> str:
        value, default, *loops = node.args
        over = " ".join(map(self.text, loops))
        if node.text == "count":
            return f"count({loops[-1].text} {over})"
        inner = f"{self.text(value)} {over}"
        return (
            f"{node.text}({inner})" if default == NOTHING else f"{node.text}(({inner}), default={self.text(default)})"
        )

    def owner(self, frame: Node) -> str:
        return "" if frame == HERE else f"{self.text(frame)}."


def as_source(node: Node) -> str:
    return _Printer(None).text(node)


def as_symbols(node: Node, symbol: Callable[[Node], str]) -> str:
    """`symbol` gives the text of each name, ref or unknown."""
    return _Printer(symbol).text(node)
