"""What the accounting finds in one case, as notices."""

from collections.abc import Iterable, Mapping
from typing import Any

from clausekit.evaluate.accounts.account import Account
from clausekit.evaluate.accounts.remarks import Remark, unused_message
from clausekit.evaluate.single.attempt import CaseAttempt, Observation, Proof
from clausekit.evaluate.single.frame import Frame, Program
from clausekit.evaluate.single.recorder import NO_RESULT
from clausekit.model.plan import Plan, Step
from clausekit.model.sets import Rule
from clausekit.result.warnings import Notice, concerning

# Proofs are kept for so many sets of given names, and for so many routes through the rules with each.
_MOST_FORMS, _MOST_ROUTES = 200, 8


def _hold(facts: list[Observation], frame: Frame) -> bool:
    try:
        for question, subject, answer in facts:
            if question(frame, subject) != answer:
                return False
    except NO_RESULT:
        return False
    return True


def case_remarks(frame: Frame, accept: Mapping[str, str], passes: bool) -> list[Remark]:
    """Account for what the member knows. A case like one that had nothing to remark is settled by the same facts."""
    program, supplied = frame.program, frame.supplied
    names = (*supplied.values, str(passes))
    is_plain = not (accept or supplied.stated or len(program.programs) > 1)
    proofs = program.proofs.get(names, []) if is_plain else []
    for facts in proofs:
        if _hold(facts, frame):
            return []
    proof = Proof()
    found = [
        remark for remark in Account(program.links, CaseAttempt(frame, proof), accept, passes).remarks() if remark.where
    ]
    if is_plain and proof.is_whole and not found and len(program.proofs) < _MOST_FORMS:
        program.proofs[names] = [proof.facts, *proofs[: _MOST_ROUTES - 1]]
    return found


def remark_notices(plan: Plan, remarks: Iterable[Remark]) -> list[Notice]:
    """Word each remark once, with the items that it concerns, and list the names that are merely unused together."""
    owners: dict[Notice, list[str]] = {}
    unused = []
    for remark in remarks:
        if remark.code == "foreign":
            unused.append(remark.owner + remark.message)
        else:
            owners.setdefault(Notice(remark.code, remark.message), []).append(remark.owner.removesuffix("."))
    found = [concerning(notice, paths) for notice, paths in owners.items()]
    return [*found, Notice("input-unused", unused_message(plan, unused))] if unused else found


def stop_message(plan: Plan, remarks: Iterable[Remark]) -> str:
    """Say what stands in the way of a pass, and what to do about it."""
    return " ".join(notice.message for notice in remark_notices(plan, [one for one in remarks if one.stops])[:4])


def values_by_rule(frame: Frame, accept: Mapping[str, str]) -> dict[str, Any]:
    """Return, by path, what its own rule gives for each derived value that the user gave."""
    found: dict[str, Any] = {}
    for value in Account(frame.program.links, CaseAttempt(frame, Proof()), accept, False).derived:
        if value.workable and not value.zeroed:
            for spot, holder in value.by_rule.items():
                own = value.path if spot not in value.spots else spot.path + spot.name
                found.setdefault(own, holder.frame[spot.name])
    return found


def assumption(step: Step) -> Notice:
    """Return what is assumed where an option is not taken."""
    assert isinstance(step.definition, Rule) and step.definition.option is not None
    return Notice("option-absent", step.definition.option.absent, step.clause, step.rules)


def assumptions(root: Frame) -> list[Notice]:
    """Return a sentence for each option that a rule asked for, and that is not taken."""
    found: dict[str, Notice] = {}
    for frame in list(root.walk()):
        for name, notice in _absences(frame.program):
            if frame.get(name) is False:
                found[notice.message] = notice
    return list(found.values())


def _absences(program: Program) -> list[tuple[str, Notice]]:
    if "absences" not in program.forms:
        program.forms["absences"] = [(name, assumption(program.steps[name])) for name in program.options]
    absences: list[tuple[str, Notice]] = program.forms["absences"]
    return absences
