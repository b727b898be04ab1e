"""A slip in YAML or in a formula is shown at its own line, in the user's terms."""

import json
import random
import re

import pytest

import clausekit
from clausekit.errors import InputError, RuleError
from clausekit.loader.document import parse_document
from clausekit.loader.expression import read_expression

CASE = """\
title: Wall
rules: is1905-draft
member: wall
inputs:
  height: 3.2 m
  length: 4 m
  thickness: 230 mm
  storeys:
    - name: ground
      height: 3 m
      walls: [{name: north, length: 6 m}]
    - name: first
      height: 2.8 m
  restraint: "full"
  mortar: M1
"""
ALWAYS_HOLDS = "ok: {clause: 1, title: Holds, limit: 1 < 2}"
PARSERS_WORDS = re.compile("mapping values|token|scalar|simple key|block|flow|did not find|expected")


def problem_in(text, file="case.yaml"):
    try:
        return parse_document(text.encode(), file)[1][0]
    except InputError as error:
        return error.problems[0]


@pytest.mark.parametrize(
    ("line", "typed", "words"),
    [
        (1, "title:Wall", "Write title: Wall"),
        (5, "  height:3.2 m", "Write height: 3.2 m"),
        (6, "  length:4 m", "Write length: 4 m"),
        (9, "    - name:ground", "Write name: ground"),
        (15, "  mortar:M1", "Write mortar: M1"),
        (4, "inputs", "no colon"),
        (5, "  height 3.2 m", "Write height: 3.2 m"),
        (6, "  length = 4 m", "Write length: 4 m"),
        (6, "  length; 4 m", "Write length: 4 m"),
        (6, "  length：4 m", "Write length: 4 m"),
        (1, "title: Block A: cross wall", "title: 'Block A: cross wall'"),
        (6, "  length: 4 m  width: 2 m", "its own line"),
        (1, "title: Walls at:", "quotes"),
        (5, " height: 3.2 m", "Indent it by 2 spaces"),
        (5, "   height: 3.2 m", "Indent it by 2 spaces"),
        (6, "length: 4 m", "Indent it by 2 spaces"),
        (6, " length: 4 m", "Indent it by 2 spaces"),
        (6, "    length: 4 m", "Indent it by 2 spaces"),
        (10, "     height: 3 m", "Indent it by 6 spaces"),
        (10, "    height: 3 m", "Indent it by 6 spaces"),
        (12, "   - name: first", "Indent it by 4 spaces"),
        (6, "\tlength: 4 m", "not tabs"),
        (9, "    -name: ground", "a hyphen and a space"),
        (12, "    – name: first", "a hyphen and a space"),
        (1, 'title: "Wall', "quote is never closed"),
        (1, "title: 'Wall", "quote is never closed"),
        (1, "title: 'Rao's wall'", "after its closing quote"),
        (1, 'title: "A" wall', "after its closing quote"),
        (1, "title: [draft] wall", "title: '[draft] wall'"),
        (1, "title: @ grid B", "cannot begin with @"),
        (1, "title: > 3 m high", "cannot begin with >"),
        (1, "title: *urgent", "quotes"),
        (1, "title: !urgent wall", "quotes"),
        (1, "title: - wall", "next line"),
        (2, 'rules: "C:\\Users\\rules"', "backslash"),
        (11, "      walls: [{name: north, length: 6 m}", "[ is never closed"),
        (11, "      walls: [{name: north, length: 6 m]", "{ is never closed"),
        (11, "      walls: [{name: north length: 6 m}]", "commas"),
        (11, "      walls: [{name: north, length: 6,5 m}]", "decimals with a point"),
        (6, "  length: 4\x0b m", "invisible character"),
        (6, "<<<<<<< HEAD", "merge"),
        (1, "```yaml", "not YAML"),
    ],
)
def test_a_slip_in_yaml(line, typed, words):
    lines = CASE.splitlines()
    lines[line - 1] = typed
    problem = problem_in("\n".join(lines) + "\n")
    assert (problem.at.line, words in str(problem)) == (line, True), str(problem)
    assert not PARSERS_WORDS.search(problem.message)


def test_a_comma_missing_from_json():
    problem = problem_in('{\n "rules": "is1905-draft"\n "member": "wall"\n}', "case.json")
    assert (problem.at.line, "comma is missing" in problem.message) == (2, True)


def test_no_damage_to_a_case_is_called_a_fault_in_the_program(cli, wall_file):
    chance, clean = random.Random(13), wall_file.read_bytes()
    pieces = [bytes([byte]) for byte in b"\x00\t\n\r :-#&*!|>'\"%@`[]{},?\\/.0\x85\xff"] + [b"", b"\n---\n", b"<<: "]
    for _ in range(400):
        damaged = bytearray(clean)
        for _ in range(chance.randint(1, 3)):
            place = chance.randrange(len(damaged))
            damaged[place : place + chance.randint(0, 3)] = chance.choice(pieces)
        wall_file.write_bytes(damaged)
        status, _, err = cli("check", wall_file)
        assert status in (0, 1, 2, 3) and "[internal]" not in err, damaged


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("Wall #3, grid B", "Wall #3, grid B"),
        ("#2291", "#2291"),
        ("Wall # 3", "Wall # 3"),
        ("Wall #3  # a comment", "Wall #3"),
        ("Wall # a comment", "Wall"),
        ("'Wall' #3", "Wall"),
    ],
)
def test_a_hash_that_numbers_something_stays_in_a_title(typed, title):
    document, _ = parse_document(f"title: {typed}\nheight: 3 m #3\n".encode(), "case.yaml")
    assert document == {"title": title, "height": "3 m"}


def test_an_input_that_is_not_indented_is_named(cli, wall_file):
    wall_file.write_text(wall_file.read_text() + "wind_pressure: 1 kN/m2\n")
    status, _, err = cli("check", wall_file)
    assert (status, "wall.yaml:14" in err, "indent it under inputs" in err) == (2, True, True)


def test_only_so_many_errors_are_shown(cli, wall_file):
    wall_file.write_text(wall_file.read_text() + "".join(f"key{number}: 1\n" for number in range(5_000)))
    _, out, err = cli("check", wall_file, "--format", "json")
    assert [error["code"] for error in json.loads(out)["errors"]] == ["unknown-key"] * 50 + ["limit-errors"]
    assert err.count("[unknown-key]") == 50


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ("answer: {clause: 1, title: Span, clear, unit: m, formula: span}", "a comma ends a value"),
        ("answer: {clause: 1, title: Span, unit:m, formula: span}", "a space after the colon"),
        ("answer:\n  clause: 1\n  title: Span\n  unit: m\nformula: span", "indent it"),
        ("answer:\n  clause: 1\n  title: [Span]\n  unit: m\n  formula: span", "put quotes round it"),
    ],
)
def test_a_slip_that_is_valid_yaml(beam, rules, words):
    with pytest.raises(clausekit.RuleError, match=words):
        beam(rules)


def formula_problem(text):
    with pytest.raises(RuleError) as error:
        read_expression(parse_document(text.encode(), "rules.yaml")[0]["formula"])
    return error.value.problems[0]


@pytest.mark.parametrize("layout", ["formula: >-\n  1[mm] +\n  {}\n", "formula: 1[mm]\n  + {}\n", 'formula: "{}"'])
@pytest.mark.parametrize(
    ("formula", "marked", "words"),
    [
        ("a <= 12 percent", "12 percent", "12[percent]"),
        ("a <= 12%", "12%", "12[percent]"),
        ("min(a, 0.5 N/mm2)", "0.5 N/mm2", "0.5[N/mm2]"),
        ("230mm * a", "230mm", "230[mm]"),
        ("230 mm/a", "230 mm", "230[mm]"),
        ("tan(30°)", "30°", "30[°]"),
        ("2 a", "a", "Write * to multiply"),
        ("2(a + b)", "2(a + b)", "Write * to multiply"),
        ("dead load", "load", "_ between its words"),
        ("a(b + c)", "a", "a * (...)"),
        ("a × b", "×", "Write *"),
        ("a ≤ b", "≤", "Write <="),
        ("a =< b", "=<", "Write <="),
        ("a + b = c", "=", "Write =="),
        ("a²", "²", "**2"),
        ("a > 1 AND b > 1", "AND", "Write and"),
        ("a > 1 && b > 1", "&&", "Write and"),
        ("a == ‘M1’", "‘", "straight quote"),
        ("MIN(a, b)", "MIN", "Did you mean min?"),
        ("IF(a > 1, 2, 3)", "IF", "a if condition else b"),
        ("a if b", "if", "a if condition else b"),
        ("sqrt((a + b)", "(", "never closed"),
        ("a + b)", ")", "closes no bracket"),
        ("a * / b", "/", "a value is missing"),
        ("a +", "+", "ends with"),
        ("2[mm] * (0,75 * a)", "(0,75 * a)", "decimals with a point"),
        ("(1 / 2)[mm]", "(1 / 2)[mm]", "only a number can take a unit"),
        ("a * 3[furlong]", "3", "not a known unit"),
        ("a == True", "True", "Write true"),
    ],
)
def test_a_slip_in_a_formula(layout, formula, marked, words):
    text = layout.format(formula)
    problem = formula_problem(text)
    at = problem.at
    assert (at.line, at.text[at.column : at.column + at.width]) == (len(text.splitlines()), marked), str(problem)
    assert words in f"{problem.message} {problem.hint}"


def test_a_comment_cannot_swallow_the_rest_of_a_formula():
    problem = formula_problem("formula: >-\n  dead  # from above\n  + imposed\n")
    assert (problem.at.line, "hide the lines after it" in problem.message) == (2, True)
    last_line = parse_document(b"formula: >-\n  dead\n  + imposed  # from above\nunit: m\n", "rules.yaml")[0]
    assert read_expression(last_line["formula"]).op == "add"


@pytest.mark.parametrize(
    ("body", "line", "words"),
    [
        ("formula: >-\n    span\n    + 12 percent", 7, "12[percent]"),
        ("formula: >-\n    span\n    + 2 * spa", 7, "Did you mean span?"),
        ("formula: >-\n    2 * span\n    + max(span, load)", 7, "a length and a force"),
        ("cases:\n    - when: span > 0\n      then: span\n  otherwise: 2 * load", 8, "should be a length"),
    ],
)
def test_a_fault_in_a_long_rule_is_shown_at_its_own_line(beam, body, line, words):
    with pytest.raises(clausekit.RuleError, match=rf"rules\.yaml:{line}: ") as error:
        beam(f"answer:\n  clause: 1\n  title: Answer\n  unit: m\n  {body}\n")
    assert words in str(error.value)


def test_a_plus_in_a_folders_name_is_no_edition(cli, make_set, tmp_path):
    folder = tmp_path / "C++ work"
    folder.mkdir()
    make_set("loads+", "extends: is1893-2016\nstandard: loads")
    make_set("g+2", "uses: {loads: ../loads+}", members="m: {title: M, checks: [ok]}", rules=ALWAYS_HOLDS)
    (tmp_path / "rules").rename(folder / "rules")
    for rules in ("rules/g+2", "rules/g+2+rules/loads+"):
        (folder / "case.yaml").write_text(f"rules: {rules}\nmember: m\n")
        assert cli("check", folder / "case.yaml")[::2] == (0, "")


def test_a_slip_far_along_one_line_of_json_is_shown():
    problem = problem_in('{"notes": "' + "word " * 1_000 + '" "member": "wall"}', "case.json")
    assert problem.at.text[problem.at.column :] == '"member": "wall"}'
