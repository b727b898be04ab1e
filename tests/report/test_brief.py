"""What a brief trace or sheet folds away, and what it must keep. The figures of the post can be checked by eye."""

import re

import pytest

from clausekit.errors import InputError
from clausekit.render.html import as_html
from clausekit.render.terminal import plain_text
from clausekit.report.sheet.calculation import calculation_sheet
from clausekit.report.sheet.drawing import drawing_views
from clausekit.report.sheet.notebook import step_html, summary_html, trace_html
from clausekit.report.summary import summary_lines
from clausekit.report.template import case_template, fields
from clausekit.report.tree import trace_lines
from clausekit.report.working import working
from clausekit.result.case import read_case
from clausekit.result.library import open_library
from clausekit.result.trace import Entry

INPUTS = """
dead: {title: Dead load, symbol: G, unit: kN, range: [0 kN, 9999 kN], role: load, safer: lower}
live: {title: Live load, symbol: Q, unit: kN, range: [0 kN, 9999 kN], role: load, default: 0 kN, safer: lower}
snow: {title: Snow load, symbol: S, unit: kN, range: [0 kN, 9999 kN], role: load}
size: {title: Size, symbol: b, unit: mm, range: [1 mm, 999 mm], usual: [50 mm, 100 mm, 150 mm, 200 mm], safer: higher}
rib_depth: {title: Depth of the ribs, unit: mm, range: [1 mm, 999 mm]}
rib_width: {title: Width of the ribs, unit: mm, range: [1 mm, 999 mm]}
grade: {title: Grade, symbol: f, unit: MPa, range: [1 MPa, 99 MPa]}
"""
RULES = """
post.combinations:
  clause: "1"
  title: Combinations
  combinations: {gravity: {title: G + 1.5 Q, factors: {dead_factor: 1, live_factor: 1.5}}}
ribbed: {clause: "2", title: Ribs, option: [rib_depth, rib_width], absent: It has no ribs.}
rib_factor: {clause: "2", title: Factor for ribs, symbol: k_r, unit: none, formula: 2 if ribbed else 1}
size_factor: {clause: "3", title: Factor for size, symbol: k_b, unit: none, formula: "0.8 if size < 60[mm] else 1"}
force: {clause: "1", title: Force, symbol: N, unit: kN, formula: dead_factor * dead + live_factor * live}
design_force: {clause: "1", title: Design force, symbol: N_d, unit: kN, formula: force}
capacity: {clause: "4", title: Capacity, symbol: R, unit: kN, formula: "rib_factor * size_factor * size * 1[kN/mm]"}
crushing: {clause: "5", title: Crushing, strength: design_force <= capacity}
stocky: {clause: "6", title: Least size, limit: "size >= 55[mm]"}
in_scope: {clause: "7", title: Small enough for these rules, scope: "size <= 500[mm]", message: Too big.}
roof_load: {clause: "8", title: Roof, strength: "snow <= 10[kN]"}
bond: {clause: "9", title: Bond, symbol: f_b, unit: MPa, works_in: {grade: MPa}, formula: 0.5 * sqrt(grade)}
"""
MEMBERS = """
post: {title: Post, inputs: [dead, size], checks: [crushing, stocky, in_scope]}
roof: {title: Roof, checks: [roof_load]}
joint: {title: Joint, outputs: [bond]}
"""
POST = {"dead": "40 kN", "live": "20 kN", "size": "100 mm"}


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("brief") / "rules" / "posts"
    folder.mkdir(parents=True)
    files = {"ruleset": "format: 1\ntitle: Posts", "inputs": INPUTS, "rules": RULES, "members": MEMBERS}
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return open_library(str(folder))


@pytest.fixture
def post(library):
    return lambda accept=None, **changes: library.run("post", POST | changes, accept=accept)


def trace(run, detail="brief", name=None):
    return plain_text(trace_lines(run.explained(name), 110, detail, run))


def summary(run):
    return plain_text(summary_lines(run, "", 200))


def printed(run, detail="brief"):
    """The words of a sheet, without the steps that are folded."""
    html = re.sub("<details.*?</details>", "", as_html(calculation_sheet(run, {}, detail)), flags=re.DOTALL)
    return " ".join(re.sub("<[^>]*>", "", html.partition("<body>")[2]).split())


def test_what_only_passes_a_value_on_or_is_absent_is_folded(post):
    brief, full = trace(post()), trace(post(), "full")
    assert "N = 70 kN ≤ R = 100 kN" in brief
    assert "G + 1.5 · Q = 40 kN + 1.5 · 20 kN" in brief
    for title in ("Design force", "Factor for ribs", "Dead factor"):
        assert title in full
        assert title not in brief


def test_a_factor_of_one_that_a_number_decided_stays(post):
    assert "as b = 100 mm ≥ 60 mm" in trace(post())


def test_what_is_there_is_not_folded(post):
    assert "k_r · k_b · b" in trace(post(rib_depth="10 mm", rib_width="10 mm"))
    assert "Q" not in trace(post(live=None)).replace("G + 1.5 Q", "")


def test_a_folded_step_opens_in_place_and_is_not_printed(post):
    html = as_html(calculation_sheet(post(), {}))
    for title in ("Design force", "Factor for ribs", "Small enough for these rules"):
        assert html.count(f"<strong>{title}</strong>") == 1
        assert title not in printed(post())
        assert title in printed(post(), "full")


@pytest.mark.parametrize("detail", ["brief", "full"])
def test_an_option_not_taken_is_said_once_in_words(post, detail):
    for text in (summary(post()), trace(post(), detail), printed(post(), detail)):
        assert text.count("It has no ribs.") == 1
        assert "given(" not in text
        assert "rib_" not in text


def test_what_stands_in_the_way_and_what_was_accepted_are_shown(post):
    stopped, accepted = post(snow="5 kN"), post({"snow": "Taken by the canopy"}, snow="5 kN")
    assert (stopped.verdict, accepted.verdict) == ("undecided", "pass")
    for text in (summary(stopped), trace(stopped), printed(stopped), trace_html(stopped.explained(None), run=stopped)):
        assert "Not all that was given is allowed for" in text
        assert "roof" in text
    for text in (summary(accepted), trace(accepted), printed(accepted), printed(accepted, "full")):
        assert text.count("Taken by the canopy") == 1


def test_a_given_value_stands_beside_its_value_by_the_rule(post):
    run = post(capacity="120 kN")
    for text in (summary(run), trace(run), printed(run)):
        assert re.search("120 kN.*by the rule, 100 kN", text, re.DOTALL)


def test_a_failure_says_by_how_much_and_what_would_mend_it(post):
    # 130 + 1.5 x 20 = 160 kN. It takes a size of 160 mm, or 70 kN of dead load; no live load is low enough.
    run = post(dead="130 kN")
    assert "160 kN against 100 kN, over by 60 kN (60%)" in summary(run)
    assert "size = 200 mm (utilisation 0.800); or dead = 70 kN (utilisation 1.000). The case then passes." in summary(
        run
    )
    assert "size = 200 mm (utilisation 0.800); or dead load = 70 kN" in printed(run)


def test_a_change_that_leaves_another_failure_says_so(post):
    # 0.8 x 50 = 40 kN of capacity, and the post is below its least size.
    text = summary(post(size="50 mm"))
    assert "50 mm against the 55 mm needed, short by 5 mm" in text
    assert "dead = 10 kN (utilisation 1.000). Only size makes the case pass." in text


def test_no_change_is_offered_where_none_mends_it(post):
    assert "No single change was found" in summary(post(dead="900 kN", live="900 kN"))


def test_an_empirical_formula_shows_pure_numbers_and_their_unit(library):
    run = library.run("joint", {"grade": "16 MPa"})
    assert working(run.explained("bond")) == ["0.5 · sqrt(f) = 0.5 · sqrt(16)", "f in MPa"]


def test_a_new_case_groups_its_inputs_by_option(library):
    program = library.program("post")
    assert [(field.name, field.option) for field in fields(program)] == [
        ("dead", ""),
        ("size", ""),
        ("rib_depth", "Ribs"),
        ("rib_width", "Ribs"),
        ("live", ""),
    ]
    assert "# --- Ribs ---\n  # It needs rib_depth, rib_width. If left out: It has no ribs." in case_template(
        program, "p"
    )


def test_nothing_is_evaluated_in_the_results_own_frame(library):
    run = library.run("post", {"dead": "40 kN"}, targets=["force"])
    before, entry = dict(run.frame), Entry(run.frame, "crushing")
    for show in (working, step_html, trace_html, lambda one: trace_lines(one, 80, "full")):
        show(entry)
    for show in (summary, summary_html, printed, drawing_views):
        show(run)
    assert dict(run.frame).keys() == before.keys()


def test_an_unknown_detail_is_refused(post):
    with pytest.raises(InputError, match="brief or full"):
        trace(post(), "short")


@pytest.mark.parametrize(
    ("example", "pages", "lines"), [("is1905-draft/wall", 3, 40), ("masonry-seismic/house", 25, 100)]
)
def test_the_limits_of_a_brief_account(root, sheet, cli, example, pages, lines):
    case = root / "examples" / f"{example}.yaml"
    text = cli("explain", case)[1]
    assert len(text.splitlines()) <= lines
    assert ("To go deeper" in text) == (lines == 100)
    assert len(pytest.importorskip("pypdf").PdfReader(sheet(case, suffix="pdf")).pages) <= pages


def test_a_failing_building_leads_with_what_fails(case_file):
    run = read_case(case_file("masonry-seismic/house", {"unit_strength": "10 MPa"})).run()
    text = summary(run)
    table = text.partition("\ncheck ")[2].splitlines()
    assert table[1].split()[:2] == [run.governing.step.bare_name, "fail"]
    assert text.index("\nWhy\n") < text.index("\nStorey ")
