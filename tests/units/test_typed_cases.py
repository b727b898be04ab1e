"""Case files as people type, paste and save them."""

import json

import pytest

KGF = 9.80665


@pytest.fixture
def check(cli, wall_file):
    """Check the wall with some of its lines replaced or added, and give the JSON."""

    def run(*lines, encode=str.encode):
        kept = {line.partition(":")[0]: line for line in (*wall_file.read_text().splitlines(), *lines)}
        wall_file.write_bytes(encode("\n".join(kept.values()) + "\n"))
        return json.loads(cli("check", wall_file, "--format", "json")[1])

    return run


def values(data, *names):
    return [data["values"][name]["value"] for name in names]


def test_feet_and_inches(check):
    data = check(
        "  height: 10'-6\"",
        "  length: 13 ft 6 in",
        "  thickness: 13 1/2 in",
        "  eccentricity: 1½ in",
        "  nominal_thickness: 14”",
    )
    assert data["verdict"] == "pass"
    found = values(data, "height", "length", "thickness", "eccentricity", "nominal_thickness")
    assert found == pytest.approx([3.2004, 4.1148, 342.9, 38.1, 355.6])


def test_indian_and_british_units(check):
    data = check(
        "  unit_strength: 100 kg/sq.cm",
        "  dead_load: 9 tonf/m",
        "  imposed_load: 25 kN/m run",
        "  unit_weight: 20 kN/cu.m",
        "  wind_pressure: 1 kNm-2",
    )
    assert values(data, "unit_strength", "dead_load", "imposed_load", "wind_pressure") == pytest.approx(
        [KGF, 9 * KGF, 25, 1]
    )


def test_text_pasted_from_a_document(check):
    data = check(
        "member: “wall”", "  height: 3\u202f200 mm", "  length: 4\u200b m", "  mortar: “M1”", "  eccentricity: –10 mm"
    )
    assert (data["verdict"], values(data, "height", "length", "eccentricity")) == ("pass", [3.2, 4, -10])


def test_two_loads_with_a_slash(check):
    assert [(error["code"], error["line"]) for error in check("  dead_load: 205/180 kN/m")["errors"]] == [
        ("input-number", 11)
    ]


def test_a_hash_in_the_title_block(check):
    data = check("title: Wall #3, grid B", "job: #2291")
    assert (data["case"]["title"], data["case"]["job"]) == ("Wall #3, grid B", "#2291")


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode() + b"# caf\xe9\n",
        lambda text: text.encode("cp1252") + "# 230 ×\xa0110\n".encode("cp1252"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.encode("utf-32"),
    ],
    ids=["stray byte", "Windows-1252", "UTF-16 with no mark", "UTF-32"],
)
def test_the_title_survives_the_encoding(check, encode):
    assert check("title: Façade wall", encode=encode)["case"]["title"] == "Façade wall"


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ('  thickness: "9""', 'need no quotes round them: thickness: 9"'),
        ("  height: '10'-6\"'", "need no quotes round them: height: 10'-6\""),
        ("  - thickness: 230 mm", "a hyphen begins an item, but this is no list"),
        ("...\n  thickness: 230 mm", "three dots end the file"),
    ],
)
def test_a_slip_among_the_inputs_is_named_at_its_line(cli, tmp_path, line, words):
    (tmp_path / "wall.yaml").write_text(f"rules: is1905-draft\nmember: wall\ninputs:\n  length: 4 m\n{line}\n")
    status, _, err = cli("check", tmp_path / "wall.yaml")
    assert status == 2
    assert "wall.yaml:5:" in err
    assert words in err
