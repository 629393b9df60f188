"""Moves an account between overdue states, and does what each state says."""

from __future__ import annotations

from datetime import datetime

from app.billing.blocks import CLEAR, OVERDUE_SERVICE
from app.billing.book import Book
from app.billing.catalog import Policy
from app.billing.facts import Block
from app.billing.overdue import OverdueState
from app.billing.periods import midnight
from app.billing.policies import OVERDUE, When, after_commitment, by_policy, stop
from app.billing.runs import automatic_run


def review_overdue(book: Book, at: datetime) -> None:
    book.review_due = None
    if not book.overdue.states and not book.facts.blocks:
        return
    day = book.day_of(at)
    # A state's run can change what is owed, and so the state. It never needs to visit one twice.
    for _ in range(len(book.overdue.states) + 1):
        state, current = book.overdue.state(book.debts(), book.tags, day), book.overdue_block
        if (state.name if state else None) == (current.state if current else None):
            break
        _enter(book, state, at)
    if age := book.overdue.next_age(book.debts(), day):
        book.review_due = midnight(age, book.facts.zone)


def _enter(book: Book, state: OverdueState | None, at: datetime) -> None:
    was_suspended, state = book.suspended, state or OverdueState(CLEAR)
    changes = state.blocks_changes or state.suspends
    book.add_block(Block(book.id, OVERDUE_SERVICE, state.name, at, changes, state.suspends, state.suspends))
    if state.cancellation:
        _cancel_all(book, state.cancellation, at)
    if state.cancellation or (was_suspended and not state.suspends):
        automatic_run(book, book.today, at)


def _cancel_all(book: Book, policy: Policy, at: datetime) -> None:
    for life in list(book.timeline.lives.values()):
        if not life.has_ended(at):
            end = after_commitment(book, [life], by_policy(book, life, policy, at)).at
            stop(book, life, at, When(min(end, life.billing_end), OVERDUE))
