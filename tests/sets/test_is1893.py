from pathlib import Path

import pytest

import clausekit
from clausekit.result.case import read_case

EXAMPLES = Path(__file__).parents[2] / "examples"


def forces(edition, **changes):
    house = read_case(EXAMPLES / "is1893-2002" / "house.yaml").inputs
    return clausekit.load(edition).evaluate("lateral_load", {**house, **changes})


def kilonewtons(result, name):
    return result[name].m_as("kN")


def test_house_of_the_project_report():
    result = forces("is1893-2002")
    # The report prints 0.038 s for 0.382 s, and 278.87 kN for 278.67 kN.
    assert result["period"].m_as("s") == pytest.approx(0.3818, rel=1e-3)
    assert kilonewtons(result, "base_shear") == pytest.approx(543)
    floors = [kilonewtons(result, f"storeys.{name}.lateral_force") for name in ("first", "second", "roof")]
    assert floors == pytest.approx([52.865, 211.46, 278.67], rel=1e-4)
    assert kilonewtons(result, "storeys.first.storey_shear") == pytest.approx(543)


def test_the_later_edition_lowers_r_and_bars_the_static_method_in_zone_v():
    result = forces("is1893-2016")
    assert kilonewtons(result, "base_shear") == pytest.approx(0.18 * 2.5 / 2.5 * 3620)
    assert result.to_dict()["checks"]["static_method"]["status"] == "fail"


def test_school_counts_a_quarter_of_the_floor_load_and_none_on_the_roof():
    case = read_case(EXAMPLES / "is1893-2016" / "school.yaml")
    result = clausekit.load(case.rules).evaluate(case.member, case.inputs)
    weight = 1500 + 0.25 * 3 * 160 + 1100
    assert kilonewtons(result, "seismic_weight") == pytest.approx(weight)
    assert kilonewtons(result, "base_shear") == pytest.approx(0.05 * 1.5 / 2 * 2.5 * weight)
    assert result.verdict == "pass"


@pytest.mark.parametrize(("edition", "coefficient"), [("is1893-2002", 0.12), ("is1893-2016", 0.1)])
def test_only_2002_holds_a_stiff_building_to_half_the_zone_factor(edition, coefficient):
    shed = [{"name": "roof", "height": "3 m", "seismic_weight": "567 kN"}]
    result = forces(edition, zone="IV", response_reduction_factor=3, base_dimension="12 m", storeys=shed)
    assert float(result["seismic_coefficient"]) == pytest.approx(coefficient)


@pytest.mark.parametrize(
    ("edition", "clauses"),
    [
        ("is1893-2002", ["Table 2", "6.4.5", "7.6.2", "7.7.1"]),
        ("is1893-2016", ["Table 3", "6.4.2(a)", "7.6.2(c)", "7.6.3"]),
    ],
)
def test_each_edition_cites_its_own_numbers(edition, clauses):
    values = forces(edition).to_dict()["values"]
    names = ["zone_factor", "spectral_acceleration", "period", "storeys.roof.lateral_force"]
    assert [values[name]["clause"] for name in names] == clauses


def test_a_floor_with_no_weight_leaves_the_base_shear_undecided():
    result = forces("is1893-2002", storeys=[{"name": "roof", "height": "3 m"}])
    assert "base_shear" not in result.to_dict()["values"]


def test_a_building_needs_a_storey():
    with pytest.raises(clausekit.InputError, match="storeys"):
        forces("is1893-2002", storeys=[])
