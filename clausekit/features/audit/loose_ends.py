"""Rules, tables and inputs that nothing uses, and references to clauses that the source does not have."""

import re
from collections.abc import Iterator

from clausekit.evaluate.single.frame import Program
from clausekit.features.audit.finding import AuditFinding
from clausekit.features.audit.generated import generating_program
from clausekit.features.authoring.coverage import cited_by, listed_as
from clausekit.model.bodies import Cases, Check, Lookup
from clausekit.model.sets import MECHANICS, Input, Rule, SetModel
from clausekit.model.tables import Table
from clausekit.result.library import Library

# Only what cannot be a plain figure: 5.6.2, clause 5.6, Table 10.
_REFERENCE = re.compile(r"(?<![\w.:])(\d+(?:\.\d+){2,}|Table [A-Z]?\d+(?:\.\d+)*)|\b[Cc]lause (\d+(?:\.\d+)+)")
# A text that names a document, as in IS 456 or BS EN 771, may cite that document's clauses.
_DOCUMENT = re.compile(r"\b[A-Z]{2,} \d{2,}")


def _programs(library: Library) -> Iterator[Program]:
    yield from map(library.program, library.compiled.members)
    for table in library.model.tables.values():
        if table.generated_by and table.generated_by.member:
            yield generating_program(library, table, table.generated_by)


def unused(library: Library) -> Iterator[AuditFinding]:
    model = library.model
    steps = [step for one in _programs(library) for scope in one.plan.scopes for step in scope.steps.values()]
    used = {one.at for step in steps for one in (step.definition, step.declared, step.bound_by) if one}
    for rule in model.rules.values():
        if f"rule:{rule.key}" in library.compiled.plans and rule.at not in used:
            yield AuditFinding(
                "unused-rule", rule.clause, f"No check or output rests on {rule.key}.", rule.at, rule.key
            )
    read = {rule.body.table for rule in model.rules.values() if isinstance(rule.body, Lookup)}
    for table in model.tables.values():
        if table.name not in read:
            yield AuditFinding(
                "unused-table", table.clause, f"No rule reads {table.label}.", table.at, table=table.name
            )
    for one in model.inputs.values():
        # An edition that takes out members or rules cannot take out the inputs that they leave behind.
        left_behind = model.droppable and one.at.short_file.split("/")[-2] != model.heading.id
        if one.at not in used and not left_behind:
            yield AuditFinding("unused-input", one.clause, f"No check or output rests on {one.key}.", one.at, one.key)


def _prose(owner: Input | Rule | Table) -> Iterator[str]:
    yield owner.says
    if isinstance(owner, Rule) and isinstance(owner.body, Check):
        yield owner.body.message
    if isinstance(owner, Rule) and isinstance(owner.body, Cases):
        for branch in owner.body.branches:
            yield from (branch.says, branch.then.text if branch.then.op == "undecided" else "")


def _references(owner: Input | Rule | Table) -> Iterator[str]:
    yield from cited_by(owner) if isinstance(owner, Rule) else [owner.clause]
    if isinstance(owner, Table):
        yield owner.label
    for text in (text for text in _prose(owner) if not _DOCUMENT.search(text)):
        yield from (match[1] or match[2] for match in _REFERENCE.finditer(text))


def _exists(citation: str, model: SetModel) -> bool:
    """A heading exists if a clause under it does."""
    listed = listed_as(citation, model) in model.coverage
    return listed or any(number.startswith(f"{citation}.") for number in model.coverage)


def unknown_clauses(model: SetModel) -> Iterator[AuditFinding]:
    """An overlay with no coverage of its own may cite what it likes."""
    if not model.has_own_coverage:
        return
    inputs = (one for one in model.inputs.values() if one.at.short_file.split("/")[-2] == model.heading.id)
    owners: list[Input | Rule | Table] = [*model.rules.values(), *model.tables.values(), *inputs]
    for owner in owners:
        rule, table = ("", owner.name) if isinstance(owner, Table) else (owner.key, "")
        for citation in _references(owner):
            if citation not in ("", MECHANICS) and not _exists(citation, model):
                message = f"{rule or table} refers to {citation}, which is not among the clauses of the source."
                yield AuditFinding("clause-unknown", owner.clause, message, owner.at, rule, table, where=citation)
