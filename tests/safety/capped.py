"""Sends the requests on standard input, in a process with little memory and CPU time, and prints the answers."""

import json
import resource
import sys

MEMORY, SECONDS = 768 * 2**20, 30

if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    from app import create_app

    client = create_app(WTF_CSRF_ENABLED=False).test_client(use_cookies=False)
    replies = [client.post(**request) for request in json.load(sys.stdin)]
    json.dump([(reply.status_code, reply.text) for reply in replies], sys.stdout)
