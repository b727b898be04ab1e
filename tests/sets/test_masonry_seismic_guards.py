"""A building may not pass on steel, ductility or support that it lacks, or without a load that was given."""

import json
from functools import cache
from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "masonry-seismic"
WEST = "storeys.ground.walls.west"
NO_WEB_STEEL = {"wall_type": None, "shear_steel_area": None, "shear_steel_spacing": None}

load = cache(clausekit.load)


def run(name, storey=(), lower_west=(), upper_west=(), **changes):
    """`storey` changes the first floor. None leaves an input out."""
    inputs = json.loads(json.dumps(dict(read_case(EXAMPLES / f"{name}.yaml").inputs))) | changes
    inputs["storeys"][1].update(storey)
    inputs["storeys"][0]["walls"][2].update(lower_west)
    inputs["storeys"][1]["walls"][2].update(upper_west)
    given = {key: value for key, value in inputs.items() if value is not None}
    return load("masonry-seismic").evaluate("building", given).to_dict()


def having(status, result):
    return {name for name, check in result["checks"].items() if check["status"] == status}


def kinds(status, result):
    return {name.rpartition(".")[2] for name in having(status, result)}


def advice(result):
    return " ".join(warning["message"] for warning in result["warnings"] if warning["code"] == "advice")


def test_steel_that_nobody_stated_does_not_pass():
    result = run("house", design_steel=None)
    assert (result["verdict"], having("undecided", result)) == ("undecided", {"steel_stated"})


def test_steel_that_is_to_be_built_passes_with_a_warning():
    result = run("house")
    assert result["verdict"] == "pass"
    assert "only if each reinforced pier is built" in advice(result)


def test_steel_that_is_all_given_needs_no_promise():
    result = run("house", design_steel=None, steel_area="628 mm2")
    assert (result["verdict"], advice(result)) == ("pass", "")


def test_web_steel_needs_its_spacing():
    result = run("house", design_steel=None, steel_area="628 mm2", wall_type=None, shear_steel_spacing=None)
    assert having("undecided", result) == {"steel_stated"}


@pytest.mark.parametrize(
    ("changes", "verdict", "check"),
    [
        ({"bar_spacing": None, "spans_vertically": False, **NO_WEB_STEEL}, "undecided", "steel_stated"),
        ({"steel_area": "0 mm2"}, "fail", "least_jamb_steel"),
        ({"wall_type": None, "shear_steel_area": "0 mm2"}, "fail", "some_horizontal_steel"),
        ({"wall_type": None, "shear_steel_spacing": "3.5 m"}, "fail", "horizontal_steel"),
    ],
)
def test_a_reinforced_wall_needs_steel_each_way(changes, verdict, check):
    result = run("house", **{"design_steel": None, "steel_area": "628 mm2", "zone": "II"} | changes)
    assert result["verdict"] == verdict
    assert check in kinds(verdict, result)


def test_a_reinforced_wall_of_no_type_is_still_held_to_the_least_vertical_steel():
    result = run("house", **NO_WEB_STEEL, bar_spacing="3.5 m", spans_vertically=False)
    assert kinds("fail", result) == {"least_vertical_steel"}
    assert "least steel of type B" in advice(result)


@pytest.mark.parametrize(
    ("changes", "failures"),
    [
        ({"response_reduction_factor": 4}, {"reduction_earned"}),
        ({"response_reduction_factor": 4, **NO_WEB_STEEL}, {"reduction_earned"}),
        # 113 and 157 mm2 at 400 mm are 0.27% of a 250 mm wall, and 113 mm2 at 1 m is 0.045%.
        ({"response_reduction_factor": 4, "wall_type": "C"}, set()),
        ({"wall_type": "C", "bar_spacing": "1 m", "spans_vertically": False}, {"steel_each_way"}),
        ({"shear_steel_area": "50 mm2", "shear_steel_spacing": "150 mm"}, {"horizontal_steel"}),
    ],
)
def test_a_reinforced_building_earns_its_r_by_its_wall_type(changes, failures):
    assert kinds("fail", run("house", **changes)) == failures


def test_a_plain_building_earns_its_r_by_its_system():
    assert run("cottage", response_reduction_factor=2.5)["verdict"] == "pass"
    assert f"{WEST}.reduction_earned" in having("fail", run("cottage", response_reduction_factor=3))
    assert kinds("undecided", run("cottage", response_reduction_factor=3, masonry_system=None)) == {"reduction_earned"}


def test_type_a_is_plain_masonry_with_steel_for_the_milder_zones():
    steel = {"bar_diameter": "12 mm", "bar_spacing": "3 m", "shear_steel_area": "100 mm2", "shear_steel_spacing": "3 m"}
    steel |= {"steel_area": "113 mm2", "masonry_system": None, "response_reduction_factor": 2.25}
    assert run("cottage", wall_type="A", **steel)["verdict"] == "pass"
    assert "permitted_zone" in kinds("fail", run("cottage", wall_type="A", zone="IV", **steel))
    assert kinds("undecided", run("cottage", wall_type="B", **steel)) == {"type_suits"}


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"occupancy": "important", "importance_factor": 1}, "seismic_x.importance_kept"),
        ({"upper_west": {"position": "0.1 m"}}, "storeys.first.walls.west.stands_on_wall"),
        ({"upper_west": {"thickness": "345 mm"}}, "storeys.first.walls.west.stands_on_wall"),
        ({"floor": "flexible", "plan_length_x": "9 m"}, "storeys.first.diaphragm_y.no_overhang"),
        ({"floor": "flexible", "storey": {"floor_centre_x": "5 m"}}, "storeys.first.even_floor"),
    ],
)
def test_what_the_method_does_not_cover_is_undecided(changes, check):
    assert check in having("undecided", run("cottage", **changes))


@pytest.mark.parametrize(
    "changes",
    [
        {"wind_pressure": "1 kPa"},
        {"bedded_thickness": "60 mm"},
        {"storey": {"dead_force": "90 kN"}},
        {"lower_west": {"wind_shear": "90 kN"}, "spans_vertically": False},
        {"upper_west": {"wind_pressure": "0.1 kPa"}},
        {"parapet_height": "1 m"},
        {"storey": {"parapet_height": "1 m"}},
        {"base_shear_x": "900 kN"},
        {"base_shear": "900 kN"},
        {"masonry_strength": "1 MPa"},
        {"storey": {"basic_compressive_stress": "0.1 MPa"}},
    ],
)
def test_a_load_or_strength_that_does_not_reach_the_piers_stops_the_pass(changes):
    assert having("undecided", run("cottage", **changes)) == {"everything_given"}


def test_a_wall_that_is_flush_with_one_face_of_a_thicker_wall_needs_an_eccentricity():
    lower, upper = {"thickness": "345 mm"}, {"position": "57.5 mm"}
    assert kinds("undecided", run("cottage", lower_west=lower, upper_west=upper)) == {"load_centred_below"}
    # The corner adds 6 e / t to a tension of about 0.6: 0.26 at 15 mm, and 0.52 at 30 mm.
    slight = lower | {"eccentricity": "15 mm"}
    assert run("cottage", lower_west=slight, upper_west={"position": "15 mm"})["verdict"] == "pass"
    # Three quarters of its dead load comes down the upper wall, 57.5 mm off its centre.
    assert run("cottage", lower_west=slight, upper_west=upper)["verdict"] == "undecided"
    result = run("cottage", lower_west=lower | {"eccentricity": "30 mm"}, upper_west=upper)
    assert having("fail", result) == {f"{WEST}.piers.1.plain.tension"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"masonry_system": "bands_and_bars"}, "counts on bars"),
        ({"floor": "flexible"}, "fully restrained"),
        ({"floor_area": "40 m2"}, "middle of the plan"),
    ],
)
def test_a_doubtful_description_carries_a_warning(changes, words):
    assert words in advice(run("cottage", **changes))


def test_a_floor_area_passes_down_from_the_building():
    weights = [run("cottage", floor_area=area)["values"]["seismic_weight"]["value"] for area in (None, "52 m2")]
    assert weights[1] - weights[0] == pytest.approx(10 * (4.5 + 0.25 * 2 + 4.5))


def test_a_reinforced_walls_weight_is_counted_once():
    values = run("house")["values"]
    # Three storeys of solid wall at 5 kN/m2, which carry no floor, and two and a half at mid-height.
    assert values[f"{WEST}.piers.1.reinforced.axial_force"]["value"] == pytest.approx(5 * 12 * 15)
    assert values[f"{WEST}.reinforced_face.axial_load"]["value"] == pytest.approx(5 * 10)
