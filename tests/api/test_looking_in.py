"""A set's inputs and graph, its examples one at a time, and the starter set."""

import json

import networkx
import pytest

import clausekit


@pytest.fixture
def posts(tmp_path):
    return clausekit.new_set(tmp_path / "posts").rules


def test_inputs_are_described_in_their_own_units(posts):
    inputs = clausekit.load(posts).inputs("post")
    assert list(inputs) == ["height", "width", "grade", "post_load"]
    assert (inputs["width"].unit, inputs["width"].range, inputs["width"].usual[0]) == ("mm", (20, 2000), 150)
    assert (list(inputs["grade"].choices), inputs["grade"].range) == (["low", "high"], None)
    assert (inputs["post_load"].title, inputs["post_load"].role) == ("Axial load", "load")


def test_a_lists_inputs_hold_those_of_its_items():
    storeys = clausekit.load("is1893-2002").inputs("lateral_load")["storeys"]
    assert storeys.kind == "list"
    assert json.loads(json.dumps(storeys.to_dict(), allow_nan=False))["items"]["height"]["unit"] == "m"


def test_an_edge_runs_to_what_a_name_feeds(posts):
    graph = clausekit.load(posts).graph("post")
    assert set(graph.predecessors("slenderness_ratio")) == {"height", "width"}
    assert networkx.descendants(graph, "grade") == {"basic_stress", "permissible_stress", "compression"}
    assert (graph.nodes["compression"]["kind"], graph.nodes["compression"]["clause"]) == ("check", "1.4")


def test_the_graph_reaches_into_lists():
    graph = clausekit.load("is1893-2002").graph("lateral_load")
    assert networkx.is_directed_acyclic_graph(graph)
    assert networkx.has_path(graph, "storeys.height", "base_shear")


def test_a_starter_set_passes_its_test_and_checks_its_case(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "clausekit test rules/posts" in cli("new", "--ruleset", "posts")[1]
    status, out, _ = cli("test", "rules/posts")
    assert (status, out.splitlines()[-1]) == (0, "Examples: 6 of 6 hold. Coverage: agrees.")
    assert "Utilisation 0.500" in cli("check", "posts-case.yaml")[1]  # 1.6 MPa over 0.8 * 4 MPa


def test_a_starter_set_replaces_nothing(cli, posts):
    (posts / "inputs.yaml").write_text("mine")
    status, _, err = cli("new", "--ruleset", posts)
    assert (status, (posts / "inputs.yaml").read_text()) == (2, "mine")
    assert "exists already" in err


@pytest.mark.parametrize(
    ("name", "examples", "failed"),
    [("slenderness_ratio", 1, 0), ("1.1", 2, 0), ("1.3", 2, 1), ("Table 1", 1, 0), ("1-posts.yaml", 6, 1)],
)
def test_test_runs_one_rule_clause_or_file(cli, posts, name, examples, failed):
    file = posts / "1-posts.yaml"
    file.write_text(file.read_text().replace("expect: 0.8", "expect: 0.7"))
    status, out, _ = cli("test", posts, name, "--format", "json")
    assert (status, json.loads(out)["examples"], json.loads(out)["failed"]) == (failed, examples, failed)
    assert json.loads(cli("test", posts, file, "--format", "json")[1])["examples"] == 6


def test_test_refuses_a_name_that_matches_nothing(cli, posts):
    status, _, err = cli("test", posts, "slenderness_ratoi")
    assert status == 2
    assert "Did you mean slenderness_ratio?" in err
