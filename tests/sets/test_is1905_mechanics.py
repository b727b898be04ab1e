"""Everyday designs that deserve a verdict, and properties that follow from mechanics whatever the method."""

import functools
import itertools
import random
from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "is1905-draft"
EDGES = ("top_edge", "bottom_edge", "left_edge", "right_edge")
LIGHT_WALL = {"height": "3 m", "dead_load": "10 kN/m", "imposed_load": "0 kN/m", "wind_pressure": "1 kN/m2"}
SHORT_PIER = {"clear_span": "1 m", "abutment_length": "0.9 m", "height_above": "0.9 m", "upper_load": "0 kN/m"}
PADSTONE_ON_A_PIER = {"length": "460 mm", "thickness": "345 mm", "bearing_width": "345 mm", "height": "3 m"}

load = functools.cache(clausekit.load)


def run(name, rules="is1905-draft", **changes):
    """Evaluate an example case. A change of None leaves that input out."""
    case = read_case(EXAMPLES / f"{name}.yaml")
    inputs = {key: value for key, value in {**case.inputs, **changes}.items() if value is not None}
    return load(rules).evaluate(case.member, inputs)


def utilisation(result, name):
    return result.to_dict()["checks"][name]["utilisation"]


def test_light_wall_under_wind_is_uncracked():
    # 7.5 kN/m on 230 mm is 32.6 kPa, and 0.844 kNm/m adds 95.7 kPa
    result = run("wall", **LIGHT_WALL)
    assert result.verdict == "pass"
    assert result["edge_stress@wind"].to("kPa").magnitude == pytest.approx(128.3, rel=0.002)


def test_resultant_outside_an_uncracked_wall_reads_the_table_for_the_vertical_load():
    # e = 0.759 / 3.75 = 202 mm. At a slenderness of 9.78 and e = 0, ks lies between 0.95 and 0.89.
    result = run("wall", **{**LIGHT_WALL, "dead_load": "5 kN/m", "wind_pressure": "0.9 kN/m2"})
    assert result.verdict == "pass"
    assert result["stress_reduction_factor@wind"].magnitude == pytest.approx(0.8965, rel=0.002)


def test_retaining_wall_of_dry_material_may_rely_on_tension():
    # 1.72 kNm on 0.345^2 / 6 is 86.7 kPa, against 24 + 70
    result = run("retaining-wall", thickness="345 mm", retained_material="dry", rely_on_tension=True)
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(86.7 / 94, rel=0.002))


def test_tension_at_the_corner_of_a_shear_wall():
    result = run("example-5-shear-wall", eccentricity="60 mm")
    assert (result.verdict, utilisation(result, "tension")) == ("fail", pytest.approx(0.979 + 360 / 390, rel=0.002))


def test_tension_at_the_corner_of_a_column():
    # 2 kNm over 50 kN is 40 mm of the 460, and the load is 35 mm off the middle of the 345
    result = run("column", wind_shear="1 kN", wind_moment="2 kN*m", eccentricity="35 mm")
    assert utilisation(result, "tension") == pytest.approx(6 * 40 / 460 + 6 * 35 / 345)


def test_outer_leaf_is_helped_by_its_weight():
    # 86.1 kPa against 70 + 0.75 x 20 x 1.5
    result = run("cavity-wall", wind_pressure="0.45 kN/m2", unit_weight="20 kN/m3")
    assert result.verdict == "pass"
    assert utilisation(result, "unloaded_leaf_tension") == pytest.approx(86.1 / 92.5, rel=0.002)


def test_abutment_takes_no_credit_for_end_support():
    tall = {"abutment_length": "1 m", "upper_load": "52 kN/m", "height": "4.5 m"}
    assert run("lintel", **tall, end_support="supported").verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        # As a column, 4000 / 240 is over the limit of 15
        ({"height": "4 m"}, "undecided"),
        ({"height": "4 m", "pier_length": "1.8 m"}, "pass"),
        ({"height": "4 m", "pier_length": "0.9 m"}, "fail"),
        ({"height": "4 m", "abutment_length": "0.45 m"}, "fail"),
        ({"abutment_length": "0.45 m"}, "pass"),
    ],
)
def test_lintel_beside_a_pier(changes, verdict):
    assert run("lintel", **{**SHORT_PIER, **changes}).verdict == verdict


def test_beam_on_a_pier_is_checked_as_a_column():
    # The column of 460 by 345 mm is at 0.7373 under 65 kN
    loads = {"dead_force": "50 kN", "imposed_force": "15 kN", "dead_load": "0 kN/m", "imposed_load": "0 kN/m"}
    result = run("bearing", **PADSTONE_ON_A_PIER, **loads)
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(0.7373, rel=0.002))


def test_slab_without_load_does_not_balance_the_other():
    second = {"span": "4 m", "bearing": "80 mm", "dead_load": "0 kN/m", "imposed_load": "0 kN/m"}
    result = run("outer-wall", **{f"second_floor_{name}": value for name, value in second.items()})
    # 15 of the 75 kN/m act at 40 + 150 / 6 mm
    assert result["load_eccentricity"].to("mm").magnitude == pytest.approx(13)


def test_panel_of_weak_units_still_spans_upwards():
    # 0.5625 kNm on 0.23^2 / 6 is 63.8 kPa
    result = run("panel", unit_strength="7 MPa", wind_pressure="0.5 kN/m2")
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(63.8 / 70, rel=0.002))


def test_thick_free_standing_wall_stands_on_its_weight():
    # By tension it may be 3.67 m high. By stability, 1.5 x 0.75 x 3.7^2 / 2 is against 2.116 x 3.7.
    result = run("boundary-wall", thickness="460 mm", height="3.7 m", boundary_wall=False)
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(7.701 / 7.829, rel=0.002))


@pytest.mark.parametrize("seed", range(12))
def test_a_further_supported_edge_never_weakens_a_panel(seed):
    draw = random.Random(seed)
    panel = {
        "height": f"{draw.uniform(0.8, 4)} m",
        "length": f"{draw.uniform(1, 9)} m",
        "unit_strength": draw.choice(["5 MPa", "7.5 MPa", "10 MPa"]),
        "mortar": draw.choice(["M1", "M2"]),
        "unit_weight": draw.choice([None, "20 kN/m3"]),
    }
    ratios = {}
    for held in itertools.product([False, True], repeat=4):
        edges = {edge: "simple" if is_held else "free" for edge, is_held in zip(EDGES, held, strict=True)}
        ratios[held] = utilisation(run("panel", **panel, **edges), "bending") or float("inf")
    assert ratios[True, True, True, True] < float("inf")
    for fewer, more in itertools.permutations(ratios, 2):
        if all(now or not before for before, now in zip(fewer, more, strict=True)):
            assert ratios[more] <= ratios[fewer] * (1 + 1e-9)


@pytest.mark.parametrize("rules", ["is1905-draft", "is1905-1987"])
@pytest.mark.parametrize("seed", range(8))
def test_more_wind_never_passes_a_wall_that_fails_and_every_wall_has_a_verdict(rules, seed):
    draw = random.Random(seed)
    wall = {
        "height": f"{draw.uniform(3, 8.2)} m",
        "unit_strength": draw.choice(["3.5 MPa", "5 MPa", "10 MPa"]),
        "dead_load": f"{draw.uniform(3, 45)} kN/m",
        "imposed_load": "0 kN/m",
    }
    pressures = [0.02 * 1.3**step for step in range(22)]
    verdicts = [run("wall", rules, **wall, wind_pressure=f"{pressure} kN/m2").verdict for pressure in pressures]
    passes = verdicts.count("pass")
    assert verdicts == ["pass"] * passes + ["fail"] * (len(pressures) - passes)


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        ("column", {"seismic_shear": "1 kN", "seismic_moment": "1 kN*m", "seismic_axial_force": "60 kN"}),
        ("column", {"seismic_shear": "10 kN", "seismic_moment": "15 kN*m"}),
        ("example-5-shear-wall", {"seismic_moment": "900 kN*m"}),
        ("wall", {**LIGHT_WALL, "wind_pressure": "2 kN/m2"}),
        ("retaining-wall", {"thickness": "230 mm"}),
    ],
)
def test_section_that_overturns_or_lifts_fails_with_no_check_undecided(case, changes):
    checks = run(case, **changes).to_dict()["checks"]
    assert checks["equilibrium"]["status"] == "fail"
    assert [name for name, check in checks.items() if check["status"] == "undecided"] == []


LOW_CAVITY_WALL = {
    "height": "2.4 m",
    "inner_thickness": "100 mm",
    "outer_thickness": "100 mm",
    "inner_dead_load": "18 kN/m",
    "inner_imposed_load": "0 kN/m",
    "wind_pressure": "0.5 kN/m2",
}


def test_cavity_wall_takes_its_better_method_in_each_combination():
    # The whole wall has 0.678 at SR 13.5 and e/t 0.3, and the leaf 0.67 at SR 18. Wind adds 0.18 / 1.8 to e/t, which
    # leaves the whole wall 0.571 by Note 2, and the leaf 0.598.
    result = run("cavity-wall", **LOW_CAVITY_WALL)
    assert result["inner_leaf.stress_reduction_factor"].magnitude == pytest.approx(0.678)
    assert result["inner_leaf.stress_reduction_factor@wind"].magnitude == pytest.approx(0.598)


def test_imposed_load_on_one_leaf_does_not_balance_a_wall_once_it_is_gone():
    loads = {"inner_dead_load": "30 kN/m", "outer_dead_load": "10 kN/m", "outer_imposed_load": "20 kN/m"}
    result = run("cavity-wall", **{**LOW_CAVITY_WALL, **loads})
    assert result["inner_leaf.vertical_load_ratio"].magnitude == pytest.approx(0)
    assert result["inner_leaf.vertical_load_ratio@wind"].magnitude == pytest.approx((30 - 10) * 75 / 40 / 250)


@pytest.mark.parametrize("seed", range(8))
def test_more_wind_never_passes_a_cavity_wall_that_fails(seed):
    draw = random.Random(seed)
    wall = {
        "height": f"{draw.uniform(2.2, 3.6)} m",
        "unit_strength": draw.choice(["5 MPa", "10 MPa"]),
        "inner_dead_load": f"{draw.uniform(3, 45)} kN/m",
        "inner_imposed_load": "0 kN/m",
        "unit_weight": "20 kN/m3",
    }
    verdicts = [run("cavity-wall", **wall, wind_pressure=f"{0.02 * 1.3**step} kN/m2").verdict for step in range(18)]
    passes = verdicts.count("pass")
    assert verdicts == ["pass"] * passes + ["fail"] * (len(verdicts) - passes)


def test_pier_that_is_said_to_be_free_along_its_width_is_taken_so():
    result = run("column", height="3 m", opening_height="2 m", supported_along_width=False)
    assert result["effective_height_along_width"].to("m").magnitude == pytest.approx(6)


def test_basement_wall_with_a_free_top_does_not_pass():
    assert run("basement-wall", restraint="full").verdict == "pass"
    assert run("basement-wall", restraint="cantilever").verdict == "undecided"


CROSS_WALLS = {"stiffener": "cross_wall", "stiffener_width": "200 mm"}


@pytest.mark.parametrize(
    ("case", "changes", "word"),
    [
        ("retaining-wall", {**CROSS_WALLS, "stiffener_spacing": "3 m", "length": "2.5 m"}, "stiffener_spacing"),
        ("chase", {**CROSS_WALLS, "stiffener_spacing": "3 m", "length": "2.5 m"}, "stiffener_spacing"),
        ("lintel", {**CROSS_WALLS, "stiffener_spacing": "1.3 m"}, "clear_span"),
        ("basement-wall", {"thickness": "115 mm"}, "nominal_thickness"),
        ("example-4-stability", {"thickness": "115 mm"}, "nominal_thickness"),
    ],
)
def test_what_cannot_be_built_is_refused_in_every_member(case, changes, word):
    with pytest.raises(clausekit.InputError, match=word):
        run(case, **changes)


def test_membrane_across_a_panel_stops_it_spanning_both_ways():
    # 1 x 4^2 / 24 on four edges, or 1 x 4^2 / 8 from side to side, on 0.23^2 / 6 and against 140 kPa
    assert run("panel", height_above_dpc="2.9 m").utilisation == pytest.approx(0.540, rel=0.002)
    assert run("panel", height_above_dpc="1.5 m").utilisation == pytest.approx(1.620, rel=0.002)


def test_membrane_under_mixed_restraint_leaves_the_wall_held_in_position():
    mixed = run("wall", restraint="mixed", height_above_dpc="2.9 m")
    assert (mixed.verdict, mixed.utilisation) == ("pass", run("wall", restraint="partial").utilisation)


def test_lintel_with_no_floor_needs_no_floor_level():
    result = run("lintel", floor_level=None, floor_dead_load="0 kN/m", floor_imposed_load="0 kN/m")
    assert result.verdict == "pass"
    # The triangle on 1.5 m weighs 20 x 0.24 x 1.5 x 1.299 / 2
    assert result["carried_force"].to("kN").magnitude == pytest.approx(4.677, rel=0.002)


@pytest.mark.parametrize("rules", ["is1905-draft", "is1905-1987"])
@pytest.mark.parametrize("ratio", [0.22, 0.3, 0.45, 0.6])
def test_more_height_never_eases_a_wall_under_the_same_forces(rules, ratio):
    loads = {"dead_load": "7 kN/m", "imposed_load": "0 kN/m", "wind_moment_per_length": f"{7 * 0.23 * ratio} kN*m/m"}
    wall = {"restraint": "partial", "unit_strength": "3.5 MPa", **loads}
    slenderness = [18, 19.9, 20.1, 21.9, 22.1, 23.9, 24.1, 26]
    ratios = [run("wall", rules, **wall, height=f"{0.23 * one} m").utilisation for one in slenderness]
    assert all(later >= earlier - 1e-9 for earlier, later in itertools.pairwise(ratios))


@pytest.mark.parametrize("case", ["boundary-wall", "parapet", "retaining-wall"])
def test_wall_that_stands_free_may_be_called_a_cantilever(case):
    assert run(case, restraint="cantilever").verdict == "pass"


def test_second_floor_without_a_first_is_undecided():
    assert run("wall", second_floor_span="4 m").verdict == "undecided"
