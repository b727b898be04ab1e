"""Input as engineers type it."""

import codecs
import json

import pint
import pytest

import clausekit


@pytest.fixture(scope="module")
def rules():
    return clausekit.load("is1905-draft")


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        *(("unit_strength", text, 10) for text in ("10 N/mm2", "10 N/mm²", "10Mpa", "1e4 KN/m^2", "10 N / mm**2")),
        ("unit_strength", "100 kg/cm2", 9.80665),
        ("unit_strength", "1000 psi", 6.894757),
        ("thickness", "9 in", 228.6),
        ("thickness", "0,23 m", 230),
        ("thickness", "230\N{NO-BREAK SPACE}MM", 230),
        ("thickness", pint.Quantity(23, "cm"), 230),
        ("dead_load", "1,234.5 N/m", 1.2345),
        ("dead_load", "2 tonne/m", 19.6133),
        *(("wind_moment_per_length", f"2 {unit}/m", 2) for unit in ("kNm", "kN-m", "kN.m", "kN m", "kN·m", "KNM")),
    ],
)
def test_a_spelling(rules, wall, name, typed, expected):
    assert rules.evaluate("wall", {**wall, name: typed})[name].magnitude == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "typed", "code", "words"),
    [
        ("thickness", 230, "input-unit", "such as 230 mm"),
        ("thickness", "230 kN", "input-dimension", "a force"),
        ("thickness", pint.Quantity(3, "s"), "input-dimension", "a length"),
        ("thickness", "230 m", "input-range", "Check its unit"),
        ("thickness", "-230 mm", "input-range", "It must be"),
        ("thickness", "1,234 mm", "input-number", "ambiguous"),
        ("thickness", ["230 mm"], "input-type", "a single value"),
        ("dead_load", "9 ton/m", "input-unit", "ambiguous"),
        ("dead_load", "inf kN/m", "input-number", "number"),
        ("dead_load", pint.Quantity(float("inf"), "kN/m"), "input-range", "inf"),
        ("storey_count", 2.5, "input-range", "whole number"),
        ("slenderness_ratio", -5, "input-range", "It must be"),
        ("mortar", "M7", "input-choice", "M1"),
        ("eccentricty", "2 mm", "input-unknown", "Did you mean eccentricity?"),
        ("compression", "pass", "input-unknown", "not an input"),
    ],
)
def test_a_bad_value_is_refused(rules, wall, name, typed, code, words):
    rules.evaluate("wall", wall)  # so that the short cuts for known units are in play
    with pytest.raises(clausekit.InputError, match=code) as error:
        rules.evaluate("wall", {**wall, name: typed})
    assert name in str(error.value)
    assert words in str(error.value)


def test_an_input_of_another_code_is_listed_as_unused(rules, wall):
    data = rules.evaluate("wall", {**wall, "mortar_designation": "iii"}).to_dict()
    assert data["verdict"] == "pass"
    assert any(one["code"] == "input-unused" and "mortar_designation" in one["message"] for one in data["warnings"])


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    ],
)
def test_a_case_saved_by_windows_gives_the_same_result(cli, wall_file, save):
    text = wall_file.read_text().replace("10 MPa", "10 N/mm²").replace("Wall", "Café wall")
    wall_file.write_bytes(save(text))
    status, out, _ = cli("check", wall_file, "--format", "json")
    data = json.loads(out)
    assert (status, data["case"]["title"]) == (0, "Café wall")
    assert data["utilisation"] == pytest.approx(0.5924, abs=1e-4)


def test_all_of_a_files_errors_come_at_once(cli, wall_file):
    text = wall_file.read_text().replace("230 mm", "230").replace("M1", "M9")
    wall_file.write_text(text + "  height: 3 m\nautor: Someone\n")
    status, out, err = cli("check", wall_file)
    assert (status, out) == (2, "")
    assert (
        "wall.yaml:7: thickness needs a unit [input-unit]\n"
        "    thickness: 230\n"
        "               ^^^\n"
        "Write a length, such as 230 mm."
    ) in err
    assert all(
        words in err for words in (":10: mortar cannot be", ":14: height is given twice", "Did you mean author?")
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "the case has no rules"),
        ("just words", "a case is a mapping"),
        ("rules: is1905-draf\nmember: wall", "Did you mean is1905-draft?"),
        ("rules: is1905-draft\nmember: wal", "Did you mean wall?"),
        ("rules: is1905-draft\nmember: wall\ninputs: [1]", "inputs must be a mapping"),
        ("rules: is1905-draft\nmember: wall\nreading: best", "printed, corrected"),
        ("format: 2", "a later version"),
        ("inputs:\n\theight: 3 m", "not tabs"),
    ],
)
def test_a_malformed_case_is_refused(cli, wall_file, text, words):
    wall_file.write_text(text)
    status, _, err = cli("check", wall_file)
    assert status == 2
    assert words in err
    assert "wall.yaml:" in err
