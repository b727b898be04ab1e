"""Running jobs in other processes, so that none holds up the server and each can be stopped.

Each lane has its own workers and its own queue: a keystroke on a wall never waits for a building or a search.
"""

import gc
import logging
import os
import traceback
from collections.abc import Callable
from typing import Any

import anyio
import anyio.to_process
from starlette.requests import Request
from starlette.responses import Response

from clausekit.errors import ClausekitError, Problem
from clausekit.web import limits
from clausekit.web.offer import Offer
from clausekit.web.replies import Reply, error_reply, json_reply, refusal

Job = Callable[..., Any]  # takes the offer and its own arguments, and returns a Reply or JSON data
_ITEMS_IN_A_SMALL_CASE = 10
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_CLIENT_GONE = Reply(b"", status=499)
_log = logging.getLogger("uvicorn.error")


def _work(job: Job, offer: Offer, arguments: tuple[Any, ...]) -> Reply:
    """Run a job. This is what a worker process is sent."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        answer = job(offer, *arguments)
        return answer if isinstance(answer, Reply) else json_reply(answer)
    except ClausekitError as error:
        return error_reply(error, offer)
    except Exception:
        # As text, since a traceback cannot be sent to another process.
        raise RuntimeError(traceback.format_exc()) from None


class Lane:
    """A few workers, and a queue for them. A job that outlasts `seconds` is stopped."""

    def __init__(self, offer: Offer, workers: int, queue: int, seconds: float, stops_when_left: bool = False) -> None:
        self._offer, self._seconds, self._stops_when_left = offer, seconds, stops_when_left
        self._workers, self._processes = anyio.Semaphore(workers), anyio.CapacityLimiter(workers)
        self._places = workers + queue

    async def answer(self, request: Request, job: Job, *arguments: Any) -> Response:
        """Return the response that a job gives, or the refusal that takes its place."""
        if not self._places:
            busy = Problem("limit-busy", "the server has too much of such work waiting", hint="Try again in a moment.")
            return response_of(refusal(429, [busy]))
        self._places -= 1
        try:
            return response_of(await self._while_wanted(request, job, arguments))
        finally:
            self._places += 1

    async def _while_wanted(self, request: Request, job: Job, arguments: tuple[Any, ...]) -> Reply:
        """Stopping a job costs its worker, so only a long one is stopped when its client leaves."""
        reply = _CLIENT_GONE
        async with anyio.create_task_group() as tasks:
            if self._stops_when_left:
                tasks.start_soon(_cancel_when_left, request, tasks.cancel_scope)
            reply = await self._in_time(job, arguments)
            tasks.cancel_scope.cancel()
        return reply

    async def _in_time(self, job: Job, arguments: tuple[Any, ...]) -> Reply:
        try:
            async with self._workers:
                with anyio.move_on_after(self._seconds):
                    return await anyio.to_process.run_sync(
                        _work, job, self._offer, arguments, cancellable=True, limiter=self._processes
                    )
        except Exception as error:
            _log.error("%s failed with %s: %s", job.__name__, type(error).__name__, error)
            hint = "This is a fault in clausekit. The server's log says more."
            return refusal(500, [Problem("internal", "the request could not be answered", hint=hint)])
        slow = Problem("limit-work", f"this takes more than {self._seconds:g} s", hint="Use the command for it.")
        return refusal(413, [slow])


async def _cancel_when_left(request: Request, scope: anyio.CancelScope) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    scope.cancel()


class Lanes:
    """The lanes of one server. A worker starts when it is first needed."""

    def __init__(self, offer: Offer) -> None:
        workers = max(2, min(os.cpu_count() or 1, 4))
        self.small = Lane(offer, workers, queue=200, seconds=60)
        self.large = Lane(offer, workers, queue=60, seconds=60)
        self.long = Lane(offer, 2, queue=20, seconds=120, stops_when_left=True)

    def for_case(self, case: dict[str, Any]) -> Lane:
        """Return the lane in which to check a case once. A case that is past a limit is refused."""
        return self.small if limits.count_items(case) <= _ITEMS_IN_A_SMALL_CASE else self.large

    def for_study(self, case: dict[str, Any]) -> Lane:
        """Return the lane in which to check a case some dozens of times, or to set its sheet."""
        return self.large if self.for_case(case) is self.small else self.long

    def for_search(self, case: dict[str, Any]) -> Lane:
        """Return the lane in which to check a case thousands of times."""
        limits.count_items(case)
        return self.long


def response_of(reply: Reply) -> Response:
    """Return a reply as the framework's response."""
    return Response(reply.content, reply.status, media_type=reply.media_type)
