"""An answer as plain data, which a worker process can hand back."""

import json
from collections.abc import Iterable
from pathlib import PurePath
from typing import Any, NamedTuple

from clausekit.errors import ClausekitError, Problem
from clausekit.web.offer import Offer

_STATUSES = {"limit-size": 413, "limit-work": 413}
_BAD_INPUT = 422


class Reply(NamedTuple):
    """The body of a response, its media type and its status."""

    content: bytes
    media_type: str = "application/json"
    status: int = 200


def json_reply(data: Any, status: int = 200) -> Reply:
    """Return data as JSON."""
    return Reply(json.dumps(data, allow_nan=False, separators=(",", ":")).encode(), status=status)


def refusal(status: int, problems: Iterable[Problem]) -> Reply:
    """Return problems under `errors`, as the commands give them."""
    return json_reply({"errors": [problem.to_dict() for problem in problems]}, status)


def error_reply(error: ClausekitError, offer: Offer) -> Reply:
    """Return an error's problems, with nothing of where this machine keeps its files."""
    problems = []
    for problem in error.shown:
        at = problem.at and problem.at._replace(file=offer.without_paths(problem.at.file))
        at = at._replace(file=at.short_file) if at and PurePath(at.file).is_absolute() else at
        problems.append(
            Problem(problem.code, offer.without_paths(problem.message), at, offer.without_paths(problem.hint))
        )
    return refusal(_STATUSES.get(problems[0].code, _BAD_INPUT), problems)
