"""Commands that keep running, and the one that does all due work once."""

from __future__ import annotations

import signal
import socket
import threading
from contextlib import suppress

import click
from flask import Flask
from waitress.server import create_server

from app.cli.context import open_app, progress
from app.jobs import dispatching, runner, sending
from app.jobs import scheduler as ticking
from app.services import tenants


def _stop_on_sigterm() -> None:
    signal.signal(signal.SIGTERM, signal.default_int_handler)


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port))
    except OSError as error:
        raise click.ClickException(f"Cannot listen on {host}:{port}: {error.strerror}. Try --port.") from None


def serve_until_stopped(app: Flask, listener: socket.socket, *, with_scheduler: bool) -> None:
    _stop_on_sigterm()
    timer = ticking.start(app) if with_scheduler else None
    try:
        create_server(app, sockets=[listener], threads=16, ident="Billhook").run()
    finally:
        if timer:
            timer.shutdown()


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", default=8080, show_default=True)
@click.option("--no-scheduler", is_flag=True, help="Leave due work to `billhook scheduler`.")
def serve(host: str, port: int, no_scheduler: bool) -> None:
    """Run the portal, the console, the API and the scheduler."""
    app, listener = open_app(), listen(host, port)
    with app.app_context():
        tenants.named()
    click.echo(f"Billhook is listening on http://{host}:{listener.getsockname()[1]}")
    serve_until_stopped(app, listener, with_scheduler=not no_scheduler)


@click.command()
def scheduler() -> None:
    """Do the due work on a timer: close cycles, charge, and send webhooks and mail."""
    _stop_on_sigterm()
    timer = ticking.start(open_app())
    with suppress(KeyboardInterrupt):
        threading.Event().wait()
    timer.shutdown()


@click.command()
def run() -> None:
    """Do all due work once."""
    app = open_app()
    with app.app_context(), progress("Closing cycles") as advance:
        clean = [runner.run_everything(advance), dispatching.dispatch_everyone()]
    if not all([*clean, sending.send_all(app)]):
        raise click.ClickException("Some work failed. The log above says why.")
