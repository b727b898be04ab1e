"""The entry point: choosing a command, and turning whatever goes wrong into a message and an exit status."""

import argparse
import errno
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from clausekit.cli.options import BAD_INPUT, print_json
from clausekit.errors import ClausekitError, Problem
from clausekit.render.terminal import prepare_streams, printable
from clausekit.version import __version__

# Each has a module of its name here, with `configure(parser)` and `run(options)`, imported only when it is run.
COMMANDS = {
    "check": "check a case: verdict, checks and governing clause",
    "explain": "trace one value or check down to inputs and table cells",
    "list": "list the rule sets, or the members of one",
    "show": "show a rule, input, table or member, by name or clause",
    "new": "write a commented case to fill in",
    "compare": "run one case under several sets, and lay each difference to its clause",
    "diff": "list what changed between two sets",
    "design": "find the least size, weakest materials or greatest load that passes",
    "batch": "check a schedule of members in CSV, XLSX or Parquet",
    "test": "load a set, run its examples and hold it against its coverage",
    "audit": "find faults in the provisions themselves",
    "review": "write a set as a book for a committee",
    "impact": "show what an amendment does to a population of members",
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


def _report(error: ClausekitError, options: argparse.Namespace) -> int:
    print(printable(str(error)), file=sys.stderr)
    if getattr(options, "format", "text") == "json":
        print_json({"errors": [problem.to_dict() for problem in error.problems]})
    return BAD_INPUT


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_streams()
    arguments = list(sys.argv[1:] if arguments is None else arguments) or ["--help"]
    options = _options(arguments)
    try:
        status: int = import_module(f"clausekit.cli.{options.command}").run(options)
        sys.stdout.flush()
    except ClausekitError as error:
        return _report(error, options)
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        # The reader has gone, as after `| head`; Python would complain again when it closes the stream.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Exception as error:
        if isinstance(error, OSError) and error.errno == errno.ENOSPC:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return _report(ClausekitError(Problem("file-unwritable", f"cannot write: {error.strerror}")), options)
        if os.environ.get("CLAUSEKIT_DEBUG"):
            raise
        hint = "This is a fault in clausekit. Set CLAUSEKIT_DEBUG=1 to see where."
        return _report(ClausekitError(Problem("internal", f"{type(error).__name__}: {error}", hint=hint)), options)
    return status
