"""The billing rules, as functions of values. Nothing here reads a clock, a file or a database."""
