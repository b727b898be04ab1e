import io
import json
import re
from html import unescape

import pytest
import yaml

from clausekit.render.typeset.boxes import THIN, Box


@pytest.fixture
def case_file(root, tmp_path):
    """A copy of an example, with some of its keys and inputs changed. An input of None is left out."""

    def write(example="is1905-draft/wall", inputs=None, **keys):
        case = yaml.load((root / "examples" / f"{example}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader) | keys
        case["inputs"] = {name: x for name, x in (case["inputs"] | (inputs or {})).items() if x is not None}
        path = tmp_path / "case.yaml"
        path.write_text(json.dumps(case, ensure_ascii=False), encoding="utf-8")
        return path

    return write


@pytest.fixture
def scratch_case(make_set, tmp_path):
    """A case of the member `thing`, in a scratch set that has a width and whatever else is given."""

    def write(given, inputs="", **files):
        inputs = "width: {title: Width, symbol: b, unit: mm, range: [0 mm, 9 m]}\n" + inputs
        case = {"rules": make_set(inputs=inputs, **files), "member": "thing", "inputs": given}
        path = tmp_path / "thing.yaml"
        path.write_text(json.dumps(case), encoding="utf-8")
        return path

    return write


@pytest.fixture
def sheet(cli, tmp_path):
    """Write a case's sheet, and give its path."""

    def write(case, *options, suffix="html"):
        path = tmp_path / f"sheet.{suffix}"
        status, _, error = cli("check", case, "--report", path, *options)
        assert status != 2, error
        return path

    return write


@pytest.fixture(scope="session")
def words():
    """The text of a sheet, with no white space."""

    def read(path):
        if path.suffix == ".pdf":
            pages = pytest.importorskip("pypdf").PdfReader(io.BytesIO(path.read_bytes())).pages
            return re.sub(r"[\s\u200b\u2060]", "", "".join(page.extract_text() for page in pages))
        body = path.read_text(encoding="utf-8").partition("<body>")[2]
        return re.sub(r"\s", "", unescape(re.sub("<[^>]*>", "", body)))

    return read


@pytest.fixture(scope="session")
def as_python():
    """Typeset mathematics as a reader would key it into a calculator, going by its look alone."""
    signs = str.maketrans({"−": "-", "×": "*", "[": "(", "]": ")", "√": "sqrt", "π": "pi"})
    brackets = {"()": "({})", "||": "abs({})", "⌊⌋": "floor({})", "⌈⌉": "ceil({})"}

    def keyed(box: Box):
        parts = [keyed(part) for part in box.parts]
        if box.kind == "row" and box.parts[0].kind == "number" and (THIN in box.parts or parts[-1] in ("°", "%")):
            return f"Q({''.join(parts[:-1])}, {box.parts[-1].text!r})"
        forms = {"fraction": "(({})/({}))", "power": "{}**({})", "root": "sqrt({})", "subscript": "{}_{}"}
        if box.kind == "fence":
            return brackets.get(box.text, "?{}").format(*parts)
        return forms[box.kind].format(*parts) if box.kind in forms else "".join(parts) or box.text.translate(signs)

    return keyed
