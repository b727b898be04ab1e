"""A rules engine for structural design codes. What is named here is the whole public interface.

Each name is imported when it is first used, so that a short run loads only what it needs.
"""

from importlib import import_module

from clausekit.version import __version__

TYPE_CHECKING = False  # as `typing` has it, without the cost of importing that
if TYPE_CHECKING:
    from clausekit.api.audit import audit as audit
    from clausekit.api.batch import batch as batch
    from clausekit.api.case import Case as Case
    from clausekit.api.case import load_case as load_case
    from clausekit.api.case import load_row as load_row
    from clausekit.api.compare import compare as compare
    from clausekit.api.design import design as design
    from clausekit.api.diff import diff as diff
    from clausekit.api.impact import impact as impact
    from clausekit.api.new import new_set as new_set
    from clausekit.api.result import Result as Result
    from clausekit.api.review import review as review
    from clausekit.api.ruleset import RuleSet as RuleSet
    from clausekit.api.ruleset import load as load
    from clausekit.api.sets import sets as sets
    from clausekit.api.verify import verify as verify
    from clausekit.errors import InputError as InputError
    from clausekit.errors import RuleError as RuleError

_HOMES = {
    "Case": "api.case",
    "InputError": "errors",
    "Result": "api.result",
    "RuleError": "errors",
    "RuleSet": "api.ruleset",
    "audit": "api.audit",
    "batch": "api.batch",
    "compare": "api.compare",
    "design": "api.design",
    "diff": "api.diff",
    "impact": "api.impact",
    "load": "api.ruleset",
    "load_case": "api.case",
    "load_row": "api.case",
    "new_set": "api.new",
    "review": "api.review",
    "sets": "api.sets",
    "verify": "api.verify",
}
__all__ = ["__version__"]
__all__ += _HOMES


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'clausekit' has no attribute '{name}'")
    globals()[name] = found = getattr(import_module(f"clausekit.{_HOMES[name]}"), name)
    return found


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})
