"""Spend limits that are reached by time passing, with no usage reported."""

from app.jobs import shift
from app.jobs.closing import park
from app.models.base import db
from app.models.connections import DATABASE_TROUBLE
from app.services import books, spending


def check_all() -> None:
    for account_id in spending.due():
        if shift.is_over():
            return
        try:
            books.lock(account_id)
            spending.check(books.read(account_id))
            db.session.commit()
        except DATABASE_TROUBLE:
            raise
        except Exception as error:
            db.session.rollback()
            park(account_id, error)
