import pytest

from app.models.accounts import Account
from app.models.base import db
from app.services import accounts, search
from tests import history
from tests.shop import Shop


def names(text):
    found = sorted(each.name for each in search.everything(text).accounts)
    assert found == sorted(db.session.scalars(db.select(Account.name).where(search.matches(Account, text))))
    return found


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ada", ["Ada Lovelace", "Adam Müller-Ott"]),
        ("LOVE ada", ["Ada Lovelace"]),
        ("Lovelace, Ada", ["Ada Lovelace"]),
        ("ada ott", ["Adam Müller-Ott"]),
        ("muller", ["Adam Müller-Ott"]),
        ("MÜLLER-O", ["Adam Müller-Ott"]),
        ("countess@engines.example", ["Ada Lovelace"]),
        ("engines.ex", ["Ada Lovelace"]),
        ("crm_7", ["Ada Lovelace"]),
        ("山田", ["山田太郎"]),
        ("100%", ["山田太郎"]),
        *((text, []) for text in ["%", "_", "a%", "a_a", "\\", "ada nobody", "", " , "]),
    ],
)
def test_accounts_are_found_by_the_start_of_any_word(shop, text, expected):
    accounts.create(name="Ada Lovelace", email="countess@engines.example", external_key="CRM_77")
    accounts.create(name="Adam Müller-Ott", external_key="crmx7")
    accounts.create(name="山田太郎", company="100% Tea")
    assert names(text) == expected


def test_a_renamed_account_is_found_by_its_new_name_only(shop):
    accounts.edit(accounts.create(name="Ada").id, name="Grace")
    assert (names("ada"), names("grace")) == ([], ["Grace"])


def test_ids_and_numbers_name_one_thing(shop):
    history.sell(shop)
    ada = shop.customer()
    subscription = ada.subscribe("basic")
    invoice, (payment,) = ada.invoices[0], ada.payments()
    ways = {
        ada.id: [ada.id.upper(), ada.account.gateway_customer],
        subscription.id: [subscription.id, subscription.bundle_id],
        invoice.id: [invoice.id, "INV-0001", " inv-0001 ", "1", "#0001"],
        payment.id: [payment.id, payment.purchase.id, payment.purchase.reference],
    }
    for id, texts in ways.items():
        for text in texts:
            assert [row.id for rows in search.everything(text) for row in rows] == [id], text

    Shop(shop.app, "other")
    for text in ["ada", *(text for texts in ways.values() for text in texts)]:
        assert not any(search.everything(text)), text


def test_accounts_inserted_in_bulk_are_indexed_in_one_call(shop):
    rows = [accounts.new_values({"name": name}) for name in ("Ann Lee", "Bo Lee")]
    db.session.execute(db.insert(Account), rows)
    search.index(rows)
    assert names("lee") == ["Ann Lee", "Bo Lee"]
