"""Short ways to call the API."""

from decimal import Decimal
from json import loads

ROOT = "/1.0/kb"


class Caller:
    """Paths are under /1.0/kb. Every Location that it is given must resolve."""

    def __init__(self, client):
        self.client = client

    def send(self, method, path, body=None, headers=None, **query):
        sent = {"data" if isinstance(body, str | bytes) else "json": body} if body is not None else {}
        path = path if path.startswith((ROOT, "http")) else ROOT + path
        return self.client.open(path, method=method, headers=headers, query_string=query or None, **sent)

    def ok(self, method, path, body=None, **query):
        reply = self.send(method, path, body, **query)
        assert reply.status_code < 300, reply.text
        if "Location" in reply.headers:
            assert self.client.get(reply.headers["Location"]).status_code == 200
        return loads(reply.text, parse_float=Decimal) if reply.text else None

    def get(self, path, **query):
        return self.ok("GET", path, **query)

    def post(self, path, body=None, **query):
        return self.ok("POST", path, body, **query)

    def put(self, path, body=None, **query):
        return self.ok("PUT", path, body, **query)

    def delete(self, path, **query):
        return self.ok("DELETE", path, **query)

    def refused(self, status, method, path, body=None, **query):
        """Returns the message."""
        reply = self.send(method, path, body, **query)
        assert (reply.status_code, reply.json["code"]) == (status, status), reply.text
        return reply.json["message"]


def column(rows, name):
    return [row[name] for row in rows]
