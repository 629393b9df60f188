import re
import tomllib
from datetime import date
from importlib.metadata import distribution
from pathlib import Path

import pytest

from app.billing.errors import Refusal
from app.billing.lines import Line, LineType
from app.billing.tax import Buyer, tax_lines
from app.gateways.payments import Verdict
from app.gateways.plugins import gateway_names, gateway_plugin, tax_names, tax_plugin
from tests import plugins
from tests.gateways.stripe_support import Payer, refund_of, usd

plugins.install()


@pytest.fixture
def publish(tmp_path, monkeypatch):
    def publish(package, entry):
        info = tmp_path / f"{package}-1.dist-info"
        info.mkdir()
        (info / "METADATA").write_text(f"Name: {package}\nVersion: 1\n")
        (info / "entry_points.txt").write_text(f"[billhook.gateways]\n{entry}\n")
        monkeypatch.syspath_prepend(tmp_path)

    return publish


def test_installed_plugins_are_listed_and_made_once():
    assert (gateway_names(), tax_names()) == (["ledgerpay"], ["flat-ten"])
    assert gateway_plugin("ledgerpay") is gateway_plugin("ledgerpay")


def test_a_tax_plugin_names_the_rates():
    day, calculator = date(2027, 4, 1), tax_plugin("flat-ten")
    line = Line(LineType.RECURRING, usd("64.95"), "Team", day)
    line.taxes = tuple(calculator.rates(Buyer(), line, day))
    [tax] = tax_lines([line], [], day)
    assert (tax.title, tax.amount) == ("Flat tax 10%", usd("6.50"))  # 64.95 × 10% = 6.495
    assert not calculator.rates(Buyer(exempt=True), line, day)


def test_a_gateway_plugin_charges_once_and_refunds_no_more_than_that():
    gateway = gateway_plugin("ledgerpay")
    ada = Payer(gateway, "good")
    attempt = ada.attempt("64.00")
    assert gateway.find_charge(attempt) is None
    paid = gateway.charge(attempt)
    assert gateway.charge(attempt) == gateway.find_charge(attempt) == paid
    assert [each for each in gateway.charges.values() if each.customer == ada.customer] == [attempt]
    assert gateway.refund(refund_of(paid.reference, "30.00")).verdict is Verdict.SUCCEEDED
    assert gateway.refund(refund_of(paid.reference, "34.01")).verdict is Verdict.DECLINED  # 64 - 30 = 34 left
    assert gateway.charge(Payer(gateway, "broke").attempt()).verdict is Verdict.DECLINED


def test_an_unknown_plugin_is_named_beside_the_installed_ones():
    with pytest.raises(Refusal, match=r"No tax plugin named 'ledgerpay' is installed\. Installed: flat-ten"):
        tax_plugin("ledgerpay")


@pytest.mark.parametrize(
    ("target", "cause"),
    [
        ("no_such_module:Gateway", "could not start: .*no_such_module"),
        ("math:sqrt", "could not start: TypeError"),
        ("builtins:object", "is incomplete. It lacks: minimum, .*find_refund"),
    ],
)
def test_a_broken_plugin_is_named_and_harms_no_other(publish, target, cause):
    publish("broken", f"shaky = {target}")
    with pytest.raises(Refusal, match=f"gateway plugin 'shaky' {cause}"):
        gateway_plugin("shaky")
    assert gateway_names() == ["ledgerpay", "shaky"]


def test_money_does_not_go_to_whichever_of_two_namesakes_comes_first(publish):
    publish("one", "twin = one:Gateway")
    publish("other", "twin = other:Gateway")
    with pytest.raises(Refusal, match="one:Gateway and other:Gateway"):
        gateway_plugin("twin")


def test_the_manuals_example_is_the_plugin_tested_here():
    manual = (Path(__file__).parents[2] / "docs/plugins.md").read_text()
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", manual, re.DOTALL))
    assert blocks["python"] == (plugins.SITE / "billhook_samples/flat_ten.py").read_text()
    assert tomllib.loads(blocks["toml"])["project"]["entry-points"] == {
        entry.group: {entry.name: entry.value} for entry in distribution("billhook-samples").entry_points
    }
