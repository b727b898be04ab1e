"""Wind by IS 875 (Part 3), alone and as the load on the walls of IS 1905."""

from pathlib import Path

import pytest
import yaml

import clausekit

ROOT = Path(__file__).parents[2]
GROUND = {"basic_wind_speed": "47 m/s", "terrain_category": "2", "cyclone_region": False}
SITE = GROUND | {
    "building_height": "12 m",
    "building_length": "20 m",
    "building_width": "10 m",
    "wall_face": "long",
    "wall_opening_share": "15 percent",
}
# 0.6 x (47 x 1.02)^2, with 0.9 for direction, and 0.7 outside with 0.5 inside
ON_SMALL_WALL = 0.6 * 47.94**2 * 0.9 * 1.2
# 0.6 x 47^2, with 0.9 for direction, 1.2 for a short wall and 1.7 at its end
ON_FREE_WALL = 0.6 * 47**2 * 0.9 * 1.2 * 1.7
SMALL = {"height": "3 m", "length": "3 m"}
SHORT = {"height": "0.65 m", "length": "6 m"}


def example(name, **changes):
    """The member and inputs of an example of the draft, without its wind pressure."""
    case = yaml.safe_load((ROOT / "examples" / "is1905-draft" / f"{name}.yaml").read_text(encoding="utf-8"))
    case["inputs"].pop("wind_pressure", None)
    return case["member"], case["inputs"] | changes


def value(inputs, name):
    return (
        clausekit.load("is875-3").evaluate("wall_pressure", inputs, targets=[name]).to_dict()["values"][name]["value"]
    )


def test_a_building_wall_by_hand():
    inputs = SITE | SMALL
    assert value(inputs, "design_wind_speed") == pytest.approx(47.94)
    assert value(inputs, "net_pressure") == pytest.approx(ON_SMALL_WALL / 1000)
    assert value(inputs, "net_suction") == pytest.approx(ON_SMALL_WALL / 1200)  # 0.5 outside with 0.5 inside
    # At a corner the direction counts for nothing, and the local coefficient is 1.1.
    assert value(inputs | {"in_edge_strip": True}, "net_suction") == pytest.approx(1.379 * 1.6, rel=1e-3)


def test_oblique_wind_by_hand():
    inputs = GROUND | {"free_standing": True, "building_height": "2 m", "height": "2 m", "length": "5 m"}
    square = 0.6 * 47**2 * 0.9 * 1.2 * 10 / 1000
    assert value(inputs, "wall_force") == pytest.approx(square)
    assert value(inputs, "oblique.1.oblique_force") == pytest.approx(1.07 * square)


@pytest.mark.parametrize("face", ["long", "short"])
@pytest.mark.parametrize("corner", [False, True])
@pytest.mark.parametrize(
    ("height", "plan", "rows"),
    [
        (0.4, 1.5, ["low_square", "low_long"]),
        (1, 1.5, ["medium_square", "medium_long"]),
        (3, 1.5, ["tall_square", "tall_long"]),
        (7, 1.2, ["tower_square", "tower_oblong"]),
        (7, 1.8, ["tower_oblong", "tower_long"]),
    ],
)
def test_a_plan_between_rows_takes_the_worst_of_both_in_any_wind(height, plan, rows, face, corner):
    table = yaml.safe_load((ROOT / "tables" / "is875-3" / "external_coefficient.yaml").read_text(encoding="utf-8"))
    columns = [*((0, 1) if face == "long" else (2, 3)), *([4] if corner else [])]
    cells = [line[column] for row in rows for line in table["cells"][row].values() for column in columns]
    inputs = {"building_height_ratio": height, "building_plan_ratio": plan, "wall_face": face, "in_edge_strip": corner}
    inputs |= {"design_wind_pressure": "1 kN/m2", "wall_opening_share": "0 percent"}
    assert value(inputs, "net_pressure") == pytest.approx(max(cells) + 0.2)
    assert value(inputs, "net_suction") == pytest.approx(0.2 - min(cells))


@pytest.mark.parametrize(
    ("rules", "name", "site", "pressure"),
    [
        *(
            ("is1905-draft", name, SITE | SMALL, ON_SMALL_WALL)
            for name in ("outer-wall", "cavity-wall", "faced-wall", "veneered-wall", "panel", "panel-by-table")
        ),
        ("is1905-1987", "outer-wall", SITE | SMALL, ON_SMALL_WALL),
        ("is1905-draft", "boundary-wall", GROUND | SHORT, ON_FREE_WALL * 0.71**2),
        ("is1905-1987", "boundary-wall", GROUND | SHORT | {"boundary_wall": False}, ON_FREE_WALL),
        ("is1905-draft", "boundary-wall", GROUND | SHORT | {"building_height": "12 m"}, ON_FREE_WALL * 0.7242**2),
        ("is1905-draft", "parapet", GROUND | SHORT | {"building_height": "12 m"}, ON_FREE_WALL * 1.02**2),
    ],
)
def test_a_site_acts_as_its_pressure_would(rules, name, site, pressure):
    member, inputs = example(name, **site)
    by_site = clausekit.load(rules).evaluate(member, inputs)
    size = {key: site[key] for key in ("height", "length", "boundary_wall") if key in site}
    by_pressure = clausekit.load(rules).evaluate(*example(name, **size, wind_pressure=f"{pressure} N/m2"))
    assert by_site.verdict == by_pressure.verdict != "undecided"
    assert by_site.utilisation == pytest.approx(by_pressure.utilisation)
    assert "Amendment 2" in str(by_site.to_dict()["warnings"])


def test_the_trace_runs_back_to_the_wind_speed():
    data = clausekit.load("is1905-draft").evaluate(*example("panel", **SITE)).to_dict()
    reached = list(data["checks"]["bending"]["uses"])
    for name in reached:
        reached += data["values"][name]["uses"]
    assert "basic_wind_speed" in reached


def test_a_wall_with_no_site_says_nothing_of_one():
    data = clausekit.load("is1905-draft").evaluate(*example("wall")).to_dict()
    assert data["verdict"] == "pass"
    assert not [name for name in (*data["values"], *data["checks"]) if "site" in name]
    assert "875" not in str(data["warnings"])


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("wall", {"basic_wind_speed": "47 m/s"}),
        ("wall", {key: given for key, given in SITE.items() if key != "basic_wind_speed"}),
        ("wall", SITE | {"wind_pressure": "9 kN/m2"}),
        ("wall", SITE | {"building_length": "40 m"}),
        ("panel", SITE | {"wind_pressure": "9 kN/m2"}),
        ("boundary-wall", GROUND | SHORT | {"wind_pressure": "9 kN/m2"}),
        ("boundary-wall", GROUND | SHORT | {"clear_of_ground": True}),
        ("parapet", GROUND | SHORT),
        ("parapet", GROUND | SHORT | {"building_height": "15 m", "mortar": "M1"}),
        *((name, SITE) for name in ("bearing", "lintel", "corbel", "column", "partition", "retaining-wall")),
    ],
)
def test_wind_that_is_not_wholly_allowed_for_is_undecided(name, changes):
    assert clausekit.load("is1905-draft").evaluate(*example(name, **changes)).verdict == "undecided"


def test_rows_with_a_site_agree_with_single_cases():
    rules, (member, inputs) = clausekit.load("is1905-draft"), example("outer-wall", **SITE)
    speeds = ["33 m/s", "55 m/s"]
    rows = rules.evaluate_many(member, inputs | {"basic_wind_speed": speeds})
    singles = [rules.evaluate(member, inputs | {"basic_wind_speed": speed}).utilisation for speed in speeds]
    assert list(rows["utilisation"]) == pytest.approx(singles)
    assert singles[0] < singles[1]
