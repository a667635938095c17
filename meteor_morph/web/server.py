"""HTTP for the live page: on the loopback address, behind a token, and for its own origin alone."""

from __future__ import annotations

import json
import logging
import os
import secrets
import sys
from collections.abc import Callable, Sequence
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ..base.errors import MorphError, error
from ..base.files import PathLike
from ..workbench.live.session import Session
from .actions import Actions
from .assisting import Assisting
from .desk import Desk
from .files import FileCalls
from .offers import Offers
from .questions import Questions
from .state import State
from .suggestions import Suggestions
from .table import Json

_HERE = Path(__file__).parent
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css"}
_LARGEST = 64 << 20
_LOG = logging.getLogger(__name__)
_UNFORESEEN = "the server could not do that, and its terminal says why. Your text is unharmed"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src data:; frame-ancestors 'none'; form-action 'none'; base-uri 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class LivePage(ThreadingHTTPServer):
    """Open ``address`` in a browser, and call ``serve_forever``. Use it in a ``with`` statement."""

    allow_reuse_address = os.name != "nt"

    def __init__(
        self,
        ruleset: PathLike,
        vocabularies: Sequence[PathLike] = (),
        lexicons: Sequence[PathLike] = (),
        port: int = 0,
        encoding: str | None = None,
    ) -> None:
        self.assets = _assets()
        self.session = Session(ruleset, vocabularies, lexicons, encoding)
        self.desk = desk = Desk(self.session)
        parts = State, FileCalls, Offers, Questions, Actions, Suggestions, Assisting
        self.calls: dict[str, Callable[..., Json]] = {
            call.__name__: call for part in parts for call in part(desk).calls
        }
        try:
            super().__init__(("127.0.0.1", port), _Handler)
        except OSError as fault:
            hint = "choose another with --port, or leave that out"
            raise error(
                f"cannot listen on port {port}: {str(fault.strerror).lower()}", hint=hint
            ) from None
        self.token = secrets.token_urlsafe(24)
        port = self.server_address[1]
        self.hosts = f"127.0.0.1:{port}", f"localhost:{port}"
        self.address = f"http://{self.hosts[0]}/{self.token}/"
        self.session.start()

    def server_close(self) -> None:
        self.session.close()
        self.desk.close()
        super().server_close()

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exc_info()[1], OSError):  # a page may go away at any time
            super().handle_error(request, client_address)


def _assets() -> dict[str, Path]:
    """Every file that is served. The editor is the CodeMirror that NiceGUI ships."""
    spec = find_spec("nicegui")
    editor = Path(spec.origin if spec and spec.origin else "").parent / "elements/codemirror/dist"
    if not (editor / "index.js").is_file():
        raise error("the live page needs the extra serve", hint='install "nicegui>=4.2,<5"')
    shared = (
        _HERE.parent / "report/templates" / name
        for name in ("colours.css", "tree.css", "tree.js", "bidi.js")
    )
    own = {path.name: path for path in (*(_HERE / "static").iterdir(), *shared)}
    return (
        own
        | {"": own["index.html"]}
        | {f"editor/{path.name}": path for path in editor.glob("*.js")}
    )


class _Handler(BaseHTTPRequestHandler):
    server: LivePage
    timeout = 60

    def log_message(self, format: str, *args: Any) -> None:
        """No request is logged, since each path holds the token."""

    def do_GET(self) -> None:
        if (name := self._admitted()) is not None:
            if path := self.server.assets.get(name):
                self._send(HTTPStatus.OK, path.read_bytes(), _TYPES[path.suffix])
            else:
                self._send(HTTPStatus.NOT_FOUND)

    def do_POST(self) -> None:
        if (name := self._admitted()) is None:
            return
        size = self.headers.get("Content-Length", "")
        call = self.server.calls.get(name)
        if not (call and size.isascii() and size.isdigit() and int(size[:12]) <= _LARGEST):
            self._send(HTTPStatus.BAD_REQUEST if call else HTTPStatus.NOT_FOUND)
            return
        try:
            with self.server.session.confined():
                status = HTTPStatus.OK
                answer = call(**json.loads(self.rfile.read(int(size))))
        except MorphError as fault:
            status = HTTPStatus.CONFLICT
            answer = {"error": str(fault)}
        except Exception:  # a faulty request, or a fault of ours: either way the page goes on
            _LOG.exception("The page's call %s has failed:", name)
            status = HTTPStatus.BAD_REQUEST
            answer = {"error": _UNFORESEEN}
        self._send(status, json.dumps(answer).encode(), "application/json")

    def _admitted(self) -> str | None:
        """What is asked for; or None, once the request has been refused."""
        hosts = self.server.hosts
        origin = self.headers.get("Origin")
        token, slash, name = self.path.partition("?")[0].removeprefix("/").partition("/")
        if (
            self.headers.get("Host") in hosts
            and origin in (None, *(f"http://{host}" for host in hosts))
            and "Upgrade" not in self.headers
            and secrets.compare_digest((token + slash).encode(), f"{self.server.token}/".encode())
        ):
            return name
        self._send(HTTPStatus.FORBIDDEN, b"Open the whole address that meteor-morph serve printed.")
        return None

    def _send(self, status: HTTPStatus, body: bytes = b"", kind: str = "text/plain") -> None:
        self.send_response(status)
        more = {"Content-Type": f"{kind}; charset=utf-8", "Content-Length": str(len(body))}
        for name, value in (_HEADERS | more).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)
