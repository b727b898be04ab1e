import math
import re
from bisect import bisect_left
from itertools import groupby
from xml.etree import ElementTree

import pytest

import clausekit
from clausekit.evaluate.single.checks import draw_verdict
from clausekit.report.sheet.drawing import drawing_views
from clausekit.result.case import read_case

SET = {
    "inputs": "depth: {title: Depth, symbol: d, unit: m, range: [0 m, 9 m]}",
    "rules": 'fits: {clause: "1", title: Fits, limit: width <= depth}',
    "members": "thing: {title: Thing, checks: [fits]}",
}
GIVEN = {"width": "500 mm", "depth": "2 m"}


def drawing(*shapes):
    return f"thing: [{{title: View, shapes: [{', '.join(shapes)}]}}]"


def views(path):
    return [ElementTree.fromstring(svg) for svg in re.findall("<figure>(<svg.*?</svg>)", path.read_text("utf-8"))]


def sides(outline):
    corners = [tuple(map(float, point.split())) for point in outline.get("d")[1:].split("L")]
    return math.dist(*corners[:2]), math.dist(*corners[1:3])


def test_the_wall_is_drawn_to_scale(root, sheet):
    elevation, section = views(sheet(root / "examples/is1905-draft/wall.yaml"))
    length, height = sides(elevation.find("{*}path"))
    assert length / height == pytest.approx(4 / 3.2, rel=0.005)
    thickness, height = sides(section.find("{*}path"))
    assert thickness / height == pytest.approx(0.23 / 3.2, rel=0.01)
    assert "t = 230 mm" in "".join(section.itertext())


def test_an_edition_inherits_its_drawings(root, sheet):
    assert len(views(sheet(root / "examples/is1905-1987/wall.yaml"))) == 2


def fills(view):
    return [path.get("fill") for path in view.findall("{*}path") if path.get("fill")]


def test_a_buildings_walls_are_drawn_in_elevation_with_their_piers_coloured(case_file, sheet):
    greens, red, white = ["#e4f2e8", "#b9e0c6", "#84c99c", "#4daa72"], "#e2574c", "#fff"
    case = case_file("masonry-seismic/house")
    run = read_case(case).run()
    north = next(view for view in views(sheet(case)) if view.get("aria-label") == "Elevation")
    # Three storeys, each with three openings between four piers.
    assert fills(north).count(white) == 3 * 3
    piers = [f for f in run.checks if re.fullmatch(r"storeys\.\w+\.walls\.north\.piers\.\d\.", f.frame.path)]
    ratios = [draw_verdict(group).utilisation for _, group in groupby(piers, key=lambda finding: finding.frame.path)]
    assert len(ratios) == 3 * 4
    assert [fill for fill in fills(north) if fill in greens] == [
        greens[bisect_left([0.5, 0.75, 0.9], x)] for x in ratios
    ]
    plan = views(sheet(case_file("masonry-seismic/house", {"unit_strength": "5 MPa"})))[0]
    assert fills(plan).count(red) == 4 + 3 + 1 + 1


def test_a_linked_drawing_names_the_item_of_each_coloured_shape(root):
    run = read_case(root / "examples/masonry-seismic/example-4-wall.yaml").run()
    assert re.findall('data-item="(.*?)"', drawing_views(run, linked=True)[0][0]) == [f"piers.{n}." for n in (1, 2, 3)]
    assert "data-item" not in drawing_views(run)[0][0]


def test_a_view_whose_size_is_missing_is_left_out(scratch_case, sheet):
    drawings = drawing("{rectangle: [0, 0, width, depth]}")
    assert len(views(sheet(scratch_case(GIVEN, drawings=drawings, **SET)))) == 1
    assert views(sheet(scratch_case({"width": "1 m"}, drawings=drawings, **SET))) == []


def test_a_dimension_says_what_it_measures_even_if_mislabelled(scratch_case, sheet):
    drawings = drawing("{rectangle: [0, 0, width, depth]}", "{dimension: [0, 0, width, 0], label: depth}")
    (view,) = views(sheet(scratch_case(GIVEN, drawings=drawings, **SET)))
    assert "".join(view.itertext()) == "0.5 m"


@pytest.mark.parametrize(
    ("drawings", "said"),
    [
        (drawing("{rectangle: [0, 0, widht, depth]}"), "Did you mean width?"),
        (drawing("{rectangle: [0, 0, 2, depth]}"), "should be a length"),
        (drawing("{rectangle: [0, 0, width]}"), "takes 4 lengths"),
        (drawing("{point: [0, 0], line: [0, 0, 0, 0]}"), "a shape has one of"),
        (drawing("{shapes: [{point: [0, 0], colour: red}]}"), "colour is not a known key"),
        (drawing("{point: [0, 0], when: width}"), "should be true or false"),
        (drawing("{point: [0, 0], each: width}"), "width is not a list"),
        (drawing("{point: [0, 0], label: 2 * width}"), "a label is the name of a value"),
        ("thin: [{title: View, shapes: []}]", "no member is called thin"),
    ],
)
def test_a_faulty_drawing_is_refused_with_its_line(scratch_case, cli, drawings, said):
    status, _, error = cli("check", scratch_case(GIVEN, drawings=drawings, **SET))
    assert status == 2
    assert said in error
    assert "drawings.yaml:1" in error


def test_an_overlay_may_remove_what_an_inherited_shape_shows(make_set):
    inputs = "width: {title: Width, unit: m, range: [0 m, 9 m]}\n" + SET["inputs"]
    make_set("base", **SET | {"inputs": inputs}, drawings=drawing("{rectangle: [0, 0, width, depth]}"))
    overlay = make_set("overlay", "extends: base", rules='fits: {override: true, limit: "width <= 1[m]"}')
    assert clausekit.load(overlay).evaluate("thing", {"width": "1 m"}).verdict == "pass"
