"""Stored cards. Functions that call the gateway commit first, so that no transaction waits on the network."""

from __future__ import annotations

from sqlalchemy import select

from app.billing.book import CardState
from app.billing.errors import NotFound, Refusal
from app.billing.schedule import conclude
from app.gateways.payments import Card, HostedPages
from app.models.accounts import Account
from app.models.base import db
from app.models.payments import CardRow
from app.models.scope import find
from app.services import books, events, tenants
from app.services.gateways import gateway


def of_account(account_id: str) -> list[CardRow]:
    return list(
        db.session.scalars(
            select(CardRow).filter_by(account_id=account_id, removed_at=None).order_by(CardRow.id)
        )
    )


def default_of(account: Account) -> CardRow | None:
    return find(CardRow, account.default_card_id) if account.default_card_id else None


def usable(account: Account, card_id: str | None = None) -> CardRow:
    """That card of the account, else its default. It can be charged."""
    card = find(CardRow, card_id) if card_id else default_of(account)
    if card and (card.account_id != account.id or card.removed_at):
        raise NotFound(f"The account has no card {card_id}.")
    if card is None or card.reference is None:
        raise Refusal("There is no card to charge. Add one first.")
    return card


def _customer(account_id: str) -> str:
    """The account's id at the gateway, made when first needed."""
    account, service = find(Account, account_id), gateway()
    customer, name, email = account.gateway_customer, account.title, account.email
    db.session.commit()
    if customer is None:
        made = service.create_customer(account_id, name, email)
        books.lock(account_id)
        customer = account.gateway_customer = account.gateway_customer or made
        db.session.commit()
    return customer


def hosted_pages() -> HostedPages:
    if not isinstance(service := gateway(), HostedPages):
        raise Refusal("This shop's payment gateway has no page on which to enter or confirm a card.")
    return service


def add_by_token(account_id: str, token: str, *, default: bool) -> CardRow:
    service = gateway()
    return store(account_id, service.attach_card(_customer(account_id), token), default=default)


def start_setup(account_id: str, return_url: str, cancel_url: str) -> str:
    """The gateway's page for entering a card. No card number ever reaches us."""
    pages, currency = hosted_pages(), find(Account, account_id).currency
    return pages.start_card_setup(_customer(account_id), currency, return_url, cancel_url)


def finish_setup(account_id: str, session_id: str) -> CardRow:
    """Safe to repeat, and to race with the webhook that says the same."""
    pages = hosted_pages()
    card = pages.finish_card_setup(session_id) if (customer := _customer(account_id)) else None
    if card is None or card.customer != customer:
        raise Refusal("The card was not saved. Please try again.")
    return store(account_id, card, default=True, only_if_new=True)


def store(account_id: str, card: Card | None, *, default: bool, only_if_new: bool = False) -> CardRow:
    """Without a card, an external way to pay."""
    books.lock(account_id)
    reference = card.reference if card else None
    row = db.session.scalar(select(CardRow).filter_by(account_id=account_id, reference=reference))
    if row and only_if_new:
        return row
    row = row or CardRow(account_id=account_id, reference=reference, created_at=tenants.now())
    row.removed_at = None
    if card:
        describe(row, card)
    db.session.add(row)
    db.session.flush()
    events.record("card.added", account_id, row.id, brand=row.brand, last4=row.last4)
    if default:
        make_default(row.id)
    return row


def describe(row: CardRow, card: Card) -> None:
    row.brand, row.last4 = card.brand, card.last4
    row.expiry_month, row.expiry_year = card.expiry_month, card.expiry_year


def state_of(card: CardRow | None) -> CardState:
    if card is None or card.reference is None:
        return CardState.NONE
    return CardState.REFUSED if card.refused else CardState.USABLE


def set_default(account_id: str, card: CardRow | None) -> None:
    with books.editing(account_id):
        pass  # what fell due before was not this card's to pay
    account = find(Account, account_id)
    account.default_card_id, account.card_state = card.id if card else None, state_of(card)
    with books.editing(account_id) as book:
        conclude(book)


def make_default(card_id: str) -> None:
    card = find(CardRow, card_id)
    books.lock(card.account_id)
    if card.removed_at:
        raise Refusal("That card has been removed.")
    before = {"card_id": card.account.default_card_id}
    events.record_change("card.default_changed", card.account_id, card_id, before, {"card_id": card_id})
    set_default(card.account_id, card)


def forget(card_id: str) -> None:
    """The newest other card, if there is one, takes a default's place."""
    card = find(CardRow, card_id)
    books.lock(card.account_id)
    if card.removed_at is None:
        card.removed_at = tenants.now()
        events.record("card.removed", card.account_id, card_id, brand=card.brand, last4=card.last4)
        if card.account.default_card_id == card_id:
            others = [each for each in of_account(card.account_id) if each.reference]
            set_default(card.account_id, others[-1] if others else None)


def remove(card_id: str) -> None:
    if reference := find(CardRow, card_id).reference:
        service = gateway()
        db.session.commit()
        service.detach_card(reference)
    forget(card_id)
