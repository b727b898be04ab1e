"""Finding a set's provisions by name, clause or file."""

from pathlib import Path

from clausekit.errors import InputError, Problem, nearest
from clausekit.features.authoring.coverage import cited_by
from clausekit.features.authoring.provision import Provision
from clausekit.model.bodies import Lookup
from clausekit.model.sets import Rule, SetModel
from clausekit.model.tables import Table


def _is_under(citation: str, clause: str) -> bool:
    """Return whether a citation is the clause or a part of it, as 5.6.2(a) is of 5.6."""
    return f"{citation.casefold()}.".replace("(", ".(").startswith(f"{clause.replace('(', '.(')}.")


def _matching(model: SetModel, name: str) -> list[Provision]:
    wanted = " ".join(name.casefold().split())
    named: list[Provision] = [
        *(one for one in model.inputs.values() if wanted in (one.key, one.name)),
        *(one for one in model.rules.values() if wanted in (one.key, one.name)),
        *(one for one in model.tables.values() if one.name == wanted),
        *(one for one in model.members.values() if one.name == wanted),
    ]
    return named or [
        *(rule for rule in model.rules.values() if any(_is_under(one, wanted) for one in cited_by(rule))),
        *(one for one in model.tables.values() if _is_under(one.clause, wanted) or _is_under(one.label, wanted)),
    ]


def _unknown(model: SetModel, name: str) -> InputError:
    hint = nearest(name, [*model.names, *model.tables], 0)
    if clause := model.coverage.get(name):
        hint = f"{clause.title} is listed as {clause.status.replace('_', ' ')}. {clause.reason}"
    return InputError(Problem("name-unknown", f"{model.heading.id} has no rule for {name}", hint=hint))


def provisions_called(model: SetModel, name: str) -> list[Provision]:
    """Return the provisions of this name, or else those under this clause."""
    if found := _matching(model, name):
        return found
    raise _unknown(model, name)


def _in_file(model: SetModel, name: str) -> list[Provision]:
    """Return the rules and tables of a file, which is given by its path or its name, with or without .yaml."""
    provisions: list[Provision] = [*model.rules.values(), *model.tables.values()]
    if Path(name).name != name:
        return [one for one in provisions if Path(one.at.file).resolve() == Path(name).resolve()]
    return [one for one in provisions if name in (Path(one.at.file).name, Path(one.at.file).stem)]


def rules_called(model: SetModel, name: str) -> list[Rule]:
    """Return the rules of a name, a clause or a file. A table stands for the rules that read it."""
    for found in (_matching(model, name), _in_file(model, name)):
        keys = {one.key for one in found if isinstance(one, Rule)}
        tables = {one.name for one in found if isinstance(one, Table)}
        keys |= {key for key, one in model.rules.items() if isinstance(one.body, Lookup) and one.body.table in tables}
        if keys:
            return [rule for key, rule in model.rules.items() if key in keys]
    raise _unknown(model, name)
