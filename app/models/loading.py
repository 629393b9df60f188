"""Reads the books of many accounts at once, with one query for each kind of fact."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import extract, select, union_all

from app.billing.book import Book, CardState
from app.billing.catalog import Catalog, Category, PhaseAlignment, PhaseType
from app.billing.facts import Block, Choice, Event, EventKind, Facts, Override, Subscription
from app.billing.invoices import Invoice, ParentState, Status
from app.billing.ledger import Ledger
from app.billing.lines import Line
from app.billing.overdue import OverdueRules
from app.billing.rules import Offer
from app.billing.tags import CONTROL_TAGS, ControlTag
from app.billing.tax import Buyer, TaxCalculator
from app.billing.timeline import Standing, State
from app.models.accounts import Account
from app.models.base import db, new_id
from app.models.bulk import among, named_rows
from app.models.rows import INVOICES, invoice_state, read_invoices, table
from app.models.settings import Settings
from app.models.subscriptions import BlockRow, SubscriptionEvent, SubscriptionRow
from app.models.tags import Tag
from app.models.usage import Months, StoredUsage, UsageMonth

ACCOUNTS, SUBSCRIPTIONS, EVENTS = table(Account), table(SubscriptionRow), table(SubscriptionEvent)
BLOCKS, TAGS, MONTHS = table(BlockRow), table(Tag), table(UsageMonth)


@dataclass(frozen=True, slots=True)
class Terms:
    """What all of a tenant's books share."""

    tenant_id: str
    now: datetime
    settings: Settings
    catalogs: dict[str, Catalog]  # by version id, oldest first
    overdue: OverdueRules
    tax: TaxCalculator | None
    minimum: Callable[[str], int] | None  # by currency; None without a gateway
    logo_version: str | None = None


@dataclass(slots=True, eq=False)
class Opened:
    """A book, and what was stored when it was read: saving writes the difference."""

    book: Book
    row: Any  # of the account, by its columns' names
    usage: StoredUsage
    months: Months
    events: dict[str, list[Event]] = field(default_factory=dict)  # by subscription
    blocks: int = 0
    invoices: dict[str, tuple[tuple[Any, ...], list[Line], bool]] = field(default_factory=dict)

    @property
    def facts_changed(self) -> bool:
        facts = self.book.facts
        return len(facts.blocks) > self.blocks or any(
            each.events != self.events.get(each.id) for each in facts.subscriptions
        )

    def note(self, invoice: Invoice) -> Invoice:
        if invoice.id not in self.invoices:
            self.invoices[invoice.id] = invoice_state(invoice), list(invoice.lines), invoice.minor_balance > 0
        return invoice


def load(terms: Terms, head_ids: Collection[str]) -> list[Opened]:
    """The accounts, which must pay for themselves, and those that they pay for."""
    both = union_all(
        *(select(ACCOUNTS).where(among(column, head_ids)) for column in (ACCOUNTS.c.id, ACCOUNTS.c.payer_id))
    )
    catalogs = list(terms.catalogs.values())
    opened = {
        row.id: _open(terms, catalogs, row) for row in named_rows(both) if row.tenant_id == terms.tenant_id
    }
    for each in opened.values():
        if each.row.payer_id:
            each.book.parent = opened[each.row.payer_id].book
            each.book.parent.children.append(each.book)
    for read in (_read_subscriptions, _read_blocks, _read_tags, _read_usage, _read_invoices):
        read(terms, opened)
    return list(opened.values())


def _open(terms: Terms, catalogs: Sequence[Catalog], row: Any) -> Opened:
    zone, months = ZoneInfo(row.time_zone), Months()
    usage = StoredUsage(zone, months, row.horizon)
    book = Book(
        Facts(
            row.id, row.currency, zone, catalogs, row.billing_day, usage=usage, options=terms.settings.rules
        ),
        Ledger(row.currency, [], row.invoice_count, row.credit, row.carried, new_id),
        now=max(terms.now, row.ran_until),  # another machine's clock may be a little ahead
        ran_until=row.ran_until,
        horizon=row.horizon,
        billed_to=row.billed_to,
        usage_due=row.usage_due,
        review_due=row.review_due,
        payment_days=row.payment_days,
        monthly_bill=row.monthly_bill,
        buyer=Buyer(
            row.company or row.name or row.external_key,
            row.country,
            row.region,
            row.postal_code,
            row.tax_id,
            row.tax_exempt,
        ),
        tax=terms.tax,
        overdue=terms.overdue,
        card=_card_state(terms, CardState[row.card_state]),
        minimum=terms.minimum(row.currency) if terms.minimum else 0,
    )
    return Opened(book, row, usage, months)


def _card_state(terms: Terms, stored: CardState) -> CardState:
    """While the gateway has no keys, charges wait as they do for a refused card."""
    return CardState.REFUSED if stored is CardState.USABLE and not terms.minimum else stored


def _read_subscriptions(terms: Terms, opened: dict[str, Opened]) -> None:
    connection, c, e = db.session.connection(), SUBSCRIPTIONS.c, EVENTS.c
    subscriptions: dict[str, Subscription] = {}
    query = select(
        c.account_id,
        c.id,
        c.bundle_id,
        c.category,
        c.created_at,
        c.access_start,
        c.state,
        c.plan,
        c.phase,
        c.quantity,
        c.mrr,
    )
    query = query.where(among(c.account_id, opened))
    for account_id, id, bundle_id, category, created, start, state, *standing in connection.execute(
        query.order_by(c.account_id, c.position)
    ).all():
        book = opened[account_id].book
        subscriptions[id] = Subscription(id, bundle_id, Category[category], created, start, [])
        book.facts.subscriptions.append(subscriptions[id])
        book.standings[id] = Standing(State[state], *standing)
    standing_events = select(EVENTS).where(among(e.account_id, opened), e.discarded_at.is_(None))
    for row in named_rows(standing_events):
        if subscription := subscriptions.get(row.subscription_id):
            choice = _choice(terms, row) if row.plan else None
            event = Event(
                EventKind[row.kind], row.at, choice, row.billing_day, row.quantity, row.rule, row.id
            )
            subscription.events.append(event)
    for each in opened.values():
        for subscription in each.book.facts.subscriptions:
            subscription.events.sort(
                key=lambda event: (event.kind is not EventKind.START, event.at, event.id)
            )
            each.events[subscription.id] = list(subscription.events)


def _choice(terms: Terms, row: Any) -> Choice:
    catalog = terms.catalogs[row.catalog_version_id]
    overrides = {
        phase: Override(*(price and Decimal(price) for price in prices))
        for phase, prices in (row.overrides or {}).items()
    }
    offer = Offer(catalog, catalog.plans[row.plan], row.price_list)
    return Choice(
        offer, PhaseAlignment[row.alignment], row.first_phase and PhaseType[row.first_phase], overrides
    )


def _read_blocks(terms: Terms, opened: dict[str, Opened]) -> None:
    query = select(BLOCKS).where(among(BLOCKS.c.account_id, opened))
    for _, account_id, *block in sorted(db.session.connection().execute(query)):
        opened[account_id].book.facts.blocks.append(Block(*block))
        opened[account_id].blocks += 1


def _read_tags(terms: Terms, opened: dict[str, Opened]) -> None:
    query = select(TAGS.c.account_id, TAGS.c.object_id, TAGS.c.definition_id).where(
        among(TAGS.c.account_id, opened)
    )
    for account_id, object_id, definition_id in db.session.connection().execute(query):
        book, tag = opened[account_id].book, CONTROL_TAGS.get(definition_id)
        if tag and object_id == account_id:
            book.tags |= {tag}
        elif tag is ControlTag.AUTO_INVOICING_OFF:
            book.unbilled_bundles |= {object_id}


def _read_usage(terms: Terms, opened: dict[str, Opened]) -> None:
    horizon = extract("year", ACCOUNTS.c.horizon) * 12 + extract("month", ACCOUNTS.c.horizon) - 1
    query = (
        select(ACCOUNTS.c.id, MONTHS.c.subscription_id, MONTHS.c.unit, MONTHS.c.month, MONTHS.c.days)
        .join_from(ACCOUNTS, SUBSCRIPTIONS, SUBSCRIPTIONS.c.account_id == ACCOUNTS.c.id)
        .join(MONTHS, MONTHS.c.subscription_id == SUBSCRIPTIONS.c.id)
        .where(among(ACCOUNTS.c.id, opened), MONTHS.c.month >= horizon)
    )
    for account_id, subscription_id, unit, month, days in db.session.connection().execute(query).all():
        opened[account_id].months.setdefault((subscription_id, unit), {})[month] = days


def _read_invoices(terms: Terms, opened: dict[str, Opened]) -> None:
    own = among(ACCOUNTS.c.id, opened), INVOICES.c.account_id == ACCOUNTS.c.id
    for account_id, invoice in read_invoices(*own, INVOICES.c.live_until >= ACCOUNTS.c.horizon):
        opened[account_id].book.ledger.invoices.append(opened[account_id].note(invoice))
    for each in opened.values():
        ledger = each.book.ledger
        if len(ledger.invoices) < ledger.count:
            ledger.older = partial(_all_invoices, each)


def _all_invoices(opened: Opened) -> list[Invoice]:
    own = INVOICES.c.account_id == opened.row.id, INVOICES.c.position <= opened.row.invoice_count
    return [opened.note(invoice) for _, invoice in read_invoices(*own)]


def live_until(invoice: Invoice) -> date | None:
    """The last horizon at which a book needs the invoice: for ever while anything can still happen to it."""
    if invoice.status is Status.VOID:
        return None
    waiting = invoice.parent_state in (ParentState.DRAFT, ParentState.UNPAID)
    if waiting or invoice.status is Status.DRAFT or invoice.minor_balance:
        return date.max
    return invoice.matters_until if any(line.subscription_id for line in invoice.lines) else None
