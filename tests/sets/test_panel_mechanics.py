"""Subpanels round an opening, held against searches over collapse mechanisms. Lengths are in m."""

import itertools

import numpy as np
import pytest

import clausekit

HELD = dict.fromkeys(["top_edge", "bottom_edge", "left_edge", "right_edge"], "simple")


@pytest.fixture(scope="module")
def rules():
    return clausekit.load("panel-mechanics")


def metres(**lengths):
    return {name: f"{length} m" for name, length in lengths.items()}


@pytest.mark.parametrize(("width", "carried", "fixity"), list(itertools.product([0.2, 1.5, 6], [0, 0.3, 2], [0, 1])))
def test_a_pier_takes_the_worst_yield_lines_for_a_load_along_its_free_edge(rules, width, carried, fixity):
    height, ratio, steps = 2.5, 0.4, np.linspace(0.0005, 1, 2000)
    # The work of a unit pressure and of the edge load, over that of the yield lines, for a unit deflection.
    fork, reach = steps * width, steps * height / 2
    forked = height * (width / 2 - fork / 6 + carried / 2) / (4 * ratio * width / height + (1 + fixity) * height / fork)
    work = width * (height / 2 - reach / 3) + carried * (height - reach)
    parted = work / (2 * ratio * width / reach + (2 * reach + fixity * height) / width)
    edges = HELD | {"left_edge": ["simple", "continuous"][fixity], "right_edge": "free"}
    sizes = metres(clear_height=height, length=width, carried_width=carried)
    result = rules.evaluate("subpanel", edges | sizes | {"orthogonal_ratio": ratio})
    assert result["unit_moment"].m_as("m**2") == pytest.approx(max(forked.max(), parted.max()), rel=1e-3)


@pytest.mark.parametrize("far_edge", ["free", "simple", "continuous"])
def test_a_long_pier_fails_at_its_free_edge_beside_a_wide_opening(rules, far_edge):
    height, ratio, carried, depth = 2.4, 2.5, 2.5, np.linspace(0.01, 12, 4000)
    # Three triangles fold about the top, the bottom and a hogging line at this depth behind the free edge.
    needed = height * (carried / 2 + depth / 3) / (4 * ratio * depth / height + 2 * height / depth)
    edges = HELD | {"left_edge": far_edge, "right_edge": "free"}
    sizes = metres(clear_height=height, length=12, carried_width=carried)
    result = rules.evaluate("subpanel", edges | sizes | {"orthogonal_ratio": ratio})
    assert result["unit_moment"].m_as("m**2") == pytest.approx(needed.max(), rel=1e-3)


def test_continuous_ends_do_not_stop_a_wedge_breaking_from_a_free_edge(rules):
    height, ratio, carried, depth = 2.4, 2.5, 3, np.linspace(0.01, 5, 4000)
    # Two triangles fold about hogging lines that run from the ends of the edge to a point at this depth.
    needed = height * (carried / 2 + depth / 6) / (8 * ratio * depth / height + height / depth)
    edges = {"top_edge": "continuous", "bottom_edge": "continuous", "left_edge": "simple", "right_edge": "free"}
    sizes = metres(clear_height=height, length=5, carried_width=carried)
    result = rules.evaluate("subpanel", edges | sizes | {"orthogonal_ratio": ratio})
    assert result["unit_moment"].m_as("m**2") == pytest.approx(needed.max(), rel=0.01)


def moment_of_a_hipped_mechanism(opening, slopes, ratio, cell=0.05):
    """Return the moment that a 4 by 3 m panel needs, for a unit pressure, not to fold into a hipped roof."""
    x, y = np.meshgrid(np.arange(81) * cell, np.arange(61) * cell, indexing="ij")
    shape = np.minimum.reduce([slopes[0] * x, slopes[1] * (4 - x), slopes[2] * y, slopes[3] * (3 - y)])
    left, right, sill, head = opening
    solid = np.ones_like(shape)
    solid[left + 1 : right, sill + 1 : head] = 0
    across = -np.diff(shape, 2, axis=0) * solid[1:-1]
    upward = -np.diff(shape, 2, axis=1) * solid[:, 1:-1]
    # The frame spans between the jambs.
    shape[left : right + 1, sill:head] = np.linspace(shape[left, sill:head], shape[right, sill:head], right - left + 1)
    return shape.sum() * cell**2 / (across.sum() + ratio * upward.sum())


def test_no_mechanism_of_the_whole_panel_needs_more_than_its_subpanels_give(rules):
    random, closest = np.random.default_rng(1), 0
    for _ in range(25):
        left, sill = random.integers(2, 30), random.integers(0, 20)
        right, head = random.integers(left + 10, 78), random.integers(sill + 10, 58)
        ratio = random.uniform(0.3, 1)
        sizes = metres(opening_offset=left / 20, opening_width=(right - left) / 20, length=4)
        sizes |= metres(sill_height=sill / 20, opening_height=(head - sill) / 20, clear_height=3)
        result = rules.evaluate("pierced_panel", HELD | sizes | {"orthogonal_ratio": ratio})
        slopes = random.uniform(0.5, 2, (30, 4))
        needed = max(moment_of_a_hipped_mechanism((left, right, sill, head), one, ratio) for one in slopes)
        closest = max(closest, needed / (result["moment_coefficient"].magnitude * 4**2))
    assert 0.7 < closest <= 1


def test_a_mirrored_panel_has_the_same_moment(rules):
    panel = HELD | metres(clear_height=2.6, length=5, opening_width=1.5, opening_height=1.2, sill_height=0.9)
    panel |= {"orthogonal_ratio": 0.4}
    one = rules.evaluate("pierced_panel", panel | {"left_edge": "continuous", "opening_offset": "0.5 m"})
    other = rules.evaluate("pierced_panel", panel | {"right_edge": "continuous", "opening_offset": "3 m"})
    assert one["moment_coefficient"].magnitude == pytest.approx(other["moment_coefficient"].magnitude)


def test_an_opening_that_reaches_a_free_top_leaves_no_load_path(rules):
    sizes = metres(clear_height=2.1, length=4, opening_width=1, opening_height=1.2, sill_height=0.9, opening_offset=1)
    result = rules.evaluate("pierced_panel", HELD | sizes | {"top_edge": "free", "orthogonal_ratio": 0.4})
    with pytest.raises(KeyError, match="corner unsupported"):
        result["moment_coefficient"]
