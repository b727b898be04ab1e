"""A pass accounts for everything given, in a single case and in a row alike. The figures can be checked by eye."""

import pytest

import clausekit
from clausekit.result.library import open_library
from clausekit.result.row_notices import notices
from clausekit.result.rows import Rows

INPUTS = """
dead: {title: Dead, unit: kN, range: [0 kN, 9999 kN], role: load}
live: {title: Live, unit: kN, range: [0 kN, 9999 kN], role: load}
wind: {title: Wind, unit: kN, range: [0 kN, 9999 kN], role: load, default: 0 kN}
gust: {title: Gust, unit: kN, range: [0 kN, 9999 kN], role: load, default: 0 kN}
snow: {title: Snow, unit: kN, range: [0 kN, 9999 kN], role: load}
size: {title: Size, unit: mm, range: [1 mm, 999 mm], role: description}
colour: {title: Colour, choices: [red, grey], role: description}
top: {title: Top, choices: [held, free], role: condition, harmless: [held]}
damp: {title: Damp, type: boolean, role: condition}
rib_depth: {title: Rib depth, unit: mm, range: [1 mm, 999 mm], role: description}
rib_width: {title: Rib width, unit: mm, range: [1 mm, 999 mm], role: description}
rib_gain: {title: Gain from ribs, unit: none, range: [1, 9], role: description}
posts: {title: Posts, list_of: post}
"""
RULES = """
post.combinations:
  clause: "1"
  title: Combinations
  combinations:
    gravity: {title: D + L, factors: {dead_factor: 1, live_factor: 1, wind_factor: 0}}
    storm: {title: D/2 + W, when: windy, factors: {dead_factor: 0.5, live_factor: 0, wind_factor: 1}}
windy: {clause: "1", title: Wind, option: [wind], absent: No wind acts.}
ribbed: {clause: "2", title: Ribs, option: [rib_depth, rib_width], instead_of: [rib_gain], absent: It has no ribs.}
force: {clause: "1", title: Force, unit: kN, formula: dead_factor * dead + live_factor * live}
push: {clause: "1", title: Push, unit: kN, formula: wind_factor * (wind + gust)}
capacity: {clause: "2", title: Capacity, unit: kN, formula: "size * 1[kN/mm] * (2 if ribbed else 1)"}
slim: {clause: "2", title: Slim, type: boolean, formula: "size < 50[mm]"}
crushing: {clause: "3", title: Crushing, strength: force <= capacity, allows_for: [damp]}
sliding: {clause: "4", title: Sliding, when: wind_factor > 0, strength: push <= force / 2}
stockiness: {clause: "5", title: Stockiness, when: slim, limit: "size >= 45[mm]"}
post.sensible: {clause: "6", title: Sensible, when: given(snow), require: "snow < 999[kN]", message: Too deep.}
roof_load: {clause: "7", title: Roof, when: top == 'held', strength: "snow <= 10[kN]"}
paint: {clause: "8", title: Paint, limit: colour == 'red'}
pair.left: {clause: "9", title: Left, use: post, share: [capacity]}
"""
MEMBERS = """
post: {title: Post, checks: [crushing, sliding, stockiness, sensible]}
roof: {title: Roof, checks: [roof_load]}
finish: {title: Finish, checks: [paint]}
screen: {title: Screen, checks: [paint], sized_by_rule: true}
pair: {title: Pair, checks: [left]}
row: {title: Row, checks: [posts]}
"""
POST = {"dead": "40 kN", "live": "20 kN", "size": "100 mm"}
FORCE_ALONE = {"dead": None, "live": None, "force": "60 kN"}


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("accounts") / "rules" / "posts"
    folder.mkdir(parents=True)
    for name, text in {
        "ruleset": "format: 1\ntitle: Posts",
        "inputs": INPUTS,
        "rules": RULES,
        "members": MEMBERS,
    }.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return open_library(str(folder))


CASES = [
    ({}, "pass", []),
    ({"snow": "5 kN"}, "undecided", ["input-unused"]),  # only a requirement reads it
    ({"gust": "5 kN"}, "undecided", ["input-unused"]),  # only at a factor of zero
    ({"gust": "5 kN", "wind": "1 kN"}, "pass", []),
    ({"snow": "0 kN"}, "pass", []),
    ({"snow": "5 kN", "dead": "400 kN"}, "fail", []),
    ({"top": "free"}, "undecided", ["input-unused"]),
    ({"top": "held"}, "pass", ["input-unused"]),
    ({"damp": "true"}, "pass", []),
    ({"colour": "grey"}, "pass", ["input-unused"]),
    ({"rib_depth": "50 mm"}, "undecided", ["option-incomplete"]),
    ({"rib_depth": "50 mm", "rib_width": "50 mm", "dead": "150 kN"}, "pass", []),
    ({"force": "60 kN"}, "pass", []),
    ({"force": "60 kN", "dead": "400 kN"}, "undecided", ["given-hides"]),
    ({"force": "60 kN", "dead": "400 kN", "live": None}, "undecided", ["given-hides"]),
    ({"dead_factor": "0.1", "dead": "400 kN"}, "undecided", ["given-hides"]),
    ({"capacity": "500 kN", "dead": "400 kN"}, "pass", ["given-differs"]),
    ({"capacity": "500 kN", "dead": "400 kN", "force": "420 kN"}, "pass", ["given-differs"]),
    ({"capacity": "500 kN", "dead": "900 kN", "force": "420 kN"}, "undecided", ["given-hides"]),
    ({"slim": "false", "size": "40 mm", "dead": "1 kN"}, "undecided", ["given-hides"]),
    ({"force": "150 kN", "capacity": "500 kN"}, "pass", ["given-differs"]),  # the force that is given needs it
    ({"wind": "5 kN", "push": "90 kN", "force": "200 kN", "size": "900 mm"}, "undecided", ["given-hides"]),
    ({"force@storm": "900 kN"}, "undecided", ["input-unused"]),  # there is no storm
    (FORCE_ALONE, "pass", []),
    ({**FORCE_ALONE, "wind": "25 kN"}, "undecided", ["given-helps"]),
    ({**FORCE_ALONE, "wind": "25 kN", "force@storm": "20 kN"}, "fail", []),
    ({**FORCE_ALONE, "wind": "5 kN", "force@storm": "20 kN"}, "pass", []),
]


@pytest.mark.parametrize(("changes", "verdict", "codes"), CASES)
def test_a_single_case(library, changes, verdict, codes):
    library.run("post", POST)
    run = library.run("post", POST | changes)
    assert (run.verdict, sorted({notice.code for notice in run.warnings})) == (verdict, codes)


def test_rows_agree_with_single_cases(library):
    cases = [POST | changes for changes, _, _ in CASES]
    names = dict.fromkeys(name for case in cases for name in case)
    rows = Rows(library.program("post"), {name: [case.get(name) for case in cases] for name in names})
    assert list(rows.verdict.decode()) == [verdict for _, verdict, _ in CASES]
    ((_, block),) = rows.blocks()
    said = [(notice.code, mask) for notice, _, mask in notices(block, block.sheet.program.scope.checks, ())]
    for row, (_, verdict, codes) in enumerate(CASES):
        found = {code for code, mask in said if (mask[row] if mask.ndim else mask)}
        assert sorted(found - {"assumed", "option-absent"}) == codes, cases[row]
        assert ("accept" in rows.message.decode()[row] or "in part" in rows.message.decode()[row]) == (
            verdict == "undecided"
        )


@pytest.mark.parametrize(("changes", "verdict", "codes"), CASES)
def test_an_item_of_a_list(library, changes, verdict, codes):
    run = library.run("row", {"posts": [{"name": "a", **POST}, {"name": "b", **POST, **changes}]})
    assert (run.verdict, sorted({notice.code for notice in run.warnings})) == (verdict, codes)
    assert all("posts.b" in notice.message for notice in run.warnings)


def test_the_message_names_the_value_and_a_member_that_takes_it(library):
    governing = library.run("post", POST | {"snow": "5 kN"}).governing
    assert governing.path == "everything_given"
    assert all(words in governing.message for words in ("snow is not allowed for", "the member roof", "accept"))


def test_a_load_that_only_a_shipped_set_knows_stops_a_pass(library):
    run = library.run("post", POST | {"wind_pressure": "1 kN/m2"})
    assert run.verdict == "undecided"
    assert library.run("post", POST | {"wind_pressure": "0 kN/m2"}).verdict == "pass"


def test_a_load_is_harmless_where_no_strength_is_checked(library):
    assert library.run("finish", {"colour": "red", "dead": "9 kN"}).verdict == "pass"
    assert library.run("screen", {"colour": "red", "dead": "9 kN"}).verdict == "undecided"


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"snow": "5 kN"}, "snow"),
        ({"top": "free"}, "top"),
        ({"force": "60 kN", "dead": "400 kN"}, "force"),
        ({**FORCE_ALONE, "wind": "25 kN"}, "force"),
    ],
)
def test_what_is_accepted_can_pass_and_is_listed(library, changes, name):
    run = library.run("post", POST | changes, accept={name: "See sheet 4", "gust": None})
    assert (run.verdict, run.accepted) == ("pass", {name: "See sheet 4"})
    assert [notice.code for notice in run.warnings] == ["accepted"]
    assert list(Rows(library.program("post"), POST | changes, accept=[name]).verdict.decode()) == ["pass"]


def test_a_misspelt_acceptance_is_refused(library):
    with pytest.raises(clausekit.InputError, match="one combination"):
        library.run("post", POST, accept=["force@storm"])
    with pytest.raises(clausekit.InputError, match="snoww"):
        library.run("post", POST, accept=["snoww"])


def test_a_derived_value_is_shown_beside_its_rule(library):
    run = library.run("post", POST | {"capacity": "500 kN", "dead": "400 kN"})
    assert run.by_rule == {"capacity": pytest.approx(100_000)}
    assert "4.200" in run.warnings[0].message


def test_a_derived_value_that_is_passed_on_is_held_against_the_rule_that_it_replaces(library):
    run = library.run("pair", POST | {"capacity": "500 kN", "dead": "400 kN"})
    assert (run.verdict, [notice.code for notice in run.warnings]) == ("pass", ["given-differs"])
    assert library.run("pair", POST | {"left.force": "1 kN", "dead": "400 kN"}).verdict == "undecided"


def test_an_option_that_is_not_taken_is_assumed_once(library):
    run = library.run("row", {"posts": [POST, POST | {"wind": "0 kN"}]})
    assert sorted(notice.message for notice in run.assumptions) == ["It has no ribs.", "No wind acts."]


def test_two_ways_to_say_one_thing_are_refused(library):
    with pytest.raises(clausekit.InputError, match="rib_gain"):
        library.run("post", POST | {"rib_depth": "50 mm", "rib_width": "50 mm", "rib_gain": 2})


def test_a_set_that_states_no_role_is_as_it_was(beam):
    check = beam("bending: {clause: '1', title: Bending, strength: load <= resistance}", "checks: [bending]")
    assert check(load="1 kN", resistance="2 kN", wind="9 kN", wind_pressure="9 kN/m2").verdict == "pass"
