"""No internal term reaches a customer."""

import re

from tests.customer.reading import text


def test_every_plan_of_the_demo_reads_plainly_through_its_life(shop):
    shop.sell_demo_catalog()
    ada = shop.customer()
    names = "creator-launch", "studio-committed", "broadcast-monthly", "starter-annual", "onboarding-session"
    pages = ["/account", *(f"/subscriptions/{ada.subscribe(name).id}" for name in names)]
    portal = ada.portal()

    for day in "2027-04-01", "2027-05-20":
        shop.travel_to(day)
        for address in pages:
            assert not re.search(r"[A-Z]{5,}|[a-z]_[a-z]|None|9999", text(portal.get(address))), address
