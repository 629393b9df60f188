"""Usage charges: each due period is rated, and compared by money with what is invoiced for it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from app.billing.catalog import TierPolicy, UsageType
from app.billing.facts import ZERO, Facts, Tally
from app.billing.gauges import held_levels, price_of_level
from app.billing.lines import Held, Line, LineType, Metered, Migrated, TierUse, left_of
from app.billing.money import Money
from app.billing.periods import Period, midnight
from app.billing.stretches import UsagePeriod, Window
from app.billing.tiers import block_tiers, capacity_cost, capacity_tier, cost_of
from app.billing.timeline import Life


def due_usage_periods(life: Life, target: date, since: date = date.min) -> list[UsagePeriod]:
    """Periods of one section with the same dates are rated as one."""
    periods: dict[tuple[str, Period], UsagePeriod] = {}
    for stretch in life.stretches:
        for period in stretch.periods(since, target, life.zone):
            key = period.section.name, period.dates
            earlier = periods.get(key)
            periods[key] = replace(period, windows=earlier.windows + period.windows) if earlier else period
    return list(periods.values())


def period_of(line: Line) -> Period:
    """The usage period that a line belongs to. A gauge's line has the dates of its level instead."""
    return line.working.period if isinstance(line.working, Held) else line.dates


def is_closed(facts: Facts, period: UsagePeriod, billed: list[Line]) -> bool:
    """Whether it is too late to bill more usage for a period."""
    reach = facts.options.late_usage_periods
    own = [line for line in billed if line.type is LineType.USAGE and line.section == period.section.name]
    if any(isinstance(line.working, Migrated) and period.dates.end <= line.dates.end for line in own):
        return True
    last = max((period_of(line).end for line in own), default=None)
    return reach >= 0 and last is not None and period.dates.end <= period.section.period.shift(last, -reach)


def usage_lines(
    facts: Facts, life: Life, billed: list[Line], target: date, since: date, billed_to: date = date.min
) -> Iterator[Line]:
    periods = due_usage_periods(life, target, since)
    by_section: dict[str | None, list[Line]] = {}
    for line in billed:
        if line.section and line.type is not LineType.ITEM_ADJ:
            by_section.setdefault(line.section, []).append(line)
    for period in periods:
        if period.dates.end <= billed_to:
            continue
        lines = by_section.get(period.section.name, [])
        own = _invoiced_for(period, lines, periods) if lines else []
        if own is None or (own and is_closed(facts, period, lines)):
            continue
        rate = _gauge_lines if period.section.type is UsageType.GAUGE else _metered_lines
        new = list(rate(facts, life, period, own, billed))
        # A subscription that ended at the instant it began is billed only for what it did use.
        if life.billing_start < life.billing_end or any(line.amount for line in new):
            yield from new


def _invoiced_for(period: UsagePeriod, lines: list[Line], periods: list[UsagePeriod]) -> list[Line] | None:
    """The section's lines within a period's dates, or None if it lies inside a longer invoiced one."""
    start, end = dates = period.dates
    spans = [(period_of(line), line) for line in lines]
    if start == end and (own := [line for span, line in spans if span == dates]):
        return own
    if any(span != dates and span.start <= start < span.end and end <= span.end for span, _ in spans):
        return None
    # A same-day line belongs to its same-day period, unless that is gone (a pause lifted the same day).
    claimed = {other.dates for other in periods if other.section.name == period.section.name} - {dates}
    return [
        line
        for span, line in spans
        if start <= span.start < end and span.end <= end and (span.days or span not in claimed)
    ]


def _tally(facts: Facts, life: Life, unit: str, windows: list[Window]) -> Tally:
    tally = None
    for start, end in windows:
        part = facts.usage.tally(life.id, unit, start, end)
        tally = tally.plus(part) if tally else part
    return tally or Tally()


def _earlier_in_cycle(life: Life, period: UsagePeriod, unit: str) -> list[Window]:
    opens, begins = midnight(period.cycle.start, life.zone), period.windows[0][0]
    windows = {
        (max(opens, stretch.counts_from), min(begins, stretch.counts_until))
        for stretch in life.stretches
        if unit in stretch.section.units
    }
    return [(start, end) for start, end in windows if start < end]


def measure(facts: Facts, life: Life, period: UsagePeriod) -> Metered:
    """Rates a counter or capacity period as it stands."""
    section, catalog, currency = period.section, period.segment.catalog, facts.currency
    continues = period.segment.plan.continue_tiers and period.windows != [
        (midnight(period.cycle.start, life.zone), midnight(period.cycle.end, life.zone))
    ]
    if section.type is UsageType.CAPACITY:
        peaks = {unit: _tally(facts, life, unit, period.windows).peak for unit in section.units}
        tiers = [capacity_tier(catalog, section, unit, currency, peak) for unit, peak in peaks.items()]
        share = (period.dates.days, period.cycle.days) if continues else None
        cost = capacity_cost(section, currency, peaks)
        return Metered(section.type, section.tier_policy, peaks, tiers, cost, share=share)
    used, earlier, tiers = {}, {}, []
    for unit in section.units:
        used[unit] = _tally(facts, life, unit, period.windows).total
        if continues and (total := _tally(facts, life, unit, _earlier_in_cycle(life, period, unit)).total):
            earlier[unit] = total
        tiers += block_tiers(catalog, section, unit, currency, used[unit], earlier.get(unit, ZERO))
    return Metered(section.type, section.tier_policy, used, tiers, cost_of(tiers), ZERO, earlier or None)


def _line(
    life: Life, period: UsagePeriod, amount: Money, dates: Period, working: Metered | Held | None
) -> Line:
    section, segment = period.section, period.segment
    title = section.pretty_name or ", ".join(map(segment.catalog.unit_title, section.units))
    line = Line(LineType.USAGE, amount, title, dates.start, dates.end, life.id)
    line.plan, line.phase = segment.plan.name, segment.phase.name
    line.section, line.working = section.name, working
    return line


def _metered_lines(
    facts: Facts, life: Life, period: UsagePeriod, own: list[Line], billed: list[Line]
) -> Iterator[Line]:
    working = measure(facts, life, period)
    missing = Money.rounded(working.cost, facts.currency, *(working.share or ()))
    if own:
        invoiced = Money.total((line.amount for line in own), facts.currency)
        working.invoiced, missing = invoiced.amount, missing - invoiced
        _note_invoiced_blocks(working, own)
        if missing.minor < 0 and _usage_changed(working, period, own[-1]):
            yield from _repairs(working, period, -missing, own, billed)
        if missing.minor <= 0:
            return
    by_tier = facts.options.usage_detail and working.type is UsageType.CONSUMABLE
    if not by_tier or (own and working.policy is TierPolicy.TOP_TIER):
        yield _line(life, period, missing, period.dates, working)
        return
    for use in working.tiers:
        if use.fresh > 0 or (not own and (use.tier == 1 or working.policy is TierPolicy.TOP_TIER)):
            # Rounded on the tier's whole quantity, or usage billed a little at a time would drift.
            cost = use.quantity * use.price - Money.rounded(use.invoiced * use.price, facts.currency).amount
            entry = replace(working, tiers=[use], cost=cost, invoiced=ZERO, detail=True)
            line = _line(life, period, Money.rounded(entry.cost, facts.currency), period.dates, entry)
            line.price, line.quantity = use.price, use.fresh
            yield line


def _note_invoiced_blocks(working: Metered, own: list[Line]) -> None:
    if working.type is not UsageType.CONSUMABLE or working.policy is not TierPolicy.ALL_TIERS:
        return
    tiers: dict[tuple[str, int], TierUse] = {(use.unit, use.tier): use for use in working.tiers}
    for line in own:
        for use in line.working.tiers if isinstance(line.working, Metered) else ():
            tiers.setdefault((use.unit, use.tier), replace(use, quantity=ZERO, invoiced=ZERO))
            tiers[use.unit, use.tier].invoiced += use.fresh
    working.tiers = list(tiers.values())


def _usage_changed(working: Metered, period: UsagePeriod, latest: Line) -> bool:
    """Cleared or late usage can lower a period's cost; a change to the subscription never does."""
    before = latest.working
    return (
        isinstance(before, Metered)
        and latest.dates == period.dates
        and (before.used, before.earlier) != (working.used, working.earlier)
    )


def _repairs(
    working: Metered, period: UsagePeriod, excess: Money, own: list[Line], billed: list[Line]
) -> Iterator[Line]:
    """Takes the excess back from the period's charges, the latest first."""
    for line in reversed(own):
        if line.type is LineType.USAGE and (amount := min(excess, left_of(line, billed))):
            step = replace(working, capped=amount < excess)
            yield line.reversal(LineType.REPAIR_ADJ, amount, period.dates, step)
            excess -= amount
            settled = [replace(use, invoiced=use.quantity) for use in working.tiers]
            working = replace(working, tiers=settled, invoiced=working.invoiced - amount.amount)


def _gauge_lines(
    facts: Facts, life: Life, period: UsagePeriod, own: list[Line], billed: list[Line]
) -> Iterator[Line]:
    repaired = {line.linked_id for line in own}
    invoiced = {
        (held.unit, held.start, held.end, held.level): line
        for line in own
        if isinstance(held := line.working, Held) and line.type is LineType.USAGE and line.id not in repaired
    }
    levels = list(held_levels(facts, life, period))
    for held, dates in levels:
        if not invoiced.pop((held.unit, held.start, held.end, held.level), None):
            yield _line(life, period, price_of_level(held, facts.currency), dates, held)
    for line in invoiced.values():
        yield line.reversal(LineType.REPAIR_ADJ, left_of(line, billed), line.dates, line.working)
    if not levels and not own:
        yield _line(life, period, Money(0, facts.currency), period.dates, None)
