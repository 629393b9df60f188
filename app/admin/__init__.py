"""The admin console. Each module that has pages has a `blueprint`, served under /admin."""

import importlib
import pkgutil

from flask import Blueprint, Flask


def init_app(app: Flask) -> None:
    console = Blueprint("admin", __name__, url_prefix="/admin")
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        if blueprint := vars(importlib.import_module(module.name)).get("blueprint"):
            console.register_blueprint(blueprint)
    app.register_blueprint(console)
