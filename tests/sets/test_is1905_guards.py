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
    ("case", "name", "value"),
    [
        ("wall", "seismic_shear", "500 kN"),
        ("wall", "dead_force", "500 kN"),
        ("wall", "thrust_load", "50 kN/m"),
        ("wall", "floor_load", "500 kN/m"),
        ("wall", "top_edge", "free"),
        ("wall", "boundary_wall", True),
        ("wall", "hollow_units", True),
        ("wall", "random_rubble", True),
        ("veneered-wall", "wind_shear", "500 kN"),
        ("cavity-wall", "dead_load", "500 kN/m"),
        ("cavity-wall", "wind_moment", "500 kN*m"),
        ("column", "wind_pressure", "3 kN/m2"),
        ("column", "bearing_length", "100 mm"),
        (SHEAR_WALL, "seismic_pressure", "3 kN/m2"),
        (SHEAR_WALL, "floor_type", "timber"),
        ("boundary-wall", "thrust_load", "5 kN/m"),
        ("parapet", "imposed_load", "1 kN/m"),
        ("retaining-wall", "surcharge_pressure", "10 kN/m2"),
        ("retaining-wall", "wind_moment", "500 kN*m"),
        ("panel", "dead_load", "500 kN/m"),
        ("panel", "wind_moment_per_length", "50 kN*m/m"),
        ("panel", "opening_height", "1.2 m"),
        ("partition", "wind_pressure", "2 kN/m2"),
        ("bearing", "wind_pressure", "5 kN/m2"),
        ("lintel", "dead_force", "500 kN"),
        ("lintel", "wind_shear", "50 kN"),
        ("corbel", "eccentricity", "100 mm"),
        ("basement-wall", "thrust_load", "90 kN/m"),
    ],
)
def test_load_or_condition_that_the_member_leaves_out_is_named(case, name, value):
    assert run(case).verdict == "pass"
    result = run(case, **{name: value})
    assert result.verdict == "undecided"
    assert name in check(result, "everything_given")["message"]


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        ("wall", {"stiffener": "cross_wall"}),
        ("wall", {"eccentricity": None, "floor_dead_load": "20 kN/m"}),
        ("outer-wall", {"second_floor_imposed_load": "5 kN/m"}),
        ("outer-wall", {"second_floor_span": "4 m"}),
        (SHEAR_WALL, {"flange_thickness": "230 mm"}),
        ("bearing", {"bed_block_depth": None}),
        ("example-4-stability", {"stiffener_length": "0.1 m"}),
    ],
)
def test_part_of_an_option_is_undecided(case, changes):
    assert run(case, **changes).verdict == "undecided"


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        ("wall", {"dead_load": "400 kN/m", "axial_load": "50 kN/m"}),
        ("wall", {"dead_load": "10 kN/m", "axial_load": "115 kN/m", "wind_pressure": "2 kN/m2"}),
        ("wall", {"dead_load": "150 kN/m", "eccentricity_ratio": 0, "wind_pressure": "5 kN/m2"}),
        ("example-1-long-wall", {"wind_pressure": "9 kN/m2"}),
        (SHEAR_WALL, {"dead_force": "150 kN", "axial_force": "229 kN"}),
    ],
)
def test_given_value_does_not_hide_loads_that_fail(case, changes):
    assert run(case, **changes).verdict == "undecided"


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        ("wall", {"wind_shear": "0 kN"}),
        ("wall", {"restraint": "partial", "height_above_dpc": "3 m"}),
        ("outer-wall", {"floor_type": "continuous_slab"}),
        ("column", {"binder": "lime"}),
        ("panel", {"left_edge": "free", "right_edge": "free", "wind_pressure": "0.5 kN/m2"}),
        ("panel", {"bottom_edge": "free", "height_above_dpc": "3 m", "wind_pressure": "0.5 kN/m2"}),
        ("partition", {"unit_weight": "20 kN/m3"}),
        ("boundary-wall", {"design_basis": "table", "zone": "II", "height": "1.3 m"}),
        ("boundary-wall", {"design_basis": "stability", "height": "0.9 m"}),
        ("boundary-wall", {"height_above_dpc": "0.8 m", "height": "0.9 m", "supervision": "inadequate"}),
    ],
)
def test_what_the_method_covers_does_not_stand_in_the_way(case, changes):
    assert run(case, **changes).verdict == "pass"


@pytest.mark.parametrize(
    ("case", "changes", "name"),
    [
        ("wall", {"end_support": "continuous", "opening_height": "2.1 m"}, "ends_at_opening"),
        ("outer-wall", {"floor_bearing": "75 mm"}, "bearing_gives_restraint"),
        ("faced-wall", {"facing_mortar": "L2", "height": "6 m", "dead_load": "20 kN/m"}, "binder_of_facing"),
        ("column", {"restraint": "partial"}, "support_along_width_known"),
        ("column", {"opening_height": "1 m", "height_above_dpc": "2.9 m"}, "slenderness"),
        (SHEAR_WALL, {"height_above_dpc": "5 m"}, "bed_joint_bonded"),
        (SHEAR_WALL, {**NO_LATERAL_LOAD, "shear_force": "100 kN"}, "shear_goes_with_moment"),
        (SHEAR_WALL, {**NO_LATERAL_LOAD, "lateral_moment": "10 kN*m"}, "shear_goes_with_moment"),
        ("boundary-wall", {"zone": "V"}, "earthquake_given_with_zone"),
        (
            "boundary-wall",
            {"design_basis": "table", "zone": "II", "height": "1 m", "supervision": "inadequate"},
            "table_14_applies",
        ),
        ("retaining-wall", {"height_above_dpc": "1 m"}, "bed_joint_bonded"),
        ("panel-by-table", {"supervision": "inadequate"}, "table_c5_applies"),
        ("partition", {"bottom_edge": "free"}, "partition_base_held"),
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


FAR_STIFFENERS = {"stiffener": "cross_wall", "stiffener_spacing": "4.5 m", "stiffener_width": "460 mm"}


@pytest.mark.parametrize(
    ("case", "changes", "named"),
    [
        ("wall", FAR_STIFFENERS, "stiffener_spacing"),
        ("cavity-wall", FAR_STIFFENERS, "stiffener_spacing"),
        (SHEAR_WALL, {**FAR_STIFFENERS, "length": "4 m"}, "stiffener_spacing"),
        ("wall", {"opening_height": "4 m"}, "opening_height"),
        ("wall", {"height_above_dpc": "4 m"}, "height_above_dpc"),
        ("wall", {"thickness": "115 mm", "nominal_thickness": "230 mm"}, "nominal_thickness"),
        ("panel", {"restraint": "cantilever"}, "top_edge"),
        ("retaining-wall", {"thrust_height": "2 m"}, "thrust_height"),
        ("lintel", {"height_above": "0.5 m"}, "floor_level"),
        ("lintel", {"pier_length": "1 m"}, "pier_length"),
        ("bearing", {"load_spacing": "0.3 m"}, "load_spacing"),
        ("corbel", {"corbel_projection": "40 mm"}, "course_projection"),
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
