"""Compiling a whole set: a plan for each member, and proof that every rule in it is sound."""

import hashlib
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from clausekit.compile.arithmetic import Simplifier
from clausekit.compile.bare_numbers import bare_numbers
from clausekit.compile.combinations import Expansion
from clausekit.compile.context import Context
from clausekit.compile.dimensions import check_dimensions
from clausekit.compile.display import note_display_units
from clausekit.compile.drawings import link_drawings
from clausekit.compile.link import Linker
from clausekit.compile.order import ordered
from clausekit.compile.readers import heirs, readers
from clausekit.errors import Problem, RuleError
from clausekit.loader.sets import Loader
from clausekit.model.bodies import Check, Combinations, Lookup, Use
from clausekit.model.domain import NO_VALUE
from clausekit.model.drawings import Shape
from clausekit.model.expression import FALSE, TRUE
from clausekit.model.plan import EVERYTHING_GIVEN, Plan, Scope, Step
from clausekit.model.sets import MECHANICS, Member, Rule, SetModel
from clausekit.units.registry import sizes

MOST_PROBLEMS = 100


def _scopes(linker: Linker, simplifier: Simplifier) -> tuple[Scope, ...]:
    drafts = linker.finish()
    if problems := list(check_dimensions(drafts)):
        raise RuleError(*problems)
    note_display_units(drafts)
    scopes = Expansion(drafts, simplifier).scopes(ordered(drafts))
    scopes[0].steps.setdefault(EVERYTHING_GIVEN, _everything_given(linker.root))
    scopes[0].variants.setdefault(EVERYTHING_GIVEN, (EVERYTHING_GIVEN,))
    return scopes


def _everything_given(context: Context) -> Step:
    """Return the engine's own check. No member lists it: a result shows it only where it stops a pass."""
    check, title = Check("scope", TRUE, FALSE), "Everything given is allowed for"
    rule = Rule(EVERYTHING_GIVEN, title, "", "", MECHANICS, NO_VALUE, context.member.at, check, evidence="derived")
    return Step(EVERYTHING_GIVEN, rule, context.model.heading.id, NO_VALUE, check, check)


def _reached(linker: Linker, model: SetModel) -> Iterator[str]:
    """Return the keys of the set's rules that a member needs, or sets aside by binding."""
    for context in linker.contexts:
        if context.model is model:
            yield from (used.use.key for used in context.used.values() if used.use)
            for name in context.steps:
                if isinstance(rule := context.definition(name), Rule) and not _bound(context, name):
                    yield rule.key
            yield from (rule.key for rule in model.combinations if _varies(context, rule))


def _bound(context: Context, name: str) -> bool:
    return context.draft.steps[context.steps[name]].bound_by is not None


def _varies(context: Context, rule: Rule) -> bool:
    assert isinstance(rule.body, Combinations)
    return context.definition(rule.name) is rule and not context.steps.keys().isdisjoint(
        rule.body.combinations[0].factors
    )


def _spare(model: SetModel, rule: Rule, hosts: dict[str, list[Member]], simplifier: Simplifier) -> tuple[Scope, ...]:
    """Compile a rule that no member needs, in the first member where it makes sense."""
    errors = []
    for host in hosts.get(rule.member, []) if rule.member else model.members.values():
        try:
            linker = Linker(model, host)
            linker.finish()
            context = next((one for one in linker.contexts if one.definition(rule.name) is rule), None)
            if context is not None:
                names = rule.body.combinations[0].factors if isinstance(rule.body, Combinations) else [rule.name]
                for name in names:
                    linker.queue.append((rule, partial(linker.reach, context, name)))
                return _scopes(linker, simplifier)
        except RuleError as error:
            errors.append(error)
    if errors:
        raise min(errors, key=lambda error: len(error.problems))
    return ()


def value_scopes(model: SetModel, member: Member, name: str) -> tuple[Scope, ...]:
    """Compile a member, abstract or not, with a value that its checks may not need."""
    linker = Linker(model, member)
    linker.queue.append((member, partial(linker.reach, linker.root, name)))
    return _scopes(linker, Simplifier())


def _sets(model: SetModel) -> Iterator[SetModel]:
    yield model
    for used in model.uses.values():
        yield from _sets(used)


def _pruned(model: SetModel, reached: set[str]) -> SetModel:
    """Return the model without the inherited rules, tables and errata that its members do not need."""
    rules = {key: rule for key, rule in model.rules.items() if key in reached or key not in model.droppable}
    read = {rule.body.table for rule in rules.values() if isinstance(rule.body, Lookup)}
    tables = {name: table for name, table in model.tables.items() if name in read or name not in model.droppable}
    kept = {*rules, *model.inputs}
    errata = {
        name: erratum
        for name, erratum in model.errata.items()
        if erratum.table in tables
        or any(key in rules for key in erratum.rules)
        or (
            not (erratum.table or erratum.rules or f"errata/{name}" in model.unmapped)
            and (not erratum.explains or any(one.table in tables or one.rule in kept for one in erratum.explains))
        )
    }
    return replace(model, rules=rules, tables=tables, errata=errata)


def _unmapped(model: SetModel) -> Iterator[Problem]:
    for group, entries in (("rules", model.rules), ("tables", model.tables), ("errata", model.errata)):
        for key, entry in entries.items():
            if clause := model.unmapped.get(f"{group}/{key}"):
                message = f"{model.heading.id} gives no number for {clause}, which {key} cites"
                yield Problem("renumber-missing", message, entry.at, "Map it under renumber, or remove the rule.")


def _idle_use(rule: Rule, hosts: dict[str, list[Member]]) -> Iterator[Problem]:
    """Refuse a use that nothing reaches, since its checks would never run."""
    if isinstance(rule.body, Use) and any(not host.abstract for host in hosts.get(rule.member, ())):
        hint = "Add it to the member's checks in members.yaml, or remove it."
        yield Problem("check-unlisted", f"no member lists or reads the use {rule.key}", rule.at, hint)


def _note(problems: list[Problem], error: RuleError) -> None:
    """Gather faults, but stop where looking for more would take long."""
    problems += error.problems
    if len(set(problems)) >= MOST_PROBLEMS or any(problem.code == "limit-steps" for problem in error.problems):
        raise RuleError(*problems) from None


def compile_set(model: SetModel, loader: Loader, simplifier: Simplifier) -> tuple[SetModel, dict[str, Plan]]:
    """Return what remains of the model, and the plans. A plan for an unneeded rule is keyed `rule:KEY`."""
    problems: list[Problem] = []
    compiled: dict[str, tuple[Scope, ...]] = {}
    reached: set[str] = set()
    hosts: dict[str, list[Member]] = {}
    drawings = {}
    for member in (member for member in model.members.values() if not member.abstract):
        try:
            linker = Linker(model, member)
            compiled[member.name] = _scopes(linker, simplifier)
            drawings[member.name] = link_drawings(model, compiled[member.name])
        except RuleError as error:
            _note(problems, error)
            continue
        reached.update(_reached(linker, model))
        for owner in {owner for one in linker.contexts if one.model is model for owner in one.member.lineage}:
            hosts.setdefault(owner, []).append(member)
    for member in model.members.values():
        for owner in member.lineage:
            hosts.setdefault(owner, []).append(member)
    for rule in model.rules.values() if not problems else ():
        if rule.key not in reached and rule.key not in model.droppable:
            try:
                compiled[f"rule:{rule.key}"] = _spare(model, rule, hosts, simplifier)
            except RuleError as error:
                _note(problems, error)
            problems += _idle_use(rule, hosts)
    if not problems and all(member.abstract for member in model.members.values()):
        first = next(iter(model.members.values()))
        problems.append(Problem("missing-key", "every member is abstract, so there is nothing to check", first.at))
    model = _pruned(model, reached)
    if problems := problems or list(_unmapped(model)):
        raise RuleError(*problems)
    return model, {key: _plan(model, loader, scopes, drawings.get(key, {})) for key, scopes in compiled.items()}


def compile_member(model: SetModel, loader: Loader, simplifier: Simplifier, name: str) -> Plan | None:
    """Return the plan of one member, or None where only the whole set can show that it is sound."""
    member = model.members.get(name)
    if member is None or member.abstract:
        return None
    linker = Linker(model, member)
    scopes = _scopes(linker, simplifier)
    reached = set(_reached(linker, model))
    owners = {owner for context in linker.contexts if context.model is model for owner in context.member.lineage}
    uses = (rule for rule in model.rules.values() if isinstance(rule.body, Use) and rule.member in owners)
    if any(model.unmapped.values()) or any(rule.key not in reached for rule in uses):
        return None
    return _plan(model, loader, scopes, link_drawings(model, scopes))


def _plan(model: SetModel, loader: Loader, scopes: tuple[Scope, ...], drawings: dict[int, tuple[Shape, ...]]) -> Plan:
    digest = hashlib.sha256(" ".join(source.digest for source in loader.sources).encode()).hexdigest()
    headings = {used.heading.id: used.heading for used in _sets(model)}
    label = "+".join([model.heading.id, *loader.editions])
    return Plan(
        rules=label,
        digest=digest,
        reading=loader.reading,
        headings=headings,
        scopes=_without_examples(scopes),
        words=model.words,
        sizes=dict(sizes()),
        drawings=drawings,
        cautions=bare_numbers(scopes),
        readers=readers(scopes),
        heirs=heirs(scopes),
    )


def _without_examples(scopes: tuple[Scope, ...]) -> tuple[Scope, ...]:
    """Leave out what only a set's author needs, since each run must first read its plan."""
    rules = {id(step.definition): step.definition for scope in scopes for step in scope.steps.values()}
    bare = {key: replace(rule, examples=(), lines=()) for key, rule in rules.items() if isinstance(rule, Rule)}

    def lighter(step: Step) -> Step:
        return step._replace(definition=bare.get(id(step.definition), step.definition))

    return tuple(replace(scope, steps={name: lighter(step) for name, step in scope.steps.items()}) for scope in scopes)
