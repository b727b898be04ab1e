"""One evaluation of one case. Reports and analyses work from this; `Result` is its public face."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.accounts.account import Accept, foreign_remarks, read_accept
from clausekit.evaluate.accounts.remarks import accepted_message
from clausekit.evaluate.single.checks import Finding, draw_verdict, refuse_bad_input, run_check, run_member
from clausekit.evaluate.single.frame import Frame, Program
from clausekit.evaluate.single.inputs import InputReader
from clausekit.evaluate.single.outcome import FAIL
from clausekit.evaluate.values import own_inputs
from clausekit.model.bodies import DECIDING, Check
from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.result import accounting
from clausekit.result.trace import Entry, entries, find
from clausekit.result.warnings import Notice, not_checked, warnings


class Run:
    def __init__(
        self,
        program: Program,
        inputs: Mapping[str, Any],
        targets: Sequence[str] | None = None,
        strict: bool = True,
        accept: Accept = None,
    ) -> None:
        """Without `strict`, a case that a `require` refuses is run all the same."""
        reader = InputReader()
        self.plan = program.plan
        self.inputs: dict[str, Any] = own_inputs(inputs)
        self.frame = Frame(program, reader.read(program, self.inputs))
        self.unused = reader.unused if reader.foreign else []
        self.accept = read_accept(self.plan, accept) if accept else {}
        self.findings = list(run_member(self.frame, only_requirements=targets is not None))
        if strict:
            refuse_bad_input(self.findings)
        for target in [targets] if isinstance(targets, str) else targets or ():
            self._reach(target)
        self.verdict, self.utilisation, self.governing = draw_verdict(self.findings)
        if targets is not None and self.verdict != "fail":
            # Some checks were not run.
            self.verdict, self.utilisation, self.governing = "undecided", None, None
        self.remarks = list(foreign_remarks(program.links, reader.foreign, self.accept)) if reader.foreign else []
        self._is_whole = targets is None
        if self._is_whole:
            self._account()

    def _account(self) -> None:
        passes = self.verdict == "pass"
        self.remarks += accounting.case_remarks(self.frame, self.accept, passes)
        if passes and self.remarks and any(remark.stops for remark in self.remarks):
            self.frame[EVERYTHING_GIVEN] = FAIL
            message = accounting.stop_message(self.plan, self.remarks)
            self.governing = Finding(
                self.frame, self.frame.program.steps[EVERYTHING_GIVEN], "scope", FAIL, note=message
            )
            self.findings.append(self.governing)
            self.verdict = "undecided"

    def _reach(self, path: str) -> None:
        entry = self._find(self.frame, path)
        if isinstance(entry.step.body, Check) and (finding := run_check(entry.frame, entry.step.bare_name)):
            self.findings.append(finding)
        entry.frame[entry.step.name]

    def _find(self, frame: Frame, path: str) -> Entry:
        if entry := find(frame, path):
            return entry
        known = [*frame.program.scope.variants, *(entry.path for entry in entries(self.frame))]
        message = f"{self.plan.member.name} has no value or check called {path}"
        raise InputError(Problem("name-unknown", message, hint=nearest(path, known, 0)))

    def entry(self, path: str) -> Entry:
        """Return a value, or a check in its worst combination. One that was not needed is worked out apart."""
        if finding := next((finding for finding in self.findings if finding.path == path), None):
            return Entry(finding.frame, finding.step.name)
        return self._find(self._aside, path)

    @cached_property
    def _aside(self) -> Frame:
        return Frame(self.frame.program, self.frame.supplied)

    @property
    def checks(self) -> list[Finding]:
        """The checks that bear on the verdict."""
        return [finding for finding in self.findings if finding.kind in DECIDING or finding is self.governing]

    @property
    def warnings(self) -> list[Notice]:
        found = warnings(self.frame, self.findings)
        return found + accounting.remark_notices(self.plan, self.remarks) if self.remarks else found

    @property
    def assumptions(self) -> list[Notice]:
        """A sentence for each option that is not taken."""
        return accounting.assumptions(self.frame)

    @property
    def accepted(self) -> dict[str, str]:
        """The reason for each accepted name that the case gives."""
        said = {remark.message for remark in self.remarks if remark.code == "accepted"}
        return {name: reason for name, reason in self.accept.items() if accepted_message(name, self.accept) in said}

    @cached_property
    def by_rule(self) -> dict[str, Any]:
        """What its own rule gives, in SI units, for each derived value that was given."""
        return accounting.values_by_rule(self._aside, self.accept) if self._is_whole else {}

    @property
    def not_checked(self) -> list[Notice]:
        return not_checked(self.findings)

    def explained(self, path: str | None) -> Entry:
        """Return the entry at a path, or else the check that governs, or else the member's first output.

        It is worked out apart, since showing an undecided step can reach values that the checks did not.
        """
        path = path or (self.governing.path if self.governing else None)
        outputs = (frame.path + name for frame in self.frame.walk() for name in frame.program.scope.outputs)
        if path := path or next(outputs, None):
            return self._find(self._aside, self.entry(path).path)
        raise InputError(Problem("name-unknown", "no check governs this case", hint="Name a value to explain."))
