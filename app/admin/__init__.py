"""The admin console. Each module that has pages has a `blueprint`."""

from flask import Blueprint, Flask

from app.web.blueprints import found_in


def init_app(app: Flask) -> None:
    console = Blueprint("admin", __name__, url_prefix="/admin")
    for blueprint in found_in(__name__):
        console.register_blueprint(blueprint)
    app.register_blueprint(console)
