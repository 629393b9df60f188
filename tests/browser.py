"""What browser tests share."""

from axe_playwright_python.sync_playwright import Axe

PHONE, DESK = {"width": 375, "height": 740}, {"width": 1280, "height": 800}


def sign_in(page, email="admin", password="password"):
    """To the console as `admin`, or to the portal as a customer who has a login."""
    page.goto("/admin/login" if email == "admin" else "/login")
    page.fill("[name=email]", email)
    page.fill("[name=password]", password)
    page.press("[name=password]", "Enter")
    page.wait_for_url(lambda url: "/login" not in url)


def check_page(page):
    """The page in view has no serious fault that axe can find, and does not scroll sideways on a phone."""
    size = page.viewport_size
    page.set_viewport_size(PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], page.url
    violations = Axe().run(page).response["violations"]
    serious = [(x["id"], x["nodes"][0]["html"]) for x in violations if x["impact"] in ("serious", "critical")]
    assert serious == [], page.url
    page.set_viewport_size(size)
