"""Putting a case's numbers into an expression. This is the only place where that is done."""

from collections.abc import Iterator
from functools import reduce
from itertools import islice
from typing import Any, NamedTuple

from clausekit.evaluate.single.frame import Frame
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.expression import CONVERSION, HERE, TRUE, Node
from clausekit.model.plan import Step
from clausekit.report import names
from clausekit.report.steps import kinds
from clausekit.report.steps.figures import choice_words, entry_figures
from clausekit.report.steps.folding import StepFolding
from clausekit.report.steps.kinds import referred, step_of
from clausekit.report.steps.route import applying, item_terms, taken
from clausekit.result.trace import Entry
from clausekit.text import numbers
from clausekit.units.spelling import NO_UNIT, Unit, shown_unit

_MOST_TERMS, _MOST_IN_LINE = 40, 12
_OVER_ITEMS = {"sum": "sum", "min": "least", "max": "greatest"}


class Caption(NamedTuple):
    """How a quantity is written in a formula."""

    text: str
    is_symbol: bool  # else it is words
    link: str = ""  # the key of its step


class Chain(NamedTuple):
    """Expressions with a relation between each and the next, such as `r = 0 <= 1 / 24`."""

    forms: tuple[Node, ...]
    relations: tuple[str, ...] = ()  # as the language spells them


Statement = list[str | Chain]


def equal(*forms: Node) -> Chain:
    """A chain of equal expressions, with no form repeated."""
    kept = tuple(dict.fromkeys(forms))
    return Chain(kept, ("==",) * (len(kept) - 1))


def quantity(value: float, unit: Unit, text: str = "") -> Node:
    """A number as a node that prints rounded."""
    return Node("number", (), text or numbers.figures(value, unit), value, unit.text)


def _literal(value: Any, unit: Unit) -> Node:
    if isinstance(value, bool):
        return Node("truth", number=float(value))
    return Node("text", text=value) if isinstance(value, str) else quantity(value, unit)


def value_node(entry: Entry, extra: int = 0) -> Node:
    """The value of a step that is known."""
    domain, value = entry.step.domain, entry.value
    if domain.numeric:
        return quantity(value, domain.unit, entry_figures(entry, extra))
    return _literal(choice_words(value, domain) if isinstance(value, str) else value, domain.unit)


def shown_as(entry: Entry, folding: StepFolding | None) -> Entry:
    """The step at which a value is shown. One that is passed on under the same symbol needs none of its own."""
    while (source := kinds.passed_from(entry)) and _sign(source.step) == _sign(entry.step):
        entry = source
    entry = folding.source(entry) if folding else entry
    step = entry.step
    holds_throughout = step.name in entry.frame.given and step.bare_name in entry.frame.given
    if holds_throughout and entry.frame[step.bare_name] == entry.value:
        return Entry(entry.frame, step.bare_name)
    return entry


def _sign(step: Step) -> str:
    return step.definition.symbol or step.definition.name


def _subscripted(symbol: str, owner: str) -> str:
    owner = owner.replace(", ", ",").replace(" ", "-")
    if "/" in symbol or symbol.endswith(")"):
        return f"({symbol})_{owner}"
    return f"{symbol},{owner}" if "_" in symbol else f"{symbol}_{owner}"


class Substitution:
    """Writes out the expressions of one step, and notes the steps whose values it used."""

    def __init__(self, entry: Entry, folding: StepFolding | None) -> None:
        self.entry, self.folding = entry, folding
        self.captions: dict[Node, Caption] = {}
        self.needs: list[Entry] = []
        self.terms: list[Statement] = []  # of the sums and extremes that were met
        self._depth = 0  # within those

    def within(self, entry: Entry) -> "Substitution":
        """For another step that is shown as part of this one."""
        inner = Substitution(entry, self.folding)
        inner.captions, inner.needs, inner.terms = self.captions, self.needs, self.terms
        return inner

    def reduced(self, node: Node) -> Node:
        return self.folding.reduced(self.entry, node) if self.folding else node

    # In symbols

    def named(self, step: Step, link: str = "", owner: str = "") -> Node:
        """A node that prints as a step's symbol, or as its title where it has none."""
        symbol, title = step.definition.symbol, names.mid_sentence(step.definition.title)
        if symbol:
            return self._captioned(Caption(_subscripted(symbol, owner) if owner else symbol, True, link))
        return self._captioned(Caption(f"{title} ({owner})" if owner else title, False, link))

    def _captioned(self, caption: Caption) -> Node:
        node = Node("name", text=f"{caption.text}\0{caption.link}")
        self.captions[node] = caption
        return node

    def written(self, node: Node) -> Node:
        """An expression in symbols and titles."""
        match node.op:
            case "unknown":
                return self.named(self.entry.step)
            case "ref":
                return self._written_ref(node)
            case "given":
                return self._captioned(Caption(f"{self._title(node.args[0])} is given", False))
            case "not" if node.args[0].op == "given":
                return self._captioned(Caption(f"{self._title(node.args[0].args[0])} is not given", False))
            case "name_of" | "index_of":
                words = "name" if node.op == "name_of" else "number"
                owner = self._loop_owner(node.args[0]) or self._kind(node.args[0])
                return self._captioned(Caption(f"{words} of {owner}", False))
            case "envelope":
                return node._replace(args=(self.written(self._governing(node) or node.args[1]),))
            case "each" if node.text == "count" and (counted := _whole_list(node)):
                return self._captioned(Caption(f"number of {self._title(counted)}", False))
            case "each" if self.folding and node.text in _OVER_ITEMS:
                # The terms name their items, so the loops need not be written.
                return Node("call", (self.written(self.reduced(node.args[0])),), node.text)
            case "loop":
                return node._replace(args=tuple(map(self.written, node.args)), text=node.text.replace("_", " "))
            case "text":
                return node._replace(text=node.text.replace("_", " "))
            case "multiply" | "divide" if node.text == CONVERSION:
                return self.written(node.args[0])
            case "alike":
                return self._captioned(Caption("it is like this one", False))
            case "end_of":
                return self._captioned(Caption(f"{node.text} cut", False))
            case _:
                return node.map(self.written)

    def _title(self, ref: Node) -> str:
        return names.mid_sentence(step_of(self.entry, ref).definition.title)

    def _written_ref(self, node: Node) -> Node:
        used = referred(self.entry, node)
        if used is None:
            step = step_of(self.entry, node)
            owner = "i" if self.folding and step.definition.symbol else self._loop_owner(node.args[0])
            return self.named(step, kinds.rule_key(int(node.number), node.text), owner)
        if used.step.domain.kind == "list":
            return self.named(used.step)
        shown = shown_as(used, self.folding)
        return self.named(shown.step, shown.path, self._owner(used, shown, node.args[0]))

    def _owner(self, used: Entry, shown: Entry, way: Node) -> str:
        """What tells a quantity from another of its symbol: the item or the use that it belongs to."""
        frame, own = shown.frame, self.entry
        is_renamed = _sign(shown.step) != _sign(used.step)
        if frame is not own.frame and frame.parent is not None and (way != HERE or is_renamed):
            return names.kind_of(frame).lower().split()[-1]
        part = names.part_of(shown.step)
        is_elsewhere = part and not f"{names.part_of(own.step)},".startswith(f"{part},")
        return part if is_elsewhere and (is_renamed or names.part_of(used.step) == part) else ""

    def _loop_owner(self, way: Node) -> str:
        return next((part.text.replace("_", " ") for part in way.walk() if part.op == "variable"), "")

    def _kind(self, way: Node) -> str:
        frame = self.entry.evaluate(way)
        return "the item" if frame is UNKNOWN else f"the {names.kind_of(frame).lower()}"

    # In numbers

    def filled(self, node: Node, extra: int = 0) -> Node:
        """An expression with values in place of its names, to so many extra figures. What is unknown stays a symbol."""
        match node.op:
            case "ref":
                used = referred(self.entry, node)
                self.needs += [used] if used else []
                if used is None or not used.known:
                    return self.written(node)
                # In the unit of the step that shows it, so that the reader can find it there.
                return value_node(shown_as(used, self.folding), extra)
            case "multiply" | "divide" if node.text == CONVERSION:
                return self._converted(node, extra)
            case "if" | "unknown":
                return self.written(node)
            case "subtract":
                # A small difference of large numbers needs more of their figures.
                left, right = map(self.entry.evaluate, node.args)
                extra = max(extra, numbers.extra_figures(left, right, spare=2))
                return node.map(lambda arg: self.filled(arg, extra))
            case "envelope":
                return self._envelope(node, extra)
            case "given" | "has" | "alike" | "name_of" | "index_of" | "end_of" | "each":
                return self._whole(node, extra)
            case _:
                return node.map(lambda arg: self.filled(arg, extra))

    def _converted(self, node: Node, extra: int) -> Node:
        """An empirical formula takes pure numbers in stated units."""
        put_in, size = self.filled(node.args[0], extra), node.args[1]
        if node.op == "multiply" or put_in.op != "number":
            return put_in
        note: Statement = [equal(self.written(node.args[0])), f" in {shown_unit(size.unit)}"]
        self.terms += [] if note in self.terms else [note]
        if put_in.unit == size.unit:
            return put_in._replace(unit="")
        return quantity(put_in.number / size.number, NO_UNIT)

    def compared(self, node: Node) -> Node:
        """A comparison in numbers, with figures enough to show that it is true."""
        return self.filled(node, numbers.extra_figures(*map(self.entry.evaluate, node.args)))

    def _governing(self, envelope: Node) -> Node | None:
        """The ref of the combination that gives an extreme; None while that is undecided."""
        extreme = self.entry.evaluate(envelope)
        variants = [] if extreme is UNKNOWN else applying(self.entry, envelope)
        return next((ref for ref in variants if self.entry.evaluate(ref) == extreme), None)

    def _envelope(self, node: Node, extra: int) -> Node:
        """Only the combination that gives the extreme is worked through."""
        governing = self._governing(node)
        if governing is None:
            return self.written(node)
        variants = [one for ref in applying(self.entry, node) if (one := referred(self.entry, ref))]
        if self.folding:
            self.terms.append([f"under {names.combination(step_of(self.entry, governing))}"])
        elif len(variants) > 1:
            self.terms.append(_listed([names.combination(one.step), equal(value_node(one))] for one in variants))
        return self.filled(governing, extra)

    def _whole(self, node: Node, extra: int) -> Node:
        value = self.entry.evaluate(node)
        if self._depth == 0 and not self.folding:
            self.needs += self.entry.reads(node)
        if value is UNKNOWN:
            return self.written(node)
        if node.op == "end_of":
            return quantity(value, self.entry.step.domain.unit)
        unit = Unit(node.unit, shown_unit(node.unit), node.number or 1.0, NO_UNIT.dimension)
        if node.op != "each" or node.text not in _OVER_ITEMS:
            return _literal(value, unit)
        terms = list(islice(item_terms(self.entry, node), _MOST_IN_LINE + 1))
        if self._depth and 0 < len(terms) <= _MOST_IN_LINE:
            return self._in_line(node.text, [self.filled(self._term(term.expression), extra) for term in terms])
        if self._depth == 0:
            self._list_terms(node, unit)
        return quantity(value, unit, numbers.figures(value, unit, extra))

    def _term(self, node: Node) -> Node:
        return self.reduced(taken(self.entry, node, []))

    def _in_line(self, function: str, terms: list[Node]) -> Node:
        if function == "sum" or len(terms) == 1:
            return reduce(lambda total, term: Node("add", (total, term)), terms)
        return Node("call", tuple(terms), function)

    def _list_terms(self, node: Node, unit: Unit) -> None:
        self._depth += 1
        shown: list[Statement] = []
        terms = item_terms(self.entry, node)
        for items, expression in islice(terms, _MOST_TERMS):
            put_in, value = self.filled(self._term(expression)), self.entry.evaluate(expression)
            total = [quantity(value, unit)] if put_in.args and value is not UNKNOWN else []
            shown.append([_item_label(items, self.entry.frame, is_first=not shown), equal(put_in, *total)])
        self._depth -= 1
        lead, left = _OVER_ITEMS[node.text], sum(1 for _ in terms)
        statement: Statement = (
            [f"{lead} of " if len(shown) > 1 else "from ", *_listed(iter(shown))] if shown else [f"{lead} of no items"]
        )
        statement += [f"; and {left} more"] if left else []
        if statement not in self.terms:
            self.terms.append(statement)


def _whole_list(each: Node) -> Node | None:
    """The ref of the list that an aggregate runs over, if there is only one and every item counts."""
    loop, *others = each.args[2:]
    return loop.args[0] if not others and loop.args[1] == TRUE and loop.args[0].op == "ref" else None


def _item_label(items: tuple[Frame, ...], reader: Frame, is_first: bool) -> str:
    """A term's items, and those that hold them but not the step that reads them.

    The first term says what kind each is, and so does any whose name is only a number.
    """
    frames: dict[str, Frame] = {}
    for item in items:
        holders = [item]
        while (holder := holders[0].parent) is not None and not reader.path.startswith(holder.path):
            holders.insert(0, holder)
        frames |= {frame.path: frame for frame in holders}
    return " ".join(
        f"{names.kind_of(frame).lower()} {frame.name}" if is_first or frame.name.isdigit() else frame.name
        for frame in frames.values()
    )


def _listed(pairs: Iterator[Statement]) -> Statement:
    """Pairs of a label and a value, one after another."""
    found: Statement = []
    for label, value in pairs:
        found += [f"{'; ' if found else ''}{label}: ", value]
    return found
