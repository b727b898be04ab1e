"""The cache only ever costs time."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import clausekit
from clausekit.compile.store import write_entry
from clausekit.result.library import open_library

RULE = "answer: {clause: '1', title: Answer, unit: m, formula: 2 * span}"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CLAUSEKIT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def answer(path):
    return clausekit.load(path).evaluate("beam", {"span": "3 m"})["answer"].magnitude


def test_editing_one_cell_changes_the_result(root, tmp_path, wall):
    for part in ("rules", "tables"):
        shutil.copytree(root / part / "is1905-draft", tmp_path / part / "is1905-draft")

    def basic_stress():
        rules = clausekit.load(tmp_path / "rules" / "is1905-draft")
        return rules.evaluate("wall", wall)["basic_compressive_stress"].magnitude

    assert basic_stress() == 0.96
    table = tmp_path / "tables" / "is1905-draft" / "basic_compressive_stress.yaml"
    before = table.stat()
    table.write_text(table.read_text(encoding="utf-8").replace("0.96", "0.91"), encoding="utf-8")
    os.utime(table, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert basic_stress() == 0.91


def test_editing_the_set_beneath_an_overlay_is_noticed(beam_set, make_set):
    beam_set(RULE)
    overlay = make_set("overlay", "extends: scratch")
    assert answer(overlay) == 6
    beam_set(RULE.replace("2 *", "4 *"))
    assert answer(overlay) == 12


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:99] + b"?" + data[100:]]
)
def test_a_damaged_cache_is_rebuilt(beam_set, cache, damage):
    path = beam_set(RULE)
    answer(path)
    for file in cache.iterdir():
        file.write_bytes(damage(file.read_bytes()))
    assert answer(path) == 6


def test_a_cache_that_cannot_be_written_is_done_without(beam_set, cache):
    cache.write_text("a file where the folder should be")
    assert answer(beam_set(RULE)) == 6


def test_a_planted_cache_file_runs_no_code(beam_set, cache, tmp_path):
    class Planted:
        def __reduce__(self):
            return Path.touch, (tmp_path / "mark",)

    path = beam_set(RULE)
    answer(path)
    for file in cache.iterdir():
        write_entry(file, Planted())
    assert answer(path) == 6
    assert not (tmp_path / "mark").exists()


def test_a_warm_check_imports_no_heavy_library(cli, wall_file):
    assert cli("check", wall_file)[0] == 0
    script = (
        "import sys; from clausekit.cli.main import main; main(sys.argv[1:]);"
        "print(sorted({'sympy', 'pint', 'networkx', 'jsonschema', 'numpy'} & set(sys.modules)))"
    )
    run = subprocess.run([sys.executable, "-c", script, "check", wall_file], capture_output=True, text=True, check=True)
    assert "PASS" in run.stdout
    assert run.stdout.endswith("[]\n")


def test_after_an_edit_one_member_is_compiled_alone(beam_set, cache):
    path = beam_set(RULE, members="post: {title: Post, outputs: [answer]}")
    library = open_library(path, member="beam")
    assert list(library.compiled.plans) == ["beam"]
    assert library.run("beam", {"span": "3 m"}).entry("answer").value == 6
    assert clausekit.load(path).evaluate("post", {"span": "3 m"})["answer"].magnitude == 6


def test_a_member_compiled_alone_still_refuses_a_use_that_nothing_lists(beam_set, cache):
    path = beam_set(f"{RULE}\nbeam.prop: {{clause: '2', title: Prop, use: post}}", members="post: {title: Post}")
    with pytest.raises(clausekit.RuleError, match="check-unlisted"):
        open_library(path, member="beam")


def test_an_edit_that_breaks_the_schema_is_noticed(beam_set, cache):
    answer(beam_set(RULE))
    with pytest.raises(clausekit.RuleError, match="unknown-key"):
        answer(beam_set(RULE.replace("title", "tilte")))
