"""The application: its routes, its page, and the form that every refusal takes."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from clausekit.errors import MOST_SHOWN, ClausekitError, Problem
from clausekit.version import __version__
from clausekit.web.guard import RequestGuard
from clausekit.web.offer import Offer
from clausekit.web.page_routes import case_routes, set_routes
from clausekit.web.public_routes import public_routes
from clausekit.web.replies import error_reply, refusal
from clausekit.web.workers import Lanes, response_of

_STATIC = Path(__file__).parent / "static"


def application(offer: Offer, names: Sequence[str] = (), any_address: bool = False) -> FastAPI:
    """Return the server's application. `names` and `any_address` say which Hosts it answers to, beside loopback."""
    # FastAPI's own pages of documentation would fetch their scripts from elsewhere.
    summary = "Check structural members against design codes, with every result traced to its clause."
    app = FastAPI(title="clausekit", version=__version__, summary=summary, docs_url=None, redoc_url=None)
    lanes = Lanes(offer)
    for router in (public_routes(lanes), set_routes(offer, lanes), case_routes(lanes)):
        app.include_router(router)
    # Windows may list scripts as plain text, which a browser will not run.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/", StaticFiles(directory=_STATIC, html=True))
    app.add_middleware(RequestGuard, names=names, any_address=any_address)

    @app.exception_handler(ClausekitError)
    async def refuse_input(request: Request, error: ClausekitError) -> Response:
        return response_of(error_reply(error, offer))

    @app.exception_handler(HTTPException)
    async def refuse_request(request: Request, error: HTTPException) -> Response:
        return response_of(refusal(error.status_code, [Problem("usage", error.detail)]))

    @app.exception_handler(RequestValidationError)
    async def refuse_shape(request: Request, error: RequestValidationError) -> Response:
        hint = "A case is sent as a JSON object, with the Content-Type application/json."
        faults = (f"{'.'.join(map(str, one['loc']))}: {one['msg']}" for one in error.errors()[:MOST_SHOWN])
        return response_of(refusal(422, [Problem("schema", fault, hint=hint) for fault in faults]))

    return app
