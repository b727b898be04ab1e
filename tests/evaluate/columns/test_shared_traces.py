"""Results that reuse a trace read as if each had been traced afresh."""

import json
import random

import pytest
import yaml

import clausekit
from clausekit.result.case import read_case
from clausekit.result.library import open_library
from clausekit.result.rows import Rows
from clausekit.result.serialise import result_data
from clausekit.result.trace import entries
from clausekit.sampling.columns import sample
from clausekit.units.spelling import Unit


@pytest.mark.parametrize("rules", ["is1905-draft", "bs5628-manual", "iitk-reinforced"])
def test_each_case_has_its_own_uses_branch_and_value(rules):
    library = open_library(rules)
    rows = Rows(library.program("wall"), sample(library.program("wall"), 80, 1, optional=0.1, edges=0.3, blank=0.02))
    for row in (row for row, verdict in enumerate(rows.verdict.decode()) if verdict != "error"):
        run = library.run("wall", rows.case(row))
        values = result_data(run)["values"]
        assert list(values) == [entry.path for entry in entries(run.frame)]
        for entry in entries(run.frame):
            data, domain = values[entry.path], entry.step.domain
            assert sorted(data["uses"]) == sorted(used.path for used in entry.uses)
            assert (data["origin"], data.get("clause", entry.clause)) == (entry.origin, entry.clause)
            assert data["value"] == (domain.unit.express(entry.value) if domain.numeric else entry.value)


def test_changing_one_result_cannot_change_another(root):
    case = read_case(root / "examples" / "is1905-draft" / "wall.yaml")
    result = clausekit.load(case.rules).evaluate(case.member, case.inputs)
    data, before = result.to_dict(), json.dumps(result.to_dict())
    assert yaml.safe_load(yaml.safe_dump(data)) == json.loads(before) == data
    data["values"]["slenderness_ratio"]["clause"] = "changed"
    data["values"]["slenderness_ratio"]["uses"].append("changed")
    next(value for value in data["values"].values() if "table" in value)["table"]["cells"][0]["at"].append("changed")
    assert json.dumps(result.to_dict()) == before


def test_a_value_is_expressed_in_fifteen_figures():
    draw, millimetre = random.Random(1), Unit("mm", "mm", 0.001, (1, 0, 0))
    for value in (draw.choice([1, -1]) * 10 ** draw.uniform(-14, 14) for _ in range(20_000)):
        assert millimetre.express(value) == float(f"{value / 0.001:.15g}")
