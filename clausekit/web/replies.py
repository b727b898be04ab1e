"""An answer as plain data, which a worker process can hand back."""

import json
from collections.abc import Iterable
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
    errors = [
        {key: offer.without_paths(value) if isinstance(value, str) else value for key, value in fields.items()}
        for fields in (problem.to_dict() for problem in error.shown)
    ]
    return json_reply({"errors": errors}, _STATUSES.get(error.problems[0].code, _BAD_INPUT))
