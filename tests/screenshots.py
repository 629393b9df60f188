"""Makes the README's pictures from a fresh demo: `make screenshots`."""

import shutil
from io import BytesIO
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import sync_playwright

from app.paths import ROOT
from tests.browser import sign_in
from tests.demo.process import running_demo

IMAGES = ROOT / "docs" / "images"


def tab(browser, url, width, height, scale=1.5):
    size = {"width": width, "height": height}
    return browser.new_page(base_url=url, viewport=size, device_scale_factor=scale, reduced_motion="reduce")


def save(page, name):
    """With a palette, which makes it a third of the size."""
    page.mouse.move(0, 0)
    picture = Image.open(BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
        IMAGES / name, optimize=True
    )
    print(IMAGES / name)


def take(browser, url):
    portal = tab(browser, url, 1200, 965)
    sign_in(portal, "ada@example.com")
    save(portal, "portal.png")

    phone = tab(browser, url, 390, 800, scale=2)
    sign_in(phone, "ada@example.com")
    phone.goto(phone.get_by_role("link", name="Manage Creator").get_attribute("href") + "/change")
    save(phone, "phone.png")

    console = tab(browser, url, 1360, 802)
    sign_in(console)
    save(console, "console.png")


def main():
    IMAGES.mkdir(exist_ok=True)
    path = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    with TemporaryDirectory() as data, running_demo("--data", data) as url, sync_playwright() as playwright:
        take(playwright.chromium.launch(executable_path=path, args=["--no-proxy-server"]), url)


if __name__ == "__main__":
    main()
