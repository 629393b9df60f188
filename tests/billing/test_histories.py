"""Random histories, played on a real database. BILLHOOK_TEST_HISTORIES plays more, from a new seed."""

import os
from collections import Counter
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from app.billing import cancellations, changes, corrections, pauses, starts
from app.billing.catalog import (
    BillingAlignment,
    BillingMode,
    Category,
    Issuing,
    Policy,
    TierPolicy,
    UsageType,
)
from app.billing.dry_runs import forecast
from app.billing.errors import Refusal
from app.billing.invoices import Status
from app.billing.invoicing import missing_lines
from app.billing.lines import CHARGES, LineType
from app.billing.metering import units_of
from app.billing.periods import DAY, BillingPeriod, Duration, TimeUnit
from app.billing.requests import PlanRequest
from app.billing.runs import run
from app.billing.schedule import bill_from, catch_up
from app.billing.tax import TaxRule
from app.jobs import clock, runner
from app.models.base import db
from app.models.loading import load
from app.services import books, catalogs, payments, tenants, usage, verify
from tests.catalogs import catalog, meter, plan
from tests.conftest import empty_the_database
from tests.shop import Shop

ZONES = [
    "UTC",
    "America/Los_Angeles",
    "Asia/Tokyo",
    "Pacific/Kiritimati",
    "America/Santiago",
    "Australia/Lord_Howe",
]
STARTS = ["2027-01-31T10:00", "2027-03-13T23:30", "2028-02-28T08:00", "2027-09-04T03:59"]


def plans(rise=0, reprices_from=None):
    def priced(name, price, *usages, **more):
        return plan(name, price and price + rise, *usages, reprices_from=reprices_from, **more)

    texts = meter("texts", ("0", 100), "0.05")
    return [
        priced("basic", 20, texts, add_ons=["extra"], continue_tiers=True),
        priced(
            "team", 51, meter("texts", ("0.3", 50), "0.1", tier_policy=TierPolicy.TOP_TIER), add_ons=["extra"]
        ),
        priced("trial", 33, trial_days=14, fixed=7),
        priced("yearly", 199, texts, period=BillingPeriod.ANNUAL, continue_tiers=True),
        priced("weekly", 6, period=BillingPeriod.WEEKLY),
        priced(
            "arrear", 29, meter("users", ("5", 10), "9", type=UsageType.CAPACITY), mode=BillingMode.IN_ARREAR
        ),
        priced("hosting", None, meter("servers", ("0", 1), "10", type=UsageType.GAUGE)),
        priced("bound", 15, commitment=Duration(3, TimeUnit.MONTHS)),
        priced("reviewed", 10, texts, issuing=Issuing.MANUAL),
        priced("extra", 4, category=Category.ADD_ON),
    ]


BASES = st.sampled_from([each.name for each in plans()[:-1]])
POLICIES = st.sampled_from([None, Policy.IMMEDIATE, Policy.END_OF_TERM, Policy.START_OF_TERM])
OFFSETS = st.none() | st.integers(-40, 40)
PICK = st.integers(0, 20)


def shape(invoices):
    return [[(x.type, x.start, x.end, x.amount) for x in invoice.lines] for invoice in invoices]


def days_billed(book):
    """For each subscription and phase, how often each day is charged and not repaired."""
    book.ledger.complete()
    lines, days = book.ledger.lines(), Counter()
    recurring = {line.id for line in lines if line.type is LineType.RECURRING}
    for line in lines:
        sign = (
            1
            if line.id in recurring
            else -1
            if line.type is LineType.REPAIR_ADJ and line.linked_id in recurring
            else 0
        )
        for offset in range(line.dates.days if sign else 0):
            days[line.subscription_id, line.phase, line.start + DAY * offset] += sign
    return {key: times for key, times in days.items() if times}


class History(RuleBasedStateMachine):
    app = None

    @initialize(
        zone=st.sampled_from(ZONES),
        currency=st.sampled_from(["USD", "EUR", "JPY"]),
        start=st.sampled_from(STARTS),
        alignment=st.sampled_from(BillingAlignment),
        taxed=st.booleans(),
        monthly_bill=st.sampled_from([False, False, False, True]),
        pays=st.booleans(),
        first=BASES,
    )
    def open_account(self, zone, currency, start, alignment, taxed, monthly_bill, pays, first):
        empty_the_database()
        self.pays = pays
        shop, self.alignment, self.versions = Shop(self.app), alignment, 0
        shop.travel_to(start)
        shop.set(country="DE", tax_rules=(TaxRule("VAT", Decimal(19), "DE"),) if taxed else ())
        shop.sell(*plans(), change=Policy.BY_PRICE, alignment=alignment)
        self.ada = shop.customer(card=None, time_zone=zone, currency=currency, monthly_bill=monthly_bill)
        self.subscribe(first, None)

    @property
    def ids(self):
        return list(self.ada.book.timeline.lives)

    def pick(self, index):
        return self.ids[index % len(self.ids)]

    def day(self, offset):
        return None if offset is None else self.ada.book.today + DAY * offset

    def act(self, act):
        """A preview equals the invoice that follows, and a refusal stores nothing."""
        preview, before = books.imagine(self.ada.id), shape(self.ada.invoices)
        try:
            act(preview)
        except Refusal:
            assert shape(self.ada.invoices) == before
            return
        preview.ledger.complete()
        with books.editing(self.ada.id) as book:
            act(book)
        db.session.commit()
        assert shape(self.ada.invoices) == shape(preview.ledger.invoices)

    @precondition(lambda self: len(self.ids) < 4)
    @rule(name=BASES, offset=OFFSETS)
    def subscribe(self, name, offset):
        self.act(lambda book: starts.start(book, PlanRequest(name), None, self.day(offset), self.day(offset)))

    @precondition(lambda self: len(self.ids) < 4)
    @rule(name=BASES, age=st.integers(0, 60), paid_for=st.integers(1, 400))
    def bring_from_another_system(self, name, age, paid_for):
        def bring(book):
            began = self.day(-age)
            added = starts.add_subscription(book, PlanRequest(name), None, began, began)
            bill_from(book, starts.mark_billed_elsewhere(book, added, began + DAY * paid_for))

        self.act(bring)

    @precondition(lambda self: len(self.ids) < 4)
    @rule(index=PICK)
    def add_on(self, index):
        self.act(
            lambda book: starts.start(
                book, PlanRequest("extra"), book.life(self.pick(index)).subscription.bundle_id
            )
        )

    @rule(index=PICK, name=BASES, offset=OFFSETS, policy=POLICIES)
    def change(self, index, name, offset, policy):
        self.act(
            lambda book: changes.change_plan(
                book, self.pick(index), PlanRequest(name), self.day(offset), policy
            )
        )

    @rule(index=PICK, quantity=st.integers(1, 5), offset=OFFSETS)
    def set_quantity(self, index, quantity, offset):
        self.act(
            lambda book: changes.set_quantity(book, self.pick(index), quantity, self.day(offset), force=True)
        )

    @rule(index=PICK, day=st.integers(1, 31))
    def move_billing_day(self, index, day):
        self.act(lambda book: changes.set_billing_day(book, self.pick(index), day))

    @rule(index=PICK, offset=OFFSETS, policy=POLICIES)
    def cancel(self, index, offset, policy):
        self.act(
            lambda book: cancellations.cancel(book, self.pick(index), self.day(offset), None, policy, True)
        )

    @rule(index=PICK, undo=st.sampled_from([cancellations.uncancel, changes.undo_change]))
    def undo(self, index, undo):
        self.act(lambda book: undo(book, self.pick(index)))

    @rule(index=PICK, act=st.sampled_from([pauses.pause, pauses.resume]), offset=OFFSETS)
    def pause_or_resume(self, index, act, offset):
        self.act(lambda book: act(book, book.life(self.pick(index)).subscription.bundle_id, self.day(offset)))

    @rule(index=PICK, what=st.sampled_from(["adjust", "void", "issue"]))
    def correct(self, index, what):
        if invoices := self.ada.invoices:
            invoice = invoices[index % len(invoices)]
            if what == "adjust" and (charges := [line for line in invoice.lines if line.type in CHARGES]):
                self.act(lambda book: corrections.adjust(book, invoice.id, [(charges[0].id, None)]))
            else:
                self.act(
                    lambda book: (corrections.void if what == "void" else corrections.issue_draft)(
                        book, invoice.id
                    )
                )

    @rule(index=PICK, amount=st.integers(0, 200), hours_ago=st.integers(0, 24 * 100), clear=st.booleans())
    def use(self, index, amount, hours_ago, clear):
        id, at = self.pick(index), tenants.now() - timedelta(hours=hours_ago)
        for unit in units_of(self.ada.book.life(id)):
            try:
                if clear and not amount % 3:
                    self.ada.do(usage.clear, id, unit, at, at + DAY * 20)
                else:
                    self.ada.do(usage.record, id, [usage.Reading(unit, at, Decimal(amount))])
            except Refusal:
                pass

    @precondition(lambda self: self.versions < 2)
    @rule(offset=st.integers(-20, 40), existing=st.booleans())
    def raise_prices(self, offset, existing):
        self.versions += 1
        at = tenants.now().replace(microsecond=0) + DAY * offset + timedelta(seconds=self.versions)
        new = catalog(
            *plans(self.versions, at if existing else None), change=Policy.BY_PRICE, alignment=self.alignment
        )
        self.ada.do(catalogs.publish, replace(new, effective=at))

    @precondition(lambda self: self.versions)
    @rule()
    def change_when_new_prices_start(self):
        waits = tenants.settings().rules.switch_on_cycle_date
        self.ada.do(catalogs.change_options, switch_on_cycle_date=not waits)

    @rule(days=st.sampled_from([0, 1, 9, 17, 31, 45, 100]), hours=st.integers(0, 23))
    def wait(self, days, hours):
        self.pay()
        to, daily = tenants.now() + timedelta(days=days, hours=hours), self.ada.book
        daily.ledger.complete()
        while daily.now < to:
            daily.now = min(to, daily.now + DAY)
            catch_up(daily)
        clock.jump_to(to)
        assert days_billed(self.ada.book) == days_billed(daily)  # closing daily or once

        closed = shape(self.ada.invoices)
        runner.bill()
        assert shape(self.ada.invoices) == closed  # closing twice

    def pay(self):
        """Settled invoices are the ones that a book is loaded without."""
        for invoice in self.ada.invoices if self.pays else ():
            if invoice.balance.minor > 0:
                self.ada.do(payments.record_external, invoice.id)

    @rule()
    def wait_for_the_quote(self):
        self.pay()
        for quoted in forecast(books.imagine(self.ada.id)):
            if (quoted.issued_on or quoted.dated) < self.ada.book.today + DAY * 100:
                while (found := self.at_position(quoted)) is None or found.hold is not quoted.hold:
                    clock.jump_to(clock.next_event() or tenants.now())
                assert shape([found]) == shape([quoted])

    def at_position(self, quoted):
        return next((each for each in self.ada.invoices if each.position == quoted.position), None)

    @invariant()
    def books_are_in_order(self):
        assert list(verify.problems()) == []

    @invariant()
    def recent_history_is_enough(self):
        book, target = self.ada.book, self.ada.book.today + DAY * 35
        target = max(target, book.ledger.latest_target())
        recent = missing_lines(book.timeline, book.ledger.lines(), target, book.horizon)
        book.ledger.complete()
        whole = missing_lines(book.timeline, book.ledger.lines(), target)
        assert [(x.type, x.dates, x.amount) for x in recent] == [(x.type, x.dates, x.amount) for x in whole]

    @invariant()
    def the_close_bills_what_a_look_at_everything_would(self):
        (opened,) = load(books.terms(), [self.ada.id], to_run=True)
        quick, thorough = opened.book, self.ada.book
        if quick.billed_to:
            thorough.reopen()
            for days in 1, 35, 100:
                for book in quick, thorough:
                    run(book, book.today + DAY * days, book.now)
            quick.ledger.complete()
            assert shape(quick.ledger.invoices) == shape(thorough.ledger.invoices)

    @invariant()
    def no_draft_has_a_number(self):
        assert not any(each.number for each in self.ada.invoices if each.status is Status.DRAFT)


def test_random_histories(app):
    History.app, more = app, int(os.environ.get("BILLHOOK_TEST_HISTORIES", 0))
    options = settings(
        max_examples=more or 10,
        stateful_step_count=15,
        derandomize=not more,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(History, settings=options)
