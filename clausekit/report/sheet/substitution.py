"""Putting a case's numbers into an expression, and saying why a condition came out as it did."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from clausekit.evaluate.single.frame import Frame, ItemList
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.expression import HERE, Node
from clausekit.render.document import Line, Span, separated
from clausekit.render.typeset.boxes import SPACE, Box, fence, operator, row, word
from clausekit.render.typeset.notation import notation
from clausekit.report.sheet import values
from clausekit.report.working import step_of
from clausekit.result.trace import Entry
from clausekit.units.spelling import NO_UNIT, Unit, shown_unit

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MOST_TERMS = 40


def rule_key(scope: int, name: str) -> str:
    """Leads to a rule's step in whichever item shows it first."""
    return f"#{scope} {name}"


def _literal(value: Any, unit: Unit, text: str = "") -> Node:
    if isinstance(value, bool):
        return Node("truth", number=float(value))
    if isinstance(value, str):
        return Node("text", text=value)
    return Node("number", (), text or values.figures(value, unit), value, unit.text)


def _in_item(node: Node, loop: Node, item: Node) -> Node:
    """An expression with one item in place of a loop's variable."""
    if node.op == "variable" and node.number == loop.number:
        return item
    return node.map(lambda arg: _in_item(arg, loop, item))


class Substitution:
    """Works on the expressions of one step, and notes the steps whose values it used."""

    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.needs: list[Entry] = []
        self.terms: list[Line] = []  # of the sums and extremes that were met, until they are taken
        self.depth = 0

    def written(self, node: Node) -> Box:
        return notation(node, self._name)

    def _name(self, node: Node) -> Box:
        if node.op == "unknown":
            return values.symbol(self.entry.step)
        frame: Frame | None = self.entry.frame
        way = node.args[0]
        while way.op == "up" and frame is not None:
            frame, way = frame.parent, way.args[0]
        key = frame.path + node.text if frame is not None and way == HERE else rule_key(int(node.number), node.text)
        step = step_of(self.entry, node)
        symbol, part = values.symbol(step, key), values.part_of(step)
        # Two uses of one member have the same symbols.
        is_elsewhere = part and not f"{values.part_of(self.entry.step)},".startswith(f"{part},")
        return Box("subscript", parts=(fence(symbol), word(part))) if is_elsewhere else symbol

    def filled(self, node: Node, extra: int = 0) -> Node:
        """With values in place of names, and only the branches that were taken."""
        entry = self.entry
        match node.op:
            case "ref":
                used = values.referred(entry, node)
                self.needs += [used] if used else []
                if used is None or not used.known:
                    return node
                text = values.entry_figures(used, extra) if used.step.domain.numeric else ""
                return _literal(used.value, used.step.domain.unit, text)
            case "if" if (holds := entry.evaluate(node.args[0])) is not UNKNOWN:
                if self.depth == 0 and (facts := self.facts(node.args[0])):
                    self.terms.append([Span("quiet", "Here "), *facts])
                return self.filled(node.args[1 if holds else 2], extra)
            case "if":
                self.needs += entry.reads(node)
                return node
            case "subtract":
                # A small difference of large numbers needs more of their figures.
                left, right = map(entry.evaluate, node.args)
                extra = max(extra, values.extra_figures(left, right, spare=2))
            case "envelope":
                return self._envelope(node)
            case "given" | "has" | "name_of" | "index_of" | "each":
                return self._whole(node)
        return node.map(lambda arg: self.filled(arg, extra))

    def at_root(self, node: Node) -> Node:
        """A solve's expression with the root in place of the unknown, which makes it one that can be evaluated."""
        return (
            _literal(self.entry.value, self.entry.step.domain.unit) if node.op == "unknown" else node.map(self.at_root)
        )

    def _envelope(self, node: Node) -> Node:
        """Only the combination that gives the extreme is worked through."""
        entry = self.entry
        pairs = zip(node.args[::2], node.args[1::2], strict=True)
        found = [values.referred(entry, value) for when, value in pairs if entry.evaluate(when) is True]
        variants, extreme = [one for one in found if one], entry.evaluate(node)
        if extreme is UNKNOWN:
            self.needs += entry.reads(node)
            return node
        self.needs.append(next(one for one in variants if one.value == extreme))
        if len(variants) > 1:
            named: list[Line] = [
                [Span("quiet", f"{values.combination(one.step)}: "), values.value_box(one)] for one in variants
            ]
            self.terms.append(separated(named))
        return _literal(extreme, variants[0].step.domain.unit)

    def _whole(self, node: Node) -> Node:
        value = self.entry.evaluate(node)
        if self.depth == 0:
            self.needs += self.entry.reads(node)
        if value is UNKNOWN:
            return node
        unit = Unit(node.unit, shown_unit(node.unit), node.number or 1.0, NO_UNIT.dimension)
        if node.op == "each" and node.text in ("sum", "min", "max") and self.depth == 0:
            self._list_terms(node, unit)
        return _literal(value, unit)

    def _list_terms(self, node: Node, unit: Unit) -> None:
        self.depth += 1
        shown: list[Line] = []
        terms = self._each_term(node.args[0], node.args[2:], ())
        for names, term in islice(terms, _MOST_TERMS):
            put_in = self.filled(term)
            box = self.written(put_in)
            if put_in.args and (value := self.entry.evaluate(term)) is not UNKNOWN:
                box = row(box, operator("="), self.written(_literal(value, unit)))
            shown.append([Span("quiet", f"{' '.join(names)}: "), box])
        if left := sum(1 for _ in terms):
            shown.append([Span("quiet", f"and {left} more")])
        self.depth -= 1
        lead = {"sum": "Sum", "min": "Least", "max": "Greatest"}[node.text]
        self.terms.append([Span("quiet", f"{lead} of " if shown else f"{lead} of no items"), *separated(shown)])

    def _each_term(
        self, term: Node, loops: tuple[Node, ...], names: tuple[str, ...]
    ) -> Iterator[tuple[tuple[str, ...], Node]]:
        if not loops:
            yield names, term
            return
        loop = loops[0]
        items = self.entry.evaluate(loop.args[0])
        for name, frame in items.items.items() if isinstance(items, ItemList) else ():
            item = Node("item", (loop.args[0], Node("text", text=name)))
            if self.entry.evaluate(_in_item(loop.args[1], loop, item)) is True:
                inner = tuple(_in_item(other, loop, item) for other in loops[1:])
                kind = frame.program.scope.member.title.lower()
                label = f"{kind} {name}" if name.isdigit() else name
                yield from self._each_term(_in_item(term, loop, item), inner, (*names, label))

    def facts(self, *conditions: Node) -> Line:
        """Why each condition holds or does not, in statements that are all true."""
        found: list[Line] = []
        for condition in conditions:
            found += [fact for fact in self._facts(condition) if fact not in found]
        return separated(found)

    def _facts(self, node: Node) -> Iterator[Line]:
        holds = self.entry.evaluate(node)
        if holds is UNKNOWN:
            self.needs += self.entry.reads(node)
        elif node.op == "not":
            yield from self._facts(node.args[0])
        elif node.op in ("and", "or"):
            deciding = (part for part in node.args if self.entry.evaluate(part) == holds)
            for part in islice(deciding, 1) if holds == (node.op == "or") else deciding:
                yield from self._facts(part)
        elif node.op == "given":
            yield [self.written(node if holds else Node("not", (node,)))]
        elif node.op == "compare" and isinstance(self.entry.evaluate(node.args[0]), float):
            yield self._comparison(node if holds else node._replace(text=_OPPOSITES[node.text]))
        elif node.op != "truth":
            for part in node.args if node.op in ("compare", "in") else [node]:
                if part.op not in ("text", "number"):
                    joint = [word(":")] if part is node else [SPACE, word("is")]
                    yield [row(self.written(part), *joint, SPACE, self.written(self.filled(part)))]

    def compared(self, node: Node) -> Box:
        """A comparison in numbers, with figures enough to show that it is true."""
        return self.written(self.filled(node, values.extra_figures(*map(self.entry.evaluate, node.args))))

    def _comparison(self, node: Node) -> Line:
        written, put_in = self.written(node), self.compared(node)
        is_plain = node.text == "==" and node.args[1].op == "number"
        return [written] if is_plain or written == put_in else [written, Span("quiet", ", that is "), put_in]

    def found(self, node: Node) -> Line:
        """What became of a check's condition."""
        holds = self.entry.evaluate(node)
        if node.op == "compare" and holds is UNKNOWN:
            return [self.written(self.filled(node))]
        if node.op == "compare" and isinstance(self.entry.evaluate(node.args[0]), float):
            return [self.compared(node if holds else node._replace(text=_OPPOSITES[node.text]))]
        return self.facts(node)
