"""The entry point: choosing a command, and turning whatever goes wrong into a message and an exit status."""

import argparse
import errno
import gc
import os
import sys
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from importlib import import_module

from clausekit.api.answer import BAD_INPUT, json_text
from clausekit.errors import ClausekitError, Position, Problem
from clausekit.files import unwinding_when_stopped
from clausekit.render.terminal import prepare_streams, printable
from clausekit.version import __version__

# As a shell reports SIGINT and SIGPIPE.
INTERRUPTED, PIPE_CLOSED = 130, 141
# `check` keeps nearly all that it makes. Other commands may run many cases, and must free them as they go.
_OBJECTS_BETWEEN_COLLECTIONS, _OBJECTS_IN_A_CHECK = 100_000, 2_000_000

# Each has a module of its name here, with `configure(parser)` and `run(options)`, imported only when it is run.
COMMANDS = {
    "check": "check a case: verdict, checks and governing clause",
    "explain": "trace one value or check down to inputs and table cells",
    "verify": "check the figures of someone's calculation against the rules",
    "list": "list the rule sets, or the members of one",
    "show": "show a rule, input, table or member, by name or clause",
    "new": "write a commented case to fill in, or a starter rule set",
    "compare": "run one case under several sets, and lay each difference to its clause",
    "diff": "list what changed between two sets",
    "design": "find the least size, weakest materials or greatest load that passes",
    "batch": "check a schedule of members in CSV, XLSX or Parquet",
    "test": "load a set, run its examples and hold it against its coverage",
    "audit": "find faults in the provisions themselves",
    "review": "write a set as a book for a committee",
    "impact": "show what an amendment does to a population of members",
    "serve": "check, compare and read the provisions in a browser",
}


def _options(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="clausekit",
        description="Check structural members against design codes, with every result traced to its clause.",
        epilog="Exit status: 0 pass, 1 fail, 2 bad input or usage, 3 undecided.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"clausekit {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, purpose in COMMANDS.items():
        own = commands.add_parser(name, help=purpose, description=purpose.capitalize() + ".", allow_abbrev=False)
        if name == arguments[0]:
            import_module(f"clausekit.cli.{name}").configure(own)
            own.set_defaults(command=name)
            # So that `explain CASE --row 4 NAME` finds its NAME.
            return own.parse_intermixed_args(arguments[1:])
    return parser.parse_args(arguments)


def _run(options: argparse.Namespace) -> int:
    # `check` must start quickly, and `write_whole` guards the one file that it may write.
    with nullcontext() if options.command == "check" else unwinding_when_stopped():
        status: int = import_module(f"clausekit.cli.{options.command}").run(options)
    sys.stdout.flush()
    return status


def _report(error: ClausekitError, options: argparse.Namespace) -> int:
    try:
        print(printable(str(error)), file=sys.stderr)
        if getattr(options, "format", "text") == "json":
            sys.stdout.write(json_text({"errors": [problem.to_dict() for problem in error.shown]}))
            sys.stdout.flush()
    except OSError:
        _discard_output()
    return BAD_INPUT


def _discard_output() -> None:
    """Send standard output nowhere, or Python would complain again when it closes the stream."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _reader_has_gone(error: Exception) -> bool:
    """Return whether the error is that of a closed pipe, as after `| head`."""
    if not isinstance(error, OSError) or error.errno != errno.EINVAL:
        return isinstance(error, BrokenPipeError)
    # Windows says only "invalid argument", which could come from anywhere, so the stream is tried again.
    try:
        print(flush=True)
    except OSError:
        return True
    return False


def _explained(error: Exception) -> Problem | None:
    """Return the problem behind an error that is the machine's or a file's, and None if it is the program's."""
    if isinstance(error, MemoryError):
        return Problem("limit-memory", "there is not enough memory for this", hint="Try it in smaller parts.")
    if isinstance(error, OSError) and error.errno == errno.ENOSPC:
        _discard_output()
        return Problem("file-unwritable", f"cannot write: {error.strerror}")
    if isinstance(error, OSError) and error.filename:
        return Problem("file-unreadable", f"cannot use the file: {error.strerror}", Position(str(error.filename)))
    return None


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status. With no arguments it is the whole program, and reads its own."""
    if arguments is not None:
        return _command(list(arguments) or ["--help"])
    # Loading makes many objects and frees few, so Python's search for cycles, at its usual pace and again on the way
    # out, would take a fifth of a short run.
    gc.set_threshold(_OBJECTS_IN_A_CHECK if sys.argv[1:2] == ["check"] else _OBJECTS_BETWEEN_COLLECTIONS)
    status = _command(sys.argv[1:] or ["--help"])
    gc.freeze()
    return status


def _command(arguments: list[str]) -> int:
    prepare_streams()
    options = argparse.Namespace()
    try:
        options = _options(arguments)
        return _run(options)
    except ClausekitError as error:
        return _report(error, options)
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except Exception as error:
        if _reader_has_gone(error):
            _discard_output()
            return PIPE_CLOSED
        problem = _explained(error)
        if problem is None and os.environ.get("CLAUSEKIT_DEBUG"):
            raise
        hint = "This is a fault in clausekit. Set CLAUSEKIT_DEBUG=1 to see where."
        problem = problem or Problem("internal", f"{type(error).__name__}: {error}", hint=hint)
        return _report(ClausekitError(problem), options)
