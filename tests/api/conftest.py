import pytest

from tests.api.calls import Caller


@pytest.fixture
def api(shop):
    return Caller(shop.api())
