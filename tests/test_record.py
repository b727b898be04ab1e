"""A record behaves as a frozen dataclass."""

import pickle
from dataclasses import FrozenInstanceError, field, replace

import pytest

from clausekit.record import record


@record
class Post:
    height: float
    notes: list = field(default_factory=list, compare=False)
    grade: str = field(default="low", kw_only=True)


def test_it_is_built_compared_and_copied_by_its_fields():
    post = Post(2.0, ["old"])
    assert (post.height, post.notes, post.grade) == (2.0, ["old"], "low")
    assert post == Post(height=2.0) == pickle.loads(pickle.dumps(post)) != replace(post, grade="high")
    assert hash(post) == hash(Post(2.0))
    assert Post(1.0).notes is not Post(1.0).notes


def test_it_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        Post(2.0).height = 3.0


@pytest.mark.parametrize(
    ("values", "named"), [((), {}), ((1, [], "high"), {}), ((1,), {"height": 2}), ((1,), {"x": 2})]
)
def test_wrong_fields_are_refused(values, named):
    with pytest.raises(TypeError):
        Post(*values, **named)
