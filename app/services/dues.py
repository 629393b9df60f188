"""What an account has to pay, as its customer sees it, and paying that by card."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from sqlalchemy import select

from app.billing.errors import Conflict
from app.billing.money import Money
from app.billing.overdue import OverdueState
from app.models.accounts import Account
from app.models.base import db
from app.models.invoices import InvoiceRow
from app.models.payments import CardRow, Transaction, TransactionStatus
from app.models.scope import find
from app.services import cards, catalogs, gateways, payments, tenants


@dataclass(frozen=True, slots=True)
class Dues:
    invoices: list[InvoiceRow]  # that it can pay itself, oldest first
    total: Money
    overdue: OverdueState | None
    waiting: list[Transaction]  # for the customer to confirm with their bank
    payer: Account | None  # the parent that pays for it
    by_card: bool  # whether the shop takes cards
    card: CardRow | None  # the default, unless it is known not to work


def today(account: Account) -> date:
    return tenants.now().astimezone(account.zone).date()


def months_left(card: CardRow, day: date) -> int | None:
    """0 in its last month, and below that once it has expired."""
    if not (card.expiry_year and card.expiry_month):
        return None
    return (card.expiry_year - day.year) * 12 + card.expiry_month - day.month


def works(card: CardRow, day: date) -> bool:
    return card.reference is not None and not card.refused and (months_left(card, day) or 0) >= 0


def open_invoices(account: Account) -> list[InvoiceRow]:
    """Without balances too small for a card, which would stand in the way of paying the others."""
    gateway = gateways.configured()
    least = max(1, gateway.minimum(account.currency).minor if gateway else 0)
    query = select(InvoiceRow).filter_by(account_id=account.id).where(InvoiceRow.balance >= least)
    return [] if account.payer_id else list(db.session.scalars(query.order_by(InvoiceRow.position)))


def total_of(account: Account, invoices: Sequence[InvoiceRow]) -> Money:
    return account.money(sum(invoice.balance for invoice in invoices))


def overdue_state(name: str | None) -> OverdueState | None:
    """A state that the rules no longer have stands until the account's next review."""
    return (catalogs.overdue_rules().named(name) or OverdueState(name)) if name else None


def of(account: Account) -> Dues:
    invoices, card = open_invoices(account), cards.default_of(account)
    return Dues(
        invoices,
        total_of(account, invoices),
        overdue_state(account.overdue_state),
        payments.waiting_for_customer(account.id),
        find(Account, account.payer_id) if account.payer_id else None,
        gateways.configured() is not None,
        card if card and works(card, today(account)) else None,
    )


def pay(account: Account, invoices: Sequence[InvoiceRow], shown: Money, card_id: str) -> Transaction:
    """A charge for each, committed, until one does not succeed. Returns the last. Never more than was shown."""
    if not invoices or total_of(account, invoices) != shown:
        raise Conflict("The amount to pay has changed since it was shown. Nothing was charged; please check it.")
    for invoice_id, amount in [(each.id, each.money(each.balance)) for each in invoices]:
        charge = payments.pay(invoice_id, amount, card_id).purchase
        if charge.status != TransactionStatus.SUCCESS:
            break
    return charge
