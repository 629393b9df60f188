import pytest

from tests.conftest import ON_POSTGRES
from tests.safety.world import World

# Its faults are made with SQLite's own settings, so it belongs to the run on SQLite alone.
collect_ignore = ["test_database_faults.py"] if ON_POSTGRES else []


@pytest.fixture
def world(shop, hook):
    return World(shop, hook)
