"""Usage that is kept but not billed."""

from __future__ import annotations

from sqlalchemy import Select, and_, false, or_, select, update

from app.billing.book import Book
from app.billing.catalog import UsageType
from app.billing.metering import Stray
from app.models.base import db
from app.models.rows import table
from app.models.subscriptions import SubscriptionRow
from app.models.usage import UsageRow

RECORDS = table(UsageRow)


def listed() -> Select[UsageRow, SubscriptionRow]:
    """Newest first."""
    return (
        select(UsageRow, SubscriptionRow)
        .join_from(UsageRow, SubscriptionRow)
        .where(UsageRow.stray.is_not(None), UsageRow.cleared_at.is_(None))
        .order_by(UsageRow.id.desc())
    )


def flag_again(book: Book) -> None:
    """A cancellation, change or pause can move records out of every period, and undoing it moves them back."""
    c = RECORDS.c
    for life in book.timeline.lives.values():
        sections = [stretch.section for stretch in life.stretches]
        gauges = {unit for section in sections if section.type is UsageType.GAUGE for unit in section.units}
        counted = or_(
            false(),
            *(
                and_(
                    c.unit.in_(stretch.section.units),
                    c.at >= stretch.counts_from,
                    c.at < stretch.counts_until,
                )
                for stretch in life.stretches
            ),
        )
        own = update(RECORDS).where(c.subscription_id == life.id, c.unit.not_in(gauges))
        db.session.connection().execute(own.where(c.stray.is_(None), ~counted).values(stray=Stray.OUTSIDE))
        db.session.connection().execute(own.where(c.stray == Stray.OUTSIDE, counted).values(stray=None))
