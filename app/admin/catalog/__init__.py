"""The catalog in the console: its versions as tables, the draft in forms, and publishing."""

from flask import Blueprint

blueprint = Blueprint("catalog", __name__, url_prefix="/catalog")
