from decimal import Decimal

import pytest
from lxml import html

from app.web.charts import Series, bar_chart, line_chart


@pytest.fixture(autouse=True)
def context(bare_app):
    with bare_app.app_context():
        yield


def series(name, *values):
    return Series(name, [None if value is None else Decimal(value) for value in values])


def scale(chart):
    return html.fromstring(chart).xpath("//div[@class='chart-scale']/span/text()")


def bars(chart):
    """Top and height of each, on a plot that is 1000 high."""
    rects = html.fromstring(chart).iter("rect")
    return [(round(float(rect.get("y")) - 20), round(float(rect.get("height")))) for rect in rects]


def dots(chart, group):
    lines = html.fromstring(chart).xpath(f"//g[{group}]/line")
    return [(round(float(line.get("x1")) - 20), round(float(line.get("y1")) - 20)) for line in lines]


def test_stacked_bars_meet_the_scale_on_both_sides_of_zero():
    chart = bar_chart("MRR", ["Apr"], [series("a", 20), series("b", 10), series("c", -20)], stacked=True)
    assert scale(chart) == ["30", "20", "10", "0", "-10", "-20"]  # 200 high for each 10; zero at 600
    assert sorted(bars(chart)) == [(0, 200), (200, 400), (600, 400)]


@pytest.mark.parametrize("stacked", [False, True])
@pytest.mark.parametrize(("value", "bar"), [(45, (100, 900)), (-40, (200, 800))])
def test_bars_start_at_zero(value, bar, stacked):
    # The scales run from 0 to 50 and from -40 to 10: 200 high for each 10.
    assert bars(bar_chart("MRR", ["Apr"], [series("a", value)], stacked=stacked)) == [bar]


def test_a_projection_carries_on_from_the_last_figure():
    chart = line_chart(
        "Use", list("abcde"), [series("Used", 1, 2, None)], projection=series("Later", 3, 4, 5)
    )
    assert dots(chart, 1) == [(0, 800), (250, 600)]
    assert dots(chart, 2) == [(250, 600), (500, 400), (750, 200), (1000, 0)]
    assert html.fromstring(chart).xpath("//g[contains(@class, 'is-dashed')]/path")


def test_one_figure_or_only_zeros_can_be_drawn():
    assert dots(line_chart("Use", ["a"], [series("Used", 0)]), 1) == [(500, 1000)]
    assert bars(bar_chart("Use", ["a"], [series("Used", 0)], stacked=True)) == [(1000, 0)]


def test_whole_things_get_a_whole_scale():
    assert scale(bar_chart("Seats", ["a"], [series("a", 2)])) == ["2", "1", "0"]
    assert scale(bar_chart("GB", ["a"], [series("a", "0.6")])) == ["0.6", "0.4", "0.2", "0"]


@pytest.mark.parametrize("draw", [bar_chart, line_chart])
def test_no_figures_make_an_empty_state(draw):
    assert "Nothing to chart yet" in draw("Use", [], [])
    assert "Nothing to chart yet" in draw("Use", ["a"], [series("Used")])


@pytest.mark.parametrize("draw", [bar_chart, line_chart])
def test_text_stays_text_and_nothing_is_styled_or_fetched(draw):
    typed = '"><script>alert(1)</script>'
    chart = html.fromstring(draw(typed, [typed, "b"], [series(typed, "0.10", 2), series("b", 1, 1)]))
    assert not chart.xpath("//script | //style | //@style | //@href")
    assert chart.xpath("//svg/@aria-label") == [typed]
    assert chart.xpath("//tbody/tr[1]/*/text()") == [typed, "0.1", "1"]
