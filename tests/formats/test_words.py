from datetime import UTC, date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from app.billing.money import Money
from app.billing.periods import BillingPeriod, Duration, TimeUnit
from app.formats import words


@pytest.mark.parametrize(
    ("minor", "currency", "locale", "text"),
    [
        (123450, "USD", "en_US", "$1,234.50"),
        (-5, "USD", "en_US", "-$0.05"),
        (123450, "EUR", "de_DE", "1.234,50\xa0€"),
        (1200, "JPY", "en_US", "¥1,200"),
        (1200, "KWD", "en_US", "KWD1.200"),
    ],
)
def test_money_follows_currency_and_locale(minor, currency, locale, text):
    assert words.money(Money(minor, currency), locale) == text


@pytest.mark.parametrize(
    ("value", "full", "short"),
    [
        ("20", "$20.00", "$20"),
        ("20.000000", "$20.00", "$20"),
        ("1E+3", "$1,000.00", "$1,000"),
        ("20.5", "$20.50", "$20.50"),
        ("0.00250", "$0.0025", "$0.0025"),
        ("1E-9", "$0.000000001", "$0.000000001"),
    ],
)
def test_a_price_is_never_rounded(value, full, short):
    assert words.price(Decimal(value), "USD", "en_US") == full
    assert words.price(Decimal(value), "USD", "en_US", short=True) == short


def test_a_price_may_be_finer_than_a_currency_without_cents():
    assert words.price(Decimal("0.5"), "JPY", "en_US") == "¥0.5"


def test_numbers_keep_their_digits():
    assert words.number(Decimal("12400.123450"), "en_US") == "12,400.12345"
    assert words.number(1200, "de_DE") == "1.200"


def test_a_moment_is_told_in_its_zone():
    instant = datetime(2027, 4, 1, 23, 30, tzinfo=UTC)  # London is an hour ahead in April
    assert words.moment(instant, ZoneInfo("Europe/London"), "en_GB") == "2 Apr 2027, 00:30 BST"


@pytest.mark.parametrize(
    ("end", "text"),
    [
        (date(2027, 5, 1), "Apr 1 – 30, 2027"),
        (date(2027, 7, 1), "Apr 1 – Jun 30, 2027"),
        (date(2028, 4, 1), "Apr 1, 2027 – Mar 31, 2028"),
        (date(2027, 4, 2), "Apr 1, 2027"),
        (date(2027, 4, 1), "Apr 1, 2027"),
        (None, "Apr 1, 2027"),
    ],
)
def test_a_period_ends_on_its_last_day(end, text):
    assert words.period(date(2027, 4, 1), end, "en_US") == text


@pytest.mark.parametrize(
    ("name", "every", "adverb"),
    [
        ("DAILY", "a day", "daily"),
        ("BIWEEKLY", "every 2 weeks", "every 2 weeks"),
        ("THIRTY_DAYS", "every 30 days", "every 30 days"),
        ("MONTHLY", "a month", "monthly"),
        ("QUARTERLY", "every 3 months", "quarterly"),
        ("ANNUAL", "a year", "yearly"),
        ("SESQUIENNIAL", "every 18 months", "every 18 months"),
        ("BIENNIAL", "every 2 years", "every 2 years"),
        ("NO_BILLING_PERIOD", "once", "once"),
    ],
)
def test_billing_periods_in_words(name, every, adverb):
    assert (words.every(BillingPeriod[name]), words.adverb(BillingPeriod[name])) == (every, adverb)


def test_counts_agree_with_their_nouns():
    assert words.duration(Duration(30, TimeUnit.DAYS)) == "30 days"
    assert words.duration(Duration(1, TimeUnit.MONTHS)) == "1 month"
    assert words.plural(0, "seat") == "0 seats"
    assert words.plural(1200, "entry", "entries") == "1,200 entries"
