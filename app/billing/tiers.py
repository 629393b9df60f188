"""What a quantity costs under a usage section's tiers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from decimal import Decimal

from app.billing.catalog import Block, Catalog, Tier, TierPolicy, UsageSection, price_in
from app.billing.facts import ZERO
from app.billing.lines import TierUse


def _blocks_in(amount: Decimal, block: Block) -> Decimal:
    whole, rest = divmod(amount, block.size)
    return whole + 1 if rest else whole


def walk(blocks: list[Block], amount: Decimal) -> list[Decimal]:
    """The blocks used in each tier, up to the one where the amount runs out. The last takes any excess."""
    used: list[Decimal] = []
    for block in blocks[:-1]:
        if block.max is None or _blocks_in(amount, block) <= block.max:
            break
        used.append(block.max)
        amount = max(ZERO, amount - block.max * block.size)
    return [*used, _blocks_in(amount, blocks[len(used)])]


def block_tiers(
    catalog: Catalog,
    section: UsageSection,
    unit: str,
    currency: str,
    amount: Decimal,
    earlier: Decimal = ZERO,
) -> list[TierUse]:
    """`earlier` units, priced elsewhere, have already used up their part of the tiers."""
    blocks = section.blocks_of(unit)
    counts = dict(enumerate(walk(blocks, earlier + amount)))
    if section.tier_policy is TierPolicy.TOP_TIER:
        top = len(counts) - 1
        counts = {top: _blocks_in(amount, blocks[top])}
    elif earlier:
        for index, count in enumerate(walk(blocks, earlier)):
            counts[index] -= count
    title = catalog.unit_title(unit)
    return [
        TierUse(index + 1, unit, title, price_in(blocks[index].prices, currency), blocks[index].size, count)
        for index, count in counts.items()
    ]


def cost_of(tiers: Iterable[TierUse]) -> Decimal:
    return sum([use.quantity * use.price for use in tiers], ZERO)


def _first_fit(section: UsageSection, peaks: Mapping[str, Decimal]) -> tuple[int, Tier]:
    for number, tier in enumerate(section.tiers, 1):
        if all(limit.max is None or peaks.get(limit.unit, ZERO) <= limit.max for limit in tier.limits):
            return number, tier
    return len(section.tiers), section.tiers[-1]


def capacity_cost(section: UsageSection, currency: str, peaks: Mapping[str, Decimal]) -> Decimal:
    return price_in(_first_fit(section, peaks)[1].recurring or {}, currency) if any(peaks.values()) else ZERO


def capacity_tier(
    catalog: Catalog, section: UsageSection, unit: str, currency: str, peak: Decimal
) -> TierUse:
    """The first tier that this unit alone fits."""
    number, tier = _first_fit(section, {unit: peak})
    price = price_in(tier.recurring or {}, currency)
    return TierUse(number, unit, catalog.unit_title(unit), price, Decimal(1), peak)
