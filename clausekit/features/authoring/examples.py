"""Running the examples that stand in a set's rules."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from clausekit.errors import InputError, Problem
from clausekit.evaluate.single.checks import run_check
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.values import Refusal, read_value
from clausekit.model.bodies import Check, Items
from clausekit.model.domain import PURE_NUMBER, Domain
from clausekit.model.sets import Example, Rule
from clausekit.result.explanation import in_words, reasons_of
from clausekit.result.library import Library
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.text import numbers

_STATUSES = ("pass", "fail", "not_applicable", "undecided")
_ITEM = "example"


def _routes(program: Program, rule: Rule, lists: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    """Yield each step of a rule in a member, with the lists that lead to it."""
    for name in program.scope.variants:
        step = program.steps[name]
        is_rule = isinstance(step.definition, Rule) and step.bound_by is None
        if is_rule and (step.definition.key, step.rules) == (rule.key, program.plan.heading.id):
            yield lists, name
    for step in program.steps.values():
        if isinstance(step.body, Items):
            yield from _routes(program.programs[step.items], rule, (*lists, step.name))


def _host(library: Library, rule: Rule, example: Example) -> tuple[Program, tuple[str, ...], str]:
    """Choose the member that reaches the rule most directly, and knows most of what the example gives."""
    members = library.model.members
    names = [example.member] if example.member in library.compiled.members else list(library.compiled.members)
    if example.member and example.member not in library.compiled.members:
        # An item's member, or one that an edition has withdrawn, is reached through those that hold it.
        names = [name for name in names if example.member in members[name].lineage] or names
        if example.member not in members:
            raise InputError(Problem("example", f"no member is called {example.member}"))
    names += [key for key in library.compiled.plans if key == f"rule:{rule.key}"]
    found = [(library.program(name), *route) for name in names for route in _routes(library.program(name), rule)]
    if example.item:
        found = [one for one in found if one[1] and example.item.startswith(f"{one[1][0]}.")]
    if not found:
        raise InputError(Problem("example", f"{example.member or 'no member'} does not reach this rule"))

    def distance(candidate: tuple[Program, tuple[str, ...], str]) -> tuple[int, ...]:
        program, lists, step = candidate
        strange = sum(not any(name in scope.steps for scope in program.plan.scopes) for name in example.given)
        return step.count("."), strange, len(lists), program.scope.member.name != rule.member

    return min(found, key=distance)


def _nested(given: dict[str, Any], lists: tuple[str, ...]) -> dict[str, Any]:
    """Wrap one item's values in as many lists as lead to it."""
    if not lists:
        return given
    own = {name: value for name, value in given.items() if not name.startswith("parent.")}
    above = {name.removeprefix("parent."): value for name, value in given.items() if name not in own}
    return _nested({**above, lists[-1]: [{**own, "name": _ITEM}]}, lists[:-1])


def example_entry(library: Library, rule: Rule, example: Example) -> Entry:
    """Return the step that an example exercises, evaluated on what it gives."""
    program, lists, step = _host(library, rule, example)
    path = f"{example.item}." if example.item else "".join(f"{name}.{_ITEM}." for name in lists)
    run = Run(program, example.given if example.item else _nested(example.given, lists), [], strict=False)
    if strange := [name for name in run.unused if name.rpartition(".")[2] not in program.plan.words]:
        raise InputError(Problem("example", f"{', '.join(strange)} is not a name of this set"))
    entry = run.entry(path + step)
    variants = entry.frame.program.scope.variants[step]
    if example.combination and f"{step}@{example.combination}" in variants:
        return Entry(entry.frame, f"{step}@{example.combination}")
    if example.combination and not any(example.combination == one for one in _first_combinations(library)):
        raise InputError(Problem("example", f"it does not vary with a combination called {example.combination}"))
    return entry


def _first_combinations(library: Library) -> Iterator[str]:
    for rule in library.model.combinations:
        yield from (one.name for one in getattr(rule.body, "combinations", ())[:1])


def _agrees(value: Any, domain: Domain, entry: Entry, example: Example) -> bool:
    unbounded = Domain("number", domain.unit) if domain.numeric else domain
    expected = read_value(example.expect, unbounded, entry.frame.program.plan.sizes)
    if isinstance(expected, float):
        return math.isclose(value, expected, rel_tol=example.tolerance, abs_tol=1e-9 * domain.unit.size)
    return bool(value == expected)


def _check_gives(entry: Entry, example: Example) -> str | None:
    finding = run_check(entry.frame, entry.step.bare_name)
    outcome = entry.value if example.combination else finding.outcome if finding else None
    status = getattr(outcome, "status", "undecided").replace("left_out", "not_applicable")
    ratio = getattr(outcome, "utilisation", None)
    if example.expect in _STATUSES:
        if example.expect in (status, finding.status if finding and not example.combination else status):
            return None
    elif ratio is not None and _agrees(ratio, PURE_NUMBER, entry, example):
        return None
    why = in_words(reasons_of(finding)) if finding and status == "undecided" else numbers.utilisation(ratio)
    return f"{status} ({why})" if why else status


def _gives(entry: Entry, example: Example) -> str | None:
    """Return what the rule gives, or None if that is what the example expects."""
    if isinstance(entry.step.body, Check):
        return _check_gives(entry, example)
    if not entry.known:
        return None if example.expect == "undecided" else f"undecided ({in_words(entry.reasons())})"
    value, domain = entry.value, entry.step.domain
    if domain.kind == "list":
        value, domain = float(len(value.items)), PURE_NUMBER
    if example.expect != "undecided" and _agrees(value, domain, entry, example):
        return None
    return numbers.value_text(value, domain, extra=2)


def failed_examples(library: Library, rules: Iterable[Rule] | None = None) -> Iterator[Problem]:
    """Run the examples of these rules, or of all, and yield a problem for each that does not hold."""
    for rule in library.model.rules.values() if rules is None else rules:
        for example in rule.examples:
            try:
                if found := _gives(example_entry(library, rule, example), example):
                    message = f"{rule.key} gives {found}, but its example expects {example.expect}"
                    yield Problem("example-failed", message, example.at, f"From: {example.source}")
            except InputError as error:
                for problem in error.problems:
                    yield Problem("example-invalid", f"{rule.key}: {problem.message}", example.at, problem.hint)
            except Refusal as refusal:
                yield Problem("example-invalid", f"{rule.key}: expect {refusal}", example.at, refusal.hint)
