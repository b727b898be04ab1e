"""The notebook in examples/ runs, cell by cell, and each answer in it can be shown."""

import ast
import json
import shutil

import pytest


def run_cell(source, names):
    """Run a cell as a notebook does, and return what it would show."""
    *statements, last = ast.parse(source).body
    exec(compile(ast.Module(statements, []), "cell", "exec"), names)
    value = eval(compile(ast.Expression(last.value), "cell", "eval"), names)
    return value._repr_html_() if hasattr(value, "_repr_html_") else repr(value)


def test_the_notebook_runs(root, tmp_path, monkeypatch):
    shutil.copytree(root / "examples" / "is1905-draft", tmp_path / "is1905-draft")
    monkeypatch.chdir(tmp_path)
    cells = json.loads((root / "examples" / "wall.ipynb").read_text(encoding="utf-8"))["cells"]
    names = {}
    shown = [run_cell("".join(cell["source"]), names) for cell in cells if cell["cell_type"] == "code"]
    assert "PASS" in shown[0]
    assert "'fail'" in shown  # 225 kN/m on 230 mm, against 0.844 MPa
    assert names["slope"] == pytest.approx(0.96 * (0.84 - 0.89) / 2 * 0.75 / 0.23)  # Table 11, from SR 10 to 12
    assert "compression" in names["fed"]
    assert "slenderness" not in names["fed"]
    assert names["checked"].departures == ["stress_reduction_factor"]
    assert (tmp_path / "wall.html").stat().st_size > 5_000
