"""Each member of the BS 5628 manual, worked from its clauses. Stresses are in N/mm2 and lengths in mm or m."""

from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples"
AXIAL = {"imposed_load": "0 kN/m", "eccentricity": "0 mm", "lateral_support": "enhanced"}


@pytest.fixture(scope="module")
def check():
    """Evaluate an example with some inputs changed, or left out where the change is None."""
    rules = clausekit.load("bs5628-manual")

    def evaluate(example, **changes):
        case = read_case(EXAMPLES / "bs5628-manual" / f"{example}.yaml")
        inputs = {name: value for name, value in {**case.inputs, **changes}.items() if value is not None}
        return rules.evaluate(case.member, inputs)

    return evaluate


def utilisation(result, name):
    return result.to_dict()["checks"][name]["utilisation"]


def status(result, name):
    return result.to_dict()["checks"][name]["status"]


def near(value):
    return pytest.approx(value, rel=0.002)


def test_the_worst_pattern_of_floor_loads_governs(check):
    floors = {"floor_dead_load": "24 kN/m", "floor_imposed_load": "8 kN/m"}
    floors |= {"second_floor_dead_load": "4 kN/m", "second_floor_imposed_load": "2 kN/m"}
    result = check("wall-with-floors", dead_load="30 kN/m", imposed_load="10 kN/m", **floors)
    # The short span is light and all else is fully loaded.
    floor, second, above = 1.4 * 24 + 1.6 * 8, 0.9 * 4, 1.4 * 2
    ratio = (floor - second) * (70 - 70 / 3) / (floor + second + above) / 140
    beta, strength = 0.66 - 2.2 * (ratio - 0.2), 3.2 + 3.2 * (1.54 - 0.6) / 1.4
    weight = 1.4 * 20 * 0.14 * 2.6
    assert result.utilisation == near((floor + second + above + weight) / (beta * 140 * strength / 3.5))


def test_a_roof_on_hangers_with_nothing_above_is_beyond_table_5_2(check):
    roof = {"floor_support": "hanger", "floor_dead_load": "100 kN/m", "floor_imposed_load": "40 kN/m"}
    result = check("wall", eccentricity=None, unit_weight="20 kN/m3", **roof)
    assert status(result, "compression") == "undecided"


def test_piers_bring_a_thin_wall_within_the_slenderness_limit(check):
    thickness_ratio, spacing = 215 / 102.5, (2700 / 440 - 6) / 4
    at_6, at_10 = 1.4 + 0.6 * (thickness_ratio - 2), 1.2 + 0.2 * (thickness_ratio - 2)
    result = check("piered-wall")
    assert result["slenderness_ratio"].magnitude == near(3200 / 102.5 / (at_6 + (at_10 - at_6) * spacing))
    assert result.verdict == "pass"
    plain = dict.fromkeys(["stiffener", "stiffener_spacing", "stiffener_width", "pilaster_thickness"])
    assert status(check("piered-wall", **plain), "slenderness") == "fail"


def test_a_loaded_inner_leaf_is_stiffened_by_the_outer(check):
    beta = 0.87 - 0.04 * (0.75 * 2500 / 135 - 12) / 2
    assert check("cavity-wall").utilisation == near((1.4 * 50 + 1.6 * 15) / (beta * 100 * 6.4 / 3.5))


def test_a_load_between_the_leaves_is_shared_by_statics(check):
    outer = {"outer_unit_type": "brick", "outer_unit_strength": "20 MPa"}
    result = check("cavity-wall", loaded_leaves="both", load_offset="50 mm", eccentricity=None, **outer)
    share, beta = 50 / 151.25, 0.93 - 0.04 * (0.75 * 2500 / 135 - 12) / 2
    assert utilisation(result, "inner_leaf.compression") == near(94 * (1 - share) / (beta * 100 * 6.4 / 3.5))
    assert utilisation(result, "outer_leaf.compression") == near(94 * share / (beta * 102.5 * 5.8 / 3.5))


def test_the_outer_leaf_never_borrows_the_units_of_the_inner(check):
    result = check("cavity-wall", loaded_leaves="both", load_offset="50 mm", eccentricity=None)
    assert status(result, "outer_leaf.compression") == "undecided"


def test_a_column_eccentric_about_its_major_axis(check):
    strength = 5.8 * (0.7 + 1.5 * 0.44 * 0.33)
    assert check("column").utilisation == near((1.4 * 70 + 1.6 * 30) * 1000 / (0.88 * 440 * 330 * strength / 3.5))


def test_a_beam_is_checked_at_its_bearing_and_below(check):
    result = check("bearing")
    force, stress = (1.4 * 30 + 1.6 * 15) * 1000, (1.4 * 30 + 1.6 * 10) / 215
    assert utilisation(result, "local_bearing") == near((force / (300 * 150) + stress) / (1.25 * 5.8 / 3.5))
    spread = 400 + 300 + 0.4 * 2580
    assert utilisation(result, "below_bearing") == near((force / (spread * 215) + stress) / (0.87 * 5.8 / 3.5))


def test_a_shear_wall_takes_the_worst_combination_for_each_check(check):
    result = check("shear-wall")
    area = 6000 * 215
    assert utilisation(result, "shear") == near(1.4 * 60e3 / area / ((0.15 + 0.6 * 0.9 * 600e3 / area) / 2.5))
    # Dead and imposed load with the notional moment: 218 kN/m, against 216 for 1.2 (G + Q + W).
    peak = (1.4 * 600 + 1.6 * 180) / 6 + 0.015 * 2000 * 6 / 6
    assert utilisation(result, "compression") == near(peak / (0.93 * 215 * 5.8 / 3.5))


def test_dead_load_strengthens_a_panel(check):
    loads = {"dead_load": "10 kN/m", "imposed_load": "5 kN/m", "eccentricity": "0 mm", "lateral_support": "enhanced"}
    result = check("panel", clear_height="2.25 m", **loads)
    ratio = (0.4 + 3.5 * 0.9 * 10 / 102.5) / 1.1
    alpha = 0.019 - 0.002 * (ratio - 0.6) / 0.1
    assert utilisation(result, "bending") == near(alpha * 1.4 * 0.7 * 4.5**2 / (1.1 / 3.5 * 102.5**2 / 6000))
    assert status(result, "vertical_load.compression") == "pass"


def test_a_panel_with_free_sides_spans_vertically(check):
    result = check("panel", left_edge="free", right_edge="free")
    assert utilisation(result, "bending") == near(1.2 * 0.7 * 2.8**2 / 8 / (0.4 / 3.5 * 102.5**2 / 6000))


def test_the_ratio_for_strong_blocks_does_not_strengthen_a_vertical_span(check):
    blocks = {"unit_type": "solid_block", "unit_material": "dense_concrete", "unit_strength": "14 MPa"}
    result = check("panel", left_edge="free", right_edge="free", thickness="140 mm", **blocks)
    assert utilisation(result, "bending") == near(1.2 * 0.7 * 2.8**2 / 8 / (0.25 / 3.5 * 140**2 / 6000))


def test_a_heavily_loaded_panel_is_crushed_by_wind_and_load_together(check):
    shape = {"thickness": "215 mm", "clear_height": "3 m", "left_edge": "free", "right_edge": "free"}
    result = check("panel", dead_load="220 kN/m", wind_pressure="2.5 kN/m2", **shape, **AXIAL)
    assert (status(result, "bending"), status(result, "vertical_load.compression")) == ("pass", "pass")
    stress = 1.4 * 220 / 215 + 1.4 * 2.5 * 3**2 / 8 / (215**2 / 6000)
    assert (result.verdict, result.utilisation) == ("fail", near(stress / (5.8 / 3.5)))


def test_a_loaded_inner_leaf_is_compressed_by_its_share_of_the_wind(check):
    shape = {"left_edge": "free", "right_edge": "free", "unit_aspect_ratio": 2.15}
    result = check("cavity-panel", dead_load="40 kN/m", **shape, **AXIAL)
    inner, outer = (0.25 / 3.5 + 0.9 * 40 / 100) * 100**2, 0.4 / 3.5 * 102.5**2
    moment = inner / (inner + outer) * 1.4 * 0.6 * 3**2 / 8
    assert utilisation(result, "flexural_compression") == near((1.4 * 40 / 100 + moment / (100**2 / 6000)) / 1.0)


def test_a_panel_that_the_table_lacks_is_marked_as_derived(check):
    result = check("panel", top_edge="continuous").to_dict()
    assert "yield_line_coefficient" in result["values"]["moment_coefficient"]["uses"]
    assert any("derived by yield lines" in warning["message"] for warning in result["warnings"])


def test_the_leaves_of_a_cavity_panel_add(check):
    # Type E at h/L = 0.75.
    inner = 0.45 / 3.5 * 100**2 / 6000 / ((0.044 - 0.004 * (0.25 / 0.45 - 0.5) / 0.1) * 16)
    outer = 1.1 / 3.5 * 102.5**2 / 6000 / ((0.052 - 0.003 * (0.4 / 1.1 - 0.35) / 0.05) * 16)
    result = check("cavity-panel")
    assert utilisation(result, "bending") == near(1.4 * 0.6 / (inner + outer))
    assert utilisation(result, "ties") == near(outer / (inner + outer) * 1.4 * 0.6 * 0.45**2 / (0.5 / 3))


def span_utilisation(load, height, stability, modulus):
    """Bending of a wall of 20 kN/m3 with a flexural strength of 0.4 MPa, in kN and m."""
    reaction = load * height / 2 - min(stability, load * height**2 / 8) / height
    return reaction**2 / (2 * load) / ((400 / 3.5 + 0.9 * 20 * reaction / load) * modulus)


def stability_moment(weight, arm, breadth):
    return weight * (arm - weight / (breadth * 1.1 * 5800 / 3.5) / 2)


def test_a_solid_wall_is_partly_fixed_by_its_weight(check):
    stability = stability_moment(0.9 * 20 * 0.215 * 3.5, 0.215 / 2, 1)
    result = check("vertical-span")
    assert result["stability_moment"].m_as("kN*m/m") == near(stability)
    assert utilisation(result, "bending") == near(span_utilisation(1.4 * 0.6, 3.5, stability, 0.215**2 / 6))


def test_a_diaphragm_wall_of_section_8(check):
    result = check("diaphragm-wall")
    load, area, second_moment = 1.4 * 0.7 * 1.2375, 0.3008, 0.02112
    stability = stability_moment(0.9 * 20 * area * 7.5, 0.665 / 2, 1.2375)
    assert utilisation(result, "bending") == near(span_utilisation(load, 7.5, stability, 0.06352))
    stress = 5 / 8 * load * 7.5 * 1.2375 * 0.1025 * (0.665 - 0.1025) / 2 / (second_moment * 0.1025)
    assert utilisation(result, "rib_shear") == near(stress / (500 / 2.5))


def test_a_deep_wall_that_holds_at_its_greatest_moment_can_crack_higher_up(check):
    result = check("diaphragm-wall", flexural_strength_parallel="0.05 MPa", wind_pressure="0.55 kN/m2")
    load, modulus = 1.4 * 0.55, 0.05133
    depths = [step / 1000 for step in range(3000)]
    moments = {depth: 3 / 8 * load * 7.5 * depth - load * depth**2 / 2 for depth in depths}
    worst = max(depths, key=lambda depth: moments[depth] / modulus - 0.9 * 20 * depth)
    assert status(result, "bending") == "pass"
    assert result.utilisation == near(moments[worst] / ((50 / 3.5 + 0.9 * 20 * worst) * modulus))
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("pressure", "suction", "arm", "breadth", "modulus"),
    [(0.9, 0, 0.480, 2.084, 0.226), (0, 0.9, 0.747, 0.44, 0.14522)],
    ids=["pressure", "suction"],
)
def test_fin_m_is_checked_each_way(check, pressure, suction, arm, breadth, modulus):
    wind = {"wind_pressure": f"{pressure} kN/m2", "wind_suction": f"{suction} kN/m2"}
    result = check("fin-wall", effective_flange_width="2.084 m", **wind)
    stability = stability_moment(0.9 * 20 * 0.7084 * 8, arm, breadth)
    assert utilisation(result, "bending") == near(span_utilisation(1.4 * 0.9 * 3.6, 8, stability, modulus))


def test_ties_and_anchors(check):
    assert check("support-ties").utilisation == near(1.5 * 0.45 / (4.5 / 3))
    assert check("wall-restraint").utilisation == near((2.5 + 0.025 * 80) * 2 / (120 * 0.25 / 1.15))


@pytest.mark.parametrize(
    ("example", "changes", "name"),
    [
        ("wall", {"storey_count": 5}, "storey_limit"),
        ("wall", {"length": "800 mm", "dead_load": "10 kN/m"}, "wall_proportions"),
        ("wall", {"eccentricity": None}, "compression"),
        ("wall-with-floors", {"unit_strength": "15 MPa"}, "compression"),
        ("wall-with-floors", {"fire_resistance": "3 h"}, "fire"),
        ("bearing", {"bearing_type": 3, "end_distance": "0 mm"}, "local_bearing"),
        ("panel", {"top_edge": "free", "left_edge": "free"}, "bending"),
        ("panel", {"mortar_designation": "iv", "wind_pressure": "0.3 kN/m2"}, "panel_mortar"),
        ("cavity-panel", {"tie_type": "vertical_twist"}, "ties"),
        ("vertical-span", {"exposure": "parapet", "unit_material": "dense_concrete"}, "not_free_standing"),
        ("cavity-wall", {"opening_height": "2.1 m"}, "pier_between_openings"),
        ("vertical-span", {"design_load": "900 kN/m"}, "compression"),
        ("vertical-span", {"free_moment": "40 kN*m/m"}, "moment_is_from_wind"),
        ("wall-with-floors", {"exposure": "earth_retaining", "mortar_designation": "ii"}, "not_retaining"),
        ("support-ties", {"tie_type": "butterfly", "cavity_width": "50 mm", "mortar_designation": "i"}, "ties"),
    ],
)
def test_what_the_manual_does_not_settle_is_undecided(check, example, changes, name):
    result = check(example, **changes)
    assert (status(result, name), result.verdict) == ("undecided", "undecided")


@pytest.mark.parametrize(
    ("example", "changes", "named"),
    [
        ("wall", {"wind_pressure": "1 kN/m2"}, "wind_pressure"),
        ("wall", {"top_edge": "free"}, "top_edge"),
        ("wall", {"dead_load": "5000 kN/m", "design_load": "100 kN/m"}, "design_load"),
        ("wall-with-floors", {"unit_weight": None}, "unit_weight"),
        ("cavity-wall", {"load_offset": "40 mm"}, "load_offset"),
        ("cavity-wall", {"characteristic_strength": "0.5 MPa"}, "characteristic_strength"),
        ("cavity-wall", {"in_plane_eccentricity": "300 mm"}, "in_plane_eccentricity"),
        ("cavity-panel", {"opening_height": "2.1 m"}, "opening_width"),
        ("panel", {"cut_depth": "20 mm"}, "cut_depth"),
        ("vertical-span", {"top_edge": "free"}, "top_edge"),
        ("vertical-span", {"wind_pressure": "0.9 kN/m2", "dead_factor": 1.4}, "dead_factor"),
        ("vertical-span", {"wind_pressure": "2 kN/m2", "wind_factor": 0}, "wind_factor"),
    ],
)
def test_what_is_given_and_not_allowed_for_stops_a_pass_and_is_named(check, example, changes, named):
    result = check(example, **changes)
    assert result.verdict == "undecided"
    assert named in str(result)


@pytest.mark.parametrize(
    ("example", "changes", "name"),
    [
        ("wall-with-floors", {"mortar_designation": "iv"}, "mortar_durability"),
        ("cavity-wall", {"cavity_width": "100 mm"}, "tie_selection"),
        ("cavity-wall", {"inner_thickness": "75 mm"}, "tie_centres_horizontal"),
        ("cavity-wall", {"fire_resistance": "3 h", "unit_material": "aerated_concrete"}, "inner_leaf.fire"),
        ("bearing", {"lintel_type": "pressed_steel", "bearing_length": "140 mm"}, "lintel_bearing"),
        ("shear-wall", {"wind_moment": "400 kNm"}, "tension"),
        ("panel", {"length": "5.2 m", "clear_height": "4.2 m", "wind_pressure": "0.1 kN/m2"}, "panel_dimensions"),
        ("panel", {"wind_uplift_load": "1 kN/m"}, "no_net_uplift"),
        ("vertical-span", {"wind_uplift_load": "6 kN/m"}, "no_net_uplift"),
        ("vertical-span", {"dead_load": "300 kN/m", "imposed_load": "0 kN/m", "eccentricity": "0 mm",
                           "lateral_support": "simple"}, "compression"),
        ("movement-joints", {"movement_joint_spacing": "9 m"}, "joint_centres"),
    ],
)  # fmt: skip
def test_a_broken_provision_fails(check, example, changes, name):
    result = check(example, **changes)
    assert (status(result, name), result.verdict) == ("fail", "fail")


@pytest.mark.parametrize(
    "example",
    ["wall", "cavity-wall", "column", "bearing", "shear-wall", "panel", "cavity-panel", "vertical-span",
     "diaphragm-wall", "fin-wall"],
)  # fmt: skip
def test_no_member_passes_under_a_crushing_load_of_any_kind(check, example):
    loads = dict.fromkeys(["dead_load", "imposed_load", "floor_dead_load", "wind_uplift_load"], "500 kN/m")
    loads |= dict.fromkeys(["dead_force", "imposed_force", "wind_shear", "seismic_shear"], "9000 kN")
    loads |= dict.fromkeys(["wind_pressure", "wind_suction", "seismic_pressure"], "15 kN/m2")
    loads |= {"wind_moment": "9000 kNm"}
    assert check(example).verdict == "pass"
    passed = []
    for name, load in loads.items():
        # Floors may not be given beside an eccentricity.
        others = {"eccentricity": None, "dead_load": None} if name == "floor_dead_load" else {}
        if check(example, **{name: load}, **others).verdict == "pass":
            passed.append(name)
    assert passed == []


@pytest.mark.parametrize(
    ("example", "changes", "named"),
    [
        ("wall-with-floors", {"eccentricity": "0 mm"}, "or eccentricity"),
        ("wall-with-floors", {"dead_load": "15 kN/m"}, "include the floors"),
        ("bearing", {"bearing_width": "300 mm"}, "must fit"),
        ("piered-wall", {"stiffener_spacing": "30 m"}, "further apart"),
        ("piered-wall", {"pilaster_thickness": "90 mm"}, "pilaster_thickness"),
        ("fin-wall", {"length": "2 m"}, "further apart"),
        ("wall", {"height": "2.5 m"}, "clear_height"),
        ("column", {"adjoining_wall_thickness": "440 mm"}, "adjoining_wall_thickness"),
        ("panel-with-window", {"opening_offset": "3 m"}, "within the panel"),
        ("diaphragm-wall", {"overall_depth": "200 mm"}, "overall_depth"),
    ],
)
def test_inputs_that_contradict_each_other_are_refused(check, example, changes, named):
    with pytest.raises(clausekit.InputError, match=named):
        check(example, **changes)


@pytest.mark.parametrize("code", ["is1905-1987", "is1905-draft", "bs5628-manual"])
def test_one_wall_reaches_a_verdict_under_three_codes(code):
    case = read_case(EXAMPLES / "three-codes.yaml")
    assert clausekit.load(code).evaluate(case.member, case.inputs).verdict in ("pass", "fail")
