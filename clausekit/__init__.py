"""A rules engine for structural design codes. What is named here is the whole public interface."""

from clausekit.api.result import Result
from clausekit.api.ruleset import RuleSet, load
from clausekit.errors import InputError, RuleError
from clausekit.version import __version__

__all__ = ["InputError", "Result", "RuleError", "RuleSet", "__version__", "load"]
