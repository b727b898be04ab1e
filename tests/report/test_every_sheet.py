"""The sheet of every example, which between them cover every member of every set."""

import math
import re
from pathlib import Path

import pint
import pytest

from clausekit.render.document import Highlight, Paragraph, WorkedStep
from clausekit.render.html import as_html
from clausekit.render.typeset.boxes import Box
from clausekit.report.sheet.calculation import calculation_sheet
from clausekit.result.case import read_case
from clausekit.result.serialise import result_data

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*/*.yaml"))
UNITS = pint.get_application_registry()
CALCULATOR = {"Q": lambda number, unit: UNITS.Quantity(number, unit.replace("°", "degree")), "pi": math.pi}
CALCULATOR |= {"min": min, "max": max, "abs": abs, "sqrt": lambda x: x**0.5, "ln": math.log, "arctan": math.atan}
CALCULATOR |= {name: getattr(math, name) for name in ("sin", "cos", "tan", "exp")} | {"__builtins__": {}}


def arithmetic(document, as_python):
    """Each line that ends in an answer and has only numbers before it, worked again with pint."""
    for step in (block for block in document.blocks if isinstance(block, WorkedStep)):
        for line in (part.line for part in step.body if isinstance(part, Paragraph)):
            if len(line) == 2 and isinstance(line[0], Box) and isinstance(line[1], Highlight):
                *before, put_in, _ = as_python(line[0]).split("=")
                try:
                    if before:
                        yield step.key, eval(put_in, dict(CALCULATOR)), eval(as_python(line[1].box), dict(CALCULATOR))
                except (NameError, SyntaxError):
                    continue


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_sheet_is_whole_and_its_arithmetic_can_be_followed(path, as_python):
    case = read_case(path)
    run = case.run()
    before = result_data(run)
    document = calculation_sheet(run, case.block)
    assert result_data(run) == before

    html = as_html(document)
    places = re.findall(r' id="([^"]+)"', html)
    assert len(places) == len(set(places))
    assert set(re.findall(r' href="#([^"]+)"', html)) <= set(places)
    counted = (f for f in run.checks if f.status != "not_applicable" and (f.kind, f.status) != ("scope", "pass"))
    assert all(finding.frame.path + finding.step.name in document.ids for finding in counted)

    for key, worked, shown in arithmetic(document, as_python):
        worked, shown = (UNITS.Quantity(value).to_base_units().magnitude for value in (worked, shown))
        assert worked == pytest.approx(shown, rel=0.02, abs=1e-9), key


def test_most_of_a_panels_arithmetic_is_followed(root, as_python):
    case = read_case(root / "examples/bs5628-manual/panel.yaml")
    assert len(list(arithmetic(calculation_sheet(case.run(), {}), as_python))) >= 10
