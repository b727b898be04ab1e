"""Applying an erratum to the table or rule that holds the print."""

from collections.abc import Collection
from dataclasses import replace

from clausekit.errors import nearest
from clausekit.loader.document import Map, Text
from clausekit.loader.fields import expression, fault, flag, text, texts
from clausekit.loader.tables import cell_value, place_of
from clausekit.model.bodies import Cases, expressions
from clausekit.model.errata import CellErratum, Erratum, Explained
from clausekit.model.expression import Node
from clausekit.model.sets import Rule
from clausekit.model.tables import Table


def apply_erratum(
    name: Text,
    entry: Map,
    rules: dict[str, Rule],
    tables: dict[str, Table],
    reading: str | None,
    inputs: Collection[str] = (),
) -> Erratum:
    """Record an erratum on what it concerns, in `rules` or `tables`, and correct that if the reading says so."""
    keys = [*([entry["rule"]] if "rule" in entry else []), *entry.get("warn_on", ())]
    for key in keys:
        if key not in rules:
            raise fault("rule-unknown", f"no rule is called {key}", key.at, nearest(key, rules))
    erratum = Erratum(
        name=str(name),
        clause=text(entry, "clause"),
        reason=text(entry, "reason"),
        at=name.at,
        used=(reading or text(entry, "use")) if "table" in entry or "rule" in entry else "",
        table=text(entry, "table"),
        rules=texts(dict.fromkeys(keys)),
        printed=text(entry, "printed"),
        corrected=text(entry, "corrected"),
        explains=tuple(_explained(one, {*rules, *inputs}, tables) for one in entry.get("explains", ())),
        intended=flag(entry, "intended"),
    )
    if "table" in entry:
        erratum = _correct_table(erratum, entry, tables)
    elif "rule" in entry:
        erratum = _correct_rule(erratum, entry, rules)
    for key in erratum.rules:
        own = erratum if key == entry.get("rule") else replace(erratum, branches=())
        rules[key] = replace(rules[key], errata=(*rules[key].errata, own))
    return erratum


def _explained(entry: Map, keys: Collection[str], tables: Collection[str]) -> Explained:
    if ("rule" in entry) == ("table" in entry):
        raise fault("missing-key", "a finding is named by its code, and by a rule or else a table", entry.at)
    kind, known = ("rule", keys) if "rule" in entry else ("table", tables)
    if (name := entry[kind]) not in known:
        raise fault(f"{kind}-unknown", f"no {kind} is called {name}", name.at, nearest(name, known))
    return Explained(*(text(entry, key) for key in Explained._fields))


def _correct_table(erratum: Erratum, entry: Map, tables: dict[str, Table]) -> Erratum:
    name = entry["table"]
    if name not in tables:
        raise fault("table-unknown", f"no table is called {name}", name.at, nearest(name, tables))
    table = tables[name]
    cells, found = list(table.cells), []
    for cell in entry["cells"]:
        place = place_of(table, cell["at"])
        if cell_value(cell["printed"], table.domain) != table.cells[place]:
            message = f"that cell of {name} holds {table.printed[place]}, not {cell['printed']}"
            raise fault("erratum-stale", message, cell["printed"].at, "A table holds what the source prints.")
        corrected = cell_value(cell["corrected"], table.domain)
        if erratum.used == "corrected":
            cells[place] = corrected
        found.append(CellErratum(place, str(cell["printed"]), str(cell["corrected"])))
    erratum = replace(erratum, cells=tuple(found))
    tables[name] = replace(table, cells=tuple(cells), errata=(*table.errata, erratum))
    return erratum


def _correct_rule(erratum: Erratum, entry: Map, rules: dict[str, Rule]) -> Erratum:
    rule = rules[entry["rule"]]
    printed, corrected = (
        Node("text", text=str(entry[key])) if entry[key] in rule.domain.choices else expression(entry[key])
        for key in ("printed", "corrected")
    )
    if not any(printed in tree.walk() for tree in expressions(rule.body)):
        message = f"{rule.key} does not hold {erratum.printed} as a whole part of an expression"
        raise fault("erratum-stale", message, entry["printed"].at, "A rule holds what the source prints.")

    def correct(node: Node) -> Node:
        return corrected if node == printed else node.map(correct)

    if erratum.used == "corrected":
        rules[rule.key] = replace(rule, body=rule.body.map(correct))
    if isinstance(rule.body, Cases) and not any(printed in branch.when.walk() for branch in rule.body.branches):
        holding = (index for index, branch in enumerate(rule.body.branches) if printed in branch.then.walk())
        return replace(erratum, branches=tuple(holding))
    return erratum
