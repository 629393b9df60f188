"""Tenants, their settings and their clocks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, date, datetime
from typing import Any

from dateutil.relativedelta import relativedelta
from flask import current_app, request
from marshmallow import fields, validate

from app.api.base import Json, Routes, Schema, When, Whole, flag, location, read_json
from app.billing.errors import Refusal
from app.jobs import clock
from app.models.staff import Permission
from app.services import staff, tenants, work
from app.web import access

blueprint = Routes("tenants")


class TenantSchema(Schema):
    tenantId = fields.String(dump_only=True)
    externalKey = fields.String()
    apiKey = fields.String(required=True, validate=validate.Length(min=1))
    apiSecret = fields.String(required=True, load_only=True, validate=validate.Length(min=1))
    sandbox = flag()


class ClockSchema(Schema):
    currentUtcTime = When()
    timeZone = fields.String()
    localDate = When()


@blueprint.post("/tenants")
@access.api(Permission.OPERATOR)
@blueprint.arguments(TenantSchema)
@blueprint.response(201, TenantSchema)
def create_tenant(body: Json) -> Any:
    """Make a tenant with its first API key."""
    sandbox = body["sandbox"] or current_app.config["DEMO"]
    tenant = tenants.create(body.get("externalKey") or body["apiKey"], sandbox=sandbox)
    staff.add_api_key(key=body["apiKey"], secret=body["apiSecret"])
    work.commit()
    return body | {"tenantId": tenant.id, "externalKey": tenant.key, "sandbox": sandbox}, location(
        f"/tenants/{tenant.id}"
    )


def _one_of(**choices: bool) -> Callable[[str], bool]:
    def read(text: str) -> bool:
        if text.lower() not in choices:
            raise ValueError
        return choices[text.lower()]

    return read


# By Kill Bill's key: our name for it, and how to read its text
_RULES: dict[str, tuple[str, Callable[[str], Any]]] = {
    "billhook.proration": ("killbill_proration", _one_of(killbill=True, cycle=False)),
    "billhook.longestWaitDays": ("longest_wait_days", lambda text: int(text) if text else None),
    "org.killbill.subscription.align.effectiveDateForExistingSubscriptions": (
        "switch_on_cycle_date",
        _one_of(true=True, false=False),
    ),
    "org.killbill.invoice.item.result.behavior.mode": ("usage_detail", _one_of(detail=True, aggregate=False)),
    "org.killbill.invoice.readMaxRawUsagePreviousPeriod": (
        "late_usage_periods",
        lambda text: max(-1, int(text)),
    ),
}
_SETTINGS: dict[str, tuple[str, Callable[[str], Any]]] = {
    "org.killbill.payment.retry.days": (
        "retry_days",
        lambda text: tuple(int(x) for x in text.split(",") if x.strip()),
    ),
    "org.killbill.payment.failure.retry.start.sec": ("fault_retry_seconds", int),
}


def _read_config(config: Json, known: dict[str, tuple[str, Callable[[str], Any]]]) -> Json:
    values = {}
    for key in config.keys() & known.keys():
        name, read = known[key]
        try:
            values[name] = read(str(config[key]).strip())
        except ValueError:
            raise Refusal(f"The setting {key} cannot be {config[key]!r}.") from None
    return values


@blueprint.post("/tenants/uploadPerTenantConfig")
@access.api(Permission.OWNER)
@blueprint.response(201)
def upload_config() -> Any:
    """Change billing settings. The body is a JSON object of texts, by Kill Bill's keys."""
    config = read_json(request.get_data())
    if not isinstance(config, dict):
        raise Refusal("Send a JSON object of settings.")
    if unknown := config.keys() - _RULES.keys() - _SETTINGS.keys():
        raise Refusal(f"Billhook has no setting {min(unknown)}. It has: {', '.join([*_RULES, *_SETTINGS])}.")
    rules = replace(tenants.lock().settings.rules, **_read_config(config, _RULES))
    tenants.change_settings(rules=rules, **_read_config(config, _SETTINGS))
    work.commit()
    return {}, location("/tenants/uploadPerTenantConfig")


@blueprint.get("/test/clock")
@access.api(Permission.READ)
@blueprint.response(200, ClockSchema)
def read_clock() -> Json:
    """The tenant's time."""
    return _time()


def _time() -> Json:
    now = tenants.now()
    return {"currentUtcTime": now, "timeZone": "UTC", "localDate": now.date()}


@blueprint.post("/test/clock")
@access.api(Permission.BILLING)
@blueprint.query(requestedDate=When(required=True))
@blueprint.response(200, ClockSchema)
def set_clock(query: Json) -> Json:
    """Set a sandbox's clock, and do all the work that falls due."""
    to: date = query["requestedDate"]
    clock.jump_to(to if isinstance(to, datetime) else datetime(to.year, to.month, to.day, tzinfo=UTC))
    return _time()


def _span(most: int) -> Whole:
    return Whole(validate=validate.Range(0, most))


@blueprint.put("/test/clock")
@access.api(Permission.BILLING)
@blueprint.query(days=_span(11_000), weeks=_span(1_600), months=_span(360), years=_span(30))
@blueprint.response(200, ClockSchema)
def move_clock(query: Json) -> Json:
    """Move a sandbox's clock on, and do all the work that falls due."""
    clock.jump_to(tenants.now() + relativedelta(**query))
    return _time()
