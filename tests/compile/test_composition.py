"""Load combinations, members that use members, and lists."""

import pytest

import clausekit

COMBINED = """
beam.loading:
  clause: '1'
  title: Combinations
  combinations:
    dead: {title: 1.4 D, factors: {dead_factor: 1.4, wind_factor: 0}}
    windy: {title: D + 1.2 W, when: given(wind), factors: {dead_factor: 1, wind_factor: 1.2}}
demand: {clause: '1', title: Demand, unit: kN, formula: dead_factor * load + wind_factor * wind}
beam.envelope: {clause: '1', title: Envelope, unit: kN, formula: greatest(demand)}
strength: {clause: '2', title: Strength, strength: demand <= resistance}
"""
BEAM = "checks: [strength], outputs: [envelope]"


def test_a_check_reports_its_worst_combination(beam):
    result = beam(COMBINED, BEAM)(load="10 kN", wind="5 kN", resistance="20 kN")
    assert [result[name].magnitude for name in ("demand", "demand@windy", "envelope")] == [14, 16, 16]
    check = result.to_dict()["checks"]["strength"]
    assert (check["utilisation"], check["combination"]) == (0.8, "D + 1.2 W")
    assert check["uses"] == ["loading.windy", "demand@windy", "resistance"]


def test_a_combination_that_does_not_apply_is_not_worked(beam):
    values = beam(COMBINED, BEAM)(load="10 kN", resistance="20 kN").to_dict()["values"]
    assert "demand@windy" not in values
    assert values["wind"]["origin"] == "assumed"


def test_a_given_value_holds_in_every_combination(beam):
    assert beam(COMBINED, BEAM)(demand="3 kN", wind="500 kN", resistance="6 kN").utilisation == 0.5


PAIR = """
pair.left: {clause: '3', title: Left, use: beam, with: {load: 0.25 * load}}
pair.right: {clause: '3', title: Right, use: beam, when: grade == 'A', with: {load: 0.75 * load}, without: [wind]}
pair.total: {clause: '3', title: Total, unit: kN, formula: left.envelope + right.envelope}
"""


@pytest.fixture
def pair(beam_set):
    path = beam_set(COMBINED + PAIR, BEAM, "pair: {title: Pair, checks: [left, right], outputs: [total]}")
    return lambda **inputs: clausekit.load(path).evaluate("pair", {"load": "40 kN", "resistance": "84 kN", **inputs})


def test_a_use_binds_some_inputs_and_passes_on_the_rest(pair):
    result = pair(grade="A", wind="10 kN")
    assert result["total"].magnitude == pytest.approx((10 + 12) + 1.4 * 30)
    assert (result.governing, result.utilisation) == ("right.strength", pytest.approx(0.5))


def test_a_use_that_does_not_apply_leaves_its_checks_out(pair):
    assert list(pair(grade="B").to_dict()["checks"]) == ["left.strength"]


def test_a_use_that_may_apply_is_undecided(pair):
    assert pair().to_dict()["checks"]["right.strength"]["missing"] == ["grade"]


def test_a_bound_value_beyond_the_range_is_undecided(beam_set):
    rules = COMBINED + "pair.left: {clause: '3', title: Left, use: beam, with: {wind: -load}}"
    path = beam_set(rules, BEAM, "pair: {title: Pair, checks: [left]}")
    result = clausekit.load(path).evaluate("pair", {"load": "1 kN", "resistance": "9 kN"})
    assert result.verdict == "undecided"
    assert "-1 kN is outside the range" in result.to_dict()["checks"]["left.strength"]["message"]


def test_a_misspelt_binding_is_refused(beam_set):
    path = beam_set(COMBINED + PAIR.replace("{load: 0.25", "{lode: 0.25"), BEAM, "pair: {title: P, checks: [left]}")
    with pytest.raises(clausekit.RuleError, match="lode is not an input"):
        clausekit.load(path)


LISTS = """
beam.total: {clause: '1', title: Total, unit: kN, formula: sum(bay.load for bay in bays)}
bay.share: {clause: '1', title: Share, unit: none, formula: load / parent.total}
bay.running: {clause: '1', title: Running, unit: kN, formula: sum(b.load for b in beam.bays if b.index <= index)}
bay.strength: {clause: '2', title: Strength, strength: running <= resistance}
bay.sane: {clause: '2', title: Sane, require: load >= 0, message: A bay cannot lift.}
beam.posts: {clause: '3', title: Posts, list_of: post, count: count(bays) + 1, keep: index != 2}
post.place: {clause: '3', title: Place, unit: none, formula: 10 * index}
"""
ITEMS = """
bay: {title: Bay, abstract: true, inherits: [resistance], checks: [strength, sane], outputs: [share]}
post: {title: Post, abstract: true, outputs: [place]}
"""
BAYS = [{"name": "west", "load": "1 kN"}, {"name": "east.1", "load": "3 kN", "resistance": "5 kN"}]


@pytest.fixture
def listed(beam):
    return beam(LISTS, "checks: [bays, posts]", ITEMS, "bays: {title: Bays, list_of: bay, at_least: 1}")


def test_items_read_their_parent_and_one_another(listed):
    result = listed(bays=BAYS, resistance="10 kN")
    assert result["bays.east.1.share"].magnitude == 0.75
    assert (result.governing, result.utilisation) == ("bays.east.1.strength", 0.8)
    data = result.to_dict()
    assert data["checks"]["bays.west.strength"]["utilisation"] == 0.1
    assert data["values"]["total"]["uses"] == ["bays.west.load", "bays.east.1.load"]


def test_a_rule_can_make_a_list(listed):
    values = listed(bays=BAYS).to_dict()["values"]
    assert {path: one["value"] for path, one in values.items() if "posts" in path} == {
        "posts.1.place": 10,
        "posts.3.place": 30,
    }


def test_an_items_value_can_be_given_by_path(listed):
    result = listed(**{"bays.west.load": "2 kN", "posts.3.place": 7, "bays": BAYS})
    assert (result["total"].magnitude, result["posts.3.place"].magnitude) == (5, 7)


def test_a_missing_list_is_undecided(listed):
    assert listed().to_dict()["checks"]["bays"]["missing"] == ["bays"]


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"bays": []}, "bays needs at least 1 item"),
        ({"bays": "3"}, "bays must be a list"),
        ({"bays": [BAYS[0], BAYS[0]]}, "two items named west"),
        ({"bays": [{"name": "a", "load": "-1 kN"}]}, "bays.a: A bay cannot lift"),
        ({"bays": [{"name": "a", "lode": "1 kN"}]}, "bays.a.lode is not an input of bay"),
        ({"bays": BAYS, "bays.north.load": "1 kN"}, "bays has no item named north"),
        ({"bays": BAYS, "posts.9.place": 1}, "posts has no item named 9"),
    ],
)
def test_a_bad_item_is_named(listed, inputs, message):
    with pytest.raises(clausekit.InputError, match=message):
        listed(**inputs)


def test_a_used_members_default_holds_unless_a_level_above_gives_the_value(beam):
    rules = """
    bay.part: {clause: '1', title: Part, use: part}
    part.answer: {clause: '1', title: Answer, unit: m, formula: span}
    """
    members = (
        "bay: {title: B, abstract: true, inherits: [span], outputs: [part.answer]}\npart: {title: P, abstract: true}"
    )
    inputs = "bays: {title: Bays, list_of: bay}\npart.span: {title: S, unit: m, range: [0 m, 100 m], default: 7 m}"
    run = beam(rules, "checks: [bays]", members, inputs)
    assert run(bays=[{}])["bays.1.part.answer"].magnitude == 7
    assert run(bays=[{}], span="2 m")["bays.1.part.answer"].magnitude == 2
