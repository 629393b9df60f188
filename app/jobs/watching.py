"""Spend limits that are reached by time passing, with no usage reported."""

from sqlalchemy.exc import OperationalError

from app.jobs import shift
from app.jobs.closing import park
from app.models.base import db
from app.services import books, spending


def check_all() -> None:
    for account_id in spending.due():
        if shift.is_over():
            return
        try:
            books.lock(account_id)
            spending.check(books.read(account_id))
            db.session.commit()
        except OperationalError:
            raise  # the database's trouble, not an account's
        except Exception as error:
            db.session.rollback()
            park(account_id, error)
