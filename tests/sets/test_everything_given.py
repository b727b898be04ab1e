"""No shipped member passes on a load or condition that it did not read, nor on a derived value that hides one."""

from functools import cache
from pathlib import Path

import pytest

import clausekit
from clausekit.compile.cache import shipped_words
from clausekit.loader.document import plain
from clausekit.loader.folders import SHIPPED, shipped_sets
from clausekit.model.bodies import Check
from clausekit.model.words import spelling
from clausekit.result.case import read_case
from clausekit.result.library import open_library
from clausekit.result.trace import Entry, entries
from clausekit.units.spelling import split_quantity

EXAMPLES = Path(__file__).parents[2] / "examples"
SETS = shipped_sets()


@cache
def definitions():
    """Every input of every shipped set, and every rule that is a load or a condition."""
    models = [open_library(rules).model for rules in SETS]
    inputs = [one for model in models for one in model.inputs.values()]
    rules = [one for model in models for one in model.rules.values() if one.domain.kind not in ("none", "list")]
    return inputs, [rule for rule in rules if shipped_words()[rule.name].role != "description"]


@cache
def harmful_values():
    """A value that matters, for each name that is a load or a condition."""
    found = {}
    for one in (*definitions()[0], *definitions()[1]):
        word, domain = shipped_words()[one.name], one.domain
        if word.role == "description" or one.name in found or domain.kind in ("list", "text"):
            continue
        if domain.numeric:
            value = max(getattr(one, "typical", ()), default=0) or min(max(domain.unit.size, domain.low), domain.high)
            found[one.name] = f"{domain.unit.express(value):.12g} {domain.unit.shown}".strip()
        else:
            choices = domain.choices or ("true", "false")
            found[one.name] = next(choice for choice in choices if spelling(choice) not in word.harmless)
    return found


def has_strength_check(program):
    steps = (step for scope in program.plan.scopes for step in scope.steps.values())
    return any(isinstance(step.body, Check) and step.body.kind == "strength" for step in steps)


@cache
def passing_examples(rules):
    """For each member with a strength check, the inputs of its examples that pass, the smallest file first."""
    library = open_library(rules)
    found = {member: [] for member in library.compiled.members if has_strength_check(library.program(member))}
    # An edition that has no example of a member takes those of the other sets.
    for path in sorted(EXAMPLES.glob("*/*.yaml"), key=lambda path: (path.parent.name != rules, path.stat().st_size)):
        if (SHIPPED / path.parent.name).is_dir() and (case := read_case(path)).member in found:
            is_wanted = path.parent.name == rules or not found[case.member]
            if is_wanted and (run := attempt(library, case.member, plain(case.inputs))) and run.verdict == "pass":
                found[case.member].append(plain(case.inputs))
    return found


def attempt(library, member, inputs):
    try:
        return library.run(member, inputs)
    except clausekit.InputError:
        return None


def read_by_checks(run):
    """The names below the checks that passed, by the trace that a user sees."""
    waiting = []
    for finding in (finding for finding in run.checks if finding.status == "pass"):
        variants = finding.frame.program.scope.variants[finding.step.bare_name]
        waiting += [Entry(finding.frame, name) for name in (*variants, *finding.step.allows_for)]
    seen = {}
    while waiting:
        entry = waiting.pop()
        if entry.path not in seen and not entry.step.option:
            seen[entry.path] = entry.step.definition.name
            waiting += entry.reads()
    return set(seen.values())


def test_every_input_says_what_it_is_and_the_sets_agree():
    roles = {}
    for one in definitions()[0]:
        assert one.role, f"{one.at}: {one.key} has no role"
        assert roles.setdefault(one.name, one.role) == one.role, f"{one.at}: {one.key} is a {roles[one.name]} elsewhere"


def test_the_rules_seldom_ask_what_was_given():
    assert sum(path.read_text(encoding="utf-8").count("given(") for path in SHIPPED.glob("*/*.yaml")) <= 100


@pytest.mark.parametrize("rules", SETS)
def test_each_load_and_condition_is_read_or_stops_the_pass(rules):
    library = open_library(rules)
    for member, examples in passing_examples(rules).items():
        assert examples, f"{member} has no example that passes"
        for name, value in harmful_values().items():
            run = attempt(library, member, examples[0] | {name: value})
            if run and run.verdict == "pass" and name not in read_by_checks(run):
                # A derived quantity is whatever it rests on in this set, and a default is this set's own.
                word = run.plan.words[name] if name in run.frame.given else shipped_words()[name]
                is_harmless = word.role == "description" or spelling(value) in word.harmless
                assert is_harmless or name in run.by_rule, f"{member} passes with {name} = {value} unread"


def heavier(value, name, factor, only):
    if isinstance(value, dict):
        return {key: heavier(inner, key, factor, only) for key, inner in value.items()}
    if isinstance(value, list):
        return [heavier(item, name, factor, only) for item in value]
    if name in only and value[:1].isdigit():
        number, unit = split_quantity(value)
        return f"{number * factor} {unit}"
    return value


def failing_by_loads(library, member, inputs):
    """Yield the case with all its loads raised until it fails, and then with each raised alone."""
    loads = {name for name, word in shipped_words().items() if word.role == "load"}
    for only in (loads, *({name} for name in sorted(loads) if f"'{name}'" in str(inputs))):
        cases = (heavier(inputs, "", factor, only) for factor in (2, 5, 20, 100))
        failing = (case for case in cases if (run := attempt(library, member, case)) and run.verdict == "fail")
        if case := next(failing, None):
            yield case


def derived_values(run):
    """Each value that a rule gave, as a user would type it. Of a list's items, the first stands for all."""
    found = {}
    for entry in entries(run.frame):
        step = entry.step
        if entry.origin == "rule" and step.is_givable and "@" not in step.name and not entry.is_passed_on:
            unit = step.domain.unit
            text = f"{unit.express(entry.value)!r} {unit.shown}" if step.domain.numeric else str(entry.value)
            found.setdefault((entry.frame.program.number, step.name), (entry.path, text))
    return dict(found.values())


@pytest.mark.parametrize("rules", SETS)
def test_no_value_from_a_lighter_run_hides_the_loads(rules):
    library, tried = open_library(rules), 0
    for member, examples in passing_examples(rules).items():
        is_large = len(library.program(member).programs) > 3
        for inputs in examples[: 1 if is_large else None]:
            light = derived_values(library.run(member, inputs))
            for heavy in failing_by_loads(library, member, inputs):
                for path, value in light.items():
                    run = attempt(library, member, heavy | {path: value})
                    assert run is None or run.verdict != "pass", f"{member}: {path} = {value} hides {heavy}"
                    tried += 1
                if is_large:
                    break
    assert tried or not passing_examples(rules)
