"""Faults that sampling misses, each with its witness or its proof."""

import json

import pytest

import clausekit
from clausekit.features.audit import run
from clausekit.features.audit.run import examine
from clausekit.result.library import open_library

DEPTH = "depth: {title: Depth, unit: m, range: [0.1 m, 2 m], typical: [0.3 m, 0.6 m]}\n"


def cases(*pairs, otherwise):
    listed = ", ".join(f'{{when: "{when}", then: {then}}}' for when, then in pairs)
    return f"cases: [{listed}]\notherwise: {otherwise}"


def metres(text):
    return float(text.removesuffix(" m"))


def rule(name, body, unit="none"):
    return f'{name}: {{clause: "1.3", title: Part, {f"unit: {unit}, " * bool(unit)}{body}}}\n'


def check(name, kind, condition):
    message = ", message: No." * (kind in ("scope", "require"))
    return {"rules": rule(name, f'{kind}: "{condition}"{message}', ""), "checks": f", {name}"}


def sides(path, finding):
    rules = clausekit.load(path)
    return [rules.evaluate(finding.member, {**finding.inputs, **more}) for more in ({}, finding.changed)]


@pytest.mark.parametrize(
    ("formula", "low", "high", "said"),
    [
        ("sqrt(1 - span / 18[m])", 18, 30, "takes the sqrt of 1 - span / 18[m], which can be negative"),
        ("min(1, abs(9[m] / (span - 17.3[m])))", 17.3, 17.3, "divides by span - 17.3[m], which can be zero"),
        ("1 + log(29 - span / 1[m]) / 100", 29, 30, "takes the log of"),
        ("sqrt(exp(2 - span / 10[m]) - 0.5)", 26.93, 30, "takes the sqrt of"),
        ("(1 - span / 25[m]) ** 0.85", 25, 30, "takes a power of"),
    ],
)
def test_an_undefined_value_has_a_witness(beam, found, formula, low, high, said):
    path = beam(f"formula: {formula}")
    (one,) = found(path, "value-undefined")
    assert (one.rule, one.method) == ("factor", "witness")
    assert said in one.message
    assert low <= metres(one.inputs["span"]) <= high
    assert sides(path, one)[0].verdict == "undecided"


@pytest.mark.parametrize("kind", ["limit", "scope", "require"])
def test_a_value_need_not_be_defined_where_a_check_rules_the_case_out(beam, kind):
    path = beam("formula: sqrt(1 - span / 18[m])", **check("short", kind, "span <= 17[m]"))
    examination = examine(open_library(path))
    assert (examination.findings, examination.proof.unknown) == ((), ())


def test_a_value_need_not_be_defined_where_it_is_not_read(beam):
    path = beam("formula: part if load > 0 else 1", rules=rule("part", "formula: 'min(1, 50[kN] / load)'"))
    examination = examine(open_library(path))
    assert (examination.findings, examination.proof.unknown) == ((), ())


def test_a_check_that_cannot_fail_because_of_a_cap_upstream(beam, found):
    more = check("short", "limit", "part <= 20[m]")
    more["rules"] += rule("part", "formula: 'min(span, 18[m])'", "m")
    (one,) = found(beam(**more))
    assert (one.code, one.rule, one.method, one.inputs) == ("check-cannot-fail", "short", "proof", {})


def test_a_check_that_cannot_pass(beam, found):
    (one,) = found(beam(**check("long", "limit", "span * span >= 31[m] * span")), "check-cannot-pass")
    assert (one.rule, one.method) == ("long", "proof")


def test_a_check_that_fails_only_far_from_the_typical_values_is_sound(beam, found):
    assert found(beam(**check("short", "limit", "span * load <= 29900[kN*m]"))) == []


def test_a_case_that_a_table_upstream_makes_unreachable(beam, found):
    table = """
    {label: Table 1, clause: "1.3", title: Part, unit: none, cells: [1.0, 0.9, 0.7],
     axes: [{name: span, unit: m, read: linear, points: [2, 6, 10], below: end, above: end}]}
    """
    body = cases(("part < 0.65", 0.5), otherwise="part")
    (one,) = found(beam(body, rules=rule("part", "table: part"), tables={"part": table}))
    assert (one.code, one.where, one.method) == ("case-unreachable", "part < 0.65", "proof")


@pytest.mark.parametrize(
    ("factor", "rules"),
    [
        ("min(1, 1.1 + depth / 1[m])", ""),
        ("part / depth", rule("part", "formula: 0.9 * depth", "m")),
    ],
)
def test_an_input_that_is_capped_or_cancels(beam, found, factor, rules):
    (one,) = found(beam(f"formula: {factor}", DEPTH, rules))
    assert (one.code, one.rule, one.method) == ("input-idle", "depth", "proof")


def test_an_input_that_is_idle_in_one_rule_only(beam, found):
    (one,) = found(beam("formula: min(1, 40[m] / span)"))
    assert (one.code, one.rule, one.where) == ("input-idle", "factor", "span")


def test_an_input_that_matters_only_beyond_its_typical_values_is_not_idle(beam, found):
    assert found(beam("formula: min(1, 1.9[m] / depth)", DEPTH)) == []


def test_an_overlap_in_a_thin_corner(beam, found):
    body = cases(("span + 10 * depth > 49.9[m]", 0.8), ("span * depth <= 59.85[m2]", 1), otherwise="0.8")
    (one,) = found(beam(body, DEPTH), "case-overlap")
    span, depth = metres(one.inputs["span"]), metres(one.inputs["depth"])
    assert span + 10 * depth > 49.9 and span * depth <= 59.85 + 1e-6


def test_an_overlap_that_the_rules_upstream_prevent_is_none(beam, found):
    body = cases(("span < 5[m]", 1), ("part > 12[m]", 0.8), otherwise="0.9")
    assert found(beam(body, rules=rule("part", "formula: 2 * span", "m"))) == []


def test_a_point_that_falls_through_to_otherwise(beam, found):
    (one,) = found(beam(cases(("span < 14.2[m]", 1), ("span > 14.2[m]", 0.9), otherwise="0.5")), "case-gap")
    assert (one.where, one.inputs["span"]) == ("span between cases 1 and 2", "14.2 m")


def test_a_range_that_otherwise_serves_is_no_gap(beam, found):
    assert found(beam(cases(("span < 5[m]", 1), ("span > 9[m]", 0.8), otherwise="0.9"))) == []


@pytest.mark.parametrize(("limit", "beyond", "step"), [(5, "4.95[m] / span", 0.99), (22, "11[m] / span", 0.5)])
def test_a_jump_that_is_small_or_far_from_the_typical_values(beam, found, limit, beyond, step):
    path = beam(f"formula: 1 if span <= {limit}[m] else {beyond}")
    (one,) = found(path)
    assert (one.code, one.where, one.method) == ("case-jump", f"span <= {limit}[m]", "witness")
    low, high = sorted(side.utilisation for side in sides(path, one))
    assert low / high == pytest.approx(step, rel=1e-4)


def test_a_rule_that_turns_the_wrong_way_far_from_the_typical_values(beam, found):
    path = beam("formula: max(1 - span / 40[m], (span / 28[m]) ** 2 / 2)")
    (one,) = found(path)
    assert (one.code, one.rule, one.where) == ("rule-reversal", "factor", "span")
    safer, worse = sides(path, one)
    assert safer["span"] < worse["span"] and worse.utilisation < safer.utilisation


LISTED = {
    "inputs": """
    bays: {title: Bays, list_of: bay, at_least: 1}
    span: {title: Span, unit: m, range: [1 m, 30 m], typical: [2 m, 12 m], safer: lower}
    """,
    "members": """
    frame: {title: Frame, inputs: [bays], checks: [bays]}
    bay: {abstract: true, title: Bay, inputs: [span], checks: [bending]}
    """,
}


@pytest.mark.parametrize(
    ("strength", "code"),
    [
        ("span <= 12[m] * sqrt(1 - span / 25[m])", "value-undefined"),
        ("span <= 31[m]", "check-cannot-fail"),
        ("5[m] / span <= 1", "member-reversal"),
    ],
)
def test_the_items_of_a_list_are_searched(make_set, found, strength, code):
    path = make_set(rules=f'bending: {{clause: "1", title: Bending, strength: "{strength}"}}', **LISTED)
    (one,) = found(path, code)
    if code == "value-undefined":
        assert metres(one.inputs["bays"][0]["span"]) > 25
        assert sides(path, one)[0].checks["bays.1.bending"].status == "undecided"


def test_a_value_that_is_read_only_inside_a_sum_over_a_list_is_not_idle(make_set, found):
    strength = "sum(other.span for other in parent.bays if other.span >= span) <= 40[m]"
    path = make_set(rules=f'bending: {{clause: "1", title: Bending, strength: "{strength}"}}', **LISTED)
    assert found(path, "input-idle") == []


def test_each_witness_comes_as_a_case_file(beam, cli, tmp_path):
    folder = tmp_path / "shown"
    assert cli("audit", beam("formula: 1 if span <= 22[m] else 11[m] / span"), "--cases", folder)[0] == 1
    files = [folder / "case-jump-factor.yaml", folder / "case-jump-factor-then.yaml"]
    assert set(folder.iterdir()) == set(files)
    low, high = sorted(clausekit.load_case(file).evaluate().utilisation for file in files)
    assert high / low == pytest.approx(2, rel=1e-4)


def test_the_report_counts_its_questions_and_lists_the_unknown(beam, cli):
    """The root is of 1 less two squares that add up to 1, which bounds on sin and cos can neither prove nor refute."""
    path = beam("formula: sqrt(1.000001 - sin(depth / 2[m]) ** 2 - cos(depth / 2[m]) ** 2) + 1", DEPTH)
    status, out, _ = cli("audit", path, "--format", "json")
    questions = json.loads(out)["questions"]
    assert status == 0 and questions["proved"] > 0 and questions["witnessed"] > 0
    assert ("factor", "value-undefined") in {(one["rule"], one["kind"]) for one in questions["unknown"]}
    text = cli("audit", path)[1]
    assert "[value-undefined]: factor" in text and f"{questions['proved']} proved" in text


def test_without_the_solver_it_samples_and_says_what_it_did_not_do(beam, cli, monkeypatch):
    monkeypatch.setattr(run, "solver_is_installed", lambda: False)
    path = beam("formula: sqrt(1 - span / 10[m])", **check("short", "limit", "span <= 31[m]"))
    data = json.loads(cli("audit", path, "--format", "json")[1])
    assert [one["code"] for one in data["findings"]] == ["value-undefined"]
    assert data["questions"] is None and "checks that cannot fail" in data["summary"]
    assert "Nothing was proved" in cli("audit", path)[1]
