"""Use cases: lock the account, check, add facts, invoice, record the event."""
