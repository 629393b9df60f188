"""Addresses that leave the site, in mail or to a gateway."""

from urllib.parse import urlsplit

from flask import current_app

from app.services import tenants


def absolute(path: str) -> str:
    """Never from the request's Host header, which whoever sends the request can choose."""
    tenant = tenants.current()
    base = tenant.settings.base_url or (tenant.host and f"https://{tenant.host}")
    return f"{(base or current_app.config['BASE_URL']).rstrip('/')}{path}"


def console(path: str, host: str) -> str:
    """It answers at the installation's address as well as the tenant's. `host` only chooses between the two."""
    shared = f"{current_app.config['BASE_URL']}{path}"
    return shared if urlsplit(shared).netloc == host else absolute(path)
