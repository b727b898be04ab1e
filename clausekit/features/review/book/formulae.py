"""What a rule does, typeset, with a key to its symbols."""

from collections import Counter
from collections.abc import Iterator

from clausekit.features.diff.aspects import cuts_of
from clausekit.features.review.book.material import key_of
from clausekit.features.review.book.reading import Meaning, Mention, Readings, mention, mentions, written_rule
from clausekit.features.review.book.words import cited, link, owner_title, sentence, spaced, unit_text
from clausekit.model.bodies import Cases, Check, Combinations, Formula, Items, Lookup, Solve, Use, expressions
from clausekit.model.expression import CONVERSION, NOTHING, TRUE, Node
from clausekit.model.sets import Input, Option, Rule, SetModel
from clausekit.render.document import Line, Row, Span, Tabular, lines, separated
from clausekit.render.typeset.boxes import Box, operator, row
from clausekit.render.typeset.notation import notation
from clausekit.render.typeset.symbols import name_box
from clausekit.units.spelling import shown_unit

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
    """Return a set and all that it uses, by id."""
    found = {model.heading.id: model}
    for used in model.uses.values():
        found |= used_sets(used)
    return found


class Formulae:
    """The typeset lines of one rule, or of one input's default."""

    def __init__(self, definition: Rule | Input, readings: Readings) -> None:
        self.definition, self.model = definition, readings.model
        self._readings = readings
        self.sources = readings.sources(definition)
        symbols = {name: {one.definition.symbol for one in found} for name, found in self.sources.items()}
        symbols[Mention(definition.name, False)] = {definition.symbol}
        counts = Counter((symbol, name.is_field) for name, own in symbols.items() for symbol in own)
        # A symbol that would stand for two things here, or is not the same in every member, gives way to words.
        self._symbols = {
            name: min(own) for name, own in symbols.items() if len(own) == 1 == counts[min(own), name.is_field]
        }
        self.own = name_box(definition.symbol, definition.name)

    def _key(self, source: Meaning) -> str:
        return key_of(written_rule(source.definition, self.model)) if source.rules == self.model.heading.id else ""

    def _named(self, node: Node) -> Box:
        found = self.sources.get(mention(node), ())
        return name_box(self._symbols.get(mention(node), ""), node.text, self._key(found[0]) if len(found) == 1 else "")

    def box(self, node: Node) -> Box:
        """Return an expression typeset, with each symbol linked to its rule or input."""
        return notation(_in_words(node), self._named)

    def _equals(self, node: Node, left: Box | None = None) -> Line:
        if node.op == "undecided":
            return [f"No answer. {sentence(node.text)}"]
        return [row(left or self.own, operator("="), self.box(node))]

    def lines(self) -> list[Line]:
        """Return a line for each case, condition or binding, so that a redline can mark those that change."""
        rule = self.definition
        assert isinstance(rule, Rule)
        if rule.option:
            return list(self._option(rule.option))
        found = [*self._body(rule), *self._working_units(rule)]
        if rule.allows_for:
            found.append(["Its method allows for these, whatever their values: ", *self._listed(rule.allows_for), "."])
        return found

    def _listed(self, names: tuple[str, ...]) -> Line:
        """Return names by their titles, each linked to its rule or input."""
        parts: list[Line] = []
        for name in names:
            found = self._readings.meanings(self.definition, Mention(name, False))
            title = found[0].definition.title if found else spaced(name)
            parts.append([link(title, self._key(found[0]) if len(found) == 1 else "")])
        return separated(parts)

    def _option(self, option: Option) -> Iterator[Line]:
        lead = "It is taken by giving any of these: " if option.inputs[1:] else "It is taken by giving: "
        yield [Span("strong", "An option. "), lead, *self._listed(option.inputs), "."]
        if option.needs:
            yield ["It then needs: ", *self._listed(option.needs), "."]
        elif option.needs is None and option.inputs[1:]:
            yield ["It then needs each of those inputs that has no default, unless a value worked from them is given."]
        if option.instead_of:
            yield ["It may not be given with: ", *self._listed(option.instead_of), "."]
        yield [f"Where it is not taken: {sentence(option.absent)}"]

    def _working_units(self, rule: Rule) -> Iterator[Line]:
        """Yield the units in which an empirical formula takes its values, and gives its own."""
        nodes = [node for tree in expressions(rule.body) for node in tree.walk()]
        taken = dict.fromkeys(node.args for node in nodes if (node.op, node.text) == ("divide", CONVERSION))
        parts: list[Line] = [[self.box(value), f" in {shown_unit(size.unit)}"] for value, size in taken]
        if any((node.op, node.text) == ("multiply", CONVERSION) for node in nodes):
            parts.append([self.own, f" in {rule.domain.unit.shown}"])
        if parts:
            yield ["The formula works with ", *separated(parts, ", "), "."]

    def _selection(self, series: Node) -> Iterator[Line]:
        chosen, _, *loops = series.args
        yield [f"A selection of items that exist already: every {spaced(chosen.text)} that is found by taking"]
        for loop in loops:
            where: Line = [] if loop.args[1] == TRUE else [" where ", self.box(loop.args[1])]
            yield [f"each {spaced(loop.text)} in ", self.box(loop.args[0]), *where]

    def _body(self, rule: Rule) -> list[Line]:
        match body := rule.body:
            case Formula(expression) if rule.domain.kind == "list":
                return list(self._selection(expression))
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
            yield [*start, *self._equals(branch.then), Span("quiet", f" ({remark})" if remark else "")]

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
        if body.ends:
            yield from self._cuts(body)
        for label, node in parts.items():
            if node not in (NOTHING, TRUE):
                yield [label, self.box(node)]

    def _cuts(self, body: Items) -> Iterator[Line]:
        when, cuts = cuts_of(body)
        if when != TRUE:
            yield ["There are none unless ", self.box(when)]
        low, high = map(spaced, body.ends)
        yield [f"One lies between each two neighbouring cuts, which are its {low} and its {high}. The cuts are at:"]
        for cut in cuts:
            if (cut.op, cut.text) != ("each", "each"):
                yield [self.box(cut)]
                continue
            line: Line = [self.box(cut.args[0])]
            for loop in cut.args[2:]:
                line += [f" for each {spaced(loop.text)} in ", self.box(loop.args[0])]
                line += [] if loop.args[1] == TRUE else [" where ", self.box(loop.args[1])]
            yield line

    def _source_line(self, source: Meaning, several: bool) -> Line:
        definition, model = source.definition, used_sets(self.model)[source.rules]
        where = "input" if isinstance(definition, Input) else cited(definition.clause)
        where = where if model is self.model else f"{model.heading.short_title} {where}"
        owner = owner_title(definition, model) if several else ""
        return [
            link(definition.title, self._key(source)),
            Span("quiet", f" ({', '.join(filter(None, (where, owner)))})"),
        ]

    def _meanings(self, source: Meaning) -> Line:
        trees = expressions(self.definition.body) if isinstance(self.definition, Rule) else []
        named = {node.text for tree in trees for node in tree.walk() if node.op == "text"}
        choices = source.definition.domain.choices.items()
        said = (f"‘{spaced(choice)}’: {sentence(means)}" for choice, means in choices if means and choice in named)
        return [Span("quiet", f" {text}") for text in said]

    def legend(self) -> list[Tabular]:
        """Return the meaning and unit of each symbol. An option has none, as its lines name its inputs in words."""
        if isinstance(self.definition, Rule) and self.definition.option:
            return []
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
