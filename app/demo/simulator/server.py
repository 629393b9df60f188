"""Waitress on loopback, in a thread that can be stopped."""

from __future__ import annotations

import socket
import threading
from typing import Any

from flask import Flask
from waitress import wasyncore
from waitress.server import create_server


class Server:
    def __init__(self, app: Flask, port: int) -> None:
        listener = socket.create_server(("127.0.0.1", port))  # first, so that a busy port leaves no threads
        self.url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        self._sockets: dict[int, Any] = {}
        self._waitress: Any = create_server(
            app, map=self._sockets, sockets=[listener], threads=32, connection_limit=1000
        )
        self._stopping = False
        self._thread = threading.Thread(target=self._run, name="simulator", daemon=True)
        self._thread.start()

    def _run(self) -> None:
        while not self._stopping:
            wasyncore.loop(timeout=1, use_poll=True, map=self._sockets, count=1)

    def stop(self) -> None:
        self._stopping = True
        self._waitress.pull_trigger()
        self._thread.join()
        self._waitress.task_dispatcher.shutdown()
        wasyncore.close_all(self._sockets)
