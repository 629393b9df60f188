"""The one pricing path: everything that is due by a date, less what is already invoiced."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import date
from itertools import chain, islice

from app.billing.catalog import BillingMode
from app.billing.errors import Refusal
from app.billing.lines import Line, LineType
from app.billing.periods import DAY, TICK, Period, midnight
from app.billing.recurring import fixed_lines, recurring_lines
from app.billing.timeline import Timeline
from app.billing.usage import usage_lines

MAX_LINES = 20_000


def missing_lines(
    timeline: Timeline,
    billed: Iterable[Line],
    target: date,
    since: date = date.min,
    skipped_bundles: Collection[str] = (),
) -> list[Line]:
    """`billed` holds the lines of all invoices that are not void.

    Days before `since` are taken as settled, and the lines that end before it need not be given.
    """
    by_subscription: dict[str | None, list[Line]] = defaultdict(list)
    for line in billed:
        by_subscription[line.subscription_id].append(line)
    found = chain.from_iterable(
        rule(timeline.facts, life, by_subscription[life.id], target, since)
        for life in timeline.lives.values()
        if life.subscription.bundle_id not in skipped_bundles
        for rule in (fixed_lines, recurring_lines, usage_lines)
    )
    lines = list(islice(found, MAX_LINES + 1))
    if len(lines) > MAX_LINES:
        raise Refusal(f"One invoice can hold {MAX_LINES:,} lines. Invoice up to an earlier date first.")
    return lines


def settled_before(timeline: Timeline, target: date) -> date:
    """After a run, the first day that a later run must look at, as long as the facts stand."""
    zone, day = timeline.facts.zone, target
    day_end = midnight(target + DAY, zone) - TICK
    for life in timeline.lives.values():
        for segment in life.segments:
            in_arrear = segment.plan.mode is BillingMode.IN_ARREAR
            if in_arrear and segment.cycles and segment.first_day <= target < segment.end_day:
                day = min(day, max(segment.first_day, segment.cycles.around(target).start))
        for stretch in life.stretches:
            if stretch.start <= day_end < stretch.end:
                day = min(day, max(stretch.segments[0].first_day, stretch.cycles.around(target).start))
    return day


def charged_through(subscription_id: str, committed: Iterable[Line]) -> date | None:
    """The end of the last days charged and not repaired."""
    own = [line for line in committed if line.subscription_id == subscription_id]
    repaired: dict[str | None, list[Period]] = defaultdict(list)
    for line in own:
        if line.type is LineType.REPAIR_ADJ:
            repaired[line.linked_id].append(line.dates)
    ends = [line.dates.end for line in own if line.type in (LineType.FIXED, LineType.USAGE)]
    for line in own:
        if line.type is LineType.RECURRING:
            ends += [left.end for left in line.dates.without(repaired[line.id])]
    return max(ends, default=None)
