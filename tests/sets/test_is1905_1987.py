"""IS 1905:1987 as an edition of the draft."""

from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples" / "is1905-1987"
DRAFT_ONLY = ("4.7.", "4.8", "4.9", "5.2.", "5.6", "5.7", "5.8", "5.9", "5.10", "C5")


def run(name, rules="is1905-1987", **changes):
    case = read_case(EXAMPLES / f"{name}.yaml")
    return clausekit.load(rules).evaluate(case.member, {**case.inputs, **changes})


def test_one_wall_passes_in_1987_and_fails_the_draft():
    # Edge stress 0.827 MPa against 1.25 x 0.872 x 0.856; the draft has 0.74 MPa and the unity equation
    in_force, draft = run("wall"), run("wall", "is1905-draft")
    assert (in_force.verdict, in_force.utilisation) == ("pass", pytest.approx(0.8864, rel=0.002))
    assert (draft.verdict, draft.utilisation) == ("fail", pytest.approx(1.2161, rel=0.002))


def test_column_limit_is_12():
    slender = {"height": "4.5 m", "dead_force": "20 kN"}
    assert run("column", **slender).to_dict()["checks"]["slenderness"]["status"] == "fail"
    assert run("column", "is1905-draft", **slender).verdict == "pass"


def test_least_eccentricity_is_flagged_and_can_be_left_out():
    assert "least_eccentricity_ratio" in str(run("column").to_dict()["warnings"])
    # 0.4096 MPa against 0.96 x 0.929 x 0.938
    assert run("column", least_eccentricity_ratio=0).utilisation == pytest.approx(0.4895, rel=0.002)


def test_shear_is_the_mean_on_the_bed_joint():
    # 30 kN on 1.911 m2, against 0.1 + 0.108 / 6
    assert run("shear-wall").to_dict()["checks"]["shear"]["utilisation"] == pytest.approx(0.1330, rel=0.002)


def test_wind_is_taken_whole_unless_a_factor_is_given():
    # 1.125 kNm on 0.23^2 / 6 is 127.6 kPa, against 43.5 + 70; three quarters give 95.7 against 32.6 + 70
    light = {"height": "3 m", "dead_load": "10 kN/m", "imposed_load": "0 kN/m", "eccentricity": "0 mm"}
    whole = run("wall", **light, wind_pressure="1 kN/m2")
    reduced = run("wall", **light, wind_pressure="1 kN/m2", combination_factor=0.75)
    assert whole.verdict == "fail"
    assert whole.to_dict()["checks"]["flexural_tension"]["utilisation"] == pytest.approx(127.6 / 113.5, rel=0.002)
    assert (reduced.verdict, reduced.utilisation) == ("pass", pytest.approx(95.7 / 102.6, rel=0.002))


def test_random_rubble_takes_three_quarters_of_the_stress():
    result = run("wall", random_rubble=True)
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(0.8864 / 0.75, rel=0.002))


def test_free_standing_wall_by_stability_and_by_table():
    # 1.5 x 0.96 kNm against 7.36 kN at 115 mm; and 750 N/m2 lies between the ratios 7 and 5, at 5.772
    assert run("boundary-wall", mortar="M3").utilisation == pytest.approx(1.44 / (7.36 * 0.115), rel=0.002)
    by_table = run("boundary-wall", zone="II", height="1.3 m")
    assert (by_table.verdict, by_table.utilisation) == ("pass", pytest.approx(1.3 / (5.772 * 0.23), rel=0.002))


def test_parapet_has_no_limit_of_size():
    assert (run("parapet").verdict, run("parapet", "is1905-draft").verdict) == ("pass", "fail")


def test_shear_in_weak_mortar_is_undecided():
    assert run("bed-joint", mortar="M2").verdict == "undecided"


@pytest.mark.parametrize("name", ["wall", "column", "shear-wall", "bed-joint", "boundary-wall"])
def test_results_cite_1987_numbers_and_say_that_the_evidence_is_secondary(name):
    result = run(name).to_dict()
    cited = {entry.get("clause") or "" for entry in [*result["values"].values(), *result["checks"].values()]}
    assert not [clause for clause in cited if clause.startswith(DRAFT_ONLY)]
    assert "secondary" in str(result["warnings"])


def test_member_that_the_edition_lacks_is_refused_by_name():
    with pytest.raises(clausekit.InputError, match="cavity_wall"):
        clausekit.load("is1905-1987").evaluate("cavity_wall", {})
