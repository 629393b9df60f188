"""Signing in, for customers and for staff, and the guard on every page."""

from flask import Flask

from app.auth import guard


def init_app(app: Flask) -> None:
    guard.init_app(app)
