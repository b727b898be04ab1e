"""Rows and single cases agree, for every shipped member that has no list."""

import os
from collections import Counter

import numpy as np
import pytest

from clausekit.evaluate.columns.headers import list_names
from clausekit.evaluate.single.inputs import givable
from clausekit.loader.folders import shipped_sets
from clausekit.result.library import open_library
from clausekit.sampling.columns import sample

SIZE = int(os.environ.get("CLAUSEKIT_TEST_ROWS", 16))
POPULATIONS = [
    {},
    {"edges": 0.8, "optional": 0.1},
    {"wide": 0.1, "edges": 0.3, "optional": 0.3, "blank": 0.05},
]


def programs(rules):
    library = open_library(rules)
    return [program for program in map(library.program, library.compiled.members) if not list_names(program)]


@pytest.mark.parametrize("rules", shipped_sets())
def test_rows_agree_with_single_cases(rules, agree):
    verdicts = Counter()
    for program in programs(rules):
        for seed, shares in enumerate(POPULATIONS):
            verdicts.update(agree(program, sample(program, SIZE, seed, **shares), size=SIZE).verdict.decode())
    assert verdicts.total() - verdicts["error"] > SIZE or rules == "is875-3"  # whose one member has a list


@pytest.mark.parametrize("rules", shipped_sets())
def test_rows_agree_where_derived_values_are_given_at_table_edges(rules, agree):
    for program in programs(rules):
        derived = [name for name in givable(program) if not program.steps[name].is_input]
        columns = sample(program, SIZE, 7, edges=0.3) | sample(program, SIZE, 8, names=derived, edges=0.9, blank=0.85)
        assert agree(program, columns, size=SIZE).size == SIZE


def test_every_point_of_the_stress_reduction_table_and_either_side_of_it(agree):
    program = open_library("is1905-draft").program("wall")
    across, down = (np.array(axis.points) for axis in program.steps["tabulated_stress_reduction"].table.axes)
    nudges = 1 + np.array([-2e-9, -1e-9, 0, 1e-9, 2e-9])
    slenderness, eccentricity = np.meshgrid(np.outer(across, nudges), np.outer(down, nudges[::2]))
    columns = {"slenderness_ratio": slenderness.ravel(), "eccentricity_ratio": eccentricity.ravel()}
    found = agree(program, columns, ["stress_reduction_factor"]).si("stress_reduction_factor")
    assert 0 < np.isnan(found).sum() < len(found) / 2


def test_a_population_meets_every_verdict(agree):
    program = open_library("is1905-draft").program("wall")
    rows = agree(program, sample(program, 200, 1, optional=0.1, blank=0.02))
    assert set(rows.verdict.decode()) == {"pass", "fail", "undecided", "error"}


@pytest.mark.parametrize("targets", [[], ["slenderness_ratio"], ["slenderness", "compression", "axial_load@wind"]])
def test_rows_agree_with_targets(targets, agree):
    program = open_library("is1905-draft").program("wall")
    rows = agree(program, sample(program, 60, 2, optional=0.1, blank=0.02), targets)
    assert "pass" not in rows.verdict.decode()
