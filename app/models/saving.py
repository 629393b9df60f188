"""Writes what has changed in many books at once, numbers their new documents and records their events."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from datetime import date, datetime
from typing import Any

from sqlalchemy import Table, delete, update

from app.billing.blocks import CLEAR, OVERDUE_SERVICE
from app.billing.book import Book, Shift
from app.billing.collection import next_charge
from app.billing.facts import Event, Subscription
from app.billing.invoices import Invoice, Kind, Status
from app.billing.lines import Line, LineType
from app.billing.money import Money
from app.billing.periods import NEVER
from app.billing.schedule import next_due
from app.billing.tags import ControlTag
from app.billing.timeline import Standing
from app.models import figures
from app.models.base import db, json_text
from app.models.bulk import Values, insert_rows, update_rows
from app.models.events import EventRow, actor
from app.models.invoices import CreditNote, InvoiceVersion
from app.models.loading import ACCOUNTS, BLOCKS, EVENTS, SUBSCRIPTIONS, TAGS, Opened, Terms, live_until
from app.models.rows import INVOICE_FIELDS, INVOICES, LINES, invoice_state, line_row, table, write_lines
from app.models.settings import Particulars, Party, Settings
from app.models.subscriptions import Bundle, ShiftRow
from app.models.tags import ObjectType
from app.models.tenants import Counter, Series

BUNDLES, SHIFTS, OUTBOX = table(Bundle), table(ShiftRow), table(EventRow)
NOTES, VERSIONS, COUNTERS = table(CreditNote), table(InvoiceVersion), table(Counter)
# In an order that foreign keys allow
TABLES = [BUNDLES, SUBSCRIPTIONS, EVENTS, BLOCKS, SHIFTS, INVOICES, LINES, VERSIONS, NOTES, TAGS, OUTBOX]
_SCOPED = {each for each in TABLES if "tenant_id" in each.c}
_STATUS, _HOLD, _VERSION, _WRITTEN_OFF = map(
    INVOICE_FIELDS.index, ("status", "hold", "version", "written_off")
)


def save(terms: Terms, books: Iterable[Opened]) -> None:
    """The books cannot be saved a second time."""
    batch = _Batch(terms)
    for opened in books:
        batch.add(opened)
    batch.write()


def buyer_of(account: Any) -> Party:
    """Of an account, or its row."""
    town = " ".join(filter(None, [account.postal_code, account.city]))
    contact = account.name if account.company else None
    address = tuple(filter(None, [contact, account.address1, account.address2, town, account.region]))
    name = account.company or account.name or account.email or account.external_key
    return Party(name, address, account.country, account.tax_id, account.email)


def particulars_of(
    account: Any, settings: Settings, logo: str | None, payer: str | None = None
) -> Particulars:
    return Particulars(
        settings.seller,
        buyer_of(account),
        account.locale,
        settings.payment_instructions,
        settings.footer,
        account.time_zone,
        settings.accent,
        logo,
        payer,
    )


def _standing(standing: Standing | None) -> Values | None:
    if standing is None:
        return None
    return {
        "state": standing.state,
        "plan": standing.plan,
        "phase": standing.phase,
        "quantity": standing.quantity,
    }


class _Batch:
    def __init__(self, terms: Terms) -> None:
        self.terms, self.actor = terms, actor()
        self.figures: dict[tuple[str, figures.Group], list[figures.Change]] = defaultdict(list)
        self.inserts: dict[Table, list[Values]] = defaultdict(list)
        self.updates: dict[tuple[Table, tuple[str, ...]], list[Values]] = defaultdict(list)
        self.redrafted: list[str] = []
        # For each series: a document's row, and the event that must show its number
        self.unnumbered: dict[Series, list[tuple[Values, Values]]] = defaultdict(list)

    def insert(self, into: Table, values: Values) -> None:
        if into in _SCOPED:
            values["tenant_id"] = self.terms.tenant_id
        self.inserts[into].append(values)

    def update(self, within: Table, id: object, values: Values) -> None:
        values["id"] = id
        self.updates[within, tuple(values)].append(values)

    def event(
        self, book: Book, type: str, object_id: str, data: Values, at: datetime | None = None
    ) -> Values:
        row = {
            "type": type,
            "account_id": book.id,
            "object_id": object_id,
            "at": at or book.now,
            "data": data,
            "actor": self.actor.name,
            "reason": self.actor.reason,
        }
        self.insert(OUTBOX, row)
        return data

    def count(self, book: Book, changes: list[figures.Change]) -> None:
        self.figures[book.facts.currency, figures.Group.of(book.tags)] += changes

    def add(self, opened: Opened) -> None:
        book = opened.book
        self.add_subscriptions(opened)
        for shift in book.shifts:
            self.add_shift(opened, shift)
        if book.shifts:
            self.add_movements(book)
        for invoice in book.ledger.invoices:
            self.add_invoice(opened, invoice)
        for old in book.superseded:
            version = {"invoice_id": old.id, "version": old.version, "replaced_at": book.now}
            self.insert(VERSIONS, version | {"lines": write_lines(old.lines)})
        self.add_blocks(opened)
        due, overdue = NEVER if book.parent else next_due(book), book.overdue_block
        values = {
            "billing_day": book.timeline.billing_day,
            "ran_until": book.ran_until,
            "horizon": book.horizon,
            "billed_to": book.billed_to,
            "usage_due": book.usage_due,
            "review_due": book.review_due,
            "invoice_count": book.ledger.count,
            "credit": book.ledger.credit,
            "carried": book.ledger.carried,
            "balance": book.ledger.balance.minor,
            "overdue_state": overdue and overdue.state,
            "next_due": None if due == NEVER else due,
            "next_charge": next_charge(book),
        }
        self.update(ACCOUNTS, book.id, values)

    def add_subscriptions(self, opened: Opened) -> None:
        book, bundles = opened.book, set()
        for position, subscription in enumerate(book.facts.subscriptions):
            if subscription.id not in opened.events:
                self.add_subscription(book, subscription, position, subscription.bundle_id not in bundles)
            bundles.add(subscription.bundle_id)
            stored = opened.events.get(subscription.id, [])
            for event in subscription.events:
                if event.id is None:
                    self.add_event(book, subscription, event)
            for event in stored:
                if event not in subscription.events:
                    self.update(EVENTS, event.id, {"discarded_at": book.now})
        for id in {shift.subscription_id for shift in book.shifts} & opened.events.keys():
            self.update(SUBSCRIPTIONS, id, book.standings[id]._asdict())

    def add_subscription(self, book: Book, subscription: Subscription, position: int, first: bool) -> None:
        id, bundle_id = subscription.id, subscription.bundle_id
        shared = {"account_id": book.id, "created_at": subscription.created}
        if first:
            self.insert(BUNDLES, shared | {"id": bundle_id, "external_key": bundle_id})
        own = {"id": id, "external_key": id, "bundle_id": bundle_id, "position": position}
        own |= {"category": subscription.category, "access_start": subscription.access_start}
        self.insert(SUBSCRIPTIONS, shared | own | book.standings[id]._asdict())

    def add_event(self, book: Book, subscription: Subscription, event: Event) -> None:
        choice = event.choice
        versions = {id(catalog): version for version, catalog in self.terms.catalogs.items()}
        values = {
            "account_id": book.id,
            "subscription_id": subscription.id,
            "kind": event.kind,
            "at": event.at,
            "catalog_version_id": choice and versions[id(choice.offer.catalog)],
            "plan": choice and choice.offer.plan.name,
            "price_list": choice and choice.offer.price_list,
            "alignment": choice and choice.alignment,
            "first_phase": choice and choice.first_phase,
            "overrides": (choice and choice.overrides) or None,
            "billing_day": event.billing_day,
            "quantity": event.quantity,
            "rule": event.rule,
        }
        self.insert(EVENTS, values)

    def add_movements(self, book: Book) -> None:
        changes = figures.of_standings(book)
        for (at, id, _, after), movement, change in figures.movements(book):
            day = book.day_of(at)
            values = {"account_id": book.id, "subscription_id": id, "at": at, "currency": book.facts.currency}
            values |= {"plan": after.plan, "mrr_before": after.mrr - change, "mrr_after": after.mrr}
            self.insert(SHIFTS, values | {"day": day, "movement": movement})
            changes.append((movement, day, change))
        self.count(book, changes)

    def add_shift(self, opened: Opened, shift: Shift) -> None:
        book, (at, id, before, after) = opened.book, shift
        data = {"before": _standing(before), "after": _standing(after)}
        if before is None:
            self.event(book, "subscription.created", id, data, at)
        elif (before.plan, before.quantity) != (after.plan, after.quantity):
            self.event(book, "subscription.changed", id, data, at)
        elif before.phase != after.phase:
            self.event(book, "subscription.phase_changed", id, data, at)
        if before is None or before.state != after.state:
            self.event(book, "entitlement.changed", id, data, at)

    def add_blocks(self, opened: Opened) -> None:
        book, state = opened.book, opened.row.overdue_state
        for block in book.facts.blocks[opened.blocks :]:
            self.insert(BLOCKS, {"account_id": book.id, **block._asdict()})
            if block.service == OVERDUE_SERVICE:
                before, state = state, None if block.state == CLEAR else block.state
                data = {"before": {"state": before}, "after": {"state": state}}
                self.event(book, "overdue.changed", book.id, data, block.at)

    def add_invoice(self, opened: Opened, invoice: Invoice) -> None:
        state, stored = invoice_state(invoice), opened.invoices.get(invoice.id)
        before, old_lines, was_unpaid = stored or (None, [], False)
        if state == before and invoice.lines == old_lines:
            return
        kept = len(old_lines) if invoice.lines[: len(old_lines)] == old_lines else 0
        if kept < len(old_lines):
            self.redrafted.append(invoice.id)
        self.inserts[LINES] += [line_row(line, at) for at, line in enumerate(invoice.lines[kept:], kept)]

        book, total, balance = opened.book, invoice.total, invoice.balance
        changes = figures.of_invoice(invoice, total.minor, balance.minor)
        if before:
            old = Invoice(**dict(zip(INVOICE_FIELDS, before, strict=True)), lines=old_lines)
            undone = figures.of_invoice(old, old.total.minor, old.balance.minor)
            changes += [(measure, day, -amount) for measure, day, amount in undone]
        self.count(book, changes)
        row = dict(zip(INVOICE_FIELDS, state, strict=True))
        row |= {"total": total.minor, "balance": balance.minor, "live_until": live_until(invoice)}
        status = before[_STATUS] if before else Status.DRAFT
        if status is Status.DRAFT:
            row |= {"series": None, "serial": None, "particulars": None}
        data = {
            "number": invoice.number,
            "currency": invoice.currency,
            "total": total.amount,
            "balance": balance.amount,
        }

        def tell(what: str, **more: object) -> Values:
            return self.event(book, f"invoice.{what}", invoice.id, data | more)

        if invoice.kind is Kind.MIGRATION and not stored:
            row["particulars"] = self.particulars(opened)
            tell("migrated")
        elif invoice.status is Status.DRAFT:
            if not before or before[_HOLD] is not invoice.hold:
                tell("pending", reason=invoice.hold)
            elif before[_VERSION] != invoice.version:
                tell("revised", version=invoice.version)
        elif invoice.status is Status.VOID:
            tell("voided")
        elif status is Status.DRAFT:
            issued = sum(
                [x.amount.minor for x in invoice.lines if not x.later and x.type is not LineType.CBA_ADJ]
            )
            row["series"] = series = Series.CREDIT_NOTE if issued < 0 else Series.INVOICE
            row["particulars"] = self.particulars(opened)
            self.unnumbered[series].append((row, data := tell("issued")))
            was_unpaid = invoice.paid > 0  # an order is paid as it is issued
        if invoice.status is Status.COMMITTED:
            if later := [line for line in invoice.lines if line.credit_note_id and line not in old_lines]:
                self.add_credit_notes(opened, invoice, later)
            if invoice.written_off != (before[_WRITTEN_OFF] if before else False):
                tell("written_off" if invoice.written_off else "write_off_undone")
                self.mirror_write_off(book, invoice)
            elif was_unpaid and not balance:
                self.event(book, "invoice.paid", invoice.id, data)  # shares its data, which gets the number

        if stored:
            self.update(INVOICES, invoice.id, row)
        else:
            row["account_id"] = book.id
            self.insert(INVOICES, row)

    def mirror_write_off(self, book: Book, invoice: Invoice) -> None:
        """Kill Bill's clients know a write-off as a tag."""
        tag = {"object_id": invoice.id, "definition_id": ControlTag.WRITTEN_OFF.id}
        if invoice.written_off:
            self.insert(
                TAGS, tag | {"account_id": book.id, "object_type": ObjectType.INVOICE, "created_at": book.now}
            )
        else:
            db.session.connection().execute(delete(TAGS).filter_by(**tag))

    def add_credit_notes(self, opened: Opened, invoice: Invoice, new: list[Line]) -> None:
        book = opened.book
        for id in dict.fromkeys(line.credit_note_id for line in new):
            total = Money.total((line.amount for line in new if line.credit_note_id == id), invoice.currency)
            row: Values = {"id": id, "account_id": book.id, "invoice_id": invoice.id, "issued_on": book.today}
            row |= {"total": total.minor, "particulars": self.particulars(opened)}
            data = {"credit_note_id": id, "currency": invoice.currency, "amount": -total.amount}
            self.unnumbered[Series.CREDIT_NOTE].append(
                (row, self.event(book, "invoice.adjusted", invoice.id, data))
            )
            self.insert(NOTES, row)

    def particulars(self, opened: Opened) -> str:
        terms, parent = self.terms, opened.book.parent
        particulars = particulars_of(
            opened.row, terms.settings, terms.logo_version, parent.buyer.name if parent else None
        )
        return json_text(particulars)

    def number(self, series: Series) -> None:
        """The counter stays locked until the commit, so numbers have no gaps."""
        documents, settings = self.unnumbered[series], self.terms.settings
        own = COUNTERS.c.tenant_id == self.terms.tenant_id, COUNTERS.c.series == series
        take = update(COUNTERS).where(*own).values(last=COUNTERS.c.last + len(documents))
        last = db.session.connection().execute(take.returning(COUNTERS.c.last)).scalar_one()
        pattern = settings.invoice_pattern if series is Series.INVOICE else settings.credit_note_pattern
        for serial, (row, event) in enumerate(documents, last - len(documents) + 1):
            day: date = row["issued_on"]
            row["serial"] = serial
            row["number"] = event["number"] = settings.document_number(pattern, serial, day)

    def write(self) -> None:
        connection = db.session.connection()
        # Both counters, always in this order, or a transaction that saves twice could deadlock with another.
        for series in Series if self.unnumbered else ():
            self.number(series)
        for (currency, group), changes in self.figures.items():
            figures.note(currency, group, changes)
        if self.redrafted:
            connection.execute(delete(LINES).where(LINES.c.invoice_id.in_(self.redrafted)))
        for each in TABLES:
            insert_rows(each, self.inserts[each])
        for (each, _), rows in self.updates.items():
            update_rows(each, rows)
