"""The API under /1.0/kb, in Kill Bill's style. Each module that has routes has a `blueprint`."""

import importlib
import pkgutil

from flask import Flask
from flask_smorest import Api
from flask_wtf import CSRFProtect

from app.api import guard, stripe_webhooks
from app.api.base import ExactJson, Routes


def init_app(app: Flask, csrf: CSRFProtect) -> None:
    app.json = ExactJson(app)
    app.config.update(API_TITLE="Billhook", API_VERSION="1.0", OPENAPI_VERSION="3.0.3")
    api = Api(app)
    for module in pkgutil.iter_modules(__path__, f"{__name__}."):
        if isinstance(routes := vars(importlib.import_module(module.name)).get("blueprint"), Routes):
            api.register_blueprint(routes)
            csrf.exempt(routes)
    app.register_blueprint(stripe_webhooks.blueprint)
    csrf.exempt(stripe_webhooks.blueprint)
    app.before_request(guard.authenticate)
