"""Listen on a port, and run the application on it."""

from __future__ import annotations

import os
import socket

import uvicorn
from fastapi import FastAPI

from kisocheck.messages import Text, refuse

USUAL_PORT = 8765  # a browser keeps half-typed answers by port, so it should stay the same


def listen(host: str, port: int | None) -> socket.socket:
    """With no port named, the usual one or else any that is free."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, USUAL_PORT if port is None else port), family=family)
    except (OSError, UnicodeError) as error:
        if port is None:
            return listen(host, 0)
        # Not os.strerror, which does not know the numbers of Windows' socket errors.
        reason = str(getattr(error, "strerror", None) or error).partition(" (while ")[0]
        raise refuse(
            Text(
                f"cannot listen on {host}, port {port}: {reason}",
                f"{host} のポート {port} を使えません: {reason}",
            ),
            Text(
                "Choose another --port, or leave out --port and --host.",
                "--port で別の番号を指定するか、--port と --host を省略してください。",
            ),
        ) from None


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def server_for(app: FastAPI) -> uvicorn.Server:
    level = "info" if os.environ.get("KISOCHECK_DEBUG") else "critical"
    config = uvicorn.Config(
        app, log_level=level, ws="none", lifespan="off", proxy_headers=False, timeout_graceful_shutdown=3
    )
    return uvicorn.Server(config)
