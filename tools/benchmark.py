"""Time clausekit beside OpenFisca, ZEN and hand-written numpy on one wall check. Needs the extra `benchmark`.

The programs take turns, and each time is the median of its rounds after one to warm up. Every peer's answers are first
held against clausekit's. Exits 1 if a ratio is over its target.
"""

import argparse
import itertools
import json
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

import numpy as np

import clausekit

try:
    from peers import by_hand, in_openfisca, in_zen, job
except ModuleNotFoundError as error:
    sys.exit(f'{error}. In a clone of clausekit, run: pip install ".[benchmark]"')

RULES = "is1905-draft"
STRESS = "permissible_compressive_stress"
SINGLE_WALLS = 500
UNITS = dict.fromkeys(["height", "length", "thickness", "eccentricity"], "mm")
UNITS |= {"unit_strength": "MPa", "dead_load": "kN/m"}
SAME_IN_ALL = {"restraint": "full", "imposed_load": "0 kN/m"}

Job = Callable[[], object]


class Contest(NamedTuple):
    title: str
    ours: Job
    peer: str
    theirs: Job
    target: float  # for our time over theirs


def draw_walls(count: int) -> dict[str, np.ndarray]:
    draw = np.random.default_rng(0)
    thickness = draw.choice([190.0, 230.0, 290.0, 345.0], count)
    return {
        "height": draw.uniform(2400, 4000, count),
        "length": draw.uniform(1500, 8000, count),
        "thickness": thickness,
        "eccentricity": draw.uniform(0, thickness / 6),
        "unit_strength": draw.choice(job.STRENGTHS, count),
        "dead_load": draw.uniform(20, 250, count),
        "mortar": draw.choice(list(job.BASIC_STRESS), count),
    }


def as_columns(walls: dict) -> dict:
    return {f"{name} [{UNITS[name]}]" if name in UNITS else name: cells for name, cells in walls.items()} | SAME_IN_ALL


def as_inputs(wall: dict) -> dict:
    return {name: f"{value} {UNITS.get(name, '')}".strip() for name, value in wall.items()} | SAME_IN_ALL


def column_contests(rules: clausekit.RuleSet, walls: dict) -> list[Contest]:
    columns = as_columns(walls)

    def stress() -> np.ndarray:
        return rules.evaluate_many("wall", columns, targets=[STRESS])[STRESS]

    def every_check() -> np.ndarray:
        return rules.evaluate_many("wall", columns)["utilisation"]

    ratios = walls["dead_load"] / walls["thickness"] / stress()
    np.testing.assert_allclose(by_hand.ratios(walls), ratios, rtol=1e-7)
    np.testing.assert_allclose(in_openfisca.ratios(walls), ratios, rtol=1e-5)  # it works in 32 bits
    title = f"{len(ratios):,} walls"
    return [
        Contest(f"{title}, same job", stress, "OpenFisca", lambda: in_openfisca.ratios(walls), 0.5),
        Contest(f"{title}, same job", stress, "numpy and scipy", lambda: by_hand.ratios(walls), 1),
        Contest(f"{title}, every check", every_check, "OpenFisca", lambda: in_openfisca.ratios(walls), 1),
    ]


def single_contests(rules: clausekit.RuleSet) -> list[Contest]:
    columns = draw_walls(SINGLE_WALLS)
    walls = [{name: cells[row].item() for name, cells in columns.items()} for row in range(SINGLE_WALLS)]
    cases = [as_inputs(wall) for wall in walls]

    def traced() -> list[dict]:
        return [rules.evaluate("wall", case, targets=[STRESS]).to_dict() for case in cases]

    def traced_by_zen() -> list[dict]:
        return [in_zen.traced(wall) for wall in walls]

    def verdicts() -> list[str]:
        return [rules.evaluate("wall", case).verdict for case in cases]

    stresses = [result["values"][STRESS]["value"] for result in traced()]
    np.testing.assert_allclose([answer["result"]["permissible"] for answer in traced_by_zen()], stresses, rtol=1e-7)
    title = f"{SINGLE_WALLS} walls singly"
    return [
        Contest(f"{title}, same job, traced", traced, "ZEN", traced_by_zen, 1),
        Contest(f"{title}, every check", verdicts, "OpenFisca", lambda: list(map(in_openfisca.ratios, walls)), 0.33),
    ]


def process(*arguments: object, **environment: str) -> Job:
    command, folder = [sys.executable, *map(str, arguments)], Path(__file__).parent
    return lambda: subprocess.run(command, cwd=folder, env=os.environ | environment, check=True, capture_output=True)


def start_contests(scratch: Path) -> list[Contest]:
    """Return the whole processes that a person waits for."""
    case = scratch / "wall.json"
    case.write_text(json.dumps({"rules": RULES, "member": "wall", "inputs": as_inputs(job.ONE_WALL)}), "utf-8")
    check = ("-m", "clausekit", "check", case)
    for kind in ("rules", "tables"):
        shutil.copytree(Path(__file__).parents[1] / kind / RULES, scratch / kind / "own")
    edited = scratch / "rules" / "own" / "4.7-slenderness.yaml"
    text, limits = edited.read_text(encoding="utf-8"), itertools.count(28)

    def with_an_empty_cache() -> None:
        process(*check, CLAUSEKIT_CACHE=tempfile.mkdtemp(dir=scratch))()

    def after_an_edit() -> None:
        edited.write_text(text.replace("then: 27", f"then: {next(limits)}"), encoding="utf-8")
        process(*check, "--rules", edited.parent, CLAUSEKIT_CACHE=str(scratch / "cache"))()

    imports = process("-c", "import sympy, pint, networkx")
    return [
        Contest("Start to verdict", process(*check), "ZEN", process("-m", "peers.in_zen"), 1.5),
        Contest("First run after installing", with_an_empty_cache, "OpenFisca", process("-m", "peers.in_openfisca"), 1),
        Contest("Verdict after editing a rule", after_an_edit, "importing sympy, pint and networkx", imports, 1.5),
    ]


def harder_jobs(rules: clausekit.RuleSet, walls: dict) -> dict[str, Job]:
    """What no peer does. These have no target."""
    columns, draw = as_columns(walls), np.random.default_rng(1)
    count = len(walls["height"])
    windy = columns | {"wind_pressure [kPa]": draw.uniform(0, 1, count)}
    holed = as_columns(walls | {name: np.where(draw.random(count) < 0.3, np.nan, walls[name]) for name in UNITS})
    return {
        "Every check, with wind": lambda: rules.evaluate_many("wall", windy)["utilisation"],
        "Every check, 30% of numbers blank, with messages": lambda: rules.evaluate_many("wall", holed)["message"],
        "Every check, with warnings": lambda: rules.evaluate_many("wall", columns)["warnings"],
    }


def processor_time() -> float:
    spent = os.times()
    return time.process_time() + spent.children_user + spent.children_system


def medians(jobs: list[Job], rounds: int, clock: Callable[[], float]) -> list[float]:
    def timed(one: Job) -> float:
        start = clock()
        one()
        return clock() - start

    laps = [[timed(one) for one in jobs] for _ in range(1 + rounds)]
    return [statistics.median(times) for times in zip(*laps[1:], strict=True)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--walls", type=int, default=1_000_000, help="rows in the columns (default: a million)")
    parser.add_argument("--rounds", type=int, default=9, help="timed runs of each job (default: 9)")
    parser.add_argument("--cpu", action="store_true", help="measure processor time, for a busy machine")
    options = parser.parse_args()
    clock = processor_time if options.cpu else time.perf_counter
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "openfisca-core", "zen-engine"))
    print(f"Python {platform.python_version()}, {packages}; {os.cpu_count()} cores\n")
    print("| job | clausekit | peer | its time | ratio | target |\n|---|--:|---|--:|--:|--:|")
    rules, walls, missed = clausekit.load(RULES), draw_walls(options.walls), 0
    with tempfile.TemporaryDirectory() as scratch:
        for contest in (*column_contests(rules, walls), *single_contests(rules), *start_contests(Path(scratch))):
            ours, theirs = medians([contest.ours, contest.theirs], options.rounds, clock)
            missed += ours > contest.target * theirs
            times = f"{ours * 1000:.0f} ms | {contest.peer} | {theirs * 1000:.0f} ms"
            print(f"| {contest.title} | {times} | {ours / theirs:.2f} | {contest.target} |", flush=True)
    print(f"\n| {options.walls:,} walls | clausekit |\n|---|--:|")
    for title, one in harder_jobs(rules, walls).items():
        print(f"| {title} | {medians([one], min(options.rounds, 3), clock)[0] * 1000:.0f} ms |", flush=True)
    print(f"\nTargets missed: {missed}")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
