import pytest

from app.demo import seed
from app.formats.overdue import read_overdue
from app.services import catalogs, tenants
from tests.admin.catalog.filling import FORMATS, submit, text, upload
from tests.catalogs import plan

STEPS, UPLOAD = "/admin/overdue/steps", "/admin/overdue/upload"
LATE = {"steps-0-name": "Late", "steps-0-age-number": "7", "steps-0-suspends": "y"}


@pytest.mark.parametrize("path", [FORMATS / "everything_overdue.xml", seed.HERE / "overdue.xml"])
def test_a_file_survives_the_form_and_downloads_the_same(shop, path):
    client, rules = shop.console("billing"), read_overdue(path.read_bytes())
    submit(client, upload(client, path.read_bytes(), UPLOAD))
    assert catalogs.overdue_rules() == rules

    assert "The steps are saved" in text(submit(client, submit(client, STEPS)))
    assert read_overdue(client.get("/admin/overdue/download").data) == rules


def test_new_steps_show_whom_they_reach_before_they_apply(shop):
    shop.sell(plan("basic", "20"))
    shop.subscribe("Ada", "basic")
    bob, client = shop.customer("Bob", card=None), shop.console()
    bob.subscribe("basic")
    shop.travel_to("2027-04-10")

    confirmation = submit(client, STEPS, LATE)
    assert "was Not overdue becomes Late They lose access. 1 account" in text(confirmation)
    assert catalogs.overdue_rules().states == ()

    submit(client, confirmation)
    shop.travel_to("2027-04-11")
    assert bob.book.suspended
    assert "Late An invoice is 7 days overdue Suspended 1 Not overdueNo step fits1" in text(
        client.get("/admin/overdue")
    )
    assert shop.events("overdue.rules_changed")[0].actor == "staff:admin"


def test_steps_that_someone_else_has_changed_are_confirmed_again(shop):
    client = shop.console()
    mine = submit(client, STEPS, LATE)
    submit(client, submit(client, STEPS, LATE | {"steps-0-name": "Theirs"}))

    assert "Someone else has changed the steps" in text(submit(client, mine))
    assert catalogs.overdue_rules().states[0].name == "Theirs"


def test_bad_steps_and_files_are_refused(shop):
    client = shop.console()
    two = submit(client, STEPS, LATE | {"rows": "prepend steps"})
    assert "a name of its own" in text(submit(client, two, LATE))
    assert "Line 2:" in text(upload(client, b"<overdueConfig>\n<state/></overdueConfig>", UPLOAD))


def test_the_retry_schedule(shop):
    client = shop.console("billing")
    assert "tried again 3, 8 days after" in text(
        submit(client, "/admin/overdue", {"days": "3, 5", "seconds": "60"})
    )
    assert (tenants.settings().retry_days, tenants.settings().fault_retry_seconds) == ((3, 5), 60)

    for days in "0", "three", "1.5", "1 " * 9:
        assert submit(client, "/admin/overdue", {"days": days}).status_code == 422
    assert "is not tried again" in text(submit(client, "/admin/overdue", {"days": ""}))
