"""Usage."""

from __future__ import annotations

from marshmallow import fields

from app.api.base import Json, Routes, Schema, When, Whole
from app.models.staff import Permission
from app.services import usage, work
from app.web import access

blueprint = Routes("usage")


class UsageRecordSchema(Schema):
    recordDate = When(required=True)
    endDate = When()
    amount = fields.Decimal(required=True)


class UnitUsageSchema(Schema):
    unitType = fields.String(required=True)
    usageRecords = fields.List(fields.Nested(UsageRecordSchema), required=True)


class UsageReportSchema(Schema):
    subscriptionId = fields.String(required=True)
    trackingId = fields.String()
    unitUsageRecords = fields.List(fields.Nested(UnitUsageSchema), required=True)


class UsageReceiptSchema(Schema):
    recorded = Whole()
    notBilled = Whole()


@blueprint.post("/usages")
@access.api(Permission.BILLING)
@blueprint.arguments(UsageReportSchema)
@blueprint.response(201, UsageReceiptSchema)
def record_usage(body: Json) -> Json:
    """Report usage. It is stored whole or not at all, and a tracking id counts once."""
    readings = [
        usage.Reading(unit["unitType"], record["recordDate"], record["amount"], record.get("endDate"))
        for unit in body["unitUsageRecords"]
        for record in unit["usageRecords"]
    ]
    strays = usage.record(body["subscriptionId"], readings, body.get("trackingId"))
    work.commit()
    return {"recorded": len(readings), "notBilled": strays}
