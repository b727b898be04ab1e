"""Values as numpy, pandas, polars and pyarrow hold them."""

import numpy as np
import pandas as pd
import pint
import polars as pl
import pyarrow as pa
import pytest

import clausekit


@pytest.fixture(scope="module")
def rules():
    return clausekit.load("is1905-draft")


def without(wall, *names):
    return {name: value for name, value in wall.items() if name not in names}


@pytest.mark.parametrize(
    "column",
    [
        np.array([0.23], np.float32),
        np.ma.array([0.23], dtype=np.float32),
        [np.float32(0.23)],
        np.float32(0.23),
        pd.Series([0.23], dtype="float32"),
        pd.Series([0.23], dtype="Float32"),
        pd.Series([0.23], dtype="float32[pyarrow]"),
        pl.Series([0.23], dtype=pl.Float32),
        pa.array([0.23], pa.float32()),
        pa.chunked_array([pa.array([0.23], pa.float32()).dictionary_encode()]),
        pint.Quantity(np.array([0.23], np.float32), "m"),
    ],
    ids=lambda column: type(column).__name__,
)
def test_a_32_bit_float_is_its_shortest_text(rules, wall, column):
    table = rules.evaluate_many("wall", {**without(wall, "thickness"), "thickness [m]": column})
    assert list(table["thickness"]) == [230]


@pytest.mark.parametrize(
    "column",
    [[90, pd.NA], ["90", np.nan], pd.Series([90, None], dtype="Int64"), pd.Series(["90", None], dtype="string")],
    ids=["NA", "NaN", "Int64", "string"],
)
def test_a_blank_cell_is_missing(rules, wall, column):
    table = rules.evaluate_many("wall", {**without(wall, "dead_load"), "dead_load [kN/m]": column})
    assert list(table["verdict"]) == ["pass", "undecided"]


def test_a_polars_frame(rules, wall):
    frame = pl.DataFrame({name: [value] * 4 for name, value in without(wall, "dead_load", "mortar").items()})
    frame = frame.with_columns(
        pl.Series("Dead load (kN/m)", [90, 205, None, 90]), pl.Series("mortar", ["M1"] * 3 + [None], pl.Categorical)
    )
    assert list(rules.evaluate_many("wall", frame)["verdict"]) == ["pass", "fail", "undecided", "undecided"]
    with pytest.raises(clausekit.InputError, match="collect"):
        rules.evaluate_many("wall", frame.lazy())


def test_series_with_different_indexes_are_not_paired_by_place(rules, wall):
    series = {
        "dead_load [kN/m]": pd.Series({"thin": 90, "thick": 205}),
        "thickness [mm]": pd.Series({"thick": 460, "thin": 230}),
    }
    rest = without(wall, "dead_load", "thickness")
    with pytest.raises(clausekit.InputError, match="different indexes"):
        rules.evaluate_many("wall", rest | series)
    assert list(rules.evaluate_many("wall", rest | dict(pd.DataFrame(series)))["verdict"]) == ["pass", "pass"]


def test_a_pandas_row_is_a_case(rules, wall):
    headers = {"Thickness (m)": np.float32([0.23, 0.23]), "dead_load [kN/m]": [90, None], "storey_count": [2, None]}
    frame = pd.DataFrame(without(wall, "thickness", "dead_load") | headers)
    first, second = (rules.evaluate("wall", frame.iloc[row]) for row in (0, 1))
    assert (first.verdict, first["thickness"].magnitude) == ("pass", 230)
    assert first.to_dict()["inputs"]["thickness"] == "0.23 m"
    assert second.to_dict()["checks"]["compression"]["missing"] == ["dead_load"]


@pytest.mark.parametrize("blank", [np.nan, pd.NA, pd.NaT, np.float32("nan"), pint.Quantity(np.nan, "kN/m")], ids=repr)
def test_nan_and_na_are_missing(rules, wall, blank):
    result = rules.evaluate("wall", {**wall, "dead_load": blank, "mortar": blank})
    assert {"dead_load", "mortar"} <= set(result.to_dict()["checks"]["compression"]["missing"])
    assert list(rules.evaluate_many("wall", {**wall, "dead_load": blank})["verdict"]) == ["undecided"]


def test_one_input_cannot_be_given_under_two_headers(rules, wall):
    with pytest.raises(clausekit.InputError, match="dead_load is given twice"):
        rules.evaluate("wall", {**wall, "Dead load (kN/m)": 205})


def test_a_result_keeps_its_own_copy_of_nested_inputs():
    storeys = [{"name": "ground", "height": "3 m"}]
    result = clausekit.load("is1893-2016").evaluate("lateral_load", {"storeys": storeys})
    storeys[0]["height"] = "9 m"
    storeys.append({"name": "first"})
    assert result.to_dict()["inputs"] == {"storeys": [{"name": "ground", "height": "3 m"}]}


def test_a_row_may_be_a_named_tuple_or_scalars_of_pyarrow(rules, wall):
    row = next(pd.DataFrame([wall]).itertuples())
    scalars = {name: pa.scalar(value) for name, value in wall.items()} | {"wind_pressure": pa.scalar(None)}
    for inputs in (row, scalars):
        assert rules.evaluate("wall", inputs).utilisation == pytest.approx(0.5924, abs=1e-4)
