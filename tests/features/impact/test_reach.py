"""What a sample draws, and which changes it reaches. The tie carries 100 kN, less a tenth when it is wet."""

import pytest

import clausekit
from clausekit.features.impact import sample


@pytest.fixture
def base(make_set):
    return make_set(
        "base",
        inputs="""
            force: {title: Force, unit: kN, range: [0 kN, 1000 kN], typical: [0 kN, 200 kN]}
            grade: {title: Grade, type: integer, range: [1, 5], typical: [1, 5]}
            finish: {title: Finish, choices: [plain, coated, bare]}
            wet: {title: Wet, type: boolean, default: false}
            wear: {title: Wear, unit: none, range: [0, 0.9], typical: [0, 0.2], default: 0}
            margin: {title: Margin, unit: none, range: [0.5, 3], typical: [1, 2]}
            holes: {title: Holes, type: integer, range: [1, 9], typical: [1, 3]}
            bore: {title: Bore, unit: mm, range: [1 mm, 20 mm], typical: [5 mm, 10 mm]}
        """,
        members="""
            tie: {title: Tie, inputs: [force, grade, finish, wear, margin], checks: [tension]}
            hook: {title: Hook, inputs: [force], checks: [opening]}
        """,
        rules="""
            drilled: {clause: "1", title: Holes, option: [holes, bore], absent: There are no holes.}
            wet_factor: {clause: "2", title: Wet, unit: none, formula: 0.9 if wet else 1}
            hole_factor: {clause: "3", title: Net, unit: none, formula: "1 - holes * bore / 200[mm] if drilled else 1"}
            basic: {clause: "4", title: Basic, unit: kN, table: basic}
            capacity:
              clause: "5"
              title: Capacity
              unit: kN
              formula: basic * wet_factor * hole_factor * (1 - wear) / margin * (1 if finish == 'bare' else 1.1)
            tension: {clause: "6", title: Tension, strength: force <= capacity}
            opening: {clause: "7", title: Opening, strength: "force <= 50[kN]"}
        """,
        tables={
            "basic": """
                {label: Table 1, clause: "4", title: Basic, unit: kN, cells: [100, 100, 100, 100, 100],
                 axes: [{name: grade, unit: none, read: key, points: [1, 2, 3, 4, 5]}]}
            """
        },
    )


@pytest.fixture
def impact(base, make_set):
    def run(options=None, **files):
        return clausekit.impact(base, make_set("new", "extends: base", **files), "tie", samples=2000, **options or {})

    return run


def reached(answer):
    return {one["name"]: one["members"] for one in answer.to_dict()["reached"]}


def unreached(answer):
    return {one["name"]: one["why"] for one in answer.to_dict()["unreached"]}


def test_an_input_with_a_default_is_drawn(impact):
    answer = impact(rules="wet_factor: {override: true, formula: 0.45 if wet else 1}")
    data = answer.to_dict()
    assert 0 < reached(answer)["wet_factor"] == data["changed"] < data["population"]["given_in"]["wet"]
    assert data["utilisation"]["share"]["50"] == pytest.approx(1)


def test_an_option_is_drawn_whole(impact):
    answer = impact(rules="hole_factor: {override: true, formula: '1 - holes * bore / 100[mm] if drilled else 1'}")
    given = answer.to_dict()["population"]["given_in"]
    assert 0 < reached(answer)["hole_factor"] == given["holes"] == given["bore"] < 2000
    assert answer.to_dict()["unanswered"] == []


def test_a_member_that_both_sets_refuse_is_not_drawn(base, make_set):
    rules = "sensible: {clause: '8', title: Sense, require: margin <= 1.95, message: Too much.}"
    fussy = make_set("fussy", "extends: base", rules=rules, members="tie: {override: true, checks: [sensible]}")
    data = clausekit.impact(fussy, fussy, "tie", samples=2000).to_dict()
    assert (data["population"]["size"], data["unanswered"]) == (2000, [])


def test_the_later_members_of_a_large_sample_are_whole_and_fresh(impact, monkeypatch):
    monkeypatch.setattr(sample, "FIRST_ROWS", 300)
    answer = impact(rules="hole_factor: {override: true, formula: '1 - holes * bore / 100[mm] if drilled else 1'}")
    data = answer.to_dict()
    assert (data["population"]["size"], data["unanswered"]) == (2000, [])
    assert reached(answer)["hole_factor"] == data["population"]["given_in"]["bore"] > 20
    assert max(one["row"] for one in data["most_affected"]) > 300


def test_a_changed_default_is_left_to_show(impact):
    answer = impact(inputs="wear: {override: true, default: 0.5}")
    assert reached(answer)["wear"] == 2000 - answer.to_dict()["population"]["given_in"]["wear"] > 0
    assert answer.to_dict()["utilisation"]["share"]["50"] == pytest.approx(1)


def test_only_what_both_sets_allow_is_drawn(impact):
    inputs = """
        grade: {override: true, range: [1, 2], typical: [1, 2]}
        finish: {override: true, choices: [coated, bare, painted]}
    """
    answer = impact(inputs=inputs)
    ranges = answer.to_dict()["population"]["ranges"]
    assert (ranges["grade"], ranges["finish"]) == ("1 to 2", "coated, bare")
    assert answer.to_dict()["unanswered"] == []
    assert "no value" in unreached(answer)["grade"]


@pytest.mark.parametrize("ranges", [[], ["margin=1..2"]])
def test_a_drawn_value_does_not_replace_a_rule_that_the_annex_brings(impact, ranges):
    answer = impact({"ranges": ranges}, rules="margin: {clause: NA, title: Margin, unit: none, formula: 3}")
    data = answer.to_dict()
    assert reached(answer) == {"margin": 2000}
    # From a margin of 1 to 2, to one of 3.
    assert (data["utilisation"]["share"]["0"], data["utilisation"]["share"]["100"]) == pytest.approx((0.5, 2), abs=0.02)


def test_a_range_for_a_changed_rule_is_not_drawn_and_a_setting_is_owned_up_to(impact):
    rules = "wet_factor: {override: true, formula: 0.5}"
    drawn = impact({"ranges": ["wet_factor=0.8..1"]}, rules=rules)
    assert "wet_factor is not drawn" in drawn.notes[0]
    assert reached(drawn) == {"wet_factor": 2000}
    assert unreached(impact({"inputs": {"wet_factor": 1}}, rules=rules)) == {
        "wet_factor": "A value is given in its place."
    }


def test_every_change_is_either_reached_or_listed(impact):
    rules = """
        wet_factor: {override: true, formula: 0.5}
        hole_factor: {override: true, formula: "1 - holes * bore / 100[mm] if drilled else 1"}
        opening: {override: true, strength: "force <= 40[kN]"}
        tension: {override: true, strength: "force <= min(capacity, 900[kN])"}
    """
    table = "override: true\nset_cells: [{at: [5], value: 80}]"
    answer = impact(
        {"ranges": ["grade=1..4"], "inputs": {"holes": "", "bore": ""}}, rules=rules, tables={"basic": table}
    )
    assert reached(answer) == {"wet_factor": 2000}
    never = "It is read, but never where the two forms differ."
    assert unreached(answer) == {"hole_factor": never, "tension": never, "basic": never, "opening": "Only in: hook."}
    assert all(part in str(answer) for part in ("Changes not reached", "table basic", "Changes in other members"))


def test_a_changed_cell_is_reached_only_by_those_that_read_it(impact, tmp_path):
    rows = "".join(f"50,{grade},bare,1\n" for grade in (1, 5, 5, 4))
    (tmp_path / "ties.csv").write_text(f"force [kN],grade,finish,margin\n{rows}")
    table = "override: true\nset_cells: [{at: [5], value: 80}]"
    assert reached(impact({"schedule": tmp_path / "ties.csv"}, tables={"basic": table})) == {"basic": 2}
