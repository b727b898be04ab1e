"""A tie of 100 kN, amended to 80 kN when plain and 125 kN when coated, and to be no longer than 5 m."""

import json
import shlex

import pytest
from pypdf import PdfReader

from clausekit.features.impact import sample as impact_sample

SCHEDULE = """\
mark,force [kN],length [m],finish
T1,50,2,plain
T2,90,2,plain
T3,96,2,plain
T4,110,2,coated
T5,50,6,bare
T6,50,2,bare
T7,,2,plain
T8,heavy,2,plain
"""


@pytest.fixture
def sets(make_set):
    old = make_set(
        "old",
        inputs="""
            force: {title: Force, unit: kN, range: [0 kN, 1000 kN], typical: [0 kN, 200 kN]}
            length: {title: Length, unit: m, range: [0 m, 50 m], typical: [1 m, 4 m]}
            finish: {title: Finish, choices: [plain, coated, bare]}
        """,
        members="tie: {title: Tie, inputs: [force, length, finish], checks: [tension, reach]}",
        rules="""
            capacity: {clause: "1.1", title: Capacity, unit: kN, formula: "100[kN]"}
            tension: {clause: "1.2", title: Tension, strength: force <= capacity}
            reach: {clause: "1.3", title: Reach, limit: "length <= 10[m] and finish in ('plain', 'coated', 'bare')"}
        """,
    )
    new = make_set(
        "new",
        ruleset="extends: old",
        rules="""
            capacity:
              override: true
              clause: A1
              cases:
                - {when: finish == 'plain', then: "80[kN]"}
                - {when: finish == 'coated', then: "125[kN]"}
              otherwise: 100[kN]
            reach: {override: true, clause: A2, limit: "length <= 5[m]"}
        """,
    )
    return old, new


@pytest.fixture
def schedule(tmp_path):
    path = tmp_path / "ties.csv"
    path.write_text(SCHEDULE)
    return path


@pytest.fixture
def run(cli, sets):
    def impact(*arguments):
        status, out, err = cli("impact", *sets, "--member", "tie", "--format", "json", *arguments)
        assert status == 0, err
        return json.loads(out)

    return impact


def counts(data):
    return {(old, new): count for old, row in data["verdicts"].items() for new, count in row.items() if count}


def test_verdicts_flip_each_way(run, schedule):
    assert counts(run("--schedule", schedule)) == {
        ("pass", "pass"): 2,
        ("pass", "fail"): 3,
        ("fail", "pass"): 1,
        ("undecided", "undecided"): 1,
        ("error", "error"): 1,
    }


def test_the_spread_is_of_the_members_that_move(run, schedule):
    spread = run("--schedule", schedule)["utilisation"]
    assert (spread["compared"], spread["rises"], spread["falls"]) == (6, 3, 1)
    # 110/125 - 1.1, and 96/80 - 0.96
    assert (spread["difference"]["0"], spread["difference"]["100"]) == pytest.approx((-0.22, 0.24))
    assert (spread["share"]["0"], spread["share"]["50"]) == pytest.approx((-0.2, 0.25))


def test_each_flip_is_laid_to_its_clause(run, schedule):
    data = run("--schedule", schedule)
    assert data["changed"] == data["traced"] == 5
    causes = {
        one["name"]: (one["to"], one["members"], one["passes_lost"], one["passes_gained"]) for one in data["causes"]
    }
    assert causes == {"capacity": ("new A1", 4, 2, 1), "reach": ("new A2", 1, 1, 0)}
    assert data["causes"][0]["effect"] == pytest.approx((3 * 0.25 - 0.2) / 4)


def test_rows_without_an_answer_say_why(run, schedule):
    reasons = {one["verdict"]: one for one in run("--schedule", schedule)["unanswered"]}
    assert (reasons["undecided"]["message"], reasons["undecided"]["first_row"]) == ("Missing: force.", 8)
    assert (reasons["error"]["under"], reasons["error"]["first_row"]) == (["from", "to"], 9)


def test_the_most_affected_are_ready_for_compare(cli, sets, schedule, tmp_path):
    _, out, _ = cli("impact", *sets, "--member", "tie", "--schedule", schedule, "--cases", tmp_path / "most affected")
    assert "row 5 (T4)" in out
    names = sorted(path.stem for path in (tmp_path / "most affected").iterdir())
    assert names == ["row-2", "row-3", "row-4", "row-5", "row-6"]
    status, compared, _ = cli(*shlex.split(out.splitlines()[-1])[1:])
    assert status == 1
    assert "verdict pass → fail" in compared


def test_a_sample_follows_its_stated_ranges(run, monkeypatch):
    monkeypatch.setattr(impact_sample, "BATCH_ROWS", 3_000)
    data = run("--samples", 20_000, "--range", "force=0kN..0.2MN", "--range", "finish=plain,coated")
    assert data["population"]["ranges"] == {
        "force": "0 kN to 200 kN",
        "length": "1 m to 4 m",
        "finish": "plain, coated",
    }
    # Half are plain, and 20 of their 200 kN lie between 80 and 100; half are coated, with 25 between 100 and 125.
    found = counts(data)
    assert sum(found.values()) == 20_000
    assert (found["pass", "fail"], found["fail", "pass"]) == pytest.approx((1_000, 1_250), rel=0.1)
    (cause,) = data["causes"]
    assert data["traced"] < 300
    assert (cause["passes_lost"], cause["passes_gained"]) == (found["pass", "fail"], found["fail", "pass"])


def test_a_rare_cause_is_not_lost_among_common_ones(run):
    data = run("--samples", 50_000, "--range", "length=0m..5.02m", "--set", "finish=plain", "--set", "force=10 kN")
    reach = next(one for one in data["causes"] if one["name"] == "reach")
    assert 0 < reach["passes_lost"] == counts(data)["pass", "fail"] < 250


def test_a_blank_setting_leaves_an_input_out(run):
    data = run("--samples", 100, "--set", "length=")
    assert "length" not in data["population"]["ranges"]
    assert data["unanswered"][0]["message"] == "Missing: length."


def test_a_seed_gives_one_sample(run):
    first = run("--samples", 500, "--seed", 7)
    assert run("--samples", 500, "--seed", 7) == first
    assert run("--samples", 500, "--seed", 8)["most_affected"] != first["most_affected"]


def test_a_set_against_itself_changes_nothing(cli, sets, tmp_path):
    status, out, _ = cli("impact", sets[0], sets[0], "--member", "tie", "--report", tmp_path / "same.html")
    assert status == 0
    assert "Pass to fail: 0. Fail to pass: 0." in out


def test_an_input_that_the_amendment_adds_is_sampled(cli, sets, make_set):
    worn = make_set(
        "worn",
        ruleset="extends: old",
        inputs="wear: {title: Wear, unit: none, range: [0, 0.9], typical: [0.5, 0.5]}",
        rules='capacity: {override: true, formula: "100[kN] * (1 - wear)"}',
    )
    data = json.loads(cli("impact", sets[0], worn, "--member", "tie", "--samples", 200, "--format", "json")[1])
    assert data["utilisation"]["share"]["50"] == pytest.approx(1)
    assert data["most_affected"][0]["case"]["inputs"]["wear"] == "0.5"


def test_a_population_that_nothing_decides_is_not_called_unaffected(cli, sets, tmp_path):
    (tmp_path / "bare.csv").write_text("force [kN],length [m],finish\n,2,plain\n")
    status, out, _ = cli("impact", *sets, "--member", "tie", "--schedule", tmp_path / "bare.csv")
    assert status == 3
    assert "Neither set decides" in out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--range", "forse=1kN..2kN"], "Did you mean force?"),
        (["--range", "force=1..2kN"], "needs a unit"),
        (["--range", "force=1kN..2kN..3kN"], "LOW..HIGH"),
        (["--range", "finish=plain..bare"], "commas"),
        (["--range", "length=1m..2m", "--set", "length=3m"], "given twice"),
        (["--samples", "0"], "--samples must be"),
        (["--schedule", "ties.csv", "--seed", "0"], "--seed is not for --schedule"),
        (["--sheet", "Ties"], "--sheet needs --schedule"),
        (["--report", "out.docx"], ".html or .pdf"),
    ],
)
def test_a_bad_request_is_refused(cli, sets, arguments, said):
    status, _, err = cli("impact", *sets, "--member", "tie", *arguments)
    assert status == 2
    assert said in err


def test_the_report_has_plots_and_keeps_text_as_text(run, schedule, tmp_path, browse):
    schedule.write_text(SCHEDULE.replace("T4", "<img src=x>"))
    run("--schedule", schedule, "--report", tmp_path / "impact.html")
    page = browse(tmp_path / "impact.html")
    assert page.locator("svg.plot").count() == 2
    assert "row 5 (<img src=x>)" in page.inner_text("main")
    assert (page.requested, page.errors) == ([page.url], [])


def test_the_report_as_pdf(run, schedule, tmp_path):
    run("--schedule", schedule, "--report", tmp_path / "impact.pdf")
    assert "Pass to fail: 3 (37.5%)" in PdfReader(tmp_path / "impact.pdf").pages[0].extract_text()


def test_the_two_editions_part_at_a_strength_between_columns(cli):
    # The 1987 edition interpolates 0.96 and 1.06 MPa for units of 11.25 MPa in M1 mortar; the draft keeps to 0.96.
    fixed = ["unit_strength=11.25 MPa", "mortar=M1", "eccentricity=0 mm", "thickness=230 mm"]
    settings = [word for one in fixed for word in ("--set", one)]
    _, out, _ = cli(
        "impact", "is1905-1987", "is1905-draft", "--member", "wall", "--samples", 50, *settings, "--format", "json"
    )
    data = json.loads(out)
    # The few walls that take an option, such as wind, part at other clauses too.
    assert max(data["causes"], key=lambda one: one["members"])["to"] == "IS 1905 draft 5.6.1, Table 10"
    assert data["utilisation"]["share"]["50"] == pytest.approx(1.01 / 0.96 - 1)
