"""Whole members of the IS 1905 draft, against calculations worked apart from the rules."""

from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "is1905-draft"


def run(name, **changes):
    """Evaluate an example case. A change of None leaves that input out."""
    case = read_case(EXAMPLES / f"{name}.yaml")
    inputs = {key: value for key, value in {**case.inputs, **changes}.items() if value is not None}
    return clausekit.load(case.rules).evaluate(case.member, inputs)


def check(result, name):
    return result.to_dict()["checks"][name]


BOTH_LEAVES = {"outer_dead_load": "20 kN/m", "outer_imposed_load": "5 kN/m"}


@pytest.mark.parametrize(
    ("case", "changes", "name", "expected"),
    [
        # 0.75 (D + W): 6 (45 x 0.00667 + 0.844) / 0.23^2 = 129.7 kPa, against 195.7 + 70
        ("outer-wall", {}, "flexural_tension", 0.4883),
        ("wall", {"supervision": "inadequate"}, "compression", 0.5924 / 0.75),
        ("wall", {"unit_weight": "20 kN/m3"}, "compression", 0.5924 * (115 + 14.72) / 115),
        ("wall", {"distance_from_support": "0.3 m"}, "compression", 0.5 / 0.96),
        # Cross walls at 10 widths give 1.4 t, so SR is 7.453 and ks 0.9637
        (
            "wall",
            {"stiffener": "cross_wall", "stiffener_spacing": "2.3 m", "stiffener_width": "230 mm"},
            "compression",
            0.5405,
        ),
        # 0.4096 MPa x (1 + 0.6 / 1.25), against 0.96 x 0.913 x 0.938
        ("column", {}, "combined_compression", 0.7373),
        # Ratios of 0.2 and 0.05: 0.4096 x 2.222 x 1.3, against 1.25 x 0.96 x 0.8968 x 0.938
        ("column", {"eccentricity": "34.5 mm", "in_plane_eccentricity": "23 mm"}, "compression", 1.172),
        # The leaf alone has ks 0.631, and the whole wall 0.62: 0.4348 / (0.96 x 0.631)
        ("cavity-wall", {}, "inner_leaf.compression", 0.7179),
        # e = 27.5 mm on 280 mm at SR 14.67 gives ks 0.712 for both leaves
        ("cavity-wall", BOTH_LEAVES, "inner_leaf.compression", 0.6361),
        ("cavity-wall", BOTH_LEAVES, "outer_leaf.compression", 0.3180),
        # Half of 0.75 x 0.3 x 9 / 8 on 0.115^2 / 6 is 57.4 kPa
        ("cavity-wall", {"wind_pressure": "0.3 kN/m2"}, "unloaded_leaf_tension", 0.8203),
        ("faced-wall", {}, "compression", 0.5 / (0.74 * 0.95)),
        ("veneered-wall", {}, "backing.compression", 0.5924),
        ("boundary-wall", {}, "base_tension", 108.88 / (32 + 100)),
        ("boundary-wall", {"mortar": "M3"}, "overturning", 1.5 * 0.96 / (7.36 * 0.115)),
        # 750 N/m2 lies between the rows for 7 and 5, which gives 5.772
        ("boundary-wall", {"design_basis": "table", "zone": "II"}, "proportion_by_table", 1.6 / (5.772 * 0.23)),
        ("parapet", {}, "base_tension", 35.94 / (13 + 50)),
        ("retaining-wall", {}, "base_tension", 21.68 / 24),
        ("panel", {}, "bending", 75.61 / 140),
        ("panel", {"left_edge": "free"}, "bending", 127.6 / 70),
        ("panel-by-table", {}, "span_by_table", 7000 / (3 * 22) / 115),
        # 80 kN on 460 x 240 mm, with 0.1 MPa from the wall, against 1.25 x 0.96 x 0.89
        ("bearing", {}, "bearing_pressure", 0.7721),
        ("bearing", {"bed_block_depth": None, "bed_block_length": None}, "bearing_pressure", 1.4506),
        # Spread to 460 + 800 tan 30 = 922 mm
        ("bearing", {}, "wall_below.compression", 0.5402),
        # The lintel takes 12.74 of 67.8 kN: (81.9 + 7.122 / 0.2) / 240, against 1.5 x 0.8544
        ("lintel", {}, "lintel_bearing_stress", 0.3821),
        ("lintel", {}, "abutment.compression", (81.9 + 9.5 + 15.36) / 240 / 0.8544),
        ("corbel", {}, "corbel_stress", (35 + 4 * 5) / 300 / (0.96 * 0.94)),
        ("lateral-support", {}, "support_strength", (3 + 1.5) / 6),
        ("prism-test", {}, "specified_strength_reached", 5 / (0.95 * 6)),
        ("bed-joint", {}, "shear", 0.15 / 0.22),
    ],
)
def test_utilisation(case, changes, name, expected):
    assert check(run(case, **changes), name)["utilisation"] == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("case", "name", "unit", "expected"),
    [
        ("outer-wall", "load_eccentricity", "mm", 15 * 40 / 75),
        ("masonry", "elastic_modulus", "MPa", 550 * 4 * 0.96),
        ("lintel", "lintel_moment", "kN*m", 1.169 + 2.444 + 0.281),
        ("wall-share", "direct_shear", "kN", 60),
        ("beam-span", "effective_span", "m", 10.3),
        ("prism-test", "basic_compressive_stress", "MPa", 5.7 / 4),
        ("mortar-choice", "mortar_strength", "MPa", 3),
    ],
)
def test_value(case, name, unit, expected):
    assert run(case)[name].to(unit).magnitude == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("case", "changes", "name"),
    [
        ("outer-wall", {"wind_pressure": "3 kN/m2"}, "flexural_tension"),
        ("example-5-shear-wall", {"seismic_axial_force": "10 kN"}, "tension"),
        ("example-5-shear-wall", {"seismic_axial_force": "-10 kN"}, "tension"),
        ("column", {"wind_shear": "0 kN", "wind_moment": "0 kN*m", "wind_axial_force": "60 kN"}, "tension"),
        ("column", {"supported_along_width": False, "height": "3.5 m"}, "slenderness"),
        ("cavity-wall", {"eccentricity": "60 mm"}, "load_within_inner_leaf"),
        ("cavity-wall", {"outer_thickness": "70 mm"}, "leaf_thickness"),
        ("cavity-wall", {"outer_leaf_length": "11 m"}, "outer_leaf_support"),
        ("boundary-wall", {"height_above_dpc": "1.4 m"}, "overturning"),
        ("parapet", {"height": "0.75 m"}, "parapet_height"),
        ("retaining-wall", {"thickness": "460 mm", "rely_on_tension": True}, "base_tension"),
        ("panel", {"unit_strength": "5 MPa"}, "bending"),
        ("partition", {"length": "6 m"}, "partition_size"),
        ("partition", {"mortar": "M3"}, "partition_mortar"),
        ("bearing", {"at_wall_end": True, "bed_block_depth": None, "bed_block_length": None}, "bed_block_at_end"),
        ("lintel", {"bearing_length": "100 mm"}, "lintel_bearing_length"),
        ("corbel", {"corbel_load": "18 kN/m"}, "corbel_held_down"),
        ("corbel", {"corbel_projection": "110 mm"}, "corbel_projection_limit"),
        ("example-4-stability", {"stiffener_spacing": "6.1 m"}, "stiffening_wall_spacing"),
        ("lateral-support", {"storey_count": 3}, "anchors_close_enough"),
        ("basement-wall", {"dead_load": "50 kN/m"}, "basement_thickness"),
        ("chase", {"cut_depth": "80 mm"}, "chase_depth"),
        ("chase", {"hollow_units": True}, "cut_in_hollow_units"),
        ("chase", {"thickness": "115 mm", "cut_depth": "20 mm"}, "cut_in_half_brick_wall"),
        ("tolerances", {"storey_offset": "7 mm"}, "alignment_of_storeys"),
    ],
)
def test_one_change_fails_a_passing_case(case, changes, name):
    assert run(case).verdict == "pass"
    result = run(case, **changes)
    assert (result.verdict, check(result, name)["status"]) == ("fail", "fail")


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        ("wall", {"length": "920 mm"}),
        ("wall", {"eccentricity": None}),
        ("wall", {"mortar": "L2", "height": "4.5 m", "dead_load": "20 kN/m"}),
        ("column", {"width": "1400 mm"}),
        ("example-5-shear-wall", {"seismic_moment": None}),
        ("cavity-wall", {"outer_dead_load": "20 kN/m"}),
        ("boundary-wall", {"design_basis": "table", "zone": "IV", "height": "1 m"}),
        ("panel", {"top_edge": "free", "left_edge": "free"}),
        ("example-4-stability", {"longest_room": "9 m"}),
        ("basement-wall", {"surcharge_pressure": "10 kN/m2"}),
    ],
)
def test_incomplete_or_out_of_scope_case_is_undecided(case, changes):
    assert run(case, **changes).verdict == "undecided"


@pytest.mark.parametrize(
    ("case", "changes", "named"),
    [
        ("outer-wall", {"eccentricity": "0 mm"}, "floor_type"),
        ("outer-wall", {"floor_dead_load": "61 kN/m"}, "dead_load"),
        ("outer-wall", {"floor_bearing": "240 mm"}, "floor_bearing"),
        ("example-3-pier", {"opening_height": "5 m"}, "opening_height"),
        ("example-2-diaphragm-wall", {"thickness": "565 mm"}, "overall_depth"),
        ("bearing", {"bearing_width": "300 mm"}, "bearing_width"),
    ],
)
def test_contradictory_input_is_refused(case, changes, named):
    with pytest.raises(clausekit.InputError, match=named):
        run(case, **changes)


@pytest.mark.parametrize("mortar", ["M1", "M2", "M3"])
def test_free_standing_wall_is_just_safe_at_its_greatest_height(mortar):
    height = run("boundary-wall", mortar=mortar)["maximum_height"]
    assert run("boundary-wall", mortar=mortar, height=height).utilisation == pytest.approx(1)


def test_cavity_wall_knows_where_table_11_ends():
    """The choice of method rests on an outline of the table, which must agree with its cells."""
    for height in ("2.6 m", "3.2 m", "3.5 m", "3.8 m", "4.1 m", "4.3 m"):
        for eccentricity in ("0 mm", "25 mm", "35 mm", "45 mm"):
            result = run("cavity-wall", height=height, eccentricity=eccentricity)
            assert result["as_single_leaf.within_table_11"] == ("as_single_leaf.stress_reduction_factor" in result)
