"""The audit log."""

from __future__ import annotations

from flask import Blueprint, g

from app.models.events import EventRow
from app.services import activity

blueprint = Blueprint("audit", __name__)


@blueprint.app_template_global()
def in_words(event: EventRow) -> activity.Activity:
    return activity.describe(event, g.zone, g.locale)
