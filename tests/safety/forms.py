"""Reading a page's forms, and filling them in plausibly."""

from lxml import html
from werkzeug.datastructures import MultiDict

from tests.shop import PASSWORD

_SAMPLES = {"number": "1", "email": "kim@example.com", "password": PASSWORD}


def _sample(field):
    if field.get("inputmode") in ("decimal", "numeric"):
        return "1"
    return "2027-04-01" if field.get("type") == "date" else _SAMPLES.get(field.get("type"), "Sample")


class Form:
    def __init__(self, element, url):
        self.action, self.method = element.get("action") or url, element.method
        self.values = MultiDict(element.form_values())
        fields = [field for field in element.inputs if field.name and field.name != "csrf_token"]
        self.names = list(dict.fromkeys(field.name for field in fields))
        self.files = {field.name for field in fields if field.get("type") == "file"}
        for field in fields:
            if field.get("required") is not None and not self.values.get(field.name):
                options = getattr(field, "value_options", None) or [field.get("value") or _sample(field)]
                self.values[field.name] = options[-1]
        for button in element.xpath(".//button[@name]")[:1]:
            self.values[button.get("name")] = button.get("value", "")
            self.names.append(button.get("name"))

    def post(self, client, **changes):
        """Goes on to confirm, if the answer is a preview."""
        values = self.values.copy()
        for name, value in changes.items():
            values[name] = value
        reply = client.post(self.action, data=values)
        for preview in forms_in(reply):
            if "seen" in preview.values and "seen" not in values:
                return preview.post(client, step="confirm")
        return reply


def forms_in(reply):
    if reply.mimetype != "text/html" or "<form" not in reply.text:
        return []
    return [Form(each, reply.request.full_path.rstrip("?")) for each in html.fromstring(reply.text).forms]
