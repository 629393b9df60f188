"""`python -m tests.compatibility snapshot` and `… dump`. See docs/compatibility.md."""

import logging
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from app.demo.simulator import Simulator
from tests.compatibility import dumps, surface
from tests.conftest import new_application
from tests.shop import Shop


@contextmanager
def new_shop():
    with TemporaryDirectory() as data, Simulator() as stripe:
        app = new_application(Path(data), None, stripe)
        logging.disable()  # the history parks an account on purpose
        with app.app_context():
            yield Shop(app), stripe


@click.group()
def main():
    """Record a release."""


@main.command()
def snapshot():
    """Write the public surface as it is now."""
    with new_shop() as (shop, stripe):
        lines = surface.of(shop, stripe)
    surface.SNAPSHOT.write_text("".join(f"{line}\n" for line in sorted(lines)), "utf-8")
    click.echo(f"Wrote {surface.SNAPSHOT}. Any line that it lost is a broken promise.")


@main.command()
def dump():
    """Write a database of the version in pyproject.toml."""
    with new_shop() as (shop, _):
        click.echo(f"Wrote {dumps.write(shop)}.")


main()
