"""A full disk or a locked database gives a clear error, says truly what was stored, and loses nothing."""

import sqlite3
from contextlib import closing, contextmanager

import pytest
from sqlalchemy import event

from app.jobs import runner
from app.models.base import db
from app.services import results, work
from tests.catalogs import plan
from tests.customer.store.pages import charges
from tests.safety.world import API, stored

LOGIN = {"email": "ada@example.com", "password": "password"}


@contextmanager
def connections_with(pragma):
    def apply(connection, *_):
        connection.execute(f"PRAGMA {pragma}")

    engine = db.engine
    event.listen(engine, "checkout", apply)
    try:
        yield
    finally:
        event.remove(engine, "checkout", apply)
        db.session.commit()
        engine.dispose()


@contextmanager
def full():
    with closing(sqlite3.connect(db.engine.url.database)) as other:
        other.execute("VACUUM")  # or it would have free pages to use
    with connections_with("max_page_count = 1"):  # SQLite takes that as the size it has
        yield


@pytest.fixture
def locker(app, monkeypatch):
    """Another program's connection. Nobody waits for it."""
    monkeypatch.setattr("app.models.base._WATCH_SECONDS", 0)
    with closing(sqlite3.connect(db.engine.url.database)) as other, connections_with("busy_timeout = 0"):
        yield other


def writes(shop, ada):
    note, console, api = "n" * 4000, shop.console(), shop.api()
    return lambda: [
        console.post(f"/admin/fields/{ada.id}?type=ACCOUNT", data={"name": "note", "value": note}),
        api.post(f"{API}/accounts", json={"notes": note}, headers={"Idempotency-Key": "once"}),
    ]


def check_refused_and_then_taken(write, fault):
    before = stored()
    with fault:
        for reply in write():
            assert reply.status_code == 503
            assert "The database is busy, full" in reply.text and "Nothing was changed" in reply.text
    assert stored() == before
    assert [reply.status_code for reply in write()] == [303, 201]


def test_a_full_disk(shop):
    check_refused_and_then_taken(writes(shop, shop.customer(card=None)), full())


def test_a_locked_database(shop, locker):
    ada = shop.customer(card=None)
    portal = ada.portal()

    @contextmanager
    def locked():
        with locker:
            locker.execute("BEGIN IMMEDIATE")
            assert portal.get("/account").status_code == 200
            assert "The database is busy" in portal.post("/login", data=LOGIN).text
            yield

    check_refused_and_then_taken(writes(shop, ada), locked())


@pytest.mark.parametrize(("module", "step"), [(work, "charge_next"), (results, "book_answer")])
def test_a_failure_while_charging_does_not_deny_what_was_stored(
    shop, stripe, locker, monkeypatch, module, step
):
    shop.sell(plan("basic", 20))
    ada, real = shop.customer(), getattr(module, step)

    def lock_first(*args, **options):
        locker.execute("BEGIN IMMEDIATE")
        return real(*args, **options)

    with monkeypatch.context() as patch, locker:
        patch.setattr(module, step, lock_first)
        reply = shop.api().post(f"{API}/subscriptions", json={"accountId": ada.id, "planName": "basic"})
    assert reply.status_code == 503
    assert "was stored" in reply.json["message"] and "Nothing was changed" not in reply.json["message"]

    runner.do_everything()
    assert (ada.invoice_totals(), charges(stripe, ada)) == (["$20.00"], [2000])
    assert not ada.invoices[0].balance
