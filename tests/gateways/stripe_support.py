"""A customer with a card, and localstripe as a second opinion on Stripe's protocol."""

import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, datetime
from uuid import uuid4

from app.billing.money import Money
from app.gateways.payments import Charge, Refund, Verdict
from app.gateways.stripe import StripeGateway

RETURN_URL = "http://127.0.0.1/back"

# Its own entry point listens on every interface and saves to a fixed file.
_LOCALSTRIPE = """
import socket
from aiohttp import web
from localstripe import resources
resources.Store.dump_to_disk = lambda self: None
from localstripe.server import app
listener = socket.create_server(("127.0.0.1", 0))
print(listener.getsockname()[1], flush=True)
web.run_app(app, sock=listener, print=None)
"""


@contextmanager
def localstripe():
    with subprocess.Popen([sys.executable, "-c", _LOCALSTRIPE], stdout=subprocess.PIPE) as process:
        try:
            yield f"http://127.0.0.1:{int(process.stdout.readline())}"
        finally:
            process.kill()


def gateway_to(simulator, **options):
    return StripeGateway(simulator.secret_key, simulator.webhook_secret, simulator.url, **options)


def usd(amount):
    return Money.of(amount, "USD")


def refund_of(charge, amount):
    return Refund(str(uuid4()), usd(amount), charge)


class Payer:
    def __init__(self, gateway, token="pm_card_visa"):
        self.gateway = gateway
        self.customer = gateway.create_customer(str(uuid4()), "Ada Lovelace", "ada@example.com")
        self.card = gateway.attach_card(self.customer, token).reference

    def attempt(self, amount="64.00", currency="USD"):
        return Charge(str(uuid4()), Money.of(amount, currency), self.customer, self.card, datetime.now(UTC))

    def pay(self, amount="64.00", currency="USD"):
        answer = self.gateway.charge(self.attempt(amount, currency))
        assert answer.verdict is Verdict.SUCCEEDED, answer
        return answer.reference
