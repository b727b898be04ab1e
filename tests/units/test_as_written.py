"""Quantities as engineers write them, read alike in a case and in a column."""

import pytest

import clausekit

INCH, KGF, LBF = 25.4, 9.80665, 4.4482216152605  # in mm and N, by definition

SPELLINGS = {
    "height": {
        126 * INCH / 1000: ["10'-6\"", "10' 6\"", "10'6", "10 ft 6 in", "10ft. 6in.", "10′6″", "10’–6”", "10'-6''"],
        126.5 * INCH / 1000: ["10'-6 1/2\"", "10 feet 6½ inches", "10' 6.5\""],
        120 * INCH / 1000: ["10'", "10'-0\"", "10 ft."],
        3.2: [
            "3 200 mm",
            "3\u202f200 mm",
            "3'200 mm",
            "3·2 m",
            "3.2\u200b m",
            "3.2 mtr",
            "3.2 mts",
            "3.2 (m)",
            "３.２ m",
            "३.२ m",
        ],
    },
    "eccentricity": {
        1.5 * INCH: ["1½ in", "1 ½ in", "1 1/2 in", '1-1/2"', "1 1⁄2”", "3/2 in"],
        0.75 * INCH: ["3/4 in", '¾"'],
        -10: ["–10 mm", "−10 mm", "‑10 mm"],
        -1.5 * INCH: ["-1 1/2 in", "-0'-1½\""],
    },
    "thickness": {230: ["230 mm thk", "230 mm.", "23 cms", "“230 mm”"]},
    "unit_strength": {
        KGF: ["100 kg/sq.cm", "100 Kg/Sq. Cm.", "100 kgf per square centimetre", "100 ksc", "1000 Tonf/m²"],
        10: [
            "10 N/sq.mm",
            "10 N/mm 2",
            "10 Nmm-2",
            "10 N mm⁻²",
            "10 N/(mm2)",
            "10 MN/m^2",
            "1,00,00,000 Pa",
            "10.000.000 Pa",
        ],
        1000 * LBF / INCH**2: ["1000 lb/sq in", "144 ksf", "1000 p.s.i."],
    },
    "dead_load": {
        9 * KGF: ["9 tonf/m", "9 T/m", "9 te/m", "9 MT/rm", "9000 kgs per running metre"],
        25: ["25 kN/m run", "25 kN per metre run", "25 kN/m length of wall", "25 KN/Rmt", "25 kNm-1", "2500 daN/m"],
        0.5: ["1/2 kN/m"],
        6000 * LBF / (12 * INCH): ["6 k/ft", "6 kip/lf", "6000 #/ft"],
    },
    "unit_weight": {20: ["20 kN/cu.m", "20 kN/cum", "20 kN per cubic metre"], 120 * LBF / 28.316846592: ["120 lb/cft"]},
    "wind_pressure": {1: ["1 kNm-2", "1 kN m^-2", "1 kN/sqm", "1 kN/(m·m)"]},
    "wind_moment_per_length": {2 * KGF: ["2 Tonf-m/m", "2 tm/m", "2000 kgm/m run"], 2 * LBF: ["2 Kip-ft/ft"]},
    "storey_count": {2: ["2 Nos."]},
}


@pytest.fixture(scope="module")
def rules():
    return clausekit.load("is1905-draft")


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [(name, typed, value) for name, values in SPELLINGS.items() for value, texts in values.items() for typed in texts],
)
def test_a_spelling(rules, wall, name, typed, expected):
    assert rules.evaluate("wall", {**wall, name: typed})[name].magnitude == pytest.approx(expected)
    assert rules.evaluate_many("wall", {**wall, name: [typed]})[name][0] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "typed", "words"),
    [
        *(("dead_load", f"{pair} kN/m", "two values") for pair in ("205/180", "25/90", "3/4", "90 / 25", "1.5/2")),
        ("thickness", "230/345 mm", "two values"),
        ("thickness", "230 x 110 mm", "more than one number"),
        ("dead_load", "90-120 kN/m", "more than one number"),
        ("dead_load", "90 to 120 kN/m", "more than one number"),
        ("dead_load", "90 + 25 kN/m", "more than one number"),
        ("dead_load", "90 25/30 kN/m", "more than one number"),
        ("height", "10'-14\"", "12 inches or more"),
        ("height", "3 m 20 cm", "not a known unit"),
        ("thickness", "230 mm sq", "not a known unit"),
        *(("unit_strength", f"3{mark} MPa", "a power or a mark") for mark in "¹₁①"),
        ("unit_strength", "100 tonf/ft2", "'ton' is ambiguous"),
        ("unit_strength", "100 tons per sq.m", "'ton' is ambiguous"),
    ],
)
def test_what_could_mean_two_things_is_refused(rules, wall, name, typed, words):
    with pytest.raises(clausekit.InputError, match=words):
        rules.evaluate("wall", {**wall, name: typed})
    table = rules.evaluate_many("wall", {**wall, name: [typed]})
    assert (table["verdict"][0], words in table["message"][0]) == ("error", True)


def test_two_loads_are_refused_under_a_header_with_their_unit(rules, wall):
    del wall["dead_load"]
    assert list(rules.evaluate_many("wall", {**wall, "dead_load [kN/m]": ["205/180", "90½"]})["verdict"]) == [
        "error",
        "pass",
    ]


def test_a_ratio_may_be_any_fraction(rules, wall):
    assert rules.evaluate("wall", {**wall, "slenderness_ratio": "3200/230"})["slenderness_ratio"] == pytest.approx(
        3200 / 230
    )


@pytest.mark.parametrize(
    ("name", "typed"),
    [("unit_strength", "17 kg/furlong"), ("unit_strength", "17 kN"), ("dead_load", "17 ton/m"), ("height", "1700")],
)
def test_a_hint_never_keeps_the_number_with_another_unit(rules, wall, name, typed):
    with pytest.raises(clausekit.InputError) as error:
        rules.evaluate("wall", {**wall, name: typed})
    assert not any(letter.isdigit() for letter in error.value.problems[0].hint)
