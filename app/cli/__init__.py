"""The billhook command."""

import click


@click.group()
@click.version_option(package_name="billhook")
def main() -> None:
    """Self-hosted subscription billing."""
