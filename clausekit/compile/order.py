"""The dependency graph: the order of the steps, and any cycle among them."""

import networkx as nx

from clausekit.compile.context import Draft, too_large
from clausekit.errors import Problem, RuleError
from clausekit.model.bodies import expressions
from clausekit.model.expression import Node, reads
from clausekit.model.plan import Step, StepKey

LONGEST_CHAIN = 250


def trees(draft: Draft, step: Step) -> list[Node]:
    found = [*expressions(step.body), *(step.shared or ())]
    if factor := draft.factors.get(step.name):
        found += [*factor.values, *(when for _, _, when in factor.group.combinations)]
    return found


def ordered(drafts: list[Draft]) -> list[StepKey]:
    graph: nx.DiGraph[StepKey] = nx.DiGraph()
    for draft in drafts:
        for step in draft.steps.values():
            key = (draft.number, step.name)
            graph.add_node(key)
            graph.add_edges_from(((int(n.number), n.text), key) for tree in trees(draft, step) for n in reads(tree))
            graph.add_edges_from(((gate.scope, gate.step), key) for gate in draft.gates.get(step.name, ()))
    try:
        generations = list(nx.topological_generations(graph))
    except nx.NetworkXUnfeasible:
        steps = [drafts[edge[0][0]].steps[edge[0][1]] for edge in reversed(nx.find_cycle(graph))]
        path = " -> ".join(step.name for step in (*steps, steps[0]))
        at = (steps[0].bound_by or steps[0].definition).at
        raise RuleError(Problem("rule-cycle", f"these rules need one another: {path}", at)) from None
    if len(generations) > LONGEST_CHAIN:
        scope, name = generations[-1][0]
        raise too_large(f"{name} ends a chain of over {LONGEST_CHAIN} rules", drafts[scope].steps[name].definition.at)
    return [key for generation in generations for key in generation]
