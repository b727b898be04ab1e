"""A question about a rule, and the goals that would answer it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from clausekit.evaluate.single.frame import Frame
from clausekit.features.audit.proof.subject import Site
from clausekit.features.audit.replay import REFUSED, CaseInputs
from clausekit.model.bodies import CheckKind


class Candidate(NamedTuple):
    """A case that may meet a goal."""

    case: CaseInputs
    frame: Frame  # of the item in question
    values: Mapping[str, float | bool]  # the solver's, by symbol; none for a case that was sampled


@dataclass(frozen=True)
class Evidence:
    """What the evaluator shows of a case that meets a goal."""

    message: str = ""
    values: dict[str, str] = field(default_factory=dict)
    where: str = ""  # where it says more than the question does
    start: dict[str, str] = field(default_factory=dict)  # laid over the case
    changed: dict[str, str] = field(default_factory=dict)  # laid over that, for the other side of a step


@dataclass(frozen=True)
class Goal:
    """A case to look for, at one of the places where a rule is used."""

    site: Site
    condition: Callable[[], str]  # for the solver
    shown: Callable[[Candidate], Evidence | None]  # by the evaluator
    is_sampled: Callable[[], bool] = bool  # whether the member's sample already holds such a case
    is_harmless: Callable[[], bool] = bool  # whether it is proved to be no fault, unless a case shows otherwise


@dataclass(frozen=True)
class Question:
    """Something to ask of a rule or an input. It has one answer, wherever the rule is used."""

    code: str  # of the finding that a wrong answer makes
    rule: str  # the key of a rule or an input
    where: str
    text: str
    # Where it is a fault that there is no such case, the message of that finding. Otherwise the case is the fault.
    if_none: str = field(default="", compare=False)
    ruled_out_by: tuple[CheckKind, ...] = field(default=REFUSED, compare=False)
    clause: str = field(default="", compare=False)
