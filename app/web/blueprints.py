import importlib
import pkgutil
from collections.abc import Iterator

from flask import Blueprint


def found_in(package: str) -> Iterator[Blueprint]:
    """The `blueprint` of each of the package's modules that has one. Several may share one."""
    modules = pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}.")
    found = (vars(importlib.import_module(module.name)).get("blueprint") for module in modules)
    return iter(dict.fromkeys(filter(None, found)))
