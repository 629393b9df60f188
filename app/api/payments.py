"""Payments, refunds and chargebacks."""

from __future__ import annotations

from typing import Any

from flask import abort
from marshmallow import fields

from app.api.base import Json, Routes, Schema, When, flag, location, money_in
from app.api.invoice_json import InvoiceItemSchema
from app.billing.errors import Refusal
from app.billing.money import Money
from app.models.invoices import InvoiceRow
from app.models.payments import Payment, Transaction, TransactionStatus
from app.models.scope import find
from app.models.staff import Permission
from app.services import payments, refunds, work
from app.web import access

blueprint = Routes("payments")


class TransactionSchema(Schema):
    transactionId = fields.String(dump_only=True)
    transactionExternalKey = fields.String()
    paymentId = fields.String(dump_only=True)
    transactionType = fields.String(dump_only=True)
    status = fields.String(dump_only=True)
    amount = fields.Decimal()
    currency = fields.String()
    effectiveDate = When(dump_only=True)
    gatewayErrorCode = fields.String(dump_only=True)
    gatewayErrorMsg = fields.String(dump_only=True)
    firstPaymentReferenceId = fields.String(dump_only=True)


class RefundSchema(TransactionSchema):
    isAdjusted = flag()
    adjustments = fields.List(fields.Nested(InvoiceItemSchema), load_default=list)


class PaymentSchema(Schema):
    paymentId = fields.String(dump_only=True)
    accountId = fields.String()
    targetInvoiceId = fields.String()
    paymentMethodId = fields.String()
    paymentExternalKey = fields.String()
    currency = fields.String()
    purchasedAmount = fields.Decimal()
    refundedAmount = fields.Decimal(dump_only=True)
    transactions = fields.List(fields.Nested(TransactionSchema), dump_only=True)


def _transaction_json(transaction: Transaction) -> Json:
    waiting = transaction.status == TransactionStatus.NEEDS_ACTION  # which Kill Bill's clients do not know
    return {
        "transactionId": transaction.id,
        "transactionExternalKey": transaction.external_key or transaction.id,
        "paymentId": transaction.payment_id,
        "transactionType": transaction.type,
        "status": TransactionStatus.PENDING if waiting else transaction.status,
        "amount": transaction.money.amount,
        "currency": transaction.payment.currency,
        "effectiveDate": transaction.at,
        "gatewayErrorCode": "authentication_required" if waiting else transaction.code,
        "gatewayErrorMsg": transaction.message,
        "firstPaymentReferenceId": transaction.reference,
    }


def payment_json(payment: Payment) -> Json:
    return {
        "paymentId": payment.id,
        "accountId": payment.account_id,
        "targetInvoiceId": payment.invoice_id,
        "paymentMethodId": payment.purchase.card_id,
        "paymentExternalKey": payment.note or payment.id,
        "currency": payment.currency,
        "purchasedAmount": (payment.purchased - payment.charged_back).amount,
        "refundedAmount": payment.refunded.amount,
        "transactions": [_transaction_json(each) for each in payment.transactions],
    }


def _outcome(transaction: Transaction) -> Any:
    """An attempt without a result yet is created all the same: its status says so."""
    work.commit()
    if transaction.status == TransactionStatus.PAYMENT_FAILURE and transaction.type != "CHARGEBACK":
        abort(402, transaction.message or "The gateway declined it.")
    if transaction.status == TransactionStatus.PLUGIN_FAILURE:
        abort(502, f"The gateway turned the request away, and no money moved. {transaction.message or ''}")
    return payment_json(transaction.payment), location(f"/invoicePayments/{transaction.payment_id}")


@blueprint.get("/invoices/<id>/payments")
@access.api(Permission.READ)
@blueprint.response(200, PaymentSchema(many=True))
def list_payments(id: str) -> list[Json]:
    """An invoice's payments, oldest first."""
    return [payment_json(payment) for payment in payments.of_invoice(find(InvoiceRow, id).id)]


@blueprint.post("/invoices/<id>/payments")
@access.api(Permission.BILLING)
@blueprint.arguments(PaymentSchema)
@blueprint.query(externalPayment=flag())
@blueprint.response(201, PaymentSchema)
def pay(body: Json, query: Json, id: str) -> Any:
    """Pay an invoice by card, or record an external payment."""
    amount = money_in(body, "purchasedAmount", find(InvoiceRow, id).currency)
    if query["externalPayment"]:
        return _outcome(payments.record_external(id, amount, body.get("paymentExternalKey")).purchase)
    return _outcome(payments.pay(id, amount, body.get("paymentMethodId")).purchase)


@blueprint.post("/invoicePayments/<id>/refunds")
@access.api(Permission.BILLING)
@blueprint.arguments(RefundSchema)
@blueprint.response(201, PaymentSchema)
def refund(body: Json, id: str) -> Any:
    """Refund a payment. With isAdjusted, the amount also comes off the invoice."""
    currency = find(Payment, id).currency
    if body["adjustments"] and not body["isAdjusted"]:
        raise Refusal("Set isAdjusted, or leave the adjustments out.")
    named = [
        (each.get("invoiceItemId", ""), money_in(each, "amount", currency)) for each in body["adjustments"]
    ]
    return _outcome(
        refunds.refund(id, money_in(body, "amount", currency), named if body["isAdjusted"] else None)
    )


@blueprint.post("/invoicePayments/<id>/chargebacks")
@access.api(Permission.BILLING)
@blueprint.arguments(TransactionSchema)
@blueprint.response(201, PaymentSchema)
def charge_back(body: Json, id: str) -> Any:
    """Record that the bank took money back."""
    payment = find(Payment, id)
    amount: Money | None = money_in(body, "amount", payment.currency)
    return _outcome(
        refunds.charge_back(
            id, payment.kept if amount is None else amount, body.get("transactionExternalKey")
        )
    )


@blueprint.post("/invoicePayments/<id>/chargebackReversals")
@access.api(Permission.BILLING)
@blueprint.arguments(TransactionSchema)
@blueprint.response(201, PaymentSchema)
def reverse_chargeback(body: Json, id: str) -> Any:
    """Record that a chargeback, named by its key, was reversed."""
    return _outcome(refunds.reverse_chargeback(id, body.get("transactionExternalKey", "")))
