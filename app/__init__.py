"""Billhook: self-hosted subscription billing."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from flask import Flask


def create_app(**config: Any) -> Flask:
    """Flask is imported only now, so that `app.billing` can be used alone."""
    app: Flask = import_module("app.factory").create_app(**config)
    return app
