"""Junk in every form and query string gets an answer, and never a failure.

BILLHOOK_TEST_JUNK=50 tries that many times as much.
"""

import os
import re
from io import BytesIO
from random import Random
from urllib.parse import urlencode

import pytest

from app.paths import ROOT
from tests.safety.forms import forms_in

ROUNDS = int(os.environ.get("BILLHOOK_TEST_JUNK", "1"))
JUNK = [
    *("", " ", "-1", "0", "1.5", "NaN", "Infinity", "1e999999", "1e-999999", "²", "٣", "999999999"),
    *("999999999999", str(2**63), "9" * 40, "9" * 5000, "0.0000000000001"),
    *("0001-01-01", "1900-01-01", "2999-12-31", "9999-12-31", "2027-02-30", "9999-12", "0001-01"),
    *("9999-12-31T23:59", "0001-01-01T00:00", "a\r\nb: c", "\x01\x1b\x7f", "\uffff", "💳\u202e", "x" * 5000),
    *("%_\\", "'\"<>&", "{0}{x}%s", "../..", "[]"),
]
# They would end the session, or shut the other forms, so they come last
LAST = r"logout|password|close|erase|cancel|void|remove|revoke|discard|delete|role|review|clock|tenant"


def asked_for():
    """The names that any page reads from its query string."""
    sources = [path for area in ("admin", "auth", "customer") for path in (ROOT / "app" / area).rglob("*.py")]
    asking = r'(?:args|values|_asked)(?:\.get\w*)?[(\[]"(\w+)"'
    return sorted({name for path in sources for name in re.findall(asking, path.read_text())} | {"next"})


def pages(world, area):
    leaving = ("/cards/new", "/confirm")  # for the gateway's own page
    visits = [visit for visit in world.visits() if visit.area == area and visit.method == "GET"]
    return [visit.url for visit in visits if not visit.url.endswith((*leaving, "/pdf"))]


def client_for(world, area):
    return world.ada.portal() if area == "portal" else world.shop.console()


@pytest.fixture
def failures(app, monkeypatch, caplog):
    monkeypatch.setitem(app.config, "PROPAGATE_EXCEPTIONS", False)
    return lambda: sorted(
        {f"{each.getMessage()}: {each.exc_info[1]!r:.200}" for each in caplog.records if each.exc_info}
    )


@pytest.mark.parametrize("area", ["portal", "console"])
@pytest.mark.slow
def test_junk_in_forms_and_query_strings(world, area, failures):
    client, random, names, found = client_for(world, area), Random(1), asked_for(), {}
    for url in pages(world, area):
        forms = forms_in(client.get(url))
        found |= {form.action: form for form in forms if form.method == "POST"}
        own = sorted({name for form in forms if form.method == "GET" for name in form.names})
        for turn in range((2 if own else 1) * ROUNDS):
            chosen = random.sample(own, 1) + ["page"] * (turn % 4 == 3) if own and turn % 2 else names
            query = urlencode({name: random.choice(JUNK)[:100] for name in chosen})
            reply = client.get(f"{url}{'&' if '?' in url else '?'}{query}")
            assert reply.status_code < 500 or failures(), (url, query)
    assert len(found) > 10
    for action in sorted(found, key=lambda action: (bool(re.search(LAST, action)), action)):
        form = found[action]
        # Nothing may be sent to a host that is not the test's own
        names = [name for name in form.names if name not in ("host", "port", "url")]
        own = {"host": "127.0.0.1", "port": str(world.hook.server_port), "url": f"{world.hook.url}/other"}
        for _ in range(ROUNDS if names else 0):
            name, junk = random.choice(names), random.choice(JUNK)
            value = (BytesIO(junk.encode()), "junk.xml") if name in form.files else junk
            reply = form.post(client, **{key: own[key] for key in own if key in form.names}, **{name: value})
            assert reply.status_code < 500 or failures(), (action, name, junk)
            if "/login" in (reply.location or ""):
                client = client_for(world, area)
    assert failures() == []
