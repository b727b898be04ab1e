"""Deciding which inputs each row of a sample gives, so that the row is a case that a member can answer."""

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import ALL, NONE, Mask, both, either, unknown
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.reads import Reading
from clausekit.evaluate.columns.reasons import causes
from clausekit.evaluate.columns.verdicts import run_variant
from clausekit.evaluate.single.frame import Program
from clausekit.model.sets import Rule
from clausekit.result.rows import Rows

Flags = NDArray[np.bool_]


def is_free(program: Program, name: str) -> bool:
    """Return whether a name is an input that takes the place of no rule, here or in a member that this one uses."""
    step = program.steps[name]
    is_plain = step.is_input and step.is_givable and step.domain.kind != "list"
    return is_plain and (program.number, name) not in program.plan.heirs


def option_group(program: Program, name: str) -> list[str]:
    """Return the inputs of an option's group, or the name alone if it is no option."""
    option = program.steps[name].option
    if option is None:
        return [program.steps[name].bare_name]
    return [one for part in option.inputs for one in option_group(program, part)]


def option_needs(program: Program, name: str) -> list[str]:
    """Return the inputs that must be given once an option is taken. Of one that needs any of its group, the first."""
    option = program.steps[name].option
    assert option is not None
    needs: list[str] = []
    for needed, _ in option.needs:
        if program.steps[needed].option:
            needs += option_needs(program, needed) or option_group(program, needed)[:1]
        else:
            needs.append(program.steps[needed].bare_name)
    return needs


def rivals(program: Program, name: str) -> Iterator[str]:
    """Yield the inputs that say what an option says in another way, and so may not be given with it."""
    rule = program.steps[name].definition
    prefix = name.removesuffix(rule.name)
    for rival in rule.option.instead_of if isinstance(rule, Rule) and rule.option else ():
        known = next((one for one in (prefix + rival, rival) if one in program.steps), None)
        yield from option_group(program, known) if known else ()


def reach(block: Block, roots: Iterable[str], through_options: bool = True) -> dict[str, Mask]:
    """Return, for each step, the rows in which some of the roots rest on it."""
    reached = dict.fromkeys(block.steps, NONE) | dict.fromkeys(roots, ALL)
    for name, step in reversed(block.steps.items()):
        if (rows := reached[name]) is not NONE and (through_options or not step.option):
            for read, mask in Reading(block, step).whole().reads:
                reached[read] = either(reached[read], both(rows, mask))
    return reached


def missing(rows: Rows) -> dict[str, Flags]:
    """Return the inputs that a check or an output finds missing, each with its rows."""
    scope, needed = rows.program.scope, dict[str, Flags]()
    checks = [scope.steps[name] for check in scope.checks for name in scope.variants[check]]
    for selection, block in rows.blocks():
        unknowns = [(step.name, run_variant(block, step).undecided) for step in checks]
        for cause in causes(block, [*unknowns, *((name, unknown(block[name])) for name in scope.outputs)]):
            if not cause.message and cause.step.is_input:
                needed.setdefault(cause.step.bare_name, np.zeros(rows.size, bool))[selection] |= cause.rows
    return needed


def unread(rows: Rows, names: Iterable[str]) -> dict[str, Flags]:
    """Return the loads and conditions among the names, each with the rows in which no check reads it."""
    program, links = rows.program, rows.program.links
    watched = [name for name in names if links.must_be_read(links.word(program.steps[name]))]
    found = {name: np.ones(rows.size, bool) for name in watched}
    deciding = [name for name in program.steps if links.decides((program.number, name))]
    for selection, block in rows.blocks() if watched else ():
        reached = reach(block, deciding, through_options=False)
        for name in deciding:
            reached |= dict.fromkeys(program.steps[name].allows_for, ALL)
        for name in watched:
            for variant in program.scope.variants[name]:
                found[name][selection] &= ~reached[variant]
    return found
