"""Spend alerts and the cap are each raised once in a cycle."""

import pytest
from sqlalchemy import event

from app.billing.catalog import UsageType
from app.billing.errors import Refusal
from app.jobs import clock
from app.models.base import db
from app.services import entitlements, spending
from tests.catalogs import meter, plan
from tests.shop import usd, when


@pytest.fixture(autouse=True)
def plans(shop):
    shop.sell(
        plan("basic", "20", meter("videos", "2")), plan("disk", "20", meter("gb", "1", type=UsageType.GAUGE))
    )


def raised(shop):
    found = [each for each in shop.events("spend.") if each.type in ("spend.alert", "spend.cap_reached")]
    return [(each.type, each.data["threshold"], each.data["amount"], each.data["currency"]) for each in found]


def test_an_alert_is_raised_once_in_each_cycle(shop):
    ada = shop.subscribe("Ada", "basic")
    ada.do(spending.add_alert, ada.id, usd(10))
    ada.use("videos", 4)  # 8.00: the plan's own 20.00 does not count
    assert raised(shop) == []

    ada.use("videos", 1)
    ada.use("videos", 9)
    shop.travel_to("2027-05-01")
    assert raised(shop) == [("spend.alert", "10.00", "10.00", "USD")]

    ada.use("videos", 6)
    assert raised(shop)[1:] == [("spend.alert", "10.00", "12.00", "USD")]


def test_the_cap_shows_in_the_entitlements_until_it_is_raised_or_the_cycle_ends(shop):
    ada = shop.subscribe("Ada", "basic")
    ada.use("videos", 8)
    for amount in 15, 15:
        ada.do(spending.set_cap, ada.id, usd(amount))
    answer = entitlements.of(ada.id)
    assert (answer.spent, answer.cap, answer.cap_reached) == (usd(16), usd(15), True)
    assert answer.subscriptions[0].access

    ada.do(spending.set_cap, ada.id, usd(20))
    assert not entitlements.of(ada.id).cap_reached
    ada.use("videos", 2)
    assert [each[:3] for each in raised(shop)] == [
        ("spend.cap_reached", "15.00", "16.00"),
        ("spend.cap_reached", "20.00", "20.00"),
    ]
    shop.travel_to("2027-05-01")
    assert not entitlements.of(ada.id).cap_reached


def test_a_gauge_reaches_an_alert_without_another_report(shop):
    ada = shop.subscribe("Ada", "disk")
    ada.do(spending.add_alert, ada.id, usd(25))
    ada.use("gb", 300)  # 300.00 for 30 days: 10.00 a day, so 25.00 at noon on the 3rd
    for moment in "2027-04-03T00:00", "2027-04-03T11:00":
        shop.travel_to(moment)
    assert raised(shop) == []

    shop.travel_to("2027-04-03T12:00")
    clock.step_to(when("2027-04-20T00:00"))
    assert raised(shop) == [("spend.alert", "25.00", "25.00", "USD")]


def test_an_account_without_limits_pays_one_query_for_the_check(shop):
    book, statements = shop.subscribe("Ada", "basic").book, []

    def note(*call):
        statements.append(call[2])

    event.listen(db.engine, "before_cursor_execute", note)
    spending.check(book)
    event.remove(db.engine, "before_cursor_execute", note)
    assert len(statements) == 1


def test_alerts_are_distinct_positive_and_few(shop):
    ada = shop.customer()
    for amount in range(1, 11):
        ada.do(spending.add_alert, ada.id, usd(amount))
    for amount, why in (0, "more than zero"), (5, "already"), (11, "10 alerts at most"):
        with pytest.raises(Refusal, match=why):
            ada.do(spending.add_alert, ada.id, usd(amount))
