import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from clausekit.features.compare.comparison import differences
from clausekit.result.library import open_library

INPUTS = """
    load: {title: Load, unit: kN, range: [0 kN, 1000 kN]}
    size: {title: Size, unit: m, range: [0.1 m, 10 m]}
"""
RULES = """
    demand: {clause: "1", title: Demand, unit: kN, formula: 1.5 * load}
    strength: {clause: "2", title: Strength, unit: kN/m, formula: "100[kN/m]"}
    capacity: {clause: "3", title: Capacity, unit: kN, formula: strength * size}
    crushing: {clause: "4", title: Crushing, strength: demand <= capacity}
"""


@pytest.fixture
def compared(cli):
    def run(case, *sets, settings=()):
        flags = [word for one in sets for word in ("--rules", one)] + [f"--set={one}" for one in settings]
        status, out, err = cli("compare", case, *flags, "--format", "json")
        assert status != 2, err
        return status, json.loads(out)

    return run


@pytest.fixture
def amended(make_set, tmp_path, compared):
    """Compare a strut of 2 m under 100 kN, whose utilisation is 150 / 200, with itself under an amendment."""

    def run(rules, settings=(), **files):
        base = make_set("base", inputs=INPUTS, members="strut: {title: Strut, checks: [crushing]}", rules=RULES)
        case = tmp_path / "case.yaml"
        case.write_text("member: strut\ninputs: {load: 100 kN, size: 2 m}\n")
        return compared(case, base, make_set("later", "extends: base", rules=rules, **files), settings=settings)

    return run


def steps(data, index=0):
    return {step["name"]: step for step in data["comparisons"][index]["differences"]}


def test_a_value_that_only_carries_a_difference_on_is_not_blamed(amended):
    _, data = amended('strength: {override: true, clause: A1, formula: "125[kN/m]"}')
    [step] = steps(data).values()
    assert step["name"] == "strength"
    assert (step["from"]["clause"], step["to"]["clause"]) == ("2", "A1")
    assert step["effect"] == approx(150 / 250 - 150 / 200)


def test_a_second_difference_downstream_of_the_first_is_found(amended):
    status, data = amended("""
        strength: {override: true, formula: "125[kN/m]"}
        capacity: {override: true, formula: 0.5 * strength * size}
    """)
    assert status == 1
    assert list(steps(data)) == ["strength", "capacity"]
    capacity = steps(data)["capacity"]
    assert (capacity["from"]["value"], capacity["to"]["value"]) == approx((250, 125))
    assert capacity["effect"] == approx(150 / 125 - 150 / 250)
    assert (capacity["before"]["verdict"], capacity["after"]["verdict"]) == ("pass", "fail")


def test_differences_that_cancel_are_both_shown(amended):
    _, data = amended("""
        strength: {override: true, formula: "200[kN/m]"}
        capacity: {override: true, formula: 0.5 * strength * size}
    """)
    assert [step["effect"] for step in steps(data).values()] == approx([-0.375, 0.375])


def test_another_number_or_unit_is_no_difference(amended):
    _, data = amended('strength: {override: true, clause: "9", unit: N/mm, formula: "100[N/mm]"}')
    assert steps(data) == {}


def test_a_set_that_gives_no_answer_says_why(amended):
    status, data = amended("""
        strength:
          override: true
          cases: [{when: "size < 1[m]", then: "100[kN/m]"}]
          otherwise: {undecided: Too long for this method.}
    """)
    [step] = steps(data).values()
    assert status == 3
    assert "Too long for this method" in step["to"]["message"]
    assert (step["effect"], step["after"]["verdict"]) == (None, "undecided")


def test_an_input_that_only_the_amendment_knows_is_unused_by_its_parent(amended):
    _, data = amended(
        "demand: {override: true, formula: 1.5 * load + surcharge_of_snow}",
        inputs="surcharge_of_snow: {title: Snow, unit: kN, range: [0 kN, 100 kN]}",
        settings=["surcharge_of_snow=10 kN"],
    )
    assert steps(data)["demand"]["effect"] == approx(10 / 200)
    assert [warning["code"] for warning in data["results"][0]["warnings"]] == ["input-unused"]


def test_the_editions_part_at_the_table_and_at_the_combined_check(compared, root):
    # 125 kN/m on 230 mm at e = 20 mm. Table 11 gives 0.856. For 9 MPa units 1987 reads 0.872 MPa, and the draft 0.74.
    mean = 125 / 230
    bending = mean * 6 * 20 / 230
    status, data = compared(root / "examples/is1905-1987/wall.yaml", "is1905-draft")
    table, check = steps(data)["tabulated_basic_stress"], steps(data)["combined_compression"]
    assert status == 1
    assert (table["from"]["clause"], table["to"]["clause"]) == ("5.4.1", "5.6.1")
    assert table["before"]["utilisation"] == approx((mean + bending) / (1.25 * 0.856 * 0.872), rel=1e-3)
    assert table["after"]["utilisation"] == approx((mean + bending) / (1.25 * 0.856 * 0.74), rel=1e-3)
    assert (check["from"], check["to"]["clause"]) == (None, "5.7.1")
    assert check["after"]["utilisation"] == approx((mean + bending / 1.25) / (0.856 * 0.74), rel=1e-3)
    assert "permissible_compressive_stress" not in steps(data)


def test_a_limit_moves_the_verdict_and_not_the_utilisation(compared, root):
    # 4.5 m / 345 mm is 13.04, between the limits of 12 and 15.
    tall = ["height=4.5 m"]
    _, data = compared(root / "examples/is1905-1987/column.yaml", "is1905-draft", settings=tall)
    limit = steps(data)["slenderness_limit"]
    assert (limit["from"]["value"], limit["to"]["value"], limit["effect"]) == (12, 15, 0)
    assert (limit["before"]["verdict"], limit["after"]["verdict"]) == ("fail", "pass")
    assert list(limit["checks"]) == ["slenderness"]


def test_one_wall_under_three_codes(compared, root):
    status, data = compared(root / "examples/three-codes.yaml", "is1905-1987", "is1905-draft", "bs5628-manual")
    # BS 5628: 1.4 x 100 + 1.6 x 25 against 0.9037 x 230 x 4.1 / 3.5.
    assert status == 0
    assert [result["utilisation"] for result in data["results"]] == approx([0.8051, 0.9374, 0.7393], rel=1e-3)
    across = steps(data, 1)
    assert across["dead_factor"]["effect"] == approx(0.8051 * 40 / 125, rel=1e-3)
    assert across["imposed_factor"]["effect"] == approx(0.8051 * 15 / 125, rel=1e-3)
    assert across["effective_height"]["to"]["clause"] == "5.3.2"
    assert sum(step["effect"] for step in across.values()) == approx(0.7393 - 0.8051, abs=1e-3)


def test_a_swap_of_editions_in_a_building_is_laid_to_one_rule(compared, root):
    cottage = root / "examples/masonry-seismic/cottage.yaml"
    sets = "masonry-seismic+is1893-2016", "masonry-seismic+is1893-2002"
    _, data = compared(cottage, *sets, settings=["regular=true"])
    factor, tabulated = [step for step in steps(data).values() if step["kind"] == "value"]
    # The same cell is read again to check the factor that was used, and moves no utilisation.
    assert tabulated["name"] == "seismic_x.system_reduction_factor"
    assert tabulated["after"]["utilisation"] == factor["after"]["utilisation"]
    assert {factor["name"], *factor["also_at"]} == {f"seismic_{axis}.response_reduction_factor" for axis in "xy"}
    assert [factor[side]["value"] for side in ("from", "to")] == [2, 2.5]
    assert [factor[side]["rules"] for side in ("from", "to")] == ["is1893-2016", "is1893-2002"]
    assert factor["after"]["utilisation"] == approx(data["results"][1]["utilisation"])
    shears = [result["values"]["base_shear_x"]["value"] for result in data["results"]]
    assert shears[1] / shears[0] == approx(2 / 2.5)


@pytest.fixture(scope="module")
def libraries(private_cache):
    return [open_library(rules) for rules in ("is1905-1987", "is1905-draft", "bs5628-manual")]


@settings(max_examples=40)
@given(
    order=st.permutations(range(3)),
    height=st.floats(2, 9),
    strength=st.floats(3, 30),
    eccentricity=st.floats(0, 90),
    wind=st.sampled_from([None, "0.8 kN/m2"]),
)
def test_the_steps_lead_from_one_real_result_to_the_other(libraries, order, height, strength, eccentricity, wind):
    inputs = {"height": f"{height} m", "unit_strength": f"{strength} MPa", "eccentricity": f"{eccentricity:.3f} mm"}
    inputs |= {"length": "4 m", "thickness": "230 mm", "dead_load": "80 kN/m", "imposed_load": "20 kN/m"}
    inputs |= {"restraint": "full", "mortar": "M1", "lateral_support": "enhanced", "mortar_designation": "iii"}
    inputs |= {"unit_type": "brick", "wind_pressure": wind}
    first, other = (libraries[index].run("wall", inputs) for index in order[:2])
    found = differences(first, other)
    arrivals = [(first.verdict, first.utilisation), *(step.after[:2] for step in found)]
    departures = [*(step.before[:2] for step in found), (other.verdict, other.utilisation)]
    for arrival, departure in zip(arrivals, departures, strict=True):
        assert arrival == approx(departure)


def test_the_text_gives_both_clauses_and_the_effect(cli, root):
    _, out, _ = cli("compare", root / "examples/is1905-1987/wall.yaml", "--rules", "is1905-draft")
    assert "IS 1905:1987 5.4.1, Table 8: 0.872 MPa" in out
    assert "IS 1905 draft 5.6.1, Table 10: 0.74 MPa" in out
    assert "utilisation 0.886 → 1.045 (+0.158), verdict pass → fail" in out


def test_a_set_does_not_part_from_itself(cli, root):
    status, out, _ = cli("compare", root / "examples/is1905-draft/wall.yaml", "--rules", "is1905-draft")
    assert status == 0
    assert "do not part" in out


def test_a_member_that_an_edition_lacks_is_refused_by_name(cli, root):
    status, out, err = cli("compare", root / "examples/is1905-draft/cavity-wall.yaml", "--rules", "is1905-1987")
    assert (status, out) == (2, "")
    assert "cavity-wall.yaml:" in err
    assert "is1905-1987 has no member cavity_wall" in err


def test_bad_input_names_the_set_that_refuses_it(cli, root):
    case = root / "examples/three-codes.yaml"
    status, _, err = cli("compare", case, "--rules", "bs5628-manual", "--set", "mortar_designation=ix")
    assert status == 2
    assert "under bs5628-manual, mortar_designation cannot be 'ix'" in err


def test_one_set_is_not_enough(cli, tmp_path):
    (tmp_path / "case.yaml").write_text("member: wall\n")
    status, _, err = cli("compare", tmp_path / "case.yaml", "--rules", "is1905-draft")
    assert status == 2
    assert "two rule sets" in err
