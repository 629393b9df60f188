"""Automatic charges, and attempts that have no result yet."""

from __future__ import annotations

import logging

from sqlalchemy import Select, or_, select
from sqlalchemy.exc import OperationalError

from app.billing.errors import Refusal
from app.jobs.closing import park
from app.models.accounts import Account
from app.models.base import db
from app.services import attempts, payments, tenants

log = logging.getLogger(__name__)


def due() -> Select[str]:
    """Accounts with a charge to make, unless other work of theirs comes first."""
    nothing_earlier = or_(Account.next_due.is_(None), Account.next_due >= Account.next_charge)
    return select(Account.id).where(
        Account.next_charge <= tenants.now(), nothing_earlier, Account.parked.is_(None)
    )


def charge_account(account_id: str) -> int:
    charges = 0
    try:
        while payments.charge_next(account_id):
            charges += 1
    except OperationalError:
        raise
    except Exception as error:
        db.session.rollback()
        park(account_id, error)
    db.session.info.pop("to_charge", None)
    return charges


def charge_all() -> int:
    return sum(charge_account(account_id) for account_id in db.session.scalars(due()).all())


def settle_all() -> None:
    for transaction_id in attempts.unsettled():
        try:
            attempts.follow_up(transaction_id)
        except Refusal as refusal:
            db.session.rollback()
            log.warning("Payment attempt %s is still unsettled: %s", transaction_id, refusal)
