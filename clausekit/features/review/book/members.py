"""The pages of members, and of the inputs that they take."""

from collections.abc import Iterator

from clausekit.features.diff.aspects import stated_harmless
from clausekit.features.diff.changes import part_names
from clausekit.features.review.book.dependencies import Dependencies
from clausekit.features.review.book.formulae import Formulae
from clausekit.features.review.book.material import Material, key_of
from clausekit.features.review.book.page import MEMBERS, REFERENCE, Disclosure, Page
from clausekit.features.review.book.redline import KINDS, marked_text, other_changes
from clausekit.features.review.book.remarks import national_note
from clausekit.features.review.book.rules import feeds, title_line
from clausekit.features.review.book.words import ROLES, cited, link, noted, sentence, spaced
from clausekit.model.bodies import Check
from clausekit.model.plan import Plan
from clausekit.model.sets import Input, Member, Rule, SetModel
from clausekit.render.document import Block, Line, Paragraph, Row, SectionTitle, Tabular, WorkedStep, lines
from clausekit.text.numbers import counted

_KINDS = {
    "strength": "Strength",
    "limit": "Limit",
    "scope": "Scope of the provisions",
    "require": "Sense of the data",
    "advice": "Advice",
    "not_checked": "Left to judgement",
    "": "Checks of a part",
}


def _links(member: Member, names: tuple[str, ...], model: SetModel) -> Iterator[Line]:
    found = filter(None, (model.definition(member, name) for name in names))
    return ([link(one.title, key_of(one))] for one in found)


def _checks(member: Member, model: SetModel) -> Iterator[Tabular]:
    found = [one for name in member.checks if isinstance(one := model.definition(member, name), Rule)]
    rows = [
        Row(lines(link(rule.title, key_of(rule)), cited(rule.clause), words))
        for kind, words in _KINDS.items()
        for rule in found
        if (rule.body.kind if isinstance(rule.body, Check) else "") == kind
    ]
    yield from [Tabular(lines("Check", "Clause", "Kind"), rows, "wll", True)] if rows else ()


def _described(member: Member, material: Material) -> Iterator[Block]:
    model = material.model
    yield from [Paragraph([member.says])] if member.says else ()
    if member.sized_by_rule:
        yield Paragraph(["It is sized by rule, with no check of strength. A load that no check reads stops a pass."])
    yield from other_changes(material.changes.get(key_of(member)), ())
    yield from noted("Asks for:", _links(member, member.inputs, model))
    yield from noted("Works out:", _links(member, member.outputs, model))


def _graph(dependencies: Dependencies, label: str, ends: list[str]) -> Iterator[Block]:
    graph, omitted = dependencies.graph(label, ends)
    lead = "Read downwards: an arrow leads from a value to one that rests on it, and each box links to its clause."
    if omitted:
        lead += f" The inputs and {counted(omitted, 'lesser rule')} are left out, and so is an arrow that others imply."
    yield from (Paragraph([lead], "quiet"), graph) if graph.vertices else ()


def _member_blocks(plan: Plan, material: Material) -> Iterator[Block | Disclosure]:
    member, dependencies = plan.member, Dependencies(plan, material.model)
    yield from _described(member, material)
    parts = {
        scope.member.name: scope.member for scope in plan.scopes[1:] if scope.member in material.model.members.values()
    }
    yield from noted("Made up of:", ([link(one.title, key_of(one))] for one in parts.values()))
    yield from _graph(dependencies, f"What the answers for {member.title} rest on", [])
    yield from _checks(member, material.model)
    for rule in dependencies.checks:
        label = f"What feeds: {rule.title} ({cited(rule.clause)})"
        yield Disclosure(label, list(_graph(dependencies, label, [key_of(rule)])))


def _parts(material: Material) -> Iterator[Block]:
    model = material.model
    named = part_names(model)
    for member in model.members.values():
        if member.name in named and member.name not in material.plans:
            yield SectionTitle(member.title, 1, key_of(member))
            yield from (*_described(member, material), *_checks(member, model))


def member_pages(material: Material) -> Iterator[Page]:
    """Yield a page for each member that can be checked, and one for their parts."""
    for plan in material.plans.values():
        key = key_of(plan.member)
        yield Page(MEMBERS, key, plan.member.title, key, list(_member_blocks(plan, material)))
    if blocks := list(_parts(material)):
        lead = Paragraph(["These are checked only as parts of the members before them, and are drawn with those."])
        yield Page(MEMBERS, "parts", "Parts of members", "#parts", [lead, *blocks])


def _input_body(one: Input, material: Material) -> Iterator[Paragraph]:
    change = material.changes.get(key_of(one))
    if says := list(filter(None, marked_text(one.says, "says", change))):
        yield Paragraph(says)
    for choice, means in one.domain.choices.items():
        yield from [Paragraph([f"‘{spaced(choice)}’: {sentence(means)}"], "formula")] if means else ()
    yield from noted("Choices:", ([spaced(choice)] for choice, means in one.domain.choices.items() if not means), ", ")
    if one.default:
        yield Paragraph(["If it is not given, it is taken as ", Formulae(one, material.readings).box(one.default)])
    yield from other_changes(change)
    yield from noted("Accepted:", [[one.domain.range_text]] if one.domain.range_text else [])
    yield from noted("Role:", [[ROLES[one.role]]] if one.role else [])
    harmless = [
        {"true": "yes", "false": "no"}.get(value, spaced(value)) for value in stated_harmless(one, material.model)
    ]
    yield from noted("Harmless, so need not be read:", lines(*harmless), ", ")
    yield from national_note(one, material)
    yield from feeds(one, material)


def inputs_page(material: Material) -> Page:
    """Return the page of every input that a rule reads."""
    steps = (step for plan in material.plans.values() for scope in plan.scopes for step in scope.steps.values())
    reached = {(step.declared or step.definition).key for step in steps}
    blocks: list[Block] = [Paragraph(["What an engineer states about a member. Nothing is assumed unless it says so."])]
    for one in sorted(material.model.inputs.values(), key=lambda one: one.title.casefold()):
        if one.key in reached or material.readings.readers(one) or material.findings_on(one):
            change = material.changes.get(key_of(one))
            margin = ["Input", *filter(None, [one.clause, KINDS[change.kind] if change else ""])]
            blocks.append(WorkedStep(key_of(one), margin, title_line(one, material), list(_input_body(one, material))))
    return Page(REFERENCE, "inputs", "Inputs", "#inputs", blocks)
