"""Acts on invoices: one-off charges and credits, adjustments, voids, write-offs and money paid."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from app.billing.book import Book
from app.billing.errors import Refusal
from app.billing.holds import monthly_bill
from app.billing.invoices import Invoice, Kind, Status
from app.billing.issuing import add_lines, issue
from app.billing.lines import CHARGES, Line, LineType, left_of
from app.billing.money import Money
from app.billing.periods import Period
from app.billing.requests import check_not_far_ahead
from app.billing.runs import run
from app.billing.schedule import conclude

Adjustment = tuple[str, Money | None]  # a line's id, and how much to take off: by default all that is left


def check_amount(book: Book, amount: Money) -> None:
    if amount.currency != book.facts.currency:
        raise Refusal(f"The account is billed in {book.facts.currency}, not {amount.currency}.")
    if amount.minor <= 0:
        raise Refusal(f"The amount must be above zero, not {amount.amount}.")


def charge_line(
    book: Book, amount: Money, title: str | None, start: date | None = None, end: date | None = None
) -> Line:
    check_amount(book, amount)
    start = start or book.today
    check_not_far_ahead(book, start, "The charge's date")
    if end:
        check_not_far_ahead(book, end, "The charge's end date")
        if end < start:
            raise Refusal(f"The charge ends on {end}, before it starts on {start}.")
    return Line(LineType.EXTERNAL_CHARGE, amount, title or "Charge", start, end)


def credit_line(book: Book, amount: Money, title: str | None) -> Line:
    check_amount(book, amount)
    return Line(LineType.CREDIT_ADJ, -amount, title or "Credit", book.today, book.today)


def add_one_offs(book: Book, lines: list[Line], *, commit: bool, invoice_id: str | None = None) -> Invoice:
    if not lines:
        raise Refusal("Give at least one amount.")
    gathered = book.monthly_bill and commit and not invoice_id and lines[0].type is LineType.EXTERNAL_CHARGE
    if invoice_id:
        draft = book.invoice(invoice_id)
        if draft.status is not Status.DRAFT or draft.kind is not Kind.REGULAR:
            raise Refusal("Lines can only be added to a draft. Leave the invoice out to get a new one.")
    else:
        draft = monthly_bill(book, book.now) if gathered else book.ledger.open(book.today, book.today)
    add_lines(book, draft, lines)
    if commit and not gathered:
        issue(book, draft, book.now)
    conclude(book)
    return draft


def record_migration(book: Book, lines: list[Line], dated: date, target: date | None = None) -> Invoice:
    """An invoice of another system. Its lines cover their days; it is never charged."""
    if not lines:
        raise Refusal("A migration invoice needs at least one line.")
    check_not_far_ahead(book, target or dated, "The target date")
    for line in lines:
        if line.amount.currency != book.facts.currency:
            raise Refusal(f"The account is billed in {book.facts.currency}, not {line.amount.currency}.")
        if line.type in (LineType.RECURRING, LineType.USAGE) and not (line.end and line.start < line.end):
            raise Refusal(f"A {line.type} line needs an end date after its start date.")
        if line.subscription_id:
            book.life(line.subscription_id)
    invoice = book.ledger.open(dated, target or dated, Kind.MIGRATION)
    book.ledger.append(invoice, lines)
    invoice.status, invoice.issued_on = Status.COMMITTED, dated
    book.reopen()
    return invoice


def invoice_now(book: Book, target: date | None = None) -> Invoice | None:
    check_not_far_ahead(book, target or book.today, "The target date")
    invoice = run(book, target or book.today, book.now)
    conclude(book)
    return invoice


def issue_draft(book: Book, invoice_id: str) -> None:
    issue(book, book.invoice(invoice_id), book.now)
    conclude(book)


def void(book: Book, invoice_id: str) -> None:
    book.ledger.complete()
    book.ledger.void(book.invoice(invoice_id))
    book.reopen()
    conclude(book)


def write_off(book: Book, invoice_id: str, written_off: bool = True) -> None:
    invoice = book.invoice(invoice_id)
    if written_off and invoice.parent_invoice_id:
        raise Refusal("The parent account pays this invoice. Write off the parent's invoice instead.")
    invoice.written_off = written_off
    conclude(book)


def reversals(book: Book, invoice: Invoice, adjustments: Sequence[Adjustment]) -> list[Line]:
    book.ledger.complete()
    if len({line_id for line_id, _ in adjustments}) < len(adjustments):
        raise Refusal("A line is named twice. Give one amount for each line.")
    for _, amount in adjustments:
        if amount is not None:
            check_amount(book, amount)
    return [
        book.ledger.adjustment(invoice.line(line_id), amount, book.today) for line_id, amount in adjustments
    ]


def adjust(book: Book, invoice_id: str, adjustments: Sequence[Adjustment]) -> list[Line]:
    invoice = book.invoice(invoice_id)
    lines = book.ledger.adjust(invoice, reversals(book, invoice, adjustments), book.today)
    conclude(book)
    return lines


def with_tax(book: Book, invoice: Invoice, adjustments: Sequence[Adjustment]) -> Money:
    """What adjustments would take off an invoice, with their tax."""
    lines = book.ledger.with_tax(reversals(book, invoice, adjustments), book.today)
    return -Money.total((line.amount for line in lines), invoice.currency)


def adjust_what_is_left(book: Book, invoice: Invoice, adjustments: Sequence[Adjustment]) -> None:
    """For a refund that is already made: a line may have been repaired while the gateway was at work."""
    book.ledger.complete()
    billed = book.ledger.lines()
    left = {line_id: left_of(invoice.line(line_id), billed) for line_id, _ in adjustments}
    capped = [(id, min(amount or left[id], left[id])) for id, amount in adjustments if left[id]]
    book.ledger.adjust(invoice, reversals(book, invoice, capped), book.today)


def forgive(book: Book, invoice: Invoice, amount: Money) -> None:
    """Matches a refund that named no lines, so that the invoice does not fall due again."""
    ledger, today = book.ledger, book.today
    ledger.complete()
    billed, own = ledger.lines(), {line.id for line in invoice.lines}
    # If part of the invoice has already come back as account credit, the refund pays that out first.
    repaired = any(line.linked_id in own and line.id not in own for line in billed)
    if (repaired or invoice.credit_moved.minor > 0) and ledger.credit:
        paid_out = min(amount, Money(ledger.credit, amount.currency))
        ledger.move_credit(invoice, -paid_out, today)
        amount -= paid_out
    taken: list[Line] = []

    def rest_after(*more: Line) -> Money:
        return sum((line.amount for line in ledger.with_tax([*taken, *more], today)), amount)

    def part(line: Line, minor: int) -> Line:
        return line.reversal(LineType.ITEM_ADJ, Money(minor, amount.currency), Period(today, today))

    for line in invoice.lines:
        low, high = 0, left_of(line, billed).minor if line.type in CHARGES else 0
        while low < high:  # the largest part that fits: rounded tax has no inverse
            middle = (low + high + 1) // 2
            low, high = (middle, high) if rest_after(part(line, middle)).minor >= 0 else (low, middle - 1)
        if low:
            taken.append(part(line, low))
    if rest := rest_after():
        taken.append(Line(LineType.CREDIT_ADJ, -rest, "Refund", today, today))
    ledger.adjust(invoice, taken, today)


def receive_on_account(book: Book) -> Invoice:
    """An empty invoice for money that has no other to go to. Paying it gives the account credit."""
    invoice = book.ledger.open(book.today, book.today)
    issue(book, invoice, book.now)
    return invoice
