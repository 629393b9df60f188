import hmac
import socket
from base64 import b64decode, b64encode

import pytest
from standardwebhooks.webhooks import Webhook

from app.gateways import webhooks
from app.gateways.webhooks import EXCERPT_BYTES, Result, new_secret, send
from tests.gateways.certificates import server_context
from tests.gateways.receiver import receiver

SECRET = new_secret()


@pytest.fixture
def endpoint():
    with receiver() as endpoint:
        yield endpoint


@pytest.fixture
def secure(tmp_path, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "server.pem"))
    resolve = socket.getaddrinfo
    monkeypatch.setattr(socket, "getaddrinfo", lambda _, *rest, **more: resolve("127.0.0.1", *rest, **more))
    webhooks._tls.cache_clear()
    with receiver(server_context(tmp_path / "server.pem")) as endpoint:
        yield endpoint
    webhooks._tls.cache_clear()


def post(url, **options):
    return send(url, SECRET, "event-1", '{"name": "Zoë"}', allow_private=True, **options)


def test_a_webhook_arrives_signed(endpoint):
    result = post(f"{endpoint.url}/in?shop=1")
    assert (result, result.delivered) == (Result(200, None, "Thanks"), True)
    [request] = endpoint.requests
    assert (request.path, request.headers["Content-Type"]) == ("/in?shop=1", "application/json")
    assert Webhook(SECRET).verify(request.body, request.headers) == {"name": "Zoë"}
    signed = f"event-1.{request.headers['webhook-timestamp']}.".encode() + request.body
    digest = hmac.digest(b64decode(SECRET.removeprefix("whsec_")), signed, "sha256")
    assert request.headers["webhook-signature"] == f"v1,{b64encode(digest).decode()}"


def test_loopback_is_refused_by_default(endpoint):
    assert not send(endpoint.url, SECRET, "event-1", "{}").delivered
    assert endpoint.requests == []


def test_the_certificate_is_checked_against_the_name(secure):
    assert post(f"https://hooks.test:{secure.server_port}").delivered
    assert "certificate was not accepted" in post(f"https://other.test:{secure.server_port}").error
    assert [request.headers["Host"] for request in secure.requests] == [f"hooks.test:{secure.server_port}"]


def test_neither_a_redirect_nor_the_environments_proxy_is_followed(endpoint, monkeypatch):
    with receiver() as elsewhere:
        for name in ("http_proxy", "HTTP_PROXY", "all_proxy"):
            monkeypatch.setenv(name, elsewhere.url)
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        endpoint.reply = f"HTTP/1.1 307 Moved\r\nLocation: {elsewhere.url}\r\n\r\n".encode()
        result = post(endpoint.url)
    assert (result.status, elsewhere.requests) == (307, [])
    assert "Redirects are not followed" in result.error


@pytest.mark.parametrize(
    ("reply", "result"),
    [
        (b"HTTP/1.1 204 No Content\r\n\r\n", Result(204)),
        (
            b"HTTP/1.1 500 Oops\r\n\r\na\x00b\xff\n",
            Result(500, "The endpoint answered HTTP 500.", "a b\ufffd"),
        ),
        (b"HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\nhalf", Result(200, None, "half")),
        (
            b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nok\r\n0\r\n\r\n",
            Result(200, None, "ok"),
        ),
        (b"HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\n\r\nas is", Result(200, None, "as is")),
        (b"hello\r\n", Result(error="The endpoint's answer was not HTTP.")),
        (b"", Result(error="The connection failed: it was closed without an answer.")),
    ],
)
def test_any_reply_becomes_a_result(endpoint, reply, result):
    endpoint.reply = reply
    assert post(endpoint.url) == result


def test_only_the_start_of_an_endless_reply_is_read(endpoint):
    endpoint.reply, endpoint.drip = b"HTTP/1.1 200 OK\r\n\r\n", b"x" * 65536
    assert post(endpoint.url) == Result(200, None, "x" * EXCERPT_BYTES)


@pytest.mark.parametrize("server", ["endpoint", "secure"])
@pytest.mark.parametrize("start", [b"", b"HTTP/1.1 200 OK\r\nServer: "])
def test_dripping_headers_are_cut_off(request, server, start):
    endpoint = request.getfixturevalue(server)
    endpoint.reply, endpoint.drip = start, b"x"
    assert post(endpoint.url, timeout=0.2) == Result(error="No answer came within 0.2 seconds.")


def test_a_dripping_body_is_cut_off_and_the_status_stands(endpoint):
    endpoint.drip = b"x"
    result = post(endpoint.url, timeout=1)
    assert result.delivered
    assert len(result.excerpt) < EXCERPT_BYTES


@pytest.mark.parametrize(
    ("secret", "message_id", "cause"),
    [("", "event-1", "secret"), ("whsec_a", "event-1", "secret"), (SECRET, "a\r\nb: c", "cannot be sent")],
    ids=["empty secret", "damaged secret", "line break"],
)
def test_what_cannot_be_signed_or_sent_is_a_result_too(endpoint, secret, message_id, cause):
    assert cause in send(endpoint.url, secret, message_id, "{}", allow_private=True).error
    assert endpoint.requests == []
