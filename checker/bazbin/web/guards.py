"""Only this server's own pages may use it, and no request may be larger than the cap."""

from __future__ import annotations

import ipaddress
import re
import socket
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bazbin.errors import refusal
from bazbin.web.refusals import Refusal, problem_dicts

MOST_UPLOAD_BYTES = 200 * 2**20
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache, private",
}


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host == "localhost"


def public_origin(url: str) -> str:
    """The address at which a proxy offers the server, as a browser writes it in Origin."""
    scheme, _, host = url.lower().removesuffix("/").partition("://")
    if url and not (scheme in ("http", "https") and _HOST.fullmatch(host)):
        raise refusal(None, "web.bad_public_url", url=url)
    return url and f"{scheme}://{host.removesuffix(':443' if scheme == 'https' else ':80')}"


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


class Guards:
    def __init__(self, app: ASGIApp, host: str, most_bytes: int, public_url: str = "") -> None:
        self.app, self.host, self.most_bytes, self.public_url = app, host.lower(), most_bytes, public_url

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        received = 0

        async def capped() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > self.most_bytes:
                raise self._too_large()
            return message

        async def hardened(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        app = self.app
        if refused := self._refusal(Headers(scope=scope)):
            app = JSONResponse({"errors": problem_dicts(refused.problems)}, refused.status_code)
        await app(scope, capped, hardened)

    def _refusal(self, headers: Headers) -> Refusal | None:
        host, length = headers.get("host", "").lower(), headers.get("content-length", "")
        if not self._is_ours(host):
            return Refusal(403, "web.foreign_host")
        # Another site may link to a page, but not embed one.
        embedded = headers.get("sec-fetch-dest", "document") != "document"
        foreign = headers.get("sec-fetch-site") in ("cross-site", "same-site")
        # Under the proxy's name, only the proxy's own scheme and port are ours.
        ours = [self.public_url] * bool(self.public_url) + [f"http://{host}"] * (not self._is_public(host))
        if headers.get("origin", ours[0]).lower() not in ours or (foreign and embedded):
            return Refusal(403, "web.foreign_origin")
        return self._too_large() if length.isdecimal() and float(length) > self.most_bytes else None

    def _is_ours(self, host: str) -> bool:
        """A name that someone else's DNS could point at this machine is refused. An address is no such name."""
        if not (match := _HOST.fullmatch(host)):
            return False
        name = match[1] or match[2]
        if is_loopback(name) or name == self.host or self._is_public(host):
            return True
        return not is_loopback(self.host) and (_address(name) is not None or name == socket.gethostname().lower())

    def _is_public(self, host: str) -> bool:
        match = _HOST.fullmatch(host)
        return bool(match and self.public_url and (match[1] or match[2]) == urlsplit(self.public_url).hostname)

    def _too_large(self) -> Refusal:
        return Refusal(413, "web.too_large", most=self.most_bytes >> 20)
