"""Asking every question of a set, once each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from clausekit.evaluate.single.frame import Program
from clausekit.features.audit.finding import AuditFinding
from clausekit.features.audit.logic.solver import SmtSolver
from clausekit.features.audit.logic.symbols import SymbolTable
from clausekit.features.audit.proof.boundaries import continuity
from clausekit.features.audit.proof.branches import branch_questions
from clausekit.features.audit.proof.directions import directions
from clausekit.features.audit.proof.effects import input_effects, readings
from clausekit.features.audit.proof.question import Goal, Question
from clausekit.features.audit.proof.search import BRISK, THOROUGH, Effort, GoalSearch
from clausekit.features.audit.proof.subject import Subject
from clausekit.features.audit.proof.values import definedness, outcomes
from clausekit.features.audit.replay import CaseInputs
from clausekit.features.audit.survey import Survey
from clausekit.model.sets import Definition

_MOST_RULES_OF_A_SMALL_SET = 100


class SampledMember(NamedTuple):
    """A member with its sample: a survey if it can be run on columns, and otherwise whole cases."""

    program: Program
    survey: Survey | None
    cases: list[CaseInputs]


class OpenQuestion(NamedTuple):
    """A question that was neither proved nor answered by a case."""

    rule: str  # the key of a rule or an input
    clause: str
    kind: str  # the code of the finding that it might have made
    text: str
    where: str = ""


@dataclass(frozen=True)
class ProofReport:
    """How each question ended. A fault that is proved, or that a case shows, is also among the findings."""

    proved: int
    witnessed: int
    unknown: tuple[OpenQuestion, ...]
    findings: tuple[AuditFinding, ...]
    cleared: frozenset[tuple[str, str, str]]  # the code, rule and place of each fault that is known not to be there


class _Ending(NamedTuple):
    status: str  # proof, witness or unknown
    finding: AuditFinding | None = None


def prove_rules(members: Iterable[SampledMember], rule_count: int) -> ProofReport:
    """Put the questions about a set's rules to the solver."""
    effort = THOROUGH if rule_count <= _MOST_RULES_OF_A_SMALL_SET else BRISK
    symbols, solver = SymbolTable(), SmtSolver(effort.work_limit, effort.is_thorough)
    goals: dict[Question, list[Goal]] = {}
    # The smallest members first, since their questions are the easiest and their cases the shortest.
    for member in sorted(members, key=lambda one: sum(len(scope.steps) for scope in one.program.plan.scopes)):
        for question, goal in _questions(Subject(member.program, symbols, solver, member.survey, member.cases)):
            goals.setdefault(question, []).append(goal)
    endings = {question: _answer(question, its_goals, effort) for question, its_goals in goals.items()}
    statuses = [ending.status for ending in endings.values()]
    unknown = (question for question, ending in endings.items() if ending.status == "unknown")
    cleared = (question for question, ending in endings.items() if ending.status != "unknown" and not ending.finding)
    return ProofReport(
        proved=statuses.count("proof"),
        witnessed=statuses.count("witness"),
        unknown=tuple(
            OpenQuestion(one.rule, _definition(goals[one]).clause, one.code, one.text, one.where) for one in unknown
        ),
        findings=tuple(ending.finding for ending in endings.values() if ending.finding),
        cleared=frozenset((one.code, one.rule, one.where) for one in cleared),
    )


def _questions(subject: Subject) -> Iterator[tuple[Question, Goal]]:
    for site in subject.sites():
        for ask in (branch_questions, definedness, continuity, outcomes):
            yield from ask(site)
        for reading in readings(site):
            yield reading.effect()
            yield from directions(reading)
    yield from input_effects(subject)


def _definition(goals: list[Goal]) -> Definition:
    return goals[0].site.step.definition


def _answer(question: Question, goals: list[Goal], effort: Effort) -> _Ending:
    """One case settles a question. A proof must hold wherever the rule is used."""
    searches = [GoalSearch(question, goal, effort) for goal in goals]
    if question.if_none and any(search.among_samples() for search in searches):
        return _Ending("witness")
    rule, failures = _definition(goals), 0
    found = AuditFinding(question.code, question.clause or rule.clause, "", rule.at, rule.key, where=question.where)
    for search in searches:
        if not effort.is_thorough and search.goal.is_harmless():
            continue
        witness = search.by_solver()
        if witness and question.if_none:
            return _Ending("witness")
        if witness:
            case, evidence, _ = search.tidied(witness)
            found = replace(
                found, message=evidence.message, where=evidence.where or found.where, values=evidence.values
            )
            shown = replace(found, member=search.program.plan.member.name, inputs=case | evidence.start)
            return _Ending("witness", replace(shown, changed=evidence.changed, method="witness"))
        failures += not (search.is_impossible or search.goal.is_harmless())
        if failures == effort.failed_searches:
            break
    if failures:
        return _Ending("unknown")
    return _Ending("proof", replace(found, message=question.if_none, method="proof") if question.if_none else None)
