"""A plot of a changed rule: its old and new values as one thing that it reads varies, with the rest held."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from clausekit.features.diff.bench import LikelyValues, RuleForm, Values, example_frames, free_steps, rule_forms
from clausekit.features.diff.changes import Change
from clausekit.model.bodies import Check
from clausekit.model.domain import PURE_NUMBER, Scalar
from clausekit.model.plan import Step
from clausekit.model.sets import Rule
from clausekit.render.plot_axes import number_scale, word_scale
from clausekit.render.plot_change import Course, CoursePair, change_svg
from clausekit.result.library import Library
from clausekit.sampling.spreads import as_typed, rounded, stream

_TRIES, _COARSE, _FINE = 40, 13, 241
# Where the forms agree over the usual values, the axis is stretched by these factors until they part.
_STRETCHES = (1, 2, 4, 10)


class Sweep(NamedTuple):
    """One step that runs between two ends, or through its choices, while the others are held."""

    step: Step
    held: Values
    ends: tuple[float, float] | None

    def places(self, count: int) -> list[Any]:
        """Return the values that the step takes: about so many, where it is a quantity."""
        if self.ends is None:
            return list(self.step.domain.choices) or [False, True]
        places = np.linspace(*self.ends, count)
        return list((np.unique(places.round()) if self.step.domain.kind == "integer" else places).tolist())

    def values(self, form: RuleForm, count: int) -> list[float | None]:
        """Return what a form of the rule gives at each place."""
        return [form.value({**self.held, self.step.name: place}) for place in self.places(count)]


def _differ(old: float | None, new: float | None) -> bool:
    return old != new if old is None or new is None else not math.isclose(old, new, rel_tol=1e-9)


def _merit(sweep: Sweep, forms: tuple[RuleForm, RuleForm]) -> tuple[float, ...]:
    """Rank a sweep: best is one in which the forms part, both have values, and the gap between them varies."""
    pairs = list(zip(*(sweep.values(form, _COARSE) for form in forms), strict=True))
    known = [(old, new) for old, new in pairs if old is not None and new is not None]
    ratios = {round(new / old, 6) for old, new in known if old}
    parts_in_value = any(_differ(*pair) for pair in known)
    parts = any(_differ(*pair) for pair in pairs)
    varies = len(set(known)) > 1
    is_quantity = sweep.ends is not None and sweep.step.domain.kind == "number"
    return parts, parts_in_value, varies, is_quantity, len(ratios) > 1, round(2 * len(known) / len(pairs))


def _ends(step: Step, pool: list[float], stretch: float) -> tuple[float, float]:
    low, high = np.percentile(pool, (3, 90)).tolist()
    if math.isclose(low, high):
        low, high = low - abs(low) / 2, high + (abs(high) / 2 or step.domain.unit.size)
    low, high = low / stretch if low > 0 else low * stretch, high * stretch if high > 0 else high
    low, high = rounded(np.array([low, high]), step.domain, 2).tolist()
    return low, high


def _held(step: Step, pool: list[Any], attempt: int) -> Scalar:
    """Return a value to hold a step at: a middling one in most tries, and any in the rest."""
    drawn: Scalar = pool[stream(attempt, step.name).integers(len(pool))]
    if not step.domain.numeric:
        return drawn
    value = sorted(pool)[len(pool) // 2] if attempt < _TRIES / 2 else drawn
    return float(rounded(np.array([value]), step.domain, 3 if len(set(pool)) == 1 else 2)[0])


def _sweeps(steps: list[Step], pools: dict[str, list[Any]], stretch: float) -> Iterator[Sweep]:
    seen = set()
    for attempt in range(_TRIES):
        held = {step.name: _held(step, pools[step.name], attempt) for step in steps}
        for step in steps:
            others = {name: value for name, value in held.items() if name != step.name}
            if (key := (step.name, *others.values())) not in seen:
                seen.add(key)
                yield Sweep(step, others, _ends(step, pools[step.name], stretch) if step.domain.numeric else None)


def _words(value: Scalar, step: Step) -> str:
    text = as_typed(value, step.domain, 4)
    return {"true": "yes", "false": "no"}.get(text, text.replace("_", " "))


def _heading(title: str, unit: str) -> str:
    return f"{title} [{unit}]" if unit else title


def _plot(sweep: Sweep, forms: tuple[RuleForm, RuleForm], steps: list[Step]) -> tuple[str, str]:
    rule, along, places = forms[1].step, sweep.step, sweep.places(_FINE)
    title = _heading(along.definition.title, along.domain.unit.shown)
    if sweep.ends is None:
        spots = [float(number) for number in range(len(places))]
        across = word_scale(title, [_words(place, along) for place in places])
    else:
        spots = [along.domain.unit.express(place) for place in places]
        across = number_scale(title, spots[0], spots[-1])
    is_check = isinstance(rule.body, Check)
    unit, read = (PURE_NUMBER if is_check else rule.domain).unit, "smooth" if along.domain.kind == "number" else "key"
    courses = []
    for form in forms:
        values = [None if value is None else unit.express(value) for value in sweep.values(form, _FINE)]
        courses.append(Course(list(zip(spots, values, strict=True)), read))
    held = [f"{one.definition.title}: {_words(sweep.held[one.name], one)}" for one in steps if one is not along]
    caption = f"{rule.definition.title}, old and new." + (f" Held: {'; '.join(held)}." if held else "")
    up = "Demand over capacity" if is_check else _heading(rule.definition.title, unit.shown)
    return change_svg(across, up, [CoursePair("", *courses)], caption), caption


def rule_plots(change: Change, old: Library, new: Library, likely: LikelyValues) -> list[tuple[str, str]]:
    """Return a plot with its caption: none if the rule reads nothing, or was not found to differ anywhere."""
    forms = rule_forms(change, old, new)
    if forms is None:
        return []
    rules = ((library, rule) for library, rule in ((old, change.old), (new, change.new)) if isinstance(rule, Rule))
    frames = [frame for library, rule in rules for frame in example_frames(library, rule)]
    free = free_steps(forms)
    pools = {name: pool for name, form in free.items() if (pool := likely.of(name, form.program, frames))}
    steps = [free[name].program.steps[name] for name in pools]
    for stretch in _STRETCHES:
        ranked = [(_merit(sweep, forms), sweep) for sweep in _sweeps(steps, pools, stretch)]
        if parting := [(merit, sweep) for merit, sweep in ranked if merit[0]]:
            return [_plot(max(parting, key=lambda pair: pair[0])[1], forms, steps)]
    return []
