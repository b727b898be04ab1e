"""Each fault is planted in a small set whose answers can be seen by eye."""

import pytest

import clausekit


def cases(*pairs, otherwise="{undecided: No rule.}", extra=""):
    lines = "".join(f'  - {{when: "{when}", then: {then}}}\n' for when, then in pairs)
    return f"cases:\n{lines}otherwise: {otherwise}\n{extra}"


def metres(text):
    return float(text.removesuffix(" m"))


def test_a_sound_set_has_no_findings(beam, found):
    assert found(beam()) == []


def test_a_gap_between_two_cases(beam, found):
    path = beam(cases(("span <= 5[m]", 1), ("span >= 6[m]", 0.9)))
    (gap,) = found(path)
    assert (gap.code, gap.rule, gap.clause, gap.where) == ("case-gap", "factor", "1.2", "span between cases 1 and 2")
    assert 5 < metres(gap.inputs["span"]) < 6
    assert "factor" not in clausekit.load(path).evaluate(gap.member, gap.inputs, ["factor"])


def test_a_gap_of_one_point(beam, found):
    (gap,) = found(beam(cases(("span < 5.37[m]", 1), ("span > 5.37[m]", 0.9))))
    assert gap.values == {"span": "5.37 m"}


def test_the_end_of_the_scope_is_no_gap(beam, found):
    assert found(beam(cases(("span <= 5[m]", 1), ("5[m] < span <= 8[m]", 0.9)))) == []


def test_a_choice_that_no_case_serves(beam, found):
    grade = "grade: {title: Grade, choices: [a, b, c]}\n"
    (gap,) = found(beam(cases(("grade == 'a'", 1), ("grade == 'b'", 0.9)), inputs=grade))
    assert (gap.code, gap.where, gap.inputs["grade"]) == ("case-gap", "grade is c", "c")


@pytest.mark.parametrize(("second", "low", "high"), [("span >= 4[m]", 4, 5), ("span >= 5[m]", 5, 5)])
def test_an_overlap_with_different_values(beam, found, second, low, high):
    (overlap,) = found(beam(cases(("span <= 5[m]", 1), (second, 0.9))))
    assert (overlap.code, overlap.where) == ("case-overlap", "cases 1 and 2")
    assert low <= metres(overlap.inputs["span"]) <= high
    assert "1 and 0.9" in overlap.message


def test_an_overlap_that_agrees_or_is_meant_is_none(beam, found):
    assert found(beam(cases(("span <= 5[m]", 1), ("span >= 5[m]", '"5[m] / span"')))) == []
    assert found(beam(cases(("span <= 5[m]", 1), ("span <= 9[m]", 0.9), extra="first_match: true"))) == []


@pytest.mark.parametrize("dead", ["span < 4[m]", "span > 31[m]", "span > 9[m] and span < 8[m]"])
def test_a_case_that_cannot_be_reached(beam, found, dead):
    (one,) = found(beam(cases(("span <= 5[m]", 1), (dead, 0.8), otherwise="0.9", extra="first_match: true")))
    assert (one.code, one.where) == ("case-unreachable", dead)


def test_a_case_beyond_the_typical_values_can_be_reached(beam, found):
    assert found(beam(cases(("load * span > 20000[kN*m]", 0.5), otherwise="1"))) == []


def test_a_case_with_no_example(beam, found):
    example = "examples: [{given: {span: 3 m}, expect: 1, from: The first case}]"
    path = beam(cases(("span <= 5[m]", 1), ("span > 5[m] and span <= 8[m]", 0.9), otherwise="0.8", extra=example))
    assert {one.where for one in found(path, "case-untested")} == {"span > 5[m] and span <= 8[m]", "otherwise"}


def test_an_otherwise_that_is_never_needed_wants_no_example(beam, found):
    path = beam(cases(("span <= 5[m]", 1), ("span > 5[m]", 0.9)))
    assert "otherwise" not in {one.where for one in found(path, "case-untested")}


@pytest.mark.parametrize(
    "factor", [cases(("span <= 5[m]", 1), otherwise="4[m] / span"), "formula: 1 if span <= 5[m] else 4[m] / span"]
)
def test_a_jump_at_a_boundary(beam, found, factor):
    path = beam(factor)
    (jump,) = found(path)
    assert (jump.code, jump.rule, jump.where) == ("case-jump", "factor", "span <= 5[m]")
    assert metres(jump.inputs["span"]) == pytest.approx(5, rel=1e-4)
    sides = [clausekit.load(path).evaluate("beam", {**jump.inputs, **more}).utilisation for more in ({}, jump.changed)]
    assert max(sides) / min(sides) == pytest.approx(5 / 4, rel=1e-3)


@pytest.mark.parametrize("beyond", ["5[m] / span", "0.8", "1 - sqrt(span / 5[m] - 1) / 3"])
def test_a_kink_or_a_plain_step_is_no_jump(beam, found, beyond):
    assert found(beam(cases(("span <= 5[m]", 1), otherwise=beyond))) == []


def test_a_jump_that_another_rule_cancels_is_not_felt(beam, found):
    part = 'part: {clause: "1.3", title: Part, unit: none, formula: "1 if span <= 5[m] else span / 2.5[m]"}\n'
    rest = 'rest: {clause: "1.4", title: Rest, unit: none, formula: "1 if span <= 5[m] else 2.5[m] / span"}\n'
    assert found(beam("formula: part * rest", rules=part + rest)) == []


def test_the_cases_of_a_list_item_are_audited(make_set, found):
    path = make_set(
        inputs="""
        bays: {title: Bays, list_of: bay}
        span: {title: Span, unit: m, range: [1 m, 30 m]}
        """,
        members="""
        frame: {title: Frame, inputs: [span, bays], checks: [bays]}
        bay: {abstract: true, title: Bay, inputs: [span], outputs: [share]}
        """,
        rules="""
        share:
          clause: "2.1"
          title: Share
          unit: none
          cases:
            - {when: span <= parent.span, then: 1}
            - {when: index == 1, then: 2}
          otherwise: 3
        """,
    )
    (overlap,) = found(path)
    assert (overlap.code, overlap.rule, overlap.member) == ("case-overlap", "share", "frame")
    assert metres(overlap.inputs["bays"][0]["span"]) <= metres(overlap.inputs["span"])
