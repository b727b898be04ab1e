"""Replaced tables, and plots of old and new."""

import re

import pytest

import clausekit
from clausekit.features.diff.changes import diff
from clausekit.features.diff.plots import ChangePlots
from clausekit.render.plot_axes import BOTTOM, LEFT, RIGHT, TOP
from clausekit.result.library import open_library

TABLE = """
    label: {label}
    clause: "2"
    title: Strength
    unit: kN
    axes: [{{name: size, unit: m, read: linear, points: {points}}}]
    cells: {cells}
"""


@pytest.fixture
def base(make_set):
    return make_set(
        "base",
        inputs="""
            load: {title: Load, unit: kN, range: [0 kN, 1000 kN], typical: [0 kN, 100 kN]}
            size: {title: Size, unit: m, range: [0 m, 10 m], typical: [1 m, 2 m]}
        """,
        members="strut: {title: Strut, inputs: [load, size], checks: [crushing]}",
        rules="""
            doubled: {clause: "1", title: Doubled load, unit: kN, formula: 2 * load}
            demand: {clause: "1", title: Demand, unit: kN, formula: doubled, evidence: derived, basis: By statics.}
            strength: {clause: "2", title: Strength, unit: kN, table: strength}
            crushing: {clause: "3", title: Crushing, strength: demand <= strength}
        """,
        tables={"strength": TABLE.format(label="Table 1", points=[1, 2], cells=[11, 22])},
    )


def plots(old, new, name):
    libraries = open_library(old), open_library(new)
    (change,) = (one for one in diff(*libraries).changes if f"{one.group} {one.key}" == name)
    return [view for figure in ChangePlots(*libraries).of(change) for view in figure.views]


def curve(svg, which):
    """The points of the old or new curve, read back off the plot by its ticks."""

    def ticks(pattern):
        return [float(text) for text in re.findall(pattern + r' font-size="12">([\d.]+)<', svg)]

    across, up = ticks('text-anchor="middle"'), ticks('text-anchor="end"')
    path = re.search(rf'<g class="{which}"><path d="M([^"]*)"', svg)[1]
    points = [tuple(map(float, point.split())) for point in path.split("L")]
    return [
        (
            across[0] + (x - LEFT) / (RIGHT - LEFT) * (across[-1] - across[0]),
            up[0] + (BOTTOM - y) / (BOTTOM - TOP) * (up[-1] - up[0]),
        )
        for x, y in points
    ]


def test_a_rule_that_reads_another_table_shows_both(base, make_set):
    annex = make_set(
        "annex",
        ruleset="extends: base\nreason: Tests were made.\nproposer: The panel",
        rules="strength: {override: true, table: annex_strength}",
        tables={"annex_strength": TABLE.format(label="Table NA", points=[1, 3], cells=[13, 39])},
    )
    found = clausekit.diff(base, annex)
    said = " ".join(str(found).split())
    assert "Proposed by: The panel Reason: Tests were made." in said
    assert "old cells: Table 1, Strength [kN]. Across: size [m] 1 2 11 22" in said
    assert said.count("1 3 13 39") == 1
    tables = next(one["tables"] for one in found.to_dict()["changes"] if one["group"] == "rule")
    assert [cell["value"] for side in tables.values() for cell in side["cells"]] == ["11 kN", "22 kN", "13 kN", "39 kN"]
    ((svg, _),) = plots(base, annex, "rule strength")
    assert curve(svg, "old") == [pytest.approx(point, abs=0.02) for point in [(1, 11), (2, 22)]]
    assert curve(svg, "new") == [pytest.approx(point, abs=0.02) for point in [(1, 13), (3, 39)]]


def test_a_table_with_other_points_is_shown_whole(base, make_set):
    table = "override: true\naxes: [{name: size, points: [1, 1.5, 2]}]\ncells: [11, 19, 23]"
    said = " ".join(str(clausekit.diff(base, make_set("new", "extends: base", {"strength": table}))).split())
    assert "1 2 11 22" in said
    assert "1 1.5 2 11 19 23" in said


def test_both_forms_of_a_formula_are_worked_from_what_they_share(base, make_set):
    # The old form reads twice the load, and the new reads the load itself.
    new = make_set("new", "extends: base", rules="demand: {override: true, formula: '1.5 * load + 10[kN]'}")
    ((svg, _),) = plots(base, new, "rule demand")
    assert "Load [kN]" in svg
    assert all(y == pytest.approx(2 * x, abs=0.2) for x, y in curve(svg, "old"))
    assert all(y == pytest.approx(1.5 * x + 10, abs=0.2) for x, y in curve(svg, "new"))


def test_a_plot_goes_as_far_as_the_forms_need_to_part(base, make_set):
    new = make_set("new", "extends: base", rules="doubled: {override: true, formula: 'min(2 * load, 500[kN])'}")
    ((svg, _),) = plots(base, new, "rule doubled")
    assert curve(svg, "old")[-1][1] > 550
    assert curve(svg, "new")[-1][1] == pytest.approx(500, abs=1)


def test_a_check_is_plotted_as_its_ratio(base, make_set):
    new = make_set("new", "extends: base", rules="crushing: {override: true, strength: demand <= 0.5 * strength}")
    ((svg, caption),) = plots(base, new, "rule crushing")
    assert "Held: " in caption
    assert curve(svg, "new")[-1][1] == pytest.approx(2 * curve(svg, "old")[-1][1], rel=0.01)


def test_an_override_keeps_the_evidence_of_what_it_overrides(base, make_set):
    new = make_set("new", "extends: base", rules="demand: {override: true, formula: 3 * load}")
    (shown,) = clausekit.load(new).show("demand").to_dict()["provisions"]
    assert (shown["evidence"], shown["basis"]) == ("derived", "By statics.")


def test_a_dimension_error_in_a_case_points_at_its_own_line(base, make_set, cli):
    rules = """\
        demand:
          override: true
          cases:
            - when: size > 1[m]
              then: load
            - when: size > 0.5[m]
              then: size
          otherwise: load
    """
    status, _, err = cli("diff", base, make_set("new", "extends: base", rules=rules))
    assert status == 2
    assert "rules.yaml:7:" in err
