import json
import os
import signal
import subprocess
import sys

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from clausekit.schedules import job

POSTS = "id,dead_force [kN],area [m2],grade\nP1,50,1,weak\nP2,300,1,strong\nP3,,2,weak\n"


def test_the_example_schedule(cli, root, tmp_path):
    wall = ("--rules", "is1905-draft", "--member", "wall")
    status, _, _ = cli("batch", root / "examples/schedule.csv", *wall, "-o", tmp_path / "out.parquet")
    rows = pq.read_table(tmp_path / "out.parquet").to_pylist()
    assert status == 1
    # 115 kN/m on 230 mm is 0.5 MPa, against 0.96 MPa x 0.879.
    assert rows[0]["utilisation"] == pytest.approx(0.5 / (0.96 * 0.879), rel=1e-3)
    for number, row in enumerate(rows, 2):
        single = json.loads(cli("check", root / "examples/schedule.csv", *wall, "--row", number, "--format", "json")[1])
        assert (row["verdict"], row["governing"]) == (single["verdict"], single["governing"])
        assert row["utilisation"] == pytest.approx(single["utilisation"])


def test_quantities_asked_for(batch):
    run = batch(POSTS, "--value", "stress", "--value", "grade", "--value", "crushing")
    assert list(run.rows[0].items())[-4:] == [
        ("stress [kPa]", "50"),
        ("result grade", "weak"),
        ("crushing utilisation", "0.5"),
        ("message", ""),
    ]
    assert run.rows[2]["stress [kPa]"] == ""
    assert "Did you mean stress?" in batch(POSTS, "--value", "stres").said


def test_set_supplies_or_replaces_a_column(batch):
    run = batch(POSTS, "--set", "wind_force=20 kN", "--set", "grade=strong")
    assert run.answers[:2] == [("pass", 0.35), ("fail", 1.6)]
    assert "--set takes the place of the column for grade" in run.said
    assert "wind_force needs a unit" in batch(POSTS, "--set", "wind_force=20").said
    assert "Did you mean wind_force?" in batch(POSTS, "--set", "wind_forc=20 kN").said


def test_the_summary(batch):
    run = batch(POSTS)
    assert "3 rows: 1 pass, 1 fail, 1 undecided, 0 error" in run.said
    assert "Highest utilisation 1.500, in row 3 (P2)" in run.said
    assert "wind_force = 0 kN" in run.said
    data = json.loads(batch(POSTS, "--format", "json").out)
    assert (data["verdict"], data["counts"]) == ("fail", {"pass": 1, "fail": 1, "undecided": 1, "error": 0})
    assert [group["first"]["row"] for group in data["groups"]] == [3, 4, 2]


def test_an_impossible_row_is_an_error(batch):
    run = batch(POSTS, "--set", "wind_force=-60 kN")
    assert run.answers[:2] == [("error", None), ("fail", 1.2)]
    assert "The post is lifted." in run.rows[0]["message"]


def test_old_results_are_replaced_and_never_read_as_given(batch):
    earlier = batch(POSTS, "--value", "stress").path.read_text()
    run = batch(earlier.replace('"50"', '"150"'))
    assert run.answers[0] == ("fail", 1.5)
    assert list(run.rows[0])[4:] == ["verdict", "utilisation", "governing", "clause", "message"]


def test_text_never_becomes_a_formula_in_csv(batch):
    names = ["=1+1", "+A1", "-A1", "@SUM(A1)", " =A1", "-5"]
    header = "=id,dead_force [kN],wind_force,area [m2],grade\n"
    run = batch(header + "".join(f"{name},50,-10 kN,1,weak\n" for name in names))
    assert [row["'=id"] for row in run.rows] == ["'=1+1", "'+A1", "'-A1", "'@SUM(A1)", "' =A1", "-5"]
    assert batch(run.path.read_text()).answers == run.answers == [("pass", 0.4)] * 6


def test_parquet_keeps_its_types(batch, tmp_path):
    table = pa.table(
        {
            "id": [7, 8, 9],
            "tags": [["a"], [], None],
            "dead_force [kN]": pa.array([50.1, None, -1], pa.float32()),
            "area": ["1 m2"] * 3,
            "grade": pa.array(["weak"] * 3).dictionary_encode(),
            "capped": [True, None, True],
        }
    )
    pq.write_table(table, tmp_path / "posts.parquet")
    written = pq.read_table(batch(tmp_path / "posts.parquet", output="out.parquet").path)
    assert written.select(table.column_names).equals(pq.read_table(tmp_path / "posts.parquet"))
    assert written["verdict"].to_pylist() == ["pass", "undecided", "error"]
    assert written["utilisation"].to_pylist() == [0.501, None, None]
    assert written["message"][2].as_py().startswith("Row 3: dead_force")
    assert batch(tmp_path / "posts.parquet").answers[0] == ("pass", 0.501)
    assert batch(tmp_path / "posts.parquet", output="out.xlsx").status == 2


@pytest.mark.parametrize("output", ["posts.csv", "link.csv"])
def test_the_input_is_never_replaced(batch, tmp_path, output):
    (tmp_path / "link.csv").symlink_to(tmp_path / "posts.csv")
    assert "would replace the schedule" in batch(POSTS, output=output).said
    assert (tmp_path / "posts.csv").read_text() == POSTS


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx", "out.parquet"])
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_the_old_output_and_nothing_else(cli, post, tmp_path, monkeypatch, output, stop):
    monkeypatch.setattr("clausekit.schedules.read.text.CHUNK", 64)
    blocks, checked = [], job._checked

    def interrupted(*arguments):
        blocks.append(checked(*arguments))
        if len(blocks) == 3:
            before = signal.getsignal(stop)
            # A run in the background inherits an order to ignore Ctrl-C.
            signal.default_int_handler(stop, None) if before == signal.SIG_IGN else signal.raise_signal(stop)
        return blocks[-1]

    monkeypatch.setattr(job, "_checked", interrupted)
    (tmp_path / "posts.csv").write_text(POSTS + "P4,1,1,weak\n" * 50)
    (tmp_path / output).write_text("old")
    assert cli("batch", tmp_path / "posts.csv", *post, "-o", tmp_path / output)[0] == 128 + stop
    assert (tmp_path / output).read_text() == "old"
    assert sorted(path.name for path in tmp_path.iterdir()) == [output, "posts.csv", "rules"]


@pytest.mark.parametrize(("output", "said"), [("out.txt", "must end in .csv"), ("no/out.csv", "cannot write")])
def test_an_output_that_cannot_be_written(batch, output, said):
    assert said in batch(POSTS, output=output).said


def test_a_member_with_a_list_is_refused(cli, root, tmp_path):
    options = ("--rules", "is1893-2016", "--member", "lateral_load", "-o", tmp_path / "out.csv")
    status, _, err = cli("batch", root / "examples/schedule.csv", *options)
    assert status == 2
    assert "member-list" in err


@pytest.mark.parametrize(("module", "output"), [("pyarrow", "out.csv"), ("xlsxwriter", "out.xlsx")])
def test_a_missing_extra_says_how_to_add_it(post, tmp_path, module, output):
    (tmp_path / "posts.csv").write_text(POSTS)
    code = f"import sys; sys.modules['{module}'] = None; from clausekit.cli.main import main; sys.exit(main())"
    command = [sys.executable, "-c", code, "batch", "posts.csv", *post, "-o", output]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ, capture_output=True, text=True)
    assert done.returncode == 2
    assert 'pip install ".[schedules]"' in done.stderr
    assert not (tmp_path / output).exists()


def test_one_row_is_explained(cli, post, tmp_path):
    source = tmp_path / "posts.csv"
    source.write_text(
        "Title\nid;dead_force [kN];area [m2];grade\nP1;50,5;0,5 m2;weak\n\nP2;1.234;1;weak\nP3;x;1;weak\n"
    )
    status, out, _ = cli("explain", source, "stress", *post, "--row", 3, "--set", "wind_force=10 kN")
    assert status == 1
    assert "121 kPa" in out  # 60.5 kN on 0.5 m2
    assert "101 kPa" in cli("explain", source, *post, "--row", 3, "stress")[1]
    assert "P1 (posts.csv, row 3)" in cli("check", source, *post, "--row", 3)[1]
    assert "row 4 holds no member" in cli("check", source, *post, "--row", 4)[2]
    assert "posts.csv:5: dead_force is ambiguous" in cli("check", source, *post, "--row", 5)[2]
    assert "posts.csv:6: dead_force cannot be read" in cli("check", source, *post, "--row", 6)[2]
    assert "needs --row" in cli("check", source, *post)[2]


def test_one_row_is_compared(cli, post, make_set, tmp_path):
    stricter = make_set("stricter", "extends: scratch\n", rules='allowed: {override: true, formula: "40[kPa]"}\n')
    (source := tmp_path / "posts.csv").write_text("id,dead_force [kN],area [m2],grade\nP1,50,1,weak\n")
    status, out, _ = cli("compare", source, *post, "--rules", stricter, "--row", 2)
    assert status == 1
    assert all(said in out for said in ("P1 (posts.csv, row 2)", "0.500", "1.250"))
    assert "needs two rule sets" in cli("compare", source, *post, "--row", 2)[2]


def test_a_compared_row_keeps_a_column_that_only_the_second_set_takes(cli, post, make_set, tmp_path):
    inputs = "snow_force: {title: Snow, unit: kN, range: [0 kN, 99 kN], typical: [0 kN, 9 kN], default: 0 kN}\n"
    rules = "stress: {override: true, formula: (dead_force + wind_force + snow_force) / area}\n"
    snowy = make_set("snowy", "extends: scratch\n", inputs=inputs, rules=rules)
    (source := tmp_path / "posts.csv").write_text("dead_force [kN],area [m2],grade,snow_force [kN]\n50,1,weak,60\n")
    status, out, _ = cli("compare", source, *post, "--rules", snowy, "--row", 2)
    assert (status, "1.100" in out) == (1, True)


def test_the_sheet_of_a_row_names_the_columns_that_were_not_read(cli, post, tmp_path):
    (source := tmp_path / "posts.csv").write_text("dead_force [kN],area [m2],grade,Snow (kN)\n50,1,weak,60\n")
    assert cli("check", source, *post, "--row", 2, "--report", tmp_path / "post.html")[0] == 0
    assert "not allowed for: Snow (kN)." in (tmp_path / "post.html").read_text(encoding="utf-8")
