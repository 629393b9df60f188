"""Changing a subscription's plan or seats, and undoing a change that is still ahead."""

from __future__ import annotations

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from app.billing.book import Book
from app.billing.catalog import Plan
from app.billing.changes import check_changeable, live, scheduled
from app.billing.errors import Refusal
from app.billing.self_service import CHANGES
from app.billing.timeline import Life
from app.customer.store import till
from app.customer.store.basket import Basket, option
from app.customer.store.owned import back_to, own, require
from app.customer.store.shelf import Shelf, stock
from app.services import orders, subscriptions, tenants, work
from app.web import access

blueprint = Blueprint("changing", __name__, url_prefix="/subscriptions/<id>")


def _open(id: str) -> tuple[Book, Life]:
    found = own(id)
    require(tenants.settings().may_change, "change your subscription")
    return found


def _check_left_to_them(book: Book, life: Life) -> None:
    """A new change replaces a scheduled one, so it would undo it too."""
    if orders.staff_scheduled_a_change(book, life):
        raise Refusal("We have scheduled a change to this subscription, so please ask us for any other.")


def _shelf(book: Book, life: Life) -> Shelf:
    """Raises a Refusal if no change at all can be made."""
    check_changeable(book, live(book, life.id), book.now)
    _check_left_to_them(book, life)
    shelf = stock(book.facts.currency, life.stay_at(book.now).choice.offer.price_list)
    assert shelf, "a subscription has a catalog"
    return shelf


def _other_plans(book: Book, life: Life, shelf: Shelf) -> list[Plan]:
    """Of its own kind. An add-on can become only another that its base offers."""
    current = life.stay_at(book.now).plan
    base = life.base.stay_at(book.now).plan.product if life.base else None
    return [
        plan
        for plan in shelf.in_category(life.subscription.category)
        if plan.name != current.name and (base is None or base.offers(plan.product))
    ]


@blueprint.get("/change")
@access.customer
def options(id: str) -> ResponseReturnValue:
    book, life = _open(id)
    try:
        shelf = _shelf(book, life)
    except Refusal as refusal:
        return back_to(id, refusal, "warning")
    plans = _other_plans(book, life, shelf)
    found = [option(book, shelf, life, plan) for plan in plans]
    return render_template(
        "customer/store/options.html",
        book=book,
        life=life,
        shelf=shelf,
        options=sorted(found, key=lambda each: each.quote is None),
        scheduled=scheduled(book, life, *CHANGES),
    )


@blueprint.route("/change/<plan>", methods=["GET", "POST"])
@access.customer
def review(id: str, plan: str) -> ResponseReturnValue:
    book, life = _open(id)
    if placed := till.already_placed():
        return placed
    try:
        shelf = _shelf(book, life)
        offered = {x.name: x for x in (life.stay_at(book.now).plan, *_other_plans(book, life, shelf))}
        if plan not in offered:
            raise Refusal("That plan is not on sale.")
    except Refusal as refusal:
        return back_to(id, refusal, "warning")
    basket = Basket(book, shelf, offered[plan], changing=life)
    seats = str(life.segment_at(book.now).quantity)
    unchanged = plan == life.stay_at(book.now).plan.name and request.args.get("seats") == seats
    return till.serve(
        basket, "customer/store/change.html", scheduled=scheduled(book, life, *CHANGES), unchanged=unchanged
    )


@blueprint.post("/undo")
@access.customer
def undo(id: str) -> ResponseReturnValue:
    book, life = _open(id)
    try:
        _check_left_to_them(book, life)
        subscriptions.undo_change(id, CHANGES)
    except Refusal as refusal:
        return back_to(id, refusal, "warning")
    work.commit()
    return back_to(id, "The change has been undone. You keep what you have now.")
