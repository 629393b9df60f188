"""What CSV files and workbooks have in common: numbered rows of cells."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Protocol


@dataclass(frozen=True, slots=True)
class Unreadable:
    """Stands where the file has something that we cannot use, so that it is not taken for empty."""

    reason: str


Cell = str | Decimal | date | Unreadable
Rows = Iterator[tuple[int, Sequence[Cell] | Unreadable]]


class Grid(Protocol):
    def rows(self) -> Rows:
        """From the top on every call, each row with the line on which it starts."""


def is_blank(cells: Sequence[Cell]) -> bool:
    return all(isinstance(cell, str) and not cell.strip() for cell in cells)
