"""The API under /1.0/kb, in Kill Bill's style. Each module that has routes has a `blueprint`."""

from flask import Flask
from flask_smorest import Api
from flask_wtf import CSRFProtect

from app.api import guard
from app.api.base import ExactJson, Routes
from app.web.blueprints import found_in


def init_app(app: Flask, csrf: CSRFProtect) -> None:
    app.json = ExactJson(app)
    app.config.update(API_TITLE="Billhook", API_VERSION="1.0", OPENAPI_VERSION="3.0.3")
    api = Api(app)
    for blueprint in found_in(__name__):
        (api if isinstance(blueprint, Routes) else app).register_blueprint(blueprint)
        csrf.exempt(blueprint)
    app.before_request(guard.authenticate)
