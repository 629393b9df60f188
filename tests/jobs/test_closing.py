"""The close reads as little as it can, and must bill as if it had read everything."""

from datetime import date

from app.billing import pauses
from app.billing.lines import LineType
from app.models.loading import load
from app.services import books
from tests.catalogs import plan
from tests.shop import usd


def read_by_the_close(customer):
    (opened,) = load(books.terms(), [customer.id], to_run=True)
    return [invoice.total for invoice in opened.book.ledger.invoices]


def test_paid_renewals_are_not_read_and_unpaid_ones_are(shop):
    shop.travel_to("2027-04-01T10:00")
    shop.sell(plan("basic", 30))
    ada, bo = shop.customer(), shop.customer("Bo", card=None)
    ada.subscribe("basic")
    bo.subscribe("basic")
    shop.travel_to("2027-05-15T10:00")
    assert (read_by_the_close(ada), read_by_the_close(bo)) == ([], [usd(30), usd(30)])


def test_a_fixed_price_is_not_charged_again_after_a_pause_that_covers_its_first_day(shop):
    shop.travel_to("2027-04-01T00:00")
    shop.sell(plan("setup", 30, fixed=5))
    ada = shop.customer()
    ada.subscribe("setup")
    bundle = ada.life.subscription.bundle_id
    shop.travel_to("2027-06-10T10:00")
    for act, day in (pauses.resume, date(2027, 9, 1)), (pauses.pause, date(2027, 4, 1)):
        with books.editing(ada.id) as book:
            act(book, bundle, day)
    shop.travel_to("2027-09-02T10:00")
    lines = [line for invoice in ada.invoices for line in invoice.lines]
    assert [line.amount for line in lines if line.type is LineType.FIXED] == [usd(5)]
    assert ada.invoices[-1].total == usd(30)
