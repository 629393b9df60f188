"""Events in words, for timelines and the audit log. A type that is not known here still reads sensibly."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from string import Formatter
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from app.formats import words
from app.models.events import EventRow

# A title may name keys of the event's data. The others are listed below it.
_TITLES = {
    "account.changed": "Account details changed",
    "account.erased": "Personal details erased",
    "account.released": "Account given back to the jobs",
    "api_key.added": "API key {key} added",
    "card.added": "{brand} ending in {last4} added",
    "card.default_changed": "Default card changed",
    "card.removed": "{brand} ending in {last4} removed",
    "entitlement.changed": "Access changed",
    "import.finished": "Import of {kind} finished",
    "invoice.adjusted": "Invoice reduced by {amount} with credit note {number}",
    "invoice.issued": "Invoice {number} issued for {total}",
    "invoice.migrated": "Invoice for {total} brought over from another system",
    "invoice.paid": "Invoice {number} paid",
    "invoice.pending": "Invoice for {total} is pending",
    "invoice.revised": "Pending invoice revised to {total}",
    "invoice.voided": "Invoice {number} voided",
    "invoice.write_off_undone": "Invoice {number} is owed again",
    "invoice.written_off": "Invoice {number} written off",
    "overdue.changed": "Overdue state changed",
    "payment.action_needed": "Payment of {amount} needs the customer's confirmation",
    "payment.cancelled": "Payment of {amount} cancelled",
    "payment.chargeback_reversed": "Chargeback of {amount} reversed",
    "payment.charged_back": "{amount} charged back",
    "payment.errored": "Payment of {amount} could not be sent",
    "payment.failed": "Payment of {amount} failed",
    "payment.refund_failed": "Refund of {amount} failed",
    "payment.refunded": "{amount} refunded",
    "payment.succeeded": "Payment of {amount} received",
    "settings.secret_changed": "Secret {name} changed",
    "staff.added": "{email} added to the staff",
    "subscription.phase_changed": "Subscription entered its next phase",
    "subscription.released": "Subscription released from its commitment",
    "tag.added": "Tag {tag} added",
    "tag.defined": "Tag {name} defined",
    "tag.removed": "Tag {tag} removed",
    "tag.undefined": "Tag {name} deleted",
}
_TONES = {
    "success": ("succeeded", "paid", "chargeback_reversed"),
    "warning": ("pending", "action_needed", "not_billed", "written_off", "cancellation_requested"),
    "danger": ("failed", "errored", "refund_failed", "charged_back", "parked"),
}
# By the first word of the type: a symbol, and where the object is shown
_SUBJECTS = {
    "account": ("person", None),
    "api_key": ("key", None),
    "block": ("slash-circle", None),
    "bundle": ("collection", None),
    "card": ("credit-card-2-front", None),
    "catalog": ("box-seam", "/admin/catalog"),
    "clock": ("clock-history", None),
    "entitlement": ("unlock", "/admin/subscriptions/{}"),
    "invoice": ("receipt", "/admin/invoices/{}"),
    "overdue": ("alarm", None),
    "payment": ("credit-card", "/admin/payments/{}"),
    "settings": ("gear", None),
    "staff": ("person-badge", None),
    "subscription": ("arrow-repeat", "/admin/subscriptions/{}"),
    "tag": ("tag", None),
    "usage": ("speedometer2", None),
}
_LABELS = {
    "email": "E-mail",
    "retry_at": "Next try",
    "xml": "Rules",
    "parent_id": "Parent",
    "payer_id": "Payer",
}
_UNSAID = {"before", "after", "currency", "automatic", "hard", "balance", "total", "object_type", "number"}
_AMOUNTS = {"amount", "total", "balance"}
_CONSTANTS = {"state", "phase", "reason"}
_PLAIN = {"EVERGREEN": "ongoing", "FIXEDTERM": "fixed term"}
_DAY, _INSTANT = re.compile(r"\d{4}-\d\d-\d\d"), re.compile(r"\d{4}-\d\d-\d\dT[\d:.]+(Z|[-+]\d\d:\d\d)")
_LONGEST = 300


class Change(NamedTuple):
    label: str
    before: str
    after: str


@dataclass(frozen=True, slots=True)
class Activity:
    title: str
    details: list[tuple[str, str]]
    changes: list[Change]
    who: str
    reason: str | None
    href: str | None
    symbol: str
    tone: str


def who(actor: str) -> str:
    kind, _, name = actor.partition(":")
    if kind == "job":
        return "Automatic"
    return f"{name} ({'API' if kind == 'api' else kind})" if name else kind.capitalize()


def label(name: str) -> str:
    """Of a key, or of an event's type."""
    text = re.sub("[._]", " ", name.removesuffix("_id")).capitalize()
    return _LABELS.get(name) or text.replace("Api ", "API ")


def describe(event: EventRow, zone: ZoneInfo, locale: str) -> Activity:
    data, writer = event.data, _Writer(zone, locale, event.data.get("currency"))
    subject, _, verb = event.type.partition(".")
    pattern = _TITLES.get(event.type, "")
    if "{" in pattern and not data:  # its account is erased
        pattern = ""
    named = {name: writer.write(name, data.get(name)) for _, name, _, _ in Formatter().parse(pattern) if name}
    title = " ".join(pattern.format_map(named).split()) or label(event.type)
    unsaid = _UNSAID if pattern else {"before", "after", "currency"}
    details = [
        (label(name), text)
        for name, value in data.items()
        if name not in unsaid and name not in named and not name.endswith("_id")
        if (text := writer.write(name, value))
    ]
    return Activity(
        title[0].upper() + title[1:] if subject == "card" else title,
        details,
        list(writer.changes(data.get("before"), data.get("after"))),
        who(event.actor),
        event.reason,
        _href(event, subject),
        _SUBJECTS.get(subject, ("dot", None))[0],
        next((tone for tone, verbs in _TONES.items() if verb in verbs), "neutral"),
    )


def _href(event: EventRow, subject: str) -> str | None:
    page = _SUBJECTS.get(subject, (None, None))[1]
    if page and event.object_id != event.account_id:
        return page.format(event.object_id)
    return None


class _Writer(NamedTuple):
    zone: ZoneInfo
    locale: str
    currency: str | None

    def changes(self, before: Any, after: Any) -> Iterator[Change]:
        old, new = (each if isinstance(each, Mapping) else {"value": each} for each in (before, after))
        for name in {**new, **old}:
            change = Change(label(name), self.write(name, old.get(name)), self.write(name, new.get(name)))
            if old.get(name) != new.get(name) and (change.before or change.after):
                yield change

    def write(self, name: str, value: Any) -> str:
        match value:
            case None:
                return ""
            case bool():
                return "yes" if value else "no"
            case Mapping():
                parts = ((label(key).lower(), self.write(key, each)) for key, each in value.items())
                return self.text(name, ", ".join(f"{key}: {text}" for key, text in parts if text))
            case list():
                return self.text(name, ", ".join(self.write(name, each) for each in value))
        return self.text(name, str(value))

    def text(self, name: str, text: str) -> str:
        try:
            if name in _AMOUNTS and self.currency:
                return words.price(Decimal(text), self.currency, self.locale)
            if _INSTANT.fullmatch(text):
                return words.moment(datetime.fromisoformat(text), self.zone, self.locale)
            if _DAY.fullmatch(text):
                return words.day(date.fromisoformat(text), self.locale)
        except (ValueError, ArithmeticError):
            return text  # someone's own text, which only looks like a date or an amount
        if name in _CONSTANTS and text.isalpha() and text.isupper():
            return _PLAIN.get(text, text.lower())
        return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"
