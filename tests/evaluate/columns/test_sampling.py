import numpy as np
import pytest

from clausekit.result.library import open_library
from clausekit.result.rows import Rows
from clausekit.sampling.columns import sample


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
