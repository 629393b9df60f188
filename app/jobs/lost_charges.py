"""Charges that the gateway made after a backup. The restored database has no trace of them, and would repeat them."""

from __future__ import annotations

from collections.abc import Iterator

from sqlalchemy import select

from app.billing.tags import ControlTag
from app.formats import words
from app.gateways.payments import ChargeNews, NewsSource, Verdict
from app.jobs.closing import park
from app.models.accounts import Account
from app.models.base import db
from app.models.connections import DATABASE_TROUBLE
from app.models.payments import Transaction
from app.models.scope import ALL_TENANTS
from app.models.tags import ObjectType
from app.services import events, gateways, news, tags, tenants


def _is_lost(charge: ChargeNews) -> bool:
    known = select(Transaction.id).filter_by(id=charge.attempt_id)
    took_money = charge.answer.verdict in (Verdict.SUCCEEDED, Verdict.PROCESSING)
    return took_money and not db.session.scalar(known, execution_options=ALL_TENANTS)


def _hold(account_id: str, reason: str) -> None:
    events.act_as("command", reason)
    try:
        tags.set_tag(ObjectType.ACCOUNT, account_id, ControlTag.AUTO_PAY_OFF.id)
    except DATABASE_TROUBLE:
        raise
    except Exception as error:
        db.session.rollback()
        park(account_id, error)  # which stops its charges too


def hold_accounts() -> Iterator[str]:
    """Stops the automatic charges of each account that has such a charge, and says which. It commits."""
    for tenant in tenants.everyone():
        tenants.use(tenant)
        if not news.has_customers() or not isinstance(source := gateways.gateway(), NewsSource):
            continue
        since = news.heard_until()
        db.session.commit()
        for each in source.news_since(since):
            if isinstance(each, ChargeNews) and each.customer and each.amount and _is_lost(each):
                for account in db.session.scalars(
                    select(Account).filter_by(gateway_customer=each.customer)
                ).all():
                    what = f"{words.money(each.amount, 'en_US')} ({each.answer.reference})"
                    _hold(account.id, f"Charged {what} after the backup was made")
                    yield f"{tenant.key}: {account.name or account.external_key} was charged {what}."
            db.session.commit()
