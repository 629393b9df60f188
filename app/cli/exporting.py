"""billhook export."""

from __future__ import annotations

from datetime import datetime
from typing import IO

import click

from app.cli.context import in_tenant, tenant_option
from app.services.exporting import EXPORTS, Selection, csv_of

_DAY = click.DateTime(["%Y-%m-%d"])


@click.command()
@click.argument("kind", type=click.Choice(list(EXPORTS)))
@click.option("--from", "first", type=_DAY, metavar="YYYY-MM-DD", help="The first day to include.")
@click.option("--to", "last", type=_DAY, metavar="YYYY-MM-DD", help="The last day to include.")
@click.option(
    "--output", "-o", type=click.File("wb"), default="-", help="A file, instead of standard output."
)
@tenant_option
def export(
    kind: str, first: datetime | None, last: datetime | None, output: IO[bytes], tenant: str | None
) -> None:
    """Write one kind of data as CSV."""
    selection = Selection(first and first.date(), last and last.date())
    with in_tenant(tenant):
        output.writelines(csv_of(kind, selection))
