import math
import re
from fractions import Fraction
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from clausekit.loader.expression import parse_expression
from clausekit.model.expression import Node
from clausekit.render.graph import Vertex, graph_svg
from clausekit.render.graph_layout import layout
from clausekit.render.typeset.boxes import pieces, width
from clausekit.render.typeset.mathml import mathml
from clausekit.render.typeset.notation import notation
from clausekit.render.typeset.symbols import name_box, symbol_terms
from clausekit.text.formula import as_source

NUMBERS = st.sampled_from(["2", "3", "7", "11", "-5", "12345"]).map(lambda text: Node("number", text=text))
TREES = st.recursive(
    NUMBERS,
    lambda inner: st.one_of(
        st.builds(Node, st.sampled_from(["add", "subtract", "multiply", "divide"]), st.tuples(inner, inner)),
        st.builds(Node, st.just("negate"), st.tuples(inner)),
        st.builds(Node, st.just("power"), st.tuples(inner, st.just(Node("number", text="2")))),
    ),
    max_leaves=12,
)


def exactly(text):
    return eval(re.sub(r"\d+", r"F(\g<0>)", text), {"F": Fraction})


@given(tree=TREES, room=st.sampled_from([4, 12, 100]))
def test_a_formula_means_the_same_however_narrowly_it_is_wrapped(as_python, tree, room):
    try:
        expected = exactly(as_source(tree))
    except ZeroDivisionError:
        assume(False)
    assert exactly("".join(map(as_python, pieces(notation(tree), room)))) == expected


@pytest.mark.parametrize(
    ("written", "keyed"),
    [
        ("b + a - (c - d)", "b+a-(c-d)"),
        ("(a + b) / (c * d)", "((a+b)/(c*d))"),
        ("(a / b)**2", "(((a)/(b)))**(2)"),
        ("a * -b", "a*(-b)"),
        ("0.123456789 * a", "0.123456789*a"),
        ("2[m]**2", "(Q(2, 'm'))**(2)"),
        ("1.5e-6 * a", "1.5*10**(-6)*a"),
    ],
)
def test_a_formula_keeps_its_order_its_figures_and_the_brackets_that_it_needs(as_python, written, keyed):
    assert as_python(notation(parse_expression(written))) == keyed


def test_a_symbol_that_is_a_quotient_is_bracketed_under_a_power(as_python):
    assert as_python(notation(parse_expression("ratio**2"), lambda _: name_box("h/L", ""))) == "(h/L)**(2)"


def test_a_long_root_of_a_long_fraction_is_cut_to_fit(as_python):
    terms = " + ".join(["1234"] * 20)
    cut = pieces(notation(parse_expression(f"sqrt(({terms}) / (5 * ({terms})))")), 30)
    assert max(map(width, cut)) <= 30
    assert eval("".join(map(as_python, cut)), {"sqrt": math.sqrt}) == pytest.approx(0.2**0.5)


@pytest.mark.parametrize(
    ("symbol", "terms"),
    [
        ("gamma_m", [("γ", "", "m")]),
        ("f_k,perp", [("f", "", "k,perp")]),
        ("h_u/b_u", [("h", "", "u"), ("/", "", ""), ("b", "", "u")]),
        ("d'", [("d", "′", "")]),
        ("Delta_sigma", [("Δ", "", "σ")]),
    ],
)
def test_symbols_are_spelt_out(symbol, terms):
    assert symbol_terms(symbol) == terms


def test_mathml_is_well_formed_and_links_only_to_places_that_exist():
    box = notation(parse_expression("a / b if c == '<x>' else 0"), lambda node: name_box("", node.text, node.text))
    tree = ElementTree.fromstring(f"<p>{mathml(box, {'a': '#one'}.get)}</p>")
    assert [link.get("href") for link in tree.iter("a")] == ["#one"]
    assert len(list(tree.iter("mfrac"))) == 1
    assert "‘<x>’" in "".join(tree.itertext())


@given(st.sets(st.tuples(st.integers(0, 19), st.integers(0, 19)).filter(lambda pair: pair[0] < pair[1])))
def test_a_graph_runs_downwards_and_no_boxes_overlap(pairs):
    edges = [(str(source), str(user)) for source, user in sorted(pairs)]
    places = layout([str(key) for key in range(20)], edges, 5)
    assert all(places[source][1] < places[user][1] for source, user in edges)
    ordered = sorted((level, column) for column, level in places.values())
    assert all(-1e-9 <= column <= 4 + 1e-9 for _, column in ordered)
    assert all(a[0] != b[0] or b[1] - a[1] > 1 - 1e-9 for a, b in pairwise(ordered))


def test_a_graph_keeps_titles_as_text():
    svg = graph_svg([Vertex("a", "<b>&", "x_<", "= '1'"), Vertex("b", "B")], [("a", "b"), ("a", "gone")], '"')
    tree = ElementTree.fromstring(svg)
    assert "<b>&" in "".join(tree.itertext())
    assert len(tree.findall(".//{*}path")) == 1
