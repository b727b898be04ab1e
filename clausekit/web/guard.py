"""What every request must pass before a route sees it, and the headers that every response carries."""

import ipaddress
from collections.abc import Sequence
from urllib.parse import urlsplit

import anyio
from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from clausekit.errors import Problem
from clausekit.web import limits
from clausekit.web.replies import refusal

_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'"
_HEADERS = {
    "Content-Security-Policy": f"{_POLICY}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class _Refused(Exception):
    def __init__(self, status: int, code: str, message: str, hint: str = "") -> None:
        self.reply = refusal(status, [Problem(code, message, hint=hint)])


def _name_in(address: str) -> str:
    """Return the host's name in `host:port`, or "" if it cannot be read."""
    try:
        return "" if "@" in address else urlsplit(f"//{address}").hostname or ""
    except ValueError:
        return ""


def _as_address(name: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(name)
    except ValueError:
        return None


def is_loopback(name: str) -> bool:
    """Return whether a host's name or address means this machine alone."""
    address = _as_address(name)
    return address.is_loopback if address else name.lower() == "localhost"


class RequestGuard:
    """Refuses a foreign Host or Origin, and a body that is too large or too slow.

    `names` are those by which the server is reached, beside this machine's own. With `any_address`, so is any Host
    that is an IP address: another site can point its name at this machine, but cannot take on an address.
    """

    def __init__(self, app: ASGIApp, names: Sequence[str], any_address: bool) -> None:
        self._app, self._any_address = app, any_address
        self._names = {_name_in(name) for name in names} - {""}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        try:
            self._refuse_strangers(Headers(scope=scope))
            unread = [await _whole_body(Request(scope, receive))]
        except ClientDisconnect:
            return None
        except _Refused as refused:
            content, media_type, status = refused.reply
            return await Response(content, status, media_type=media_type)(scope, receive, send_with_headers)

        async def receive_again() -> Message:
            return {"type": "http.request", "body": unread.pop()} if unread else await receive()

        return await self._app(scope, receive_again, send_with_headers)

    def _refuse_strangers(self, headers: Headers) -> None:
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        name = _name_in(host)
        if not (is_loopback(name) or name in self._names or (self._any_address and _as_address(name))):
            hint = "If the name is yours, start the server with --allow-host NAME."
            raise _Refused(403, "host-foreign", "this server does not answer to that name", hint)
        if origin is None:
            return
        sender = origin.lower().partition("://")[2]
        # A proxy may put its own Host on a request from a page that it serves.
        if sender != host and _name_in(sender) not in self._names:
            raise _Refused(403, "origin-foreign", "this server does not answer the pages of another site")


async def _whole_body(request: Request) -> bytes:
    too_large = _Refused(413, "limit-size", f"the request is larger than {limits.BODY_BYTES // 1_000_000} MB")
    declared = request.headers.get("content-length", "0")
    if declared.isdecimal() and int(declared) > limits.BODY_BYTES:
        raise too_large
    body = bytearray()
    with anyio.move_on_after(limits.SECONDS_TO_SEND):
        async for part in request.stream():
            body += part
            if len(body) > limits.BODY_BYTES:
                raise too_large
        return bytes(body)
    raise _Refused(408, "limit-time", f"the request took more than {limits.SECONDS_TO_SEND} s to arrive")
