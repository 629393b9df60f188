"""The letters that events lead to, in the account's locale and zone."""

from __future__ import annotations

import logging
from collections.abc import Callable, Sequence
from datetime import datetime
from decimal import Decimal
from functools import cached_property

from sqlalchemy import or_, select

from app.billing import invoices
from app.billing.errors import Refusal
from app.billing.money import Money
from app.billing.periods import local_date
from app.formats import words
from app.models.accounts import Account
from app.models.base import db
from app.models.events import EventRow
from app.models.invoices import InvoiceRow
from app.models.payments import CardRow, Transaction
from app.models.scope import BY_KEYS
from app.models.tenants import Series
from app.services import catalogs, links, mail, tenants
from app.services.mail import Body, Draft, Kind

Said = tuple[str, Body] | None  # a subject and a body, unless there is nothing to say
log = logging.getLogger(__name__)


def card_name(card: CardRow) -> str:
    return card.title


class _Batch:
    """What the letters of many events need, read with one query of each kind."""

    def __init__(self, events: Sequence[EventRow]) -> None:
        self.events, self.shop, self.site = events, tenants.settings().name, links.absolute("")

    @cached_property
    def invoices(self) -> dict[str, InvoiceRow]:
        ids = {each.data.get("invoice_id") or each.object_id for each in self.events}
        query = select(InvoiceRow).where(InvoiceRow.id.in_(ids))
        return {row.id: row for row in db.session.scalars(query, execution_options=BY_KEYS)}

    @cached_property
    def cards(self) -> dict[str, CardRow]:
        """By transaction."""
        ids = {each.data["transaction_id"] for each in self.events if "transaction_id" in each.data}
        query = select(Transaction.id, CardRow).join(Transaction.card).where(Transaction.id.in_(ids))
        return {row[0]: row[1] for row in db.session.execute(query, execution_options=BY_KEYS)}


class _Writer:
    def __init__(self, batch: _Batch, event: EventRow, account: Account) -> None:
        self.batch, self.event, self.account = batch, event, account
        self.data, self.shop, self.site = event.data, batch.shop, batch.site

    def amount(self, name: str = "amount") -> str:
        return words.money(Money.of(Decimal(self.data[name]), self.data["currency"]), self.account.locale)

    def day(self, at: datetime) -> str:
        return words.day(local_date(at, self.account.zone), self.account.locale)

    @property
    def invoice(self) -> InvoiceRow | None:
        return self.batch.invoices.get(self.data.get("invoice_id") or self.event.object_id or "")

    @property
    def invoice_url(self) -> str:
        return f"{self.site}/invoices/{self.invoice.id}" if self.invoice else f"{self.site}/invoices"

    def payment_facts(self) -> list[tuple[str, str]]:
        facts = [("Amount", self.amount()), ("Date", self.day(self.event.at))]
        if (card := self.batch.cards.get(self.data["transaction_id"])) and card.last4:
            facts.append(("Card", card_name(card)))
        if self.invoice and self.invoice.number:
            facts.append(("Invoice", self.invoice.number))
        return facts

    def issued(self) -> Said:
        invoice, locale = self.invoice, self.account.locale
        if (
            not invoice
            or not invoice.total
            or invoice.status == invoices.Status.VOID
            or self.account.payer_id
        ):
            return None
        total = words.money(invoice.money(abs(invoice.total)), locale)
        if invoice.series == Series.CREDIT_NOTE:
            text = f"We have added {total} to your account credit. It goes towards your invoices by itself."
            body = Body([text], "View credit note", self.invoice_url, invoice_id=invoice.id)
            return f"Credit note {invoice.number} from {self.shop}", body
        issued = words.day(invoice.issued_on or invoice.dated, locale)
        facts = [("Invoice", invoice.number or ""), ("Date", issued), ("Total", total)]
        button, advice = "View invoice", "There is nothing left to pay."
        if invoice.balance > 0:
            facts.append(("To pay", words.money(invoice.money(invoice.balance), locale)))
            due = words.day(invoice.due_on or invoice.dated, locale)
            button, advice = "View and pay", f"Please pay it by {due}."
            if invoice.collecting:
                button, advice = (
                    "View invoice",
                    "We will charge your card, so there is nothing you need to do.",
                )
        paragraphs = [f"Your invoice for {total} is attached. {advice}"]
        if button == "View and pay" and (instructions := tenants.settings().payment_instructions):
            paragraphs.append(instructions)
        body = Body(paragraphs, button, self.invoice_url, facts, invoice.id)
        return f"Invoice {invoice.number} from {self.shop}", body

    def adjusted(self) -> Said:
        if not self.invoice or self.account.payer_id:
            return None
        text = (
            f"We have taken {self.amount()} off invoice {self.invoice.number}. The credit note is attached."
        )
        body = Body([text], "View invoice", self.invoice_url, credit_note_id=self.data["credit_note_id"])
        return f"Credit note {self.data['number']} from {self.shop}", body

    def paid(self) -> Said:
        text = f"Thank you. We have received your payment of {self.amount()}."
        return f"Your receipt from {self.shop}", Body(
            [text], "View invoice", self.invoice_url, self.payment_facts()
        )

    def refunded(self) -> Said:
        text = f"We have refunded {self.amount()}. It can take up to ten working days to reach you."
        return f"Your refund from {self.shop}", Body(
            [text], "View invoice", self.invoice_url, self.payment_facts()
        )

    def declined(self) -> Said:
        if not self.data["automatic"]:
            return None  # whoever made the attempt saw it fail
        advice = "We will not try this card again. Please pay the invoice or add another card."
        if (retry := self.data["retry_at"]) and not self.data["hard"]:
            day = self.day(datetime.fromisoformat(retry))
            advice = f"We will try again on {day}. You can also pay now, or add another card."
        problem = f"We could not collect {self.amount()}. {self.data['message'] or 'The card was declined.'}"
        body = Body([problem, advice], "Pay now", f"{self.invoice_url}/pay", self.payment_facts())
        return f"Your payment to {self.shop} did not go through", body

    def unconfirmed(self) -> Said:
        if not self.data["automatic"] and self.event.actor.startswith("customer"):
            return None  # they are on their way to the bank's page
        text = f"Your bank asks you to confirm a payment of {self.amount()}. Until you do, it stays unpaid."
        url = f"{self.site}/payments/{self.data['transaction_id']}/confirm"
        return f"Confirm your payment to {self.shop}", Body(
            [text], "Confirm payment", url, self.payment_facts()
        )

    def overdue(self) -> Said:
        account, name = self.account, self.data["after"]["state"]
        if account.payer_id:
            return None  # the debt is the parent's
        if name is None:
            text = "Your account is no longer overdue, and any limits that came with that are lifted."
            return f"Your {self.shop} account is in good standing", Body(
                [text], "View account", f"{self.site}/account"
            )
        state = catalogs.overdue_rules().named(name)
        paragraphs = [(state and state.message) or "An invoice is overdue. Please pay it as soon as you can."]
        if state and state.cancellation:
            paragraphs.append("Your subscriptions have been cancelled because of this.")
        facts = [("To pay", words.money(account.money(account.balance), account.locale))] * (
            account.balance > 0
        )
        standing = "suspended" if state and state.suspends else "overdue"
        return f"Your {self.shop} account is {standing}", Body(
            paragraphs, "Pay now", f"{self.site}/invoices", facts
        )

    def alert(self) -> Said:
        text = f"Your usage this cycle has come to {self.amount()}. Your alert is set at {self.amount('threshold')}."
        subject = f"Your {self.shop} usage has reached {self.amount('threshold')}"
        return subject, Body([text], "See your usage", f"{self.site}/account")

    def capped(self) -> Said:
        text = f"Your usage this cycle has come to {self.amount()}. Your cap is set at {self.amount('threshold')}."
        subject = f"You have reached your {self.shop} spending cap"
        return subject, Body([text], "Review your cap", f"{self.site}/alerts")


_LETTERS: dict[str, tuple[Kind, Callable[[_Writer], Said]]] = {
    "invoice.issued": (Kind.INVOICE, _Writer.issued),
    "invoice.adjusted": (Kind.INVOICE, _Writer.adjusted),
    "payment.succeeded": (Kind.RECEIPT, _Writer.paid),
    "payment.refunded": (Kind.RECEIPT, _Writer.refunded),
    "payment.failed": (Kind.FAILED_PAYMENT, _Writer.declined),
    "payment.action_needed": (Kind.ACTION_NEEDED, _Writer.unconfirmed),
    "overdue.changed": (Kind.OVERDUE, _Writer.overdue),
    "spend.alert": (Kind.SPEND_ALERT, _Writer.alert),
    "spend.cap_reached": (Kind.SPEND_ALERT, _Writer.capped),
}


def wanted_types() -> set[str]:
    return {type for type, (kind, _) in _LETTERS.items() if mail.is_on(kind)}


def _recipients(account: Account, kind: Kind) -> str:
    further = (account.invoice_recipients or "").split(",") if kind is Kind.INVOICE else []
    return ",".join(dict.fromkeys(each.strip() for each in [account.email or "", *further] if each.strip()))


def for_events(ids: Sequence[int]) -> list[Draft]:
    """What an import did, and whatever happens to an invoice of another system, is history and gets none."""
    reachable = or_(Account.email.is_not(None), Account.invoice_recipients.is_not(None))
    query = select(EventRow, Account).join(Account, Account.id == EventRow.account_id)
    query = query.where(EventRow.id.in_(ids), reachable, ~EventRow.actor.startswith("import"))
    rows = db.session.execute(query.order_by(EventRow.id), execution_options=BY_KEYS).all() if ids else []
    batch, drafts = _Batch([event for event, _ in rows]), []
    for event, account in rows:
        (kind, write), writer = _LETTERS[event.type], _Writer(batch, event, account)
        migrated = writer.invoice and writer.invoice.kind == invoices.Kind.MIGRATION
        try:
            if not migrated and (to := _recipients(account, kind)) and (said := write(writer)):
                drafts.append(Draft(f"event:{event.id}", kind, account.id, to, event.at, *said))
        except (LookupError, ValueError, TypeError, ArithmeticError, Refusal):
            log.exception("Could not write the letter for event %s", event.id)  # the others must still go
    return drafts
