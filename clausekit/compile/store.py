"""Files of compiled data. Whatever goes wrong with one only costs time, and a planted one cannot run code."""

import gc
import hashlib
import io
import os
import pickle
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from clausekit.errors import ClausekitError, Position
from clausekit.files import read_bytes, write_whole

PACKAGE = Path(__file__).parents[1]
_LARGEST = 500_000_000
_DATA_CLASSES = {("clausekit.errors", "Position"), ("clausekit.units.spelling", "Unit")}
_ENGINE = ("loader", "model", "compile", "units", "schemas")


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause Python's search for cycles, which slows the building of many small objects and finds nothing among them."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


class _DataUnpickler(pickle.Unpickler):
    """Builds the model's data classes and nothing else."""

    def find_class(self, module: str, name: str) -> Any:
        package, _, last = module.rpartition(".")
        if (package == "clausekit.model" and last[0] != "_") or (module, name) in _DATA_CLASSES:
            found = vars(import_module(module)).get(name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name} is not data")


class _PortablePickler(pickle.Pickler):
    """Cites each file from the root of its set, and not from a folder of this machine."""

    def reducer_override(self, value: Any) -> Any:
        return (Position, (value.short_file, *value[1:])) if isinstance(value, Position) else NotImplemented


def pack(content: Any, portable: bool = False) -> bytes:
    stream = io.BytesIO()
    (_PortablePickler if portable else pickle.Pickler)(stream, protocol=5).dump(content)
    return zlib.compress(stream.getvalue(), 1)


def unpack(data: bytes) -> Any:
    with collector_paused():
        return _DataUnpickler(io.BytesIO(zlib.decompress(data))).load()


@cache
def _engine_digest() -> bytes:
    """Return a digest of all the code that shapes what is stored."""
    digest = hashlib.sha256((PACKAGE / "errors.py").read_bytes() + (PACKAGE / "record.py").read_bytes())
    for folder in (PACKAGE / part for part in _ENGINE):
        for path in sorted(folder.iterdir()):
            if path.suffix in (".py", ".json"):
                digest.update(path.read_bytes())
    return digest.digest()


def read_entry(path: Path | None) -> Any:
    """Return what this engine stored at a path, or None."""
    # Any exception at all: a damaged file can fail to unpack in as many ways.
    with suppress(Exception):
        data = read_bytes(path, _LARGEST) if path else b""
        if data[:32] == hashlib.sha256(_engine_digest() + data[32:]).digest():
            return _DataUnpickler(io.BytesIO(data[32:])).load()
    return None


def write_entry(path: Path | None, content: Any) -> None:
    data = pickle.dumps(content, protocol=5)
    with suppress(OSError, ClausekitError):
        if path is not None:
            path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            write_whole(path, hashlib.sha256(_engine_digest() + data).digest() + data)


def cache_path(*key: object) -> Path | None:
    """Return the file for a key in the user's cache folder, or None if they have none."""
    name = hashlib.sha256(repr((str(PACKAGE), key)).encode()).hexdigest()[:32] + ".plan"
    if chosen := os.environ.get("CLAUSEKIT_CACHE"):
        return Path(chosen, name)
    import platformdirs

    try:
        folder = platformdirs.user_cache_path("clausekit", appauthor=False)
    except (OSError, RuntimeError, KeyError):
        return None
    # With no home folder, the path stays relative.
    return folder / name if folder.is_absolute() else None
