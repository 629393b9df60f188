"""Running `billhook` as other processes."""

import subprocess
import sys
import time
from contextlib import contextmanager


@contextmanager
def billhook(environment, *arguments, first="pass", **options):
    """Runs the Python in `first`, and then the command. What is still running at the end is killed."""
    command = [sys.executable, "-c", f"{first}; from app.cli import main; main()", *arguments]
    with subprocess.Popen(command, env=environment, text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def eventually(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return result
