"""Going back to where a visitor came from, and never to another site."""

import re

from flask import request

# Browsers read a backslash as a slash and drop tabs and line ends, so neither may hide a second slash.
_OWN_PATH = re.compile(r"/(?!/)[^\\\x00-\x1f\x7f]{0,1500}")


def safe_next(default: str = "/", target: str | None = None) -> str:
    """The target, or else the request's `next`, if it is a path on this site. Otherwise the default."""
    target = target or request.values.get("next", "")
    return target if _OWN_PATH.fullmatch(target) else default
