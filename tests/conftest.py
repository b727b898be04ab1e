import os
import shutil
import textwrap
from pathlib import Path

import pytest
from hypothesis import settings

import clausekit
from clausekit.cli.main import main

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")

QUICK = ("api", "cli", "compile", "evaluate/accounts", "evaluate/single", "loader", "result", "schedules", "units")
# These compile every shipped set, or start other processes.
NOT_QUICK = ("test_bare_numbers.py", "test_answers.py", "test_cautions.py", "test_folders.py", "test_limits.py")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        folder = item.path.parent.relative_to(Path(__file__).parent).as_posix()
        if folder in QUICK and item.path.name not in NOT_QUICK:
            item.add_marker("quick")


@pytest.fixture(scope="session", autouse=True)
def private_cache(request, tmp_path_factory):
    """Tests leave the user's cache alone. The compiled sets stay in pytest's own, to speed the next run."""
    store = getattr(request.config, "cache", None)
    os.environ["CLAUSEKIT_CACHE"] = str(store.mkdir("plans") if store else tmp_path_factory.mktemp("plans"))
    os.environ["CLAUSEKIT_DEBUG"] = "1"
    os.environ["COLUMNS"] = "120"


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[1]


@pytest.fixture
def cli(capsys):
    """Run a command, and give its exit status, standard output and standard error."""

    def run(*arguments):
        capsys.readouterr()  # what a fixture printed is not this command's
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return (status, *capsys.readouterr())

    return run


@pytest.fixture
def make_set(tmp_path):
    """Write a scratch rule set, and give its path. Each keyword is a file; `ruleset` adds to a bare heading."""

    def make(name="scratch", ruleset="", tables=None, **files):
        folder = tmp_path / "rules" / name
        texts = {folder / f"{stem}.yaml": textwrap.dedent(text) for stem, text in files.items()}
        ruleset = textwrap.dedent(ruleset)
        heading = {"format": "1", "title": name}
        lines = [f"{key}: {value}\n" for key, value in heading.items() if f"\n{key}:" not in f"\n{ruleset}"]
        texts[folder / "ruleset.yaml"] = "".join(lines) + ruleset
        for table, text in (tables or {}).items():
            texts[tmp_path / "tables" / name / f"{table}.yaml"] = textwrap.dedent(text)
        for path, text in texts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        return str(folder)

    return make


INPUTS = """\
span: {title: Span, unit: m, range: [0.1 m, 100 m]}
load: {title: Load, unit: kN, range: [-1000 kN, 1000 kN]}
wind: {title: Wind, unit: kN, range: [0 kN, 1000 kN], default: 0 kN}
resistance: {title: Resistance, unit: kN, range: [-1000 kN, 1000 kN]}
grade: {title: Grade, choices: [A, B]}
"""


@pytest.fixture
def beam_set(make_set):
    """The path of a set with a few inputs, the rules given, and a member `beam`."""

    def make(rules, beam="outputs: [answer]", members="", inputs="", **more):
        members = f"beam: {{title: Beam, {beam}}}\n{textwrap.dedent(members)}"
        return make_set(rules=rules, members=members, inputs=INPUTS + textwrap.dedent(inputs), **more)

    return make


@pytest.fixture
def beam(beam_set):
    """The same set, loaded, as a function from inputs to a result."""

    def make(*arguments, reading=None, **options):
        rules = clausekit.load(beam_set(*arguments, **options), reading)
        return lambda **inputs: rules.evaluate("beam", inputs)

    return make


@pytest.fixture
def wall():
    """f_b 0.96 MPa, k_s 0.8791, and 115 kN/m on 230 mm: a utilisation of 0.5 / 0.844."""
    return {
        "height": "3.2 m",
        "length": "4 m",
        "thickness": "230 mm",
        "restraint": "full",
        "unit_strength": "10 MPa",
        "mortar": "M1",
        "dead_load": "90 kN/m",
        "imposed_load": "25 kN/m",
        "eccentricity": "0 mm",
    }


@pytest.fixture
def wall_file(tmp_path, wall):
    path = tmp_path / "wall.yaml"
    lines = "".join(f"  {name}: {value}\n" for name, value in wall.items())
    path.write_text(f"title: Wall\nrules: is1905-draft\nmember: wall\ninputs:\n{lines}", encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def recompute():
    """Work a JSON result again from its printed formulae and cells, with pint and none of the engine.

    Gives the number of steps that it confirmed. Steps that range over a list or a combination are left out.
    """
    import math
    import re

    import pint

    units = pint.get_application_registry()
    functions = {
        name: lambda x, name=name: getattr(math, name)(x) for name in ("sin", "cos", "tan", "atan", "exp", "log")
    }
    functions |= {"sqrt": lambda x: x**0.5, "min": min, "max": max, "abs": abs, "pi": math.pi}
    functions |= {"floor": lambda x: math.floor(float(x) + 1e-9), "ceil": lambda x: math.ceil(float(x) - 1e-9)}
    over_items = re.compile(r" cut$| if | for |greatest|least\(|parent|source|index|\w\[[a-z']+\]\.")
    token = re.compile(r"([\d.]+(?:e-?\d+)?)(?:\[([^\]]*)\])?|([a-z][\w.@]*)")

    def confirm(data):
        values, confirmed = data["values"], 0
        for path, entry in values.items():
            formula = entry.get("formula", "")
            if isinstance(entry["value"], str | bool):
                continue

            def read(match, entry=entry):
                if match[1]:
                    return f"Q({match[1]}, {match[2]!r})" if match[2] else match[1]
                if match[3] in functions:
                    return match[3]
                name = match[3].removeprefix("parent.")
                used = values[min((one for one in entry["uses"] if f".{one}".endswith(f".{name}")), key=len)]
                return f"Q({used['value']!r}, {used['unit']!r})"

            if table := entry.get("table"):
                found = units.Quantity(sum(cell["weight"] * cell["value"] for cell in table["cells"]), table["unit"])
            elif formula and not over_items.search(formula):
                found = eval(token.sub(read, formula), {"Q": units.Quantity, **functions})
            else:
                continue
            magnitude = units.Quantity(found).m_as(entry["unit"]) if found != 0 else 0
            assert magnitude == pytest.approx(entry["value"], rel=1e-8, abs=1e-8), path
            confirmed += 1
        return confirmed

    return confirm


@pytest.fixture(scope="session")
def chromium():
    """Headless Chromium, driven by playwright."""
    playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        pytest.skip("Chromium is not on the PATH")
    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=program, args=[*quiet, "--disable-sync", "--no-first-run"])
        yield browser
        browser.close()


@pytest.fixture
def browse(chromium):
    """Open a file, offline. The page notes each address that it asks for in `requested`, and each error in `errors`."""
    contexts = []

    def open_page(path, width=1200, height=900):
        contexts.append(chromium.new_context(viewport={"width": width, "height": height}, offline=True))
        page = contexts[-1].new_page()
        page.requested, page.errors = [], []
        page.on("request", lambda request: page.requested.append(request.url))
        page.on("pageerror", lambda error: page.errors.append(str(error)))
        page.on("console", lambda message: page.errors.append(message.text) if message.type == "error" else None)
        page.goto(Path(path).resolve().as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
