import math
import re

import numpy as np
import pytest

from clausekit.errors import InputError
from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.headers import split_header
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.result.explanation import message_of
from clausekit.result.rows import Rows
from clausekit.result.run import Run
from clausekit.result.trace import Entry

# A row's message leaves out the row's own figures.
FIGURES = [
    (r"(?<=does not pass) \([^)]*\)", ""),
    (r": [-\d][^:]*? is outside the range", ": the value is outside the range"),
    (r"( -?\d[\d.e+-]*( \S+)?| \S+) is outside (?=[^:]*, which covers)", " is outside "),
    (r"is blank at .*?\.(?= [A-Z]|$)", "is blank."),
]


def cases_of(columns, size):
    cases = [{} for _ in range(size)]
    for header, column in columns.items():
        name, unit = split_header(header)
        cells = column.decode() if isinstance(column, Coded) else np.broadcast_to(np.array(column, object), size)
        for case, cell in zip(cases, cells, strict=True):
            if cell is not None and cell == cell:
                case[name] = f"{cell} {unit}".strip()
    return cases


def same_number(row, single):
    return math.isnan(row) if single is None or single is UNKNOWN else math.isclose(row, single, rel_tol=1e-11)


def same_message(row, single):
    if row == single:
        return True
    for pattern, plain in FIGURES:
        single = re.sub(pattern, plain, single)
    row = re.sub(*FIGURES[-1], row)
    # Sentences that differ only in their figures are one sentence in a row, which leaves room for more.
    ours, theirs = (list(dict.fromkeys(re.split(r"(?<=\.) (?=[A-Z])", text))) for text in (row, single))
    return ours[: len(theirs)] == theirs


@pytest.fixture(scope="session")
def agree():
    """Hold every row against the same case run singly, and give the rows."""

    def check(program, columns, targets=None, size=None):
        names = [name for name, step in program.steps.items() if step.domain.kind != "none"]
        rows = Rows(program, columns, targets, size, keep=names)
        verdicts, governing, clauses, messages = (
            column.decode() for column in (rows.verdict, rows.governing, rows.clause, rows.message)
        )
        warnings = rows.warnings.decode()
        values = {name: rows.si(name) if program.steps[name].domain.numeric else rows.value(name) for name in names}
        values = {name: x.decode() if isinstance(x, Coded) else x.tolist() for name, x in values.items()}
        checks = {name: rows.check(name) for name in program.scope.checks} if targets is None else {}
        for row, case in enumerate(cases_of(columns, rows.size)):
            try:
                run = Run(program, case, targets)
            except InputError as error:
                assert verdicts[row] == "error", case
                assert rows.bad_column.codes[row] or messages[row] == error.problems[0].message
                assert math.isnan(rows.utilisation[row]) and not governing[row]
                continue
            assert (verdicts[row], governing[row]) == (run.verdict, run.governing.path if run.governing else ""), case
            assert same_number(rows.utilisation[row], run.utilisation), case
            if run.governing:
                assert clauses[row] == run.governing.step.clause
                assert same_message(messages[row], message_of(run.governing)), case
            told = {re.sub(*FIGURES[0], notice.message) for notice in run.warnings if notice.code != "rule-set"}
            assert [text for text in told if text not in warnings[row]] == [], (warnings[row], case)
            assert len(warnings[row]) == len(" ".join(told)), (warnings[row], told, case)
            findings = {finding.path: finding for finding in run.findings}
            for name, (statuses, ratios) in checks.items():
                found = findings.get(name)
                assert statuses.labels[statuses.codes[row]] == (found.status if found else ""), (name, case)
                assert same_number(ratios[row], found.outcome.utilisation if found and found.kind != "scope" else None)
            for name, column in values.items():
                single = Entry(run.frame, name).value
                if isinstance(column[row], str):
                    assert column[row].lower() == ("" if single is UNKNOWN else str(single).lower()), (name, case)
                else:
                    assert same_number(column[row], single), (name, case)
        return rows

    return check
