"""`RuleSet.graph`: which names of a member feed which."""

from __future__ import annotations

import networkx

from clausekit.model.bodies import Check, Items
from clausekit.model.plan import Plan, Step


def prefixes(plan: Plan) -> dict[int, str]:
    """Return what stands before the names of each scope: nothing for the member's own, `storeys.` for a storey's."""
    found = {0: ""}
    waiting = [0]
    while waiting:
        number = waiting.pop()
        for step in plan.scopes[number].steps.values():
            if isinstance(step.body, Items) and step.items not in found:
                found[step.items] = f"{found[number]}{step.name}."
                waiting.append(step.items)
    return found


def _kind(step: Step) -> str:
    if isinstance(step.body, Check):
        return "check"
    if isinstance(step.body, Items):
        return "list"
    return "input" if step.is_input else "value"


def name_graph(plan: Plan) -> networkx.DiGraph[str]:
    """Return a node for each name, whatever its load combination, with its `title`, `kind`, `clause` and `unit`."""
    graph: networkx.DiGraph[str] = networkx.DiGraph()
    before = prefixes(plan)
    for number, prefix in before.items():
        for step in plan.scopes[number].steps.values():
            name = prefix + step.bare_name
            about = {"title": step.definition.title, "kind": _kind(step), "unit": step.domain.unit.text}
            graph.add_node(name, rules=step.rules, clause=step.clause, **about)
            for read in (node for tree in step.trees for node in tree.walk() if node.op == "ref"):
                source = before[int(read.number)] + read.text.partition("@")[0]
                if source != name:
                    graph.add_edge(source, name)
    return graph
