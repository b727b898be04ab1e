"""Eurocode 6 and its annexes, held against published calculations, hand calculations and mechanics."""

import itertools
import json
from pathlib import Path

import pytest
import yaml

import clausekit
from clausekit.features.audit.generated import generated_cells
from clausekit.result.library import open_library

EXAMPLES = Path(__file__).parents[2] / "examples"
SETS = ["en1996", "en1996-uk", "en1996-nl"]
SLENDER = {"length": "4 m", "thickness": "120 mm", "lateral_support": "enhanced", "eccentricity": "0 mm"}
DUTCH = SLENDER | {
    "clear_height": "2.8 m",
    "characteristic_strength": "5.938 MPa",
    "material_factor": 1.7,
    "design_load": "200 kN/m",
}


def example(name, rules=None, without=(), **changes):
    """Run a shipped case, with some inputs changed or left out."""
    case = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    inputs = {key: value for key, value in (case["inputs"] | changes).items() if key not in without}
    return clausekit.load(rules or case["rules"]).evaluate(case["member"], inputs)


def near(number):
    return pytest.approx(number, rel=0.002)


def ratio(result, check):
    return result.to_dict()["checks"][check]["utilisation"]


def test_the_wall_of_roberts_example_v2():
    given = {"clear_height": "3 m", "characteristic_strength": "5.422 MPa", "material_factor": 2.3}
    result = clausekit.load("en1996-uk").evaluate("wall", SLENDER | given | {"design_load": "180 kN/m"})
    assert result.verdict == "pass"
    assert result["vertical_resistance"].m_as("kN/m") == near(186.5)  # printed as 187


def test_the_dutch_further_check_fails_a_wall_that_passes_the_usual_one():
    result = clausekit.load("en1996-nl").evaluate("wall", DUTCH)
    assert ratio(result, "compression") == near(200 / 253.6)
    assert (result.verdict, ratio(result, "further_compression")) == ("fail", near(1.324))


def test_a_moment_at_the_top_governs_there():
    result = clausekit.load("en1996-nl").evaluate("wall", DUTCH | {"top_eccentricity": "25 mm"})
    assert result["vertical_resistance"].m_as("kN/m") == near(211.9)


def test_a_bearing_near_an_end_takes_the_limit_on_enhancement():
    wall = {"clear_height": "2550 mm", "length": "2500 mm", "thickness": "200 mm", "unit_group": 1}
    seat = {"bearing_length": "200 mm", "bearing_width": "160 mm", "end_distance": "300 mm", "design_force": "361 kN"}
    strength = {"characteristic_strength": "5.938 MPa", "material_factor": 1.5}
    result = clausekit.load("en1996-nl").evaluate("bearing", wall | seat | strength)
    assert (result.verdict, result["bearing_resistance"].m_as("kN")) == ("fail", near(165.8))


def test_only_the_compressed_length_resists_shear():
    wall = {"length": "3 m", "thickness": "100 mm", "normalised_strength": "12 MPa", "material_factor": 1.7}
    forces = {"design_force": "80 kN", "moment": "60 kNm", "design_shear": "20 kN"}
    result = clausekit.load("en1996").evaluate("shear_wall", wall | forces | {"initial_shear_strength": "0.2 MPa"})
    assert result["shear_resistance"].m_as("kN") == near(45.29)


def test_the_panel_of_jrc_example_l1_is_just_adequate():
    result = example("en1996-uk/panel")
    assert result.verdict == "pass"
    assert ratio(result, "bending") == pytest.approx(1, abs=0.01)


def test_wind_with_the_least_load_governs_a_lightly_loaded_wall():
    # 1.5 x 0.6 x 3.6^2 / 8 = 1.458 kNm/m on 10 + 4.79 kN/m is 99 mm off centre, beyond the face.
    result = example("en1996/wall-with-wind", dead_load="10 kN/m", imposed_load="60 kN/m")
    assert result["wind_eccentricity@dead_wind"].m_as("mm") == near(98.6)
    assert result.verdict == "fail"


def test_the_paired_expressions_take_the_worse():
    loads = {"load_expression": "paired", "imposed_category": "office"}
    result = example("en1996-uk/wall", **loads)
    assert result["design_load"].m_as("kN/m") == near(0.925 * 1.35 * 80 + 1.5 * 30)
    assert result["design_load@dead_leading"].m_as("kN/m") == near(1.35 * 80 + 1.5 * 0.7 * 30)


def test_a_shear_wall_that_overturns_fails():
    assert example("en1996/shear-wall", wind_moment="1250 kNm").verdict == "fail"  # 1.5 x 1250 is over 600 x 3


def test_a_wall_that_stands_by_its_weight():
    # 0.9 x 20 x 0.327 x 1.2 = 7.063 kN/m, on a toe of 7.063 / 2.699 = 2.62 mm, and leaning by 2400 / 450 mm.
    result = example("en1996-uk/free-standing-wall")
    assert ratio(result, "overturning") == near(1.5 * 0.8 * 1.2**2 / 2 / (7.063 * (0.1635 - 0.00131 - 0.00533)))


def test_a_load_between_two_leaves_is_shared_by_the_lever_rule():
    outer = {"outer_unit_material": "clay", "outer_unit_group": 1, "outer_unit_work_height": "65 mm"}
    shared = {"loaded_leaves": "both", "load_offset": "50 mm", "outer_declared_strength": "20 MPa"}
    result = example("en1996/cavity-wall", **outer, **shared)
    whole = 1.35 * 45 + 1.5 * 15
    assert result["outer_leaf.design_load"].m_as("kN/m") == near(whole * 50 / 151.25)
    assert result["inner_leaf.design_load"].m_as("kN/m") == near(whole * 101.25 / 151.25)


@pytest.mark.parametrize(("rules", "strength"), [("en1996", 0.4), ("en1996-uk", 1.1), ("en1996-nl", 0.6)])
def test_an_outer_leaf_never_takes_the_strength_of_the_inner(rules, strength):
    result = example(f"{rules}/cavity-panel", flexural_strength_perpendicular="2 MPa")
    assert result["outer_leaf.flexural_strength_perpendicular"].m_as("MPa") == near(strength)


def test_precompression_stops_at_its_limit():
    result = example("en1996/panel-with-window", dead_load="150 kN/m")
    limit = 0.15 * float(result["middle_reduction_factor"]) * result["design_strength"].m_as("MPa")
    assert result["precompression"].m_as("MPa") == near(limit)
    assert limit < 150 / 190


def loaded_strip(eccentricity, wind):
    """Run a 140 mm block wall that spans 2.6 m upright, under 10 kN/m."""
    edges = {"top_edge": "simple", "left_edge": "free", "right_edge": "free", "clear_height": "2.6 m"}
    units = {"thickness": "140 mm", "unit_work_width": "140 mm", "unit_group": 1, "unit_category": "I"}
    loads = {"dead_load": "10 kN/m", "eccentricity": f"{eccentricity} mm", "wind_pressure": f"{wind} kN/m2"}
    return example("en1996-uk/panel", **edges, **units, **loads)


def test_an_eccentric_load_leaves_less_precompression():
    # Z = 3.267e6 mm3/m, fxd1 = 0.2233 / 2.7, and the wind gives 1.5 x 0.38 x 2.6^2 / 8 = 0.4817 kNm/m.
    assert ratio(loaded_strip(0, 0.38), "bending") == near(0.4817 / 3.267 / (0.0827 + 10 / 140))
    assert ratio(loaded_strip(14, 0.38), "bending") == near(0.4817 / 3.267 / (0.0827 + 0.4 * 10 / 140))


@pytest.mark.parametrize("eccentricity", [0, 12, 23, 30, 40])
def test_a_loaded_panel_passes_only_if_it_stands_uncracked_or_cracked(eccentricity):
    uncracked, cracked = 0.0827 * 3.267 + 10 * 0.14 / 6, 10 * 0.07  # kNm/m
    wind = 1.01 * (max(uncracked, cracked) - 10 * eccentricity / 1000) * 8 / (1.5 * 2.6**2)
    assert loaded_strip(eccentricity, wind).verdict == "fail"
    assert loaded_strip(eccentricity, 0.01).verdict == "pass"


def test_a_panel_beyond_a_limit_of_annex_f_fails_however_light_the_wind():
    panel = {"thickness": "100 mm", "unit_work_width": "100 mm", "top_edge": "simple", "wind_pressure": "0.05 kN/m2"}
    assert example("en1996-uk/panel", **panel, clear_height="6.4 m").verdict == "fail"
    assert example("en1996-uk/panel", **panel, greatest_height_ratio=41).verdict == "fail"
    unread = example("en1996-uk/panel", **panel).to_dict()
    assert unread["verdict"] == "pass"
    assert "greatest_height_ratio" in json.dumps(unread["warnings"])


def test_only_the_customary_ties_count_as_more_than_they_are():
    customary = example("en1996-uk/cavity-panel", tie_horizontal_spacing="900 mm").to_dict()
    assert customary["checks"]["tie_count"]["status"] == "pass"
    assert "2.47" in json.dumps(customary["warnings"])
    other = example("en1996-uk/cavity-panel", tie_horizontal_spacing="1350 mm", tie_vertical_spacing="300 mm")
    assert other.to_dict()["checks"]["tie_count"]["status"] == "fail"


def test_the_greatest_load_does_not_steady_a_cavity_wall_against_wind():
    wind = {"wind_pressure": "0.5 kN/m2", "declared_tie_strength": "2 kN", "tie_material_factor": 3}
    result = example("en1996/cavity-wall", without=["dead_load", "imposed_load"], design_load="60 kN/m", **wind)
    assert result.verdict == "undecided"


def test_a_spreader_at_the_end_of_a_wall_earns_nothing():
    beam = {"spreader_length": "950 mm", "spreader_height": "215 mm", "unit_group": 2}
    assert float(example("en1996/bearing", **beam)["bearing_factor"]) == 1.5
    assert float(example("en1996/bearing", **beam, end_distance="0 mm")["bearing_factor"]) == 1


def test_more_imposed_load_never_helps_a_panel():
    loads = [f"{load} kN/m" for load in (0, 2, 5, 10, 20, 40, 80, 160)]
    results = [example("en1996/panel-with-window", imposed_load=load) for load in loads]
    ratios = [ratio(result, "vertical_load.compression") for result in results]
    assert ratios == sorted(ratios)
    assert (results[0].verdict, results[-1].verdict) == ("pass", "fail")


def test_every_set_of_edges_takes_the_coefficient_that_mechanics_gives():
    rules, mechanics = clausekit.load("en1996"), clausekit.load("panel-mechanics")
    shape = {"clear_height": "3 m", "length": "4 m", "orthogonal_ratio": 0.5}
    names, held = ("top_edge", "bottom_edge", "left_edge", "right_edge"), 0
    for supports in itertools.product(["free", "simple", "continuous"], repeat=4):
        if supports.count("free") <= 1:
            panel = shape | dict(zip(names, supports, strict=True))
            found = rules.evaluate("panel", panel | {"thickness": "100 mm"})["moment_coefficient"]
            expected = mechanics.evaluate("solid_panel", panel)["moment_coefficient"]
            assert float(found) == pytest.approx(float(expected), abs=0.002), supports
            held += 1
    assert held == 48


def test_the_cells_of_annex_e_that_depart_from_the_yield_lines_are_those_recorded():
    library = open_library("en1996")
    table = library.model.tables["moment_coefficient"]
    corrected = open_library("en1996", "corrected").model.tables["moment_coefficient"]
    by_yield_lines = generated_cells(library, table).ravel()
    departing = {place for place, cell in enumerate(table.cells) if abs(cell - by_yield_lines[place]) > 0.002}
    recorded = {place for place, cell in enumerate(table.cells) if cell != corrected.cells[place]}
    assert (len(table.cells), len(departing)) == (1344, 17)
    assert departing == recorded


@pytest.mark.parametrize("name", ["wall", "panel"])
def test_one_case_is_decided_under_four_codes(cli, name):
    codes = ["bs5628-manual", *SETS]
    flags = [word for rules in codes for word in ("--rules", rules)]
    status, out, err = cli("compare", EXAMPLES / "en1996" / f"{name}-four-codes.yaml", *flags)
    assert status == 0, out + err
    assert [line.split()[:2] for line in out.splitlines() if line.startswith(tuple(codes))][:4] == [
        [rules, "pass"] for rules in codes
    ]


@pytest.mark.parametrize("rules", SETS)
def test_a_strength_to_bs_5628_is_not_taken_for_a_declared_one(rules):
    result = example("en1996/wall-four-codes", rules, without=["declared_strength"])
    assert result.verdict == "undecided"
    assert "Missing: declared_strength" in str(result)


def test_nor_a_declared_strength_for_one_to_bs_5628():
    result = example("en1996/wall-four-codes", "bs5628-manual", without=["unit_strength"])
    assert result.verdict == "undecided"


@pytest.mark.parametrize(
    ("name", "changes", "wanted"),
    [
        ("en1996/wall", {"clear_height": "3 m"}, "creep_coefficient"),
        ("en1996/wall", {"conditioning": "immersed"}, "air_dry_factor"),
        ("en1996/cavity-wall", {"without": ["leaf_stiffness_ratio"]}, "leaf_stiffness_ratio"),
        ("en1996/free-standing-wall", {"rely_on_tension": False}, "stabilising_factor"),
        ("en1996-uk/wall", {"mortar_type": "thin_layer"}, "annex_strength_constant"),
        ("en1996-uk/cavity-panel", {"without": ["tie_material_factor"]}, "tie_material_factor"),
        ("en1996-nl/panel", {"without": ["flexural_strength_parallel"]}, "flexural_strength_parallel"),
        ("en1996-nl/wall", {"without": ["variable_action_factor"]}, "variable_action_factor"),
        ("en1996-nl/wall", {"load_expression": "paired", "imposed_combination_factor": 1}, "dead_load_reduction"),
        ("en1996-nl/shear-wall", {"without": ["favourable_action_factor"]}, "favourable_action_factor"),
        ("en1996-uk/wall", {"unit_work_height": "100 mm"}, "annex_strength_constant"),
        ("en1996-uk/wall", {"unit_type": "hollow_block"}, "formed_voids"),
    ],
)
def test_a_value_that_no_source_confirms_is_asked_for_by_name(name, changes, wanted):
    result = example(name, **changes)
    assert result.verdict == "undecided"
    assert wanted in json.dumps(result.to_dict()["checks"])


@pytest.mark.parametrize("rules", SETS)
def test_every_provision_and_result_says_that_it_is_secondary(rules):
    model = open_library(rules).model
    provisions = [one for one in (*model.rules.values(), *model.tables.values()) if one.clause != "mechanics"]
    assert {one.evidence for one in provisions} <= {"secondary", "derived"}
    assert "secondary" in json.dumps(example(f"{rules}/wall").to_dict()["warnings"])
