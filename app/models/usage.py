"""Usage records, and the daily tallies that let a period be priced without reading them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import NamedTuple
from zoneinfo import ZoneInfo

import msgspec
from sqlalchemy import ForeignKey, Index, delete, func, insert, select
from sqlalchemy.orm import Mapped, mapped_column

from app.billing.facts import ZERO, Tally, UsageRecord
from app.billing.periods import TICK, local_date, month_of
from app.models.accounts import partial_index
from app.models.base import Base, Serial, db

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class UsageRow(Base):
    """Not scoped, to keep it small: it is reached through its subscription."""

    __tablename__ = "usage_records"
    __table_args__ = (
        Index(None, "subscription_id", "unit", "at"),
        partial_index("ix_usage_records_stray", "subscription_id", where="stray IS NOT NULL"),
    )

    id: Mapped[Serial]
    subscription_id: Mapped[str] = mapped_column(ForeignKey("subscriptions.id"))
    unit: Mapped[str]
    at: Mapped[datetime]
    until: Mapped[datetime | None]
    amount: Mapped[Decimal]
    tracking_id: Mapped[str | None]
    stray: Mapped[str | None]  # why it is not billed
    cleared_at: Mapped[datetime | None]


class TrackingId(Base):
    __tablename__ = "tracking_ids"

    subscription_id: Mapped[str] = mapped_column(ForeignKey("subscriptions.id"), primary_key=True)
    tracking_id: Mapped[str] = mapped_column(primary_key=True)


class UsageMonth(Base):
    __tablename__ = "usage_months"

    subscription_id: Mapped[str] = mapped_column(ForeignKey("subscriptions.id"), primary_key=True)
    month: Mapped[int] = mapped_column(primary_key=True)  # see app.billing.periods.month_of
    unit: Mapped[str] = mapped_column(primary_key=True)
    days: Mapped[str]  # JSON: a DayTally for each local day that has records


class DayTally(NamedTuple):
    first: int  # microseconds since the epoch, like the next
    last: int
    total: Decimal
    peak: Decimal


Days = dict[int, DayTally]  # by day of the month
Months = dict[tuple[str, str], dict[int, str]]  # by subscription and unit, then by month

_read_days = msgspec.json.Decoder(Days).decode


def _micros(instant: datetime) -> int:
    return (instant - EPOCH) // TICK


class StoredUsage:
    """One account's usage log. `months` holds its tallies from `since` on; older ones are read on demand."""

    __slots__ = ("_months", "_since", "_zone")

    def __init__(self, zone: ZoneInfo, months: Months, since: date) -> None:
        self._zone, self._months, self._since = zone, months, month_of(since)

    def _days(self, subscription_id: str, unit: str, month: int) -> Days:
        known = self._months.setdefault((subscription_id, unit), {})
        if month < self._since and month not in known:
            own = UsageMonth.subscription_id == subscription_id, UsageMonth.unit == unit
            stored = dict(db.session.execute(select(UsageMonth.month, UsageMonth.days).where(*own)).all())
            for older in range(month, self._since):
                known.setdefault(older, stored.get(older, "{}"))
        return _read_days(known[month]) if month in known else {}

    def tally(self, subscription_id: str, unit: str, start: datetime, end: datetime) -> Tally:
        total = peak = ZERO
        since, until = _micros(start), _micros(end)
        first, last = month_of(local_date(start, self._zone)), month_of(local_date(end - TICK, self._zone))
        for month in range(first, last + 1):
            for day in self._days(subscription_id, unit, month).values():
                if since <= day.first and day.last < until:
                    total, peak = total + day.total, max(peak, day.peak)
                elif since <= day.last and day.first < until:  # a change cut this day in two
                    cut = max(start, EPOCH + TICK * day.first), min(end, EPOCH + TICK * (day.last + 1))
                    part = Tally.of(each.amount for each in self._between(subscription_id, unit, *cut))
                    total, peak = total + part.total, max(peak, part.peak)
        return Tally(total, peak)

    def records(self, subscription_id: str, unit: str, start: datetime, end: datetime) -> list[UsageRecord]:
        own = (
            UsageRow.subscription_id == subscription_id,
            UsageRow.unit == unit,
            UsageRow.cleared_at.is_(None),
        )
        last_before = select(func.max(UsageRow.at)).where(*own, UsageRow.at < start)
        spanning = select(func.min(UsageRow.at)).where(*own, UsageRow.at < start, UsageRow.until > start)
        since = db.session.scalar(spanning) or db.session.scalar(last_before) or start
        return self._between(subscription_id, unit, since, end)

    def _between(self, subscription_id: str, unit: str, start: datetime, end: datetime) -> list[UsageRecord]:
        query = (
            select(UsageRow.at, UsageRow.amount, UsageRow.until)
            .where(UsageRow.subscription_id == subscription_id, UsageRow.unit == unit)
            .where(UsageRow.at >= start, UsageRow.at < end, UsageRow.cleared_at.is_(None))
            .order_by(UsageRow.at, UsageRow.id)
        )
        return [UsageRecord(subscription_id, unit, *row) for row in db.session.execute(query)]

    def count_in(self, subscription_id: str, records: Iterable[UsageRecord]) -> None:
        """Adds new records to the tallies. The account must be locked."""
        by_day: dict[tuple[str, date], list[UsageRecord]] = defaultdict(list)
        for record in records:
            by_day[record.unit, record.at.astimezone(self._zone).date()].append(record)
        changed: dict[tuple[str, int], Days] = {}
        for (unit, day), own in by_day.items():
            key = unit, month_of(day)
            if key not in changed:
                changed[key] = self._days(subscription_id, *key)
            instants, tally = [record.at for record in own], Tally.of(record.amount for record in own)
            first, last = _micros(min(instants)), _micros(max(instants))
            if old := changed[key].get(day.day):
                first, last, tally = min(first, old.first), max(last, old.last), tally.plus(Tally(*old[2:]))
            changed[key][day.day] = DayTally(first, last, *tally)
        for (unit, month), days in changed.items():
            self._store(subscription_id, unit, month, days)

    def count_again(self, subscription_id: str, unit: str, start: datetime, end: datetime) -> None:
        """After records dated in that range were cleared."""
        first, last = (local_date(at, self._zone) for at in (start, end))
        for month in range(month_of(first), month_of(last) + 1):
            if days := self._days(subscription_id, unit, month):
                since, until = min(day.first for day in days.values()), max(day.last for day in days.values())
                self._store(subscription_id, unit, month, {})
                left = self._between(subscription_id, unit, EPOCH + TICK * since, EPOCH + TICK * (until + 1))
                self.count_in(subscription_id, left)

    def _store(self, subscription_id: str, unit: str, month: int, days: Days) -> None:
        text = self._months[subscription_id, unit][month] = msgspec.json.encode(days).decode()
        key = {"subscription_id": subscription_id, "unit": unit, "month": month}
        db.session.execute(delete(UsageMonth).filter_by(**key))
        db.session.execute(insert(UsageMonth).values(**key, days=text))
