"""Fills in the console's forms as a browser would, starting from what each page holds."""

from lxml import html
from werkzeug.datastructures import MultiDict


class Screen:
    def __init__(self, client, response):
        self.client, self.status, self.path = client, response.status_code, response.request.full_path
        self.tree = html.fromstring(response.text)

    def of(self, selector):
        return " ".join(
            " ".join(text for each in self.tree.cssselect(selector) for text in each.itertext()).split()
        )

    @property
    def text(self):
        return self.of("main")

    @property
    def figures(self):
        return dict(
            zip(
                *(
                    [x.text_content().strip() for x in self.tree.cssselect(f".stat-{part}")]
                    for part in ("label", "value")
                ),
                strict=True,
            )
        )

    def link(self, label):
        return next(x.get("href") for x in self.tree.cssselect("main a") if x.text_content().strip() == label)

    def send(self, **typed):
        """True ticks a box, and False clears it."""
        (form,) = self.tree.cssselect("main form.form")
        values = MultiDict(form.form_values())
        for name, value in typed.items():
            values.setlist(name, [] if value is False else value if isinstance(value, list) else [str(value)])
        return Screen(self.client, self.client.post(self.path, data=values, follow_redirects=True))

    def confirm(self, **typed):
        assert "Nothing has been done yet" in self.text, self.text
        return self.send(step="confirm", **typed)


class Clerk:
    def __init__(self, shop, role=None):
        self.client = shop.console(role)

    def open(self, path):
        return Screen(self.client, self.client.get(path if path.startswith("/admin") else f"/admin{path}"))

    def post(self, path, **values):
        return Screen(self.client, self.client.post(f"/admin{path}", data=values, follow_redirects=True))

    def preview(self, path, /, **typed):
        screen = self.open(path)
        return screen if "Nothing has been done yet" in screen.text else screen.send(**typed)

    def do(self, path, /, **typed):
        screen = self.preview(path, **typed).confirm()
        assert screen.status == 200, screen.text
        return screen
