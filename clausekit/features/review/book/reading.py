"""What each rule reads, in any member that reaches it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausekit.model.bodies import expressions
from clausekit.model.expression import HERE, Node
from clausekit.model.plan import Plan, Step
from clausekit.model.sets import Input, Rule, SetModel


class Meaning(NamedTuple):
    """The rule or input that a name in a formula stands for."""

    definition: Input | Rule
    rules: str  # the id of its set


class Mention(NamedTuple):
    """A name in a formula."""

    name: str
    is_field: bool  # it is read from an item, a parent or a used member, as in `opening.height`


def mention(node: Node) -> Mention:
    """Return the mention that a name, a field or a linked reference makes."""
    owner, _, name = node.text.partition("@")[0].rpartition(".")
    return Mention(name, node.op == "field" or (node.op == "ref" and (bool(owner) or node.args[0] != HERE)))


def refs(step: Step, plan: Plan) -> Iterator[tuple[Node, Step]]:
    """Yield each reference in a step, with the step that it names. Unlike `reads`, this looks inside `given`."""
    for node in (node for tree in expressions(step.body) for node in tree.walk() if node.op == "ref"):
        yield node, plan.scopes[int(node.number)].steps[node.text]


def written_rule(definition: Input | Rule, model: SetModel) -> Input | Rule:
    """Return the entry in which a step is written. For a load factor, that is its rule of combinations."""
    if isinstance(definition, Rule) and definition.key not in model.rules:
        return model.rules.get(definition.member, definition)
    return definition


def mentions(reader: Input | Rule) -> dict[Mention, Node]:
    """Return the names in a rule or a default, each with the node where it first stands."""
    trees = expressions(reader.body) if isinstance(reader, Rule) else filter(None, [reader.default])
    nodes = [node for tree in trees for node in tree.walk()]
    variables = {node.text for node in nodes if node.op == "loop"}
    found: dict[Mention, Node] = {}
    for node in nodes:
        if node.op == "field" or (node.op == "name" and node.text not in variables):
            found.setdefault(mention(node), node)
    return found


class Readings:
    """What the names in each rule of a set mean, and which rules read each."""

    def __init__(self, model: SetModel, plans: Iterable[Plan]) -> None:
        self.model = model
        # A shared rule reads each member's own value of a name, so one name can have several sources.
        self._linked: dict[tuple[str, Mention], dict[tuple[str, str], Meaning]] = defaultdict(dict)
        for plan in plans:
            for step in (step for scope in plan.scopes for step in scope.steps.values()):
                if step.rules == model.heading.id and step.bound_by is None:
                    self._note(step, plan)
        self._readers: dict[tuple[type, str], dict[str, Rule]] = defaultdict(dict)
        for rule in model.rules.values():
            for source in (one for sources in self.sources(rule).values() for one in sources):
                read = written_rule(source.definition, model)
                if source.rules == model.heading.id and read is not rule:
                    self._readers[type(read), read.key][rule.key] = rule

    def _note(self, step: Step, plan: Plan) -> None:
        reader, prefix = written_rule(step.definition, self.model).key, step.name[: step.name.rfind(".") + 1]
        for node, read in refs(step, plan):
            written = mention(node._replace(text=node.text.removeprefix(prefix)))
            self._linked[reader, written][read.rules, read.definition.key] = Meaning(read.definition, read.rules)

    def sources(self, reader: Input | Rule) -> dict[Mention, list[Meaning]]:
        """Return the meanings of each name in a rule, in the order in which its formula has them."""
        return {one: found for one in mentions(reader) if (found := self.meanings(reader, one))}

    def meanings(self, reader: Input | Rule, written: Mention) -> list[Meaning]:
        """Return all that one name can mean in a rule."""
        if linked := self._linked.get((reader.key, written)):
            return list(linked.values())
        # Uses, and rules that no member reaches, have no steps of their own, so what they read is found by name.
        model = self.model
        members = [one for one in model.members.values() if written.is_field or reader.member in ("", *one.lineage)]
        found = {one.key: one for member in members if (one := model.definition(member, written.name))}
        return [Meaning(one, model.heading.id) for one in found.values()]

    def readers(self, definition: Input | Rule) -> list[Rule]:
        """Return the rules that read a rule or an input."""
        found = self._readers.get((type(definition), definition.key), {})
        return [rule for key, rule in found.items() if key != definition.key]
