"""Claims on the plain wall: SR 10.435, k_s 0.8791, f_b 0.96 MPa, F_a 0.8440 MPa, f_a 0.5 MPa, utilisation 0.5924."""

import json
import re

import pytest

import clausekit


@pytest.fixture
def verify(wall):
    def run(claims, rules="is1905-draft", **inputs):
        return clausekit.verify({"rules": rules, "member": "wall", "inputs": wall | inputs, "claims": claims})

    return run


def statuses(answer):
    return [claim.status for claim in answer.claims.values()]


@pytest.mark.parametrize(
    ("name", "written", "status"),
    [
        ("slenderness_ratio", "10", "agrees"),
        ("slenderness_ratio", "10.4", "agrees"),
        ("slenderness_ratio", "10,43", "agrees"),
        ("slenderness_ratio", "1.04e1", "agrees"),
        ("slenderness_ratio", "240/23", "agrees"),
        ("slenderness_ratio", "241/23", "departs"),
        ("slenderness_ratio", "10.40", "departs"),
        ("slenderness_ratio", "10.5", "departs"),
        ("slenderness_ratio", "-10.4", "departs"),
        ("slenderness_ratio@wind", 10.4, "agrees"),
        ("permissible_compressive_stress", "844 kN/m2", "agrees"),
        ("permissible_compressive_stress", "840 kN/m2", "departs"),
        ("permissible_compressive_stress", "8.6 kg/cm2", "agrees"),
        ("compression", "59 %", "agrees"),
        ("compression", "0.60", "departs"),
        ("compression", "OK", "agrees"),
        ("compression", "fail", "departs"),
        ("mortar", "M2", "departs"),
    ],
)
def test_a_claim_is_held_to_the_precision_with_which_it_is_written(verify, name, written, status):
    assert statuses(verify({name: written})) == [status]


def test_a_slip_is_laid_to_its_step_and_what_is_built_on_it_follows(verify):
    """With the full height, SR = 13.9, k_s = 0.783, F_a = 0.752 MPa and 0.5 / 0.752 = 0.665."""
    claims = {"effective_height": "3.2 m", "slenderness_ratio": "13.9", "stress_reduction_factor": "0.783"}
    answer = verify(claims | {"permissible_compressive_stress": "0.752 MPa", "compression": "0.665"})
    assert statuses(answer) == ["departs", "follows", "follows", "follows", "follows"]
    slip = answer.claims["effective_height"]
    assert (slip.claimed, slip.value, slip.unit, slip.side) == (3.2, 2.4, "m", "safe")
    assert slip.effect["slipped"]["utilisation"] == pytest.approx(0.665, abs=1e-3)
    assert "0.75" in " ".join(slip.working)
    assert answer.claims["compression"].rests_on == ["effective_height"]
    assert (answer.exit_status, answer.result.utilisation) == (1, pytest.approx(0.5924, abs=1e-4))


def test_a_second_slip_is_not_excused_by_the_first(verify):
    claims = {"slenderness_ratio": "13.9", "area_reduction_factor": "1", "permissible_compressive_stress": "0.70 MPa"}
    answer = verify(claims)
    assert statuses(answer) == ["departs", "agrees", "departs"]
    assert answer.claims["permissible_compressive_stress"].side == "safe"  # against 0.752 MPa


def test_a_figure_worked_from_rounded_ones_follows(verify):
    """0.96 * 0.88 = 0.8448, where the unrounded factor gives 0.8440."""
    answer = verify({"stress_reduction_factor": "0.88", "permissible_compressive_stress": "0.845 MPa"})
    assert (statuses(answer), answer.exit_status) == (["agrees", "follows"], 0)


def test_a_slip_that_turns_a_failure_into_a_pass_is_unsafe_and_the_verdict_stands(verify):
    answer = verify({"axial_stress": "0.0978 MPa", "compression": "pass"}, dead_load="200 kN/m")  # 225 / 230
    slip = answer.claims["axial_stress"]
    assert (slip.side, slip.effect["right"]["verdict"], slip.effect["slipped"]["verdict"]) == ("unsafe", "fail", "pass")
    assert (answer.to_dict()["verdict"], statuses(answer)) == ("fail", ["departs", "follows"])


def test_a_claim_that_a_failing_check_passes_is_unsafe(verify):
    slip = verify({"compression": "pass"}, dead_load="200 kN/m").claims["compression"]
    assert (slip.status, slip.side, slip.causes) == ("departs", "unsafe", [])


@pytest.mark.parametrize(
    ("claims", "inputs", "cause"),
    [
        ({"stress_reduction_factor": "0.89"}, {}, "no-interpolation"),
        ({"permissible_compressive_stress": "0.806 MPa"}, {}, "no-interpolation"),  # 0.96 * 0.84
        ({"basic_compressive_stress": "0.74 MPa"}, {}, "next-cell"),  # units of 7.5 MPa
        ({"basic_compressive_stress": "1.016 MPa"}, {"unit_strength": "11.4 MPa"}, "other-edition"),
        ({"basic_compressive_stress": "1.016 MPa"}, {"unit_strength": "11.4 MPa"}, "interpolated"),  # .96 to 1.06
        ({"basic_compressive_stress": "1.60 MPa"}, {"unit_strength": "40 MPa", "mortar": "L1"}, "other-reading"),
        ({"axial_stress": "0.05 MPa"}, {}, "decimal-point"),
        ({"permissible_compressive_stress": "0.96 MPa"}, {}, "factor-left-out"),
        ({"axial_load": "90 kN/m"}, {}, "term-left-out"),
        ({"stress_reduction_factor": "0.87"}, {}, "rounding"),
    ],
)
def test_a_likely_cause_is_named_where_a_trial_gives_the_figure(verify, claims, inputs, cause):
    (claim,) = verify(claims, **inputs).claims.values()
    assert cause in [one["code"] for one in claim.causes]


@pytest.mark.parametrize("claims", [{"stress_reduction_factor": "0.713"}, {"axial_stress": "0.617 MPa"}])
def test_nothing_is_said_where_no_trial_gives_the_figure(verify, claims):
    answer = verify(claims)
    assert [claim.causes for claim in answer.claims.values()] == [[]]
    assert "cause" not in str(answer)


def test_a_claim_that_the_case_cannot_work_out_is_undecided_and_still_feeds_others(verify):
    claims = {"basic_compressive_stress": "0.96 MPa", "permissible_compressive_stress": "0.844 MPa"}
    answer = verify(claims, unit_strength=None)
    assert (statuses(answer), answer.exit_status, answer.result.verdict) == (["undecided", "follows"], 3, "undecided")
    assert "unit_strength" in answer.claims["basic_compressive_stress"].message
    wrong = verify(claims | {"permissible_compressive_stress": "0.96 MPa"}, unit_strength=None)
    assert statuses(wrong) == ["undecided", "departs"]
    assert "0.96 MPa · 0.879" in str(wrong)


def test_a_slip_that_leaves_the_table_does_not_stop_the_check(verify):
    answer = verify({"slenderness_ratio": "104.3", "stress_reduction_factor": "0.5"})
    assert statuses(answer) == ["departs", "departs"]


def test_no_trial_passes_a_case_that_has_an_unread_load(tmp_path):
    starter = clausekit.new_set(tmp_path / "posts")
    with (starter.rules / "inputs.yaml").open("a") as file:
        file.write("sway_load: {title: Sway load, unit: kN, role: load, range: [0 kN, 100 kN]}\n")
    case = clausekit.load_case(starter.case).replace(inputs={"sway_load": "3 kN"}, claims={"basic_stress": "5 MPa"})
    assert clausekit.verify(case).to_dict()["as_claimed"]["verdict"] == "undecided"
    assert clausekit.verify(case, accept=["sway_load"]).to_dict()["as_claimed"]["verdict"] == "pass"


def test_claims_change_nothing_that_check_says(cli, wall_file):
    before = cli("check", wall_file, "--format", "json")
    wall_file.write_text(wall_file.read_text() + "claims: {axial_stress: 5 MPa}\n")
    assert cli("check", wall_file, "--format", "json") == before


@pytest.mark.parametrize(
    ("claims", "words"),
    [
        ("{slenderness_ratoi: 10}", "Did you mean slenderness_ratio?"),
        ("{axial_stress: 0.5}", "wall.yaml:14: the claim for axial_stress needs a unit"),
        ("{axial_stress: 0.5 kN}", "which is a force"),
        ("{axial_stress@snow: 0.5 MPa}", "no load combination called snow"),
        ("{axial_stress: [1, 2]}", "must be a single value"),
        ("{compression: fine}", "Choose from pass, fail"),
        ("{slenderness_ratio: 10, slenderness_ratio@wind: 11}", "are one value"),
        ("{}", "the case has no claims"),
    ],
)
def test_a_bad_claim_is_refused_in_words(cli, wall_file, claims, words):
    wall_file.write_text(f"{wall_file.read_text()}claims: {claims}\n")
    status, _, err = cli("verify", wall_file)
    assert status == 2
    assert words in err


def test_the_command_gives_json_an_exit_status_and_a_sheet(cli, wall_file, tmp_path):
    wall_file.write_text(wall_file.read_text().replace("title: Wall", "title: <b>Wall"))
    assert cli("verify", wall_file, "--claim", "slenderness_ratio=10.4")[0] == 0
    sheet = tmp_path / "check.html"
    arguments = ["--claim", "stress_reduction_factor=0.89", "--format", "json", "--report", sheet]
    status, out, _ = cli("verify", wall_file, *arguments)
    claim = json.loads(out)["claims"]["stress_reduction_factor"]
    assert (status, claim["status"], claim["claimed"], claim["clause"]) == (1, "departs", 0.89, "5.6.2.1")
    assert claim["value"] == pytest.approx(0.8791, abs=1e-4)
    page = sheet.read_text(encoding="utf-8")
    assert all(words in page for words in ("By the rules", "no interpolation", "UNSAFE", "&lt;b&gt;Wall"))


@pytest.mark.parametrize(
    ("written", "status"),
    [
        ("7'-10\"", "agrees"),  # 2.4 m is 94.49 in, or 7 ft 10.49 in
        ("7'-11\"", "departs"),
        ("7 ft 6 in", "departs"),
        ("7'-10 1/2\"", "agrees"),
        ("7'-10¼\"", "departs"),
        ("94 3/4 in", "departs"),
        ("2 400 mm", "agrees"),
        ("2 100 mm", "departs"),
    ],
)
def test_a_figure_in_parts_is_held_to_its_last_part_and_shown_whole(verify, written, status):
    answer = verify({"effective_height": written})
    assert statuses(answer) == [status]
    assert written in str(answer)


def test_a_claim_that_agrees_only_for_want_of_figures_says_so(verify):
    claims = verify({"stress_reduction_factor": "1", "slenderness_ratio": "10"}).to_dict()["claims"]
    assert "14% more than the rules give" in claims["stress_reduction_factor"]["message"]  # 1 / 0.8791
    assert claims["slenderness_ratio"]["message"] == ""


def test_a_checkers_sheet_calls_the_governing_check_by_its_title(verify, tmp_path):
    verify({"slenderness_ratio": "10.4"}).save(tmp_path / "checked.html")
    assert "Governed by Compressive stress" in re.sub("<[^>]*>", "", (tmp_path / "checked.html").read_text("utf-8"))
