"""A program written against release 0.1. It is run as it stands, in the folder `stored`, and must not be updated."""

import contextlib
import io
import json
import math
import pickle
from pathlib import Path

import numpy as np
import pint

import clausekit
from clausekit.cli.main import main

WALL = {
    "height": "3.2 m",
    "length": pint.Quantity(4, "m"),
    "thickness": "230 mm",
    "restraint": "full",
    "unit_strength": "10 MPa",
    "mortar": "M1",
    "dead_load": "90 kN/m",
    "imposed_load": "25 kN/m",
    "eccentricity": "0 mm",
}


def near(found, expected):
    return math.isclose(found, expected, rel_tol=2e-3)


def command(*words):
    """What the `clausekit` script does: its exit status and its JSON."""
    with contextlib.redirect_stdout(io.StringIO()) as out:
        status = main([*words, "--format", "json"])
    return status, json.loads(out.getvalue())


def one_case():
    rules = clausekit.load(rules="is1905-draft", reading=None)
    assert isinstance(rules, clausekit.RuleSet) and "wall" in rules.members and clausekit.__version__
    result = rules.evaluate(member="wall", inputs=WALL, targets=None)
    assert isinstance(result, clausekit.Result)
    assert (result.verdict, result.governing) == ("pass", "compression")
    assert near(result.utilisation, 0.5 / 0.844)
    assert near(result["permissible_compressive_stress"].m_as("MPa"), 0.844)
    assert "slenderness_ratio" in result and "nonsense" not in result
    assert "Slenderness ratio" in str(result.explain(name="slenderness_ratio"))
    data = result.to_dict()
    assert data["format"] == 1 and data["inputs"]["thickness"] == "230 mm"
    assert {"program", "rules", "digest", "reading", "member", "warnings", "not_checked"} <= data.keys()
    check, value = data["checks"]["compression"], data["values"]["basic_compressive_stress"]
    assert {"status", "kind", "title", "utilisation", "rules", "clause", "formula", "uses"} <= check.keys()
    assert {"demand", "capacity", "unit", "combination"} <= check.keys()
    assert {"value", "unit", "title", "origin", "uses", "rules", "clause", "evidence", "file", "line"} <= value.keys()
    assert {"code", "message", "clause", "rules"} <= data["not_checked"][0].keys()
    assert rules.evaluate("wall", WALL, ["slenderness_ratio"]).verdict == "undecided"
    partial = rules.evaluate("wall", {**WALL, "dead_load": None}).to_dict()
    assert "dead_load" in partial["checks"]["compression"]["missing"]


def errors():
    try:
        clausekit.load("is1905-draft").evaluate("wall", {**WALL, "thickness": 230})
    except clausekit.InputError as error:
        assert "[input-unit]" in str(error)
    else:
        raise AssertionError("a bare number was taken")
    assert issubclass(clausekit.RuleError, Exception)


def many_cases():
    rules = pickle.loads(pickle.dumps(clausekit.load("is1905-draft")))
    columns = {name: value for name, value in WALL.items() if name not in ("thickness", "dead_load")}
    columns |= {"thickness [mm]": np.array([230, 230, 345, 23000]), "Dead load (kN/m)": [90, 205, None, 90]}
    table = rules.evaluate_many(member="wall", columns=columns, targets=None)
    assert list(table["verdict"]) == ["pass", "fail", "undecided", "error"]
    assert list(table) == ["verdict", "utilisation", "governing", "clause", "message", "warnings"]
    assert near(table["permissible_compressive_stress"][0], 0.844) and near(table["compression"][1], 1 / 0.844)


def commands(scratch):
    status, data = command("check", "wall.yaml", "--set", "dead_load=205 kN/m", "--reading", "printed")
    assert (status, data["verdict"], data["case"]["title"]) == (1, "fail", "Ground-floor cross wall")
    status, data = command("check", "wall.yaml", "--set", "thickness=230")
    assert status == 2 and {"code", "message", "hint"} <= data["errors"][0].keys()
    assert command("check", "wall.yaml", "--set", "dead_load=")[0] == 3
    assert command("check", "wall.yaml", "--report", str(Path(scratch, "wall.html")))[0] == 0
    assert Path(scratch, "wall.html").stat().st_size
    for words, fields in COMMANDS:
        status, data = command(*words.split())
        assert status == 0 and set(fields.split()) <= set(data), words


COMMANDS = [
    ("explain wall.yaml slenderness_ratio", "format name checks values"),
    ("list is1905-draft", "rules digest title source notice members"),
    ("show is1905-draft slenderness_ratio", "rules provisions"),
    ("compare wall.yaml --rules is1905-draft --rules rules/office", "format verdict comparisons results case"),
    (
        "design wall.yaml --vary thickness",
        "format rules digest member verdict varied trials answers undecided closest obstacles case",
    ),
    ("diff rules/ties rules/ties", "format from to substantive changes"),
    ("test rules/ties", "rules examples failed problems"),
    ("audit rules/ties", "format rules new findings"),
]
