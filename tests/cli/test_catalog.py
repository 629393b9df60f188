import re
from pathlib import Path

from click.testing import CliRunner

from app.cli.catalog import catalog

ROOT = Path(__file__).parents[2]
EXAMPLES = re.findall(r"```xml\n(.*?)```", (ROOT / "docs/catalog.md").read_text("utf-8"), re.DOTALL)


def check(file="-", xml=None):
    return CliRunner().invoke(catalog, ["check", str(file)], input=xml)


def test_the_manuals_catalog_is_summarised():
    result = check(xml=EXAMPLES[0])
    assert result.exit_code == 0
    assert result.stdout.splitlines() == [
        'The catalog "Shop" is valid. It takes effect on 2027-01-01 at 00:00 UTC.',
        "1 product and 1 plan, in USD.",
        "",
        "creator-monthly: Creator monthly",
        "  Creator (base); price list DEFAULT",
        "  Trial, 14 days: free",
        "  Evergreen: 30.00 USD, monthly, in advance",
        "    creator-videos: consumable, monthly, all tiers",
        "      tier 1: the first 5 videos: 2.00 USD each",
        "      tier 2: further videos: 1.00 USD each",
    ]


def test_the_manuals_overdue_file_is_recognised():
    result = check(xml=EXAMPLES[1])
    assert result.exit_code == 0
    assert "Late\n  When: an invoice is 14 days overdue\n  Effect: blocks changes\n" in result.stdout


def test_the_summary_shows_blocks_capacity_and_missing_currencies():
    summary = check(ROOT / "tests/formats/everything.xml").stdout
    assert "not sold in EUR; 2 to 50 seats; commitment of 12 months; issuing: wait for usage" in summary
    assert "the first 10 cups: free" in summary  # 5 blocks of 2
    assert "up to 4 desks: 7 USD" in summary


def test_every_problem_is_printed_with_its_line():
    result = check(xml=EXAMPLES[0].replace("BASE", "BASIC").replace("30.00", "-30"))
    assert (result.exit_code, result.stdout) == (1, "")
    assert result.stderr.splitlines() == [
        'Line 7: <category> is "BASIC". Use one of BASE, ADD_ON, STANDALONE.',
        'Line 25: <value> is "-30". It must not be negative.',
        "",
        "2 problems found.",
    ]


def test_a_missing_file_is_named(tmp_path):
    result = check(tmp_path / "absent.xml")
    assert result.exit_code == 2
    assert "absent.xml" in result.stderr


def test_the_demos_files_are_valid_and_sell_everything_in_every_currency():
    summary = check(ROOT / "app/demo/catalog.xml").stdout
    assert "7 products and 14 plans, in USD, EUR, GBP." in summary
    assert "not sold" not in summary and "in no price list" not in summary
    assert re.findall(r"(\d+) days overdue", check(ROOT / "app/demo/overdue.xml").stdout) == ["28", "14", "7"]
