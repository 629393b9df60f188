"""The catalog and the overdue rules."""

from __future__ import annotations

from typing import Any

from flask import request

from app.api.base import Routes, location
from app.formats.overdue import read_overdue
from app.models.staff import Permission
from app.services import catalogs, work
from app.web import access

blueprint = Routes("catalog")


@blueprint.post("/catalog/xml")
@access.api(Permission.BILLING)
@blueprint.response(201)
def upload_catalog() -> Any:
    """Publish a catalog version. The body is its XML."""
    catalogs.upload(request.get_data())
    work.commit()
    return {}, location("/catalog/xml")


@blueprint.post("/overdue/xml")
@access.api(Permission.BILLING)
@blueprint.response(201)
def upload_overdue() -> Any:
    """Replace the overdue rules. The body is their XML."""
    catalogs.set_overdue_rules(read_overdue(request.get_data()))
    work.commit()
    return {}, location("/overdue/xml")
