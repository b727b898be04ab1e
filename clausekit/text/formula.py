"""Expressions as text: as a rule file writes them, or in symbols."""

from collections.abc import Callable

from clausekit.model.expression import HERE, NOTHING, TRUE, Node
from clausekit.text.numbers import with_unit
from clausekit.units.spelling import shown_unit

BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "compare": 4, "in": 4, "has": 4}
BINDING |= {"add": 5, "subtract": 5, "multiply": 6, "divide": 6, "negate": 7, "power": 8}
ATOM = 9
_SOURCE = {"add": " + ", "subtract": " - ", "multiply": " * ", "divide": " / ", "power": "**"}
_SYMBOLIC = {**_SOURCE, "multiply": " · ", "power": "^"}
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


class _Printer:
    def __init__(self, symbol: Callable[[Node], str] | None) -> None:
        self.symbol = symbol
        self.operators = _SYMBOLIC if symbol else _SOURCE

    def within(self, node: Node, least: int) -> str:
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
            case "number":
                written = node.text or repr(node.number)
                if self.symbol:
                    return with_unit("π" if written == "pi" else written, shown_unit(node.unit))
                return f"{written}[{node.unit}]" if node.unit else written
            case "text":
                return node.text if self.symbol else repr(node.text)
            case "truth":
                return "true" if node.number else "false"
            case "add" | "subtract" | "multiply" | "divide":
                return self.within(args[0], binding) + self.operators[node.op] + self.within(args[1], binding + 1)
            case "power":
                return self.within(args[0], ATOM) + self.operators["power"] + self.within(args[1], binding)
            case "negate" | "not":
                return ("-" if node.op == "negate" else "not ") + self.within(args[0], binding)
            case "compare":
                relation = _RELATIONS.get(node.text, node.text) if self.symbol else node.text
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
                return f"given({_Printer(None).text(args[0])})"
            case "envelope":
                return f"{'greatest' if node.text == 'max' else 'least'}({self.text(args[min(1, len(args) - 1)])})"
            case "undecided":
                return "undecided"
        return self.names(node)

    def names(self, node: Node) -> str:
        args = node.args
        match node.op:
            case "name" | "unknown":
                return self.symbol(node) if self.symbol else node.text
            case "ref":
                return self.owner(args[0]) + (self.symbol(node) if self.symbol else node.text)
            case "field":
                return f"{_Printer(None).text(args[0])}.{node.text}"
            case "name_of" | "index_of":
                return self.owner(args[0]) + node.op.removesuffix("_of")
            case "end_of":
                return f"{node.text} cut"
            case "alike":
                return f"alike({self.text(args[0])})"
            case "up" | "source":
                return self.owner(args[0]) + ("parent" if node.op == "up" else "source")
            case "item":
                return f"{_Printer(None).text(args[0])}[{self.text(args[1])}]"
            case "has":
                return f"{self.text(args[1])} in {_Printer(None).text(args[0])}"
            case "each":
                loops = " ".join(map(self.text, args[2:]))
                if node.text == "count":
                    return f"count({args[-1].text} {loops})"
                inner = f"{self.text(args[0])} {loops}"
                return (
                    f"{node.text}({inner})"
                    if args[1] == NOTHING
                    else f"{node.text}(({inner}), default={self.text(args[1])})"
                )
            case "loop":
                condition = "" if args[1] == TRUE else f" if {self.within(args[1], 1)}"
                return f"for {node.text} in {_Printer(None).text(args[0])}{condition}"
        return node.text

    def owner(self, frame: Node) -> str:
        return "" if frame == HERE else f"{self.text(frame)}."


def as_source(node: Node) -> str:
    return _Printer(None).text(node)


def as_symbols(node: Node, symbol: Callable[[Node], str]) -> str:
    """`symbol` gives the text of each name, ref or unknown."""
    return _Printer(symbol).text(node)
