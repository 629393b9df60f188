"""Fixed and recurring charges: what is due, compared by days with what is invoiced."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from app.billing.catalog import BillingMode, PhaseType
from app.billing.facts import Facts
from app.billing.lines import Entry, Line, LineType, Migrated, Share, left_of
from app.billing.money import Money
from app.billing.periods import BillingPeriod, Period, local_date
from app.billing.segments import Segment
from app.billing.timeline import Life

Likeness = tuple[str | None, Decimal | None]  # phase name and rate


class Due(NamedTuple):
    segment: Segment
    dates: Period
    cycle: Period
    rate: Decimal


def title_of(segment: Segment) -> str:
    phase = segment.phase
    if phase.pretty_name:
        return phase.pretty_name
    note = {PhaseType.TRIAL: " (trial)", PhaseType.DISCOUNT: " (introductory price)"}.get(phase.type, "")
    return segment.plan.title + note


def _line(life: Life, segment: Segment, type: LineType, amount: Money, start: date, end: date | None) -> Line:
    return Line(
        type,
        amount,
        title_of(segment),
        start,
        end,
        subscription_id=life.id,
        plan=segment.plan.name,
        phase=segment.phase.name,
        price=segment.fixed if type is LineType.FIXED else segment.recurring,
        quantity=Decimal(segment.quantity),
    )


def fixed_lines(facts: Facts, life: Life, billed: list[Line], target: date, since: date) -> Iterator[Line]:
    seen = None
    for segment in life.segments:
        stay = segment.stay
        if segment.blocked or stay is seen:
            continue
        seen = stay
        if segment.fixed is None or not since <= segment.first_day <= target:
            continue
        if local_date(min(stay.end, life.billing_end), facts.zone) == segment.first_day:
            continue
        entered = local_date(stay.start, facts.zone)
        if not any(
            line.type is LineType.FIXED
            and (line.phase, line.price) == (segment.phase.name, segment.fixed)
            and (line.working.entered if isinstance(line.working, Entry) else line.start) == entered
            for line in billed
        ):
            amount = Money.rounded(segment.fixed * segment.quantity, facts.currency)
            end = stay.scheduled_end if segment.recurring is None else None
            line = _line(life, segment, LineType.FIXED, amount, segment.first_day, end)
            line.working = Entry(entered)
            yield line


def due_periods(life: Life, target: date, since: date) -> Iterator[Due]:
    for segment in life.segments:
        if segment.cycles is None or segment.recurring is None or segment.blocked:
            continue
        in_arrear = segment.plan.mode is BillingMode.IN_ARREAR
        for dates, cycle in segment.cycles.cut(segment.first_day, segment.end_day, since):
            if (dates.end if in_arrear else dates.start) > target:
                break
            yield Due(segment, dates, cycle, segment.recurring * segment.quantity)


def recurring_lines(
    facts: Facts, life: Life, billed: list[Line], target: date, since: date
) -> Iterator[Line]:
    """Charges for due days that no alike line covers, then repairs of invoiced days that are not due."""
    settled = [Period(date.min, since)]
    repaired: dict[str | None, list[Period]] = defaultdict(list)
    for line in billed:
        if line.type is LineType.REPAIR_ADJ:
            repaired[line.linked_id].append(line.dates)
    charges = [line for line in billed if line.type is LineType.RECURRING]
    invoiced: dict[Likeness, list[Period]] = defaultdict(list)
    for line in charges:
        invoiced[line.phase, line.rate] += line.dates.without(repaired[line.id])

    owed: dict[Likeness, list[Period]] = defaultdict(list)
    for due in due_periods(life, target, since):
        likeness = due.segment.phase.name, due.rate
        owed[likeness].append(due.dates)
        if due.rate:
            for dates in due.dates.without(invoiced[likeness] + settled):
                yield _charge(facts, life, due, dates)
        elif due.dates.start >= since and all(due.dates.start != each.start for each in invoiced[likeness]):
            yield _charge(facts, life, due, due.dates)

    # Another system may have billed ahead, or the start of a period in arrear. Those days will fall due.
    prepaid = max([line.dates.end for line in charges if isinstance(line.working, Migrated)], default=since)
    for due in due_periods(life, date.max, since) if prepaid > since else ():
        if due.dates.start >= prepaid:
            break
        owed[due.segment.phase.name, due.rate].append(due.dates)

    for line in charges:
        if line.rate:
            surplus = line.dates.without(owed[line.phase, line.rate] + repaired[line.id] + settled)
            if surplus:
                yield from _repairs(life, line, surplus, left_of(line, billed))


def _charge(facts: Facts, life: Life, due: Due, dates: Period) -> Line:
    segment = due.segment
    base, of_days = due.rate, due.cycle.days
    if facts.options.killbill_proration:
        of_days = _killbill_divisor(due.dates, due.cycle, segment.phase.period)
    if dates != due.dates:
        base, of_days = Money.rounded(base, facts.currency, due.dates.days, of_days).amount, due.dates.days
    amount = Money.rounded(base, facts.currency, dates.days, of_days)
    line = _line(life, segment, LineType.RECURRING, amount, dates.start, dates.end)
    reason = None
    if dates != due.cycle:
        reason = life.reason_on(dates.end if dates.start == due.cycle.start else dates.start)
    in_arrear = segment.plan.mode is BillingMode.IN_ARREAR
    line.working = Share(base, dates.days, of_days, segment.phase.period, in_arrear, reason)
    return line


def _killbill_divisor(dates: Period, cycle: Period, period: BillingPeriod) -> int:
    if dates == cycle:
        return cycle.days
    if dates.start == cycle.start:
        return Period(dates.start, period.shift(dates.start, 1)).days
    return Period(period.shift(dates.end, -1), dates.end).days


def _repairs(life: Life, line: Line, surplus: list[Period], left: Money) -> Iterator[Line]:
    for dates in surplus:
        full = line.amount.share(dates.days, line.dates.days)
        amount = min(full, left)
        left -= amount
        reason = life.reason_on(dates.start)
        working = Share(line.amount.amount, dates.days, line.dates.days, reason=reason, capped=amount < full)
        yield line.reversal(LineType.REPAIR_ADJ, amount, dates, working)
