"""What a user may give for a member, as symbols for the solver."""

from collections.abc import Collection, Hashable, Iterator, Mapping
from typing import NamedTuple

from clausekit.features.audit.logic import terms
from clausekit.features.audit.logic.functions import whole_numbers
from clausekit.features.audit.logic.symbols import SELF, SolverSymbol, SymbolTable
from clausekit.features.audit.logic.terms import NO, YES, Term
from clausekit.model.bodies import Formula
from clausekit.model.domain import Domain, Scalar
from clausekit.model.plan import Plan, Step, StepKey


class _Symbols(NamedTuple):
    value: str
    given: str


def free_value(symbols: SymbolTable, key: Hashable, domain: Domain) -> Term:
    """Return a symbol that may be anything in a domain."""
    if domain.kind == "boolean":
        return terms.truth(symbols.free_truth((key, "truth")))
    if domain.choices:
        numbers = [symbols.choice_number(choice) for choice in domain.choices]
        low, high = float(min(numbers)), float(max(numbers))
        facts = terms.some(*(f"(= {SELF} {number}.0)" for number in numbers))
    else:
        low, high = domain.low, domain.high
        facts = terms.every(
            terms.within(SELF, low, high), whole_numbers(low, high) if domain.kind == "integer" else YES
        )
    name = symbols.declare((key, facts), SolverSymbol(False, facts))
    return Term(name, YES, low, high, is_stepped=domain.kind != "number")


class MemberInputs:
    """The symbols of one member's inputs. One item stands for each of its lists.

    A derived quantity is taken to be given only where the set invites it: it has an entry in inputs.yaml, or the
    member lists it, or a rule asks whether it is given.
    """

    def __init__(self, plan: Plan, symbols: SymbolTable) -> None:
        self._plan, self._symbols = plan, symbols
        self._made: dict[StepKey, _Symbols] = {}
        trees = (tree for scope in plan.scopes for step in scope.steps.values() for tree in step.trees)
        asked = (node.args[0] for tree in trees for node in tree.walk() if node.op == "given")
        self._tested = {(int(node.number), node.text.partition("@")[0]) for node in asked}

    def given(self, scope: int, step: Step) -> str:
        """Return the condition that the user gives a step."""
        name = step.bare_name
        is_withheld = "." in name and (step.body is not None or (scope, name) in self._tested)
        if not step.is_givable or step.bound_by is not None or step.shared or is_withheld:
            return NO
        if (scope, name) not in self._tested:
            if step.is_input and (step.body is None or _has_fixed_default(step)):
                return YES
            if not (step.declared or name in self._plan.scopes[scope].member.inputs):
                return NO
        return self._symbols.free_truth((scope, name, "given"))

    def value(self, scope: int, step: Step) -> Term:
        """Return the value that the user gives for a step, if they do."""
        value = free_value(self._symbols, (scope, step.bare_name), step.domain)
        self._made[scope, step.bare_name] = _Symbols(value.text, self.given(scope, step))
        return value

    def unranged(self, symbols: Collection[str]) -> list[str]:
        """Return those of some symbols that say that a derived quantity with no stated range is given."""
        made = ((self._plan.scopes[scope].steps[name], one.given) for (scope, name), one in self._made.items())
        derived = ((step.domain, given) for step, given in made if given in symbols and not step.is_input)
        return [given for domain, given in derived if domain.numeric and not domain.range_text]

    def read(self, values: Mapping[str, float | bool]) -> Iterator[tuple[StepKey, Scalar | None, bool]]:
        """Yield each input that the solver's answer touches, with its value if it has one, and whether it is given."""
        for (scope, name), made in self._made.items():
            if made.value in values or made.given in values:
                step = self._plan.scopes[scope].steps[name]
                is_given = bool(values.get(made.given, made.given == YES or step.is_input))
                value = self.plain(values[made.value], step.domain) if made.value in values else None
                yield (scope, name), value, is_given

    def plain(self, value: float | bool, domain: Domain) -> Scalar:
        """Return one of the solver's values as the evaluator holds it."""
        if domain.kind == "boolean":
            return bool(value)
        if domain.numeric:
            return float(round(value)) if domain.kind == "integer" else float(value)
        choices = domain.choices or ("a",)
        return min(choices, key=lambda choice: abs(self._symbols.choice_number(choice) - value))


def _has_fixed_default(step: Step) -> bool:
    """Return whether to leave an input out is the same as to give one of its values."""
    return isinstance(step.code, Formula) and step.code.expression.op in ("number", "text", "truth")
