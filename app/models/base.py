"""The database handle, and the column types that keep time and numbers exact on SQLite and PostgreSQL."""

from __future__ import annotations

import os
import sqlite3
import time
from collections.abc import Callable, Iterator
from datetime import UTC, date, datetime
from decimal import Decimal
from threading import Lock
from typing import Annotated, Any, ClassVar

import msgspec
from flask_sqlalchemy import SQLAlchemy
from sqlalchemy import (
    BigInteger,
    Date,
    DateTime,
    Dialect,
    Engine,
    Integer,
    MetaData,
    Text,
    TypeDecorator,
    event,
)
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import DeclarativeBase, mapped_column

from app.billing.money import plain

_WATCH_SECONDS, _LOOK_EVERY = 2, 0.001  # for SQLite's write lock
_next_in_line = Lock()  # for it, among this process's threads


def new_ids() -> Iterator[str]:
    """Version 7 UUIDs: ordered by time, so that new rows go to the end of their indexes."""
    while True:
        stamp = f"{time.time_ns() // 1_000_000:012x}"
        head = f"{stamp[:8]}-{stamp[8:]}-7"
        for tail in os.urandom(9 * 32).hex(" ", 9).split():
            yield f"{head}{tail[:3]}-a{tail[3:6]}-{tail[6:]}"


def new_id() -> str:
    return next(new_ids())


def real_now() -> datetime:
    """For sessions, tokens and signatures. Billing asks the tenant's clock instead."""
    return datetime.now(UTC)


def instant_text(value: datetime) -> str:
    """As SQLite keeps it, in UTC. The texts sort as the instants do."""
    value = value.astimezone(UTC)
    return f"{value.date().isoformat()} {value.time().isoformat('microseconds')}"


def json_text(value: object) -> str:
    return msgspec.json.encode(value).decode()


class Instant(TypeDecorator[datetime]):
    impl = DateTime
    cache_ok = True

    def result_processor(self, dialect: Dialect, coltype: object) -> Callable[[Any], datetime | None]:
        if dialect.name == "sqlite":
            return lambda text: text and datetime.fromisoformat(text + "Z")
        return lambda naive: naive and datetime.combine(naive, naive.time(), UTC)

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)


class Exact(TypeDecorator[Decimal]):
    """As text, because SQLite would turn a NUMERIC into a float."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Decimal | None, dialect: Dialect) -> str | None:
        return None if value is None else plain(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> Decimal | None:
        return None if value is None else Decimal(value)


class Json(TypeDecorator[Any]):
    """Decimals and dates are written as text, and come back as text."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str | None:
        return None if value is None else json_text(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else msgspec.json.decode(value)


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ck": "ck_%(table_name)s_%(constraint_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar = {
        str: Text,
        int: BigInteger().with_variant(Integer, "sqlite"),  # only INTEGER keys count up by themselves there
        date: Date,
        datetime: Instant,
        Decimal: Exact,
        dict[str, Any]: Json,
        list[Any]: Json,
    }


Id = Annotated[str, mapped_column(primary_key=True, default=new_id)]
Serial = Annotated[int, mapped_column(primary_key=True)]

db = SQLAlchemy(metadata=Base.metadata)


def engine_options(url: str) -> dict[str, Any]:
    if url.startswith("sqlite"):
        # The driver then opens a transaction at the first write, and takes the write lock with it.
        return {
            "connect_args": {"isolation_level": "IMMEDIATE", "timeout": 20},
            "pool_size": 10,
            "max_overflow": 60,
            "hide_parameters": True,  # or a logged error would show what was being stored
        }
    # No prepared statements: a plan that was made for any ids, or while a table was small, can scan all of it.
    return {
        "connect_args": {"prepare_threshold": None},
        "pool_pre_ping": True,
        "pool_size": 10,
        "max_overflow": 20,
        "hide_parameters": True,
    }


@event.listens_for(Engine, "connect")
def _make_sqlite_safe(connection: object, _: object) -> None:
    if isinstance(connection, sqlite3.Connection):
        for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
            connection.execute(f"PRAGMA {pragma}")


def _watch_for_lock(driver: sqlite3.Connection) -> None:
    """SQLite's own wait looks only ten times a second, and would miss the gaps between a job's batches.

    After a while it is left to that wait all the same, which also raises the error if there is one.
    """
    (patience,) = driver.execute("PRAGMA busy_timeout").fetchone()
    deadline = time.monotonic() + _WATCH_SECONDS
    if not _next_in_line.acquire(timeout=_WATCH_SECONDS):
        return
    try:
        driver.execute("PRAGMA busy_timeout = 0")
        while not driver.in_transaction and time.monotonic() < deadline:
            try:
                driver.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError:
                time.sleep(_LOOK_EVERY)
    finally:
        _next_in_line.release()
        driver.execute(f"PRAGMA busy_timeout = {patience}")


@event.listens_for(Engine, "before_cursor_execute")
def _lock_at_first_write(_: object, cursor: object, statement: str, *rest: object) -> None:
    if isinstance(cursor, sqlite3.Cursor) and statement.startswith(("INSERT", "UPDATE", "DELETE")):
        driver = cursor.connection
        if driver.isolation_level == "IMMEDIATE" and not driver.in_transaction:
            _watch_for_lock(driver)


def insert_new(model: type[Base], rows: list[dict[str, Any]]) -> None:
    """Leaves out the rows that a unique constraint already knows."""
    if rows:
        connection = db.session.connection()
        dialect = sqlite if connection.dialect.name == "sqlite" else postgresql
        connection.execute(dialect.insert(model).on_conflict_do_nothing(), rows)


def begin_write() -> None:
    """SQLite has no row locks: what is read `FOR UPDATE` is protected by its one write lock instead."""
    connection = db.session.connection()
    driver = connection.connection.driver_connection
    if isinstance(driver, sqlite3.Connection) and not driver.in_transaction:
        _watch_for_lock(driver)
        if not driver.in_transaction:
            connection.exec_driver_sql("BEGIN IMMEDIATE")


def give_way() -> None:
    """Between a job's transactions, so that whoever waits for SQLite's write lock can take it."""
    if db.engine.dialect.name == "sqlite":
        time.sleep(3 * _LOOK_EVERY)
