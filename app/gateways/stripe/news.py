"""An event only names an object. What is reported is that object's state now."""

from collections.abc import Callable, Iterable, Iterator

import stripe

from app.billing.errors import NotFound
from app.gateways.payments import Card, CardNews, ChargeNews, DisputeNews, News, RefundNews
from app.gateways.stripe import answers
from app.gateways.stripe.amounts import from_units
from app.gateways.stripe.connection import refusals


def saved_card(client: stripe.StripeClient, session_id: str) -> Card | None:
    session = client.v1.checkout.sessions.retrieve(session_id, {"expand": ["setup_intent.payment_method"]})
    if session.status != "complete" or not answers.mark(session, answers.CARD_SETUP):
        return None
    method = getattr(session.setup_intent, "payment_method", None)
    return answers.card_of(method) if isinstance(method, stripe.PaymentMethod) else None


def _our_charge(intent: object) -> str | None:
    return intent.id if isinstance(intent, stripe.PaymentIntent) and answers.mark(intent) else None


def _session(client: stripe.StripeClient, reference: str) -> News | None:
    card = saved_card(client, reference)
    return CardNews(card, setup=True) if card else None


def _card(client: stripe.StripeClient, reference: str) -> News | None:
    card = answers.card_of(client.v1.payment_methods.retrieve(reference))
    return CardNews(card) if card else None


def _intent(client: stripe.StripeClient, reference: str) -> News | None:
    intent = client.v1.payment_intents.retrieve(reference)
    if not (attempt_id := answers.mark(intent)):
        return None
    customer = intent.customer if isinstance(intent.customer, str) else None
    return ChargeNews(
        attempt_id, answers.of_intent(intent), customer, from_units(intent.amount, intent.currency)
    )


def _refund(client: stripe.StripeClient, reference: str) -> News | None:
    refund = client.v1.refunds.retrieve(reference, {"expand": ["payment_intent"]})
    if not (charge := _our_charge(refund.payment_intent)):
        return None
    amount = from_units(refund.amount, refund.currency)
    return RefundNews(charge, answers.mark(refund), amount, answers.of_refund(refund))


def _dispute(client: stripe.StripeClient, reference: str) -> News | None:
    dispute = client.v1.disputes.retrieve(reference, {"expand": ["payment_intent"]})
    if not (charge := _our_charge(dispute.payment_intent)):
        return None
    # The status does not tell whether money has moved; the entries on the merchant's balance do.
    moves = [entry.amount for entry in dispute.balance_transactions]
    taken, returned = sum(move < 0 for move in moves), sum(move > 0 for move in moves)
    amount = from_units(dispute.amount, dispute.currency)
    return DisputeNews(dispute.id, charge, amount, withdrawn=taken > 0, reinstated=0 < taken <= returned)


_READERS: dict[str, Callable[[stripe.StripeClient, str], News | None]] = {
    "checkout.session.completed": _session,
    "payment_intent.succeeded": _intent,
    "payment_intent.processing": _intent,
    "payment_intent.payment_failed": _intent,
    "payment_intent.canceled": _intent,
    "refund.created": _refund,
    "refund.updated": _refund,
    "refund.failed": _refund,
    "charge.dispute.created": _dispute,
    "charge.dispute.updated": _dispute,
    "charge.dispute.closed": _dispute,
    "charge.dispute.funds_withdrawn": _dispute,
    "charge.dispute.funds_reinstated": _dispute,
    "payment_method.automatically_updated": _card,
    "payment_method.detached": _card,
}

WEBHOOK_EVENTS = tuple(_READERS)
"""The event types to enable on the merchant's webhook endpoint."""


def read(client: stripe.StripeClient, events: Iterable[stripe.Event]) -> Iterator[News]:
    """Each object is reported once, at its first event."""
    subjects = [(_READERS[event.type], event.data.object["id"]) for event in events if event.type in _READERS]
    for reader, reference in dict.fromkeys(subjects):
        try:
            with refusals():
                news = reader(client, reference)
        except NotFound:  # it belongs to another Stripe account, or to the other of test and live mode
            continue
        if news:
            yield news
