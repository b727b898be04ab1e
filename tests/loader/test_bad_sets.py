"""A faulty or hostile rule set is refused on loading."""

import json

import pytest

import clausekit


def rule(formula, unit="m", more="clause: '1'"):
    return f"answer:\n  title: Answer\n  unit: {unit}\n  formula: {json.dumps(formula)}\n  {more}\n"


@pytest.mark.parametrize(
    ("rules", "line", "code", "words"),
    [
        (rule("2 * spam"), 4, "rule-unknown", "Did you mean span?"),
        (rule("span + load"), 4, "rule-dimension", "cannot add a length and a force"),
        (rule("load"), 4, "rule-dimension", "should be a length, but is a force"),
        (rule("span + 1"), 4, "rule-dimension", "a pure number"),
        (rule("sqrt(span)"), 4, "rule-dimension", "length^0.5"),
        (rule("span if grade == 'C' else 0"), 4, "rule-choice", "Choose from A, B"),
        (rule("span if load else 0"), 4, "rule-dimension", "a condition"),
        (rule("span ^ 2"), 4, "expression", "write **"),
        (rule("3[furlong]"), 4, "rule-unit", "not a known unit"),
        (rule("span", more="says: No clause"), 1, "missing-key", "answer has no clause"),
        (rule("span", more="clause: '1'\n  evidense: text"), 6, "unknown-key", "Did you mean evidence?"),
        (rule("span", more="clause: '1'\n  evidence: derived"), 1, "missing-key", "no basis"),
        (rule("span", more="clause: '1'\n  title: Again"), 6, "duplicate-key", "also on line 2"),
        (rule("span") + "spare: {clause: '1', title: S, unit: m, formula: nothing}", 6, "rule-unknown", "nothing"),
        (rule("span") + "lost: {clause: '1', title: L, limit: span > 0}", 6, "check-unlisted", "lost"),
    ],
)
def test_a_fault_is_refused_with_file_and_line(beam, rules, line, code, words):
    with pytest.raises(clausekit.RuleError, match=rf"rules\.yaml:{line}: .*\[{code}\]") as error:
        beam(rules)
    assert words in str(error.value)


def test_a_cycle_is_printed_as_a_path(beam):
    with pytest.raises(
        clausekit.RuleError, match=r"rules\.yaml:\d+: .*(answer -> other -> answer|other -> answer -> other)"
    ):
        beam(rule("other") + "other: {clause: '1', title: Other, unit: m, formula: 2 * answer}")


def test_a_member_cannot_use_itself(beam):
    with pytest.raises(clausekit.RuleError, match="rule-cycle"):
        beam("inner: {clause: '1', title: Inner, use: beam}", "checks: [inner]")


def test_sets_cannot_extend_one_another(make_set):
    make_set("second", "extends: first")
    with pytest.raises(clausekit.RuleError, match="first -> second -> first"):
        clausekit.load(make_set("first", "extends: second"))


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('pathlib').Path('MARK').touch()",
        "open('MARK', 'w')",
        "span.__class__",
        "(lambda: 1)()",
        "[span][0]",
        "f'{span}'",
        "(x := 1)",
        "min(*span)",
        "1j",
        "True",
        "1[m'] + open('MARK', 'w') + ['m]",
        "9**9**9",
        "((9**12)**12)**12",
        "span**1000",
        "1e999",
        "(" * 300 + "span" + ")" * 300,
        "-" * 1500 + "span",
        "span" + " + span" * 400,
    ],
    ids=lambda formula: formula[:24],
)
def test_an_expression_can_only_do_arithmetic(beam, tmp_path, monkeypatch, formula):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(clausekit.RuleError):
        beam(rule(formula))
    assert not (tmp_path / "MARK").exists()


def test_text_in_a_rule_stays_text_in_generated_code(beam, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    trick = """'"), open('MARK', 'w'), ("\\"""
    rules = f"""
    answer:
      clause: '1'
      title: Answer
      unit: m
      cases: [{{when: span > 0, then: {{undecided: {json.dumps(trick)}}}}}]
      otherwise: 0
    """
    assert trick in str(beam(rules)(span="1 m").explain("answer"))
    assert not (tmp_path / "MARK").exists()


LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]\n" for level in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("answer: !!python/object/apply:os.getcwd []", "yaml-tag"),
        (LAUGHS, "limit-nodes"),
        ("answer: " + "[" * 50 + "]" * 50, "limit-nesting"),
        ("answer: " + "[" * 100_000, "nest"),
        ("answer: &a [*a]", "yaml-syntax"),
        ("#" * 2_000_001, "limit-size"),
        ("- a list", "schema"),
        ("\x00\x01", "yaml-syntax"),
    ],
    ids=lambda text: ascii(text[:16]),
)
def test_hostile_yaml_meets_a_limit(beam, text, code):
    with pytest.raises(clausekit.RuleError, match=code):
        beam(text)


def test_a_member_cannot_list_an_input_that_does_not_exist(beam):
    with pytest.raises(clausekit.RuleError, match=r"members\.yaml:1: beam lists spam"):
        beam(rule("span"), "inputs: [spam], outputs: [answer]")


def test_a_check_within_a_use_cannot_be_listed_and_then_left_out(beam):
    rules = """
    holds: {clause: '1', title: Holds, limit: 1 < 2}
    breaks: {clause: '1', title: Breaks, limit: 2 < 1}
    beam.leaf: {clause: '1', title: Leaf, use: part, omit_checks: all}
    """
    with pytest.raises(clausekit.RuleError, match=r"leaf\.breaks is listed in checks, but a use is listed whole"):
        beam(rules, "checks: [holds, leaf.breaks]", "part: {title: Part, abstract: true, checks: [breaks]}")
