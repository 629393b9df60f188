"""Who is calling the API, for which tenant, and whether they may."""

from __future__ import annotations

from flask import abort, current_app, g, request

from app.api.base import ROOT
from app.models.base import db
from app.models.staff import Permission, Role, Staff
from app.models.tenants import Tenant
from app.services import checks, events, staff, tenants
from app.web import access, throttle


def _header(name: str) -> str:
    return checks.text(request.headers.get(f"X-Killbill-{name}", ""), f"The header X-Killbill-{name}", 1000)


def _basic_login(beside: str) -> Staff | None:
    """Wrong ones are counted for each key apart, so that nobody without the key can lock its user out."""
    if not (login := request.authorization):
        return None
    name, password = login.username or "", login.password or ""
    member = throttle.frequent_guess(
        throttle.PASSWORDS, f"api/{beside}", name, lambda: staff.authenticate(name, password)
    )
    return member or abort(401, "The Basic login is wrong.")


def authenticate() -> None:
    """A key and its secret name the tenant and a role. A staff login beside them can only narrow that role."""
    if not request.path.startswith(ROOT) or request.endpoint is None:
        return
    who, permission = access.declared(current_app, request.endpoint) or abort(403)
    if who == "anyone":
        return
    if permission is Permission.OPERATOR:
        member = _basic_login("operator")
        if not (member and member.is_operator):
            abort(403 if member else 401, "This needs the Basic login of the installation's operator.")
        name = member.email
    else:
        key = staff.check_api_key(_header("ApiKey"), _header("ApiSecret"))
        if key is None:
            abort(401, "Send a valid X-Killbill-ApiKey and X-Killbill-ApiSecret.")
        member = _basic_login(key.id)
        tenant = tenants.use(db.session.get_one(Tenant, key.tenant_id))
        if not (
            permission
            and Role(key.role).may(permission)
            and (not member or member.may(permission, tenant.id))
        ):
            abort(403, f"This needs the {permission} permission in this tenant.")
        name = member.email if member else key.key
    g.api_staff = member
    by, reason = _header("CreatedBy"), " ".join(filter(None, [_header("Reason"), _header("Comment")]))
    events.act_as(f"api:{name} ({by})" if by else f"api:{name}", reason or None)
