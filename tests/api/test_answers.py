"""Each command is a thin call: its function gives the same JSON, the same text and the same exit status."""

import json

import pytest

import clausekit
from clausekit.cli.main import COMMANDS

DRAFT, OLD = "is1905-draft", "is1905-1987"


@pytest.fixture
def small(tmp_path):
    return str(clausekit.new_set(tmp_path / "posts").rules)


@pytest.fixture
def calls(wall_file, small, tmp_path):
    """For each command, its arguments and the call that should match."""

    def case():
        return clausekit.load_case(wall_file)

    claimed = tmp_path / "claimed.yaml"
    claimed.write_text(wall_file.read_text() + "claims: {slenderness_ratio: 13.9}\n")
    schedule, out = tmp_path / "posts.csv", tmp_path / "out.csv"
    schedule.write_text("height [m],width [mm],grade,post_load [kN]\n2,200,high,64\n2,200,low,100\n")
    return {
        "check": ([wall_file], lambda: case().evaluate()),
        "explain": ([wall_file, "slenderness_ratio"], lambda: case().evaluate().explain("slenderness_ratio")),
        "list": ([], clausekit.sets),
        "list SET": ([DRAFT], lambda: clausekit.load(DRAFT)),
        "show": ([DRAFT, "Table 11"], lambda: clausekit.load(DRAFT).show("Table 11")),
        "new": ([DRAFT, "wall"], lambda: clausekit.load(DRAFT).new("wall")),
        "compare": ([wall_file, "--rules", OLD, "--rules", DRAFT], lambda: clausekit.compare(case(), [OLD, DRAFT])),
        "diff": ([OLD, DRAFT], lambda: clausekit.diff(OLD, clausekit.load(DRAFT))),
        "design": ([wall_file, "--vary", "thickness"], lambda: clausekit.design(case(), vary=["thickness"])),
        "test": ([small], lambda: clausekit.load(small).test()),
        "audit": ([small], lambda: clausekit.audit(small)),
        "review": ([small, "--sign", "1.1", "--by", "A"], lambda: clausekit.review(small, sign=["1.1"], by="A")),
        "impact": (
            [small, small, "--member", "post", "--samples", "50"],
            lambda: clausekit.impact(small, small, "post", samples=50),
        ),
        "batch": (
            [schedule, "--rules", small, "--member", "post", "-o", out],
            lambda: clausekit.batch(schedule, small, "post", out),
        ),
        "verify": ([claimed], lambda: clausekit.verify(clausekit.load_case(claimed))),
    }


@pytest.mark.parametrize("name", [*(name for name in COMMANDS if name != "serve"), "list SET"])
def test_a_function_answers_as_its_command_does(cli, calls, name):
    arguments, call = calls[name]
    command, answer = name.split()[0], call()
    status, out, _ = cli(command, *arguments, "--format", "json")
    assert answer.to_dict() == json.loads(out)
    assert answer.exit_status == status
    assert f"{answer}\n" == cli(command, *arguments)[1]
    assert answer._repr_html_().startswith("<")


def test_a_users_text_stays_text_in_a_notebook(wall_file):
    wall_file.write_text(wall_file.read_text().replace("title: Wall", "title: <script>x</script>"))
    shown = clausekit.design(wall_file, "thickness")._repr_html_()
    assert "&lt;script&gt;" in shown
    assert "<script>" not in shown


def test_an_answer_without_a_page_says_so_and_writes_nothing(small, tmp_path):
    with pytest.raises(clausekit.InputError, match="no page"):
        clausekit.load(small).test().save(tmp_path / "page.html")
    assert not (tmp_path / "page.html").exists()


def test_compare_tells_two_readings_of_one_set_apart(wall_file):
    """Table 10 prints 1.06 MPa for mortar L1 at 40 MPa, and its erratum has 1.60."""
    case = clausekit.load_case(wall_file).replace(inputs={"mortar": "L1", "unit_strength": "40 MPa"})
    answer = clausekit.compare(case, [clausekit.load(DRAFT, reading) for reading in ("printed", "corrected")])
    stresses = {name: result["basic_compressive_stress"].m_as("MPa") for name, result in answer.results.items()}
    assert stresses == {f"{DRAFT} (printed)": 1.06, f"{DRAFT} (corrected)": 1.6}


def test_a_designs_answer_can_be_put_back_into_its_case(small):
    """At 150 mm: 2.84 MPa against 4 * 8 / 13.3 = 2.4. At 200 mm: 1.6 against 3.2."""
    case = clausekit.load_case(small.replace("rules/posts", "posts-case.yaml"))
    found = clausekit.design(case, {"width": ["150 mm", "200 mm", "250 mm"]})
    assert found.answers == [{"width": "200 mm"}]
    assert case.replace(inputs=found.answers[0]).evaluate().utilisation == pytest.approx(0.5)
