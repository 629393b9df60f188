"""Subscriptions."""

from __future__ import annotations

from typing import Any

from marshmallow import fields

from app.api.base import Json, Routes, Schema, When, Whole, flag, location
from app.api.subscription_json import PlanSchema, SubscriptionSchema, plan_request, subscription_json
from app.billing.catalog import Policy
from app.billing.errors import Refusal
from app.models.scope import find
from app.models.staff import Permission
from app.models.subscriptions import Bundle, SubscriptionRow
from app.services import books, subscriptions, work
from app.web import access

blueprint = Routes("subscriptions")


class BillingDaySchema(Schema):
    billCycleDayLocal = Whole(required=True)


class QuantitySchema(Schema):
    quantity = Whole(required=True)


@blueprint.post("/subscriptions")
@access.api(Permission.BILLING)
@blueprint.arguments(SubscriptionSchema)
@blueprint.query(entitlementDate=When(), billingDate=When())
@blueprint.response(201, SubscriptionSchema)
def create_subscription(body: Json, query: Json) -> Any:
    """Subscribe an account to a plan, in a new bundle unless one is named."""
    bundle_id = body.get("bundleId")
    account_id = body.get("accountId") or (bundle_id and find(Bundle, bundle_id).account_id)
    if not account_id:
        raise Refusal("Give the accountId.")
    (row,) = subscriptions.subscribe(
        account_id,
        [plan_request(body)],
        bundle_id=bundle_id,
        access=query.get("entitlementDate"),
        billing=query.get("billingDate"),
    )
    subscriptions.set_key(SubscriptionRow, row.id, body.get("externalKey"))
    if not bundle_id:
        subscriptions.set_key(Bundle, row.bundle_id, body.get("bundleExternalKey"))
    work.commit()
    return subscription_json(books.read(account_id), row), location(f"/subscriptions/{row.id}")


@blueprint.get("/subscriptions/<id>")
@access.api(Permission.READ)
@blueprint.response(200, SubscriptionSchema)
def get_subscription(id: str) -> Json:
    """A subscription, with its past and future events."""
    row = find(SubscriptionRow, id)
    return subscription_json(books.read(row.account_id), row)


@blueprint.put("/subscriptions/<id>")
@access.api(Permission.BILLING)
@blueprint.arguments(PlanSchema)
@blueprint.query(requestedDate=When(), billingPolicy=fields.Enum(Policy))
@blueprint.response(204)
def change_plan(body: Json, query: Json, id: str) -> None:
    """Change the plan: at the date, else by the policy, else by the catalog's rules."""
    subscriptions.change_plan(id, plan_request(body), query.get("requestedDate"), query.get("billingPolicy"))
    work.commit()


@blueprint.delete("/subscriptions/<id>")
@access.api(Permission.BILLING)
@blueprint.query(
    requestedDate=When(),
    entitlementPolicy=fields.Enum(Policy),
    billingPolicy=fields.Enum(Policy),
    useRequestedDateForBilling=flag(),
)
@blueprint.response(204)
def cancel(query: Json, id: str) -> None:
    """Cancel a subscription."""
    policies = query.get("entitlementPolicy"), query.get("billingPolicy")
    subscriptions.cancel(id, query.get("requestedDate"), *policies, query["useRequestedDateForBilling"])
    work.commit()


@blueprint.put("/subscriptions/<id>/uncancel")
@access.api(Permission.BILLING)
@blueprint.response(204)
def uncancel(id: str) -> None:
    """Take back a cancellation, while billing has not ended."""
    subscriptions.uncancel(id)
    work.commit()


@blueprint.put("/subscriptions/<id>/undoChangePlan")
@access.api(Permission.BILLING)
@blueprint.response(204)
def undo_change(id: str) -> None:
    """Drop the plan changes that are still ahead."""
    subscriptions.undo_change(id)
    work.commit()


@blueprint.put("/subscriptions/<id>/bcd")
@access.api(Permission.BILLING)
@blueprint.arguments(BillingDaySchema)
@blueprint.query(effectiveFromDate=When(), forceNewBcdWithPastEffectiveDate=flag())
@blueprint.response(204)
def set_billing_day(body: Json, query: Json, id: str) -> None:
    """Move a subscription's billing day."""
    force = query["forceNewBcdWithPastEffectiveDate"]
    subscriptions.set_billing_day(id, body["billCycleDayLocal"], query.get("effectiveFromDate"), force)
    work.commit()


@blueprint.put("/subscriptions/<id>/quantity")
@access.api(Permission.BILLING)
@blueprint.arguments(QuantitySchema)
@blueprint.query(effectiveFromDate=When(), forceNewQuantityWithPastEffectiveDate=flag())
@blueprint.response(204)
def set_quantity(body: Json, query: Json, id: str) -> None:
    """Change a subscription's quantity."""
    force = query["forceNewQuantityWithPastEffectiveDate"]
    subscriptions.set_quantity(id, body["quantity"], query.get("effectiveFromDate"), force)
    work.commit()
