"""Ways in which a load, a check or an override could be lost without a word."""

import pytest

import clausekit

STRENGTH = "strength: {clause: '2', title: Strength, strength: load <= resistance}\n"
SENSE = "sense: {clause: '1', title: Sense, require: 'span < 50[m]', message: The span is too long.}\n"
LOADING = """
beam.loading:
  clause: '1'
  title: Combinations
  combinations:
    dead: {title: D, factors: {wind_factor: 0}}
    windy: {title: D + W, factors: {wind_factor: 1}}
strength: {clause: '2', title: Strength, strength: load + wind_factor * wind <= resistance}
"""
LIGHT = {"load": "1 kN", "resistance": "2 kN"}


def test_a_requirement_that_is_undecided_does_not_pass(beam):
    check = beam(SENSE + STRENGTH, "checks: [sense, strength]")
    result = check(**LIGHT)
    assert (result.verdict, result.governing, result.utilisation) == ("undecided", "sense", 0.5)
    assert result.to_dict()["checks"]["sense"]["missing"] == ["span"]
    assert check(**LIGHT, span="5 m").verdict == "pass"
    assert check(load="3 kN", resistance="2 kN").verdict == "fail"


def test_nor_does_it_in_columns(beam_set):
    rules = clausekit.load(beam_set(SENSE + STRENGTH, "checks: [sense, strength]"))
    table = rules.evaluate_many("beam", {**LIGHT, "span [m]": [5, None, 60]})
    assert list(table["verdict"]) == ["pass", "undecided", "error"]
    assert list(table["governing"]) == ["strength", "sense", ""]
    assert list(table["message"]) == ["", "Missing: span.", "The span is too long."]


def test_a_case_cannot_switch_a_combination_off(wall):
    with pytest.raises(clausekit.InputError, match=r"load_combinations\.wind is not an input"):
        clausekit.load("is1905-draft").evaluate("wall", {**wall, "load_combinations.wind": False})


def test_a_case_cannot_switch_a_use_off(beam_set):
    use = "pair.left: {clause: '3', title: Left, use: beam, when: load > 0}"
    rules = clausekit.load(beam_set(STRENGTH + use, "checks: [strength]", "pair: {title: Pair, checks: [left]}"))
    with pytest.raises(clausekit.InputError, match="left is not an input"):
        rules.evaluate("pair", {**LIGHT, "left": False})


def test_a_pass_warns_of_a_given_value_that_nothing_read(beam):
    rules = """
        gust: {clause: '1', title: Gust, unit: kN, formula: 2 * wind}
        demand: {clause: '1', title: Demand, unit: kN, formula: load + gust if given(wind) else load}
        strength: {clause: '2', title: Strength, strength: demand <= resistance}
    """
    check = beam(rules, "checks: [strength]")
    (warning,) = check(**LIGHT, gust="90 kN").to_dict()["warnings"]
    assert (warning["code"], warning["message"].rpartition(": ")[2]) == ("input-unused", "gust.")
    assert check(**LIGHT, gust="0.5 kN", wind="0 kN").to_dict()["warnings"] == []


@pytest.mark.parametrize("rules", ["is1905-draft", "is1905-1987"])
@pytest.mark.parametrize("name", ["face_moment_per_length", "lateral_moment_per_length"])
def test_a_moment_given_on_the_face_of_a_wall_counts(wall, rules, name):
    # 6 x 20 kN m / (230 mm)^2 is 2.27 MPa of bending, against 0.5 MPa of precompression.
    result = clausekit.load(rules).evaluate("wall", {**wall, name: "20 kNm/m"})
    assert result.to_dict()["checks"]["flexural_tension"]["status"] == "fail"


@pytest.mark.parametrize(
    ("rules", "members", "words"),
    [
        (STRENGTH + "post." + STRENGTH, "post: {title: Post}", "no member lists the check post.strength"),
        (STRENGTH + "pair.left: {clause: '3', title: L, use: beam}", "pair: {title: Pair}", "reads the use pair.left"),
        (LOADING + "wind_factor: {clause: '1', title: W, unit: none, formula: 0}", "", "hides the factor wind_factor"),
        (STRENGTH, "bay: {title: Bay, abstract: true, inherits: [wnid]}", "Did you mean wind"),
    ],
)
def test_a_set_that_would_lose_a_check_or_a_load_is_refused(beam, rules, members, words):
    with pytest.raises(clausekit.RuleError, match=words):
        beam(rules, "checks: [strength]", members)


def test_an_override_in_a_folder_that_is_not_read_is_refused(make_set):
    path = make_set(ruleset="extends: is456-walls", **{"tables/stricter": "override: true"})
    with pytest.raises(clausekit.RuleError, match=r"stricter\.yaml: .*\[file-misplaced\]"):
        clausekit.load(path)


def test_a_swapped_overlay_is_told_from_the_shipped_set_of_its_name(make_set):
    overlay = make_set("is1893-2002", "extends: is1893-2002")
    user = make_set(
        ruleset="uses: {is1893: is1893-2002}",
        members="site: {title: Site, outputs: [loads.zone_factor]}",
        rules="site.loads: {clause: '1', title: Loads, use: is1893/lateral_load}",
    )
    data = clausekit.load(f"{user}+{overlay}").evaluate("site", {"zone": "IV"}).to_dict()
    assert data["rules"] == "scratch+is1893-2002-local"
    assert data["values"]["loads.zone_factor"]["rules"] == "is1893-2002-local"
