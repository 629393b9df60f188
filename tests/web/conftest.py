import pytest
from flask import Flask
from flask_wtf import CSRFProtect

from app import paths
from app.web import look


@pytest.fixture
def bare_app():
    """The look alone, without a database or any of the product's pages."""
    app = Flask(__name__, template_folder=paths.TEMPLATES, static_folder=paths.STATIC)
    app.secret_key = "test"
    CSRFProtect(app)
    look.init_app(app)
    return app
