"""A slip in a constant of a shipped rule fails `clausekit test`, but for the few that are listed here.

A few constants of each set are tried. With CLAUSEKIT_EVERY_CONSTANT=1 all are, which takes about a minute.
"""

import os
import random
from collections import defaultdict
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import pytest

from clausekit.evaluate.single.checks import run_check
from clausekit.features.authoring.examples import example_entry, failed_examples
from clausekit.loader.folders import shipped_sets
from clausekit.model.bodies import Check, Combinations, Items, Use
from clausekit.model.expression import CONVERSION
from clausekit.result.library import Library, open_library

SAMPLE = 12
# Constants that can move one way and change no answer: by set, rule (with its part, if any) and text.
IDLE = {
    # An earlier case has already taken the values that the change would bring in.
    ("bs5628-manual", "tabulated_block_strength", "14 MPa"),
    ("is1905-draft", "stiffening_row", "200 mm"),
    ("is1905-draft", "stiffening_row", "300 mm"),
    ("is456-walls", "mortarless_wall.tabulated_fill_strength", "20 MPa"),
    ("is875-3", "internal_coefficient", "5 percent"),
    # The other conditions of the case imply it.
    ("is1905-draft", "partition_proportioned", "60"),
    ("is1905-draft", "partition_proportioned", "110"),
    # Note 2 gives one factor from t/3 to t/2, and the stress is worked from another binding.
    ("is1905-draft", "leaf.at_table_edge eccentricity_ratio", "2"),
    # It is the end of a bracket, and the root lies well inside.
    ("iitk-reinforced", "centroid_if_steel_governs", "3"),
    # A band has two bars or four.
    ("is4326-1993", "band_depth", "2"),
}


class Constant(NamedTuple):
    rule: str  # the key of the rule that holds it
    part: str  # the binding or load factor, where the rule has several
    place: int  # among the constants of that part
    text: str

    @property
    def holder(self):
        return f"{self.rule} {self.part}".strip()


def _map_constants(body, change):
    """Apply `change(node, is_bound)` to each number but 0, 1 and pi. A bound is a side of a comparison, or a size."""

    def visit(node, is_bound):
        if node.op == "number":
            is_plain = node.number == 0 or node.text in ("1", "-1", "pi")
            return node if is_plain else change(node, is_bound)
        if node.text == CONVERSION and node.op in ("multiply", "divide"):
            return node._replace(args=(visit(node.args[0], False), node.args[1]))
        holds_bounds = node.op in ("compare", "in") or (node.op == "if" and is_bound)
        return node.map(lambda arg: visit(arg, holds_bounds))

    return body.map(lambda tree: visit(tree, isinstance(body, Items)))


def coefficients(body):
    found = []
    _map_constants(body, lambda node, _: found.append(node) or node)
    return found


def constant_text(node):
    return f"{node.text} {node.unit}".strip()


class Mutable:
    """A private copy of a compiled set, in which one constant at a time is changed."""

    def __init__(self, name):
        self.library = Library(open_library(name).compiled)
        self.model = self.library.model
        self.programs = [one for key in self.library.compiled.plans for one in self.library.program(key).programs]
        self.steps = defaultdict(list)  # by rule and part: every step that is made from it
        for program in self.programs:
            for step in program.steps.values():
                if step.rules == self.model.heading.id and step.body is not None and (owner := self._owner(step)):
                    self.steps[owner].append((program, step))
        self._resting = None

    def _owner(self, step):
        rule = step.bound_by or step.definition
        if step.is_factor:
            return rule.member, f"{rule.name} in {step.combination}"
        if rule.key not in self.model.rules or step.is_input or step.option:
            return None
        return rule.key, step.definition.name if step.bound_by or step.is_gate else ""

    def constants(self):
        for (rule, part), [(_, step), *_] in self.steps.items():
            found = coefficients(step.body)
            yield from (Constant(rule, part, at, constant_text(x)) for at, x in enumerate(found))

    @contextmanager
    def changed(self, constant, way):
        """Move a constant up or down by a tenth; or by one, where it bounds a count as in `n <= 2`."""
        steps = self.steps[constant.rule, constant.part]
        for program, step in steps:
            places = count()

            def change(node, is_bound, places=places):
                is_count = is_bound and not node.unit and node.number in range(2, 10)
                number = node.number + way if is_count else node.number * (1 + way / 10)
                return node._replace(number=number) if next(places) == constant.place else node

            body = _map_constants(step.body, change)
            _put(program, step._replace(body=body, code=body))
        try:
            yield
        finally:
            for program, step in steps:
                _put(program, step)

    def index(self):
        """Note the examples that work each rule out, each as a rule with that example alone."""
        self._resting = defaultdict(list)
        for rule in self.model.rules.values():
            for example in rule.examples:
                entry = example_entry(self.library, rule, example)
                if isinstance(rule.body, Check):
                    run_check(entry.frame, entry.step.bare_name)
                else:
                    entry.frame[entry.step.name]
                top = entry.frame
                while top.parent is not None:
                    top = top.parent
                worked = (
                    frame.program.steps[name] for frame in top.walk() for name in frame if name not in frame.given
                )
                for key in {owner[0] for owner in map(self._owner, worked) if owner}:
                    self._resting[key].append(replace(rule, examples=(example,)))

    def survives(self, constant, way):
        """Whether every example still holds with the constant changed."""
        own = self.model.rules[constant.rule]
        with self.changed(constant, way):
            if any(failed_examples(self.library, [own])):
                return False
        if self._resting is None:
            self.index()
        with self.changed(constant, way):
            return not any(failed_examples(self.library, self._resting[constant.rule]))


def _put(program, step):
    program.steps[step.name] = step
    program.pop(step.name, None)


def is_own(rule, name):
    return rule.at.short_file.split("/")[-2] == name


@pytest.mark.parametrize("name", shipped_sets())
def test_every_rule_that_holds_a_coefficient_has_an_example(name):
    """A use or a rule of combinations has no value to expect. The examples of the rules that read it hold it."""
    rules = [rule for rule in open_library(name).model.rules.values() if not isinstance(rule.body, Use | Combinations)]
    bare = [rule for rule in rules if is_own(rule, name) and not rule.examples]
    found = {(name, rule.key, constant_text(node)) for rule in bare for node in coefficients(rule.body)}
    assert found == set()


@pytest.mark.parametrize("name", shipped_sets())
def test_changing_a_constant_fails_an_example(name):
    rules = Mutable(name)
    constants = [one for one in rules.constants() if is_own(rules.model.rules[one.rule], name)]
    constants = [one for one in constants if (name, one.holder, one.text) not in IDLE]
    if not os.environ.get("CLAUSEKIT_EVERY_CONSTANT"):
        constants = sorted(constants, key=lambda one: random.Random(repr(one)).random())[:SAMPLE]
    assert constants
    for constant in constants:
        # With the constant as it is, its rule must still hold, or a failure below would show nothing.
        with rules.changed(constant, 0):
            assert not any(failed_examples(rules.library, [rules.model.rules[constant.rule]])), constant
    assert [(one, way) for one in constants for way in (1, -1) if rules.survives(one, way)] == []


def test_a_constant_that_no_example_reaches_is_found(beam_set):
    rules = """
        answer:
          clause: "1"
          title: Answer
          unit: kN
          formula: min(1.5 * load, 90[kN])
          examples: [{given: {load: 10 kN}, expect: 15 kN, from: 1.5 x 10}]
    """
    mutable = Mutable(beam_set(rules))
    assert {one.text: mutable.survives(one, 1) for one in mutable.constants()} == {"1.5": False, "90 kN": True}
