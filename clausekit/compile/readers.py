"""For each step of a plan, the steps in whose value it can count. The accounting for a case follows these."""

from collections.abc import Iterator

from clausekit.model.bodies import Cases, Formula, Use, expressions
from clausekit.model.expression import HERE, TRUE, Node, reads
from clausekit.model.plan import Link, Scope, Step, StepKey
from clausekit.model.sets import Input, Rule

_ZERO = Node("number")


def _surely(node: Node) -> set[str]:
    """Return the names of its own item that an expression reads in every case."""
    args = node.args
    if node.op == "ref":
        return {node.text} if args[0] == HERE else set()
    if node.op == "if":
        return _surely(args[0]) | (_surely(args[1]) & _surely(args[2]))
    if node.op in ("given", "each"):
        return set()
    if node.op in ("and", "or", "in", "envelope"):
        args = args[:2] if node.op == "envelope" and args[0] == TRUE else args[:1]
    return set().union(*map(_surely, args))


def _as_one_tree(step: Step) -> Node:
    """Return all that a step may read, but for whether its use or combination applies."""
    tree = step.code.as_expression() if isinstance(step.code, Cases) else Node("call", tuple(expressions(step.code)))
    return Node("if", (*step.shared, tree)) if step.shared else tree


def _key(reference: Node) -> StepKey:
    return int(reference.number), reference.text


def _steps(scopes: tuple[Scope, ...]) -> Iterator[tuple[StepKey, Step]]:
    return (((number, name), step) for number, scope in enumerate(scopes) for name, step in scope.steps.items())


def _without_zero_terms(node: Node, zeros: set[StepKey]) -> Node:
    """Return an expression without its terms whose load factor is zero."""

    def is_zero(part: Node) -> bool:
        if part.op in ("multiply", "negate"):
            return any(map(is_zero, part.args))
        return part.op == "ref" and _key(part) in zeros

    def counted(part: Node) -> Node:
        return _ZERO if part.op == "multiply" and is_zero(part) else part.map(counted)

    return counted(node)


def readers(scopes: tuple[Scope, ...]) -> dict[StepKey, tuple[Link, ...]]:
    """Return each step's readers, those that are cheapest to confirm first. An option reads no value."""
    zeros = {key for key, step in _steps(scopes) if step.is_factor and step.code == Formula(_ZERO)}
    found: dict[StepKey, list[Link]] = {}
    for (scope, name), step in _steps(scopes):
        tree = _ZERO if step.option or not (step.code or step.shared) else _as_one_tree(step)
        references = list(reads(tree))
        if not zeros.isdisjoint(map(_key, references)):
            tree = _without_zero_terms(tree, zeros)
            references = list(reads(tree))
        links: dict[Link, Link] = {}  # one object for each that is equal, since a plan is stored
        sure = _surely(tree)
        distant = {_key(node) for node in references if node.args[0] != HERE or node.number != scope}
        for key in dict.fromkeys(map(_key, references)):
            is_local = key not in distant
            link = Link(scope, name, is_local, is_local and key[1] in sure)
            found.setdefault(key, []).append(links.setdefault(link, link))
    return {key: tuple(sorted(links, key=_cost)) for key, links in found.items()}


def _cost(link: Link) -> tuple[bool, bool]:
    return not link.is_local, not link.is_sure


def _passed_on_from(step: Step) -> StepKey | None:
    """Return the step of the using member or parent item whose value this one takes."""
    value = step.shared.value if step.shared else None
    if value is None and step.bound_by is not None and isinstance(step.code, Formula):
        is_bound = isinstance(step.bound_by.body, Use)
        value = None if is_bound and not isinstance(step.definition, Input) else step.code.expression
    is_same_name = value is not None and value.op == "ref" and value.text.rpartition(".")[2] == step.definition.name
    return _key(value) if value is not None and is_same_name else None


def heirs(scopes: tuple[Scope, ...]) -> dict[StepKey, tuple[StepKey, ...]]:
    """Return, for each input that is passed on to take the place of rules, those rules."""
    sources = {key: source for key, step in _steps(scopes) if (source := _passed_on_from(step))}
    found: dict[StepKey, list[StepKey]] = {}
    for key, step in _steps(scopes):
        source = sources.get(key) if isinstance(step.definition, Rule) else None
        while source is not None:
            found.setdefault(source, []).append(key)
            source = sources.get(source)
    return {key: tuple(rules) for key, rules in found.items()}
