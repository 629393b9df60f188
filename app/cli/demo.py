"""Everything in one process, with sample data and a Stripe simulator."""

import os
from contextlib import ExitStack
from pathlib import Path

import click

from app.cli.context import open_app
from app.cli.serving import listen, serve_until_stopped
from app.demo import seed
from app.demo.simulator import Simulator


@click.command()
@click.option("--port", default=8080, show_default=True)
@click.option("--data", type=click.Path(file_okay=False, path_type=Path), help="Where it keeps its data.")
@click.option("--empty", is_flag=True, help="Leave out the sample shop.")
def demo(port: int, data: Path | None, empty: bool) -> None:
    """Try Billhook: a sample shop in a sandbox, where no real money moves."""
    listener = listen("127.0.0.1", port)
    url = f"http://127.0.0.1:{listener.getsockname()[1]}"
    app = open_app(DATA=data or os.environ.get("BILLHOOK_DATA") or "billhook-demo", DEMO=True, BASE_URL=url)
    with ExitStack() as stack:
        simulator = None
        if not app.config["STRIPE_SECRET_KEY"]:
            simulator = stack.enter_context(Simulator(app.config["DATA"] / "stripe-simulator.db"))
            app.config.update(
                STRIPE_SECRET_KEY=simulator.secret_key,
                STRIPE_WEBHOOK_SECRET=simulator.webhook_secret,
                STRIPE_API_BASE=simulator.url,
            )
            simulator.webhook_url = None  # nothing is listening yet
        with app.app_context():
            seed.set_up(empty=empty)
        if simulator:
            simulator.take_webhooks()
            simulator.webhook_url = f"{url}/webhooks/stripe"
        click.echo(f"Billhook's demo is running. Its data is in {app.config['DATA']}. Stop it with Ctrl+C.\n")
        click.echo(f"  Portal   {url}/" + ("" if empty else "             ada@example.com / password"))
        click.echo(f"  Console  {url}/admin/login  admin / password")
        click.echo(f"  API      {url}/1.0/kb       admin / password, key bob, secret lazar")
        serve_until_stopped(app, listener, with_scheduler=True)
