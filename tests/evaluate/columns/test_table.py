"""evaluate_many as a user calls it."""

import pickle

import numpy as np
import pint
import pytest
from numpy.testing import assert_allclose

import clausekit
from clausekit.evaluate.columns.coded import Coded, Mixed
from clausekit.evaluate.values import Refusal
from clausekit.result.library import open_library
from clausekit.result.rows import Rows

NAN = float("nan")
WALL = {
    "height": "3.2 m",
    "length": "4 m",
    "thickness": "230 mm",
    "restraint": "full",
    "unit_strength": "10 MPa",
    "mortar": "M1",
    "dead_load": "90 kN/m",
    "imposed_load": "25 kN/m",
    "eccentricity": "0 mm",
}
# SR = 0.75 x 3200 / 230 = 10.435; ks = 0.89 - 0.05 x 0.435 / 2 = 0.8791; 115 / 230 / (0.96 x 0.8791)
UTILISATION = 0.59244


@pytest.fixture(scope="module")
def rules():
    return clausekit.load("is1905-draft")


def wall(name, header, column):
    return {key: value for key, value in WALL.items() if key != name} | {header: column}


def test_one_row_of_each_verdict(rules):
    table = rules.evaluate_many("wall", wall("dead_load", "Dead load (kN/m)", [90, 205, None, -1]))
    assert list(table["verdict"]) == ["pass", "fail", "undecided", "error"]
    assert_allclose(table["utilisation"], [UTILISATION, 2 * UTILISATION, NAN, NAN], rtol=1e-4)
    assert list(table["governing"]) == ["compression"] * 3 + [""]
    assert list(table["clause"]) == ["5.6.2"] * 3 + [""]
    assert table["message"][2] == "Missing: dead_load."
    assert table["message"][3].startswith("Dead load (kN/m) is out of range.")
    assert repr(table) == "<Table of 4 rows, 1 pass, 1 fail, 1 undecided, 1 error>"


def test_any_value_can_be_read_in_its_declared_unit(rules):
    table = rules.evaluate_many("wall", wall("mortar", "mortar", ["m1", "L2", "", "M9"]))
    assert_allclose(table["effective_thickness"], [230, 230, 230, NAN])
    assert list(table["binder"]) == ["cement", "cement", "cement", ""]
    assert list(table["mortar"]) == ["M1", "L2", "", ""]
    assert list(table["prism_tested"]) == [False, False, False, None]
    assert table["slenderness"][0] == pytest.approx(10.435 / 27, rel=1e-4)
    with pytest.raises(KeyError, match="Did you mean slenderness_ratio"):
        table["slenderness_ration"]


def test_targets_need_only_what_feeds_them_and_never_pass(rules):
    columns = {"height [m]": [3, None], "thickness": "250 mm", "restraint": "full"}
    table = rules.evaluate_many("wall", columns, targets=["slenderness_ratio"])
    assert_allclose(table["slenderness_ratio"], [9, NAN])
    assert list(table["verdict"]) == ["undecided"] * 2
    assert list(table["message"]) == ["", "Missing: height."]
    assert list(table)[-1] == "slenderness_ratio"


def test_a_row_that_rests_on_an_erratum_says_so(rules):
    columns = wall("unit_strength", "unit_strength [MPa]", [35, 40]) | {"mortar": "L1"}
    first, second = rules.evaluate_many("wall", columns, targets=["basic_compressive_stress"])["warnings"]
    assert first == "" and "1.06" in second


@pytest.mark.parametrize(
    ("header", "column"),
    [
        ("thickness [mm]", np.array([230.0, NAN])),
        ("THICKNESS (cm)", np.ma.array([23, 5], mask=[False, True])),
        ("thickness[mm]", ("230", " ")),
        ("thickness [mm]", ["0.23 m", NAN]),
        ("thickness", np.array(["230mm", ""])),
        ("thickness", np.array([pint.Quantity(23, "cm"), None], object)),
        ("thickness", pint.Quantity(np.array([0.23, NAN]), "m")),
        ("thickness", Coded(np.array([1, -1]), ["thick", "230 mm"])),
        ("thickness [m]", Mixed(np.array([99.0, NAN]), Coded(np.array([0, -1]), ["230 mm"]))),
    ],
)
def test_every_kind_of_column_and_blank(rules, header, column):
    table = rules.evaluate_many("wall", wall("thickness", header, column))
    assert_allclose(table["utilisation"], [UTILISATION, NAN], rtol=1e-4)
    assert list(table["message"]) == ["", "Missing: thickness."]


def test_an_arrow_table(rules):
    pa = pytest.importorskip("pyarrow")
    columns = {name: [value] * 3 for name, value in wall("thickness", "thickness [mm]", 230).items()}
    columns |= {"thickness [mm]": [230, None, 230], "mortar": pa.chunked_array([["M1"], ["M1", None]])}
    columns |= {"restraint": pa.array(["full"] * 3).dictionary_encode(), "unit_weight": pa.nulls(3)}
    table = rules.evaluate_many("wall", pa.table(columns))
    assert list(table["message"]) == ["", "Missing: thickness.", "Missing: mortar."]


def test_many_distinct_cells(rules):
    heights = np.arange(2000, 2100)
    table = rules.evaluate_many("wall", wall("height", "height", np.array([f"{h} mm" for h in heights])))
    assert_allclose(table["slenderness_ratio"], 0.75 * heights / 230)


@pytest.mark.parametrize(
    ("name", "header", "column", "words"),
    [
        ("thickness", "thickness [m]", [0.23, 230], "is out of range"),
        ("thickness", "thickness [m]", [0.23, float("inf")], "is out of range"),
        ("thickness", "thickness [mm]", [230, "thick"], "does not begin with a number"),
        ("thickness", "thickness [mm]", [230, "1,234"], "ambiguous"),
        ("thickness", "thickness [mm]", [230, "230 kN"], "which is a force"),
        ("thickness", "thickness [mm]", [230, [230]], "single value"),
        ("thickness", "thickness", ["230 mm", 230], "needs a unit"),
        ("thickness", "thickness", Mixed(np.array([NAN, 230]), Coded(np.array([0, -1]), ["230 mm"])), "needs a unit"),
        ("mortar", "mortar", ["M1", "M11"], "Did you mean M1?"),
        ("mortar", "mortar", Coded(np.array([0, 1]), ["M1", Refusal("input-choice", "is a date")]), "is a date"),
        ("storey_count", "storey_count", [2, 2.5], "whole number"),
        ("storey_count", "storey_count", [1, True], "single value"),
        # With a default, the row would pass if its bad cell were taken as blank.
        ("supervision", "supervision", [None, "lax"], "cannot be 'lax'"),
    ],
)
def test_a_bad_cell_spoils_its_own_row_alone(name, header, column, words):
    rows = Rows(open_library("is1905-draft").program("wall"), wall(name, header, column))
    assert list(rows.verdict.decode()) == ["pass", "error"]
    assert list(rows.bad_column.decode()) == ["", header]
    assert words in rows.message.decode()[1]
    assert rows.case(0)["thickness"] == "230 mm"
    with pytest.raises(clausekit.InputError, match="input-cell"):
        rows.case(1)


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        (WALL | {"wind_presure [kPa]": [1, 2]}, "Did you mean wind_pressure?"),
        (WALL | {"Thickness (mm)": [1, 2]}, "given twice"),
        (WALL | {"thickness": np.array([230, 345])}, r"as in thickness \[mm\]"),
        (WALL | {"thickness": "230 m"}, "cannot be 230 m"),
        (WALL | {"thickness": pint.Quantity(np.ones(2), "s")}, "cannot be in second"),
        (WALL | {"thickness": np.ones((2, 2))}, "one value for each row"),
        (WALL | {"mortar": ["M1"], "restraint": ["full"] * 2}, "mortar has 1 rows, but restraint has 2"),
        (wall("thickness", "thickness [kN]", [230]), "which is a force"),
        (wall("mortar", "mortar [mm]", ["M1"]), "takes no unit"),
        ([WALL], "must map headers"),
    ],
)
def test_a_bad_column_is_refused(rules, columns, words):
    with pytest.raises(clausekit.InputError, match=words):
        rules.evaluate_many("wall", columns)


def test_a_column_that_only_another_set_knows_is_reported(rules):
    with pytest.warns(UserWarning, match="not allowed for: mortar_designation"):
        assert rules.evaluate_many("wall", WALL | {"mortar_designation": ["iii"]})["verdict"][0] == "pass"


def test_a_member_with_a_list_is_refused():
    with pytest.raises(clausekit.InputError, match="has a list, storeys"):
        clausekit.load("is1893-2016").evaluate_many("lateral_load", {"zone": ["V"]})


def test_single_values_make_one_row_and_empty_columns_none(rules):
    assert list(rules.evaluate_many("wall", WALL)["verdict"]) == ["pass"]
    empty = rules.evaluate_many("wall", wall("thickness", "thickness [mm]", []) | {"mortar": np.array([], str)})
    assert {len(column) for column in empty.values()} == {0}


def test_changing_a_column_afterwards_changes_no_answer(rules):
    heights = np.array([3.2, 3.2])
    table = rules.evaluate_many("wall", wall("height", "height [m]", heights))
    heights[:] = 1
    assert_allclose(table["slenderness_ratio"], 2400 / 230)


def test_rule_sets_and_plans_pickle_after_use(rules):
    rules.evaluate_many("wall", WALL)
    rules.evaluate("wall", WALL).to_dict()
    copy = pickle.loads(pickle.dumps(rules))
    assert copy.evaluate_many("wall", WALL)["utilisation"] == pytest.approx([UTILISATION], rel=1e-4)
    plan = open_library("is1905-draft").program("wall").plan
    assert pickle.loads(pickle.dumps(plan)) == plan
