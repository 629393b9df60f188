"""Using the store's pages without a browser."""

from lxml import html


class Page:
    def __init__(self, client, response):
        assert response.status_code < 500
        self.client, self.status = client, response.status_code
        self.path, self.url = response.request.path, response.request.full_path
        self.tree = html.fromstring(response.text)
        self.text = " ".join(" ".join(self.tree.xpath("//main//text()")).split())

    @property
    def fields(self):
        """Of the page's last form, as a browser would send them."""
        return self.tree.xpath("//main//form")[-1].form_values()

    def post(self, **changes):
        data = {}
        for name, value in self.fields:
            data.setdefault(name, []).append(value)
        return post(self.client, self.url, **data | changes)

    def place(self, **changes):
        return self.post(act="place", **changes)

    def link(self, text):
        (found,) = self.tree.xpath("//main//a[contains(normalize-space(), $text)]/@href", text=text)
        return found


def get(client, url):
    return Page(client, client.get(url, follow_redirects=True))


def post(client, url, **data):
    return Page(client, client.post(url, data=data, follow_redirects=True))


def charges(stripe, customer):
    """What the card was really charged, in cents."""
    intents = stripe.intents(customer.account.gateway_customer)
    return sorted(each["amount"] for each in intents if each["status"] == "succeeded")
