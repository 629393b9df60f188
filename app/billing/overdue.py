"""Which overdue state an account is in, and when to look again."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from app.billing.catalog import Policy
from app.billing.money import Money
from app.billing.periods import Duration
from app.billing.tags import ControlTag


class Debt(NamedTuple):
    due_on: date
    balance: Money


@dataclass(frozen=True, slots=True)
class Condition:
    age: Duration | None = None  # of the oldest unpaid invoice, from its due date
    count: int | None = None
    total: Decimal | None = None
    with_tag: ControlTag | None = None
    without_tag: ControlTag | None = None

    def holds(self, debts: Sequence[Debt], tags: Collection[ControlTag], today: date) -> bool:
        return (
            (self.age is None or any(self.age.after(debt.due_on) <= today for debt in debts))
            and (self.count is None or len(debts) >= self.count)
            and (self.total is None or sum(debt.balance.amount for debt in debts) >= self.total)
            and (self.with_tag is None or self.with_tag in tags)
            and (self.without_tag is None or self.without_tag not in tags)
        )


@dataclass(frozen=True, slots=True)
class OverdueState:
    name: str
    condition: Condition | None = None  # without one, the state is never entered
    message: str = ""
    blocks_changes: bool = False
    suspends: bool = False  # disableEntitlementAndChangesBlocked
    cancellation: Policy | None = None  # IMMEDIATE or END_OF_TERM
    is_clear: bool = False


@dataclass(frozen=True, slots=True)
class OverdueRules:
    states: tuple[OverdueState, ...] = ()  # the gravest first

    def named(self, name: str | None) -> OverdueState | None:
        return next((state for state in self.states if state.name == name), None)

    def state(self, debts: Sequence[Debt], tags: Collection[ControlTag], today: date) -> OverdueState | None:
        """None is the clear state."""
        if ControlTag.OVERDUE_ENFORCEMENT_OFF in tags:
            return None
        for state in self.states:
            if state.condition and state.condition.holds(debts, tags, today):
                return None if state.is_clear else state
        return None

    def next_age(self, debts: Sequence[Debt], today: date) -> date | None:
        """The next day on which the oldest debt reaches an age that some state tests."""
        if not debts:
            return None
        oldest = min(debt.due_on for debt in debts)
        ages = [state.condition.age for state in self.states if state.condition and state.condition.age]
        return min((day for age in ages if (day := age.after(oldest)) > today), default=None)
