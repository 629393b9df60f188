"""A gateway with its books in memory. The token "good" makes a card that pays; "broke", one that does not."""

from threading import Lock
from uuid import uuid4

from app.billing.errors import NotFound
from app.billing.money import Money
from app.gateways.payments import Answer, Card, Verdict

LAST4 = {"good": "4242", "broke": "0002"}


class LedgerPay:
    def __init__(self):
        self.cards = {}
        self.charges = {}  # those that moved money, by reference
        self.refunds = {}
        self._answers = {}  # by attempt
        self._lock = Lock()

    def minimum(self, currency):
        return Money(1, currency)

    def create_customer(self, account_id, name, email):
        return f"customer-{account_id}"

    def attach_card(self, customer, token):
        if token in LAST4:
            card = Card(f"card-{uuid4()}", customer, "ledger", LAST4[token], 12, 2099)
            return self.cards.setdefault(card.reference, card)
        if (card := self.cards.get(token)) and card.customer == customer:
            return card
        raise NotFound("LedgerPay does not know this card.")

    def detach_card(self, card):
        self.cards.pop(card, None)

    def charge(self, charge):
        return self._once(self._charge, charge)

    def find_charge(self, charge):
        return self._answers.get(charge.attempt_id)

    def refund(self, refund):
        return self._once(self._refund, refund)

    def find_refund(self, refund):
        return self._answers.get(refund.attempt_id)

    def _once(self, move, attempt):
        with self._lock:
            if attempt.attempt_id not in self._answers:
                self._answers[attempt.attempt_id] = move(attempt, f"ledger-{attempt.attempt_id}")
            return self._answers[attempt.attempt_id]

    def _charge(self, charge, reference):
        card = self.cards.get(charge.card)
        if card is None or card.customer != charge.customer:
            return Answer(Verdict.DECLINED, reference, "no_card", "This card is not on file.", hard=True)
        if card.last4 == LAST4["broke"]:
            return Answer(Verdict.DECLINED, reference, "no_funds", "Your card was declined.")
        self.charges[reference] = charge
        return Answer(Verdict.SUCCEEDED, reference)

    def _refund(self, refund, reference):
        charge = self.charges.get(refund.charge)
        given = sum(each.amount.minor for each in self.refunds.values() if each.charge == refund.charge)
        if charge is None or given + refund.amount.minor > charge.amount.minor:
            return Answer(Verdict.DECLINED, reference, "too_much", "This is more than the card paid.")
        self.refunds[reference] = refund
        return Answer(Verdict.SUCCEEDED, reference)
