"""The report's house and the guideline's Examples 3 to 6. docs/sets/masonry-seismic.md explains each departure."""

from functools import cache
from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "masonry-seismic"
GROUND = "storeys.ground"
NORTH = f"{GROUND}.walls.north"
SOUTH = f"{GROUND}.walls.south"

load = cache(clausekit.load)


def run(name, rules=None, **changes):
    case = read_case(EXAMPLES / f"{name}.yaml")
    return load(rules or case.rules).evaluate(case.member, {**case.inputs, **changes})


def lone_wall(**inputs):
    return load("masonry-seismic").evaluate("lone_wall", inputs)


def near(expected, rel=2e-3):
    return pytest.approx(expected, rel=rel, abs=1e-6)


def of_piers(result, wall, name, count, unit="kN"):
    return [result[f"{wall}.piers.{pier}.{name}".lstrip(".")].m_as(unit) for pier in range(1, count + 1)]


def statuses(result):
    return {name: check["status"] for name, check in result.to_dict()["checks"].items()}


@pytest.fixture(scope="module")
def house():
    return run("house-as-reported")


def test_house_weight_and_base_shear(house):
    assert house["seismic_weight"].m_as("kN") == near(3620)
    assert house["base_shear_x"].m_as("kN") == near(543)
    assert house["storeys.second.lateral_force_x"].m_as("kN") == near(278.67)


def test_house_stiffness_and_centres(house):
    modulus_times_thickness = house[f"{NORTH}.elastic_modulus"].m_as("MPa") * 0.25
    walls = [house[f"{wall}.stiffness"].m_as("MN/m") / modulus_times_thickness for wall in (NORTH, SOUTH)]
    assert walls == near([0.3438, 0.3979])
    assert house[f"{GROUND}.floor_x.stiffness_centre_y"].m_as("m") == near(6.953)
    assert house[f"{GROUND}.mass_centre_x"].m_as("m") == near(4)
    assert house[f"{GROUND}.mass_centre_y"].m_as("m") == near(7.5)


def test_house_wall_shears(house):
    assert house[f"{NORTH}.direct_shear"].m_as("kN") == near(543 * 0.3438 / 0.7417)
    # The report prints 47.75 kN, from the north and south walls alone. The others are 1.1417 E t each.
    torsional_stiffness = 0.3438 * 8.047**2 + 0.3979 * 6.953**2 + 2 * 1.1417 * 4**2
    torsion = 543 * (0.547 + 0.75) * 0.3438 * 8.047 / torsional_stiffness
    assert house[f"{NORTH}.design_shear"].m_as("kN") == near(251.7 + torsion)


def test_house_gravity_loads(house):
    # The report's 97.5 kN/m leaves out one floor of 22.5 kN/m, and takes the walls as solid.
    openings = 3 * 4 * 5 / 8
    assert house[f"{SOUTH}.dead_load"].m_as("kN/m") == near(97.5 + 22.5 - openings)
    assert of_piers(house, SOUTH, "imposed_force", 3) == near([45, 90, 45])
    assert of_piers(house, NORTH, "tributary_length", 4, "m") == near([1.75, 2.5, 2.25, 1.5])


def test_house_bands_bars_and_bond_beam(house):
    assert house[f"{GROUND}.chord_steel_area"].m_as("mm**2") == near(553.3)
    assert float(house[f"{NORTH}.band_bar_count"]) == 4
    assert house[f"{NORTH}.band_bar_diameter"].m_as("mm") == near(12)
    storeys = ("ground", "first", "second")
    bars = [house[f"storeys.{storey}.walls.north.vertical_bar_diameter"].m_as("mm") for storey in storeys]
    assert bars == near([16, 16, 12])


def test_house_north_wall_under_the_reports_own_forces():
    inputs = read_case(EXAMPLES / "house.yaml").inputs
    materials = ("thickness", "unit_weight", "restraint", "unit_strength", "mortar", "construction", "steel")
    result = lone_wall(
        **{name: inputs[name] for name in materials},
        openings=inputs["storeys"][0]["walls"][0]["openings"],
        height="4 m",
        length="8 m",
        end_steel_distance="100 mm",
        design_shear="298.616 kN",
        overturning_moment="2047.845 kNm",
        dead_load="97.5 kN/m",
        imposed_load="15 kN/m",
    )
    # Printed: 90.17 (a third rounded to 0.33) and 23.22 kN.
    assert of_piers(result, "", "seismic_shear", 4) == near([91.07, 91.07, 91.07, 25.41])
    # Printed: 45.085 and 11.61 kN m, which takes pier 4 as 1 m high.
    assert of_piers(result, "", "seismic_moment", 4, "kN*m") == near([45.53, 45.53, 45.53, 31.77])
    # Printed: 265.04, 82.20, 100.64 and 246.91 kN, with the second moment rounded to 7 m4.
    assert of_piers(result, "", "seismic_axial_force", 4) == near([-264.9, -82.2, 100.5, 246.6])
    assert of_piers(result, "", "dead_force", 4) == near([170.625, 243.75, 219.375, 146.25 + 7.5])
    assert result["piers.1.flexural_steel_area"].m_as("mm**2") == near(45.53e6 / (230 * 0.9 * 900))


def test_house_without_the_reports_assumptions_is_lighter():
    # Each storey has 9.5 m2 of openings, and the lower half of the ground storey never counts.
    lower_half = 2 * 1.5 * 0.5 + 1 * 2 + 2 * 2 * 0.5
    openings = 5 * (3 * 9.5 - lower_half)
    assert run("house")["seismic_weight"].m_as("kN") == near(3620 - 2 * 90 - openings)


def test_example_3_takes_half_the_zone_factor():
    result = run("example-3-shed")
    assert result["seismic_weight"].m_as("kN") == near(567)
    assert result[f"{GROUND}.walls.AC.design_shear"].m_as("kN") == near(0.12 * 567 / 2)


def test_example_3_with_its_own_coefficient():
    result = run("example-3-shed", seismic_coefficient=0.104)
    assert result["base_shear_y"].m_as("kN") == near(58.97)
    assert result[f"{GROUND}.diaphragm_force_y"].m_as("kN") == near(40.25)
    assert result[f"{GROUND}.walls.AC.diaphragm_y.direct_shear"].m_as("kN") == near(40.25 / 2)
    assert result[f"{GROUND}.chord_y.chord_force"].m_as("kN") == near(6.289)  # printed 3.28


def test_a_floor_is_designed_for_at_least_the_bound_of_example_3():
    result = run("example-3-shed", seismic_coefficient=0.05)
    assert result[f"{GROUND}.diaphragm_force_y"].m_as("kN") == near(0.35 * 0.24 * 387)


def test_example_4_pier_forces():
    result = run("example-4-wall")
    assert of_piers(result, "", "seismic_shear", 3) == near([48.26, 40.83, 10.91])
    assert of_piers(result, "", "seismic_moment", 3, "kN*m") == near([28.96, 24.50, 15.28])
    assert of_piers(result, "", "seismic_axial_force", 3) == near([-93.20, 4.776, 88.42], rel=5e-3)
    assert of_piers(result, "", "dead_force", 3) == near([252.78, 223.61, 223.61])
    assert of_piers(result, "", "imposed_force", 3) == near([135.42, 119.79, 119.79])


def test_example_4_pier_1_cannot_be_plain():
    checks = statuses(run("example-4-wall"))
    assert [checks[f"piers.1.plain.{name}"] for name in ("tension", "shear")] == ["fail", "fail"]


def test_example_5_weights_and_stiffnesses():
    result = run("example-5-warehouse")
    weights = [result[f"storeys.{storey}.seismic_weight"].m_as("kN") for storey in ("ground", "first")]
    assert weights == near([2527.4, 1759.4])
    assert result["base_shear_x"].m_as("kN") == near(643)
    assert of_piers(result, NORTH, "stiffness", 4, "MN/m") == near([99.72, 276.74, 964.01, 248.63])
    assert result[f"{SOUTH}.stiffness"].m_as("MN/m") == near(123.65)
    assert result[f"{NORTH}.design_shear"].m_as("kN") == near(596.58)  # printed 681.91, with torsion that relieves it


def test_example_5_torsion():
    result = run("example-5-floor")
    assert result["torsion.greater_eccentricity"].m_as("m") == near(10.8)
    shears = [result[f"walls.{wall}.design_shear"].m_as("kN") for wall in ("north", "south", "west", "east")]
    assert shears == near([596.58, 131.95, 460.89, 460.89])


def test_example_5_north_wall_under_the_examples_own_forces():
    piers = [(0, 1.1, 2.1), (2.3, 1.1, 1.2), (4.9, 2.9, 1.2), (10.2, 1.8, 2.1)]
    result = lone_wall(
        height="4 m",
        length="12 m",
        thickness="230 mm",
        restraint="full",
        prism_strength="10 MPa",
        mortar="M1",
        design_shear="681.91 kN",
        overturning_moment="4118.74 kNm",
        dead_load=f"{685.7 / 12} kN/m",
        imposed_load="19.5 kN/m",
        piers=[
            {"name": str(number), "start": f"{start} m", "length": f"{length} m", "height": f"{height} m"}
            for number, (start, length, height) in enumerate(piers, 1)
        ],
    )
    shares = [stiffness / 1589.10 for stiffness in (99.72, 276.74, 964.01, 248.63)]
    assert of_piers(result, "", "seismic_shear", 4) == near([681.91 * share for share in shares])
    assert of_piers(result, "", "dead_force", 4) == near([97.14, 140.00, 277.14, 171.42])
    # A y about a centroid at 6.106 m, over Table 5-7's 21.49 m4.
    # It prints 288, 165, 41 and 412 kN, from factors rounded to two places.
    moments = [-0.253 * 5.556, -0.253 * 3.256, 0.667 * 0.2437, 0.414 * 4.994]
    assert of_piers(result, "", "seismic_axial_force", 4) == near([4118.74 * each / 21.49 for each in moments], 5e-3)
    assert [statuses(result)[f"piers.{pier}.plain.tension"] for pier in range(1, 5)] == ["fail"] * 4


def test_example_6_with_its_own_coefficient_and_roof_weight():
    result = run("example-6-hall", seismic_coefficient=0.1125, dead_pressure="360 N/m2")
    wall = f"{GROUND}.walls.A"
    assert result[f"{wall}.diaphragm_y.direct_shear"].m_as("kN") == near(105.3 / 2)
    # The example's 97.65 kN adds the lower half of the wall, which here goes to the ground.
    assert result[f"{wall}.design_shear"].m_as("kN") == near(97.65 - 0.1125 * 4 * 20 * 2)
    assert result[f"{wall}.out_of_plane_pressure"].m_as("Pa") == near(1080)
    # The example takes the piers as 5 m high, not 3 m, and prints 0.29, 0.42 and 0.29.
    assert of_piers(result, wall, "shear_share", 3, "") == near([0.3001, 0.3998, 0.3001])


def test_example_6_with_the_whole_roof_weight_and_half_the_zone_factor():
    assert run("example-6-hall")["base_shear_y"].m_as("kN") == near(0.18 * (0.8 * 600 + 4 * 3 * 100))


def test_series_and_parallel_parts_of_appendix_b():
    # Figure B3: a top part over a tall pier, which stands beside three short piers on a common base.
    windows = [
        {"name": f"at_{at}", "start": f"{at} m", "width": "1 m", "sill": "1 m", "height": "1 m"} for at in (3, 5)
    ]
    door = {"name": "door", "start": "1 m", "width": "1 m", "sill": "0 m", "height": "2 m"}
    result = lone_wall(
        height="3 m",
        length="7 m",
        thickness="250 mm",
        elastic_modulus="4000 MPa",
        stiffness_method="series_parallel",
        openings=[*windows, door],
    )
    group = 1 / (1 / 0.75 + 0.2**3 + 3 * 0.2)
    wall = 1 / (4 / 7**3 + 3 / 7 + 1 / (1 / 14 + group))
    assert result["stiffness"].m_as("MN/m") == near(1000 * wall)


def test_a_solid_wall_takes_the_whole_overturning_moment(house):
    wall = f"{GROUND}.walls.east"
    shears = [house[f"storeys.{storey}.walls.east.design_shear"].m_as("kN") for storey in ("ground", "first", "second")]
    assert house[f"{wall}.piers.1.seismic_moment"].m_as("kN*m") == near(4 * sum(shears))


def test_plain_cottage_passes_in_zone_ii_and_fails_in_zone_v():
    assert run("cottage").verdict == "pass"
    checks = statuses(run("cottage", zone="V"))
    assert checks["system_built"] == checks[f"{SOUTH}.piers.1.plain.tension"] == "fail"


def test_steel_that_is_given_is_checked():
    # The report gives this pier 242 mm2, with no allowance for uplift.
    check = f"{NORTH}.piers.1.reinforced.steel_tension"
    assert statuses(run("house"))[check] == "pass"
    assert statuses(run("house", steel_area="300 mm2"))[check] == "fail"


def test_swapping_is1893_changes_r():
    earlier, later = (run("cottage", f"masonry-seismic+is1893-{year}", regular=True) for year in (2002, 2016))
    assert later["base_shear_x"].m_as("kN") == near(earlier["base_shear_x"].m_as("kN") * 2.5 / 2.0)
    assert statuses(later)["seismic_x.static_method"] == "pass"
    assert statuses(run("house", "masonry-seismic+is1893-2016"))["seismic_x.static_method"] == "fail"


def test_swapping_is1905_changes_the_permissible_shear():
    pier = f"{SOUTH}.piers.1.plain"
    for rules, friction in (("masonry-seismic", 0.2), ("masonry-seismic+is1905-1987", 1 / 6)):
        result = run("cottage", rules)
        stress = result[f"{pier}.dead_load_stress@earthquake"].m_as("MPa")
        assert result[f"{pier}.permissible_shear_stress@earthquake"].m_as("MPa") == near(0.1 + friction * stress)


def test_a_piers_shear_traces_back_to_the_zone_factor(house):
    values = house.to_dict()["values"]
    reached, waiting = set(), [f"{NORTH}.piers.1.seismic_shear"]
    while waiting:
        fresh = set(values[waiting.pop()].get("uses", ())) - reached
        reached |= fresh
        waiting += fresh
    assert "seismic_x.zone_factor" in reached
