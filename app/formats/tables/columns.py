"""A row is a dataclass, and each field annotated with a reader and a help text is a column."""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, fields
from functools import cache
from typing import Any, Literal

from app.formats.tables.cells import Filled, Options

Notation = Literal["text", "number", "date"]


@dataclass(frozen=True, slots=True)
class CellType:
    notation: Notation  # numbers and dates are evidence of the file's conventions
    read: Callable[[Filled, Options], Any]


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    required: bool
    type: CellType
    help: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Row:
    line: int

    @classmethod
    @cache
    def columns(cls) -> tuple[Column, ...]:
        return tuple(
            Column(field.name, field.default is MISSING, *annotations)
            for field in fields(cls)
            if (annotations := getattr(field.type, "__metadata__", ()))
        )
