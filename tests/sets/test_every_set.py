"""What holds of every shipped set and every example case."""

import json
from collections import defaultdict
from pathlib import Path

import jsonschema
import pytest
import yaml

from clausekit.loader.folders import shipped_sets
from clausekit.loader.schema import schema
from clausekit.result.case import read_case
from clausekit.result.library import open_library

ROOT = Path(__file__).resolve().parents[2]
CASES = sorted(
    path for path in (ROOT / "examples").rglob("*.yaml") if not {"rules", "tables"} & set(path.relative_to(ROOT).parts)
)
# Every example passes, unless it is listed here. Each file, or its set's page in docs/, says why it does not.
FAILING = {
    "iitk-reinforced/example-1-shear",
    "iitk-reinforced/example-1-shear-wall",
    "iitk-reinforced/example-2-greatest-load",
    "iitk-reinforced/example-2-shear",
    "iitk-reinforced/example-4-pier-2",
    "iitk-reinforced/example-6-in-plane",
    "iitk-reinforced/example-6-out-of-plane",
    "is1905-draft/example-2-diaphragm-wall",
    "is1905-draft/example-3-pier",
    "is1905-draft/example-3-wall",
    "is1905-draft/example-5-first-trial",
    "is456-walls/mortarless-wall-misprinted-cell",
    "masonry-seismic/example-3-shed",
    "masonry-seismic/example-4-wall",
    "masonry-seismic/example-5-warehouse",
    "masonry-seismic/example-6-hall",
    "office/wall",
    "verify/draft-example-2",
    "verify/draft-example-3-pier",
    "verify/draft-example-3-wall",
    "verify/draft-example-4",
    "verify/guideline-example-1-shear",
    "verify/guideline-example-2-shear",
}


def name_of(path):
    return path.relative_to(ROOT / "examples").with_suffix("").as_posix()


def only_gives_values(path):
    """Whether the case's member has no check of strength or limit at all, so that it can have no verdict."""
    case = read_case(path)
    scopes = case.library().program(case.member).plan.scopes
    return not any(scope.steps[name].body.kind in ("strength", "limit") for scope in scopes for name in scope.checks)


def test_each_case_that_is_listed_as_failing_exists():
    assert FAILING - set(map(name_of, CASES)) == set()


@pytest.mark.parametrize("name", shipped_sets())
def test_its_examples_hold_and_its_coverage_agrees(cli, name):
    status, out, _ = cli("test", name)
    assert status == 0, out
    assert "Coverage: agrees" in out


@pytest.mark.parametrize("name", shipped_sets())
def test_each_new_case_runs_and_does_not_pass(cli, tmp_path, name):
    for member in open_library(name).compiled.members:
        (tmp_path / "new.yaml").write_text(cli("new", name, member)[1], encoding="utf-8")
        status, out, err = cli("check", tmp_path / "new.yaml")
        assert status == 3, (member, out, err)


def test_one_name_has_one_dimension():
    kinds = defaultdict(lambda: defaultdict(set))
    for name in shipped_sets():
        model = open_library(name).model
        for one in (*model.inputs.values(), *model.rules.values()):
            if one.domain.kind != "none":
                kinds[one.name][one.domain.unit.dimension if one.domain.numeric else one.domain.kind].add(name)
    assert {name: dict(found) for name, found in kinds.items() if len(found) > 1} == {}


@pytest.mark.parametrize("path", CASES, ids=name_of)
def test_an_example_case_has_its_verdict_and_a_whole_and_true_trace(cli, recompute, path):
    status, out, err = cli("check", path, "--format", "json")
    assert status != 2, err
    data = json.loads(out)
    expected = ("fail", 1) if name_of(path) in FAILING else ("undecided", 3) if only_gives_values(path) else ("pass", 0)
    assert (data["verdict"], status) == expected, data["checks"].get(data["governing"])
    assert data["values"] or data["checks"]
    for name, entry in (*data["values"].items(), *data["checks"].items()):
        assert entry.get("origin", "rule") != "rule" or entry["clause"], name
        assert set(entry["uses"]) <= data["values"].keys(), name
    recompute(data)
    assert data["verdict"].upper() in cli("check", path)[1]
    assert cli("explain", path)[0] == status


def test_an_editor_finds_the_shipped_files_valid():
    """An editor reads numbers and truth values as such, where the loader reads text."""

    def as_json(path):
        return json.loads(json.dumps(yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader), default=str))

    special = ("ruleset", "inputs", "members", "errata", "coverage", "drawings")
    files = [(path, "case") for path in CASES] + [(path, "table") for path in ROOT.glob("tables/is1905-*/*.yaml")]
    files += [(path, path.stem if path.stem in special else "rules") for path in ROOT.glob("rules/is1905-*/*.yaml")]
    faults = [
        (path.name, error.message[:80])
        for path, name in files
        for error in jsonschema.Draft202012Validator(schema(name)).iter_errors(as_json(path))
    ]
    assert faults == []
