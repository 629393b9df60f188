"""APScheduler only ticks: each tick does whatever the database says is due."""

from __future__ import annotations

from datetime import UTC

from apscheduler.schedulers.background import BackgroundScheduler
from flask import Flask

from app.jobs import runner
from app.models.base import real_now


def start(app: Flask) -> BackgroundScheduler:
    def tick() -> None:
        with app.app_context():
            runner.run_everything()

    scheduler = BackgroundScheduler(timezone=UTC, job_defaults={"coalesce": True, "misfire_grace_time": None})
    scheduler.add_job(tick, "interval", seconds=app.config["TICK_SECONDS"], next_run_time=real_now())
    scheduler.start()
    return scheduler
