"""Bringing the database's schema up to date."""

from alembic import command
from flask import current_app


def upgrade() -> None:
    command.upgrade(current_app.extensions["migrate"].migrate.get_config(), "head")
