"""The sheet and trace of every example, which between them cover every member of every set."""

import math
import re
from dataclasses import replace
from pathlib import Path

import pint
import pytest

from clausekit.model.bodies import Combinations
from clausekit.render.document import Highlight, Paragraph, Span, Tabular, WorkedStep
from clausekit.render.html import as_html
from clausekit.render.terminal import plain_text
from clausekit.render.typeset.boxes import Box
from clausekit.report.notices import is_aside
from clausekit.report.sheet.calculation import calculation_sheet
from clausekit.report.tree import trace_lines
from clausekit.result.case import read_case
from clausekit.result.serialise import result_data
from clausekit.result.trace import entries

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted(ROOT.glob("examples/*/*.yaml"))
UNITS = pint.get_application_registry()
CALCULATOR = {"Q": lambda number, unit: UNITS.Quantity(number, unit.replace("°", "degree")), "pi": math.pi}
CALCULATOR |= {"min": min, "max": max, "abs": abs, "sqrt": lambda x: x**0.5, "ln": math.log, "arctan": math.atan}
CALCULATOR |= {name: getattr(math, name) for name in ("sin", "cos", "tan", "exp", "floor", "ceil")}
CALCULATOR["overlap"] = lambda low, high, start, end: max(min(high, end) - max(low, start), 0 * low)
# A form that has no arithmetic to follow: one symbol or title, or an extreme, sum or count whose terms are listed.
NO_ARITHMETIC = re.compile(r"(greatest|least|Σ|count|min|max)\(.*\)")
OPERATORS = ("operator", "fraction", "power", "root")


def steps(document):
    return [block for block in document.blocks if isinstance(block, WorkedStep)]


def lines_of(step):
    return [part.line for part in step.body if isinstance(part, Paragraph) and part.style != "alert"]


def boxes(box):
    yield box
    for part in box.parts:
        yield from boxes(part)


def last_form(equation):
    """What stands between the last two equals signs of `symbol = formula = numbers =`; None if there is only one."""
    left = equation.parts[0]
    signs = [at for at, part in enumerate(left.parts) if part == Box("operator", "=")] if left.kind == "row" else []
    return left.parts[signs[-1] + 1] if signs else left


def is_symbolic(box):
    return any((part.kind == "letter" and part.text != "π") or part.link for part in boxes(box))


def arithmetic(document, as_python):
    """Each line that ends in a number, worked again with pint. A line that cannot be read is an error."""
    for step in steps(document):
        for line in lines_of(step):
            if len(line) < 2 or not isinstance(line[1], Highlight) or line[1].box.kind == "word":
                continue
            form = last_form(line[0])
            is_one_name = form.link or (
                not any(part.kind in OPERATORS for part in boxes(form)) and form.kind != "number"
            )
            if (is_one_name and "Q(" not in as_python(form)) or (
                is_symbolic(form) and NO_ARITHMETIC.fullmatch(as_python(form))
            ):
                continue
            calculator = {**CALCULATOR, "__builtins__": {}}
            yield step.key, eval(as_python(form), calculator), eval(as_python(line[1].box), calculator)


def assert_arithmetic_holds(document, as_python):
    for key, worked, shown in arithmetic(document, as_python):
        worked, shown = UNITS.Quantity(worked), UNITS.Quantity(shown)
        # An empirical formula takes pure numbers, and gives one in the unit of its result.
        if worked.magnitude:
            worked = worked.to(shown.units if worked.dimensionality == shown.dimensionality else "")
        assert worked.magnitude == pytest.approx(shown.magnitude, rel=0.02, abs=1e-9), key


def numbers_in(line):
    """The numbers in the mathematics of a line, but for any that the line itself works out."""
    for box in (part for part in line if isinstance(part, Box)):
        has_result = len(box.parts) > 2 and box.parts[-2] == Box("operator", "=") and not is_symbolic(box.parts[-3])
        for part in box.parts[:-1] if has_result else [box]:
            yield from figures(part)


def figures(box):
    if [part.kind for part in box.parts[:3]] == ["number", "operator", "power"] and box.parts[2].parts[0].text == "10":
        yield abs(float(f"{box.parts[0].text}e{box.parts[2].parts[1].text}".replace("−", "-")))
        return
    if box.kind == "number":
        yield abs(float(box.text.replace("−", "-")))
    for part in box.parts:
        yield from figures(part)


def written_numbers(text):
    return {float(number) for number in re.findall(r"\d+\.?\d*(?:e[-+]?\d+)?", text)}


def established(document):
    """The numbers that the sheet gives as inputs, or as the result of a step."""
    found = set()
    for block in document.blocks:
        if isinstance(block, Tabular) and "Status" not in str(block.header) and "Result" not in str(block.header):
            found |= {x for row in block.rows for cell in row.cells[1:] for x in written_numbers(str(cell))}
    for line in (line for step in steps(document) for line in lines_of(step)):
        found |= {x for part in line if isinstance(part, Highlight) for x in figures(part.box)}
    return found


def own_numbers(entry):
    """What a step may bring: its rule's constants and load factors, its table's cells and weights, and its totals."""
    found, waiting = {0.0}, [entry]
    if entry.known and entry.step.domain.kind == "none":
        found |= {abs(entry.step.unit.express(side or 0.0)) for side in (entry.value.demand, entry.value.capacity)}
    for one in waiting:
        nodes = [node for tree in one.step.trees for node in tree.walk()]
        found |= {x for node in nodes if node.op == "number" for x in written_numbers(node.text)}
        for node in (
            node for node in nodes if node.op in ("each", "index_of", "end_of") and "variable" not in outer_ops(node)
        ):
            if isinstance(total := one.evaluate(node), float):
                found.add(abs(total) / (node.number or 1))
        if table := one.step.table:
            found |= {abs(table.domain.unit.express(table.cells[at])) for at, _ in one.cells if table.domain.numeric}
            for axis in range(len(table.axes)):
                for index in {table.indices(at)[axis] for at, _ in one.cells}:
                    found.add(sum(weight for at, weight in one.cells if table.indices(at)[axis] == index))
        if one is entry:
            reads = entry.reads()
            waiting += [read for read in reads if isinstance(getattr(read.step.definition, "body", 0), Combinations)]
            waiting += [
                read for read in reads if read.step.table and entry.known and read.known and read.value == entry.value
            ]
    return found


def outer_ops(node):
    """The kinds of node in an expression that would need a loop around it."""
    bound = {part.number for part in node.walk() if part.op == "loop"}
    return {part.op for part in node.walk() if part.op == "variable" and part.number not in bound}


def from_nowhere(document, run):
    """Each number or symbol on a brief sheet that is not an input, a constant of its rule, or worked on the sheet."""
    known, shown = established(document), {step.key for step in steps(document)}
    is_sampled = any(
        "Every item was checked" in str(block) for block in document.blocks if isinstance(block, Paragraph)
    )
    if is_sampled:
        # A large building works each rule for some items, and quotes its value for the others.
        rules = {(e.frame.program.number, e.step.bare_name) for e in (run.explained(key) for key in shown)}
        for entry in entries(run.frame):
            if entry.step.domain.numeric and (entry.frame.program.number, entry.step.bare_name) in rules:
                known.add(abs(entry.step.domain.unit.express(entry.value)))
    for step in steps(document):
        entry = run.explained(step.key)
        allowed = known | own_numbers(entry)
        for line in lines_of(step):
            for number in numbers_in(line):
                if not any(math.isclose(number, other, rel_tol=0.006) for other in allowed):
                    yield step.key, number
            links = [part.link for one in line if isinstance(one, Box) for part in boxes(one)]
            links += [one.link for one in line if isinstance(one, Span)]
            for link in links:
                if link and not link.startswith("#") and link not in document.ids and not is_sampled:
                    yield step.key, link


def names_shown(text, plan):
    names = {step.definition.name for scope in plan.scopes for step in scope.steps.values()}
    symbols = {step.definition.symbol for scope in plan.scopes for step in scope.steps.values()}
    return set(re.findall(r"(?<![\w.])[a-z]+(?:_[a-z0-9]+)+\b(?![.]\w)", text)) & names - symbols


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_sheet_is_whole_and_closed_and_its_arithmetic_can_be_followed(path, as_python):
    case = read_case(path)
    run = case.run()
    before = result_data(run)
    for detail in ("brief", "full"):
        document = calculation_sheet(run, {}, detail)
        html = as_html(document)
        places = re.findall(r' id="([^"]+)"', html)
        assert len(places) == len(set(places))
        assert set(re.findall(r' href="#([^"]+)"', html)) <= set(places)
        assert all(f.frame.path + f.step.name in document.ids for f in run.checks if not is_aside(f))
        assert_arithmetic_holds(document, as_python)
        assert "given(" not in html
        if detail == "brief":
            assert list(from_nowhere(document, run)) == []
        # The reason for an undecided check names what the reader must type.
        if all(finding.status != "undecided" for finding in run.checks):
            assert names_shown(re.sub("<code>.*?</code>|<[^>]*>", " ", html.partition("<body>")[2]), run.plan) == set()

    trace = plain_text(trace_lines(run.explained(None), 100, "brief", run))
    assert len(trace.splitlines()) <= 100
    assert "given(" not in trace
    assert result_data(run) == before


@pytest.fixture(scope="module")
def panel():
    run = read_case(ROOT / "examples/bs5628-manual/panel.yaml").run()
    return run, calculation_sheet(run, {})


def with_body(document, key, body):
    """A sheet with one step's working changed, or with no such step if `body` is None."""
    blocks = [block for block in document.blocks if body is not None or getattr(block, "key", "") != key]
    return replace(document, blocks=[replace(b, body=body) if getattr(b, "key", "") == key else b for b in blocks])


def test_wrong_and_unreadable_arithmetic_are_both_caught(panel, as_python):
    _, document = panel
    worked = [key for key, *_ in arithmetic(document, as_python)]
    assert len(worked) >= 6
    two, plus, equals = Box("number", "2"), Box("operator", "+"), Box("operator", "=")
    for second, error in ((two, AssertionError), (Box("letter", "x"), NameError)):
        form = Box("row", parts=(two, plus, second))
        line = [Box("row", parts=(form, equals)), Highlight(Box("number", "5"))]
        with pytest.raises(error):
            assert_arithmetic_holds(with_body(document, worked[0], [Paragraph(line)]), as_python)


def test_a_sheet_that_loses_a_step_is_not_closed(panel):
    run, document = panel
    checks = {finding.step.name for finding in run.checks} | set(run.frame.program.scope.outputs)
    feeding = [step.key for step in steps(document) if step.key not in checks]
    assert len(feeding) >= 8
    assert all(list(from_nowhere(with_body(document, key, None), run)) for key in feeding)


def test_a_formula_that_serves_many_parts_is_worked_for_one_and_opens_for_the_rest():
    run = read_case(ROOT / "examples/bs5628-manual/panel-with-window.yaml").run()
    worked, listed = set(), 0
    for step in steps(calculation_sheet(run, {})):
        rule = run.explained(step.key).step.definition.key
        if step.title[0] == "By the same formulae":
            assert rule in worked
            assert len(step.folded) >= sum(isinstance(part, Highlight) for part in step.body[0].line)
            listed += 1
        worked.add(rule)
    assert listed >= 8
