"""A step's working as lines of plain text."""

from clausekit.model.bodies import Check
from clausekit.model.expression import Node
from clausekit.report.apart import apart
from clausekit.report.steps.substitution import Chain, Statement, equal
from clausekit.report.steps.working import StepWorking, step_working
from clausekit.result.trace import Entry
from clausekit.text.formula import RELATIONS, as_symbols


def _chain_text(shown: StepWorking, chain: Chain) -> str:
    def caption(name: Node) -> str:
        return shown.captions[name].text

    text = as_symbols(chain.forms[0], caption)
    for relation, form in zip(chain.relations, chain.forms[1:], strict=True):
        text += f" {RELATIONS.get(relation, relation)} {as_symbols(form, caption)}"
    return text


def _text(shown: StepWorking, statements: list[Statement]) -> str:
    texts = ("".join(part if isinstance(part, str) else _chain_text(shown, part) for part in one) for one in statements)
    return "; ".join(texts)


def reason_lead(shown: StepWorking) -> str:
    """The word that leads a step's reasons, which is not `as` where they begin with it."""
    return "since " if _text(shown, shown.reasons[:1]).startswith("as ") else "as "


def working_lines(shown: StepWorking) -> list[str]:
    """The formula with its numbers, then any notes on it, then why it applies. The result is left to the caller."""
    formula = _chain_text(shown, equal(*shown.forms)) if shown.forms else ""
    if formula == shown.entry.step.definition.symbol:
        formula = ""
    if isinstance(shown.entry.step.body, Check):
        formula = ": ".join(filter(None, [formula, _text(shown, shown.found)]))
    why = reason_lead(shown) + _text(shown, shown.reasons) if shown.reasons else ""
    if shown.says:
        why = f"{why} ({shown.says})" if why else shown.says
    notes = [_text(shown, shown.notes)] if shown.table else [_text(shown, [note]) for note in shown.notes]
    lines = [*notes, formula, why] if shown.table else [formula, *notes, why]
    return [line for line in lines if line]


def working(entry: Entry) -> list[str]:
    """The lines that show in full how a step got its value."""
    return working_lines(step_working(apart(entry)))
