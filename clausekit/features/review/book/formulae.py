"""What a rule does, typeset, with a key to its symbols."""

from collections import Counter
from collections.abc import Iterator

from clausekit.features.review.book.material import key_of
from clausekit.features.review.book.reading import Mention, Readings, Source, mention, mentions, written_rule
from clausekit.features.review.book.words import cited, link, owner_title, sentence, spaced, unit_text
from clausekit.model.bodies import Cases, Check, Combinations, Formula, Items, Lookup, Solve, Use, expressions
from clausekit.model.expression import NOTHING, TRUE, Node
from clausekit.model.sets import Input, Rule, SetModel
from clausekit.render.document import Line, Row, Span, Tabular, lines, separated
from clausekit.render.typeset.boxes import Box, operator, row
from clausekit.render.typeset.notation import notation
from clausekit.render.typeset.symbols import name_box

_CHECKS = {
    "strength": ("Strong enough if ", "Otherwise it fails"),
    "limit": ("Passes if ", "Otherwise it fails"),
    "scope": ("The provisions cover the case if ", "Otherwise no verdict is given"),
    "require": ("The data must be such that ", "Otherwise the case is refused"),
    "advice": ("It is advised that ", "Otherwise a warning is given"),
}


def _in_words(node: Node) -> Node:
    return node._replace(text=spaced(node.text)) if node.op == "text" else node.map(_in_words)


def used_sets(model: SetModel) -> dict[str, SetModel]:
    found = {model.heading.id: model}
    for used in model.uses.values():
        found |= used_sets(used)
    return found


class Formulae:
    """Of one rule, or of one input's default."""

    def __init__(self, definition: Rule | Input, readings: Readings) -> None:
        self.definition, self.model = definition, readings.model
        self.sources = readings.sources(definition)
        symbols = {name: {one.definition.symbol for one in found} for name, found in self.sources.items()}
        symbols[Mention(definition.name, False)] = {definition.symbol}
        counts = Counter((symbol, name.is_field) for name, own in symbols.items() for symbol in own)
        # A symbol that would stand for two things here, or is not the same in every member, gives way to words.
        self._symbols = {
            name: min(own) for name, own in symbols.items() if len(own) == 1 == counts[min(own), name.is_field]
        }
        self.own = name_box(definition.symbol, definition.name)

    def _key(self, source: Source) -> str:
        return key_of(written_rule(source.definition, self.model)) if source.rules == self.model.heading.id else ""

    def _named(self, node: Node) -> Box:
        found = self.sources.get(mention(node), ())
        return name_box(self._symbols.get(mention(node), ""), node.text, self._key(found[0]) if len(found) == 1 else "")

    def box(self, node: Node) -> Box:
        return notation(_in_words(node), self._named)

    def _equals(self, node: Node, left: Box | None = None) -> Line:
        if node.op == "undecided":
            return [f"No answer. {sentence(node.text)}"]
        return [row(left or self.own, operator("="), self.box(node))]

    def lines(self) -> list[Line]:
        """One for each case, condition or binding, so that a redline can mark those that change."""
        assert isinstance(self.definition, Rule)
        match body := self.definition.body:
            case Formula(expression):
                return [self._equals(expression)]
            case Cases():
                return list(self._cases(body))
            case Lookup():
                return list(self._lookup(body))
            case Solve(left, right, low, high):
                return [
                    [self.own, " is the value between ", self.box(low), " and ", self.box(high), " for which"],
                    self._equals(right, self.box(left)),
                    [f"If there is none, there is no answer. {body.no_root}"],
                ]
            case Check():
                return list(self._check(body))
            case Use():
                return list(self._use(body))
            case Combinations():
                return list(self._combinations(body))
            case Items():
                return list(self._items(body))

    def _cases(self, body: Cases) -> Iterator[Line]:
        if body.first_match:
            yield ["The first of these that holds is taken."]
        for branch in body.branches:
            start: Line = [Span("strong", "Otherwise: ")]
            if branch.when != TRUE:
                start = [Span("strong", "If "), self.box(branch.when), Span("strong", " then ")]
            remark = ", ".join(filter(None, (branch.says.rstrip("."), cited(branch.clause))))
            yield [*start, *self._equals(branch.then), Span("quiet", f" ({remark})" * bool(remark))]

    def _lookup(self, body: Lookup) -> Iterator[Line]:
        table = self.model.tables[body.table]
        yield [self.own, " is read from ", link(table.label or table.title, key_of(table)), ", at:"]
        for axis, node in zip(table.axes, body.at, strict=True):
            yield [f"{axis.title}: ", self.box(node)]

    def _when(self, condition: Node) -> list[Line]:
        return [] if condition == TRUE else [[Span("strong", "Applies only if "), self.box(condition)]]

    def _check(self, body: Check) -> Iterator[Line]:
        yield from self._when(body.when)
        if body.kind == "not_checked":
            yield [Span("strong", "Listed as not checked, for the engineer to judge: "), body.message]
            return
        start, otherwise = _CHECKS[body.kind]
        yield [Span("strong", start), self.box(body.condition)]
        if body.message:
            yield [f"{otherwise}: “{body.message}”"]

    def _use(self, body: Use) -> Iterator[Line]:
        used = self.model.uses[body.rules] if body.rules else self.model
        member = used.members[body.member]
        yield from self._when(body.when)
        title = f"{member.title}, to {used.heading.short_title}" if body.rules else member.title
        yield [Span("strong", "Worked as: "), link(title, "" if body.rules else key_of(member))]
        for name, value in body.bindings.items():
            yield ["with its ", *self._equals(value, name_box("", name.replace(".", " ")))]
        terms = {"Not passed on": body.without, "Passed on if given": body.share, "Checks left out": body.omit_checks}
        yield from lines(*(f"{label}: {', '.join(map(spaced, names))}." for label, names in terms.items() if names))

    def _combinations(self, body: Combinations) -> Iterator[Line]:
        for one in body.combinations:
            factors = (self._equals(value, name_box("", name)) for name, value in one.factors.items())
            when: Line = [] if one.when == TRUE else [", if ", self.box(one.when)]
            yield [Span("strong", one.title), *when, ": ", *separated(factors)]

    def _items(self, body: Items) -> Iterator[Line]:
        member = self.model.members[body.member]
        yield ["A list, of which each item is: ", link(member.title, key_of(member))]
        parts = {"Their number is ": body.count, "One for each of ": body.named_after, "Each is kept if ": body.keep}
        parts = {"One lies between each two neighbours among ": body.cuts, **parts}
        for label, node in parts.items():
            if node not in (NOTHING, TRUE):
                yield [label, self.box(node)]

    def _source_line(self, source: Source, several: bool) -> Line:
        definition, model = source.definition, used_sets(self.model)[source.rules]
        where = "input" if isinstance(definition, Input) else cited(definition.clause)
        where = where if model is self.model else f"{model.heading.short_title} {where}"
        owner = owner_title(definition, model) if several else ""
        return [
            link(definition.title, self._key(source)),
            Span("quiet", f" ({', '.join(filter(None, (where, owner)))})"),
        ]

    def _meanings(self, source: Source) -> Line:
        trees = expressions(self.definition.body) if isinstance(self.definition, Rule) else []
        named = {node.text for tree in trees for node in tree.walk() if node.op == "text"}
        choices = source.definition.domain.choices.items()
        said = (f"‘{spaced(choice)}’: {sentence(means)}" for choice, means in choices if means and choice in named)
        return [Span("quiet", f" {text}") for text in said]

    def legend(self) -> list[Tabular]:
        rows, nodes = [], mentions(self.definition)
        for name, found in self.sources.items():
            if name.is_field or [one.definition for one in found] != [self.definition]:
                meaning = separated((self._source_line(one, len(found) > 1) for one in found), "; or ")
                cells: list[Line] = [
                    [self.box(nodes[name])],
                    meaning + self._meanings(found[0]),
                    [unit_text(found[0].definition.domain)],
                ]
                rows.append(Row(cells))
        return [Tabular([["Fed by"], ["Meaning"], ["Unit"]], rows, "lwl")] if rows else []
