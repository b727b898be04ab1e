"""Cases and results from Python."""

import json
import pickle
import subprocess
import sys

import pint
import pytest

import clausekit


@pytest.fixture
def case(wall):
    return clausekit.Case.from_dict({"title": "Wall", "rules": "is1905-draft", "member": "wall", "inputs": wall})


def test_a_check_has_its_status_and_its_two_sides(case):
    check = case.evaluate().checks["compression"]
    assert (check.status, check.kind, check.clause) == ("pass", "strength", "5.6.2")
    assert check.demand.m_as("MPa") == pytest.approx(115 / 230)
    assert check.capacity.m_as("MPa") == pytest.approx(0.96 * 0.8791, rel=1e-4)


def test_an_input_can_be_replaced_or_taken_away_and_the_case_stays(case):
    heavier = case.replace(inputs={"dead_load": pint.Quantity(200, "kN/m")})
    assert heavier.evaluate().utilisation == pytest.approx(225 / 230 / 0.844, rel=1e-3)
    assert case.replace(inputs={"dead_load": None}).evaluate().checks["compression"].missing == ("dead_load",)
    assert case.evaluate().verdict == "pass"


def test_warnings_have_codes(case):
    warnings = case.replace(inputs={"mortar_designation": "iii"}).evaluate().warnings
    assert "mortar_designation" in next(one.message for one in warnings if one.code == "input-unused")


def test_a_case_made_from_data_gives_yaml_that_reads_the_same(case):
    inputs = {"thickness": pint.Quantity(9, "inch"), "storey_count": 2}
    full = case.replace(inputs=inputs, accept={"wind_shear": "no: 1"}, claims={"compression": "0.60"})
    again = clausekit.Case.from_yaml(full.to_yaml())
    assert again.to_dict() == full.replace(inputs={"storey_count": "2"}).to_dict()
    assert again.to_dict()["claims"] == {"compression": "0.60"}
    assert again.evaluate()["thickness"].m_as("mm") == pytest.approx(228.6)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"inptus": {}}, "Did you mean inputs"),
        ({"inputs": [1]}, "inputs must be a mapping"),
        ({"claims": "0.5"}, "claims must be a mapping"),
        ({"accept": [["a"]]}, "accept takes names"),
        ({"member": None}, "the case has no member"),
        ({"rules": ["a"]}, "rules must be a single value"),
    ],
)
def test_bad_data_is_refused_in_words(case, change, words):
    with pytest.raises(clausekit.InputError, match=words):
        clausekit.load_case(case.to_dict() | change).evaluate()


def test_a_saved_case_finds_its_own_set_from_its_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "jobs").mkdir()
    clausekit.load_case(clausekit.new_set("posts").case).save("jobs/post.yaml")
    monkeypatch.chdir(tmp_path / "jobs")
    assert clausekit.load_case("post.yaml").evaluate().utilisation == pytest.approx(0.5)


def test_a_result_saves_as_a_sheet_or_as_json_and_is_none_the_worse(case, tmp_path):
    result = case.replace(inputs={"unit_strength": None}).evaluate()
    before = result.to_dict()
    for name in ("wall.html", "wall.json"):
        result.save(tmp_path / name)
    assert "<title>Wall" in (tmp_path / "wall.html").read_text(encoding="utf-8")
    assert json.loads((tmp_path / "wall.json").read_text()) == before
    assert clausekit.load_case(tmp_path / "wall.json").evaluate().to_dict()["changes"] == []
    with pytest.raises(clausekit.InputError, match=r"\.pdf"):
        result.save(tmp_path / "wall.docx")


def test_a_sheet_is_to_be_had_with_no_file(case):
    pytest.importorskip("typst")
    assert case.evaluate().to_bytes("pdf").startswith(b"%PDF")


def test_a_step_gives_its_own_working(case):
    assert "0.96 MPa" in " ".join(case.evaluate().explain("permissible_compressive_stress").working)


def test_an_unknown_detail_is_refused(case):
    with pytest.raises(clausekit.InputError, match="brief or full"):
        case.evaluate().explain(detail="short")


def test_a_row_of_a_schedule_is_a_case(tmp_path):
    pytest.importorskip("pyarrow")
    (tmp_path / "posts.csv").write_text("height [m],width [mm],grade,post_load [kN]\n2,200,high,64\n2,200,low,96\n")
    case = clausekit.load_row(tmp_path / "posts.csv", 3, clausekit.new_set(tmp_path / "posts").rules, "post")
    assert case.evaluate().utilisation == pytest.approx(2.4 / 1.6)


def test_results_cases_and_sets_pickle(wall_file, wall):
    rules, case = clausekit.load("is1905-draft"), clausekit.load_case(wall_file)
    for one in (case, rules, case.evaluate(), rules.evaluate("wall", wall, targets=["slenderness_ratio"])):
        assert pickle.loads(pickle.dumps(one)).to_dict() == one.to_dict()


def test_a_result_that_pickles_keeps_the_inputs_as_they_were(wall):
    result = clausekit.load("is1905-draft").evaluate("wall", wall)
    wall["dead_load"] = "900 kN/m"
    assert pickle.loads(pickle.dumps(result)).verdict == "pass"


def test_importing_the_package_loads_nothing_more():
    code = "import sys, clausekit; print(*sorted(name for name in sys.modules if name.startswith('clausekit')))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == [
        "clausekit",
        "clausekit.version",
    ]


def test_each_public_name_is_documented_and_can_be_imported(root):
    page = (root / "docs" / "python.md").read_text(encoding="utf-8")
    assert {"InputError", "Result", "RuleError", "RuleSet", "__version__", "load"} <= set(clausekit.__all__)
    assert [name for name in clausekit.__all__ if f"`{name}" not in page] == []
    assert all(getattr(clausekit, name) for name in clausekit.__all__)
    assert not hasattr(clausekit, "nothing")


def test_a_check_from_a_warm_cache_loads_no_heavy_library(wall_file):
    clausekit.load_case(wall_file).evaluate()
    code = "import sys; from clausekit.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code, "check", wall_file], text=True).split()
    assert {"sympy", "pint", "networkx", "numpy", "rich", "jinja2", "jsonschema"}.isdisjoint(loaded)


def test_a_page_can_have_one_steps_working_and_the_drawings_with_no_file(case):
    result = case.evaluate()
    assert "<math" in result.explain("slenderness_ratio").working_html()
    assert [svg[:4] for svg, _ in result.drawings()][:1] == ["<svg"]
