"""A seeded sample as a population: the ranges that the user states, and typical ones for the rest."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.columns.headers import refuse_lists
from clausekit.evaluate.single.inputs import givable
from clausekit.evaluate.values import Refusal, read_value
from clausekit.features.impact.draws import Draws
from clausekit.features.impact.population import Batch, DrawnInput, Programs, Stock
from clausekit.result.rows import Rows
from clausekit.sampling.columns import Sampler
from clausekit.sampling.spreads import Spread, declared_input, typical_spread

SAMPLES = 10_000
FIRST_ROWS, BATCH_ROWS = 10_000, 131_072
# The chance that a member takes each option, or gives each input that has a default. Half of them take none.
_CHANCES = (0.0, 0.0, 0.03, 0.12)


class SampleTerms(NamedTuple):
    """What the user asks of a sample."""

    size: int = SAMPLES
    seed: int = 0
    ranges: Sequence[str] = ()  # each is `name=LOW..HIGH`, `name=A,B,C`, or a bare name for its typical range
    settings: Mapping[str, str] = {}  # one value for all; a blank leaves the input out
    accept: Mapping[str, str] = {}


def _typical(name: str, programs: Programs) -> Spread:
    steps = [program.steps[name] for program in programs if name in program.steps]
    spread, domain = typical_spread(steps), steps[0].domain
    is_open = domain.numeric and not np.isfinite([domain.low, domain.high]).all()
    if spread is None or (is_open and not any(map(declared_input, steps))):
        message = f"{name} has no typical range that both sets allow"
        raise InputError(Problem("range-missing", message, hint=f"State one: --range {name}=LOW..HIGH"))
    return spread


def _stated(name: str, texts: Sequence[str], between: bool, programs: Programs) -> Spread:
    program = next((one for one in programs if name in givable(one)), None)
    if program is None:
        message = f"{name} is not an input of {programs[0].scope.member.name} in either set"
        raise InputError(Problem("input-unknown", message, hint=nearest(name, givable(programs[1]), 0)))
    step = program.steps[name]
    if not texts:
        return _typical(name, programs)
    if between and not (step.domain.numeric and len(texts) == 2):
        form = "LOW..HIGH" if step.domain.numeric else "its choices with commas between them"
        raise InputError(Problem("usage", f"{name} cannot range over '{'..'.join(texts)}'", hint=f"Write {form}."))
    try:
        values = tuple(read_value(text.strip(), step.domain, program.plan.sizes) for text in texts)
    except Refusal as refusal:
        raise InputError(Problem(refusal.code, f"{name} {refusal}", hint=refusal.hint)) from None
    return Spread(step, tuple(sorted(values)) if between else values, between)


def _spreads(programs: Programs, terms: SampleTerms) -> dict[str, Spread]:
    """Return what the user states for each input, by a setting or by a range."""
    found = {name: _stated(name, [text] if text else [], False, programs) for name, text in terms.settings.items()}
    for name, _, text in (one.partition("=") for one in terms.ranges):
        if (name := name.strip()) in found:
            raise InputError(Problem("input-duplicate", f"{name} is given twice, by --range or --set"))
        between = ".." in text
        texts = text.split(".." if between else ",") if text.strip() else []
        found[name] = _stated(name, texts, between, programs)
    return found


def sampled(programs: Programs, terms: SampleTerms, changed_rules: Collection[str]) -> Stock:
    """Return a sample. No value is drawn for the steps of `changed_rules`, since it would hide their change."""
    for program in programs:
        refuse_lists(program)
    spreads = _spreads(programs, terms)
    left_out = [name for name, text in terms.settings.items() if not text]
    hiding = [name for name in spreads if name in changed_rules and name not in terms.settings]
    stated = {name: spread for name, spread in spreads.items() if name not in (*left_out, *hiding)}
    sampler = Sampler(programs, stated, left_out, optional=_CHANCES)
    drawn: dict[str, DrawnInput] = {}

    def batches() -> Iterator[Batch]:
        draws, starts = Draws(sampler), [0, *range(FIRST_ROWS, terms.size, BATCH_ROWS), terms.size]
        for start, end in pairwise(starts):
            members = draws.batch(end - start, terms.seed + (start << 32))
            for name, rows in members.given.items():
                if rows.any() and (spread := sampler.spread(name)):
                    earlier = drawn[name].members if name in drawn else 0
                    drawn[name] = DrawnInput(spread.text, earlier + int(rows.sum()))
            old, new = (Rows(one, draws.taken(one, members), size=end - start, accept=terms.accept) for one in programs)
            yield Batch(old, new, np.arange(start + 1, end + 1))

    notes = tuple(f"{name} is not drawn: a value for it would replace a rule that changes." for name in hiding)
    return Stock(batches(), seed=terms.seed, drawn=drawn, notes=notes)
