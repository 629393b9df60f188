import pytest

from app.billing.catalog import Category, Issuing
from app.billing.periods import Duration, TimeUnit
from tests.admin.acts.clerk import Clerk
from tests.catalogs import meter, plan


@pytest.fixture
def clerk(shop):
    texts = meter("texts", ("0", 100), "0.05")
    shop.sell(
        plan("basic", "20", add_ons=["extra"]),
        plan("team", "50"),
        plan("extra", "6", category=Category.ADD_ON),
        plan("trial", "30", trial_days=10),
        plan("bound", "15", commitment=Duration(12, TimeUnit.MONTHS)),
        plan("phone", "10", texts),
        plan("reviewed", None, texts, issuing=Issuing.MANUAL),
        plan("measured", None, texts, issuing=Issuing.WAIT_FOR_USAGE),
    )
    return Clerk(shop)


@pytest.fixture
def ada(shop, clerk):
    """She has paid $20 for April, and 15 of its 30 days are left."""
    customer = shop.subscribe("Ada", "basic")
    shop.travel_to("2027-04-16")
    return customer
