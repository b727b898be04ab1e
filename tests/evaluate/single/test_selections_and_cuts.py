"""Lists that are picked from others or cut from a range, and the functions that compare items."""

import json

import pytest

import clausekit

INPUTS = """
    beams: {title: Beams, list_of: beam}
    start: {title: Start, unit: m, range: [-100 m, 100 m]}
    end: {title: End, unit: m, range: [-100 m, 100 m]}
    grade: {title: Grade, choices: [low, high]}
    depth: {title: Depth, unit: mm, range: [1 mm, 1 m], default: 300 mm}
"""
MEMBERS = """
    line: {title: Line, checks: [beams, bays], outputs: [covered]}
    beam: {abstract: true, title: Beam, inherits: [grade, depth], outputs: [lapped, twins]}
    bay: {abstract: true, title: Bay, outputs: [layers]}
    pair: {title: Pair, outputs: [shared]}
"""
RULES = """
    line.bays:
      clause: mechanics
      title: Bays
      list_of: bay
      when: count(beams) > 1
      cut_at: [beam.start for beam in beams, beam.end for beam in beams, 0]
      ends: [start, end]
      keep: layers > 0
    line.covered: {clause: mechanics, title: Covered, unit: m, formula: sum(bay.end - bay.start for bay in bays)}
    bay.layers:
      clause: mechanics
      title: Layers
      unit: none
      formula: count(beam for beam in parent.beams if overlap(start, end, beam.start, beam.end) > 0)
    beam.others:
      clause: mechanics
      title: Other beams
      select: other for other in parent.beams if other.index != index
    beam.lapped:
      clause: mechanics
      title: Lapped length
      unit: m
      formula: sum(overlap(start, end, other.start, other.end) for other in others)
    beam.twins: {clause: mechanics, title: Twins, unit: none, formula: count(one for one in others if alike(one))}
    pair.shared: {clause: mechanics, title: Shared, unit: m, formula: "overlap(start, end, 1[m], 3[m])"}
"""


@pytest.fixture
def rules(make_set):
    return clausekit.load(make_set(inputs=INPUTS, members=MEMBERS, rules=RULES))


def line(rules, *spans, **inputs):
    beams = [{"start": f"{start} m", "end": f"{end} m", **dict(own)} for start, end, *own in spans]
    return rules.evaluate("line", {"beams": beams, **inputs})


def test_items_lie_between_the_distinct_cuts(rules):
    result = line(rules, (4, 6), (-2, 3), (1, 3), (6, 7))
    assert [result[f"bays.{bay}.start"].m_as("m") for bay in (1, 2, 3, 5, 6)] == [-2, 0, 1, 4, 6]
    assert [float(result[f"bays.{bay}.layers"]) for bay in (1, 2, 3, 5, 6)] == [1, 1, 2, 1, 1]
    assert result["covered"].m_as("m") == 8


def test_cuts_that_differ_by_rounding_are_one(rules):
    result = line(rules, (0, 0.1 + 0.2), (0.3, 1))
    assert result["bays.2.end"].m_as("m") == 1
    assert result["beams.1.lapped"].m_as("m") == 0


def test_a_list_whose_condition_is_false_is_empty(rules):
    assert line(rules, (0, 1))["covered"].m_as("m") == 0


def test_a_selection_reads_the_items_themselves(rules):
    result = line(rules, (0, 3), (2, 5), (1, 2.5))
    values = json.loads(json.dumps(result.to_dict()))["values"]
    assert values["beams.1.lapped"]["value"] == 2.5
    assert "beams.3.end" in values["beams.1.lapped"]["uses"]
    assert not [name for name in values if ".others." in name]


def test_a_selection_cannot_be_given(rules):
    with pytest.raises(clausekit.InputError, match="others"):
        line(rules, (0, 3, ("others", [])))


def test_a_missing_cut_leaves_the_list_undecided(rules):
    result = rules.evaluate("line", {"beams": [{"start": "0 m"}, {"start": "0 m", "end": "1 m"}]})
    assert "covered" not in result.to_dict()["values"]


@pytest.mark.parametrize(
    ("own", "above", "twins"),
    [
        ([], {}, 1),
        ([("grade", "low")], {}, 0),
        ([("grade", "low")], {"grade": "low"}, 1),
        ([("grade", "low")], {"grade": "high"}, 0),
        ([("depth", "0.3 m")], {}, 1),
        ([("depth", "0.4 m")], {}, 0),
    ],
)
def test_items_are_alike_in_what_they_inherit(rules, own, above, twins):
    result = line(rules, (0, 1, *own), (1, 2), **above)
    assert [float(result[f"beams.{beam}.twins"]) for beam in (1, 2)] == [twins, twins]


def test_overlap_in_columns(rules):
    table = rules.evaluate_many("pair", {"start": ["0 m", "2 m", "3 m", "4 m"], "end": ["2 m", "2.5 m", "5 m", "5 m"]})
    assert list(table["shared"]) == [1, 0.5, 0, 0]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("select: other for", "select: other.end for", "item for item in list"),
        ("beam.end for beam in beams, 0", "beam.index for beam in beams", "cannot compare"),
        ("ends: [start, end]", "ends: [start, layers]", "layers is not an input"),
        ("alike(one)", "alike(parent)", "not an item of the same list"),
        ("1[m], 3[m]", "1[m]", "two ends"),
    ],
)
def test_a_slip_in_a_rule_is_refused(make_set, old, new, words):
    with pytest.raises(clausekit.RuleError, match=words):
        clausekit.load(make_set(inputs=INPUTS, members=MEMBERS, rules=RULES.replace(old, new)))


def test_loops_within_loops_are_refused_past_a_limit(make_set):
    loops = "for a in beams for b in beams for c in beams for d in beams"
    rules = f"ways: {{clause: mechanics, title: Ways, unit: none, formula: count(a {loops})}}"
    members = "line: {title: Line, outputs: [ways]}\nbeam: {abstract: true, title: Beam}"
    line = clausekit.load(make_set(inputs=INPUTS, members=members, rules=rules))
    assert line.evaluate("line", {"beams": [{}] * 3})["ways"] == 3**4
    with pytest.raises(clausekit.InputError, match="limit-work"):
        line.evaluate("line", {"beams": [{}] * 1000})
