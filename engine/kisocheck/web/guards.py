"""Answer only this machine's own page: any site that the user has open can send requests to a loopback port."""

from __future__ import annotations

import ipaddress
import re
import socket

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kisocheck.documents.limits import Limit
from kisocheck.messages import InputError, Place, Text, refuse
from kisocheck.web.failures import failure, language_of
from kisocheck.web.uploads import UPLOAD_BYTES

LOOPBACK = "127.0.0.1"
REQUEST_BYTES = Limit(5_000_000, Text("bytes in a request", "リクエストのバイト数"))
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::\d{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; font-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class TooLarge(HTTPException):
    """FastAPI lets only its own kind of exception out of reading a body."""

    def __init__(self, error: InputError) -> None:
        super().__init__(413)
        self.error = error


def is_loopback(host: str) -> bool:
    return host in ("localhost", LOOPBACK, "::1")


class Guard:
    def __init__(self, app: ASGIApp, host: str = LOOPBACK) -> None:
        self.app, self.host = app, host.lower()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send) if scope["type"] == "lifespan" else None
        headers, received = Headers(scope=scope), 0
        is_upload = (
            re.fullmatch(r"/api/projects(/[\w-]+/files)?", scope["path"]) and scope["method"] == "POST"
        )
        limit = UPLOAD_BYTES if is_upload else REQUEST_BYTES

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit.most:
                raise TooLarge(limit.exceeded(Place("")))
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app, declared = self.app, headers.get("content-length", "")
        if not self._is_own(headers, scope["path"]):
            app = failure(403, _foreign().problems, language_of(scope))
        elif declared.isdecimal() and int(declared) > limit.most:
            app = failure(413, limit.exceeded(Place("")).problems, language_of(scope))
        await app(scope, counted, with_headers)

    def _is_own(self, headers: Headers, path: str) -> bool:
        hosts = [each.lower() for each in headers.getlist("host")]
        if (
            len(hosts) != 1
            or not (found := _HOST.fullmatch(hosts[0]))
            or not self._is_ours(found[1] or found[2])
        ):
            return False
        if any(each.lower() != f"http://{hosts[0]}" for each in headers.getlist("origin")):
            return False
        # A link or a picture on another site sends no Origin. It may lead to the page, but not into the API.
        return path == "/" or headers.get("sec-fetch-site", "none") in ("none", "same-origin")

    def _is_ours(self, name: str) -> bool:
        """Any other name could be a stranger's that resolves to this machine."""
        if is_loopback(name) or name == self.host:
            return True
        if is_loopback(self.host):
            return False
        try:
            return bool(ipaddress.ip_address(name))
        except ValueError:
            return name == socket.gethostname().lower()


def _foreign() -> InputError:
    return refuse(
        Text(
            "this request comes from another site or host", "他のサイトまたはホストからの要求は受け付けません"
        ),
        Text(
            "Open the address that kisocheck serve printed.",
            "kisocheck serve が表示したアドレスを開いてください。",
        ),
    )
