"""Every member, input, value and strength or limit check of release 0.1 is still there under its name.

Each file in `names` lists those of one set, by member. `building.storeys` stands for the items of that list.
"""

from pathlib import Path

import pytest
import yaml

from clausekit.model.bodies import Check
from clausekit.result.library import open_library

LISTS = sorted((Path(__file__).parent / "names").glob("*.yaml"))


def scope_at(library, path):
    member, *lists = path.split(".")
    scopes = library.program(member).plan.scopes
    scope = scopes[0]
    for name in lists:
        scope = scopes[scope.steps[name].items]
    return scope


def still_serves(step, kind):
    if step is None:
        return False
    return isinstance(step.body, Check) if kind == "checks" else step.is_givable


@pytest.mark.parametrize("listed", LISTS, ids=lambda path: path.stem)
def test_no_released_name_is_lost(listed):
    library = open_library(listed.stem, None)
    lost = []
    for path, kinds in yaml.load(listed.read_text(encoding="utf-8"), yaml.BaseLoader).items():
        assert path.partition(".")[0] in library.compiled.members
        steps = scope_at(library, path).steps
        lost += [f"{path}: {name}" for kind in kinds for name in kinds[kind] if not still_serves(steps.get(name), kind)]
    assert not lost, "\n".join(lost)
