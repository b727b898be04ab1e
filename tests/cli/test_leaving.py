"""However a command ends, it leaves each file whole or as it was."""

import errno
import io
import os
import signal
import subprocess
import sys

import pytest

from clausekit import InputError
from clausekit.cli.main import main
from clausekit.files import replacing, write_whole

posix_only = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals and symlinks")

# Commands whose work stalls half done: one writes a file, and one has a scratch folder of its own.
STALLING = """
import pathlib, sys, tempfile, time
import clausekit.cli.check, clausekit.cli.list
from clausekit.cli.main import main
from clausekit.files import replacing

def stall(scratch):
    scratch.write_text("half")
    print("ready", flush=True)
    time.sleep(60)

def write_file(options):
    with replacing(pathlib.Path("out.txt")) as scratch:
        stall(scratch)

def write_folder(options):
    with tempfile.TemporaryDirectory(dir=".") as scratch:
        stall(pathlib.Path(scratch, "part"))

clausekit.cli.check.run, clausekit.cli.list.run = write_file, write_folder
sys.exit(main(sys.argv[1:]))
"""
THROUGH_THE_RUNNER = (
    "import runpy, sys; runpy.run_path(sys.argv[1])['hand_over']([sys.executable, '-c', *sys.argv[2:]])"
)


@posix_only
@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT], ids=["SIGTERM", "Ctrl-C"])
@pytest.mark.parametrize("words", [["check", "wall.yaml"], ["list"]], ids=["file", "folder"])
def test_a_signal_leaves_nothing_partial(root, tmp_path, stop, words):
    (tmp_path / "out.txt").write_text("before")
    command = [sys.executable, "-c", THROUGH_THE_RUNNER, root / "tools" / "run.py", STALLING, *words]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it ignored
    ) as process:
        assert process.stdout.readline() == "ready\n"
        process.send_signal(stop)
        assert "Traceback" not in process.communicate(timeout=30)[1]
    assert process.returncode == 128 + stop
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out.txt": "before"}


def test_writing_leaves_the_programs_signals_as_they_were(tmp_path):
    before = signal.getsignal(signal.SIGTERM)
    write_whole(tmp_path / "out.txt", "text")
    assert signal.getsignal(signal.SIGTERM) == before


@posix_only
def test_a_symlink_is_written_through_and_the_file_keeps_its_permissions(cli, tmp_path, wall_file):
    real, link = tmp_path / "real.html", tmp_path / "link.html"
    real.touch(0o600)
    link.symlink_to(real)
    assert cli("check", wall_file, "--report", link)[0] == 0
    assert (link.is_symlink(), "<html" in real.read_text(), real.stat().st_mode & 0o777) == (True, True, 0o600)


@pytest.mark.parametrize(("make", "words"), [(lambda path: path.touch(0o444), "read-only"), (os.mkdir, "a folder")])
def test_what_cannot_be_replaced_is_refused_before_the_work(tmp_path, make, words):
    make(tmp_path / "out.csv")
    with pytest.raises(InputError, match=words), replacing(tmp_path / "out.csv"):
        pytest.fail("the work began")


@pytest.mark.parametrize("number", [errno.EPIPE, errno.EINVAL], ids=["POSIX", "Windows"])
def test_a_closed_pipe_is_quiet(capsys, monkeypatch, wall_file, number):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(number, os.strerror(number))

    monkeypatch.setattr(sys, "stdout", Closed())
    assert (main(["check", str(wall_file)]), capsys.readouterr().err) == (141, "")


@posix_only
def test_no_home_folder_costs_only_the_cache(cli, monkeypatch, tmp_path, beam_set):
    def nobody(_):
        raise KeyError("no such user")

    rules = beam_set("answer: {clause: 1, title: Answer, limit: 1 < 2}", "checks: [answer]")
    (tmp_path / "case.yaml").write_text(f"rules: {rules}\nmember: beam\n")
    for name in ("HOME", "XDG_CACHE_HOME", "CLAUSEKIT_CACHE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr("pwd.getpwuid", nobody)
    monkeypatch.chdir(tmp_path)
    assert cli("check", "case.yaml")[::2] == (0, "")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["case.yaml", "rules"]
