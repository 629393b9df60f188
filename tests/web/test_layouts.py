"""The layouts, stylesheets and script in a browser, under the Content-Security-Policy."""

from datetime import UTC, datetime
from pathlib import Path
from threading import Thread
from types import SimpleNamespace

import pytest
from axe_playwright_python.sync_playwright import Axe
from flask import render_template_string
from playwright.sync_api import expect
from werkzeug.serving import make_server

SAMPLE = Path(__file__).with_name("sample.html").read_text()
LONG = "Unbroken" * 12
SHOP = SimpleNamespace(name=LONG, sandbox=True, now=datetime(2027, 4, 1, tzinfo=UTC))
POLICY = {"Content-Security-Policy": "default-src 'self'; img-src 'self' data:"}


@pytest.fixture
def tab(bare_app, chromium):
    @bare_app.get("/<any(portal, console, narrow):layout>")
    def sample(layout):
        return render_template_string(SAMPLE, layout=layout, shop=SHOP, long=LONG), POLICY

    @bare_app.get("/quote")
    def quote():
        return (
            '<details id="new"><summary>Use</summary></details><details id="team"><summary>$12.00</summary>'
        )

    server = make_server("127.0.0.1", 0, bare_app, threaded=True)
    Thread(target=server.serve_forever, args=[0.01]).start()
    with chromium.new_context(
        base_url=f"http://127.0.0.1:{server.port}", viewport={"width": 375, "height": 700}
    ) as context:
        yield context.new_page()
    server.shutdown()


@pytest.mark.parametrize(("layout", "scheme"), [("portal", "light"), ("console", "dark"), ("narrow", "dark")])
def test_a_layout_is_accessible_and_fits_a_phone(tab, layout, scheme):
    complaints = []
    tab.on("console", lambda message: complaints.append(message.text))
    tab.emulate_media(color_scheme=scheme)
    tab.goto(f"/{layout}")
    assert complaints == []
    assert tab.evaluate("document.documentElement.scrollWidth") == 375
    assert Axe().run(tab).response["violations"] == []


def test_navigation_and_menus_open_and_close(tab):
    tab.goto("/console")
    home, pause = tab.get_by_role("link", name="Home"), tab.get_by_role("link", name="Pause")
    expect(home).to_be_hidden()
    tab.locator(".side-toggle summary").press("Enter")
    expect(home).to_be_visible()
    for close in (lambda: tab.keyboard.press("Escape"), tab.locator("h1").click):
        tab.get_by_text("Actions").click()
        expect(pause).to_be_visible()
        close()
        expect(pause).to_be_hidden()


def test_a_refresh_keeps_the_open_line_and_the_focus(tab):
    tab.clock.install()
    tab.goto("/portal")
    tab.locator("#team summary").press("Enter")
    tab.clock.fast_forward(5000)
    expect(tab.get_by_text("$12.00")).to_be_focused()
    assert tab.locator("[data-refresh] [open]").get_attribute("id") == "team"


def test_a_form_is_posted_once(tab):
    tab.goto("/portal")
    let_through = tab.evaluate("""() => {
        const outcomes = [];
        addEventListener("submit", (event) => {
            outcomes.push(!event.defaultPrevented);
            event.preventDefault();
        });
        for (const _ of [1, 2]) document.querySelector(".post button").click();
        return outcomes;
    }""")
    assert let_through == [True, False]


def test_select_all_and_filters_that_submit_themselves(tab):
    tab.goto("/console")
    tab.get_by_label("Select all").check()
    expect(tab.locator("[name=id]:checked")).to_have_count(2)
    tab.get_by_label("Any status").select_option("paid")
    expect(tab).to_have_url("/console?q=&status=paid")
