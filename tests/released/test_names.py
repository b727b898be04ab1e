"""Every member, input, value and strength or limit check of release 0.1 is still there under its name.

Each file in `names` lists those of one set, by member. `building.storeys` stands for the items of that list.
Names under `guarded` fed no output, strength or limit there, but only a guard. A case may still give them.
"""

from pathlib import Path

import pytest
import yaml

from clausekit.model.bodies import Check
from clausekit.result.library import open_library

LISTS = sorted((Path(__file__).parent / "names").glob("*.yaml"))
# Inputs that a member passed on to the wall within it, and no longer does. A case may still give them.
NO_LONGER_PASSED_ON = {
    # These fed only the wall's eccentricity from its floors, which the three members never asked for.
    "is1905-draft": {
        "bearing": ["floor_bearing", "floor_dead_load", "floor_imposed_load", "floor_span"],
        "corbel": ["floor_dead_load", "floor_imposed_load", "floor_span"],
        # The wall beside an opening ends there, so to count on end_support was wrong.
        "lintel": ["floor_bearing", "floor_span", "end_support"],
    },
    # Wind on one wall's face would leave out the shear that it puts in the others, so it could never give a pass.
    "masonry-seismic": {"building.storeys.walls": ["wind_pressure"]},
}


def scope_at(plan, path):
    scope = plan.scopes[0]
    for name in path.split(".")[1:]:
        scope = plan.scopes[scope.steps[name].items]
    return scope


def still_serves(plan, step, name, kind):
    if kind == "guarded":
        return name in plan.names
    if step is None:
        return False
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
        kind_of = {name: kind for kind, names in kinds.items() for name in names}
        kind_of |= dict.fromkeys(NO_LONGER_PASSED_ON.get(listed.stem, {}).get(path, ()), "guarded")
        lost += [
            f"{path}: {name}" for name, kind in kind_of.items() if not still_serves(plan, steps.get(name), name, kind)
        ]
    assert not lost, "\n".join(lost)
