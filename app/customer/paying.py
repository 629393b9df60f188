"""Paying one invoice or all that are open, and confirming a payment with the bank."""

from __future__ import annotations

from flask import Blueprint, abort, flash, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from app.auth import guard
from app.billing.errors import Refusal
from app.customer.own import flashing, own_invoice
from app.formats import words
from app.models.invoices import InvoiceRow
from app.models.payments import Transaction, TransactionStatus, TransactionType
from app.models.scope import find
from app.services import attempts, cards, dues, links, tenants, work
from app.web import access
from app.web.redirects import safe_next

blueprint = Blueprint("paying", __name__)

NEW_CARD = "new"
AGREED = "agreed_to_pay"  # in the session, while the customer is away entering that card


def _open(invoice_id: str | None) -> list[InvoiceRow]:
    only = own_invoice(invoice_id) if invoice_id else None
    return [each for each in dues.open_invoices(guard.account()) if only in (None, each)]


def _page(invoice_id: str | None) -> str:
    return url_for("customer.paying.choose", invoice_id=invoice_id)


@blueprint.get("/pay")
@blueprint.get("/invoices/<invoice_id>/pay")
@access.customer
def choose(invoice_id: str | None = None) -> ResponseReturnValue:
    account, invoices = guard.account(), _open(invoice_id)
    if invoice_id and not invoices:
        return redirect(url_for("customer.invoices.detail", invoice_id=invoice_id))
    today = dues.today(account)
    return render_template(
        "customer/pay.html",
        invoices=invoices,
        total=dues.total_of(account, invoices),
        cards=[card for card in cards.of_account(account.id) if dues.works(card, today)],
        declined=dues.last_declined(invoices),
        in_progress=any(dues.in_progress(each.id) for each in invoices),
        instructions=tenants.settings().payment_instructions,
    )


@blueprint.post("/pay")
@blueprint.post("/invoices/<invoice_id>/pay")
@access.customer
def pay(invoice_id: str | None = None) -> ResponseReturnValue:
    shown, card_id = request.form.get("amount", 0, int), request.form.get("card")
    if card_id == NEW_CARD and _open(invoice_id):
        with flashing():
            url = card_page(None, _page(invoice_id))
            session[AGREED] = [invoice_id, shown]
            return redirect(url)
        return redirect(_page(invoice_id))
    return charge(invoice_id, shown, card_id)


def card_page(then: str | None, if_cancelled: str) -> str:
    """The gateway's page for a new card."""
    session.pop(AGREED, None)
    added = links.back_to(url_for("customer.cards.added", next=then), request.host)
    return cards.start_setup(guard.account().id, added, links.back_to(if_cancelled, request.host))


def charge(invoice_id: str | None, shown: int, card_id: str | None) -> ResponseReturnValue:
    account, invoices = guard.account(), _open(invoice_id)
    if not invoices:
        flash("There is nothing left to pay.", "success")
        return redirect(_page(invoice_id))
    with flashing():
        if not card_id:
            raise Refusal("Choose a card to pay with.")
        last = dues.pay(account, invoices, account.money(shown), card_id)
        work.commit()
        if last.status == TransactionStatus.NEEDS_ACTION:
            return redirect(url_for("customer.paying.confirm", transaction_id=last.id))
        if last.status == TransactionStatus.SUCCESS:
            flash(f"Thank you. You have paid {words.money(account.money(shown), g.locale)}.", "success")
            return redirect(_page(invoice_id) if invoice_id else "/account")
        _tell(last)
    return redirect(_page(invoice_id))


def _tell(transaction: Transaction) -> None:
    amount = words.money(transaction.money, g.locale)
    match transaction.status:
        case TransactionStatus.SUCCESS:
            flash(f"Thank you. You have paid {amount}.", "success")
        case TransactionStatus.PAYMENT_FAILURE:
            why = transaction.message or "Your card was declined."
            flash(f"{amount} was not paid. {why}", "error")
        case TransactionStatus.PLUGIN_FAILURE:
            flash(f"{amount} could not be taken just now. Please try again shortly.", "error")
        case TransactionStatus.NEEDS_ACTION:
            flash("Your bank has not confirmed the payment yet.", "warning")
        case _:
            flash(f"Your payment of {amount} is being processed. There is no need to pay again.", "info")


def _own_charge(transaction_id: str) -> Transaction:
    transaction = find(Transaction, transaction_id)
    if transaction.payment.account_id != guard.account().id or transaction.type != TransactionType.PURCHASE:
        abort(404)
    return transaction


@blueprint.get("/payments/<transaction_id>/confirm")
@access.customer
def confirm(transaction_id: str) -> ResponseReturnValue:
    own = _own_charge(transaction_id)
    back = links.back_to(
        url_for(".confirmed", transaction_id=own.id, next=safe_next("") or None), request.host
    )
    bank = attempts.confirmation_url(transaction_id, back)
    work.commit()
    return redirect(bank or back)


@blueprint.get("/payments/<transaction_id>/confirmed")
@access.customer
def confirmed(transaction_id: str) -> ResponseReturnValue:
    transaction = _own_charge(transaction_id)
    with flashing():
        attempts.settle(transaction_id)
        work.commit()
    payment = transaction.payment
    if payment.order_id:  # its page tells what became of it
        return redirect(safe_next(f"/orders/{payment.order_id}"))
    _tell(transaction)
    others = [each for each in _open(None) if each.id != payment.invoice_id]
    return redirect(safe_next(_page(None if others else payment.invoice_id)))
