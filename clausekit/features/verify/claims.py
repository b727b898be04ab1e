"""Reading the figures that a case claims, each with the precision to which it is written."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from clausekit.errors import InputError, Problem
from clausekit.evaluate.single.checks import run_check
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.evaluate.values import Refusal, read_value
from clausekit.loader.document import position
from clausekit.model.bodies import Check, Combinations
from clausekit.model.domain import PURE_NUMBER, Domain, Scalar
from clausekit.model.expression import TOLERANCE
from clausekit.model.plan import Plan
from clausekit.result.run import Run
from clausekit.result.serialise import as_typed
from clausekit.result.trace import Entry
from clausekit.units.spelling import Sizes, Unit, read_unit, split_quantity

_STATUS = Domain("choice", choices={"pass": "", "fail": "", "not_applicable": ""}, aliases={"ok": "pass"})
_FEET = r"""\d+\s*(?:['’′]|ft\.?|feet|foot)[\s,–-]*(?=[\d.][\d\s./¼-¾⅐-⅞-]*(?:$|["”″']|in))(?![234]$)"""
# The figures of a claim, after any feet: a decimal that may be grouped, then any fraction.
_MANTISSA = re.compile(
    rf"\s*[-+−]?(?P<feet>{_FEET})?(?P<decimal>[\d.,]*\d(?:[\s'’]\d{{3}}(?:[.,]\d+)?(?![\d/]))*)"
    r"(?:(?P<mixed>[\s-]+\d+)?\.?\s*/\s*(?P<below>\d+)|\s*(?P<sign>[¼-¾⅐-⅞]))?"
)
_NOISE = 1e-13  # in SI units: what is left when equal numbers are subtracted


@dataclass(frozen=True, eq=False)
class Claim:
    """One figure of the calculation that is being checked."""

    name: str  # as the case has it
    path: str  # of its step
    written: str
    value: Scalar  # in SI units; for a check, its utilisation or its status
    domain: Domain
    unit: Unit  # in which it is written
    last_place: float  # one unit in the last place that is written, in SI units; 0 where the value is exact
    is_check: bool
    in_worst_combination: bool  # for a check that is named without a combination

    @property
    def figures(self) -> str:
        """The number as it is written, without its unit; "" unless it is one decimal or fraction."""
        match = _MANTISSA.match(self.written)
        if not self.domain.numeric or match is None or match["feet"]:
            return ""
        exponent = re.match(r"[eE][-+]?\d+|\.\d+", self.written[match.end() :])
        return match[0] + (exponent[0] if exponent else "")

    def matches(self, value: Any, spread: tuple[float, float] = (0.0, 0.0)) -> bool:
        """Return whether a value rounds to the claim. `spread` is how far below and above it may also lie."""
        if value is UNKNOWN or not isinstance(self.value, float):
            return value is not UNKNOWN and bool(value == self.value)
        slack = self.last_place / 2 + TOLERANCE * abs(self.value) + _NOISE
        return bool(value - spread[0] - slack <= self.value <= value + spread[1] + slack)

    def found_in(self, entry: Entry | None) -> Any:
        """Return what a step gives in the claim's own terms, or UNKNOWN."""
        if entry is None:
            return UNKNOWN
        if not self.is_check:
            return entry.value
        outcome = entry.value
        if self.in_worst_combination and (finding := run_check(entry.frame, entry.step.bare_name)):
            is_settled = finding.complete or (finding.status == "fail" and not self.domain.numeric)
            outcome = finding.outcome if is_settled else UNKNOWN
        if outcome is UNKNOWN:
            return UNKNOWN
        if self.domain.numeric:
            return UNKNOWN if outcome.utilisation is None else outcome.utilisation
        return "not_applicable" if outcome.status == "left_out" else outcome.status


def read_claims(run: Run, claims: Mapping[Any, Any]) -> list[Claim]:
    """Read each claim that has a value. Every fault is reported at once."""
    found: dict[str, Claim] = {}
    problems = []
    for name, value in claims.items():
        if value is None or value == "":
            continue
        try:
            claim = _claim(run, str(name).strip(), value)
        except InputError as error:
            problems += [Problem(one.code, one.message, position(name), one.hint) for one in error.problems]
        except Refusal as refusal:
            problems.append(Problem(refusal.code, f"the claim for {name} {refusal}", position(value), refusal.hint))
        else:
            key = claim.name if claim.is_check else claim.path
            if found.setdefault(key, claim) is not claim:
                message = f"{claim.name} and {found[key].name} are one value in this member"
                problems.append(Problem("input-duplicate", message, position(name), "Keep one of the two claims."))
    if problems:
        raise InputError(*problems)
    if not found:
        hint = "List the calculation's figures under `claims`, such as `slenderness_ratio: 10.4`."
        raise InputError(Problem("missing-key", "the case has no claims", hint=hint))
    return list(found.values())


def _claim(run: Run, name: str, value: Any) -> Claim:
    entry = _named(run, name)
    if isinstance(value, Mapping | list | tuple):
        raise Refusal("input-type", "must be a single value")
    written, domain = str(as_typed(value)).strip(), entry.step.domain
    is_check = isinstance(entry.step.body, Check)
    if is_check:
        domain = PURE_NUMBER if _MANTISSA.match(written) else _STATUS
    elif domain.kind in ("none", "list"):
        raise InputError(Problem("input-type", f"{name} is not a value or a check, so it cannot be claimed"))
    elif domain.numeric:
        domain = Domain("number", domain.unit)  # with no range: a slip may lie anywhere
    sizes = run.plan.sizes
    claimed = read_value(written, domain, sizes)
    is_worst = is_check and "@" not in name
    return Claim(
        name=name,
        path=entry.frame.path + (entry.step.bare_name if is_worst else entry.step.name),
        written=written,
        value=claimed,
        domain=domain,
        unit=read_unit(split_quantity(written)[1], sizes, domain.unit.dimension) if domain.numeric else domain.unit,
        last_place=_last_place(written, domain, sizes) if domain.numeric else 0.0,
        is_check=is_check,
        in_worst_combination=is_worst,
    )


def _named(run: Run, name: str) -> Entry:
    """Return the step of a name. One that is the same in every load combination may be named with any of them."""
    bare, _, combination = name.partition("@")
    entry = run.entry(bare)
    if not combination:
        return entry
    variants = entry.frame.program.scope.variants[entry.step.bare_name]
    if f"{entry.step.bare_name}@{combination}" in variants:
        return Entry(entry.frame, f"{entry.step.bare_name}@{combination}")
    lists = _combination_names(run.plan)
    allowed = {one for names in lists for one in (names if len(variants) == 1 else names[:1])}
    if combination in allowed:
        return Entry(entry.frame, entry.step.bare_name)
    known = sorted(allowed | {variant.partition("@")[2] for variant in variants[1:]})
    hint = f"Choose from {', '.join(known)}." if known else "This member has none."
    raise InputError(Problem("name-unknown", f"{bare} has no load combination called {combination}", hint=hint))


def _combination_names(plan: Plan) -> set[tuple[str, ...]]:
    """Return the names in each list of load combinations that the member uses."""
    bodies = (getattr(step.definition, "body", None) for scope in plan.scopes for step in scope.steps.values())
    return {tuple(one.name for one in body.combinations) for body in bodies if isinstance(body, Combinations)}


def _last_place(written: str, domain: Domain, sizes: Sizes) -> float:
    """Return how far the value moves when its last digit moves by one. A fraction alone is exact."""
    match = _MANTISSA.match(written)
    if match is None or (match["below"] and not match["mixed"]):
        return 0.0
    at = match.end("decimal") - 1
    moved = f"{written[:at]}{'1' if written[at] == '0' else int(written[at]) - 1}{written[at + 1 :]}"
    step = abs(float(read_value(moved, domain, sizes)) - float(read_value(written, domain, sizes)))
    return step / int(match["below"] or unicodedata.normalize("NFKC", match["sign"] or "1")[-1])
