"""Misprints, in small tables and planted in the shipped ones."""

import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

import clausekit
from clausekit.features.audit.generated import generated_cells
from clausekit.features.audit.tables import table_findings
from clausekit.result.library import open_library

SETS = ["bs5628-manual", "iitk-reinforced", "is1893-2016", "is1905-draft", "is4326-1993", "is456-walls"]
TABLE = """
label: Table 1
clause: "1.2"
title: Factor
unit: none
axes:
  - {name: span, unit: m, read: linear, points: [2, 4, 6, 8, 10, 12], trend: falling}
  - {name: load, unit: kN, read: linear, points: [10, 40, 70, 100]}
%s
cells:
  2: [1.00, 0.97, 0.94, 0.91]
  4: [0.90, 0.87, 0.84, 0.81]
  6: [0.80, %s, 0.74, 0.71]
  8: [0.70, 0.67, 0.64, 0.61]
  10: [0.60, 0.57, 0.54, 0.51]
  12: [0.50, 0.47, 0.44, 0.41]
"""
FORMULA = 'generated_by: {formula: "1.11 - span / 20[m] - load / 1000[kN]", tolerance: 0.005}'


@pytest.fixture
def faults(beam, found):
    def find(cell, generator=""):
        path = beam("table: factor", tables={"factor": TABLE % (generator, cell)})
        return [one for one in found(path) if one.code.startswith("table-")]

    return find


@pytest.mark.parametrize(
    ("cell", "generator", "code"),
    [
        ("0.97", "", "table-trend"),
        ("7.7", "", "table-trend"),
        ("0.71", "", "table-outlier"),
        ("0.78", FORMULA, "table-formula"),
    ],
)
def test_one_misprint_accuses_one_cell(faults, cell, generator, code):
    (one,) = faults(cell, generator)
    assert (one.code, one.cells, one.where) == (code, (9,), f"{cell} at 6, 40")
    assert one.values == {"printed": cell, "expected": "0.77"}


def test_a_sound_table(faults):
    assert faults("0.77") == faults("0.77", FORMULA) == []


@pytest.mark.parametrize("generator", ["formula: spam / 2", "member: bean, value: factor", "member: beam, value: span"])
def test_a_faulty_generator_is_an_error_of_the_set(faults, generator):
    with pytest.raises(clausekit.RuleError, match="table-generator"):
        faults("0.77", f"generated_by: {{{generator}, tolerance: 0.01}}")


def misprints(cell):
    """Each swap of two neighbouring digits, and the point slipped each way, that moves the cell by over 10%."""
    if cell == "blank" or "/" in cell or not float(cell):
        return []
    wrong = [f"{float(cell) * slip:g}" for slip in (10, 0.1)]
    for first, second in pairwise(place for place, letter in enumerate(cell) if letter.isdigit()):
        wrong.append(cell[:first] + cell[second] + cell[first + 1 : second] + cell[first] + cell[second + 1 :])
    return [one for one in wrong if abs(float(one) / float(cell) - 1) > 0.1]


def is_found(table, generated, place, wrong):
    printed, cells = list(table.printed), list(table.cells)
    printed[place], cells[place] = wrong, float(wrong) * table.domain.unit.size
    with np.errstate(all="ignore"):
        findings = table_findings(replace(table, printed=tuple(printed), cells=tuple(cells)), generated)
        return any(place in finding.cells for finding in findings)


@pytest.mark.parametrize("with_formula", [False, True])
def test_planted_misprints_are_found(with_formula):
    """Tables with a formula are scored apart: they hold most of the cells, and are much the easier."""
    planted = []
    for library in (open_library(name, "printed") for name in SETS):
        for table in library.model.tables.values():
            if table.domain.numeric and bool(table.generated_by) == with_formula:
                generated, faulty = generated_cells(library, table), {c.place for e in table.errata for c in e.cells}
                cells = [(place, cell) for place, cell in enumerate(table.printed) if place not in faulty]
                planted += [(table, generated, place, wrong) for place, cell in cells for wrong in misprints(cell)]
    tried = random.Random(8).sample(planted, 300)
    assert sum(is_found(*one) for one in tried) >= 0.9 * len(tried)
