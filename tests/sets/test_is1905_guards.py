"""Awkward cases that must not pass: loads that a member leaves out, half-given options and contradictions."""

from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "is1905-draft"


def run(name, rules="is1905-draft", **changes):
    """Evaluate an example case. A change of None leaves that input out."""
    case = read_case(EXAMPLES / f"{name}.yaml")
    inputs = {key: value for key, value in {**case.inputs, **changes}.items() if value is not None}
    return clausekit.load(rules).evaluate(case.member, inputs)


def check(result, name):
    return result.to_dict()["checks"][name]


NO_LATERAL_LOAD = dict.fromkeys(["wind_shear", "wind_moment", "seismic_shear", "seismic_moment"])
SHEAR_WALL = "example-5-shear-wall"


@pytest.mark.parametrize(
    ("case", "changes", "name"),
    [
        ("wall", {"seismic_shear": "500 kN"}, "other_loads"),
        ("wall", {"dead_force": "500 kN"}, "other_loads"),
        ("wall", {"thrust_load": "50 kN/m"}, "other_loads"),
        ("wall", {"floor_dead_load": "20 kN/m"}, "floors_have_type"),
        ("wall", {"stiffener": "cross_wall"}, "compression"),
        ("wall", {"end_support": "continuous", "opening_height": "2.1 m"}, "ends_at_opening"),
        ("wall", {"axial_load": "115 kN/m", "wind_pressure": "1 kN/m2"}, "loads_kept_apart"),
        ("wall", {"eccentricity_ratio": 0, "wind_pressure": "1 kN/m2"}, "loads_kept_apart"),
        ("outer-wall", {"second_floor_imposed_load": "5 kN/m"}, "compression"),
        ("veneered-wall", {"wind_shear": "500 kN"}, "backing.other_loads"),
        (
            "faced-wall",
            {"facing_mortar": "L2", "height": "6 m", "dead_load": "20 kN/m"},
            "binder_of_facing",
        ),
        ("cavity-wall", {"dead_load": "500 kN/m"}, "leaf_loads_only"),
        ("cavity-wall", {"wind_moment": "500 kN*m"}, "other_loads"),
        ("column", {"wind_pressure": "3 kN/m2"}, "other_loads"),
        ("column", {"restraint": "partial"}, "support_along_width_known"),
        ("column", {"opening_height": "1 m", "height_above_dpc": "2.9 m"}, "slenderness"),
        (SHEAR_WALL, {"seismic_pressure": "3 kN/m2"}, "other_loads"),
        (SHEAR_WALL, {"floor_type": "timber"}, "other_loads"),
        (SHEAR_WALL, {"flange_thickness": "230 mm"}, "flanges_have_shape"),
        (SHEAR_WALL, {"height_above_dpc": "5 m"}, "bed_joint_bonded"),
        (SHEAR_WALL, {"axial_force": "229 kN"}, "loads_kept_apart"),
        (SHEAR_WALL, {**NO_LATERAL_LOAD, "shear_force": "100 kN"}, "loads_kept_apart"),
        (SHEAR_WALL, {**NO_LATERAL_LOAD, "lateral_moment": "10 kN*m"}, "loads_kept_apart"),
        ("boundary-wall", {"thrust_load": "5 kN/m"}, "pressure_only"),
        ("boundary-wall", {"zone": "V"}, "earthquake_given_with_zone"),
        (
            "boundary-wall",
            {"design_basis": "table", "zone": "II", "height": "1 m", "supervision": "inadequate"},
            "table_14_applies",
        ),
        ("parapet", {"imposed_load": "1 kN/m"}, "no_vertical_load"),
        ("retaining-wall", {"surcharge_pressure": "10 kN/m2"}, "other_loads"),
        ("retaining-wall", {"height_above_dpc": "1 m"}, "bed_joint_bonded"),
        ("panel", {"dead_load": "500 kN/m"}, "no_vertical_load"),
        ("panel", {"wind_moment_per_length": "50 kN*m/m"}, "pressure_only"),
        ("panel-by-table", {"supervision": "inadequate"}, "table_c5_applies"),
        ("partition", {"wind_pressure": "2 kN/m2"}, "no_lateral_load"),
        ("partition", {"bottom_edge": "free"}, "partition_base_held"),
        ("bearing", {"wind_pressure": "5 kN/m2"}, "no_lateral_load"),
        ("bearing", {"bed_block_depth": None}, "bearing_pressure"),
        ("lintel", {"dead_force": "500 kN"}, "other_loads"),
        ("corbel", {"eccentricity": "100 mm"}, "other_loads"),
        ("basement-wall", {"thrust_load": "90 kN/m"}, "no_lateral_load"),
        ("example-4-stability", {"stiffener_length": "0.1 m"}, "stiffening_wall_return"),
        ("chase", {"cut": "hole", "cut_width": "3 m", "spanned_over": True}, "hole_not_opening"),
        ("prism-test", {"specified_strength": None, "prisms": [{"name": name} for name in "ABCDE"]}, "enough_prisms"),
        ("prism-test", {"specified_strength": None, "test_stage": "during_construction"}, "specified_strength_reached"),
    ],
)
def test_one_change_leaves_a_passing_case_undecided(case, changes, name):
    assert run(case).verdict == "pass"
    result = run(case, **changes)
    assert (result.verdict, check(result, name)["status"]) == ("undecided", "undecided")


@pytest.mark.parametrize(
    ("case", "changes"), [("wall", {"seismic_shear": "500 kN"}), ("column", {"wind_pressure": "3 kN/m2"})]
)
def test_1987_declines_the_same_loads(case, changes):
    assert run(case, "is1905-1987", **changes).verdict == "undecided"


@pytest.mark.parametrize(
    ("case", "changes", "named"),
    [
        ("example-1-long-wall", {"wind_pressure": "9 kN/m2"}, "wind_moment_per_length"),
        ("retaining-wall", {"thrust_height": "2 m"}, "thrust_height"),
        ("lintel", {"height_above": "0.5 m"}, "floor_level"),
    ],
)
def test_contradictory_input_is_refused(case, changes, named):
    with pytest.raises(clausekit.InputError, match=named):
        run(case, **changes)


def test_one_combination_may_be_given_already_worked_out():
    # 100 kNm on 1.5607 m3, against 229.32 kN on 1.911 m2
    result = run(SHEAR_WALL, **NO_LATERAL_LOAD, shear_force="20 kN", lateral_moment="100 kN*m")
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(64.07 / 120, rel=0.002))


def test_eccentric_beam_bends_its_seat():
    # 0.8246 MPa at e = t/8 counts 1.6 times, against 0.96 MPa with no increase
    result = run("bearing", eccentricity="30 mm")
    assert check(result, "bearing_pressure")["utilisation"] == pytest.approx(0.8246 * 1.6 / 0.96, rel=0.002)


def test_table_c5_is_entered_with_an_earthquake_that_is_worse_than_the_wind():
    # 1350 / 0.9 is the last row, where 7000 mm may be three times 15 thicknesses
    result = run("panel-by-table", seismic_pressure="1350 N/m2")
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(7000 / 45 / 115))


def test_backing_of_one_traditional_brick_meets_the_least_thickness():
    assert run("veneered-wall", backing_thickness="220 mm").verdict == "fail"
    assert run("veneered-wall", backing_thickness="220 mm", backing_nominal_thickness="230 mm").verdict == "pass"


def test_a_blank_case_does_not_offer_the_loads_that_its_member_declines(cli):
    wall, column = (cli("new", "is1905-draft", member)[1] for member in ("wall", "column"))
    assert ("# wind_pressure:" in wall, "# seismic_shear:" in wall) == (True, False)
    assert ("# wind_pressure:" in column, "# seismic_shear:" in column) == (False, True)
