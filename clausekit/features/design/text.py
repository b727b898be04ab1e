"""What `design` prints, as text and as JSON."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from clausekit.evaluate.single.checks import Finding
from clausekit.render.terminal import STYLES, TextLine, grid, paragraph, section
from clausekit.report.notices import notice_text
from clausekit.report.summary import finding_cite, headline
from clausekit.report.working import working
from clausekit.result.explanation import message_of
from clausekit.result.serialise import FORMAT, check_data, result_data
from clausekit.result.trace import Entry
from clausekit.text import numbers

if TYPE_CHECKING:
    from clausekit.features.design.search import Design, Solution, Trial
    from clausekit.features.design.values import Variable

_MOST_LISTED = 8
_SOURCES = {"usual": "the usual values", "choices": "every choice", "given": "the values given", "range": "the range"}


def chosen_inputs(design: Design, trial: Trial) -> dict[str, str]:
    return {one.path: one.text(place) for one, place in zip(design.variables, trial.point, strict=True)}


def _named(design: Design, trial: Trial) -> str:
    return ", ".join(f"{path} = {text}" for path, text in chosen_inputs(design, trial).items())


def _trouble(finding: Finding) -> str:
    sides = numbers.sides(finding.outcome, finding.step.unit)
    figures = f", with {sides[0]} against {sides[1]}" if sides and finding.status == "fail" else ""
    if finding.kind == "limit" and finding.status == "fail":
        figures = "".join(f" on {line}" for line in working(Entry(finding.frame, finding.step.name)))
    verb = "fails" if finding.status == "fail" else "is undecided"
    return f"{finding.path} ({finding_cite(finding)}) {verb}{figures}. {message_of(finding)}".strip()


def _why_not(trial: Trial) -> str:
    if trial.run is None:
        return f"the case is refused: {trial.refusal}"
    return _trouble(trial.run.governing) if trial.run.governing else "no check applies."


def _verdict(design: Design, sentence: str, columns: int) -> list[TextLine]:
    lines = paragraph(sentence, columns, "", f"{design.verdict.upper()}  ", "  ")
    lines[0].stylize(f"bold {STYLES[design.verdict]}", 0, len(design.verdict))
    return lines


def _one_answer(design: Design, answer: Solution, columns: int) -> Iterator[TextLine]:
    assert answer.trial.run is not None
    yield from _verdict(design, _named(design, answer.trial), columns)
    yield from paragraph(headline(answer.trial.run), columns, first="      ")
    steps = []
    for axis, variable in enumerate(design.variables):
        if trial := answer.beyond.get(axis):
            steps.append(f"With {variable.path} = {variable.text(trial.point[axis])}, {_why_not(trial)}")
        elif variable.ranked and len(variable.values) > 1:
            steps.append(f"No {variable.path} beyond {variable.text(0)} was tried.")
    yield from section("Why no further", steps, columns)


def _many_answers(design: Design, columns: int) -> Iterator[TextLine]:
    yield from _verdict(design, f"{len(design.answers)} answers pass, and none of them beats another.", columns)
    rows = []
    for answer in design.answers:
        run = answer.trial.run
        assert run is not None and run.governing is not None
        governing = f"{run.governing.path} ({finding_cite(run.governing)})"
        rows.append([*chosen_inputs(design, answer.trial).values(), numbers.utilisation(run.utilisation), governing])
    header = [*(variable.path for variable in design.variables), "utilisation", "governed by"]
    yield TextLine()
    yield from grid(header, rows, columns, [len(design.variables)])


def _no_answer(design: Design, closest: Trial, columns: int) -> Iterator[TextLine]:
    yield from _verdict(design, "Nothing that was tried passes.", columns)
    yield from paragraph(f"The closest is {_named(design, closest)}.", columns, first="      ")
    title = "What prevents it in every trial" if design.always else "What prevents it there"
    worst_first = sorted(design.obstacles, key=lambda one: (one.status != "fail", -(one.outcome.utilisation or 0.0)))
    yield from section(title, _first_few([*map(_trouble, worst_first)] or ["No check applies."]), columns)


def _first_few(items: list[str]) -> list[str]:
    more = len(items) - _MOST_LISTED
    return items[:_MOST_LISTED] + [f"{more} more are in the JSON result."] * (more > 0)


def _gaps(design: Design) -> Iterator[str]:
    for answer in design.answers:
        for axis, first, last in answer.gaps:
            variable, start = design.variables[axis], first.point[axis]
            chosen = chosen_inputs(design, first)
            others = "".join(f", {path} = {text}" for path, text in chosen.items() if path != variable.path)
            stretch = f"from {variable.text(start)} to" if last != start else "="
            there = f"at {variable.text(start)}, " if last != start else ""
            yield f"{variable.path} {stretch} {variable.text(last)}{others}: {there}{_why_not(first)}"


def _cautions(design: Design) -> Iterator[str]:
    for path, held in design.held.items():
        names = ", ".join(held[:_MOST_LISTED]) + " and others" * (len(held) > _MOST_LISTED)
        yield f"Given in the case, and so not following {path}: {names}. Make sure that each still holds."
    for path in design.idle:
        yield f"Varying {path} changed no check."


def _tried(variable: Variable) -> str:
    count, ends = len(variable.values), f"{variable.text(0)} to {variable.text(len(variable.values) - 1)}"
    if variable.source == "range":
        manner = "at two significant figures, then three beside an answer" if variable.is_sampled else f"{count} values"
        return f"{variable.path}: the range {ends}, {manner}"
    listed = ", ".join(map(variable.text, range(count)))
    return f"{variable.path}: {_SOURCES[variable.source]}, {listed}" + ", in no order" * (not variable.ranked)


def _warnings(design: Design) -> list[str]:
    """List the warnings that all answers share, then each other warning with its answer."""
    trials = [answer.trial for answer in design.answers] or [trial for trial in [design.closest] if trial]
    owners: dict[str, list[Trial]] = {}
    for trial in trials:
        for text in (notice_text(notice, trial.run.plan) for notice in trial.run.warnings) if trial.run else ():
            owners.setdefault(text, []).append(trial)
    return [
        text if len(own) == len(trials) else f"With {'; '.join(_named(design, one) for one in own)}: {text}"
        for text, own in owners.items()
    ]


def design_lines(design: Design, title: str, columns: int) -> list[TextLine]:
    plan = design.variables[0].entry.frame.program.plan
    if design.closest:
        found = _no_answer(design, design.closest, columns)
    elif len(design.answers) == 1:
        found = _one_answer(design, design.answers[0], columns)
    else:
        found = _many_answers(design, columns)
    undecided = [f"With {_named(design, trial)}, {_why_not(trial)}" for trial in design.undecided if design.answers]
    return [
        *(paragraph(title, columns, "bold") if title else ()),
        *paragraph(f"{plan.member.title}, to {plan.rules if '+' in plan.rules else plan.heading.short_title}", columns),
        TextLine(),
        *found,
        *section("Take care", _cautions(design), columns),
        *section("Values that seem safer, and do not pass", _first_few(list(_gaps(design))), columns),
        *section("Undecided, and beaten by no answer", _first_few(undecided), columns),
        *section("Warnings", _warnings(design), columns),
        *section(
            f"Tried in {design.trials:,} full checks, the most wanted first", map(_tried, design.variables), columns
        ),
        TextLine(),
        *paragraph("`clausekit check` with these values lists what was assumed and not checked.", columns, "dim"),
    ]


def _trial_data(design: Design, trial: Trial) -> dict[str, Any]:
    run = trial.run
    data = {
        "inputs": chosen_inputs(design, trial),
        "verdict": trial.verdict,
        "utilisation": run.utilisation if run else None,
        "governing": run.governing.path if run and run.governing else None,
    }
    return data if trial.verdict == "pass" else data | {"message": _why_not(trial)}


def _answer_data(design: Design, answer: Solution) -> dict[str, Any]:
    assert answer.trial.run is not None
    variables = design.variables
    return _trial_data(design, answer.trial) | {
        "beyond": {variables[axis].path: _trial_data(design, trial) for axis, trial in answer.beyond.items()},
        "gaps": [
            {"name": variables[axis].path, "first": _trial_data(design, first), "last": variables[axis].text(last)}
            for axis, first, last in answer.gaps
        ],
        "result": result_data(answer.trial.run),
    }


def _variable_data(design: Design, variable: Variable) -> dict[str, Any]:
    places = range(len(variable.values))
    return {
        "source": variable.source,
        "values": [variable.text(x) for x in ((places[0], places[-1]) if variable.source == "range" else places)],
        "ranked": variable.ranked,
        "held": list(design.held.get(variable.path, ())),
        "idle": variable.path in design.idle,
    }


def design_data(design: Design) -> dict[str, Any]:
    plan = design.variables[0].entry.frame.program.plan
    return {
        "format": FORMAT,
        "rules": plan.rules,
        "digest": plan.digest,
        "member": plan.member.name,
        "verdict": design.verdict,
        "varied": {variable.path: _variable_data(design, variable) for variable in design.variables},
        "trials": design.trials,
        "answers": [_answer_data(design, answer) for answer in design.answers],
        "undecided": [_trial_data(design, trial) for trial in design.undecided],
        "closest": _trial_data(design, design.closest) if design.closest else None,
        "obstacles": {one.path: check_data(one) | {"in_every_trial": design.always} for one in design.obstacles},
    }
