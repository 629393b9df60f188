"""Where a webhook may go. Nothing here opens a socket or asks a real resolver."""

import socket
from threading import Event
from types import SimpleNamespace

import pytest

from app.billing.errors import Refusal
from app.gateways.webhooks import check_url, new_secret, send

PUBLIC = ["93.184.216.34", "2606:2800:220:1::1", "::ffff:93.184.216.34", "64:ff9b::5db8:d822"]
PRIVATE = [
    *("127.0.0.1", "0.0.0.0", "10.0.0.1", "172.16.0.1", "192.168.0.1", "169.254.1.1", "100.64.0.1"),
    *("192.0.0.100", "198.18.0.1", "224.0.0.1", "240.0.0.1", "255.255.255.255"),
    *("::", "::1", "fe80::1", "fec0::1", "fd00::1", "ff0e::1", "2001:db8::1", "2001::1", "64:ff9b:1::1"),
    *("::ffff:127.0.0.1", "::ffff:100.64.0.1", "::10.0.0.1", "64:ff9b::a00:1", "2002:a00:1::"),
]


@pytest.fixture(autouse=True)
def network(monkeypatch):
    network = SimpleNamespace(answers=[], dialled=[])

    def resolve(host, port, **options):
        return [(0, 0, 0, "", (address, port)) for address in network.answers.pop(0)]

    def dial(address, timeout):
        network.dialled.append(address)
        raise ConnectionRefusedError(111, "Connection refused")

    monkeypatch.setattr(socket, "getaddrinfo", resolve)
    monkeypatch.setattr(socket, "create_connection", dial)
    monkeypatch.setattr(socket, "socket", lambda *_, **__: pytest.fail("A socket was opened"))
    return network


def post(url="https://hooks.test/in", **options):
    return send(url, new_secret(), "event-1", "{}", **options)


def url_of(host):
    return f"https://[{host}]/in" if ":" in host else f"https://{host}/in"


@pytest.mark.parametrize(
    "host",
    [*PRIVATE, "localhost", "LOCALHOST.", "a.localhost", "db.internal", "127.1", "2130706433", "0x7f.1"],
)
def test_a_private_target_is_refused_unless_allowed(network, host):
    with pytest.raises(Refusal, match="not on the public internet"):
        check_url(url_of(host), allow_private=False)
    assert "not on the public internet" in post(url_of(host)).error
    assert check_url(url_of(host), allow_private=True) == url_of(host).lower()
    assert network.dialled == []


@pytest.mark.parametrize("host", [*PUBLIC, "hooks.test"])
def test_a_public_target_is_saved_without_a_lookup(host):
    assert check_url(f" {url_of(host)}\n", allow_private=False) == url_of(host)


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        *[(url, "full address") for url in ("", "hooks.test/in", "ftp://hooks.test", "https://", "http://[")],
        *[(f"https://hooks.test{end}", "full address") for end in (":0", ":99999", "/a b")],
        ("https://hooks.test/a\r\nb", "line break"),
        ("https://ada:secret@hooks.test", "user name and password"),
        ("https://hooks.test/" + "a" * 2000, "too long"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistaken_address_is_explained(url, cause):
    with pytest.raises(Refusal, match=cause):
        check_url(url, allow_private=True)
    assert cause in post(url).error


@pytest.mark.parametrize("address", PRIVATE)
def test_a_name_with_one_private_address_is_not_dialled(network, address):
    network.answers = [[PUBLIC[0], address]]
    assert "hooks.test is not on the public internet" in post().error
    assert network.dialled == []


def test_only_the_checked_addresses_are_dialled_whatever_the_name_says_next(network):
    network.answers = [PUBLIC, ["127.0.0.1"]]
    assert post().error == "The connection failed: Connection refused."
    assert network.dialled == [(address, 443) for address in PUBLIC]
    assert "not on the public internet" in post().error


def test_an_unknown_name_is_reported(monkeypatch):
    def resolve(*_, **__):
        raise socket.gaierror

    monkeypatch.setattr(socket, "getaddrinfo", resolve)
    assert post().error == "The name hooks.test was not found."


def test_a_silent_resolver_is_not_waited_for(monkeypatch):
    released = Event()
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: released.wait())
    try:
        assert post(timeout=0.05).error == "No answer came within 0.05 seconds."
    finally:
        released.set()
