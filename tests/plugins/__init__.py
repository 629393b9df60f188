"""The gateway "ledgerpay" and the tax calculator "flat-ten", for any test that calls `install()`."""

import sys
from pathlib import Path

SITE = Path(__file__).parent / "site"  # another process finds them with this in its PYTHONPATH


def install():
    if str(SITE) not in sys.path:
        sys.path.append(str(SITE))
