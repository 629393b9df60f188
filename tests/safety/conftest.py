import pytest

from tests.safety.world import World


@pytest.fixture
def world(shop, hook):
    return World(shop, hook)
