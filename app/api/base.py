"""How requests are read and answers written: exact numbers, and what real clients send."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import Any, NoReturn

import marshmallow as ma
import msgspec
from flask import Request, Response, request
from flask.json.provider import DefaultJSONProvider
from flask_smorest import Blueprint
from marshmallow import fields
from webargs.flaskparser import FlaskParser

from app.billing.errors import Refusal
from app.billing.money import Money

ROOT = "/1.0/kb"
Json = dict[str, Any]

_encode = msgspec.json.Encoder(decimal_format="number", enc_hook=str).encode
_decode = msgspec.json.Decoder(float_hook=Decimal).decode


class ExactJson(DefaultJSONProvider):
    """A Decimal is written as a JSON number, without passing through a float."""

    def dumps(self, obj: Any, **options: Any) -> str:
        return _encode(obj).decode()


def read_json(data: bytes) -> Any:
    if re.search(rb"(?<!\\)(\\\\)*\\u0000", data):
        raise Refusal("The request holds a NUL character. Take it out.")
    try:
        return _decode(data.removeprefix(b"\xef\xbb\xbf"))
    except (msgspec.DecodeError, UnicodeDecodeError, ArithmeticError) as error:
        hint = " NaN and Infinity are not numbers here." if re.search(rb"NaN|Infinity", data) else ""
        raise Refusal(f"The body is not valid JSON: {error}.{hint}") from None
    except RecursionError:
        raise Refusal("The body is nested too deeply.") from None


def _complaints(messages: Any, path: str = "") -> Iterator[str]:
    if isinstance(messages, Mapping):
        for name, inner in messages.items():
            yield from _complaints(inner, path if name in ("_schema", "json", "query") else f"{path}.{name}")
    else:
        yield f"{path.lstrip('.') or 'The body'}: {' '.join(map(str, messages))}"


class Parser(FlaskParser):
    DEFAULT_UNKNOWN_BY_LOCATION: Any = {}  # noqa: RUF012

    def _raw_load_json(self, req: Request) -> Any:
        """Whatever the content type says, or if there is none."""
        data = req.get_data()
        return read_json(data) if data.strip() else ma.missing

    def handle_error(self, error: ma.ValidationError, *args: Any, **options: Any) -> NoReturn:
        raise Refusal(" ".join(list(_complaints(error.messages))[:10]))


class Routes(Blueprint):  # type: ignore[misc]
    ARGUMENTS_PARSER = Parser()

    def __init__(self, name: str) -> None:
        super().__init__(f"api_{name}", __name__, url_prefix=ROOT)

    def query(self, **named: fields.Field[Any]) -> Any:
        """The view gets the query arguments that were sent, as one dictionary."""
        return self.arguments(Schema.from_dict(dict(named))(), location="query")


class Schema(ma.Schema):
    """Clients send whole objects back, with nulls for what they have not set."""

    class Meta:
        unknown = ma.EXCLUDE

    @ma.pre_load
    def _drop_nulls(self, data: Any, **options: Any) -> Any:
        return (
            {name: value for name, value in data.items() if value is not None} if type(data) is dict else data
        )


class When(fields.Field[date | datetime]):
    """A date, or an instant, which is in UTC unless it says otherwise."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **options: Any) -> date | datetime:
        try:
            if len(value) <= len("2027-01-31"):
                return date.fromisoformat(value)
            at = datetime.fromisoformat(re.sub(r"(?<=:\d\d) (?=\d\d:?\d\d$)", "+", value))  # an unescaped +
            return at.astimezone(UTC) if at.tzinfo else at.replace(tzinfo=UTC)
        except (TypeError, ValueError, OverflowError):
            raise ma.ValidationError(
                "Write a date like 2027-01-31, or an instant like 2027-01-31T09:30:00Z."
            ) from None

    def _serialize(
        self, value: date | datetime | None, attr: str | None, obj: Any, **options: Any
    ) -> str | None:
        if isinstance(value, datetime):
            precision = "microseconds" if value.microsecond % 1000 else "milliseconds"
            return value.astimezone(UTC).isoformat(timespec=precision).replace("+00:00", "Z")
        return value.isoformat() if value else None


class Day(When):
    def _deserialize(self, value: Any, attr: str | None, data: Any, **options: Any) -> date:
        when = super()._deserialize(value, attr, data, **options)
        return when.date() if isinstance(when, datetime) else when


class Whole(fields.Integer):
    """Refuses 1.5 where marshmallow would cut it to 1."""

    def _validated(self, value: Any) -> int:
        if isinstance(value, Decimal) and not (value.adjusted() < 18 and value == value.to_integral_value()):
            raise self.make_error("invalid")
        return super()._validated(value)


def flag(default: bool = False) -> fields.Boolean:
    return fields.Boolean(load_default=default)


def money_in(body: Json, name: str, currency: str) -> Money | None:
    """The body's own currency wins, so that a wrong one is refused rather than ignored."""
    return Money.of(body[name], body.get("currency", currency)) if name in body else None


def location(path: str) -> dict[str, str]:
    return {"Location": f"{request.url_root.rstrip('/')}{ROOT}{path}"}


def no_content() -> Response:
    return Response(status=204)
