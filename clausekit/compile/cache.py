"""Compiled sets: those that came with the package, and those in the user's cache."""

from collections.abc import Iterator
from functools import cache, reduce
from pathlib import Path
from typing import Any, NamedTuple

from clausekit.compile.store import cache_path, collector_paused, pack, read_entry, unpack, write_entry
from clausekit.loader.folders import SHIPPED, Snapshot, Source, locate, shipped_sets, snapshot
from clausekit.model.words import Word, merged

PRECOMPILED = SHIPPED.parent / ".compiled"


class Compiled(NamedTuple):
    """A set's model and plans, each packed by itself so that a run unpacks only what it needs."""

    rules: str
    digest: str
    members: tuple[str, ...]
    model: bytes  # empty where only one member was compiled
    plans: dict[str, bytes]


def _is_unchanged(sources: list[Source]) -> bool:
    """Return whether each reference still leads to the same folder, and each folder holds the same bytes."""
    for source in sources:
        if str(locate(source.reference, Path(source.beside) if source.beside else None)) != source.folder:
            return False
    return all(snapshot(Path(folder)).digest == digest for folder, digest in {one[2:] for one in sources})


def _found(parts: list[str], reading: str | None, member: str | None) -> Iterator[Compiled]:
    """Yield each stored form of a set that is still current."""
    folder = locate(parts[0])
    if folder is not None and folder.parent == SHIPPED and len(parts) == 1 and reading is None:
        digests, fields = read_entry(PRECOMPILED / f"{folder.name}.plan") or ({}, ())
        if digests and all(snapshot(SHIPPED / name).digest == digest for name, digest in digests.items()):
            yield Compiled(*fields)
    for scope in dict.fromkeys((None, member)):
        sources, fields = read_entry(cache_path(_key(parts, reading), scope)) or ((), ())
        if sources and _is_unchanged([Source(*one) for one in sources]):
            yield Compiled(*fields)


def _key(parts: list[str], reading: str | None) -> object:
    return [(str(part), str(locate(part))) for part in parts], reading


def compiled_set(parts: list[str], reading: str | None, member: str | None = None) -> Compiled:
    """Return a set, with its swapped editions. With `member`, a set that has changed may have that plan alone."""
    if (found := next(_found(parts, reading, member), None)) is not None:
        return found
    with collector_paused():
        sources, compiled = _compile(parts, reading, member)
    scope = None if compiled.model else member
    write_entry(cache_path(_key(parts, reading), scope), ([tuple(one) for one in sources], tuple(compiled)))
    return compiled


def _compile(
    parts: list[str], reading: str | None, member: str | None, portable: bool = False
) -> tuple[list[Source], Compiled]:
    from clausekit.loader.sets import Loader

    # Work that an edit leaves as it was: the files that passed their schemas, and the arithmetic that sympy folded.
    scraps = None if portable else cache_path(_key(parts, reading), "scraps")
    valid, folded = unpack(packed) if (packed := read_entry(scraps)) else (frozenset(), {})
    loader = Loader(reading, valid)
    model = loader.load(parts[0], parts[1:])
    # Only now, so that a set past a limit is refused without waiting for networkx.
    from clausekit.compile.arithmetic import Simplifier
    from clausekit.compile.plans import compile_member, compile_set

    simplifier, members = Simplifier(folded), tuple(name for name, one in model.members.items() if not one.abstract)
    if member is not None and (plan := compile_member(model, loader, simplifier, member)):
        plans, packed_model, folded = {member: plan}, b"", folded | simplifier.folded
    else:
        model, plans = compile_set(model, loader, simplifier)
        packed_model, folded = pack(model, portable), simplifier.folded
    write_entry(scraps, pack((frozenset(loader.valid_files), folded)))
    first = next(iter(plans.values()))
    packed_plans = {name: pack(plan, portable) for name, plan in plans.items()}
    return loader.sources, Compiled(first.rules, first.digest, members, packed_model, packed_plans)


def precompile(name: str, folder: Path) -> None:
    """Write one shipped set, compiled, for a package to carry."""
    from clausekit.loader.vocabulary import words_of

    with collector_paused():
        sources, compiled = _compile([name], None, None, portable=True)
    write_entry(folder / f"{name}.plan", ({Path(one.folder).name: one.digest for one in sources}, tuple(compiled)))
    files = snapshot(SHIPPED / name)
    write_entry(folder / f"{name}.words", (files.digest, words_of(files)))


@cache
def shipped_words() -> dict[str, Word]:
    """Return the word for every input and rule of the shipped sets, without compiling them."""
    return reduce(merged, (_words(snapshot(SHIPPED / name)) for name in shipped_sets()))


def _words(files: Snapshot) -> dict[str, Word]:
    name, digest = files.folder.name, files.digest
    for path in (PRECOMPILED / f"{name}.words", cache_path("words", name)):
        found: tuple[str, Any] | None = read_entry(path)
        if found and found[0] == digest:
            return dict(found[1])
    from clausekit.loader.vocabulary import words_of

    words = words_of(files)
    write_entry(path, (digest, words))
    return words
