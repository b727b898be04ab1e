import json

import pytest

from clausekit.errors import Position
from clausekit.features.diff.algebra import equivalent
from clausekit.loader.document import text_at
from clausekit.loader.fields import expression

TABLE = """
    label: Table 1
    clause: "2"
    title: Strength
    unit: kN/m
    axes:
      - {name: grade, read: key, points: [low, high]}
      - {name: size, unit: m, read: linear, points: [1, 2]}
    cells: {low: [10, 20], high: [30, blank]}
"""
INPUTS = """
    load: {title: Load, unit: kN, range: [0 kN, 1000 kN]}
    size: {title: Size, unit: m, range: [0.1 m, 10 m]}
    grade: {title: Grade, choices: [low, high], default: low}
"""
RULES = """
    demand:
      clause: "1"
      title: Demand
      unit: kN
      cases: [{when: "size > 1[m]", then: 1.5 * load}]
      otherwise: load
    strength: {clause: "2", title: Strength, unit: kN/m, table: strength}
    crushing: {clause: "3", title: Crushing, strength: demand <= strength * size}
"""


@pytest.fixture
def changes(cli):
    def run(*arguments):
        status, out, err = cli("diff", *arguments, "--format", "json")
        assert status == 0, err
        return {(change["group"], change["name"]): change for change in json.loads(out)["changes"]}

    return run


@pytest.fixture
def base(make_set):
    members = "strut: {title: Strut, checks: [crushing]}"
    return make_set("base", inputs=INPUTS, members=members, rules=RULES, tables={"strength": TABLE})


def details(change, aspect):
    return [(*one.get("at", ()), one["from"], one["to"]) for one in change["details"] if one["aspect"] == aspect]


def parsed(text):
    return expression(text_at(text, Position("test")))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("a * (b + c)", "c * a + a * b"),
        ("a / 4", "0.25 * a"),
        ("(a + b)**2", "a**2 + 2 * a * b + b**2"),
        ("1 / (1 / a + 1 / b)", "a * b / (a + b)"),
        ("0.1 * a + 0.2 * a", "0.3 * a"),
        ("0.5[MPa] + a", "a + 500[kPa]"),
        ("min(a, b / 2) * c", "c * min(0.5 * b, a)"),
        ("sqrt(4 * a)", "2 * a**0.5"),
        ("a >= 2 * b", "b + b <= a"),
        ("m in ('x', 'y')", "m in ('y', 'x')"),
    ],
)
def test_formulae_that_say_the_same(first, second):
    assert equivalent(parsed(first), parsed(second))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("a / 6", "0.1667 * a"),
        ("a", "1.000001 * a"),
        ("a < b", "a <= b"),
        ("a <= b", "b <= a"),
        ("min(a, b)", "max(a, b)"),
        ("min(a, b)", "min(a, b, 1)"),
        ("sqrt(a**2)", "a"),
        ("a + b - b", "a"),
        ("a if c else b", "b if c else a"),
        ("a**b", "b**a"),
        ("a <= b", "a - b <= 0"),  # the same verdict, but another utilisation
        ("given(a) and a > 0", "a > 0 and given(a)"),  # the second is undecided without a
    ],
)
def test_formulae_that_do_not(first, second):
    assert not equivalent(parsed(first), parsed(second))


def test_a_formula_too_large_to_multiply_out_counts_as_changed():
    formula = "(a + b + c + d + e + f + g + h)**12"
    assert not equivalent(parsed(formula), parsed(f"1 * {formula}"))


@pytest.mark.parametrize(
    ("override", "kind"),
    [
        ('formula: "load * 3 / 2 if 1000[mm] < size else load"', "equivalent"),
        ('formula: "1.5 * load if size > 1[m] else load", clause: "7"', "renumbered"),
        ('clause: "7"', "renumbered"),
        ("title: Design load", "reworded"),
        ('clause: "7", formula: "1.5 * load if size >= 1[m] else load"', "changed"),
    ],
)
def test_a_change_is_known_by_its_weightiest_part(changes, base, make_set, override, kind):
    found = changes(base, make_set("later", "extends: base", rules=f"demand: {{override: true, {override}}}"))
    assert {key: change["kind"] for key, change in found.items()} == {("rule", "demand"): kind}
    assert found["rule", "demand"]["substantive"] == (kind == "changed")


def test_cells_are_matched_by_their_points_in_any_unit(changes, base, make_set):
    table = """
        override: true
        axes: [{name: size, unit: mm, points: [1000, 1500, 2000]}]
        cells: {low: [10, 14, 21], high: [30, 35, 40]}
    """
    change = changes(base, make_set("later", "extends: base", tables={"strength": table}))["table", "strength"]
    assert details(change, "cell") == [
        ("low", "2000", "20 kN/m", "21 kN/m"),
        ("high", "2000", "blank", "40 kN/m"),
        ("low", "1500", "", "14 kN/m"),
        ("high", "1500", "", "35 kN/m"),
    ]


def test_a_default_is_substance(changes, base, make_set):
    found = changes(base, make_set("later", "extends: base", inputs="grade: {override: true, default: high}"))
    assert found["input", "grade"]["kind"] == "changed"
    assert details(found["input", "grade"], "default") == [("'low'", "'high'")]


def test_two_folders_of_one_name_are_told_apart(changes, base, tmp_path):
    copy = tmp_path / "copy" / "rules" / "base"
    copy.mkdir(parents=True)
    (copy / "ruleset.yaml").write_text(f"format: 1\ntitle: Copy\nextends: {json.dumps(base)}\n")
    (copy / "rules.yaml").write_text("demand: {override: true, formula: 2 * load}\n")
    assert changes(base, copy)["rule", "demand"]["kind"] == "changed"


def test_a_set_does_not_differ_from_itself(changes, cli):
    assert changes("is1905-1987", "is1905-1987") == {}
    assert "No change of substance." in cli("diff", "is1905-1987", "is1905-1987")[1]


def test_the_editions_of_is_1905(changes):
    found = changes("is1905-1987", "is1905-draft")
    assert details(found["rule", "column.slenderness_limit"], "formula") == [("12", "15")]
    members = found["rule", "column.slenderness_limit"]["members"]
    assert "column" in members
    assert "wall" not in members
    assert found["rule", "permissible_shear_stress"]["kind"] == "changed"
    assert found["rule", "combined_compression"]["kind"] == found["member", "cavity_wall"]["kind"] == "added"
    assert found["table", "stress_reduction"]["kind"] == "renumbered"
    assert details(found["table", "stress_reduction"], "label") == [("Table 9", "Table 11")]
    stress = found["table", "basic_compressive_stress"]
    assert details(stress, "cell") == []
    assert details(stress, "reading of unit_strength") == [("linear, end value above", "step_down, end value above")]


def test_the_text_counts_what_only_leaves_with_a_member(cli):
    _, out, _ = cli("diff", "is1905-draft", "is1905-1987")
    assert "rule column.slenderness_limit (IS 1905 draft 4.7.2 → IS 1905:1987 4.6.2)\n    - 15\n    + 12" in out
    assert "cavity_wall" in out
    assert "cavity_wall." not in out
    assert "needed only by members that one set lacks" in out


def test_a_swapped_edition_is_compared_too(changes):
    found = changes("masonry-seismic+is1893-2002", "masonry-seismic+is1893-2016")
    factors = found["table", "response_reduction_factor"]
    assert details(factors, "cell") == [("bands", "2.5", "2"), ("bands_and_bars", "3", "2.5")]
    assert factors["to"]["rules"] == "is1893-2016"
    assert "building" in factors["members"]


# An office's own set


def test_the_offices_set_differs_only_where_it_says(changes, cli, root):
    office = root / "examples/office/rules/office"
    assert cli("test", office)[0] == 0
    assert {key: change["kind"] for key, change in changes("is1905-draft", office).items()} == {
        ("member", "wall"): "changed",
        ("rule", "slenderness_limit"): "changed",
        ("rule", "least_unit_strength"): "added",
        ("table", "stress_reduction"): "changed",
        ("erratum", "table_11_slenderness_14"): "removed",
    }


def test_the_offices_limit_fails_a_wall_that_the_code_passes(cli, root):
    # 5 m / 230 mm is 21.7, between 20 and 27.
    case = root / "examples/office/wall.yaml"
    status, out, _ = cli("check", case, "--format", "json")
    assert (status, json.loads(out)["governing"]) == (1, "slenderness")
    assert json.loads(out)["values"]["slenderness_limit"]["clause"] == "Note 1"
    assert cli("check", case, "--rules", "is1905-draft")[0] == 0


@pytest.mark.parametrize(
    ("rules", "line", "code", "advice"),
    [
        ("# Notes\nslendernes_limit:\n  override: true\n  formula: 20\n", 2, "override-unknown", "slenderness_limit?"),
        ("slenderness_limit:\n  override: true\n  unit: m\n  formula: 4[m]\n", 3, "override-dimension", "none"),
        ("slenderness_limit:\n  override: true\n  formula: 4[m]\n", 3, "dimension", "length"),
        (
            "slenderness_limit: {clause: N1, title: Limit, unit: none, formula: 20}",
            1,
            "override-unmarked",
            "override: true",
        ),
    ],
)
def test_a_bad_override_is_an_error_with_file_and_line(cli, make_set, rules, line, code, advice):
    status, out, err = cli("diff", "is1905-draft", make_set("office", "extends: is1905-draft", notes=rules))
    assert (status, out) == (2, "")
    assert f"notes.yaml:{line}: " in err
    assert code in err
    assert advice in err


def test_a_member_that_an_edition_lacks_is_refused_by_name(cli, root):
    status, _, err = cli("check", root / "examples/is1905-draft/lintel.yaml", "--rules", "is1905-1987")
    assert status == 2
    assert "is1905-1987 has no member lintel" in err
    assert "Choose from wall" in err
