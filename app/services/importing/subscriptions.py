"""Importing subscriptions, each billed from the day on which the other system stopped."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime

from sqlalchemy import bindparam, select, update

from app.billing import starts
from app.billing.book import Book
from app.billing.errors import Refusal
from app.billing.invoices import Kind
from app.billing.periods import DAY, Period
from app.billing.policies import REQUESTED_DATE, When, own_billing_end, stop
from app.billing.requests import PlanRequest, PriceOverride, find_offer, instant
from app.billing.schedule import bill_from
from app.formats.imports import SubscriptionRow, Table
from app.models.base import db
from app.models.imports import PastPeriod
from app.models.orders import OrderKind
from app.models.rows import SUBSCRIPTIONS
from app.services import accounts, orders
from app.services.importing.batches import BOOKS, Names, batched, editing
from app.services.importing.invoices import covered_until
from app.services.importing.outcome import Outcome, Step, read

Past = dict[tuple[str, str], list[Period]]  # by account id and subscription key


def add(table: Table[SubscriptionRow], outcome: Outcome) -> Iterator[Step]:
    names = Names()
    key_lines: dict[str, int] = {}
    by_account: dict[str, list[SubscriptionRow]] = defaultdict(list)
    for step, rows in read(table, outcome):
        names.learn((row.account for row in rows), (name for row in rows for name in (row.key, row.base)))
        for row in rows:
            with outcome.checking(row):
                if (first := key_lines.setdefault(row.key, row.line)) != row.line:
                    raise Refusal(f"The key {row.key!r} is on line {first} too.")
                if names.subscription_of(names.account(row.account), row.key):
                    outcome.skipped += 1
                else:
                    by_account[names.account(row.account, must_be_open=True)].append(row)
        yield step
    for number, account_ids in enumerate(batched(sorted(by_account), BOOKS)):
        yield Step("Adding subscriptions", number * BOOKS / len(by_account))
        past = _past_periods(account_ids)
        with editing(account_ids, outcome) as books:
            for id in account_ids:
                _add_to(books[id], by_account[id], names, past, outcome)
        if not outcome.problems:
            _name_and_note([(books[id], row) for id in account_ids for row in by_account[id]], names)


def _past_periods(account_ids: list[str]) -> Past:
    past: Past = defaultdict(list)
    for row in db.session.scalars(select(PastPeriod).where(PastPeriod.account_id.in_(account_ids))):
        past[row.account_id, row.subscription_key].append(Period(row.start, row.end))
    return past


def _add_to(book: Book, rows: list[SubscriptionRow], names: Names, past: Past, outcome: Outcome) -> None:
    count, since = book.ledger.count, book.now
    # Bases come before their add-ons, and the oldest gives the account its billing day.
    for row in sorted(rows, key=lambda row: (row.base is not None, row.start)):
        with outcome.checking(row):
            since = min(since, _start(book, row, names, past[book.id, row.key], outcome))
            outcome.added += 1
    with outcome.checking(*rows):
        bill_from(book, since)
    made = [each for each in book.ledger.invoices if each.position > count and each.kind is Kind.REGULAR]
    outcome.invoiced[book.facts.currency] += sum(invoice.total.minor for invoice in made)
    charged = {line.subscription_id for invoice in made for line in invoice.lines if line.amount}
    for row in rows:
        unsaid = not row.paid_through and not past[book.id, row.key] and row.start < book.today
        if unsaid and row.key in names.subscriptions and names.subscriptions[row.key][1] in charged:
            outcome.refuse(
                row.line,
                f"It began on {row.start} and has no paid_through, so its past would be billed. "
                f"Give the first day not yet paid for: {row.start}, if nothing has been paid.",
            )


def _start(book: Book, row: SubscriptionRow, names: Names, past: list[Period], outcome: Outcome) -> datetime:
    """Returns the instant from which it is to be billed."""
    bundle_id = None
    if row.base:
        if not (base_id := names.subscription_of(book.id, row.base)):
            raise Refusal(f"Its base {row.base!r} is neither here already nor on a good row of the file.")
        bundle_id = book.life(base_id).subscription.bundle_id
    paid_through = row.paid_through or max((period.end for period in past), default=None)
    paid_through = paid_through and covered_until(paid_through, past)
    if row.paid_through and paid_through != row.paid_through:
        outcome.warn(row, f"A past invoice covers it until {paid_through}, so billing starts there.")
    subscription = starts.add_subscription(book, _request(book, row), bundle_id, row.start, row.start)
    accounts.check_size(book)
    names.subscriptions[row.key] = book.id, subscription.id
    if row.cancel_on:
        # Billing runs to the end of what was paid, since we must not credit what another system charged.
        end = When(instant(book, max(row.cancel_on, paid_through or date.min)), REQUESTED_DATE)
        stop(book, book.life(subscription.id), instant(book, row.cancel_on), end)
    if not paid_through:
        return subscription.events[0].at
    since = starts.mark_billed_elsewhere(book, subscription, paid_through)
    _check_renewal(book, subscription.id, row, paid_through, outcome)
    return since


def _request(book: Book, row: SubscriptionRow) -> PlanRequest:
    request = PlanRequest(
        row.plan, price_list=row.price_list, billing_day=row.billing_day, quantity=row.quantity
    )
    offer = find_offer(book, request, instant(book, row.start))
    if row.price_list and offer.price_list != row.price_list:
        raise Refusal(f"The catalog has no price list {row.price_list!r} with the plan {row.plan!r}.")
    if row.price is None:
        return request
    price = row.price.in_currency(book.facts.currency)
    return replace(request, overrides=(PriceOverride(offer.plan.phases[-1].name, recurring=price),))


def _check_renewal(book: Book, id: str, row: SubscriptionRow, paid_through: date, outcome: Outcome) -> None:
    segment = book.life(id).segment_at(book.instant(paid_through))
    if not (segment.cycles and segment.first_day < paid_through < segment.end_day):
        return
    cycle = segment.cycles.around(paid_through)
    if cycle.start == paid_through:
        return
    if paid_through + DAY == cycle.end and not row.billing_day:  # so most systems write it
        raise Refusal(
            f"{paid_through} is the last day of a cycle, and would be billed again. paid_through is the first "
            f"day not yet paid for: write {cycle.end}, or give a billing_day if {paid_through} is right."
        )
    outcome.warn(
        row,
        f"It renews on {cycle.end}, so the days from {paid_through} until then are billed as part of a cycle.",
    )


def _name_and_note(added: list[tuple[Book, SubscriptionRow]], names: Names) -> None:
    keys = [{"own": names.subscriptions[row.key][1], "external_key": row.key} for _, row in added]
    db.session.connection().execute(update(SUBSCRIPTIONS).where(SUBSCRIPTIONS.c.id == bindparam("own")), keys)
    for book, row in added:
        life = book.life(names.subscriptions[row.key][1])
        orders.note(book, life.id, OrderKind.PURCHASE, life.billing_start)
        if row.cancel_on:
            orders.note(book, life.id, OrderKind.CANCELLATION, own_billing_end(life))
