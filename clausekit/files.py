"""Decoding files as people save them, and writing them whole or not at all."""

import codecs
import errno
import json
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NoReturn

from clausekit.errors import InputError, Position, Problem

# Letters and signs in UTF-8 whose bytes make no sense side by side in Windows-1252.
_SURELY_UTF8 = rb"[\xc2\xc3\xc5\xce\xcf][\x80-\xbf]|[\xe0-\xe2\xef][\x80-\xbf]{2}"


def decode(data: bytes) -> str:
    """Return the text of UTF-8, UTF-16, UTF-32 or Windows-1252. In UTF-8, a stray byte spoils only itself."""
    encoding = json.detect_encoding(data)
    if not encoding.startswith("utf-8"):
        return data.decode(encoding, errors="replace")
    with suppress(UnicodeDecodeError):
        return data.decode(encoding)
    if not re.search(_SURELY_UTF8, data):
        return data.decode("cp1252", errors="replace")
    text = data.removeprefix(codecs.BOM_UTF8).decode(errors="surrogateescape")
    return re.sub("[\udc80-\udcff]+", _stray_bytes, text)


def _stray_bytes(match: re.Match[str]) -> str:
    return match[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")


def read_bytes(path: Path, limit: int) -> bytes:
    """Return an ordinary file's contents, or refuse it if it is longer than the limit."""
    at = Position(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError(Problem("file-unreadable", "this is not an ordinary file", at))
        if status.st_size > limit:
            raise InputError(Problem("limit-size", f"the file is larger than {limit // 1_000_000} MB", at))
        with path.open("rb") as stream:
            # Not `limit`, for which memory would be set aside at once.
            return stream.read(status.st_size)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(Problem("file-unreadable", f"cannot read the file: {reason}", at)) from None


@contextmanager
def unwinding_when_stopped() -> Iterator[None]:
    """Make SIGTERM and a closed terminal unwind the block as Ctrl-C does, so that its scratch files are removed.

    A handler that the calling program has set is left alone.
    """
    # Imported here because `check` writes nothing, and starts sooner without it.
    import signal

    wanted = (getattr(signal, name, None) for name in ("SIGTERM", "SIGHUP", "SIGBREAK"))
    numbers = [number for number in wanted if number and signal.getsignal(number) == signal.SIG_DFL]

    def stop(number: int, _: object) -> NoReturn:
        set_all(signal.SIG_IGN)  # a second signal must not cut the cleaning short
        raise SystemExit(128 + number)

    def set_all(handler: "signal._HANDLER") -> None:
        with suppress(ValueError):  # only the main thread can
            for number in numbers:
                signal.signal(number, handler)

    set_all(stop)
    try:
        yield
    finally:
        set_all(signal.SIG_DFL)


def _mode_to_keep(target: Path) -> int | None:
    """Return the permissions of a file that is to be replaced, or None if it is new. Raise OSError if it cannot be."""
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return None
    if not stat.S_ISREG(mode):
        raise OSError(errno.EINVAL, "it is a folder" if stat.S_ISDIR(mode) else "it is not an ordinary file")
    if not mode & 0o222:
        raise PermissionError(errno.EACCES, "it is read-only")
    # On Windows this fails while Excel or a PDF reader has the file open.
    target.open("r+b").close()
    return stat.S_IMODE(mode)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block succeeds.

    A symlink is written through. A file that cannot be replaced is refused before the block runs.
    """
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{os.urandom(6).hex()}.partial{path.suffix}"
    with unwinding_when_stopped():
        try:
            mode = _mode_to_keep(target)
            scratch.touch(exist_ok=False)
            yield scratch
            if mode is not None:
                with suppress(OSError):  # some shared drives have no permissions
                    scratch.chmod(mode)
            scratch.replace(target)
        except OSError as error:
            message = f"cannot write the file: {error.strerror or error}"
            is_denied = isinstance(error, PermissionError)
            hint = "Close it if it is open in another program, or name another file." if is_denied else ""
            raise InputError(Problem("file-unwritable", message, Position(str(path)), hint)) from None
        finally:
            with suppress(OSError):
                scratch.unlink()


def write_whole(path: Path, content: str | bytes) -> None:
    """Write a file whole, or leave what was there."""
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode("utf-8", errors="replace") if isinstance(content, str) else content)
