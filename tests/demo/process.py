"""`billhook demo` as a process of its own."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager

COMMAND = [sys.executable, "-c", "from app.cli import main; main()", "demo", "--port", "0"]


@contextmanager
def running_demo(*options, **environment):
    """Yields its address. The port is open by the time it is printed."""
    with subprocess.Popen(
        [*COMMAND, *options], env=os.environ | environment, stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            found = next(filter(None, (re.search(r"Portal +(\S+)/", line) for line in process.stdout)), None)
            assert found, "The demo stopped before it printed its address."
            yield found[1]
        finally:
            process.terminate()
