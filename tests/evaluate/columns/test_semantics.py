"""The corners of the rule language, on a small set whose answers can be worked by hand."""

import itertools

import numpy as np
import pytest
from numpy.testing import assert_allclose

import clausekit
from clausekit.evaluate.columns import block
from clausekit.result.library import open_library

NAN = float("nan")
INPUTS = """
    a: {title: A, unit: none, range: [-100, 100]}
    b: {title: B, unit: none, range: [-100, 100]}
    c: {title: C, unit: none, range: [-100, 100]}
    flag: {title: Flag, type: boolean}
    grade: {title: Grade, choices: [low, high]}
    mark: {title: Mark, type: text}
"""
GRID = dict(zip("abc", np.array(list(itertools.product([NAN, -2, 0, 1, 2.5], repeat=3))).T, strict=True))
GRID |= {
    "flag": np.resize(np.array([True, False, None]), 125),
    "grade": np.resize(np.array(["low", "high", None, "low"]), 125),
    "mark": np.resize(np.array(["x", "y", "z", None, "x", "x", "y"]), 125),
}


def rule(name, body):
    return f"{name}: {{clause: '1', title: {name}, {body}}}\n"


@pytest.fixture
def scratch(make_set):
    def make(*rules, checks="judge", **files):
        members = f"thing: {{title: Thing, checks: [{checks}]}}\n{files.pop('members', '')}"
        return make_set(inputs=INPUTS, members=members, rules="".join(rules), **files)

    return make


def all_inputs(program):
    return {name: column for name, column in GRID.items() if name in program.steps}


def test_every_kind_of_expression(scratch, agree):
    formulae = [
        "min(a / b, c)",
        "max(sqrt(a), b) + log(c)",
        "a ** 0 + b ** -1 + c ** 0.5",
        "floor(a / 0.1) + ceil(b * 0.4) - abs(c)",
        "sin(a) + cos(b) * tan(c) + atan(a) + exp(100 * b * c * c)",
        "a if b > 0 or c / a > 1 else c",
        "a if not (b <= 0 and sqrt(c) != 1) else -b",
        "1 if a in (0, b, c) else 2",
        "a if flag == (b < c) else b",
        "a if given(b) and grade not in ('low',) else c",
        "a if mark == 'x' or mark in ('y', 'w') else b",
    ]
    rules = [rule(f"v{n}", f'unit: none, formula: "{text}"') for n, text in enumerate(formulae)]
    rules += [rule(f"k{n}", f"strength: v{n} <= c") for n in range(len(formulae))]
    program = open_library(scratch(*rules, checks=", ".join(f"k{n}" for n in range(len(formulae))))).program("thing")
    for targets in (None, *([f"k{n}"] for n in range(len(formulae)))):
        assert agree(program, all_inputs(program), targets).size == 125


def test_a_branch_that_is_not_taken_cannot_spoil_a_row(scratch):
    rules = clausekit.load(
        scratch(rule("v", "unit: none, formula: sqrt(a) / b if a > 0 else c"), rule("judge", "limit: v < 50"))
    )
    table = rules.evaluate_many("thing", {"a": [4, -4, -4, 4, 4], "b": [2, 0, None, 0, 2], "c": [None, 7, 7, 7, 7]})
    assert_allclose(table["v"], [1, 7, 7, NAN, 1])
    assert list(table["verdict"]) == ["pass", "pass", "pass", "undecided", "pass"]
    assert "division by zero" in table["message"][3]


def test_conditions_read_from_left_to_right(scratch):
    rules = clausekit.load(scratch(rule("judge", "limit: a > 0 or b > 0")))
    table = rules.evaluate_many("thing", {"a": [1, None, -1, -1], "b": [None, 1, None, -1]})
    assert list(table["verdict"]) == ["pass", "undecided", "undecided", "fail"]
    assert list(table["message"]) == ["", "Missing: a.", "Missing: b.", ""]


def test_no_capacity_fails_even_where_the_demand_is_missing(scratch, agree):
    path = scratch(rule("judge", "strength: a / b <= c"))
    columns = {"a": [1, None, 1, -1, 0], "b": [1, 1, 0, 1, 1], "c": [0, -1, 0, 2, 0]}
    table = clausekit.load(path).evaluate_many("thing", columns)
    assert list(table["verdict"]) == ["fail", "fail", "undecided", "pass", "fail"]
    assert_allclose(table["utilisation"], [NAN, NAN, NAN, 0, NAN])
    assert table["message"][0] == "The capacity is zero or less."
    agree(open_library(path).program("thing"), {name: GRID[name] for name in "abc"})


def test_the_tolerance_is_one_part_in_a_thousand_million(scratch):
    table = clausekit.load(scratch(rule("judge", "limit: a <= b"))).evaluate_many(
        "thing", {"a": [27, 27 * (1 + 0.9e-9), 27 * (1 + 1.1e-9)], "b": 27}
    )
    assert list(table["verdict"]) == ["pass", "pass", "fail"]


def test_a_solve_finds_each_root_or_says_that_there_is_none(scratch, agree):
    path = scratch(
        rule("root", "unit: none, solve: root ** 2 == a, between: [0, b], no_root: Not in the bracket."),
        rule("pole", "unit: none, solve: 1 / (pole - 0.3) == c, between: [a, b], no_root: A pole is no root."),
        rule("judge", "limit: root + pole < 50"),
    )
    table = clausekit.load(path).evaluate_many("thing", {"a": [2, 9, 0, 16, -1, None], "b": 3})
    assert_allclose(table["root"], [2**0.5, 3, 0, NAN, NAN, NAN], rtol=1e-12)
    agree(open_library(path).program("thing"), {name: GRID[name] for name in "abc"})


@pytest.mark.parametrize("read", ["linear", "step_down", "step_up", "key"])
@pytest.mark.parametrize("ends", ["", ", below: end, above: end"])
def test_tables_of_three_axes_with_a_blank(scratch, agree, read, ends):
    table = f"""
        label: Table 1
        clause: '1'
        title: Cells
        unit: none
        axes:
          - {{name: grade, read: key, points: [high, low]}}
          - {{name: a, unit: none, read: {read}, points: [-1, 0, 2]{"" if read == "key" else ends}}}
          - {{name: b, unit: none, read: linear, points: [0, 2.5]{ends}}}
        cells:
          high: {{-1: [1, 2], 0: [3, blank], 2: [5, 6]}}
          low: {{-1: [7, 8], 0: [9, 10], 2: [blank, 12]}}
    """
    path = scratch(rule("v", "unit: none, table: cells"), rule("judge", "limit: v < 9"), tables={"cells": table})
    program = open_library(path).program("thing")
    assert set(agree(program, all_inputs(program)).verdict.decode()) == {"pass", "fail", "undecided"}


def test_a_long_axis(scratch):
    axis = f"{{name: a, unit: none, read: linear, points: {list(range(90))}, above: end}}"
    table = (
        f"{{label: Table 1, clause: '1', title: T, unit: none, axes: [{axis}], cells: {[n * n for n in range(90)]}}}"
    )
    path = scratch(rule("v", "unit: none, table: squares"), rule("judge", "limit: v < 9"), tables={"squares": table})
    found = clausekit.load(path).evaluate_many("thing", {"a": [-1, 0, 70.5, 95, None]})["v"]
    assert_allclose(found, [NAN, 0, (4900 + 5041) / 2, 7921, NAN])


def test_combinations_uses_and_requirements(scratch, agree):
    path = scratch(
        rule(
            "part.loads",
            "combinations: {one: {title: One, factors: {k: 1}}, two: {title: Two, when: b > 0, factors: {k: -3}}}",
        ),
        rule("part.demand", "unit: none, formula: k * a"),
        rule("part.worst", "unit: none, formula: greatest(demand)"),
        rule("part.holds", "when: a != 1, strength: demand <= c"),
        rule("part.sane", "require: c < 2, message: C is too great."),
        rule("left", "use: part, when: flag, with: {a: 45 * a}, share: [demand]"),
        rule("right", "use: part, with: {c: 1 + b / 4}"),
        rule("judge", "scope: left.worst + right.worst < 5, message: Beyond the method."),
        members="part: {abstract: true, title: Part, checks: [holds, sane]}",
    )
    program = open_library(path).program("thing")
    for given in ({}, {"demand": np.resize([1.0, NAN], 125)}, {"right.demand": np.resize([NAN, 0.5], 125)}):
        assert {"fail", "undecided", "error"} <= set(agree(program, all_inputs(program) | given).verdict.decode())


def test_a_long_chain_of_rules(scratch):
    chain = [rule(f"v{n}", f"unit: none, formula: 1 + (v{n + 1} if a > 0 else 0)") for n in range(240)]
    path = scratch(*chain, rule("v240", "unit: none, formula: a"), rule("judge", "limit: v0 < 242"))
    assert list(clausekit.load(path).evaluate_many("thing", {"a": [1, 2, 0]})["v0"]) == [241, 242, 1]


def test_the_size_of_a_block_changes_nothing(agree, monkeypatch):
    from clausekit.sampling.columns import sample

    monkeypatch.setattr(block, "BLOCK_ROWS", 3)
    program = open_library("is1905-draft").program("wall")
    assert agree(program, sample(program, 40, 5, optional=0.1, blank=0.05)).size == 40
