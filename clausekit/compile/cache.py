"""Compiled sets, kept in the user's cache folder. Whatever goes wrong with the cache only costs time."""

import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache, reduce
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from clausekit.errors import ClausekitError
from clausekit.files import read_bytes, write_whole
from clausekit.loader.folders import SHIPPED, Snapshot, Source, locate, shipped_sets, snapshot
from clausekit.model.words import Word, merged

_PACKAGE = Path(__file__).parents[1]
_LARGEST = 500_000_000
_DATA_MODULES = {f"clausekit.model.{path.stem}" for path in (_PACKAGE / "model").glob("[a-z]*.py")}
_DATA_CLASSES = {("clausekit.errors", "Position"), ("clausekit.units.spelling", "Unit")}


class Compiled(NamedTuple):
    """A set's model and plans, each packed by itself so that a run unpacks only what it needs."""

    rules: str
    digest: str
    members: tuple[str, ...]
    model: bytes
    plans: dict[str, bytes]


class _DataUnpickler(pickle.Unpickler):
    """Builds the model's data classes and nothing else, so a planted cache file cannot run code."""

    def find_class(self, module: str, name: str) -> Any:
        if module in _DATA_MODULES or (module, name) in _DATA_CLASSES:
            found = vars(import_module(module)).get(name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name} is not data")


def unpack(data: bytes) -> Any:
    return _DataUnpickler(io.BytesIO(data)).load()


def cache_folder() -> Path:
    if chosen := os.environ.get("CLAUSEKIT_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("clausekit", appauthor=False)


@cache
def _engine_digest() -> str:
    digest = hashlib.sha256(sys.version.encode())
    for part in ("loader/*.py", "model/*.py", "compile/*.py", "units/*.py", "schemas/*.json", "errors.py"):
        for path in sorted(_PACKAGE.glob(part)):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _remembered(key: object, is_current: Callable[[Any], bool], make: Callable[[], Any]) -> Any:
    name = hashlib.sha256(repr((str(_PACKAGE), key)).encode()).hexdigest()[:32]
    path = cache_folder() / f"{name}.plan"
    # Any exception at all: a damaged file can fail to unpack in as many ways.
    with suppress(Exception):
        data = read_bytes(path, _LARGEST)
        if hashlib.sha256(data[32:]).digest() == data[:32]:
            engine, content = unpack(data[32:])
            if engine == _engine_digest() and is_current(content):
                return content
    content = make()
    with suppress(OSError, ClausekitError):
        data = pickle.dumps((_engine_digest(), content))
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        write_whole(path, hashlib.sha256(data).digest() + data)
    return content


def _unchanged(sources: list[Source]) -> bool:
    return all(
        str(locate(source.reference, Path(source.beside) if source.beside else None)) == source.folder
        for source in sources
    ) and all(snapshot(Path(folder)).digest == digest for folder, digest in {one[2:] for one in sources})


def compiled_set(parts: list[str], reading: str | None) -> Compiled:
    def make() -> Any:
        from clausekit.loader.sets import Loader

        loader = Loader(reading)
        model, sources = loader.load(parts[0], parts[1:]), loader.sources
        # Only now, so that a set past a limit is refused without waiting for sympy and networkx.
        from clausekit.compile.plans import compile_set

        model, plans = compile_set(model, loader)
        members = tuple(name for name, member in model.members.items() if not member.abstract)
        first = next(iter(plans.values()))
        packed = {name: pickle.dumps(plan) for name, plan in plans.items()}
        return [tuple(source) for source in sources], (first.rules, first.digest, members, pickle.dumps(model), packed)

    key = ([(part, str(locate(part))) for part in parts], reading)
    _, fields = _remembered(key, lambda content: _unchanged([Source(*one) for one in content[0]]), make)
    return Compiled(*fields)


@cache
def shipped_words() -> dict[str, Word]:
    """Return the word for every input and rule of the shipped sets, without compiling them."""
    return reduce(merged, (_words(snapshot(SHIPPED / name)) for name in shipped_sets()))


def _words(files: Snapshot) -> dict[str, Word]:
    def make() -> Any:
        from clausekit.loader.vocabulary import words_of

        return files.digest, words_of(files)

    words: dict[str, Word] = _remembered(("words", files.folder.name), lambda found: found[0] == files.digest, make)[1]
    return words


def shipped_names() -> frozenset[str]:
    return frozenset(shipped_words())
