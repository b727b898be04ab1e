"""Each slip is laid to its own step and no other: those in the sources' examples, and some that are planted."""

import random
from pathlib import Path

import pytest

import clausekit
from clausekit.features.compare.graft import run_grafted, traced
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
# From the sources' pages: each file's comment says what the print does.
KNOWN = {
    "draft-example-1-cross-wall": ["second_moment_of_area", "lateral_moment@wind"],
    "draft-example-1-long-wall": ["required_basic_stress"],
    "draft-example-2": ["base_tension"],
    "draft-example-3-pier": ["eccentricity_ratio"],
    "draft-example-3-wall": ["section_area", "slenderness_ratio", "shape_modification_factor"],
    "draft-example-4": ["axial_load"],
    "draft-example-5": ["axial_force@earthquake", "permissible_shear_stress@earthquake"],
    "guideline-example-1-shear": ["shear_span_ratio"],
    "guideline-example-1-steel": ["steel_area"],
    "guideline-example-2-shear": [],
    "guideline-example-3-chord": ["chord_force"],
    "report-house": [
        "storeys.ground.floor_x.stiffness_centre_y",
        "storeys.ground.walls.north.floor_x.torsional_shear",
        "storeys.ground.walls.east.floor_y.offset",
        "storeys.ground.walls.south.second_moment",
        "storeys.ground.walls.south.dead_load",
        "storeys.ground.walls.south.imposed_load",
    ],
    "report-earthquake-forces": ["period", "storeys.roof.lateral_force"],
}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("verify/*.yaml")), ids=lambda path: path.stem)
def test_the_slips_of_a_worked_example_are_found_and_no_others(path):
    answer = clausekit.verify(path)
    assert answer.departures == KNOWN[path.stem]
    assert answer.to_dict()["counts"]["undecided"] == 0


def test_the_reports_period_has_a_slipped_decimal_point():
    period = clausekit.verify(EXAMPLES / "verify/report-earthquake-forces.yaml").claims["period"]
    assert [cause["code"] for cause in period.causes] == ["decimal-point"]


def test_the_guidelines_printed_steel_would_fail():
    effect = clausekit.verify(EXAMPLES / "verify/guideline-example-1-steel.yaml").claims["steel_area"].effect
    assert (effect["right"]["verdict"], effect["slipped"]["verdict"]) == ("pass", "fail")


def worked_numbers(run):
    entries = traced(run).items()
    return {path: one for path, one in entries if one.known and one.step.domain.numeric and one.origin == "rule"}


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    "name",
    [
        "is1905-draft/wall.yaml",
        "is1905-draft/example-1-cross-wall.yaml",
        "bs5628-manual/wall.yaml",
        "iitk-reinforced/example-1-section.yaml",
        "is1893-2002/house.yaml",
    ],
)
def test_a_planted_slip_departs_and_all_that_is_carried_from_it_follows(name, seed):
    """The calculation keeps all its figures in the calculator or only those that it writes, and writes some steps."""
    chance, right = random.Random(f"{name} {seed}"), read_case(EXAMPLES / name).run()
    steps = worked_numbers(right)
    planted = chance.choice([path for path, entry in steps.items() if entry.value])
    factor, figures, rounds = chance.choice([0.1, 0.8, 0.93, 1.07, 1.25]), chance.choice([3, 4]), seed % 2
    written = {planted, *chance.sample(sorted(steps), len(steps) * 2 // 3)}

    def text(value, unit):
        return f"{unit.express(value):.{figures - 1}e}"

    def work(step, frame, value):
        path, unit = frame.path + step.name, step.domain.unit
        if not isinstance(value, float) or path not in written:
            return value
        value *= factor if path == planted else 1
        return float(text(value, unit)) * unit.size if rounds else value

    claims = {
        path: f"{text(entry.value, entry.step.domain.unit)} {entry.step.domain.unit.text}"
        for path, entry in worked_numbers(run_grafted(right, work)).items()
        if path in written
    }
    answer = clausekit.verify(clausekit.load_case(EXAMPLES / name).replace(claims=claims))
    assert answer.departures == [planted]
    assert answer.result.verdict == right.verdict
