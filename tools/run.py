"""Run one of the project's programs in .venv, setting that up first if need be.

python tools/run.py clausekit check examples/is1905-draft/wall.yaml
python tools/run.py pytest
"""

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def set_up(extra: str) -> None:
    """Install the project with this extra, unless that has been done since pyproject.toml last changed."""
    project = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra}"
    if stamp.is_file() and stamp.read_text() == project:
        return
    print(f"Installing clausekit[{extra}] in {ENVIRONMENT} ...", file=sys.stderr)
    if not any(ENVIRONMENT.glob("installed-*")):
        venv.create(ENVIRONMENT, with_pip=True)
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", f".[{extra}]"]
    if subprocess.call(install, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; pip says why above.")
    stamp.write_text(project)


def hand_over(command: list[str]) -> int:
    """Run the program so that Ctrl-C and SIGTERM reach it, and it has time to remove its scratch files."""
    if os.name != "nt":
        os.execv(command[0], command)
    # Windows cannot replace a process, but sends Ctrl-C to both.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("clausekit needs Python 3.11 or later.")
    if not arguments:
        sys.exit(__doc__)
    # An exception, unlike the signal itself, stops pip too.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        set_up("all" if arguments[0] == "clausekit" else "dev")
    except KeyboardInterrupt:
        return 130
    return hand_over([str(PYTHON), "-m", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
