"""The sample shop and the Stripe simulator."""
