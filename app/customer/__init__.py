"""The customer portal. Each module that has pages has a `blueprint`."""

from flask import Blueprint, Flask

from app.web.blueprints import found_in


def init_app(app: Flask) -> None:
    portal = Blueprint("customer", __name__)
    for blueprint in found_in(__name__):
        portal.register_blueprint(blueprint)
    app.register_blueprint(portal)
