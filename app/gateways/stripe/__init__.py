"""Cards through Stripe, by way of its official SDK."""

from app.gateways.stripe.connection import is_live_key
from app.gateways.stripe.gateway import StripeGateway
from app.gateways.stripe.news import WEBHOOK_EVENTS

__all__ = ["WEBHOOK_EVENTS", "StripeGateway", "is_live_key"]
