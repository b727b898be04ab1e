"""An expression as a code prints it: in the order written, with fractions stacked and only the brackets it needs."""

from collections.abc import Callable

from clausekit.model.expression import HERE, NOTHING, TRUE, Node
from clausekit.render.typeset.boxes import SPACE, THIN, Box, fence, joined, listed, mark, operator, row, word
from clausekit.render.typeset.symbols import name_box, quantity_box
from clausekit.text.formula import ATOM, BINDING, RELATIONS, unconverted
from clausekit.units.spelling import shown_unit

# Gives the box of a name, field, ref or unknown, or None to have its name set in words.
Namer = Callable[[Node], Box | None]

_OPERATORS = {"add": "+", "subtract": "−", "multiply": "×"}
_BRACKETS = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTIONS = {"log": "ln", "atan": "arctan", "sum": "Σ"}
_NAMES = ("name", "field", "ref", "unknown")


def _phrase(*parts: Box | str) -> Box:
    return joined((word(part) if isinstance(part, str) else part for part in parts), SPACE)


def _applied(function: str, argument: Box) -> Box:
    return row(word(_FUNCTIONS.get(function, function)), THIN, fence(argument))


def _binding(node: Node) -> int:
    if node.op == "number" and node.text.startswith("-"):
        return BINDING["add"]
    if node.op == "number" and (node.unit or "e" in node.text.lower()):
        return BINDING["negate"]
    if node.op == "divide":
        return BINDING["negate"]  # stacked, so only a power needs brackets round it
    return BINDING["add"] if node.op == "negate" else BINDING.get(node.op, ATOM)


class _Notation:
    def __init__(self, namer: Namer) -> None:
        self.namer = namer

    def within(self, node: Node, least: int) -> Box:
        node = unconverted(node)
        box = self.box(node)
        # A symbol such as h/L is a quotient.
        is_quotient = node.op in _NAMES and mark("/") in box.parts and least > BINDING["multiply"]
        return fence(box) if is_quotient or _binding(node) < least else box

    def box(self, node: Node) -> Box:
        node = unconverted(node)
        args = node.args
        match node.op:
            case "number":
                return quantity_box(node.text or f"{node.number:.15g}", shown_unit(node.unit))
            case "text":
                return word(f"‘{node.text}’")
            case "truth":
                return word("yes" if node.number else "no")
            case "add" | "subtract" | "multiply":
                binding = BINDING[node.op]
                return row(
                    self.within(args[0], binding), operator(_OPERATORS[node.op]), self.within(args[1], binding + 1)
                )
            case "divide":
                # Of two bars of one length, nobody could tell which divides first.
                halves = (fence(self.box(arg)) if arg.op == "divide" else self.box(arg) for arg in args)
                return Box("fraction", parts=tuple(halves))
            case "power":
                return Box("power", parts=(self.within(args[0], ATOM), self.box(args[1])))
            case "negate":
                return row(mark("−"), self.within(args[0], BINDING["multiply"]))
            case "call":
                return self.call(node.text, listed(map(self.box, args)))
            case "envelope":
                return _applied("greatest" if node.text == "max" else "least", self.box(args[min(1, len(args) - 1)]))
            case "each":
                return self.each(node)
            case "end_of":
                return word(f"{node.text} cut")
            case "alike":
                return _applied("alike", word(args[0].text))
            case "undecided":
                return word("undecided")
            case "compare" | "in" | "has":
                return self.relation(node)
            case "given":
                return _phrase(self.in_words(args[0]), "is given")
            case "not" if args[0].op == "given":
                return _phrase(self.in_words(args[0].args[0]), "is not given")
            case "not":
                return _phrase("not", self.within(args[0], BINDING["compare"] + 1))
            case "and" | "or":
                return joined((self.within(arg, BINDING["not"]) for arg in args), SPACE, word(node.op), SPACE)
            case "if":
                condition = row(self.within(args[0], 1), mark(","))
                return _phrase(self.within(args[1], 1), "if", condition, "else", self.box(args[2]))
            case "name" | "field" | "ref" | "unknown" | "name_of" | "index_of" | "loop" | "nothing":
                return self.name(node)
            case "here" | "up" | "source" | "variable" | "item":
                return self.name(node)

    def call(self, function: str, argument: Box) -> Box:
        if function == "sqrt":
            return Box("root", parts=(argument,))
        return fence(argument, _BRACKETS[function]) if function in _BRACKETS else _applied(function, argument)

    def relation(self, node: Node) -> Box:
        args, tighter = node.args, BINDING["compare"] + 1
        if node.op == "has":
            return row(self.box(args[1]), operator("∈"), self.box(args[0]))
        if node.op == "in":
            return row(self.within(args[0], tighter), operator("∈"), fence(listed(map(self.box, args[1:])), "{}"))
        sign = operator(RELATIONS.get(node.text, node.text))
        return row(self.within(args[0], tighter), sign, self.within(args[1], tighter))

    def in_words(self, node: Node) -> Box:
        """The symbol of something that may be absent would be explained nowhere."""
        named = self.namer(node)
        return name_box("", node.text.partition("@")[0].rpartition(".")[2], named.link if named else "")

    def each(self, node: Node) -> Box:
        value, default, *loops = node.args
        parts: list[Box | str] = [loops[-1].text if node.text == "count" else self.within(value, 1)]
        for loop in loops:
            parts += ["for each", loop.text, "in", self.box(loop.args[0])]
            parts += [] if loop.args[1] == TRUE else ["where", self.within(loop.args[1], 1)]
        if default != NOTHING:
            parts += ["or, with none,", self.box(default)]
        return _applied(node.text, _phrase(*parts))

    def name(self, node: Node) -> Box:
        own = self.namer(node) if node.op in _NAMES else None
        if node.op == "item":
            return row(self.box(node.args[0]), fence(self.box(node.args[1]), "[]"))
        if own is None:
            text = {"up": "parent", "source": "source", "name_of": "name", "index_of": "index"}.get(node.op, node.text)
            own = name_box("", text.partition("@")[0])
        if not node.args or node.args[0] == HERE:
            return own
        return row(self.box(node.args[0]), mark("."), fence(own) if mark("/") in own.parts else own)


def notation(node: Node, namer: Namer = lambda _: None) -> Box:
    """The layout of an expression, linked or as written. Its constants keep every figure."""
    return _Notation(namer).box(node)
