import pytest

from app.services.importing import usage
from tests.catalogs import meter, plan
from tests.tables import billed, customer, exported, send, stored

HEADER = "subscription,unit,date,amount,tracking_id"


@pytest.fixture
def ada(shop, monkeypatch):
    monkeypatch.setattr(usage, "_CHUNK", 2)
    shop.sell(plan("metered", 10, meter("videos", "2")))
    shop.travel_to("2027-04-15T12:00")
    stored("accounts", "key,name,currency,time_zone", "ada,Ada,USD,America/New_York")
    stored("subscriptions", "key,account,plan,start,paid_through", "café,ada,metered,2027-01-01,2027-05-01")
    return customer(shop, "ada", "café")


def counts(outcome):
    return outcome.added, outcome.skipped


def test_identical_rows_both_count_but_only_once_however_the_file_is_saved(shop, ada):
    rows = ["café,videos,2027-04-02,1.5", "café,videos,2027-04-15,4", "café,videos,2027-04-02,1.5"]
    assert counts(stored("usage", HEADER, *rows)) == (3, 0)
    shop.travel_to("2027-04-20")
    again = [
        "Subscription;Unit;Date;Amount",
        "café;videos;15.04.2027;4,0",
        *["café;videos;02.04.2027;1,50"] * 2,
    ]
    assert counts(stored("usage", *again, encoding="cp1252")) == (0, 3)
    grown = [*rows, f"{ada.subscription_id},videos,2027-04-02,1.5"]
    assert counts(stored("usage", HEADER, *grown, encoding="utf-16")) == (1, 3)
    shop.travel_to("2027-05-02")
    assert billed(ada)[0][1] == "28.00"  # 3 × 1.5 + 4 = 8.5, so 10 + 9 × 2


def test_rows_may_share_a_tracking_id_that_has_not_been_used(shop, ada):
    ada.use("videos", 7, tracking_id="by-api")
    rows = [*(f"café,videos,2027-04-0{day},1,week" for day in range(1, 6)), "café,videos,2027-04-15,7,by-api"]
    assert [counts(stored("usage", HEADER, *rows)) for _ in range(2)] == [(5, 1), (0, 6)]
    shop.travel_to("2027-05-02")
    assert billed(ada)[0][1] == "34.00"  # 10 + (7 + 5) × 2


def test_a_time_without_a_zone_is_the_accounts(ada):
    stored("usage", HEADER, "café,videos,2027-04-02 23:30,1", "café,videos,2027-04-02T23:30Z,1")
    assert [row["date"] for row in exported("usage")] == ["2027-04-02T23:30:00Z", "2027-04-03T03:30:00Z"]


def test_usage_that_the_other_system_billed_is_kept_but_not_billed(shop, ada):
    assert (
        "1 record will be kept but not billed"
        in stored("usage", HEADER, "café,videos,2027-03-02,9").warnings[0]
    )
    shop.travel_to("2027-05-02")
    assert billed(ada)[0][1] == "10.00"


def test_one_bad_row_stops_all_and_each_is_named(ada):
    good = ["café,videos,2027-04-02,1,a", "café,videos,2027-04-03,1"]
    outcome = send(
        "usage", HEADER, *good, "café,songs,2027-04-02,1", "tea,videos,2027-04-02,1", "café,videos,x,1"
    )
    assert [problem.line for problem in outcome.problems] == [4, 5, 6]
    assert exported("usage") == []
    assert counts(stored("usage", HEADER, *good)) == (2, 0)
