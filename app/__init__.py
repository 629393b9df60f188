"""Billhook: self-hosted subscription billing."""
