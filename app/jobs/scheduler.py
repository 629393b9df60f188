"""APScheduler only ticks: each tick does whatever the database says is due."""

from __future__ import annotations

import logging
from datetime import UTC

from apscheduler.events import EVENT_SCHEDULER_SHUTDOWN
from apscheduler.schedulers.background import BackgroundScheduler
from flask import Flask

from app.jobs import dispatching, runner, sending
from app.models.base import real_now

DELIVERY_SECONDS = 2


def start(app: Flask) -> BackgroundScheduler:
    def tick() -> None:
        with app.app_context():
            runner.run_everything()

    def dispatch() -> None:
        with app.app_context():
            dispatching.dispatch_everyone()

    # It would warn of every tick that it skips while a long job is still at work.
    logging.getLogger("apscheduler.scheduler").setLevel(logging.ERROR)
    scheduler = BackgroundScheduler(timezone=UTC, job_defaults={"coalesce": True, "misfire_grace_time": None})
    scheduler.add_job(tick, "interval", seconds=app.config["TICK_SECONDS"], next_run_time=real_now())
    courier = sending.Courier(app)
    for job in dispatch, courier.tick:
        scheduler.add_job(job, "interval", seconds=DELIVERY_SECONDS, next_run_time=real_now())
    scheduler.add_listener(lambda _: courier.stop(), EVENT_SCHEDULER_SHUTDOWN)
    scheduler.start()
    return scheduler
