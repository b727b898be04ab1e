"""What the terms of a use say about a name: who supplies it, what it is called, and whether it is left out."""

from clausekit.compile.context import Context, LinkError
from clausekit.compile.references import Place
from clausekit.errors import nearest
from clausekit.model.bodies import Use
from clausekit.model.expression import HERE, Node, up
from clausekit.model.sets import Input, Rule, SetModel


def prefix_of(context: Context, name: str) -> str:
    """Return a step's prefix. A use may leave its own off, where that hides nothing of the using member's."""
    terms, user = context.terms, context.user
    if terms and user and name in terms.unprefixed and user.definition(name) is None:
        return user.prefix
    return context.prefix


def is_omitted(context: Context, name: str) -> bool:
    """Return whether a use on the way here leaves this check, use or list out."""
    terms = context.terms
    if terms is None or context.user is None or context.use is None:
        return False
    path = context.path + name
    if any(omitted == "all" or f"{path}.".startswith(f"{omitted}.") for omitted in terms.omit_checks):
        return True
    while context.parent is not None:
        context = context.parent
    assert context.user is not None and context.use is not None
    return is_omitted(context.user, f"{context.use.name}.{path}")


def bound_list(context: Context, name: str) -> str:
    """Return the name of the user's list that a used member's list is laid over."""
    terms = context.terms
    if terms is None or context.path + name in terms.without:
        return ""
    binding = terms.bindings.get(context.path + name, Node("name", text=name))
    if binding.op != "name":
        raise LinkError("rule-type", f"the list {name} can be bound only to a list of the same level", name)
    return binding.text


def supplier(context: Context, definition: Input | Rule) -> Place | None:
    """Return the using member or parent item that passes this name on."""
    name, terms = definition.name, context.terms
    inherited = Place(context.parent, up(HERE)) if context.parent and name in context.member.inherits else None
    if terms is None or context.user is None or context.path + name in terms.without:
        return inherited
    if isinstance(definition, Rule) and context.path + name not in terms.share:
        return inherited
    return inherited if inherited and context.user.definition(name) is None else Place(context.user, HERE)


def _retired(model: SetModel) -> frozenset[str]:
    return model.retired.union(*map(_retired, model.uses.values()))


def check_terms(used: Context, user: Context, terms: Use) -> None:
    """Refuse a misspelt name in a use, which would leave a load unbound or a check in force."""
    own = used.known_names()
    # A member also takes the inputs of those that it uses in turn.
    further = {name for model in used.model.uses.values() for name in model.names}
    for name in (*terms.bindings, *terms.without, *terms.share, *terms.omit_checks, *terms.unprefixed):
        first, _, rest = name.partition(".")
        if name == "all" or (name in terms.omit_checks and name.rpartition(".")[2] in _retired(used.model)):
            continue
        if used.model.swapped and name not in terms.bindings:
            continue
        known = own | further | (user.known_names() if name in terms.without else set())
        if first not in known or (rest and rest.rpartition(".")[2] not in used.model.names):
            message = f"{name} is not an input or a rule of {terms.member}"
            raise LinkError("rule-unknown", message, name, nearest(name, own, 0))
