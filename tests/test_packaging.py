"""The package works when it is installed outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


@pytest.fixture(scope="module")
def source(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("source")
    sets = [f"{kind}/{name}" for kind in ("rules", "tables", "examples") for name in ("is1905-draft", "is875-3")]
    for name in ("clausekit", "tools", *sets):
        shutil.copytree(root / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(root / name, folder)
    return folder


def wheel(source, tmp_path):
    subprocess.run([*PIP, "wheel", *OFFLINE, "-w", tmp_path, source], check=True)
    return next(tmp_path.glob("*.whl"))


def git_url(source, tmp_path):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Test"]):
        subprocess.run(["git", *identity, *command], cwd=source, check=True)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("origin", [wheel, git_url])
def test_an_installed_copy_checks_a_wall(root, source, tmp_path, origin):
    site = tmp_path / "site"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, origin(source, tmp_path)], check=True)
    script = "import clausekit.cli.main as m; print(m.__file__); m.main()"
    script += "; import sys; print('Compiled now:', 'networkx' in sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", script, "check", root / "examples" / "is1905-draft" / "wall.yaml"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(site), "CLAUSEKIT_CACHE": str(tmp_path / "cache")},
        capture_output=True,
        text=True,
    )
    assert run.stdout.startswith(str(site.resolve())), run.stderr
    assert "PASS  Utilisation 0.592" in run.stdout
    assert run.stdout.endswith("Compiled now: False\n")
