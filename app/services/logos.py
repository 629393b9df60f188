"""A tenant's logo. One that is replaced is kept for the documents that were issued with it."""

from __future__ import annotations

from app.models.base import db
from app.models.tenants import OldLogo
from app.services import tenants


def image(version: str | None) -> bytes | None:
    tenant = tenants.current()
    if version is None:
        return None
    if version == tenant.logo_version:
        return tenant.logo
    return db.session.get_one(OldLogo, (tenant.id, version)).image
