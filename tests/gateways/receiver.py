"""A merchant's webhook endpoint on loopback."""

import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from types import SimpleNamespace


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        self.server.requests.append(SimpleNamespace(path=self.path, headers=dict(self.headers), body=body))
        with suppress(OSError):
            self.wfile.write(self.server.reply)
            while self.server.drip:
                self.wfile.write(self.server.drip)
                time.sleep(0.01)


@contextmanager
def receiver(tls=None):
    """Keeps its `requests`. It answers with the bytes of `reply`, then repeats `drip` for ever."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        server.url = f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}"
        server.requests, server.reply, server.drip = [], b"HTTP/1.1 200 OK\r\n\r\nThanks", b""
        Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            server.drip = b""
            server.shutdown()
