"""Time `clausekit check` on buildings of 200 and 2,000 piers against one wall.

Each time is the median processor time of whole processes with a warm cache. Exits 1 if a ratio is over its target.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

WALL = Path(__file__).parents[1] / "examples" / "is1905-draft" / "wall.yaml"
STOREYS = 4
PIERS_IN_A_WALL = 5
BAY_METRES = 8
TARGET_OVER_ONE_WALL = 5
TARGET_FOR_TEN_TIMES_THE_PIERS = 12


def wall(direction: str, line: int, bay: int, tributary_metres: float) -> dict[str, object]:
    """One side of a room, with a door and three windows."""
    openings = [
        {
            "name": f"opening{number}",
            "start": f"{1.12 + 1.72 * number:.2f} m",
            "width": "0.6 m",
            "sill": "0.9 m" if number else "0 m",
            "height": "1.2 m" if number else "2.1 m",
        }
        for number in range(PIERS_IN_A_WALL - 1)
    ]
    return {
        "name": f"{direction}{line}_{bay}",
        "direction": direction,
        "position": f"{line * BAY_METRES} m",
        "start": f"{bay * BAY_METRES} m",
        "length": f"{BAY_METRES} m",
        "tributary_width": f"{tributary_metres:.3f} m",
        "openings": openings,
    }


def building(bays_x: int, bays_y: int, piers: int, construction: str) -> dict[str, object]:
    """A grid of rooms, cut down to the number of piers asked for, with every storey written out in full."""
    places = [("x", line, bay) for line in range(bays_y + 1) for bay in range(bays_x)]
    places += [("y", line, bay) for line in range(bays_x + 1) for bay in range(bays_y)]
    places = places[: piers // (STOREYS * PIERS_IN_A_WALL)]
    if len(places) * STOREYS * PIERS_IN_A_WALL != piers:
        raise ValueError(f"a grid of {bays_x} by {bays_y} rooms cannot hold {piers} piers")
    tributary_metres = bays_x * bays_y * BAY_METRES / len(places)
    storeys = [
        {"name": f"storey{number}", "height": "3 m", "walls": [wall(*place, tributary_metres) for place in places]}
        for number in range(1, STOREYS + 1)
    ]
    inputs = {
        "zone": "II",
        "soil": "medium",
        "occupancy": "ordinary",
        "masonry_system": "bands_and_bars",
        "plan_length_x": f"{bays_x * BAY_METRES} m",
        "plan_length_y": f"{bays_y * BAY_METRES} m",
        "floor": "rigid",
        "dead_pressure": "4 kN/m2",
        "imposed_pressure": "2 kN/m2",
        "thickness": "230 mm",
        "unit_weight": "20 kN/m3",
        "restraint": "full",
        "unit_strength": "25 MPa",
        "mortar": "H1",
        "construction": construction,
        "steel": "hysd",
        "design_steel": True,
        "bar_diameter": "10 mm",
        "bar_spacing": "600 mm",
        "storeys": storeys,
    }
    return {"title": f"{piers} piers", "rules": "masonry-seismic", "member": "building", "inputs": inputs}


def seconds(case: Path) -> float:
    """The processor time of one whole process, which must reach a verdict of pass or fail."""
    before = os.times()
    command = [str(Path(sys.executable).with_name("clausekit")), "check", str(case)]
    finished = subprocess.run(command, capture_output=True, check=False)
    after = os.times()
    if finished.returncode not in (0, 1) or finished.stderr:
        sys.exit(f"{case.name} ended with status {finished.returncode}\n{os.fsdecode(finished.stderr)}")
    return after.children_user + after.children_system - before.children_user - before.children_system


def medians(cases: list[Path], runs: int) -> list[float]:
    """The cases take turns, so that a busy spell slows them alike. The first round only warms the cache."""
    rounds = [[seconds(case) for case in cases] for _ in range(runs + 1)]
    return [statistics.median(times) for times in zip(*rounds[1:], strict=True)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--construction", choices=["plain", "reinforced"], default="plain")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be 1 or more")
    with tempfile.TemporaryDirectory() as folder:
        cases = [WALL]
        for bays_x, bays_y, piers in ((3, 1, 200), (7, 7, 2000)):
            case = Path(folder) / f"{piers}-piers.yaml"
            text = yaml.safe_dump(building(bays_x, bays_y, piers, options.construction), sort_keys=False)
            case.write_text(text, encoding="utf-8")
            cases.append(case)
        one, small, large = medians(cases, options.runs)
    print(f"one wall     {one:6.3f} s")
    print(f"200 piers    {small:6.3f} s  {small / one:5.1f} x one wall   (target {TARGET_OVER_ONE_WALL})")
    print(f"2,000 piers  {large:6.3f} s  {large / small:5.1f} x 200 piers  (target {TARGET_FOR_TEN_TIMES_THE_PIERS})")
    return int(small / one > TARGET_OVER_ONE_WALL or large / small > TARGET_FOR_TEN_TIMES_THE_PIERS)


if __name__ == "__main__":
    sys.exit(main())
