"""Time the page from a keystroke to its verdict, and hold 20 clients at once to the right answers.

It starts its own server on 127.0.0.1, and needs playwright and Chromium. The peer of each keystroke is a whole
`clausekit check` of the same case, in the same run. Exits 1 if a target is missed, or an answer is wrong or lost.
"""

import argparse
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import httpx
from playwright.sync_api import Page, sync_playwright

import clausekit

EXAMPLES = Path(__file__).parents[1] / "examples"
COMMAND = [sys.executable, "-m", "clausekit"]
CLIENTS, REQUESTS_EACH = 20, 25
WARMING = 2  # keystrokes that are not counted


class Subject(NamedTuple):
    example: str
    keystrokes: int
    target_ms: float


SUBJECTS = (
    Subject("is1905-draft/wall", 40, 100),
    Subject("masonry-seismic/house", 12, 1000),
    Subject("masonry-seismic/town-house", 12, 1000),
)

# The time runs from the key's own event until the frame that holds the verdict has been drawn.
STOPWATCH = """() => {
    const verdict = document.getElementById("verdict");
    let pressed;
    document.addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
    window.arm = () => void (window.lap = new Promise((resolve) => {
        const observer = new MutationObserver(() => {
            if (verdict.dataset.verdict === "working") return;
            observer.disconnect();
            const stop = () => resolve([performance.now() - pressed, verdict.dataset.verdict]);
            requestAnimationFrame(() => setTimeout(stop));
        });
        observer.observe(verdict, {attributes: true});
    }));
}"""
SETTLED = "#verdict[data-verdict]:not([data-verdict=working])"


@contextmanager
def server() -> Iterator[str]:
    """Start a server, and give its address."""
    arguments = [*COMMAND, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield process.stdout.readline().split()[-1]
        finally:
            process.terminate()


def keystroke_times(page: Page, subject: Subject) -> list[float]:
    """Type over the last digit of the thickness again and again, and give the milliseconds to each verdict."""
    page.click("#examples-open")
    page.click(f'[data-example="{subject.example}"]')
    page.wait_for_selector(SETTLED)
    field, times = page.locator("[data-field=thickness]"), []
    for number in range(WARMING + subject.keystrokes):
        field.evaluate("node => { node.focus(); node.setSelectionRange(2, 3); arm(); }")
        page.keyboard.press(str(1 + number % 9))
        elapsed, verdict = page.evaluate("lap")
        if verdict not in ("pass", "fail", "undecided"):
            raise SystemExit(f"{subject.example} gave no verdict: {page.inner_text('#verdict')}")
        times.append(elapsed)
    return times[WARMING:]


def command_ms(example: str) -> float:
    """Return the median time of a whole `clausekit check`."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        subprocess.run([*COMMAND, "check", EXAMPLES / f"{example}.yaml"], stdout=subprocess.DEVNULL, check=False)
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def keystrokes(address: str) -> bool:
    """Print the times of each subject, and return whether every median meets its target."""
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=program, args=quiet).new_page()
        page.set_default_timeout(120_000)
        page.goto(address)
        page.wait_for_selector(SETTLED)
        page.evaluate(STOPWATCH)
        found = {subject: keystroke_times(page, subject) for subject in SUBJECTS}
    print(f"{'keystroke to verdict, ms':30}{'median':>8}{'worst':>8}{'target':>8}{'check':>8}{'ratio':>8}")
    for subject, times in found.items():
        median, peer = statistics.median(times), command_ms(subject.example)
        figures = "".join(f"{figure:8.0f}" for figure in (median, max(times), subject.target_ms, peer))
        print(f"{subject.example:30}{figures}{median / peer:8.2f}")
    return all(statistics.median(times) < subject.target_ms for subject, times in found.items())


def crowd(address: str) -> bool:
    """Send a different wall in every request, and return whether each answer equals that of the library."""
    wall = clausekit.load_case(EXAMPLES / f"{SUBJECTS[0].example}.yaml")
    loads = (f"{50 + number * 0.4:.1f} kN/m" for number in range(CLIENTS * REQUESTS_EACH))
    cases = [wall.replace(inputs={"dead_load": load}) for load in loads]
    asked = [(case.to_dict(), case.evaluate().to_dict()) for case in cases]

    def client(place: int) -> int:
        with httpx.Client(base_url=address, timeout=120, trust_env=False) as connection:
            return sum(connection.post("api/check", json=case).json() == right for case, right in asked[place::CLIENTS])

    start = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as clients:
        right = sum(clients.map(client, range(CLIENTS)))
    rate = len(cases) / (time.perf_counter() - start)
    print(f"\n{CLIENTS} clients at once: {right} of {len(cases)} answers right, at {rate:.0f} a second")
    return right == len(cases)


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    with server() as address:
        met = [keystrokes(address), crowd(address)]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
