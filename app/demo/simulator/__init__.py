"""A stand-in for Stripe that speaks its HTTP protocol on loopback, for the demo and the tests."""

from app.demo.simulator.cards import TEST_CARDS
from app.demo.simulator.faults import Fault
from app.demo.simulator.simulator import Simulator

__all__ = ["TEST_CARDS", "Fault", "Simulator"]
