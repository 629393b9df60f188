"""Order history: each purchase or change names the order that it replaces."""

from __future__ import annotations

from datetime import datetime

from sqlalchemy import select

from app.billing.book import Book
from app.models.base import db
from app.models.events import actor
from app.models.orders import Order, OrderKind
from app.services import events

_EVENTS = {
    OrderKind.PURCHASE: "subscription.ordered",
    OrderKind.CHANGE: "subscription.change_requested",
    OrderKind.CANCELLATION: "subscription.cancellation_requested",
    OrderKind.UNDO: "subscription.request_undone",
}


def history(subscription_id: str) -> list[Order]:
    return list(
        db.session.scalars(select(Order).filter_by(subscription_id=subscription_id).order_by(Order.position))
    )


def note(book: Book, subscription_id: str, kind: OrderKind, effective: datetime) -> None:
    """After the book is saved."""
    earlier, segment, who = (
        history(subscription_id),
        book.life(subscription_id).segment_at(effective),
        actor(),
    )
    after = {"plan": segment.plan.name, "quantity": segment.quantity}
    db.session.add(
        Order(
            account_id=book.id,
            subscription_id=subscription_id,
            position=len(earlier),
            replaces_id=earlier[-1].id if earlier else None,
            kind=kind,
            effective=effective,
            placed_at=book.now,
            actor=who.name,
            reason=who.reason,
            **after,
        )
    )
    before = {"plan": earlier[-1].plan, "quantity": earlier[-1].quantity} if earlier else None
    events.record(_EVENTS[kind], book.id, subscription_id, effective=effective, before=before, after=after)
