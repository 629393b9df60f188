"""Reported usage: what is accepted, what can no longer be billed, and what it sets in motion."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import datetime
from decimal import Decimal
from enum import StrEnum

from app.billing.book import Book
from app.billing.catalog import Plan, UsageType
from app.billing.errors import Refusal
from app.billing.facts import ZERO, UsageRecord
from app.billing.holds import awaiting_usage, charge_of, follow_usage
from app.billing.ledger import check_size
from app.billing.money import MAX_AMOUNT, Money
from app.billing.periods import DAY, NEVER, midnight, next_billing_day
from app.billing.requests import check_figure, check_not_far_ahead
from app.billing.rules import in_force
from app.billing.schedule import conclude
from app.billing.stretches import UsagePeriod
from app.billing.tiers import block_tiers, cost_of
from app.billing.timeline import Life
from app.billing.usage import is_closed, usage_lines


class Stray(StrEnum):
    """Why a record is kept but not billed."""

    LATE = "LATE"  # its period is closed
    OUTSIDE = "OUTSIDE"  # it falls in no period


def units_of(life: Life) -> dict[str, UsageType]:
    """That any of its plans prices, in any phase."""
    plans = {id(plan): plan for each in life.segments for plan in (each.plan, each.stay.plan)}
    plans |= {id(stay.plan): stay.plan for stay in life.stays}
    return _units_priced_by(plans.values())


def _units_priced_by(plans: Iterable[Plan]) -> dict[str, UsageType]:
    sections = [section for plan in plans for phase in plan.phases for section in phase.usages]
    return {unit: section.type for section in sections for unit in section.units}


def _unknown_unit(book: Book, life: Life, unit: str) -> Refusal:
    plan = in_force(book.facts.catalogs, book.now).plans.get(life.stay_at(book.now).plan.name)
    if plan and unit in _units_priced_by([plan]):
        advice = (
            f"{plan.title} does now, but this subscription is on an older version of the catalog. "
            "Change it to the same plan to bring it up to date."
        )
    else:
        advice = (
            f"Its units are {', '.join(units)}." if (units := units_of(life)) else "It has no usage prices."
        )
    return Refusal(f"No plan of this subscription prices the unit {unit!r}. {advice}")


def check_usage(book: Book, life: Life, records: Sequence[UsageRecord]) -> None:
    for unit in {record.unit for record in records} - units_of(life).keys():
        raise _unknown_unit(book, life, unit)
    for amount in {Decimal("NaN") if record.amount.is_nan() else record.amount for record in records}:
        check_figure(amount, "An amount of usage")
    for record in records:
        if record.until and record.until <= record.at:
            raise Refusal(f"A span of usage must end after it starts, at {record.at.isoformat()}.")
    last = max(record.at for record in records)
    for at in min(record.at for record in records), max(record.until or record.at for record in records):
        check_not_far_ahead(book, at.date(), "Usage dated")
    if last > life.access_end != life.expiry:
        ended = book.day_of(life.access_end)
        raise Refusal(f"Usage is dated {last.isoformat()}, after the subscription was cancelled on {ended}.")


def check_cost(
    book: Book, life: Life, records: Sequence[UsageRecord], periods: Sequence[UsagePeriod]
) -> None:
    """After records were added. Usage that no invoice could hold would stop the account's billing."""
    for period in {(each.section.name, each.dates): each for each in periods}.values():
        if period.section.type is UsageType.GAUGE:
            _check_levels(book, records, period)
        elif _ceiling(book, life, period) >= MAX_AMOUNT // 10:
            for line in usage_lines(book.facts, life, [], period.dates.end, period.dates.start):
                check_size(line.title, line.amount)


def _check_levels(book: Book, records: Sequence[UsageRecord], period: UsagePeriod) -> None:
    """By a whole cycle's price, since a level carries on."""
    catalog, currency = period.segment.catalog, book.facts.currency
    for unit in period.section.units:
        level = max((record.amount for record in records if record.unit == unit), default=ZERO)
        cost = cost_of(block_tiers(catalog, period.section, unit, currency, level))
        check_size(f"A level of {level:,f} {unit}", Money.rounded(cost, currency))


def _ceiling(book: Book, life: Life, period: UsagePeriod) -> Decimal:
    """More than the period can cost, from the tallies alone: all that was reported, at every tier's price."""
    facts, most = book.facts, ZERO
    for unit in period.section.units:
        total = facts.usage.tally(life.id, unit, period.windows[0][0], period.windows[-1][1]).total
        for block in period.section.blocks_of(unit):
            most += (total / block.size + 1) * block.prices.get(facts.currency, ZERO)
    return most


class Periods:
    """Finds the periods that records fall in, asking the timeline once for each period."""

    def __init__(self, book: Book, life: Life) -> None:
        self._book, self._life = book, life
        self._last: dict[str, tuple[datetime, datetime, Stray | None]] = {}
        self.gauges = {unit for unit, type in units_of(life).items() if type is UsageType.GAUGE}
        self.open: list[UsagePeriod] = []

    def stray(self, record: UsageRecord) -> Stray | None:
        start, end, stray = self._last.get(record.unit, (NEVER, NEVER, None))
        if start <= record.at < end:
            return stray
        periods = self._life.usage_periods_at(record.unit, record.at)
        if record.unit in self.gauges:  # a level carries into every later period
            self.open += self._carried_into(record)
        if not periods:
            return None if record.unit in self.gauges and self._carried_into(record) else Stray.OUTSIDE
        billable = [period for period in periods if not self._is_closed(period)]
        self.open += billable
        start, end = max(each.windows[0][0] for each in periods), min(each.windows[0][1] for each in periods)
        self._last[record.unit] = start, end, None if billable else Stray.LATE
        return self._last[record.unit][2]

    def _carried_into(self, record: UsageRecord) -> list[UsagePeriod]:
        return [
            stretch.period_at(record.at, self._life.zone)
            for stretch in self._life.stretches
            if record.unit in stretch.section.units
            and record.at < stretch.end
            and stretch.start < (record.until or NEVER)
        ]

    def _is_closed(self, period: UsagePeriod) -> bool:
        book, charge = self._book, (self._life.id, period.section.name, period.dates)
        if any(charge_of(line) == charge for draft in awaiting_usage(book) for line in draft.lines):
            return False
        book.ledger.reach(period.dates.start)
        billed = [line for line in book.ledger.lines() if line.subscription_id == self._life.id]
        return is_closed(book.facts, period, billed)


def usage_changed(book: Book, life: Life, periods: Sequence[UsagePeriod]) -> None:
    """After records were added or cleared in these open periods. The next run bills the difference."""
    billed_to = max(book.billed_to or book.today, book.ledger.latest_target())
    past = [period for period in periods if period.dates.end <= billed_to]
    if not past:
        return
    book.reopen(min(period.dates.start for period in past))
    if any(period.segment.end <= book.now for period in past):
        day = next_billing_day(book.today + DAY, past[-1].segment.billing_day or 1)
        book.usage_due = min(book.usage_due or NEVER, midnight(day, life.zone))
    for draft in awaiting_usage(book):
        follow_usage(book, draft)
    conclude(book)
