"""Logs as one JSON object a line, on standard error, with no secret in them."""

from __future__ import annotations

import json
import logging
import re
import time
from datetime import UTC, datetime

from flask import Flask, Response, g, has_request_context, request

from app.web import access

_UUID = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
# Our own messages hold no secrets. These are for what a library or an exception may quote.
_SECRETS = re.compile(
    rf"""
      (?<=://)[^\s/]+(?=@)                      # the login in an address
    | (?<=\?)[\w.%-]+=[^\s'"]*                  # a query string
    | (?<=/)(?!{_UUID})[\w-]{{32,}}(?![\w.-])   # a token in a path
    | \b(?:[sr]k_(?:live|test|org)|whsec|[a-z]+_[a-zA-Z0-9]+_secret)_[\w+/=*]+
    | (?<=DETAIL:\ \ ).*                        # where PostgreSQL quotes the row
    """,
    re.VERBOSE,
)
log = logging.getLogger(__name__)


def _route() -> str:
    """As it is declared, such as /password/<secret>."""
    return request.url_rule.rule if request.url_rule else "(unknown)"


def scrub(text: str) -> str:
    if has_request_context() and request.view_args:
        text = text.replace(request.path, _route())
    return _SECRETS.sub("[hidden]", text)


class JsonLines(logging.Formatter):
    """JSON escapes line breaks and control characters, so typed text cannot forge a line."""

    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": scrub(record.getMessage()),
            **({"method": request.method, "route": _route()} if has_request_context() else {}),
            **getattr(record, "facts", {}),
        }
        if record.exc_info:
            entry["traceback"] = scrub(self.formatException(record.exc_info))
        return json.dumps(entry, default=str)


def _start_clock() -> None:
    g.started = time.monotonic()


def _log_request(response: Response) -> Response:
    if "started" in g and not access.is_static(request.endpoint or ""):
        facts = {"status": response.status_code, "ms": round((time.monotonic() - g.started) * 1000)}
        log.info("Request", extra={"facts": facts | {"address": request.remote_addr}})
    return response


def init_app(app: Flask) -> None:
    """A host that has set up logging of its own keeps it. Libraries are heard only when they warn."""
    handler = logging.StreamHandler()
    handler.setFormatter(JsonLines())
    logging.basicConfig(handlers=[handler])
    logging.getLogger("app").setLevel(app.config["LOG_LEVEL"].upper())
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # it warns whenever a request has to wait
    app.before_request(_start_clock)
    app.after_request(_log_request)
