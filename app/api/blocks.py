"""Blocks and pauses."""

from __future__ import annotations

from typing import Any

from marshmallow import fields

from app.api.base import Json, Routes, Schema, When, flag, location
from app.api.tags import OWNERS
from app.models.staff import Permission
from app.services import subscriptions, tags, work
from app.web import access

blueprint = Routes("blocks")


class BlockSchema(Schema):
    stateName = fields.String(required=True)
    service = fields.String(required=True)
    isBlockChange = flag()
    isBlockEntitlement = flag()
    isBlockBilling = flag()


@blueprint.post("/<any(accounts, bundles, subscriptions):kind>/<id>/block")
@access.api(Permission.BILLING)
@blueprint.arguments(BlockSchema)
@blueprint.query(requestedDate=When())
@blueprint.response(201, BlockSchema(many=True))
def block(body: Json, query: Json, kind: str, id: str) -> Any:
    """Set one service's state on an account, bundle or subscription."""
    account_id = tags.account_of(OWNERS[kind], id)
    flags = {
        "changes": body["isBlockChange"],
        "access": body["isBlockEntitlement"],
        "billing": body["isBlockBilling"],
    }
    subscriptions.block(
        account_id, id, body["service"], body["stateName"], query.get("requestedDate"), **flags
    )
    work.commit()
    return [body], location(f"/accounts/{account_id}/block")


@blueprint.put("/bundles/<id>/pause")
@access.api(Permission.BILLING)
@blueprint.query(requestedDate=When())
@blueprint.response(204)
def pause(query: Json, id: str) -> None:
    """Block a bundle's changes, access and billing."""
    subscriptions.pause(id, query.get("requestedDate"))
    work.commit()


@blueprint.put("/bundles/<id>/resume")
@access.api(Permission.BILLING)
@blueprint.query(requestedDate=When())
@blueprint.response(204)
def resume(query: Json, id: str) -> None:
    """End a bundle's pause."""
    subscriptions.resume(id, query.get("requestedDate"))
    work.commit()
