"""Appendix A, held against statics and against its own printed iteration."""

import math
import random

import pytest

import clausekit

RULES = clausekit.load("iitk-reinforced")
STEEL_LIMIT = 230


def section(length=3000, width=200, depth=2700, strength=10, force=0.0, moment=0.0, area=None, **others):
    """Evaluate a section from numbers in N and mm."""
    inputs = {
        "length": f"{length} mm",
        "thickness": f"{width} mm",
        "effective_depth": f"{depth} mm",
        "prism_strength": f"{strength} MPa",
        "steel": "hysd",
        "axial_force": f"{force / 1e3} kN",
        "moment": f"{moment / 1e6} kNm",
    }
    if area is not None:
        inputs["steel_area"] = f"{area} mm2"
    return RULES.evaluate("section", inputs | others)


def status(result, check):
    return result.to_dict()["checks"][check]["status"]


def cracked_sections(count):
    """Sections in region 3 that some steel can save, in compression and in tension."""
    chance = random.Random(1905)
    while count:
        length, width, strength = chance.uniform(200, 8000), chance.uniform(60, 450), chance.uniform(5, 20)
        depth = chance.uniform(0.5, 0.97) * length
        capacity = 0.3125 * strength * width * depth
        force = chance.uniform(-0.1, 0.3) * capacity
        about_steel = chance.uniform(0.02, 0.95) * capacity * depth / 3
        moment = about_steel - force * (depth - length / 2)
        if moment > max(0, force * (length / 2 - depth / 3)):
            count -= 1
            yield {
                "length": length,
                "width": width,
                "depth": depth,
                "strength": strength,
                "force": force,
                "moment": moment,
            }


def printed_procedure(length, width, depth, strength, force, moment):
    """Steps 2 to 4 of Procedure 1, iterated as printed."""
    ratio, bending = 200_000 / (550 * strength), 1.25 * 0.25 * strength
    centroid = depth / 6
    for _ in range(200):
        area = (moment - force * (length / 2 - centroid)) / (STEEL_LIMIT * (depth - centroid))
        zeta = (force + area * STEEL_LIMIT) * ratio / (STEEL_LIMIT * width)
        centroid = (math.sqrt(zeta**2 + 2 * zeta * depth) - zeta) / 3
    if centroid > depth / (3 * (1 + STEEL_LIMIT / bending / ratio)):
        about_steel = force * (depth - length / 2) + moment
        centroid = depth / 2 - math.sqrt(depth**2 / 4 - 2 * about_steel / (3 * bending * width))
        area = (1.5 * bending * centroid * width - force) / (ratio * bending * (depth / (3 * centroid) - 1))
    return max(area, 0)


def test_the_steel_required_is_what_the_printed_iteration_reaches():
    for case in cracked_sections(100):
        found = section(**case)["required_steel_area"].m_as("mm^2")
        assert found == pytest.approx(printed_procedure(**case), rel=1e-6, abs=1e-6), case


def test_the_stresses_balance_the_forces():
    for case in cracked_sections(100):
        area = 0.003 * case["width"] * case["depth"]
        result = section(**case, area=area)
        zone = result["neutral_axis_depth"].m_as("mm")
        push = result["masonry_stress"].m_as("MPa") * case["width"] * zone / 2
        pull = result["steel_stress"].m_as("MPa") * area
        middle = case["length"] / 2
        assert push - pull == pytest.approx(case["force"], abs=1e-6 * push), case
        assert push * (middle - zone / 3) + pull * (case["depth"] - middle) == pytest.approx(case["moment"]), case


def test_the_steel_required_passes_and_a_little_less_fails():
    for case in cracked_sections(60):
        area = section(**case)["required_steel_area"].m_as("mm^2")
        assert section(**case, area=max(area * 1.0001, 1)).verdict == "pass", case
        if area > 0:
            assert section(**case, area=area * 0.99).verdict == "fail", case


@pytest.mark.parametrize(("force", "boundary"), [(100e3, 50e6), (100e3, 60e6), (-100e3, 120e6)])
def test_the_stresses_do_not_jump_between_regions(force, boundary):
    below, above = (section(force=force, moment=boundary * side, area=600) for side in (1 - 1e-7, 1 + 1e-7))
    assert below["region"] != above["region"]
    assert below["masonry_stress"].m_as("MPa") == pytest.approx(above["masonry_stress"].m_as("MPa"), abs=0.002)
    assert below["steel_stress"].m_as("MPa") == pytest.approx(above["steel_stress"].m_as("MPa"), abs=0.05)


def test_the_sign_of_the_moment_does_not_matter():
    assert section(moment=-200e6, area=500).utilisation == section(moment=200e6, area=500).utilisation


def test_a_section_wholly_in_tension_needs_steel_at_both_ends():
    pulled = {"force": -100e3, "moment": 24e6, "area": 300}
    assert section(**pulled)["required_steel_area"].m_as("mm^2") == pytest.approx(60_000 / 230)
    assert section(**pulled).verdict == "undecided"
    assert section(**pulled, steel_at_both_ends=True).verdict == "pass"
    assert section(**pulled, steel_at_both_ends=False).verdict == "fail"


@pytest.mark.parametrize(("force", "moment"), [(0, 1600e6), (1400e3, 300e6), (1400e3, 800e6)])
def test_a_section_that_no_steel_can_save_fails_and_has_no_required_area(force, moment):
    result = section(force=force, moment=moment).to_dict()
    assert result["checks"]["section_size"]["status"] == "fail"
    assert "required_steel_area" not in result["values"]
    assert section(force=force, moment=moment, area=120_000).verdict == "fail"


@pytest.mark.parametrize(("force", "moment"), [(0, 1e6), (100e3, 150e6), (-1e3, 0)])
def test_a_section_with_no_steel_cannot_carry_a_load_outside_it(force, moment):
    assert status(section(force=force, moment=moment, area=0), "equilibrium") == "fail"


def test_masonry_in_tension_carries_no_shear():
    pier = {
        "height": "2 m",
        "length": "1 m",
        "thickness": "230 mm",
        "restraint": "full",
        "effective_depth": "900 mm",
        "prism_strength": "10 MPa",
        "steel": "hysd",
        "dead_force": "40 kN",
        "imposed_force": "0 kN",
        "seismic_shear": "8 kN",
        "seismic_moment": "8 kNm",
        "seismic_axial_force": "116 kN",
        "web_reinforced": False,
    }
    result = RULES.evaluate("shear_wall", pier)
    assert result["required_steel_area"].m_as("mm^2") == pytest.approx((60_000 / 2 + 6_000 / 0.8) / 230)
    assert result["required_shear_steel_per_length"].m_as("mm^2/m") == pytest.approx(6_000 / 230 / 0.9)
    assert status(result, "shear") == "fail"
