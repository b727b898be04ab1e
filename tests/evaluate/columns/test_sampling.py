import numpy as np
import pytest

from clausekit.result.library import open_library
from clausekit.result.rows import Rows
from clausekit.sampling.columns import Sampler, sample


@pytest.fixture(scope="module")
def wall():
    return open_library("is1905-draft").program("wall")


def thicknesses(program, seed=1, **shares):
    return sample(program, 2000, seed, **shares)["thickness [mm]"]


def test_a_seed_gives_two_editions_the_same_walls(wall):
    assert np.array_equal(thicknesses(wall), thicknesses(open_library("is1905-1987").program("wall")))
    assert not np.array_equal(thicknesses(wall), thicknesses(wall, seed=2))


def test_values_are_typical_unless_asked_otherwise(wall):
    low, high = (1000 * end for end in wall.steps["thickness"].definition.typical)
    assert low <= thicknesses(wall).min() < thicknesses(wall).max() <= high
    assert thicknesses(wall, wide=0.5).max() > high
    assert np.isclose(thicknesses(wall, edges=1), 230).any()
    assert np.isnan(thicknesses(wall, blank=0.25)).mean() == pytest.approx(0.25, abs=0.04)


def test_a_row_is_given_what_it_turns_out_to_need(wall):
    columns = sample(wall, 500, 1, optional=0.2)
    # Lime mortar needs the number of storeys.
    is_lime, has_storeys = columns["binder"].decode() == "lime", ~np.isnan(columns["storey_count"])
    assert is_lime.any() and has_storeys[is_lime].all() and not has_storeys.all()
    assert not any("Missing" in label for label in Rows(wall, columns).message.labels)


INPUTS = """
span: {title: Span, unit: m, range: [1 m, 9 m], role: description}
load: {title: Load, unit: kN, range: [1 kN, 9 kN], role: load}
snow: {title: Snow, unit: kN, range: [0 kN, 9 kN], default: 0 kN, role: load}
wind: {title: Wind, unit: kN, range: [1 kN, 9 kN], role: load}
lever: {title: Lever, unit: none, range: [1, 2], role: description}
grade: {title: Grade, choices: [a, b, c], default: a, role: description}
capacity: {title: Capacity, unit: kN, range: [1 kN, 99 kN], role: description}
"""
RULES = """
windy: {clause: "1", title: Wind, option: [wind, lever], absent: There is no wind.}
capacity: {clause: "2", title: Capacity, unit: kN, formula: "20[kN] if grade == 'a' else 30[kN]"}
total:
  {clause: "3", title: Total, unit: kN, formula: "load + (snow if span > 5[m] else 0) + (wind*lever if windy else 0)"}
bending: {clause: "4", title: Bending, strength: total <= capacity}
"""


@pytest.fixture
def beams(make_set):
    """A beam, and the same with a shorter range of spans and one grade fewer."""
    members = "beam: {title: Beam, inputs: [span, load, capacity], checks: [bending]}"
    narrower = INPUTS.replace("9 m]", "7 m]").replace("[a, b, c]", "[a, b]")
    texts = {"old": INPUTS, "new": narrower}
    paths = [make_set(name, inputs=inputs, rules=RULES, members=members) for name, inputs in texts.items()]
    return [open_library(path).program("beam") for path in paths]


def test_options_are_whole_and_no_load_goes_unread(beams):
    columns = sample(beams[0], 500, 1, optional=0.5)
    has_wind, has_snow = ~np.isnan(columns["wind [kN]"]), ~np.isnan(columns["snow [kN]"])
    assert 0 < has_wind.mean() < 1
    assert np.array_equal(has_wind, ~np.isnan(columns["lever"]))
    assert has_snow.any() and (columns["span [m]"][has_snow] > 5).all()
    assert set(Rows(beams[0], columns).verdict.decode()) == {"pass", "fail"}


def test_two_sets_are_given_only_what_both_allow_and_no_value_of_a_rule(beams):
    old, new = Sampler(beams, optional=0.5).columns(500, 1)
    assert np.array_equal(old["span [m]"], new["span [m]"])
    assert 6.9 < old["span [m]"].max() <= 7
    assert old["grade"].labels == ("a", "b")
    assert "capacity [kN]" not in old
