"""What the engineer accepts is carried through every command. A pass never stands on a load that nothing read."""

import json
import pickle

import pytest

import clausekit

UNREAD = "sway_load: {title: Sway load, unit: kN, role: load, range: [0 kN, 100 kN], typical: [1 kN, 5 kN]}\n"
SWAY = "sway: {clause: mechanics, title: Sway, unit: kN, formula: 2 * sway_load}\n"


@pytest.fixture
def posts(tmp_path):
    """The starter set, with a load that an output reads and no check does."""
    rules = clausekit.new_set(tmp_path / "posts").rules
    (rules / "inputs.yaml").write_text((rules / "inputs.yaml").read_text() + UNREAD)
    (rules / "sway.yaml").write_text(SWAY)
    (rules / "members.yaml").write_text((rules / "members.yaml").read_text().replace("outputs: [", "outputs: [sway, "))
    return rules


@pytest.fixture
def swayed(posts, tmp_path):
    path = tmp_path / "posts-case.yaml"
    path.write_text(path.read_text() + "  sway_load: 3 kN\n")
    return path


@pytest.mark.parametrize("command", ["check", "explain", "compare", "design"])
def test_a_command_passes_only_once_the_load_is_accepted(cli, posts, swayed, command):
    more = {"compare": ["--rules", posts], "design": ["--vary", "width"]}.get(command, [])
    assert cli(command, swayed, *more)[0] == 3
    assert cli(command, swayed, *more, "--accept", "sway_load")[0] == 0


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("[sway_load]", ""),
        ("sway_load", ""),
        ("{sway_load: Taken by the bracing}", "Taken by the bracing"),
        ("[{sway_load: Taken by the bracing}]", "Taken by the bracing"),
    ],
)
def test_a_case_accepts_names_with_or_without_reasons(swayed, text, reason):
    swayed.write_text(f"{swayed.read_text()}accept: {text}\n")
    result = clausekit.load_case(swayed).evaluate(accept=["sway_load"])
    assert (result.verdict, result.accepted) == ("pass", {"sway_load": reason})
    assert pickle.loads(pickle.dumps(result)).verdict == "pass"


def test_a_misspelt_name_is_refused_at_its_line(cli, swayed):
    swayed.write_text(f"{swayed.read_text()}accept: [sway_laod]\n")
    status, _, err = cli("check", swayed)
    assert status == 2
    assert "posts-case.yaml:10" in err
    assert "Did you mean sway_load?" in err


def test_design_offers_nothing_that_is_undecided(swayed):
    found = clausekit.design(swayed, vary=["width"])
    assert (found.verdict, found.answers) == ("undecided", [])
    assert "sway_load" in str(found)
    assert clausekit.design(swayed, vary=["width"], accept=["sway_load"]).answers == [{"width": "200 mm"}]


def test_design_does_not_pass_by_a_derived_load_that_hides_the_real_one(posts, swayed):
    """At 150 mm the rule gives 64 kN / 150² = 2.84 MPa, against 2.4 MPa."""
    rules = posts / "1-posts.yaml"
    stress = "stress: {clause: 1.4, title: Stress, unit: MPa, formula: post_load / width**2}\n"
    rules.write_text(rules.read_text().replace("strength: post_load / width**2", "strength: stress") + stress)
    case = clausekit.load_case(swayed).replace(inputs={"sway_load": None, "stress": "1 MPa"})
    assert clausekit.design(case, vary=["width"]).answers == [{"width": "200 mm"}]


def test_a_saved_result_runs_again_with_what_it_accepted(cli, swayed, tmp_path):
    saved = tmp_path / "saved.json"
    saved.write_text(cli("check", swayed, "--accept", "sway_load=Braced", "--format", "json")[1])
    status, out, _ = cli("check", saved, "--rules", tmp_path / "rules/posts", "--format", "json")
    assert (status, json.loads(out)["accepted"], json.loads(out)["changes"]) == (0, {"sway_load": "Braced"}, [])


def test_a_rule_set_takes_accept_for_one_case_and_for_many(posts, swayed):
    rules, inputs = clausekit.load(posts), dict(clausekit.load_case(swayed).inputs)
    columns = {name: [value] for name, value in inputs.items()}
    for accept, verdict in ((None, "undecided"), (["sway_load"], "pass")):
        assert rules.evaluate("post", inputs, accept=accept).verdict == verdict
        assert list(rules.evaluate_many("post", columns, accept=accept)["verdict"]) == [verdict]


@pytest.mark.parametrize("source", ["sample", "schedule"])
def test_impact_counts_passes_only_where_the_load_is_accepted(cli, posts, tmp_path, source):
    schedule = tmp_path / "posts.csv"
    schedule.write_text("height [m],width [mm],grade,post_load [kN]\n2,200,high,64\n")
    population = ["--samples", 40] if source == "sample" else ["--schedule", schedule]
    command = ["impact", posts, posts, "--member", "post", *population, "--set", "sway_load=3 kN", "--format", "json"]
    assert json.loads(cli(*command)[1])["verdicts"]["pass"]["pass"] == 0
    assert json.loads(cli(*command, "--accept", "sway_load")[1])["verdicts"]["pass"]["pass"] > 0


def test_explain_says_what_stands_in_the_way_of_a_pass(swayed):
    explained = clausekit.load_case(swayed).evaluate().explain()
    assert "sway_load" in str(explained)
    assert "sway_load" in explained.to_dict()["checks"]["everything_given"]["message"]


def test_compare_does_not_take_an_unread_load_for_a_difference_between_sets(wall_file):
    """Neither edition allows for a shear on a wall. Table 10 gives 0.74 MPa by steps, and 0.872 between its cells."""
    inputs = {"unit_strength": "9 MPa", "dead_load": "140 kN/m", "wind_shear": "5 kN"}
    case = clausekit.load_case(wall_file).replace(inputs=inputs)
    answer = clausekit.compare(case, ["is1905-1987", "is1905-draft"])
    assert [result.verdict for result in answer.results.values()] == ["undecided", "fail"]
    assert "wind_shear" in str(answer)
    assert answer.to_dict()["comparisons"][0]["differences"][0]["name"] == "tabulated_basic_stress"
