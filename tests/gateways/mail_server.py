"""A real SMTP server on loopback."""

import socket
from contextlib import contextmanager
from email import message_from_bytes, policy

from aiosmtpd.controller import Controller


class Mailbox:
    """`refusals` holds the reply to give to a recipient's address, or to "DATA"."""

    def __init__(self, port):
        self.port, self.envelopes, self.refusals = port, [], {}

    @property
    def messages(self):
        return [message_from_bytes(each.content, policy=policy.default) for each in self.envelopes]

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address not in self.refusals:
            envelope.rcpt_tos.append(address)
        return self.refusals.get(address, "250 OK")

    async def handle_DATA(self, server, session, envelope):
        if "DATA" not in self.refusals:
            self.envelopes.append(envelope)
        return self.refusals.get("DATA", "250 OK")


class _Controller(Controller):
    """Takes a socket that is already bound, so that parallel tests cannot pick the same port."""

    def _create_server(self):
        return self.loop.create_server(self._factory_invoker, sock=self.listener, ssl=self.ssl_context)


@contextmanager
def mail_server(**options):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        mailbox = Mailbox(listener.getsockname()[1])
        controller = _Controller(mailbox, "127.0.0.1", mailbox.port, server_hostname="mail.test", **options)
        controller.listener = listener
        controller.start()
        try:
            yield mailbox
        finally:
            controller.stop()
