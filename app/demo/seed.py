"""The demo's logins and sample shop."""

from pathlib import Path

from app.billing.errors import Refusal
from app.models.base import db
from app.services import catalogs, staff, tenants

HERE = Path(__file__).parent


def set_up(*, empty: bool) -> None:
    """Only once: the demo keeps its data between starts."""
    if existing := tenants.everyone():
        if not all(tenant.sandbox for tenant in existing):
            raise Refusal("This database holds a live shop, so the demo will not run on it. Give it its own.")
        return
    tenants.create("bob", sandbox=True, name="Billhook" if empty else "Reelhouse")
    staff.create("admin", "Admin", "password", operator=True)
    staff.add_api_key("Demo", key="bob", secret="lazar")
    if not empty:
        catalogs.upload((HERE / "catalog.xml").read_bytes())
    db.session.commit()
