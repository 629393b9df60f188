"""CSV that Excel opens correctly, and in which no text can become a formula."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, date, datetime
from decimal import Decimal

from app.billing.money import Money

Value = str | int | Decimal | Money | date | None

_CHUNK = 64 * 1024
_TRIGGER = r"[-=+@\uff0d\uff1d\uff0b\uff20]"
# Spreadsheets skip leading blanks. Text that already starts with the guard gets another, so that
# `unguarded` can tell the two apart.
_FORMULA = re.compile(rf"'*(?:[\t\r\n]|[\s\x00-\x1f\ufeff]*{_TRIGGER})")
# Where lists are separated by semicolons, Excel starts a new cell at one even inside our quotes.
_INNER_FORMULA = re.compile(rf"(?<=[;\t\r\n])(?=['\" ]*{_TRIGGER})")
_INNER_GUARD = re.compile(rf"(?<=[;\t\r\n])'(?=['\" ]*{_TRIGGER})")


def stream_csv(header: Sequence[str], rows: Iterable[Sequence[Value]]) -> Iterator[bytes]:
    """Pass numbers as numbers: the text "-5" is guarded like any other, while Decimal("-5") is not."""
    buffer = io.StringIO()
    buffer.write("\ufeff")  # without the mark, Excel reads UTF-8 as the local code page
    writer = csv.writer(buffer, lineterminator="\r\n")
    writer.writerow(map(_cell, header))
    for row in rows:
        writer.writerow(map(_cell, row))
        if buffer.tell() >= _CHUNK:
            yield buffer.getvalue().encode(errors="replace")
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue().encode(errors="replace")


def unguarded(text: str) -> str:
    """The text of an exported cell as it was before export."""
    text = _INNER_GUARD.sub("", text)
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def _cell(value: Value) -> str:
    match value:
        case str():
            return _INNER_FORMULA.sub("'", f"'{value}" if _FORMULA.match(value) else value)
        case None:
            return ""
        case bool():
            return "true" if value else "false"
        case int():
            return str(value)
        case Decimal():
            return f"{value:f}"
        case Money():
            return f"{value.amount:f}"
        case datetime() if value.tzinfo:
            return value.astimezone(UTC).isoformat().replace("+00:00", "Z")
        case date():
            return value.isoformat()
    raise TypeError(f"Cannot write a {type(value).__name__} to CSV exactly")
