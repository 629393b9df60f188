"""All due work, in order."""

from __future__ import annotations

import logging
from collections.abc import Callable
from datetime import timedelta

from app.billing.errors import Refusal
from app.jobs import charging, closing, reminders, watching
from app.models.base import db, real_now
from app.models.events import actor
from app.models.job_runs import JobRun
from app.services import events, job_runs, news, tenants, work
from app.services.importing import uploads

RECONCILE_EVERY = timedelta(hours=1)
log = logging.getLogger(__name__)


def bill(progress: Callable[[int], None] = lambda done: None) -> tuple[int, int]:
    """Closes and charges the current tenant's accounts until nothing more is due. Returns how many of each."""
    closed = charged = 0
    with work.turn():
        charging.settle_all()
        while any(done := (closing.close_all(progress), charging.charge_all())):
            closed, charged = closed + done[0], charged + done[1]
        watching.check_all()
    return closed, charged


def reconcile_if_due() -> None:
    tenant = tenants.current()
    if real_now() - (tenant.reconciled_at or tenant.created_at) >= RECONCILE_EVERY:
        try:
            news.reconcile()
        except Refusal as refusal:
            db.session.rollback()
            log.warning("Could not reconcile %s with its gateway: %s", tenant.key, refusal)


def run_tenant(progress: Callable[[int], None] = lambda done: None) -> JobRun:
    """The current tenant's due work, and a record of how it went. Whoever asks, the work is the job's."""
    asker, key, started = actor(), tenants.current().key, real_now()
    counts, failure = (0, 0), None
    events.act_as("job")
    try:
        counts = bill(progress)
        reconcile_if_due()
        reminders.remind()
        uploads.discard_stale()
    except Exception as error:
        db.session.rollback()
        log.exception("Due work failed for tenant %s", key)
        failure = f"{type(error).__name__}: {error}".splitlines()[0][:300]
    events.act_as(*asker)
    run = job_runs.record(started, *counts, failure)
    db.session.commit()
    return run


def run_everything(progress: Callable[[int], None] = lambda done: None) -> bool:
    """For every tenant. One tenant's trouble does not stop the others; returns whether there was none."""
    events.act_as("job")
    clean = True
    for tenant in tenants.everyone():
        try:
            tenants.use(tenant)
            clean &= run_tenant(progress).error is None
        except Exception:
            db.session.rollback()
            log.exception("The run could not be recorded")
            clean = False
    return clean
