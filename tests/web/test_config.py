import re

import pytest

from app import paths
from app.billing.errors import Refusal
from app.web.config import from_environment


def test_the_manual_lists_every_setting_and_no_other():
    source = "".join(file.read_text() for file in (paths.ROOT / "app").rglob("*.py"))
    read = set(
        re.findall(r'(?:environ(?:\.get)?|getenv|\b_[a-z]+)[(\[]\s*"((?:BILLHOOK|STRIPE)_\w+)"', source)
    )
    manual = (paths.ROOT / "docs/deployment.md").read_text()
    assert set(re.findall(r"^\| `([A-Z_]+)` \|", manual, re.MULTILINE)) == read
    assert set(re.findall(r"BILLHOOK_\w+", source + manual)) <= read


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("BILLHOOK_TICK_SECONDS", "0"),
        ("BILLHOOK_CHARGES_PER_SECOND", "2.5"),
        ("BILLHOOK_PROXIES", "yes"),
        ("BILLHOOK_BASE_URL", "billing.example.com"),
        ("BILLHOOK_LOG_LEVEL", "loud"),
        ("BILLHOOK_ALLOW_PRIVATE_TARGETS", "true"),
        ("BILLHOOK_SECRET_KEY", "hunter2"),
        ("BILLHOOK_METRICS_TOKEN", "hunter2"),
        ("BILLHOOK_DATABASE_URL", "mysql://me:hunter2@127.0.0.1/billhook"),
        ("BILLHOOK_DATABASE_URL", "postgresql://me:hunter2@127.0.0.1:port/billhook"),
        ("BILLHOOK_BROKER_URL", "me:hunter2@127.0.0.1"),
    ],
)
def test_a_bad_setting_is_refused_by_name_without_its_secret(monkeypatch, tmp_path, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(Refusal, match=name) as caught:
        from_environment(DATA=tmp_path)
    assert "hunter2" not in str(caught.value)


def test_a_broker_is_refused_on_sqlite(monkeypatch, tmp_path):
    monkeypatch.setenv("BILLHOOK_BROKER_URL", "redis://127.0.0.1")
    with pytest.raises(Refusal, match="needs PostgreSQL"):
        from_environment(DATA=tmp_path)


def test_the_demo_is_quiet(tmp_path):
    assert [from_environment(DATA=tmp_path, DEMO=demo)["LOG_LEVEL"] for demo in (False, True)] == [
        "info",
        "warning",
    ]
