"""The installation's settings, from the environment. A tenant's own are in the database."""

from __future__ import annotations

import os
import secrets
from pathlib import Path
from typing import Any

from argon2 import PasswordHasher

from app.models.base import engine_options

MAX_REQUEST_BYTES = 10 * 2**20


def _secret_key(data: Path) -> str:
    """Made on first use. Linking it into place lets processes that start together agree on one."""
    path = data / "secret_key"
    if not path.exists():
        draft = data / f"secret_key.{secrets.token_hex(4)}"
        draft.touch(0o600)
        draft.write_text(secrets.token_urlsafe(48))
        try:
            os.link(draft, path)
        except FileExistsError:
            pass
        finally:
            draft.unlink()
    return path.read_text().strip()


def database_url(url: str | None, data: Path) -> str:
    if not url:
        return f"sqlite:///{data / 'billhook.db'}"
    scheme, _, rest = url.partition("://")
    return f"postgresql+psycopg://{rest}" if scheme in ("postgres", "postgresql") else url


def from_environment(**given: Any) -> dict[str, Any]:
    """What is given wins. Its keys are those of the result."""
    env = os.environ
    data = Path(given.get("DATA") or env.get("BILLHOOK_DATA") or "billhook-data").resolve()
    data.mkdir(mode=0o700, parents=True, exist_ok=True)
    url = database_url(given.get("DATABASE_URL", env.get("BILLHOOK_DATABASE_URL")), data)
    return {
        "SECRET_KEY": given.get("SECRET_KEY") or env.get("BILLHOOK_SECRET_KEY") or _secret_key(data),
        "BASE_URL": env.get("BILLHOOK_BASE_URL", "http://127.0.0.1:8080").rstrip("/"),
        "TICK_SECONDS": int(env.get("BILLHOOK_TICK_SECONDS", "30")),
        "STRIPE_SECRET_KEY": env.get("STRIPE_SECRET_KEY"),
        "STRIPE_WEBHOOK_SECRET": env.get("STRIPE_WEBHOOK_SECRET"),
        "STRIPE_API_BASE": env.get("STRIPE_API_BASE"),
        "SMTP_URL": env.get("BILLHOOK_SMTP_URL"),
        "ALLOW_PRIVATE_TARGETS": env.get("BILLHOOK_ALLOW_PRIVATE_TARGETS") == "1" or given.get("DEMO", False),
        "DEMO": False,
        "PASSWORD_HASHER": PasswordHasher(),
        "MAX_CONTENT_LENGTH": MAX_REQUEST_BYTES,
        "SESSION_COOKIE_SAMESITE": "Lax",
        "WTF_CSRF_TIME_LIMIT": None,
        "SQLALCHEMY_DATABASE_URI": url,
        "SQLALCHEMY_ENGINE_OPTIONS": engine_options(url),
        **given,
        "DATA": data,
    }
