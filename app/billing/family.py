"""A parent that pays for its children: their invoices are summed on one of its own."""

from __future__ import annotations

from dataclasses import replace

from app.billing.book import Book
from app.billing.invoices import Hold, Invoice, Kind, ParentState, Status
from app.billing.lines import Line, LineType
from app.billing.money import Money
from app.billing.periods import DAY, Period, midnight


def pass_to_parent(parent: Book, child: Book, invoice: Invoice) -> None:
    """Puts a child's new invoice on the parent's draft summary."""
    bills_a_plan = invoice.has(LineType.FIXED, LineType.RECURRING) and invoice.credit_moved.minor <= 0
    if not (invoice.owed or bills_a_plan):
        return
    summary = next((draft for draft in parent.ledger.drafts() if draft.kind is Kind.SUMMARY), None)
    if summary is None:
        summary = parent.ledger.open(parent.today, parent.today, Kind.SUMMARY)
        summary.hold, summary.issue_at = Hold.CHILDREN, midnight(parent.today + DAY, parent.facts.zone)
    if not any(line.child_id == child.id for line in summary.lines):
        nothing = Money(0, invoice.currency)
        line = Line(LineType.PARENT_SUMMARY, nothing, child.buyer.name, parent.today, child_id=child.id)
        parent.ledger.append(summary, [line])
    invoice.parent_invoice_id, invoice.parent_state = summary.id, ParentState.DRAFT


def update_summaries(parent: Book) -> None:
    """Until the parent has paid, its summary follows what the children's invoices owe."""
    for child in parent.children:
        for invoice in child.ledger.invoices:
            if invoice.parent_invoice_id and invoice.parent_state in (ParentState.DRAFT, ParentState.UNPAID):
                owed = 0 if invoice.status is Status.VOID else invoice.owed.minor
                if owed != invoice.on_parent:
                    summary = parent.ledger.invoice(invoice.parent_invoice_id)
                    _move(parent, summary, child, Money(owed - invoice.on_parent, invoice.currency))
                    invoice.on_parent = owed


def _move(parent: Book, summary: Invoice, child: Book, change: Money) -> None:
    line = next(line for line in summary.lines if line.child_id == child.id)
    if summary.status is Status.DRAFT:
        summary.lines[summary.lines.index(line)] = replace(line, amount=line.amount + change)
    else:
        dates = Period(parent.today, parent.today)
        parent.ledger.adjust(summary, [line.reversal(LineType.ITEM_ADJ, -change, dates)], parent.today)


def update_children(parent: Book) -> None:
    """A child's invoice is paid when the summary is."""
    states = {each.id: each.state_as_parent for each in parent.ledger.invoices if each.kind is Kind.SUMMARY}
    for child in parent.children:
        for invoice in child.ledger.invoices:
            if invoice.parent_invoice_id in states:
                invoice.parent_state = states[invoice.parent_invoice_id]
