"""Who a browser is signed in as, and for how long."""

from __future__ import annotations

import hmac
from dataclasses import dataclass
from datetime import timedelta
from typing import TypeVar

from flask import Flask, request, session
from flask.sessions import SecureCookieSessionInterface
from flask_login import LoginManager, UserMixin, login_user

from app.models.base import db, real_now
from app.models.logins import Login
from app.models.staff import Staff

CUSTOMER_LASTS = timedelta(days=14)
STAFF_LASTS = timedelta(hours=12)
LINK_LASTS = timedelta(hours=2)

Row = TypeVar("Row", Login, Staff)


def in_console() -> bool:
    return request.path == "/admin" or request.path.startswith("/admin/")


class TwoSessions(SecureCookieSessionInterface):
    """Staff and customers have a cookie each, so one browser can be signed in as both."""

    def get_cookie_name(self, app: Flask) -> str:
        return "billhook_staff" if in_console() else "billhook"

    def get_cookie_secure(self, app: Flask) -> bool:
        return (
            super().get_cookie_secure(app) or request.is_secure or app.config["BASE_URL"].startswith("https:")
        )


@dataclass
class User(UserMixin):  # type: ignore[misc]
    row: Login | Staff
    lasts: timedelta | None = None

    def get_id(self) -> str:
        """A ticket, which lapses with time or with the row's session key."""
        lasts = self.lasts or (STAFF_LASTS if isinstance(self.row, Staff) else CUSTOMER_LASTS)
        return f"{self.row.id}:{self.row.session_key}:{int((real_now() + lasts).timestamp())}"


def holder(model: type[Row], ticket: str) -> Row | None:
    if ticket.count(":") != 2:
        return None
    id, key, until = ticket.split(":")
    row = db.session.get(model, id) if int(until) > real_now().timestamp() else None
    return row if row and hmac.compare_digest(row.session_key, key) else None


def _load_user(ticket: str) -> User | None:
    row = holder(Staff, ticket) if in_console() else holder(Login, ticket)
    return User(row) if row else None


def sign_in(row: Login | Staff, keep: tuple[str, ...] = ("offer",), lasts: timedelta | None = None) -> None:
    """Starts a new session, with only the named entries of the old one."""
    kept = {name: session[name] for name in keep if name in session}
    session.clear()
    session.update(kept)
    if isinstance(row, Login):
        session["tenant"] = row.tenant_id
    login_user(User(row, lasts))


def init_app(app: Flask) -> None:
    app.session_interface = TwoSessions()
    # Its context processor would read the database for every page, even the one that says the database is away.
    LoginManager(app, add_context_processor=False).user_loader(_load_user)
