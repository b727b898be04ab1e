"""Why rows did not pass, in words. Rows with the same causes are worded once."""

from collections.abc import Iterable, Sequence

from clausekit.evaluate.columns.arrays import NONE, Mask, both, either, unknown
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.reasons import causes, patterns
from clausekit.evaluate.columns.verdicts import check_of, run_check, run_variant
from clausekit.model.bodies import Check
from clausekit.result.explanation import NO_CAPACITY, sentences, stop_sentence
from clausekit.result.row_notices import notices


def check_messages(block: Block, name: str) -> Coded:
    check, found = check_of(block.steps[name]), run_check(block, name)
    no_capacity = both(found.failed, unknown(found.ratio)) if check.kind == "strength" else NONE
    failures = [(no_capacity, NO_CAPACITY), (found.failed, check.message)]
    return _worded(block, failures, _undecided(block, name) if found.undecided is not NONE else [])


def value_messages(block: Block, names: Sequence[str]) -> Coded:
    """Say why any of these values or checks is undecided."""
    return _worded(block, [], [one for name in names for one in _undecided(block, name)])


def warning_messages(block: Block, checks: Sequence[str], values: Sequence[str]) -> Coded:
    said: dict[str, Mask] = {}
    for notice, _, rows in notices(block, checks, values):
        if notice.code not in ("assumed", "option-absent", "not-checked"):
            said[notice.message] = either(said.get(notice.message, NONE), rows)
    codes, groups = patterns(list(said.values()), block.size)
    texts = list(said)
    return Coded(codes, [" ".join(texts[number] for number in group) for group in groups])


def _undecided(block: Block, name: str) -> list[tuple[str, Mask]]:
    step = block.steps[name]
    if not isinstance(step.code, Check):
        return [(name, unknown(block[name]))]
    variants = block.sheet.program.scope.variants[step.bare_name]
    return [(variant, run_variant(block, block.steps[variant]).undecided) for variant in variants]


def _worded(block: Block, failures: list[tuple[Mask, str]], unknowns: Iterable[tuple[str, Mask]]) -> Coded:
    plan = block.sheet.program.plan
    parts = [(rows, "failure", text) for rows, text in failures if text]
    said: dict[tuple[str, str], Mask] = {}
    for rows, step, message, clause in causes(block, unknowns):
        part = ("stop", stop_sentence(plan, step, clause, message)) if message else ("missing", step.bare_name)
        before: Mask = said.get(part, NONE)
        if (fresh := both(rows, ~before)) is not NONE:
            parts.append((fresh, *part))
            said[part] = either(before, fresh)
    codes, groups = patterns([rows for rows, _, _ in parts], block.size)
    labels = []
    for group in groups:
        texts: dict[str, list[str]] = {"failure": [], "missing": [], "stop": []}
        for _, kind, text in (parts[number] for number in group):
            texts[kind].append(text)
        labels.append(" ".join([*texts["failure"], sentences(texts["missing"], texts["stop"])]).strip())
    return Coded(codes, labels)
