import copy

import pytest

from tests.compatibility import surface


def test_nothing_public_is_removed_or_changed(shop, stripe):
    promised = set(surface.SNAPSHOT.read_text("utf-8").splitlines())

    assert sorted(promised - surface.of(shop, stripe)) == []


@pytest.mark.parametrize(
    ("change", "breaks"),
    [
        (lambda account: account["properties"].update(nickname={"type": "string"}), False),
        (lambda account: account["properties"].pop("email"), True),
        (lambda account: account["properties"].update(email={"type": "integer"}), True),
        (lambda account: account.update(required=["email"]), True),
    ],
)
def test_only_an_optional_addition_to_the_api_keeps_the_promises(shop, change, breaks):
    before = shop.visitor().get("/1.0/kb/openapi.json").json
    change((after := copy.deepcopy(before))["components"]["schemas"]["Account"])

    assert bool(set(surface.api(before)) - set(surface.api(after))) == breaks


@pytest.mark.parametrize(
    ("after", "breaks"),
    [
        (lambda book, day=None, more=None: None, False),
        (lambda book, more=None, day=None: None, True),
        (lambda book, day=None, *, more: None, True),
        (lambda book, when=None: None, True),
    ],
)
def test_only_an_optional_addition_to_a_function_keeps_the_promises(after, breaks):
    before = surface.signature("act", lambda book, day=None: None)

    assert bool(set(before) - set(surface.signature("act", after))) == breaks
