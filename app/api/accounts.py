"""Accounts and their ways to pay."""

from __future__ import annotations

from typing import Any

from marshmallow import fields

from app.api.base import Json, Routes, Schema, When, Whole, flag, location
from app.billing.blocks import CLEAR
from app.billing.errors import Refusal
from app.models.accounts import Account
from app.models.scope import find
from app.models.staff import Permission
from app.services import accounts, books, cards, work
from app.web import access

blueprint = Routes("accounts")

EXTERNAL = "__EXTERNAL_PAYMENT__"


class AccountSchema(Schema):
    accountId = fields.String(attribute="id", dump_only=True)
    externalKey = fields.String(attribute="external_key")
    name = fields.String()
    email = fields.String()
    company = fields.String()
    address1 = fields.String()
    address2 = fields.String()
    city = fields.String()
    state = fields.String(attribute="region")
    postalCode = fields.String(attribute="postal_code")
    country = fields.String()
    phone = fields.String()
    notes = fields.String()
    locale = fields.String()
    currency = fields.String()
    timeZone = fields.String(attribute="time_zone")
    billCycleDayLocal = Whole(attribute="billing_day")
    parentAccountId = fields.String(attribute="parent_id")
    isPaymentDelegatedToParent = fields.Boolean(attribute="parent_pays")
    paymentMethodId = fields.String(attribute="default_card_id", dump_only=True)
    referenceTime = When(attribute="created_at", dump_only=True)
    accountBalance = fields.Decimal(dump_only=True)
    accountCBA = fields.Decimal(dump_only=True)
    # Billhook's own
    taxId = fields.String(attribute="tax_id")
    isTaxExempt = fields.Boolean(attribute="tax_exempt")
    paymentTermsDays = Whole(attribute="payment_days")
    isMonthlyBill = fields.Boolean(attribute="monthly_bill")
    invoiceRecipients = fields.String(attribute="invoice_recipients")
    closedDate = When(attribute="closed_at", dump_only=True)


class OverdueSchema(Schema):
    name = fields.String()
    externalMessage = fields.String()
    isBlockChanges = fields.Boolean()
    isDisableEntitlementAndChangesBlocked = fields.Boolean()
    isClearState = fields.Boolean()


class PluginPropertySchema(Schema):
    key = fields.String(required=True)
    value = fields.String(load_default="")


class PluginInfoSchema(Schema):
    properties = fields.List(fields.Nested(PluginPropertySchema), load_default=list)


class PaymentMethodSchema(Schema):
    paymentMethodId = fields.String(dump_only=True)
    pluginName = fields.String(required=True)
    pluginInfo = fields.Nested(PluginInfoSchema, load_default=lambda: {"properties": []})


def account_json(account: Account) -> Json:
    columns = {column.key: getattr(account, column.key) for column in Account.__table__.columns}
    balances = {
        "accountBalance": account.money(account.balance).amount,
        "accountCBA": account.money(account.credit).amount,
    }
    return columns | balances | {"parent_pays": account.payer_id is not None}


@blueprint.post("/accounts")
@access.api(Permission.SUPPORT)
@blueprint.arguments(AccountSchema)
@blueprint.response(201, AccountSchema)
def create_account(body: Json) -> Any:
    """Open an account."""
    account = accounts.create(**body)
    work.commit()
    return account_json(account), location(f"/accounts/{account.id}")


@blueprint.get("/accounts/<id>")
@access.api(Permission.READ)
@blueprint.response(200, AccountSchema)
def get_account(id: str) -> Json:
    """An account, with its balance and credit."""
    return account_json(find(Account, id))


@blueprint.get("/accounts/<id>/overdue")
@access.api(Permission.READ)
@blueprint.response(200, OverdueSchema)
def get_overdue(id: str) -> Json:
    """An account's overdue state."""
    book = books.imagine(id)
    block = book.overdue_block
    state = book.overdue.named(block.state) if block else None
    return {
        "name": block.state if block else CLEAR,
        "externalMessage": state.message if state else "",
        "isBlockChanges": bool(block and block.changes),
        "isDisableEntitlementAndChangesBlocked": book.suspended,
        "isClearState": block is None,
    }


@blueprint.post("/accounts/<id>/paymentMethods")
@access.api(Permission.BILLING)
@blueprint.arguments(PaymentMethodSchema)
@blueprint.query(isDefault=flag())
@blueprint.response(201, PaymentMethodSchema)
def add_payment_method(body: Json, query: Json, id: str) -> Any:
    """Store a card by its gateway token, or an external way to pay."""
    properties = {each["key"]: each["value"] for each in body["pluginInfo"]["properties"]}
    if body["pluginName"] == EXTERNAL:
        card = cards.store(id, None, default=query["isDefault"])
    elif properties.get("token"):
        card = cards.add_by_token(id, properties["token"], default=query["isDefault"])
    else:
        raise Refusal(f'Give the card as the plugin property "token", or use the plugin {EXTERNAL}.')
    work.commit()
    return {"paymentMethodId": card.id, "pluginName": body["pluginName"]}, location(
        f"/paymentMethods/{card.id}"
    )
