"""What the portal's pages share: a customer reaches only what is their own."""

from __future__ import annotations

from typing import TypeVar

from flask import Blueprint, abort

from app.auth import guard
from app.models.invoices import CreditNote, InvoiceRow
from app.models.payments import CardRow
from app.models.scope import find
from app.models.subscriptions import SubscriptionRow
from app.services import dues

blueprint = Blueprint("own", __name__)

Row = TypeVar("Row", InvoiceRow, CreditNote, CardRow, SubscriptionRow)


def own(model: type[Row], id: str) -> Row:
    row = find(model, id)
    return row if row.account_id == guard.account().id else abort(404)


@blueprint.app_template_global("dues")
def own_dues() -> dues.Dues:
    return dues.of(guard.account())
