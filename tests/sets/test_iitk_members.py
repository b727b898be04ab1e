"""Everyday reinforced members, held against hand calculations and against mechanics."""

import random
from pathlib import Path

import numpy as np
import pytest
import yaml

import clausekit

EXAMPLES = Path(__file__).parents[2] / "examples" / "iitk-reinforced"
RULES = clausekit.load("iitk-reinforced")


def run(name, **changes):
    case = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text())
    inputs = {key: value for key, value in (case["inputs"] | changes).items() if value is not None}
    return RULES.evaluate(case["member"], inputs)


def failures(result):
    return {name for name, check in result.to_dict()["checks"].items() if check["status"] == "fail"}


def elastic_stresses(along, across, bars, steel_ratio):
    """Return the greatest masonry stress, and the greatest bar stress over n, in a unit square under a unit force.

    The section is cut into fibres that carry no tension. Bars in compression are ignored, as in Appendix A.
    """
    centres = (np.arange(50) + 0.5) / 50 - 0.5
    fibres = np.array([[1, x, y] for x in centres for y in centres])
    steel = np.array([[1, x, y] for x, y in bars])
    plane = np.array([1.0, 0, 0])
    for _ in range(30):
        pressed, pulled = fibres[fibres @ plane > 0], steel[steel @ plane < 0]
        stiffness = pressed.T @ pressed / len(fibres) + steel_ratio / len(bars) * pulled.T @ pulled
        plane = np.linalg.solve(stiffness, [1, along, across])
    return plane[0] + (abs(plane[1]) + abs(plane[2])) / 2, max(0, -min(steel @ plane))


def test_a_wall_bent_both_ways_is_stressed_no_less_than_by_an_elastic_analysis():
    chance = random.Random(1)
    for _ in range(30):
        along, across, area = chance.uniform(0, 1.2) ** 2, chance.uniform(0.05, 1 / 6), chance.uniform(200, 3000)
        result = run(
            "shear-wall",
            **{"length": "2 m", "thickness": "250 mm", "effective_depth": "1.8 m", "steel_area": f"{area} mm2"},
            **{"dead_force": "500 kN", "imposed_force": "0 kN", "modular_ratio": 36},
            **{"in_plane_eccentricity": f"{2 * along} m", "eccentricity": f"{250 * across} mm"},
        )
        masonry, steel = elastic_stresses(along, across, [(-0.4, 0)], 36 * area / 500_000)
        assert 0.995 * masonry <= result["corner.masonry_stress"].m_as("MPa") <= 1.25 * masonry
        if steel > masonry:
            assert result["corner.steel_stress"].m_as("MPa") >= 36 * steel


def test_a_cracked_column_is_stressed_no_less_than_by_an_elastic_analysis():
    chance = random.Random(2)
    bars = [(-0.25, -0.25), (-0.25, 0.25)]
    ratio = 36 * 402.1 / 160_000
    for _ in range(30):
        main, lesser = chance.uniform(0.1, 0.4), chance.choice([0, chance.uniform(0, 0.06), chance.uniform(0, 0.23)])
        main = max(main, lesser)
        names = chance.sample(["eccentricity", "in_plane_eccentricity"], 2)
        offsets = dict(zip(names, [f"{400 * main} mm", f"{400 * lesser} mm"], strict=True))
        result = run("column", dead_force="160 kN", imposed_force="0 kN", modular_ratio=36, **offsets)
        tenths = [elastic_stresses(main + 0.1, lesser, bars, ratio), elastic_stresses(main, lesser + 0.1, bars, ratio)]
        masonry, steel = np.max(tenths, axis=0)
        assert 0.995 * masonry <= result["masonry_stress"].m_as("MPa") <= (1.2 if lesser < 0.06 else 1.7) * masonry
        if lesser or steel > masonry / 2:  # Bent one way, Appendix A gives the mean of two bars that are barely pulled.
            assert result["steel_stress"].m_as("MPa") >= 0.995 * 36 * steel


def test_a_short_pier_is_a_column():
    result = run("short-pier")
    assert result["section_moment@earthquake"].m_as("kN*m") == pytest.approx(0.75 * (15 + 80 * 0.075))
    assert result["corner.masonry_stress"].m_as("MPa") == pytest.approx(1.6 * 80_000 / (750 * 230))
    assert result.verdict == "pass"
    assert run("short-pier", bar_count=None, tie_diameter=None, tie_spacing=None).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"steel_area": "200 mm2"}, "least_end_steel"),
        ({"steel_area": "3500 mm2"}, "greatest_steel"),
        ({"tie_spacing": "200 mm"}, "ties"),
        ({"bar_count": 2}, "ties"),
        ({"restraint": "partial", "opening_height": "2.1 m"}, "slenderness"),
    ],
)
def test_a_short_pier_fails_the_rules_for_columns(changes, check):
    assert check in failures(run("short-pier", **changes))


def test_the_steel_found_for_a_short_pier_passes():
    for moment, offset in ((20, 0), (25, 0), (30, 0), (22, 10)):
        pier = {"seismic_moment": f"{moment} kNm", "eccentricity": f"{offset} mm", "bar_diameter": "25 mm"}
        needed = run("short-pier", **pier, steel_area=None)["required_steel_area"].m_as("mm^2")
        area = max(needed * 1.0001, 216)
        assert run("short-pier", **pier, steel_area=f"{area} mm2").verdict == "pass"


def test_a_short_pier_cannot_count_more_steel_than_its_bars():
    assert run("short-pier", steel_area="900 mm2").verdict == "undecided"
    assert run("short-pier", steel_area="900 mm2", bar_diameter="25 mm").verdict == "pass"


def test_a_short_pier_off_centre_is_stressed_no_less_than_by_an_elastic_analysis():
    chance = random.Random(4)
    for _ in range(20):
        along, across = chance.uniform(0, 0.6), chance.uniform(0, 1 / 6)
        result = run(
            "short-pier",
            **{"length": "800 mm", "thickness": "250 mm", "effective_depth": "720 mm", "modular_ratio": 36},
            **{"dead_force": "200 kN", "imposed_force": "0 kN", "seismic_shear": None, "seismic_moment": None},
            **{"in_plane_eccentricity": f"{800 * along} mm", "eccentricity": f"{250 * across} mm"},
        )
        section = [(-0.4, 0)], 36 * 226 / 200_000
        tenths = [elastic_stresses(along + 0.1, across, *section), elastic_stresses(along, across + 0.1, *section)]
        masonry, steel = np.max(tenths, axis=0)
        assert 0.995 * masonry <= result["corner_masonry_stress"].m_as("MPa") <= 1.3 * masonry
        if steel > masonry:
            assert result["corner_steel_stress"].m_as("MPa") >= 36 * steel


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("column", {"dead_force": "60 kN", "eccentricity": "50 mm", "in_plane_eccentricity": "40 mm"}),
        ("short-pier", {"eccentricity": "25 mm", "dead_force": "40 kN", "seismic_moment": "10 kNm"}),
    ],
)
def test_a_light_load_well_off_centre_both_ways_passes_and_a_heavy_one_fails(name, changes):
    assert run(name, **changes, imposed_force="10 kN").verdict == "pass"
    assert run(name, **changes, imposed_force="300 kN").verdict == "fail"


def test_a_shear_wall_takes_its_axial_force_for_each_combination():
    forces = {"axial_force": "260 kN", "axial_force@earthquake": "195 kN", "axial_force@earthquake_uplift": "135 kN"}
    result = run("shear-wall", dead_force=None, imposed_force=None, **forces)
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(run("shear-wall").utilisation))


@pytest.mark.parametrize("force", [{"shear_force": "30 kN"}, {"moment": "-18 kNm"}])
def test_a_beam_with_more_than_its_uniform_load_needs_both_moment_and_shear(force):
    light = {"dead_load": "2 kN/m", "imposed_load": "0 kN/m"}
    assert run("beam", **light, **force).verdict == "undecided"
    assert run("beam", **light, moment="-18 kNm", shear_force="30 kN").verdict == "pass"


@pytest.mark.parametrize("name", ["example-1-section", "wall", "beam", "shear-wall"])
def test_steel_that_cannot_fit_is_refused(name):
    with pytest.raises(clausekit.InputError, match="So large a steel_area"):
        run(name, steel_area="0.9 m2")


def test_a_load_near_the_support_does_not_excuse_the_steel_required():
    near = {"load_distance": "100 mm", "straight_length": "400 mm", "steel_area": "402 mm2"}
    for required, verdict in (("360 mm2", "pass"), (None, "pass"), ("600 mm2", "fail")):
        result = run("support-anchorage", **near, continuing_steel_area="402 mm2", required_steel_area=required)
        assert result.verdict == verdict


@pytest.mark.parametrize("name", ["wall", "shear-wall", "column"])
def test_a_section_near_a_support_says_that_it_is_not_the_whole_member(name):
    assert "only close to the support" in str(run(name, distance_from_support="0.1 m").to_dict()["warnings"])


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("shear-wall", {"seismic_moment": "100 kNm", "wall_type": None}),
        ("wall", {"dead_load": "100 kN/m"}),
        ("example-1-section", {"moment": "100 kNm"}),
    ],
)
def test_masonry_with_no_steel_fails_though_its_stresses_need_none(name, changes):
    assert run(name, **changes).verdict == "pass"
    assert run(name, **changes, steel_area="0 mm2").verdict == "fail"


def test_stirrups_that_cannot_carry_the_shear_earn_nothing():
    lintel = {"clear_span": "1 m", "dead_load": "50 kN/m", "imposed_load": "20 kN/m"}
    for area in ("0 mm2", "20 mm2"):
        result = run("beam", **lintel, shear_steel_area=area)
        assert (result.verdict, result.utilisation) == ("pass", pytest.approx(21_000 / (230 * 400) / 0.25))


@pytest.mark.parametrize(("extension", "verdict"), [("80 mm", "pass"), ("39 mm", "fail"), (None, "undecided")])
def test_a_standard_hook_anchors_a_stirrup(extension, verdict):
    stirrup = {"bar_diameter": "8 mm", "straight_length": "170 mm", "bend_angle": "135 deg", "stirrup": True}
    assert run("anchorage", **stirrup, hook_extension=extension).verdict == verdict
    assert run("anchorage", **stirrup | {"straight_length": None}, hook_extension=extension).verdict == verdict


def test_wind_adds_to_the_eccentricity_of_a_heavily_loaded_wall():
    result = run("wall", dead_load="240 kN/m", imposed_load="0 kN/m", eccentricity="0 mm")
    assert result["eccentricity_ratio@wind"].m == pytest.approx(1.5 * 4**2 / 8 / 240 / 0.23)


def test_a_light_wall_under_wind_gets_a_verdict_beyond_the_table_of_stress_reduction():
    tall = {"height": "6.5 m", "effective_depth": "190 mm", "imposed_load": "0 kN/m", "bar_spacing": "400 mm"}
    result = run("wall", **tall)
    assert result.verdict == "pass"
    assert "5.8.1" in str(result.to_dict()["warnings"])
    assert run("wall", **tall, dead_load="150 kN/m").verdict == "undecided"


def test_a_light_wall_passes_wherever_it_would_in_bending_alone_and_more_steel_never_fails_it():
    chance = random.Random(3)
    verdicts = set()
    for _ in range(40):
        wall = {
            "dead_load": f"{chance.uniform(1, 60)} kN/m",
            "wind_pressure": f"{chance.uniform(1, 4.5)} kN/m2",
            "eccentricity": f"{chance.uniform(0, 60)} mm",
            "bar_spacing": f"{chance.uniform(200, 900)} mm",
        }
        verdict = run("wall", **wall).verdict
        verdicts.add(verdict)
        if run("wall", **wall, bending_only=True).verdict == "pass":
            assert verdict == "pass", wall
        if verdict == "pass":
            assert run("wall", **wall, bar_diameter="16 mm").verdict == "pass", wall
    assert verdicts == {"pass", "fail"}


def test_a_cantilever_with_no_axial_load_passes_but_is_never_taken_as_propped():
    unloaded = {"height": "1.5 m", "dead_load": "0 kN/m", "imposed_load": "0 kN/m", "restraint": "cantilever"}
    assert run("wall", **unloaded, span_condition="cantilever").verdict == "pass"
    with pytest.raises(clausekit.InputError, match="both must be"):
        run("wall", **unloaded)
    assert run("beam", restraint="cantilever").verdict == "undecided"


def test_a_lateral_load_cannot_pass_by_going_round_the_combinations():
    assert run("wall", wind_pressure="8 kN/m2").verdict == "fail"
    assert run("wall", wind_pressure=None, lateral_pressure="8 kN/m2").verdict == "undecided"
    wall = {"dead_force": "100 kN", "imposed_force": "300 kN", "steel_area": "113 mm2"}
    assert run("shear-wall", **wall, seismic_moment="650 kNm").verdict == "fail"
    assert run("shear-wall", **wall, seismic_shear=None, seismic_moment=None, moment="650 kNm").verdict == "undecided"
