"""One rule, as the book shows it."""

from collections import Counter
from collections.abc import Iterator

from clausekit.features.review.book.formulae import Formulae
from clausekit.features.review.book.material import Material, key_of, lacks_example
from clausekit.features.review.book.redline import marked_lines, marked_text, other_changes
from clausekit.features.review.book.remarks import faults, margin, record
from clausekit.features.review.book.words import ROLES, cited, given_text, link, noted, owner_title, spaced, unit_text
from clausekit.model.bodies import Check
from clausekit.model.sets import Example, Input, Rule
from clausekit.render.document import Line, Marked, Paragraph, Row, Span, Tabular, WorkedStep, lines
from clausekit.render.typeset.symbols import symbol_box


def title_line(definition: Rule | Input, material: Material) -> Line:
    """Return the title of a rule or an input, with its symbol, its unit and the member that it is for."""
    title = marked_text(definition.title, "title", material.changes.get(key_of(definition)))
    line: Line = [Span("strong", part) if isinstance(part, str) else part for part in title]
    line += [", ", symbol_box(definition.symbol)] if definition.symbol else []
    unit, owner = unit_text(definition.domain), owner_title(definition, material.model)
    return [*line, Span("quiet", f" [{unit}]" if unit else ""), Span("quiet", f" — for: {owner}" if owner else "")]


def feeds(definition: Rule | Input, material: Material) -> list[Paragraph]:
    """Return a line that lists the rules which read a rule or an input."""
    readers = material.readings.readers(definition)
    titles, parts = Counter(one.title for one in readers), list[Line]()
    for one in readers:
        owner = owner_title(one, material.model) if titles[one.title] > 1 else ""
        parts.append([link(one.title, key_of(one)), f" ({', '.join(filter(None, (cited(one.clause), owner)))})"])
    return noted("Feeds:", parts)


def _example(example: Example, rule: Rule, material: Material) -> Row:
    member = material.model.members.get(example.member)
    where = [member.title if member else "", spaced(example.item).replace(".", " "), spaced(example.combination)]
    setting = ", ".join(filter(None, where))
    given: Line = [Span("quiet", f"{setting}: " if setting else ""), given_text(example.given)]
    expected = {"true": "yes", "false": "no"}.get(example.expect, spaced(example.expect))
    result: Line = [f"utilisation {expected}" if isinstance(rule.body, Check) and expected[:1].isdigit() else expected]
    if failure := material.failed_examples.get(example.at):
        result += [" ", Marked("suspect", [f"Does not hold: {failure}"])]
    return Row([given, result, [example.source]])


def _body(rule: Rule, material: Material) -> Iterator[Paragraph | Tabular]:
    change, formulae = material.changes.get(key_of(rule)), Formulae(rule, material.readings)
    if says := list(filter(None, marked_text(rule.says, "says", change))):
        yield Paragraph(says)
    for line in marked_lines(change, material) if change else formulae.lines():
        yield Paragraph(line, "formula")
    yield from other_changes(change)
    answers = rule.domain.choices.items()
    yield from noted("Answers:", ([f"‘{spaced(choice)}’: {means}"] for choice, means in answers if means))
    yield from noted("If the engineer states it:", [[ROLES[rule.role]]] if rule.role else [])
    yield from formulae.legend()
    yield from faults(rule, material)
    if rule.examples:
        rows = [_example(one, rule, material) for one in rule.examples]
        yield Tabular(lines("Example", "Gives", "From"), rows, "lll", True)
    elif lacks_example(rule):
        yield Paragraph([link("No example of its own holds this rule.", "#examples")], "quiet")
    yield from noted("Also encodes:", ([link(one, f"clause {one}")] for one in rule.also))
    yield from feeds(rule, material)
    yield from record(rule, material)


def rule_step(rule: Rule, material: Material) -> WorkedStep:
    """Return all that the book says of a rule."""
    return WorkedStep(key_of(rule), margin(rule, material), title_line(rule, material), list(_body(rule, material)))
