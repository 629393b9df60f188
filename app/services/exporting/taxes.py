"""Tax by month, country and rate. A credit note or a void counts in its own month."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from app.billing.lines import Taxed
from app.billing.money import Money
from app.services.exporting.histories import Report, histories
from app.services.exporting.sheets import Cells, Selection


class _Key(NamedTuple):
    month: str
    currency: str
    country: str
    tax: str
    percent: Decimal
    note: str


def _rows(selection: Selection) -> Iterator[Cells]:
    net: dict[_Key, Decimal] = defaultdict(Decimal)
    tax: dict[_Key, Decimal] = defaultdict(Decimal)
    for history in histories(selection.last):
        for day, _, line, sign in history.booked():
            if isinstance(taxed := line.working, Taxed) and day in selection:
                rate, where = taxed.rate, (history.invoice.currency, history.country or "")
                key = _Key(f"{day:%Y-%m}", *where, rate.name, rate.percent, rate.note or "")
                net[key] += sign * taxed.net
                tax[key] += sign * taxed.tax
    for key in sorted(net):
        yield (
            *key[:-1],
            Money.rounded(net[key], key.currency),
            Money.rounded(tax[key], key.currency),
            key.note,
        )


SUMMARY = Report("month currency country name percent net tax note", _rows)
