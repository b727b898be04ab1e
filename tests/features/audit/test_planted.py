"""The rate at which the audit finds hard faults, in a set that was written after it and that it was not tuned on."""

import re
from pathlib import Path

import pytest
import yaml

from clausekit.features.audit.run import audit
from clausekit.result.library import open_library

TEXTS = {path.stem: path.read_text(encoding="utf-8") for path in (Path(__file__).parent / "planted").glob("*.txt")}
MARK = re.compile(r"<<([a-z-]+) ([\w.]+) \| (.*?) \| (.*?)>>")
PLANTED = {mark.group(1, 2) for text in TEXTS.values() for mark in MARK.finditer(text)}
# True findings that follow from a planted fault: a cap also leaves a value idle, and an odd point is also a reversal.
FOLLOWING = {
    ("input-idle", "least_end"),
    ("input-idle", "washer_factor"),
    ("member-reversal", "sharing_factor"),
    ("member-reversal", "moisture_factor"),
}


@pytest.fixture
def findings(make_set):
    """The code and rule of each finding in the set, with its faults or without."""

    def run(faulty):
        texts = {name: MARK.sub(lambda mark: mark[4 if faulty else 3], text) for name, text in TEXTS.items()}
        tables, rules = (yaml.load(texts.pop(name), yaml.BaseLoader) for name in ("tables", "rules"))
        cited = {"clause": "1", "title": "Made up"}
        rules = {key: {**cited, **rule} for key, rule in rules.items()}
        tables = {key: yaml.dump({"label": key, **cited, **one}, sort_keys=False) for key, one in tables.items()}
        path = make_set(rules=yaml.dump(rules), tables=tables, **texts)
        return {(one.code, one.rule or one.table) for one in audit(open_library(path)) if one.code != "case-untested"}

    return run


def test_the_sound_set_raises_no_alarm(findings):
    assert findings(faulty=False) == set()


def test_nine_faults_in_ten_are_found_under_their_own_code(findings):
    found = findings(faulty=True)
    assert len(PLANTED) == 32
    assert len(PLANTED & found) >= 0.9 * len(PLANTED), PLANTED - found
    assert found - PLANTED <= FOLLOWING
