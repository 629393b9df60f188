class Refusal(Exception):
    """A request that the rules do not allow. Its message says why, and what to do instead."""


class Conflict(Refusal):
    """A request that clashes with something already stored."""


class NotFound(Refusal):
    """A request for something that does not exist."""
