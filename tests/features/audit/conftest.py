import pytest

from clausekit.features.audit.run import audit
from clausekit.result.library import open_library

INPUTS = """
load: {title: Load, unit: kN, range: [0 kN, 1000 kN], typical: [10 kN, 100 kN], safer: lower}
span: {title: Span, unit: m, range: [1 m, 30 m], typical: [2 m, 12 m], safer: lower}
"""
MEMBERS = "beam: {title: Beam, inputs: [load, span], checks: [bending%s]}\n"
RULES = """
bending: {clause: "1.1", title: Bending, strength: "load * span / 10[m] <= factor * 60[kN]"}
factor:
  clause: "1.2"
  title: Factor
  unit: none
"""


@pytest.fixture
def beam(make_set):
    """A set with one check, whose capacity is scaled by a rule `factor` with the body given."""

    def make(factor="formula: 1", inputs="", rules="", checks="", **files):
        body = "".join(f"  {line}\n" for line in factor.splitlines())
        return make_set(inputs=INPUTS + inputs, members=MEMBERS % checks, rules=RULES + body + rules, **files)

    return make


@pytest.fixture(scope="session")
def found():
    """The findings of one code, or of all but the cases that lack an example."""

    def find(path, code=None):
        findings = audit(open_library(str(path)))
        return [one for one in findings if (one.code == code if code else one.code != "case-untested")]

    return find
