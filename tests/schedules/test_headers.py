import pytest

from clausekit.result.library import open_library
from clausekit.schedules.names import Names

ROW = "\n50,1,weak,60\n"
HEADER = "dead_force [kN],area [m2],grade,"


@pytest.mark.parametrize("header", ["wind_froce [kN]", "Wind (kN)", "wind forces", "Design wind force"])
def test_a_misspelt_load_stops_the_run(batch, header):
    run = batch(HEADER + header + ROW)
    assert (run.status, run.rows) == (2, None)
    assert f"column D, '{header}', is not an input of post" in run.said
    assert "Did you mean wind_force?" in run.said


def test_an_ignored_column_is_carried_and_named(batch):
    run = batch(HEADER + "Wind (kN)" + ROW, "--ignore", "wind")
    assert (run.answers, run.rows[0]["Wind (kN)"]) == ([("pass", 0.5)], "60")
    assert "Carried along but not read: Wind (kN)." in run.said


def test_an_input_of_another_member_is_listed_as_unused(batch):
    assert "not allowed for: imposed_load [kN/m]." in batch(HEADER + "imposed_load [kN/m]" + ROW).said


@pytest.mark.parametrize(
    ("header", "said"),
    [
        ("Dead force (N)", "columns A and D both give dead_force"),
        ("wind_force [m]", "is given in m, which is a length"),
        ("wind_force [ton]", "'ton' is ambiguous"),
    ],
)
def test_a_bad_header_is_refused(batch, header, said):
    run = batch(HEADER + header + ROW)
    assert run.status == 2
    assert said in run.said


def test_a_number_with_no_unit_anywhere_is_an_error(batch):
    run = batch(HEADER + "wind_force" + ROW)
    assert run.rows[0]["message"].startswith("D2: wind_force needs a unit")
    assert "such as [kN]" in run.said


def test_the_usual_labels_of_a_wall_schedule_are_not_near_misses():
    program = open_library("is1905-draft").program("wall")
    names, supplied = Names([program]), program.scope.member.inputs
    labels = ["id", "Wall", "Mark", "Floor", "Storey", "Level", "Notes", "Remarks", "Type", "Grid", "Unit", "Ref", ""]
    assert [label for label in labels if names.near(label, supplied)] == []
    assert names.near("Wind load (kN/m2)", supplied) == "wind_pressure"
    assert names.near("Wall thickness", ()) == "thickness"


def test_an_input_is_told_from_a_used_members_value_of_like_name():
    names = Names([open_library("is1905-draft").program("faced_wall")])
    assert names.title("Facing unit strength (MPa)") == ("facing_unit_strength", "MPa")
    assert names.title("facing.unit_strength [MPa]") == ("facing.unit_strength", "MPa")


def test_a_load_with_its_unit_in_the_cell_is_caught_too(batch):
    run = batch(HEADER + "Wind load\n50,1,weak,\n50,1,weak,60 kN\n")
    assert (run.status, run.rows) == (2, None)
    assert "Did you mean wind_force?" in run.said


@pytest.mark.parametrize(("header", "cell"), [("Snow (kN)", "60"), ("WL", "60 kN")])
def test_any_other_quantity_is_listed_as_not_allowed_for(batch, header, cell):
    said = batch(f"{HEADER}{header},Note (site),Mark\n50,1,weak,{cell},wet,2B\n").said
    assert f"so not allowed for: {header}." in said
    assert "Carried along but not read: Note (site), Mark." in said


@pytest.mark.parametrize("second", ["dead_force [N],area [m2],grade", HEADER + "wind_force [kN]"])
def test_a_second_table_with_another_header_stops_the_run(batch, second):
    run = batch(f"dead_force [kN],area [m2],grade\n500,1,weak\n\n{second}\n50,1,weak\n")
    assert (run.status, run.rows) == (2, None)
    assert "rows 1 and 4 are both headers" in run.said


def test_a_near_miss_of_a_load_that_has_its_column_stops_the_run_too(batch):
    assert "It looks like dead_force, which has a column already." in batch(HEADER + "dead_froce [kN]" + ROW).said
