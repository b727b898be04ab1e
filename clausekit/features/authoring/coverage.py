"""Holding a set's rules against its list of the source's clauses."""

from collections.abc import Iterator

from clausekit.errors import Position, Problem
from clausekit.model.bodies import Cases, Check
from clausekit.model.sets import MECHANICS, Rule, SetModel, clause_number

_ENCODED = ("encoded", "in_part")


def cited_by(rule: Rule) -> list[str]:
    branches = rule.body.branches if isinstance(rule.body, Cases) else ()
    return [one for one in (rule.clause, *rule.also, *(b.clause for b in branches)) if one not in ("", MECHANICS)]


def listed_as(citation: str, model: SetModel) -> str:
    """Return the entry of the coverage that a citation falls under."""
    return citation if citation in model.coverage else clause_number(citation)


def _citations(model: SetModel) -> Iterator[tuple[str, str, bool, Position]]:
    """Yield each citation, what makes it, whether that encodes it, and where."""
    for rule in model.rules.values():
        encodes = not (isinstance(rule.body, Check) and rule.body.kind == "not_checked")
        yield from ((citation, rule.key, encodes, rule.at) for citation in cited_by(rule))
    for table in model.tables.values():
        yield from ((one, f"the table {table.name}", True, table.at) for one in (table.clause, table.label))


def coverage_faults(model: SetModel) -> Iterator[Problem]:
    """Yield each mismatch between the citations and coverage.yaml. An overlay without its own has none."""
    if not model.has_own_coverage:
        return
    encoded = set()
    for citation, owner, encodes, at in _citations(model):
        clause = model.coverage.get(listed_as(citation, model))
        if citation == MECHANICS:
            continue
        if clause is None:
            yield Problem("coverage-missing", f"{owner} cites {citation}, which coverage.yaml does not list", at)
        elif encodes and clause.status not in _ENCODED:
            yield Problem(
                "coverage-status", f"{owner} encodes {citation}, which is listed as {clause.status}", clause.at
            )
        elif encodes:
            encoded.add(clause.number)
    for clause in model.coverage.values():
        if clause.status in _ENCODED and clause.number not in encoded:
            yield Problem(
                "coverage-unencoded", f"{clause.number} is listed as encoded, but no rule cites it", clause.at
            )
