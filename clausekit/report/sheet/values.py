"""A step's symbol and value, set as mathematics."""

from clausekit.model.plan import Step
from clausekit.render.typeset.boxes import Box, word
from clausekit.render.typeset.symbols import quantity_box, symbol_box
from clausekit.report.names import mid_sentence
from clausekit.report.steps.figures import entry_figures, value_text
from clausekit.result.trace import Entry


def value_box(entry: Entry) -> Box:
    domain = entry.step.domain
    if entry.known and domain.numeric:
        return quantity_box(entry_figures(entry), domain.unit.shown)
    return word(value_text(entry))


def symbol(step: Step) -> Box:
    """A step's symbol, or its title where it has none."""
    definition = step.definition
    return symbol_box(definition.symbol) if definition.symbol else word(mid_sentence(definition.title))
