"""Blocking an account, bundle or subscription; pausing and resuming a bundle."""

from __future__ import annotations

from app.billing.blocks import OVERDUE_SERVICE, PAUSE_SERVICE, covering
from app.billing.book import Book
from app.billing.errors import Refusal
from app.billing.facts import Block
from app.billing.requests import Requested, instant
from app.billing.schedule import bill_today, conclude


def set_block(book: Book, block: Block) -> None:
    if block.service == OVERDUE_SERVICE:
        raise Refusal(f"The service name {OVERDUE_SERVICE} is kept for the overdue rules. Choose another.")
    same = [each for each in covering(book.facts.blocks, block.owner_id) if each.service == block.service]
    before = [each for each in same if each.at <= block.at]
    book.add_block(block)
    if block.at <= book.now and (block.billing or (before and before[-1].billing)):
        bill_today(book)
    else:
        conclude(book)


def pause(book: Book, bundle_id: str, requested: Requested = None, state: str = "ENT_BLOCKED") -> None:
    at = instant(book, requested)
    for life in book.timeline.in_bundle(bundle_id):
        if not life.has_ended(at) and (until := life.committed_until(at)):
            title = life.stay_at(at).plan.title
            raise Refusal(f"{title} is committed until {book.day_of(until)}, so it cannot be paused.")
    set_block(book, Block(bundle_id, PAUSE_SERVICE, state, at, True, True, True))


def resume(book: Book, bundle_id: str, requested: Requested = None) -> None:
    set_block(book, Block(bundle_id, PAUSE_SERVICE, "ENT_CLEAR", instant(book, requested)))


def standing_pause(book: Book, bundle_id: str) -> Block | None:
    """The bundle's pause, begun or still ahead, unless a resumption is on record after it."""
    own = [block for block in covering(book.facts.blocks, bundle_id) if block.service == PAUSE_SERVICE]
    return own[-1] if own and own[-1].billing else None
