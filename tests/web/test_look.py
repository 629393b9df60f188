from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import wtforms
from flask import g, render_template, render_template_string
from lxml import html
from werkzeug.datastructures import MultiDict
from wtforms.validators import InputRequired

IMPORTS = '{% import "components/forms.html" as forms %}{% import "components/tables.html" as tables %}'


def draw(app, source, url="/", **values):
    with app.test_request_context(url):
        return html.fromstring(render_template_string(f"{IMPORTS}<div>{source}</div>", **values))


def test_filters_follow_each_request(bare_app):
    template = bare_app.jinja_env.from_string("{{ 1200|number }} {{ at|day }} {{ none|money }}")
    at = datetime(2027, 4, 1, 23, 30, tzinfo=UTC)
    with bare_app.test_request_context():
        assert template.render(at=at) == "1,200 Apr 1, 2027 —"
    with bare_app.test_request_context():
        g.locale, g.zone = "de_DE", ZoneInfo("Europe/Berlin")
        assert template.render(at=at) == "1.200 02.04.2027 —"


def test_the_error_page_needs_no_shop(bare_app):
    with bare_app.test_request_context():
        page = render_template("error.html", status=404, title="Not found", message="No <b> here")
    assert "No &lt;b&gt; here" in page


def test_sorting_keeps_the_filters_and_returns_to_the_first_page(bare_app):
    source = '{% call tables.table("T", [{"label": "Total", "sort": "total"}]) %}{% endcall %}'
    page = draw(bare_app, source, "/?q=a%26b&sort=total&page=3")
    assert page.xpath("//th[@aria-sort='ascending']/a/@href") == ["?q=a%26b&sort=-total"]


def test_filters_can_be_cleared_once_set(bare_app):
    assert draw(bare_app, "{{ tables.filters() }}", "/?q=a&sort=total").xpath("//a/@href") == ["?sort=total"]
    assert not draw(bare_app, "{{ tables.filters() }}", "/?q=&page=2").xpath("//a")


def test_the_last_page_only_leads_back(bare_app):
    page = draw(bare_app, "{{ tables.pager(3, 25, 51) }}", "/?q=a&page=3")
    assert "51–51 of 51 results" in page.text_content()
    assert page.xpath("//a/@href") == ["?q=a&page=2"]


class Tier(wtforms.Form):
    size = wtforms.IntegerField("Size")


class Plan(wtforms.Form):
    version = wtforms.HiddenField(validators=[InputRequired("Reload the page.")])
    name = wtforms.StringField("Name", [InputRequired("Enter a name.")], description="Customers see it.")
    tiers = wtforms.FieldList(wtforms.FormField(Tier))
    logo = wtforms.FileField("Logo")


def test_errors_are_listed_and_tied_to_their_fields(bare_app):
    form = Plan(MultiDict({"tiers-0-size": "many"}))
    form.validate()
    form.form_errors.append("That plan exists.")
    page = draw(bare_app, "{{ forms.form(form) }}", form=form)
    assert [item.text_content() for item in page.xpath("//*[@role='alert']//li")] == [
        "That plan exists.",
        "Reload the page.",
        "Name: Enter a name.",
        "Size: Not a valid integer value.",
    ]
    assert page.xpath("//a/@href") == ["#name", "#tiers-0-size"]
    assert page.xpath("//input[@aria-invalid='true']/@id") == ["name", "tiers-0-size"]
    assert page.xpath("//input[@id='name']/@aria-describedby") == ["name-hint name-error"]
    assert page.xpath("//input[@id='tiers-0-size']/@value") == ["many"]
    assert page.xpath("//form/@enctype") == ["multipart/form-data"]
