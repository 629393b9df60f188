"""Where a customer stands: the overview, its live quote, and each subscription."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from babel.dates import format_skeleton
from flask import Blueprint, g, render_template
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from app.auth import guard
from app.billing.book import Book
from app.billing.catalog import UsageType
from app.billing.dry_runs import forecast
from app.billing.invoices import Hold
from app.billing.money import Money
from app.customer import invoices, outlook
from app.customer.own import own
from app.formats import explain, plan_words, words
from app.formats.document import Group, Total
from app.models.orders import Order
from app.models.subscriptions import SubscriptionRow
from app.services import books, cards, meters, orders, spending, tenants
from app.services.meters import Meter, Use
from app.web import access
from app.web.charts import Series, bar_chart, line_chart

blueprint = Blueprint("overview", __name__)


@dataclass(frozen=True, slots=True)
class LiveQuote:
    day: date
    total: Money
    groups: tuple[Group, ...]
    totals: tuple[Total, ...]


def _quote(book: Book) -> LiveQuote | None:
    for invoice in forecast(book):
        return LiveQuote(
            invoice.issued_on or invoice.dated,
            invoice.owed if invoice.owed.minor > 0 else Money(0, invoice.currency),
            explain.groups(invoice.lines, g.locale, g.zone),
            explain.totals(invoice.lines, invoice.currency, g.locale),
        )
    return None


def _live(book: Book) -> dict[str, Any]:
    """What changes as usage is reported."""
    account, cap = guard.account(), spending.cap_of(book.id)
    return {
        "book": book,
        "quote": _quote(book),
        "meters": [meter for life in book.timeline.lives.values() for meter in meters.running(book, life)],
        "cap": cap and account.money(cap.amount),
        "spent": cap and spending.spent(book),
    }


@blueprint.get("/account")
@access.customer
def account() -> ResponseReturnValue:
    account = guard.account()
    book = books.imagine(account.id)
    lives = sorted(book.timeline.lives.values(), key=lambda life: (life.base or life).subscription.created)
    everything = [outlook.of(book, life, g.locale) for life in lives]
    return render_template(
        "customer/overview.html",
        account=account,
        current=[each for each in everything if not each.ended or each.steps],
        past=[each for each in everything if each.ended and not each.steps],
        pending=[each for each in book.ledger.drafts() if each.hold in (Hold.USAGE, Hold.REVIEW)],
        recent=invoices.latest(3),
        default=cards.default_of(account),
        settings=tenants.settings(),
        **_live(book),
    )


@blueprint.get("/account/quote")
@access.customer
def live() -> ResponseReturnValue:
    return render_template("customer/live.html", **_live(books.imagine(guard.account().id)))


def _chart(book: Book, meter: Meter, use: Use) -> Markup:
    def write(value: Decimal) -> str:
        return words.number(value, g.locale)

    course = meters.course(book, meter, use)
    days, title = (
        [format_skeleton("MMMd", day, locale=g.locale) for day in course.days],
        f"{use.title} by day",
    )
    if meter.type is UsageType.CAPACITY:
        return bar_chart(title, days, [Series("Peak of the day", course.so_far)], write=write)
    series = [Series("Held" if meter.type is UsageType.GAUGE else "Used so far", course.so_far)]
    if use.included:
        series.append(Series("Included", [use.included] * len(days), "neutral", dashed=True))
    projection = Series("Estimate", course.ahead) if course.ahead else None
    return line_chart(title, days, series, projection=projection, write=write)


def _history(book: Book, subscription_id: str) -> list[tuple[Order, str]]:
    """Newest first, each with the title of its plan."""
    titles = {name: plan.title for catalog in book.facts.catalogs for name, plan in catalog.plans.items()}
    return [
        (order, titles.get(order.plan, order.plan)) for order in reversed(orders.history(subscription_id))
    ]


@blueprint.get("/subscriptions/<subscription_id>")
@access.customer
def subscription(subscription_id: str) -> ResponseReturnValue:
    book = books.imagine(own(SubscriptionRow, subscription_id).account_id)
    life, currency = book.life(subscription_id), book.facts.currency
    running = meters.running(book, life)
    return render_template(
        "customer/subscription.html",
        book=book,
        it=outlook.of(book, life, g.locale),
        add_ons=[outlook.of(book, x, g.locale) for x in book.timeline.lives.values() if x.base is life],
        meters=[
            (
                meter,
                [_chart(book, meter, use) for use in meter.uses],
                plan_words.usage_terms(
                    meter.period.segment.catalog, meter.period.section, currency, g.locale
                ),
            )
            for meter in running
        ],
        history=_history(book, life.id),
        settings=tenants.settings(),
    )
