"""Moving between the tenants in which a member of staff has a role."""

from __future__ import annotations

from flask import Blueprint, flash, redirect, request, session
from flask.typing import ResponseReturnValue

from app.auth import guard
from app.billing.errors import NotFound
from app.models.staff import Permission
from app.models.tenants import Tenant
from app.services import tenants
from app.web import access

blueprint = Blueprint("switching", __name__)


def _own_tenants() -> list[Tenant]:
    return [each for each in tenants.everyone() if guard.member().role_in(each.id)]


@blueprint.app_template_global()
def other_tenants() -> list[Tenant]:
    return [each for each in _own_tenants() if each is not tenants.current()]


@blueprint.post("/tenant")
@access.staff(Permission.READ)
def switch() -> ResponseReturnValue:
    tenant = next((each for each in _own_tenants() if each.id == request.form.get("tenant")), None)
    if tenant is None:
        raise NotFound("You have no role in that tenant.")
    session["tenant"] = tenant.id
    flash(f"You are now in {tenant.settings.name}.", "success")
    return redirect("/admin/")
