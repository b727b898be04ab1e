"""A member's rules as a graph, thinned until it can be read."""

from collections.abc import Iterable, Sequence

import networkx as nx

from clausekit.features.review.book.material import key_of
from clausekit.features.review.book.reading import refs, written_rule
from clausekit.model.bodies import Lookup, Use
from clausekit.model.plan import Plan, Step
from clausekit.model.sets import MECHANICS, Input, Rule, SetModel
from clausekit.render.document import Graph
from clausekit.render.graph import Vertex

MOST_VERTICES = 30
_MOST_ENDS = 7
_ROOM_BESIDE_SYMBOL = 12


class Dependencies:
    """A vertex for each rule or input. All that a member takes from another is one vertex: the rule that uses it."""

    def __init__(self, plan: Plan, model: SetModel) -> None:
        self._plan, self._model = plan, model
        self._definitions: dict[str, Input | Rule] = {}
        # By scope and name. A used member's list is laid over the user's, so its rule can be a level or more up.
        self._uses = {
            (number, step.name.partition(".")[0]): step.bound_by
            for number, scope in enumerate(plan.scopes)
            for step in scope.steps.values()
            if step.bound_by and step.name.startswith(f"{step.bound_by.name}.") and step.bound_by.key in model.rules
        }
        self._graph: nx.DiGraph[str] = nx.DiGraph()
        edges: dict[tuple[str, str], None] = {}
        for number, scope in enumerate(plan.scopes):
            for step in scope.steps.values():
                if user := self._vertex(number, step):
                    sources = (self._vertex(int(node.number), read) for node, read in refs(step, plan))
                    edges |= {(source, user): None for source in sources if source}
        for source, user in edges:
            # Two steps of one used member can lie on either side of a rule, which would close a loop.
            if not nx.has_path(self._graph, user, source):
                self._graph.add_edge(source, user)

    def _vertex(self, scope: int, step: Step) -> str:
        owner, model = self._plan.scopes[scope].member, self._model
        first, dotted, _ = step.bare_name.partition(".")
        definition = (self._uses.get((scope, first)) or model.definition(owner, first)) if dotted else None
        if definition is None and (dotted or step.rules != model.heading.id):
            return ""
        definition = definition or written_rule(step.definition, model)
        self._definitions[key := key_of(definition)] = definition
        self._graph.add_node(key)
        return key

    @property
    def checks(self) -> list[Rule]:
        """The checks that pass or fail, strengths first. A use stands for all that it brings."""
        scopes = enumerate(self._plan.scopes)
        steps = [(number, scope.steps[name]) for number, scope in scopes for name in scope.checks]
        deciding = [pair for pair in steps if getattr(pair[1].body, "kind", "") in ("strength", "limit")]
        deciding.sort(key=lambda pair: (getattr(pair[1].body, "kind", "") != "strength", "." in pair[1].name))
        found = (self._definitions.get(key) for key in dict.fromkeys(self._vertex(*pair) for pair in deciding))
        return [one for one in found if isinstance(one, Rule)]

    def _ends(self) -> list[str]:
        scope = self._plan.scopes[0]
        outputs = filter(None, (self._vertex(0, scope.steps[name]) for name in scope.outputs))
        return list(map(key_of, self.checks)) or list(outputs) or list(self._definitions)

    def _weight(self, key: str, ends: Sequence[str]) -> tuple[bool, float]:
        """Rank rules before inputs; then tables, uses, what a check compares, and what much leads up to."""
        definition, graph = self._definitions[key], self._graph
        through = (len(nx.ancestors(graph, key)) + 3) * (len(nx.descendants(graph, key)) + 1) ** 0.3
        if isinstance(getattr(definition, "body", None), Lookup | Use) or any(graph.has_edge(key, end) for end in ends):
            through *= 4
        elif definition.clause == MECHANICS or not definition.symbol:
            through /= 3
        return isinstance(definition, Rule), through

    def graph(self, label: str, ends: Sequence[str] = ()) -> tuple[Graph, int]:
        """Return the chief steps that lead to these ends, or to the member's own, and how many rules are left out."""
        ends = ends or self._ends()
        reached = {key for end in ends for key in (end, *nx.ancestors(self._graph, end))}
        kept = [key for key in self._definitions if key in reached]
        if len(kept) > MOST_VERTICES:
            chief = ends[:_MOST_ENDS]
            kept.sort(key=lambda key: self._weight(key, chief), reverse=True)
            kept = [key for key in dict.fromkeys([*chief, *kept]) if isinstance(self._definitions[key], Rule)]
            joined = {key for edge in self._edges(kept[:MOST_VERTICES]) for key in edge}
            kept = [key for key in kept[:MOST_VERTICES] if key in joined or not joined]
        omitted = sum(isinstance(self._definitions[key], Rule) for key in reached.difference(kept))
        return Graph([self._shown(key, key in ends) for key in kept], self._edges(kept), label), omitted

    def _edges(self, kept: Iterable[str]) -> list[tuple[str, str]]:
        """Return the arrows through whatever is left out, without any that a longer path implies."""
        known = set(kept)
        closure = nx.DiGraph([(key, user) for key in known for user in nx.descendants(self._graph, key) & known])
        return sorted(nx.transitive_reduction(closure).edges)

    def _shown(self, key: str, is_end: bool) -> Vertex:
        definition = self._definitions[key]
        if isinstance(definition, Input):
            return Vertex(key, definition.title, definition.symbol, kind="input")
        clause = "" if definition.clause == MECHANICS else definition.clause
        symbol = definition.symbol if len(clause) <= _ROOM_BESIDE_SYMBOL else ""
        return Vertex(key, definition.title, symbol, f"[{clause}]" if symbol and clause else clause, marked=is_end)
