"""`clausekit.batch`, which the command calls."""

import json

import openpyxl
import pytest

import clausekit

POSTS = "id,dead_force [kN],area [m2],grade\n<P1>,50,1,weak\nP2,300,1,strong\n"


def test_the_answer_is_what_the_command_prints(batch, post, tmp_path):
    text, data = batch(POSTS, "--set", "wind_force=5 kN"), batch(POSTS, "--set", "wind_force=5 kN", "--format", "json")
    answer = clausekit.batch(tmp_path / "posts.csv", clausekit.load(post[1]), "post", inputs={"wind_force": "5 kN"})
    assert answer.to_dict() == json.loads(data.out)
    assert str(answer).split() == text.out.split()
    assert (answer.verdict, answer.counts["pass"], answer.exit_status) == ("fail", 1, 1)
    assert "&lt;P1&gt;" in answer._repr_html_()


def test_an_upload_goes_by_its_own_name(post, tmp_path):
    (upload := tmp_path / "tmp8f3").write_text(POSTS)
    clausekit.batch(upload, post[1], "post", tmp_path / "out.xlsx", name="Block A.csv")
    assert ("Schedule", "Block A.csv") in openpyxl.load_workbook(tmp_path / "out.xlsx")["Summary"].values
    upload.write_text("a,b\n")
    with pytest.raises(clausekit.InputError, match=r"^Block A\.csv: no row names an input"):
        clausekit.batch(upload, post[1], "post", name="Block A.csv")
