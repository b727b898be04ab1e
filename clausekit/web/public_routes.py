"""The routes that other programs may rely on, and their description."""

from typing import Annotated, Any

from fastapi import APIRouter, Body, Request, Response
from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

from clausekit.api.screen.files import case_schema
from clausekit.web import case_jobs, set_jobs
from clausekit.web.workers import Lanes


class SetEntry(BaseModel):
    """One rule set."""

    id: str = Field(description="What a case gives as its `rules`.")
    title: str
    short_title: str
    notice: str = Field(description="The standing of its source, such as that it is a draft.")
    standard: str = Field(description="What it is an edition of.")


class SetList(BaseModel):
    """The sets that this server offers."""

    sets: list[SetEntry]


class ErrorEntry(BaseModel):
    """One fault. That of a rule file also has `file`, `line` and `text`."""

    model_config = ConfigDict(extra="allow")
    code: str
    message: str
    hint: str


class ErrorList(BaseModel):
    """Why a request is refused."""

    errors: list[ErrorEntry]


class JsonResult(BaseModel):
    """What `clausekit check --format json` prints. docs/cases.md describes every field."""

    model_config = ConfigDict(extra="allow")
    verdict: str = Field(description="`pass`, `fail` or `undecided`.")
    utilisation: float | None = Field(description="The greatest among the strength checks.")
    governing: str | None = Field(description="The name of the check that decides the verdict.")
    checks: dict[str, dict[str, Any]]
    values: dict[str, dict[str, Any]]
    warnings: list[dict[str, Any]]


def public_routes(lanes: Lanes) -> APIRouter:
    """Return the routes under /api."""
    router = APIRouter(prefix="/api", responses={"4XX": {"model": ErrorList, "description": "Refused"}})

    @router.get("/sets", response_model=SetList, operation_id="sets")
    async def list_sets(request: Request) -> Response:
        """The shipped rule sets, and those that the server was started with."""
        return await lanes.small.answer(request, set_jobs.sets)

    @router.post("/check", response_model=JsonResult, operation_id="check")
    async def check_a_case(
        request: Request, case: Annotated[dict[str, Any], WithJsonSchema(case_schema()), Body()]
    ) -> Response:
        """Check a case, whose `rules` is an id from /api/sets. A member that fails is still answered with 200."""
        return await lanes.for_case(case).answer(request, case_jobs.check, case)

    return router
