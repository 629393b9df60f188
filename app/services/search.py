"""Finding things by what a person would type. Every look-up uses an index, and no character is a wildcard."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any, NamedTuple, TypeVar

from sqlalchemy import ColumnElement, Select, and_, delete, exists, false, func, insert, or_, select, union
from sqlalchemy.orm import aliased

from app.models.accounts import Account
from app.models.base import db
from app.models.invoices import CreditNote, InvoiceRow
from app.models.payments import Payment, Transaction
from app.models.scope import tenant_id
from app.models.search_words import SearchWord
from app.models.subscriptions import Bundle, SubscriptionRow
from app.services import tenants

FIELDS = ("name", "company", "email", "external_key")
_LONGEST, _MOST_TERMS, _COMMON = 64, 6, 500
_WORD_START = re.compile(r"^|(?<![^\W_])(?=[^\W_])")
_LAST_CHARACTER = chr(0x10FFFF)

Row = TypeVar("Row", Account, SubscriptionRow, InvoiceRow, Payment)


class Found(NamedTuple):
    accounts: list[Account]
    subscriptions: list[SubscriptionRow]
    invoices: list[InvoiceRow]
    payments: list[Payment]


def _terms(text: str) -> list[str]:
    """Without case or accents."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(each for each in letters if not unicodedata.combining(each)).replace(",", " ").split()


def _words(account: Mapping[str, Any]) -> set[str]:
    """Each term from each start of a word in it: ada@example.com is also found by example.com."""
    texts = (account.get(name) for name in FIELDS)
    terms = (term for text in texts if text and text != account["id"] for term in _terms(text))
    return {term[at.start() :][:_LONGEST] for term in terms for at in _WORD_START.finditer(term)}


def index(accounts: Iterable[Mapping[str, Any]]) -> None:
    """Makes new accounts findable, once they are inserted. Each has its `id`, and any of FIELDS."""
    tenant = tenant_id()
    rows = [
        {"tenant_id": tenant, "account_id": x["id"], "word": word} for x in accounts for word in _words(x)
    ]
    if rows:
        db.session.connection().execute(insert(SearchWord), rows)


def index_again(account: Account) -> None:
    """After any of its FIELDS may have changed."""
    db.session.connection().execute(delete(SearchWord).filter_by(account_id=account.id))
    index([{name: getattr(account, name) for name in ("id", *FIELDS)}])


def _starts(words: type[SearchWord], term: str) -> ColumnElement[bool]:
    return and_(words.word >= term, words.word < term + _LAST_CHARACTER)


def _having(term: str) -> Select[str]:
    return select(SearchWord.account_id).where(SearchWord.tenant_id == tenant_id(), _starts(SearchWord, term))


def _frequency(term: str) -> int:
    some = _having(term).order_by(SearchWord.word).limit(_COMMON).subquery()
    return db.session.scalars(select(func.count()).select_from(some)).one()


def _by_words(text: str) -> Select[str]:
    """Accounts in which every term starts a word. One can come more than once."""
    terms = sorted({term[:_LONGEST] for term in _terms(text)[:_MOST_TERMS]}, key=len, reverse=True)
    if not terms:
        return select(SearchWord.account_id).where(false())
    rarest, *others = sorted(terms, key=_frequency) if len(terms) > 1 else terms
    also = aliased(SearchWord)
    return _having(rarest).where(
        *(exists().where(also.account_id == SearchWord.account_id, _starts(also, term)) for term in others)
    )


def _numbers(text: str) -> list[str]:
    """What the text could mean as a document's number: 42 is INV-0042."""
    meant, settings, year = {text, text.upper()}, tenants.settings(), tenants.now().year
    if digits := re.fullmatch(r"#?([0-9]{1,12})", text):
        meant |= {
            settings.document_number(pattern, int(digits[1]), date(each, 1, 1))
            for pattern in (settings.invoice_pattern, settings.credit_note_pattern)
            for each in range(year - 10, year + 2)
        }
    return sorted(meant)


def _exactly(model: type[Row], text: str) -> list[Select[str]]:
    """The ways in which the text names a row outright, each by a unique key."""
    id, tenant, subscription = text.lower(), tenant_id(), select(SubscriptionRow.id)
    ways = [select(model.id).where(model.id == id)]
    if model is Account:
        ways += [select(Account.id).filter_by(tenant_id=tenant, external_key=text)]
        ways += [select(Account.id).filter_by(gateway_customer=text)]
    elif model is SubscriptionRow:
        ways += [subscription.filter_by(tenant_id=tenant, external_key=text)]
        bundled = subscription.join(
            Bundle,
            and_(Bundle.account_id == SubscriptionRow.account_id, Bundle.id == SubscriptionRow.bundle_id),
        )
        ways += [bundled.where(Bundle.id == id)]
        ways += [bundled.where(Bundle.tenant_id == tenant, Bundle.external_key == text)]
    elif model is InvoiceRow:
        numbers = _numbers(text)
        ways += [select(InvoiceRow.id).where(InvoiceRow.tenant_id == tenant, InvoiceRow.number.in_(numbers))]
        ways += [
            select(CreditNote.invoice_id).where(
                CreditNote.tenant_id == tenant, CreditNote.number.in_(numbers)
            )
        ]
    else:
        ways += [select(Transaction.payment_id).filter_by(id=id)]
        ways += [select(Transaction.payment_id).filter_by(reference=text)]
    return ways


def _named(model: type[Row], text: str) -> list[str]:
    """The ids may be another tenant's, until they are looked up."""
    return list(db.session.connection().scalars(union(*_exactly(model, text.strip()))))


def matches(model: type[Row], text: str) -> ColumnElement[bool]:
    """For a query of accounts, subscriptions, invoices or payments: it is named, or its account is found."""
    owner = getattr(model, "account_id", model.id)
    named = (owner, _named(Account, text)), (model.id, _named(model, text))
    return or_(owner.in_(_by_words(text)), *(column.in_(ids) for column, ids in named if ids))


def _load(model: type[Row], ids: list[str]) -> list[Row]:
    rows = {row.id: row for row in db.session.scalars(select(model).where(model.id.in_(ids)))} if ids else {}
    return [rows[id] for id in ids if id in rows]


def everything(text: str, limit: int = 20) -> Found:
    """Accounts that the text names come first, then those with the closest word."""
    closest = _by_words(text).order_by(SearchWord.word, SearchWord.account_id).limit(limit * 5)
    account_ids = list(dict.fromkeys([*_named(Account, text), *db.session.scalars(closest)]))
    return Found(
        _load(Account, account_ids[:limit]),
        _load(SubscriptionRow, _named(SubscriptionRow, text)),
        _load(InvoiceRow, _named(InvoiceRow, text)),
        _load(Payment, _named(Payment, text)),
    )
