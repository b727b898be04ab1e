"""Opening a port, and serving on it until the program is stopped."""

import socket
from contextlib import suppress

import uvicorn
from fastapi import FastAPI

from clausekit.errors import InputError, Problem

_SECONDS_TO_FINISH = 2


def listen(host: str, port: int) -> socket.socket:
    """Return a socket that is already listening, so that its address can be told before the first request."""
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError) as error:
        message = f"cannot listen on {host}, port {port}: {getattr(error, 'strerror', None) or error}"
        raise InputError(Problem("usage", message, hint="--port 0 takes any free port.")) from None
    # Without this, the body of a short answer waits some 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    """Return the address at which this machine's browser finds the page."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def serve(app: FastAPI, listener: socket.socket) -> None:
    """Answer requests until Ctrl-C or SIGTERM."""
    config = uvicorn.Config(
        app, log_level="warning", ws="none", server_header=False, timeout_graceful_shutdown=_SECONDS_TO_FINISH
    )
    with listener, suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])
