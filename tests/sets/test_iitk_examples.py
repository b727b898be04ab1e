"""The guideline's worked examples. A test expects what the clauses give, and notes the printed figure."""

from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "iitk-reinforced"
RULES = clausekit.load("iitk-reinforced")


def run(name, **changes):
    case = read_case(EXAMPLES / f"{name}.yaml")
    return RULES.evaluate(case.member, {**case.inputs, **changes})


def near(value):
    return pytest.approx(value, rel=2e-3)


def failures(result):
    return {name for name, check in result.to_dict()["checks"].items() if check["status"] == "fail"}


def test_example_1_passes_in_bending_with_its_six_bars():
    result = run("example-1-section")
    assert result["required_steel_area"].m_as("mm^2") == near(2545)
    assert result["masonry_stress"].m_as("MPa") == near(4.4625)
    assert result["steel_stress"].m_as("MPa") == near(200.04)
    assert result.verdict == "pass"


def test_example_1_fails_with_the_area_that_it_prints():
    result = run("example-1-section", steel_area="471 mm2")
    assert result["steel_stress"].m_as("MPa") == near(1123.8)
    assert failures(result) == {"steel_tension", "masonry_compression"}


def test_example_1_has_half_the_web_steel_that_it_needs():
    result = run("example-1-shear")
    assert result["shear_stress"].m_as("MPa") == near(0.391)
    assert result["permissible_shear_stress"].m_as("MPa") == near(0.4)
    assert result["shear_span_ratio"].m == near(3938 / 450 / 6.05)  # Printed 1.085, from the unreduced 600 kN.
    assert result["required_shear_steel_per_length"].m_as("mm^2/m") == near(450_000 / 230 / 6.05)
    assert failures(result) == {"shear_steel"}


def test_example_1_as_a_whole_wall_is_overstressed_once_slenderness_counts():
    result = run("example-1-shear-wall")
    assert result["stress_reduction_factor"].m == near(0.7855)  # The example takes 1.
    assert result["masonry_stress@earthquake"].m_as("MPa") == near(4.510)
    assert result["steel_stress@earthquake_uplift"].m_as("MPa") == near(204.4)
    assert result["required_steel_area"].m_as("mm^2") == near(5856)
    assert failures(result) >= {"masonry_compression", "minimum_thickness", "shear_steel", "detailing.horizontal_steel"}
    assert "masonry_compression" not in failures(run("example-1-shear-wall", stress_reduction_factor=1))


def test_example_2_under_its_least_load_is_governed_by_the_steel():
    result = run("example-2-least-load")
    assert result["required_steel_area"].m_as("mm^2") == near(461.4)  # Printed 460.
    assert result["steel_stress"].m_as("MPa") == near(173.57)
    assert result.verdict == "pass"


def test_example_2_under_its_greatest_load_needs_the_step_that_it_skips():
    result = run("example-2-greatest-load")
    assert result["centroid_if_steel_governs"].m_as("m") == near(0.744)  # Printed 0.77, after a slip in A5.
    assert result["balanced_centroid"].m_as("m") == near(0.6944)
    assert result["required_steel_area"].m_as("mm^2") == near(449.4)  # The example provides 402.
    assert result["masonry_stress"].m_as("MPa") == near(3.226)
    assert failures(result) == {"masonry_compression"}


def test_example_2_passes_in_shear_but_its_mortar_is_too_weak():
    result = run("example-2-shear")
    assert result["shear_stress"].m_as("MPa") == near(0.1393)
    assert result["permissible_shear_stress"].m_as("MPa") == near(0.412)
    assert failures(result) == {"mortar_grade"}


def test_example_4_pier_1_reaches_the_steel_limit_within_its_flange():
    # The example prints a resistance of 49.93 kNm, from a lever arm measured to 1 m and not to d = 0.885 m.
    result = run("example-4-pier-1-bending")
    assert result["neutral_axis_depth"].m_as("mm") == pytest.approx(186, abs=1)
    assert result["masonry_stress"].m_as("MPa") == near(1.345)
    assert result["steel_stress"].m_as("MPa") == pytest.approx(230, rel=0.01)


def test_example_4_pier_1_needs_no_web_steel_once_it_has_vertical_bars():
    result = run("example-4-pier-1-shear")
    assert result["shear_stress"].m_as("MPa") == near(0.215)
    assert result["permissible_shear_stress"].m_as("MPa") == near(0.392)
    assert result["masonry_shear_stress_limit"].m_as("MPa") == near((4 - 0.678) * 8**0.5 / 36)
    assert result["required_shear_steel_per_length"].m == 0
    assert result.verdict == "pass"


def test_example_4_pier_2_has_the_printed_forces_and_stresses():
    result = run("example-4-pier-2")
    assert result["stress_reduction_factor"].m == near(0.992)
    assert result["axial_stress"].m_as("MPa") == near(1.807)
    assert result["axial_force@earthquake"].m_as("kN") == near(261.13)
    assert result["axial_force@earthquake_uplift"].m_as("kN") == near(147.35)  # Printed 146.24, with 0.67 for 0.675.
    assert result["masonry_stress@earthquake"].m_as("MPa") == near(1.374 + 0.580)
    assert failures(result) == {"minimum_thickness"}


def test_example_6_out_of_plane():
    result = run("example-6-out-of-plane")
    assert result["neutral_axis_depth@earthquake"].m_as("mm") == near(20.14)  # Printed k = 0.205, with d = 100 mm.
    assert result["steel_stress@earthquake"].m_as("MPa") == near(146.9)  # 230 x 4.31 / 6.72 as printed is 147.5.
    assert result["axial_stress@earthquake"].m_as("MPa") == near(0.1175)  # Printed 3.92.
    assert 3 * result["required_steel_per_length"].m_as("mm^2/m") == near(198)  # Printed 157; its sum gives 208.
    assert failures(result) == {"minimum_thickness"}


def test_example_6_in_plane_needs_no_steel_for_strength():
    result = run("example-6-in-plane")
    assert result["region@earthquake"] == "steel_in_tension"
    assert result["region@earthquake_uplift"] == "steel_in_tension"  # Printed as region 2.
    assert result["required_steel_area"].m == 0  # Printed 45.87 mm2, with the sign of A4 reversed.
    assert result["shear_stress@earthquake"].m_as("MPa") == near(0.05496)
    assert result["permissible_shear_stress@earthquake"].m_as("MPa") == near(0.4929)  # Printed 0.151, with no root.
    assert failures(result) == {"minimum_thickness", "least_end_steel"}


@pytest.mark.parametrize(
    ("name", "value", "expected", "unit"),
    [
        ("materials", "masonry_strength", 4 * 1.31, "MPa"),
        ("shear-wall", "required_steel_area", 565.3, "mm^2"),
        ("shear-wall", "required_shear_steel_per_length", 225_000 / 230 / 3.8, "mm^2/m"),
        ("wall", "steel_stress@wind_uplift", 70.64, "MPa"),
        ("wall", "required_steel_per_length", 31.3 / 0.6, "mm^2/m"),
        ("column", "permissible_axial_force", (400 + 0.65 * 0.80425 * 230) * 0.866, "kN"),
        ("column", "masonry_stress", 240_000 / 188_441 + 240_000 * 40 / 12_088_700, "MPa"),
        ("beam", "required_steel_area", 335.1, "mm^2"),
        ("beam", "required_shear_steel_per_length", 32 * 800 / 230 / 0.4, "mm^2/m"),
        ("parapet", "height", 650, "mm"),
        ("seismic-wall", "response_reduction_factor", 2.25, ""),
        ("anchorage", "development_length", 690, "mm"),
        ("hook", "least_hook_extension", 40, "mm"),
        ("lap", "required_lap_length", 1.4 * 690, "mm"),
        ("curtailment", "least_cutoff_extension", 400, "mm"),
        ("support-anchorage", "least_support_anchorage", 12 * 16 + 115, "mm"),
        ("bar-placement", "least_cover", 16, "mm"),
    ],
)
def test_the_sample_of_each_member_passes(name, value, expected, unit):
    result = run(name)
    assert result[value].m_as(unit) == near(expected)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("name", "changes", "check"),
    [
        ("shear-wall", {"steel_area": "550 mm2"}, "steel_tension"),
        ("shear-wall", {"web_reinforced": False}, "shear"),
        ("shear-wall", {"shear_steel_spacing": "2 m"}, "shear_spacing"),
        ("shear-wall", {"vertical_steel_area": "78 mm2"}, "detailing.steel_each_way"),
        ("shear-wall", {"seismic_axial_force": "100 kN"}, "steel_tension"),
        ("shear-wall", {"in_plane_eccentricity": "1 m"}, "steel_tension"),
        ("shear-wall", {"height": "8.5 m"}, "slenderness"),
        ("shear-wall", {"effective_height": "6.5 m"}, "slenderness"),
        ("column", {"effective_height": "8.2 m"}, "slenderness"),
        ("wall", {"height": "4.1 m"}, "span_to_depth"),
        ("wall", {"bar_diameter": "6 mm"}, "steel_tension"),
        ("column", {"height": "8.2 m"}, "slenderness"),
        ("column", {"bar_diameter": "10 mm"}, "least_steel"),
        ("column", {"tie_spacing": "260 mm"}, "ties"),
        ("column", {"eccentricity": "80 mm"}, "masonry_compression"),
        ("column", {"in_plane_eccentricity": "-80 mm"}, "masonry_compression"),
        ("beam", {"web_reinforced": False}, "shear"),
        ("beam", {"top_steel_area": "157 mm2"}, "top_steel"),
        ("beam", {"dead_load": "60 kN/m"}, "section_size"),
        ("seismic-wall", {"zone": "IV"}, "permitted_zone"),
        ("lap", {"corner_bar": True}, "splice"),
        ("lap", {"spliced_share": "100 percent", "lap_moment_ratio": 0.3}, "lap_staggered"),
        ("lap", {"spliced_share": "50 percent", "lap_moment_ratio": 0.8}, "lap_moment"),
        ("shear-wall", {"web_hook_angle": "90 deg", "web_hook_extension": "120 mm"}, "detailing.web_hook_turn"),
        ("wall", {"effective_depth": "220 mm"}, "least_cover_to_bars"),
        ("wall", {"bar_spacing": "3 m", "bar_diameter": "25 mm"}, "tension_between_bars"),
        ("column", {"bar_inset": "20 mm"}, "least_cover_to_bars"),
        ("column", {"bar_count": 18}, "bar_clearance"),
        ("anchorage", {"bend_diameter": "30 mm"}, "hook_bend"),
        ("anchorage", {"epoxy_coated": True}, "embedment"),
    ],
)
def test_one_change_fails_the_sample(name, changes, check):
    assert check in failures(run(name, **changes))


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("shear-wall", {"wall_type": "A", "zone": "II"}),
        ("shear-wall", {"wind_moment": "100 kNm"}),
        ("shear-wall", {"eccentricity": "40 mm", "seismic_moment": "300 kNm"}),
        ("shear-wall", {"largest_opening": "1.2 m"}),
        ("wall", {"thickness": "190 mm", "nominal_thickness": "230 mm"}),
        ("shear-wall", {"supervision": "inadequate"}),
        ("column", {"seismic_moment": "10 kNm"}),
        ("wall", {"bedded_thickness": "60 mm"}),
        ("wall", {"seismic_moment_per_length": "1 kNm/m"}),
        ("column", {"dead_force": "5 kN", "eccentricity": "100 mm", "in_plane_eccentricity": "100 mm"}),
    ],
)
def test_a_case_outside_the_method_is_undecided(name, changes):
    assert run(name, **changes).verdict == "undecided"


@pytest.mark.parametrize(
    ("name", "changes", "culprit"),
    [
        ("shear-wall", {"effective_depth": "4.2 m"}, "effective_depth"),
        ("shear-wall", {"bedded_thickness": "300 mm"}, "bedded_thickness"),
        ("wall", {"effective_depth": "226 mm"}, "effective_depth"),
        ("wall", {"bedded_thickness": "300 mm"}, "bedded_thickness"),
        ("beam", {"effective_depth": "479 mm"}, "effective_depth"),
        ("beam", {"steel_area": "40000 mm2"}, "steel_area"),
        ("column", {"bar_inset": "6 mm"}, "bar_inset"),
        ("wall", {"restraint": "cantilever"}, "span_condition"),
        ("column", {"bar_inset": "200 mm"}, "bar_inset"),
        ("beam", {"span_condition": "two_way"}, "span_condition"),
    ],
)
def test_an_impossible_member_is_refused(name, changes, culprit):
    with pytest.raises(clausekit.InputError, match=culprit):
        run(name, **changes)
