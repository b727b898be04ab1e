"""Install clausekit beside the lowest allowed version of each dependency, and run the main commands there."""

import csv
import os
import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
EXTRAS = ("pdf", "schedules", "cluster", "prove", "serve")
WALL = ROOT / "examples" / "is1905-draft" / "wall.yaml"
AS_WALLS = ("--rules", "is1905-draft", "--member", "wall")
PASS, FAIL = 0, 1
# Each command, with the exit status that it must give. A schedule goes through every format and back.
COMMANDS = [
    (PASS, "check", WALL, "--report", "wall.html"),
    (PASS, "check", WALL, "--report", "wall.pdf"),
    (FAIL, "check", WALL, "--set", "dead_load=205 kN/m"),
    (PASS, "explain", WALL, "slenderness_ratio"),
    (PASS, "new", "is1905-draft", "wall"),
    (PASS, "design", WALL, "--vary", "thickness"),
    (PASS, "compare", WALL, "--rules", "is1905-draft", "--rules", "is1905-1987"),
    (PASS, "diff", "is1893-2002", "is1893-2016"),
    (PASS, "test", "is1893-2016"),
    (PASS, "audit", "is1893-2016"),
    (PASS, "review", "is1893-2016", "-o", "book"),
    (FAIL, "batch", "walls.csv", *AS_WALLS, "-o", "walls.xlsx"),
    (FAIL, "batch", "walls.xlsx", *AS_WALLS, "-o", "walls.parquet"),
    (FAIL, "batch", "walls.parquet", *AS_WALLS, "-o", "results.csv"),
]
# The wall bears 0.844 MPa on 230 mm, which is 194 kN/m: 25 imposed and 169 dead.
DEAD_LOADS = [*range(10, 169), *range(170, 300)]
HEADER = "Height (m),Length (m),Thickness (mm),Restraint,Unit strength (MPa),Mortar,Imposed load (kN/m)"


def lowest_versions() -> list[str]:
    """Return each dependency, pinned to its lower bound."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    optional = [one for extra in EXTRAS for one in project["optional-dependencies"][extra]]
    return sorted({one.replace(">=", "==") for one in project["dependencies"] + optional})


def install(folder: Path) -> Path:
    """Make an environment in the folder, and return its Python."""
    venv.create(folder, with_pip=True)
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    options = ["--quiet", "--disable-pip-version-check", "--no-compile"]
    subprocess.run([python, "-m", "pip", "install", *options, ROOT, *lowest_versions()], check=True)
    return python


def faults(python: Path, folder: Path) -> list[str]:
    """Run the commands in the folder, and return what went wrong."""
    rows = [f"3.2,4,230,full,10,M1,25,0,{load}" for load in DEAD_LOADS]
    (folder / "walls.csv").write_text("\n".join([f"{HEADER},Eccentricity (mm),Dead load (kN/m)", *rows]))
    environment = {**os.environ, "CLAUSEKIT_CACHE": str(folder / "cache"), "CLAUSEKIT_DEBUG": "1", "PYTHONPATH": ""}
    found = []
    for status, *words in COMMANDS:
        command = [python, "-m", "clausekit", *words]
        done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
        if done.returncode != status or "Traceback" in done.stderr:
            found.append(f"clausekit {' '.join(map(str, words))} gave {done.returncode}:\n{done.stderr}")
    if found:
        return found
    with (folder / "results.csv").open(encoding="utf-8-sig", newline="") as stream:
        verdicts = [row["verdict"] for row in csv.DictReader(stream)]
    expected = ["pass" if load < 169 else "fail" for load in DEAD_LOADS]
    return [] if verdicts == expected else ["The schedule's verdicts are wrong."]


def main() -> str | None:
    with tempfile.TemporaryDirectory() as scratch:
        return "\n".join(faults(install(Path(scratch, "venv")), Path(scratch))) or None


if __name__ == "__main__":
    sys.exit(main())
