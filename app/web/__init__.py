"""What the pages of the portal and the console share."""

from app.web.redirects import safe_next

__all__ = ["safe_next"]
