"""All due work, in order."""

from __future__ import annotations

import logging
from collections.abc import Callable
from datetime import timedelta

from app.billing.errors import Refusal
from app.jobs import charging, closing, reminders, watching
from app.models.base import db, real_now
from app.services import events, news, tenants, work

RECONCILE_EVERY = timedelta(hours=1)
log = logging.getLogger(__name__)


def bill(progress: Callable[[int], None] = lambda done: None) -> None:
    """Closes and charges the current tenant's accounts until nothing more is due."""
    with work.turn():
        charging.settle_all()
        while closing.close_all(progress) + charging.charge_all():
            pass
        watching.check_all()


def reconcile_if_due() -> None:
    tenant = tenants.current()
    if real_now() - (tenant.reconciled_at or tenant.created_at) >= RECONCILE_EVERY:
        try:
            news.reconcile()
        except Refusal as refusal:
            db.session.rollback()
            log.warning("Could not reconcile %s with its gateway: %s", tenant.key, refusal)


def run_everything(progress: Callable[[int], None] = lambda done: None) -> bool:
    """For every tenant. One tenant's trouble does not stop the others; returns whether there was none."""
    events.act_as("job")
    clean = True
    for tenant in tenants.everyone():
        try:
            tenants.use(tenant)
            bill(progress)
            reconcile_if_due()
            reminders.remind()
        except Exception:
            db.session.rollback()
            log.exception("Due work failed for tenant %s", tenant.key)
            clean = False
    return clean
