"""Values that were given in place of a rule, and that nothing went on to read."""

from clausekit.evaluate.single.frame import Frame, Program
from clausekit.model.bodies import expressions
from clausekit.result.trace import Entry
from clausekit.result.warnings import Notice


def _readers(program: Program, name: str) -> list[tuple[int, str]]:
    """The scope and name of each step that may read a value, in any combination."""
    key = ("readers", name)
    if key not in program.forms:
        wanted = {(program.number, variant) for variant in program.scope.variants[name]}
        program.forms[key] = [
            (other.number, step.name)
            for other in program.programs
            for step in other.steps.values()
            if any(
                node.op == "ref" and (int(node.number), node.text) in wanted
                for tree in (*expressions(step.code), *(step.shared or ()))
                for node in tree.walk()
            )
        ]
    found: list[tuple[int, str]] = program.forms[key]
    return found


def _was_read(root: Frame, name: str) -> bool:
    return any(
        read.frame is root and read.step.bare_name == name
        for frame in list(root.walk())
        for scope, reader in _readers(root.program, name)
        if scope == frame.program.number and reader in frame
        for read in Entry(frame, reader).reads()
    )


def unread(root: Frame) -> list[Notice]:
    """Such as a moment, where the check that reads it applies only if a pressure is given."""
    derived = root.program.derived
    if derived.isdisjoint(root.given):
        return []
    names = [name for name in root.supplied.values if name in derived and not _was_read(root, name)]
    message = f"Given, but read by no rule that applies to this case, so not allowed for: {', '.join(names)}."
    return [Notice("input-unused", message)] if names else []
