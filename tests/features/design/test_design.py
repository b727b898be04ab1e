import json
from itertools import product

import pytest

INPUTS = """
    load: {title: Load, unit: kN, range: [0 kN, 1000 kN], typical: [10 kN, 100 kN], safer: lower}
    size: {title: Size, unit: mm, range: [1 mm, 1 m], usual: [100 mm, 200 mm, 300 mm, 400 mm], safer: higher}
    grade: {title: Grade, choices: [best, good, poor], safer: lower}
    shape: {title: Shape, choices: [round, square, hollow], default: square}
    offset: {title: Offset, unit: mm, range: [-1 m, 1 m], default: "0[mm]"}
    count: {title: Count, type: integer, range: [1, 20], default: 1, safer: higher}
"""
RULES = """
    capacity: {clause: "1", title: Capacity, unit: kN, table: capacity}
    crushing: {clause: "2", title: Crushing, strength: load <= count * capacity}
    solid: {clause: "3", title: Solid, limit: "shape != 'hollow'"}
    centred: {clause: "4", title: Centred, limit: abs(offset) <= size / 8}
    inside: {clause: "5", title: Inside, require: abs(offset) < size / 2, message: The load misses the post.}
"""
# Neither smooth nor monotonic, with a blank.
CAPACITY = {"best": [30, 80, 50, 90], "good": [20, 40, "blank", 85], "poor": [10, 15, 60, 35]}
TABLE = f"""
    label: Table 1
    clause: "1"
    title: Capacity
    unit: kN
    axes:
      - {{name: grade, read: key, points: [best, good, poor]}}
      - {{name: size, unit: mm, read: key, points: [100, 200, 300, 400]}}
    cells: {json.dumps(CAPACITY)}
"""


@pytest.fixture
def searched(cli):
    def run(case, *names, **settings):
        flags = [f"--set={name}={value}" for name, value in settings.items()]
        status, out, err = cli("design", case, *flags, "--format", "json", "--vary", *names)
        assert status != 2, err
        return status, json.loads(out)

    return run


@pytest.fixture
def post(make_set, tmp_path):
    members = "post: {title: Post, checks: [crushing, solid, centred, inside]}"
    make_set("posts", inputs=INPUTS, members=members, rules=RULES, tables={"capacity": TABLE})
    case = tmp_path / "post.yaml"
    case.write_text("rules: rules/posts\nmember: post\ninputs: {load: 55 kN, size: 200 mm, grade: best}\n")
    return case


@pytest.fixture
def draft(root):
    return root / "examples" / "is1905-draft"


def answers(data):
    return [tuple(answer["inputs"].values()) for answer in data["answers"]]


def test_example_4_takes_10_mpa_units_in_m1(searched, draft):
    # It needs a basic stress of 136.125 / 200 / 0.755 = 0.901 MPa. Table 10 first reaches that in each row with
    # 0.96, 0.94, 0.95 and 0.97; 17.5 MPa units in L1 have 0.90.
    status, data = searched(draft / "example-4-cross-wall.yaml", "unit_strength", "mortar")
    assert status == 0
    assert answers(data) == [("10 MPa", "M1"), ("12.5 MPa", "M2"), ("15 MPa", "M3"), ("20 MPa", "L1")]
    assert data["answers"][0]["utilisation"] == pytest.approx(0.9015 / 0.96, rel=1e-3)


def test_each_answer_passes_check_as_it_is_printed(cli, searched, draft):
    _, data = searched(draft / "wall.yaml", "thickness", "dead_load")
    assert len(data["answers"]) > 1
    for answer in data["answers"]:
        flags = [f"--set={name}={value}" for name, value in answer["inputs"].items()]
        assert cli("check", draft / "wall.yaml", *flags)[0] == 0


def test_the_least_thickness_is_set_by_its_clause(searched, draft):
    _, data = searched(draft / "wall.yaml", "thickness")
    assert answers(data) == [("230 mm",)]
    assert data["answers"][0]["beyond"]["thickness"]["governing"] == "minimum_thickness"


def test_the_greatest_load(searched, draft):
    # 0.96 MPa x 0.8791 x 230 mm, less 25 kN/m imposed, is 169.1 kN/m.
    assert answers(searched(draft / "wall.yaml", "dead_load")[1]) == [("169 kN/m",)]


def test_the_greatest_height_may_lie_exactly_on_a_limit(searched, draft):
    # 27 x 230 mm / 0.75
    _, data = searched(draft / "wall.yaml", "height", dead_load="10 kN/m")
    assert answers(data) == [("8.28 m",)]
    assert data["answers"][0]["beyond"]["height"]["governing"] == "slenderness"


def test_a_stronger_unit_that_fails_is_pointed_out(cli, draft):
    # 225 / 230 / 0.879 needs 1.113 MPa. In L1, Table 10 prints 1.11, 1.26, 1.40 and then 1.06.
    settings = "--set", "mortar=L1", "--set", "dead_load=200 kN/m"
    _, out, _ = cli("design", draft / "wall.yaml", *settings, "--vary", "unit_strength")
    assert "PASS  unit_strength = 30 MPa" in out
    assert "unit_strength = 40 MPa: compression (IS 1905 draft 5.6.2) fails" in out


@pytest.mark.parametrize("load", [5, 15, 25, 35, 45, 55, 70, 82, 88, 95])
def test_the_answers_are_those_that_no_other_beats(searched, post, load):
    grades = ["poor", "good", "best"]
    cells = {(size, rank): CAPACITY[grades[rank]][size] for size, rank in product(range(4), range(3))}
    passing = [place for place, cell in cells.items() if cell != "blank" and cell >= load]
    best = [a for a in passing if not any(b != a and b[0] <= a[0] and b[1] <= a[1] for b in passing)]
    _, data = searched(post, "size", "grade", load=f"{load} kN")
    assert answers(data) == [(f"{100 * (size + 1)} mm", grades[rank]) for size, rank in best]


def test_a_blank_cell_is_never_an_answer_and_is_reported(searched, post):
    _, data = searched(post, "size", grade="good")
    assert answers(data) == [("400 mm",)]
    [blank] = data["undecided"]
    assert blank["inputs"] == {"size": "300 mm"}
    assert "Table 1 is blank" in blank["message"]


def test_values_from_the_user_are_put_in_the_sets_order(searched, post):
    assert answers(searched(post, "size=0.4 m,20cm,100 mm")[1]) == [("200 mm",)]


def test_without_safer_the_first_value_is_the_most_wanted(searched, post):
    assert answers(searched(post, "offset=150 mm..0 mm")[1]) == [("25 mm",)]
    assert answers(searched(post, "offset=-150 mm..150 mm")[1]) == [("-25 mm",)]
    assert answers(searched(post, "shape=hollow,square,round")[1]) == [("square",)]


def test_choices_in_no_order_are_all_listed(searched, post):
    assert answers(searched(post, "shape")[1]) == [("round",), ("square",)]


def test_a_whole_number(searched, post):
    assert answers(searched(post, "count", load="500 kN")[1]) == [("7",)]


def test_values_that_make_the_case_impossible_are_passed_over(searched, post):
    _, data = searched(post, "size", offset="50 mm", size="100 mm")
    assert answers(data) == [("400 mm",)]


def test_where_nothing_passes_the_clause_is_named(searched, post):
    status, data = searched(post, "size", shape="hollow")
    assert (status, data["answers"]) == (1, [])
    assert {name: (one["clause"], one["in_every_trial"]) for name, one in data["obstacles"].items()} == {
        "solid": ("3", True)
    }


def test_where_no_one_clause_prevents_it_the_closest_trial_is_shown(searched, post):
    # Only 400 mm is wide enough for the offset, and only 300 mm is strong enough.
    status, data = searched(post, "size", grade="poor", offset="40 mm")
    assert status == 1
    assert data["closest"]["inputs"] == {"size": "300 mm"}
    assert {name: one["in_every_trial"] for name, one in data["obstacles"].items()} == {"centred": False}


def test_a_missing_input_leaves_the_search_undecided(cli, post):
    status, out, _ = cli("design", post, "--set", "load=", "--vary", "size")
    assert status == 3
    assert "Missing: load." in out


def test_a_size_that_would_stay_behind_is_refused(cli, searched, draft):
    case = draft / "example-4-cross-wall.yaml"
    status, _, err = cli("design", case, "--vary", "thickness")
    assert status == 2
    assert "nominal_thickness is given, so it would not follow thickness" in err
    assert answers(searched(case, "thickness", nominal_thickness="")[1]) == [("230 mm",)]
    assert answers(searched(case, "thickness=190 mm,200 mm", "nominal_thickness=230 mm")[1]) == [("200 mm", "230 mm")]


def test_a_given_value_that_hides_the_name_is_pointed_out(searched, post):
    _, data = searched(post, "grade", capacity="60 kN")
    assert (data["varied"]["grade"]["held"], data["varied"]["grade"]["idle"]) == (["capacity"], True)


def test_a_path_into_a_list(cli, searched, root):
    case, path = root / "examples/masonry-seismic/cottage.yaml", "storeys.ground.walls.west.unit_strength"
    heavy = {"storeys.ground.walls.west.tributary_width": "8 m", "storeys.ground.floor_area": "81 m2"}
    _, data = searched(case, path, **heavy)
    [answer] = data["answers"]
    weaker = answer["beyond"][path]
    assert weaker["governing"].startswith("storeys.ground.walls.west.")
    assert answer["result"]["values"]["unit_strength"]["value"] == 10
    flags = [f"--set={name}={value}" for name, value in heavy.items()]
    assert [cli("check", case, *flags, f"--set={path}={one['inputs'][path]}")[0] for one in (answer, weaker)] == [0, 1]


@pytest.mark.parametrize(
    ("names", "message"),
    [
        (["sise"], "Did you mean size?"),
        (["crushing"], "not a value that can be varied"),
        (["offset"], "does not say which values of offset to try"),
        (["size=200"], "size needs a unit"),
        (["size=100 mm..2 m"], "size cannot be 2 m"),
        (["grade=best,"], "grade cannot be ''"),
        (["size", "size"], "varied twice"),
        (["load", "offset=0 mm..900 mm"], "only one name can run over a wide range"),
        (["offset=300 mm,400 mm"], "The load misses the post."),
    ],
)
def test_a_bad_request_is_refused(cli, post, names, message):
    status, out, err = cli("design", post, "--vary", *names)
    assert (status, out) == (2, "")
    assert message in err
