"""The pages on which a customer chooses, buys, changes, pauses and cancels."""
