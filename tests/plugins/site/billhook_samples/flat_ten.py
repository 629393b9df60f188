from decimal import Decimal

from app.billing.lines import TaxRate


class FlatTen:
    def rates(self, buyer, line, day):
        return [] if buyer.exempt else [TaxRate("Flat tax", Decimal(10))]
