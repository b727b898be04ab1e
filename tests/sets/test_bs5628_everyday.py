"""Everyday jobs under the BS 5628 manual, and designs that must not pass. Stresses are in N/mm2."""

from functools import cache, partial
from pathlib import Path

import pytest
import yaml

import clausekit

AXIAL = {"imposed_load": "0 kN/m", "eccentricity": "0 mm", "lateral_support": "enhanced"}

load_set = cache(clausekit.load)
near = partial(pytest.approx, rel=0.002)


def check(example, **changes):
    path = Path(__file__).parents[2] / "examples" / "bs5628-manual" / f"{example}.yaml"
    case = yaml.safe_load(path.read_text(encoding="utf-8"))
    inputs = {name: value for name, value in (case["inputs"] | changes).items() if value is not None}
    return load_set(case["rules"]).evaluate(case["member"], inputs)


def test_hangers_on_one_side_give_simple_support_whatever_is_stated():
    floor = {"floor_dead_load": "1.5 kN/m", "floor_imposed_load": "3 kN/m", "unit_weight": "20 kN/m3"}
    wall = {"thickness": "100 mm", "clear_height": "3 m", "lateral_support": "enhanced", "eccentricity": None}
    result = check("wall", floor_support="hanger", **floor, **wall)
    assert (result["slenderness_ratio"].magnitude, result.verdict) == (near(30), "fail")
    assert "taken as simple" in str(result)


@pytest.mark.parametrize("example", ["wall", "cavity-wall", "bearing", "shear-wall", "panel-with-window"])
def test_a_short_bearing_gives_simple_support_whatever_is_stated(example):
    result = check(example, lateral_support="enhanced", floor_bearing="75 mm", clear_height="2.4 m")
    assert result["effective_height"].m_as("m") == near(2.4)


def test_a_loaded_panel_that_its_own_weight_could_overload_asks_for_it():
    shape = {"clear_height": "5 m", "length": "6 m", "thickness": "215 mm", "wind_pressure": "0.5 kN/m2"}
    loads = AXIAL | {"dead_load": "110 kN/m", "imposed_load": "25 kN/m", "lateral_support": "simple"}
    asked = check("panel", **shape, **loads)
    assert asked.verdict == "undecided"
    assert "Give unit_weight" in " ".join(str(asked).split())
    weighed = check("panel", unit_weight="20 kN/m3", **shape, **loads)
    assert weighed.checks["vertical_load.compression"].utilisation == near(224.1 / 200.8)


def test_wind_adds_to_the_eccentricity_of_a_slender_wall():
    loads = AXIAL | {"dead_load": "90 kN/m", "lateral_support": "simple", "wind_pressure": "1 kN/m2"}
    result = check("vertical-span", clear_height="5.5 m", **loads)
    load = 1.4 * (90 + 20 * 0.215 * 5.5)
    ratio = (5500 / 215) ** 2 / 2400 - 0.015 + 9 / 128 * 1.4 * 5.5**2 / load / 0.215
    assert (result.checks["bending"].status, result.checks["compression"].status) == ("pass", "pass")
    assert result.utilisation == near(load / (1.1 * (1 - 2 * ratio) * 215 * 5.8 / 3.5))
    assert result.verdict == "fail"


def test_wind_adds_to_the_eccentricity_of_a_slender_panel():
    loads = AXIAL | {"dead_load": "90 kN/m", "lateral_support": "simple", "wind_pressure": "0.5 kN/m2"}
    shape = {"clear_height": "5.5 m", "thickness": "215 mm", "left_edge": "free", "right_edge": "free"}
    result = check("panel", unit_weight="20 kN/m3", **shape, **loads)
    load = 1.4 * (90 + 20 * 0.215 * 5.5)
    ratio = (5500 / 215) ** 2 / 2400 - 0.015 + 1.4 * 0.5 * 5.5**2 / 8 / load / 0.215
    assert (result.verdict, result.utilisation) == ("fail", near(load / (1.1 * (1 - 2 * ratio) * 215 * 5.8 / 3.5)))


def test_a_small_bearing_crushes_the_top_of_a_column():
    result = check("column", bearing_type=1, bearing_length="100 mm", bearing_width="100 mm")
    strength = 5.8 * (0.7 + 1.5 * 0.44 * 0.33)
    assert (result.verdict, result.utilisation) == ("fail", near(14.6 / (1.25 * strength / 3.5)))


def test_a_column_eccentric_about_both_axes():
    # A tenth of each side. The slenderness along the width is 7.5, which adds too little to govern.
    strength = 5.8 * (0.7 + 1.5 * 0.44 * 0.33)
    result = check("column", eccentricity="33 mm")
    assert result.utilisation == near(146e3 / (0.88 * (1 - 2 * 0.1) * 440 * 330 * strength / 3.5))


def test_a_padstone_on_an_inner_leaf_has_the_slenderness_of_the_cavity_wall():
    leaves = {"thickness": "100 mm", "outer_thickness": "102.5 mm", "cavity_width": "50 mm", "clear_height": "2.8 m"}
    loads = AXIAL | {"dead_force": "15 kN", "imposed_force": "10 kN", "dead_load": "5 kN/m"}
    result = check("bearing", bearing_width="100 mm", **leaves, **loads | {"lateral_support": "simple"})
    beta = 0.70 - 0.04 * (2800 / 135 - 20)
    stress = 37e3 / ((400 + 300 + 0.4 * 2800) * 100) + 1.4 * 5 / 100
    assert (result.verdict, result.checks["below_bearing"].utilisation) == ("pass", near(stress / (beta * 5.8 / 3.5)))


def test_a_padstone_on_a_pier_loads_it_as_a_column():
    pier = {"length": "440 mm", "thickness": "330 mm", "end_distance": "0 mm", "bearing_length": "352 mm"}
    result = check("bearing", dead_load="0 kN/m", **pier, **AXIAL)
    # No gain from enhanced support, so beta is 1 at a slenderness of 7.8. The load is a tenth of the length off centre.
    strength = 5.8 * (0.7 + 1.5 * 0.44 * 0.33)
    assert result["effective_height"].m_as("m") == near(2.58)
    assert result.checks["pier_below_bearing"].utilisation == near(66e3 / (440 * 330) / (0.88 * strength / 3.5))
    assert result.verdict == "pass"


def test_a_cavity_pier_between_windows_is_a_column():
    result = check("cavity-wall", length="665 mm", opening_height="1.2 m", dead_load="30 kN/m")
    beta = 0.77 - 0.035 * ((0.75 * 2500 + 0.25 * 1200) / 135 - 16)
    strength = 6.4 * (0.7 + 1.5 * 0.0665)
    assert (result.verdict, result.utilisation) == ("pass", near(66 / (beta * 100 * strength / 3.5)))


def test_distant_cross_walls_change_nothing():
    walls = {"stiffener": "cross_wall", "stiffener_spacing": "4 m", "stiffener_width": "100 mm"}
    result = check("cavity-wall", **walls)
    assert (result.verdict, result["effective_thickness"].m_as("mm")) == ("pass", near(135))


def test_blocks_laid_flat_have_the_strength_of_the_squattest():
    result = check("wall", unit_type="solid_block", unit_strength="7 MPa", unit_aspect_ratio=0.465, dead_load="40 kN/m")
    assert (result.verdict, result["characteristic_strength"].m_as("MPa")) == ("pass", near(3.2))


def test_a_roof_may_bear_on_the_flange_of_a_fin_wall():
    roof = {"dead_load": "4 kN/m", "imposed_load": "4 kN/m", "eccentricity": "456 mm", "lateral_support": "simple"}
    result = check("fin-wall", **roof)
    # The flange acts over 1670 mm of each 3600. The load is 456 mm from a centroid that is 507.5 mm from its face.
    area = min(102.5, 2 * (507.5 - 456)) * 1670 / 3600
    assert result.checks["top_bearing"].utilisation == pytest.approx(12 / area / (5.8 / 3.5), rel=0.02)
    assert result.verdict == "pass"


def test_a_chase_narrows_the_section_and_adds_to_the_eccentricity():
    result = check("wall", cut_depth="20 mm", clear_height="1.7 m")
    assert result.utilisation == near(204 / (1.1 * (215 - 20 - 2 * (21.5 + 10)) * 5.8 / 3.5))


def test_the_piers_beside_a_door_carry_its_wind():
    door = {"opening_width": "1 m", "opening_height": "2.1 m", "sill_height": "0 m", "opening_offset": "1 m"}
    result = check("panel", left_edge="free", right_edge="free", thickness="215 mm", wind_pressure="0.4 kN/m2", **door)
    moment = 1.2 * 0.4 * (1 + 0.5) * 2.8**2 / 8
    assert (result.verdict, result.utilisation) == ("pass", near(moment / (0.4 / 3.5 * 215**2 / 6000)))


def test_the_piers_beside_a_window_carry_the_roof():
    result = check("panel-with-window")
    # The load over half the window spreads over 0.1 + 0.4 x 2.4 = 1.06 m of the pier.
    dead = 4 + (4 + 14 * 0.1 * 0.3) * 0.6 / 1.06 + 14 * 0.1 * 2.4
    beta, strength = 0.64 - 0.035 * (2400 / 135 - 16), 3.5 * (0.7 + 1.5 * 0.14)
    load = 1.4 * dead + 1.6 * 3 * (1 + 0.6 / 1.06)
    assert result.checks["vertical_load.compression"].utilisation == near(load / (beta * 100 * strength / 3.5))
    assert result.verdict == "pass"


def test_a_panel_too_long_to_span_both_ways_spans_vertically():
    result = check("panel", length="8 m", wind_pressure="0.15 kN/m2")
    assert (result.verdict, result.utilisation) == (
        "pass",
        near(1.2 * 0.15 * 2.8**2 / 8 / (0.4 / 3.5 * 102.5**2 / 6000)),
    )


def test_a_long_pier_does_not_thin_out_the_load_from_a_lintel():
    door = {"opening_width": "3 m", "opening_height": "2.1 m", "sill_height": "0 m", "opening_offset": "3 m"}
    loads = AXIAL | {"dead_load": "30 kN/m", "wind_pressure": "0.05 kN/m2"}
    result = check("panel-with-window", length="9 m", **door, **loads)
    load = 1.4 * (30 + (30 + 14 * 0.1 * 0.3) * 1.5 / 1.06 + 14 * 0.1 * 2.4)
    beta = 0.93 - 0.02 * (1800 / 135 - 12)
    assert (result.verdict, result.utilisation) == ("fail", near(load / (beta * 100 * 3.5 / 3.5)))


def test_the_piers_beside_a_window_hold_down_the_roof_over_it():
    roof = AXIAL | {"dead_load": "1 kN/m", "wind_uplift_load": "1.6 kN/m", "wind_pressure": "0.1 kN/m2"}
    solid = dict.fromkeys(["opening_width", "opening_height", "sill_height", "opening_offset"])
    # 1.34 kN/m lifts and 1.51 holds down. The pier also takes 0.6 / 1.4 of the 0.96 that lifts the lintel.
    assert check("panel-with-window", **roof, **solid).verdict == "pass"
    assert check("panel-with-window", **roof).checks["inner_leaf.no_net_uplift"].status == "fail"


@pytest.mark.parametrize("example", ["wall", "cavity-wall", "bearing", "shear-wall", "panel-with-window"])
@pytest.mark.parametrize(("house", "height"), [(True, 1.8), (False, 2.4)])
def test_a_timber_floor_gives_enhanced_support_only_in_a_house(example, house, height):
    bearing = "100 mm" if example in ("cavity-wall", "panel-with-window") else "150 mm"
    floor = {"timber_floor": True, "floor_bearing": bearing, "house": house, "storey_count": 3}
    result = check(example, lateral_support="enhanced", clear_height="2.4 m", **floor)
    assert result["effective_height"].m_as("m") == near(height)


@pytest.mark.parametrize("example", ["wall", "cavity-wall", "bearing"])
def test_a_pier_between_openings_cannot_count_on_return_walls(example):
    result = check(example, length="1.5 m", opening_height="1.2 m", side_support="enhanced")
    assert (result.checks["pier_ends_at_an_opening"].status, result.verdict) == ("undecided", "undecided")


def test_a_chase_and_an_eccentricity_along_a_cavity_column_act_together():
    pier = {"length": "900 mm", "clear_height": "2.16 m", "dead_load": "30 kN/m", "imposed_load": "0 kN/m"}
    result = check("cavity-wall", cut_depth="20 mm", in_plane_eccentricity="225 mm", **pier)
    strength = 6.4 * (0.7 + 1.5 * 0.09) / 3.5
    assert result.checks["inner_leaf.chased_section"].status == "pass"
    assert (result.verdict, result.utilisation) == ("fail", near(42 / (0.5 * (0.77 * 100 - 2.2 * 20) * strength)))


def test_a_cavity_panel_does_not_pass_a_load_on_its_outer_leaf():
    assert check("panel-with-window", loaded_leaves="both").verdict == "undecided"


def test_an_outer_leaf_taller_than_its_building_is_refused():
    with pytest.raises(clausekit.InputError, match="cannot exceed building_height"):
        check("movement-joints", storey_count=4, building_height="12 m", outer_leaf_height="20 m")


def test_an_imposed_load_that_bends_a_wall_also_presses_on_it():
    loads = {"dead_load": "20 kN/m", "imposed_load": "20 kN/m", "eccentricity": "43 mm", "lateral_support": "simple"}
    result = check("vertical-span", clear_height="2.5 m", wind_pressure="0.2 kN/m2", **loads)
    # The moment is greatest at the top, under 1.2 x 40 kN/m.
    resistance = (0.4 / 3.5 + 48 / 215) * 215**2 / 6000
    assert (result.verdict, result.checks["bending"].utilisation) == ("pass", near(48 * 0.043 / resistance))


@pytest.mark.parametrize(("example", "load"), [("fin-wall", "45 kN/m"), ("diaphragm-wall", "110 kN/m")])
def test_a_load_that_one_flange_cannot_carry_at_the_base_is_decided(example, load):
    result = check(example, dead_load=load, **AXIAL)
    assert result["stressed_width@heavy_dead_" + ("pressure" if example == "fin-wall" else "wind")].m_as("mm") > 102.5
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    "example", ["wall", "column", "bearing", "shear-wall", "panel", "vertical-span", "diaphragm-wall", "fin-wall"]
)
def test_perforated_bricks_are_taken_on_their_gross_area(example):
    assert check(example, perforated=True, net_area_ratio=0.8).verdict == "pass"


@pytest.mark.parametrize("example", ["cavity-wall", "cavity-panel", "panel-with-window"])
def test_either_leaf_may_have_voids(example):
    voids = {"unit_type": "hollow_block", "net_area_ratio": 0.7, "outer_unit_type": "brick", "outer_perforated": True}
    assert check(example, **voids).verdict == "pass"


def test_a_bearing_on_an_inner_leaf_refuses_the_thickness_of_the_whole_wall():
    leaves = {"inner_thickness": "100 mm", "outer_thickness": "102.5 mm", "cavity_width": "50 mm"}
    with pytest.raises(clausekit.InputError, match="inner leaf alone"):
        check("bearing", thickness="252.5 mm", **leaves)
