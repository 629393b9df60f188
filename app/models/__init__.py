"""The tables, a module for each noun."""

import importlib
import pkgutil


def register_all() -> None:
    """Migrations must know every table, whether or not anything else has imported it."""
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
