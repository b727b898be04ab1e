"""Every member, input, value and strength or limit check of release 0.1 is still there under its name.

Each file in `names` lists those of one set, by member. `building.storeys` stands for the items of that list.
"""

from pathlib import Path

import pytest
import yaml

from clausekit.model.bodies import Check
from clausekit.result.library import open_library

LISTS = sorted((Path(__file__).parent / "names").glob("*.yaml"))


def scope_at(plan, path):
    scope = plan.scopes[0]
    for name in path.split(".")[1:]:
        scope = plan.scopes[scope.steps[name].items]
    return scope


def still_serves(plan, step, name, kind):
    if step is None:
        # An input that only a retired guard read can still be given.
        return kind == "inputs" and name in plan.names
    return isinstance(step.body, Check) if kind == "checks" else step.is_givable


@pytest.mark.parametrize("listed", LISTS, ids=lambda path: path.stem)
def test_no_released_name_is_lost(listed):
    library = open_library(listed.stem, None)
    lost = []
    for path, kinds in yaml.load(listed.read_text(encoding="utf-8"), yaml.BaseLoader).items():
        member = path.partition(".")[0]
        assert member in library.compiled.members
        plan = library.program(member).plan
        steps = scope_at(plan, path).steps
        for kind, names in kinds.items():
            lost += [f"{path}: {name}" for name in names if not still_serves(plan, steps.get(name), name, kind)]
    assert not lost, "\n".join(lost)
