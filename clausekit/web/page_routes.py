"""The routes that serve the page alone. They may change with it, so the OpenAPI description leaves them out."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel, Field

from clausekit.api.screen.files import revision_of
from clausekit.api.screen.writer import block_styles
from clausekit.web import case_jobs, limits, set_jobs
from clausekit.web.offer import SCRATCH, Offer
from clausekit.web.schedule_job import schedule
from clausekit.web.workers import Lanes

Text = Annotated[str, Field(max_length=1_000)]
Name = Annotated[str, Query(max_length=300)]
AnyName = Annotated[str | None, Query(max_length=300)]


class PageQuestion(BaseModel):
    """A case, and what the page asks about it."""

    case: dict[str, Any]
    path: Text = ""  # of a value, a check or an item
    others: list[Text] = Field([], max_length=limits.SETS_COMPARED - 1)
    ends: tuple[Text, Text] = ("", "")
    vary: list[Text] = Field([], max_length=limits.NAMES_VARIED)
    whole: bool = False  # whether an outcome must have all its notes


def set_routes(offer: Offer, lanes: Lanes) -> APIRouter:
    """Return the routes that describe the server and its sets."""
    router = APIRouter(prefix="/page", include_in_schema=False)

    @router.get("/blocks.css")
    def styles() -> Response:
        return Response(block_styles(), media_type="text/css")

    @router.get("/start")
    def start() -> dict[str, Any]:
        return {"case": offer.case, "own": offer.own, **revision()}

    @router.get("/revision")
    def revision() -> dict[str, str]:
        return {"revision": revision_of(offer.folders[name] for name in offer.own)}

    @router.get("/examples")
    async def examples(request: Request) -> Response:
        return await lanes.large.answer(request, set_jobs.examples)

    @router.get("/members")
    async def members(request: Request, rules: Name) -> Response:
        return await lanes.small.answer(request, set_jobs.members, rules)

    @router.get("/form")
    async def form(request: Request, rules: Name, member: Name) -> Response:
        return await lanes.small.answer(request, set_jobs.form, rules, member)

    @router.get("/provisions")
    async def provisions(
        request: Request, rules: Name, reading: AnyName = None, part: AnyName = None, key: AnyName = None
    ) -> Response:
        return await lanes.large.answer(request, set_jobs.provisions, rules, reading, part, key)

    @router.get("/search")
    async def search(
        request: Request, rules: Name, words: Name, reading: AnyName = None, part: AnyName = None
    ) -> Response:
        return await lanes.large.answer(request, set_jobs.search, rules, reading, part, words)

    @router.get("/rule")
    async def rule(request: Request, rules: Name, part: Name, key: Name, reading: AnyName = None) -> Response:
        return await lanes.large.answer(request, set_jobs.rule, rules, reading, part, key)

    return router


def case_routes(lanes: Lanes) -> APIRouter:
    """Return the routes that work on a case or an uploaded file."""
    router = APIRouter(prefix="/page", include_in_schema=False)

    @router.post("/outcome")
    async def outcome(request: Request, asked: PageQuestion) -> Response:
        return await lanes.for_case(asked.case).answer(request, case_jobs.outcome, asked.case, asked.whole)

    @router.post("/working")
    async def working(request: Request, asked: PageQuestion) -> Response:
        return await lanes.for_case(asked.case).answer(request, case_jobs.working, asked.case, asked.path)

    @router.post("/save")
    async def save(request: Request, asked: PageQuestion) -> Response:
        return await lanes.for_case(asked.case).answer(request, case_jobs.save, asked.case)

    @router.post("/compare")
    async def compare(request: Request, asked: PageQuestion) -> Response:
        return await lanes.for_study(asked.case).answer(request, case_jobs.compare, asked.case, asked.others)

    @router.post("/plot")
    async def plot(request: Request, asked: PageQuestion) -> Response:
        lane = lanes.for_study(asked.case)
        return await lane.answer(request, case_jobs.plot, asked.case, asked.others, asked.path, asked.ends)

    @router.post("/verify")
    async def verify(request: Request, asked: PageQuestion) -> Response:
        return await lanes.for_study(asked.case).answer(request, case_jobs.verify, asked.case)

    @router.post("/design")
    async def design(request: Request, asked: PageQuestion) -> Response:
        return await lanes.for_search(asked.case).answer(request, case_jobs.design, asked.case, asked.vary)

    @router.post("/sheet")
    async def sheet(request: Request, asked: PageQuestion) -> Response:
        return await lanes.for_study(asked.case).answer(request, case_jobs.sheet, asked.case)

    @router.post("/read")
    async def read(request: Request, name: Name) -> Response:
        return await lanes.large.answer(request, case_jobs.read, await request.body(), name)

    @router.post("/schedule")
    async def check_schedule(
        request: Request, name: Name, rules: Name, member: Name, reading: AnyName = None
    ) -> Response:
        # The folder is made here, since a worker that is stopped could not remove it.
        with TemporaryDirectory(prefix=SCRATCH, ignore_cleanup_errors=True) as scratch:
            content = await request.body()
            return await lanes.long.answer(request, schedule, Path(scratch), content, name, rules, member, reading)

    return router
