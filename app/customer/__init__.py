"""The customer portal."""

from flask import Flask


def init_app(app: Flask) -> None:
    pass
