"""A text box's suggestions, by keyboard and touch, under the server and on the static site."""

import pytest
from playwright.sync_api import expect

from tests.browser import driver, lessons, static_site
from tests.browser.test_every_page import serious_violations

CHAPTER = "e030/01_zona_y_suelo.ipynb"
OWN_PANEL = """
from typing import Annotated
from calc.core import Input
from calc.core.inputs import REQUIRED, Field, Suggestion
from widgets.kit.long_panel import LongPanel
from widgets.kit.panel import View

def suggest(typed):
    return [Suggestion(f"{typed} <b>{n}</b>", "nota") for n in range(50)]

field = Field("obra.lugar", Annotated[str, Input("Lugar", suggest=suggest)], REQUIRED)
LongPanel("propio", "Propio", {field.name: field}, lambda v: View(str(len(v[field.name]))))
"""


def parts(page, panel_id="e030.zona", label="Distrito"):
    panel = driver.panel(page, panel_id)
    return panel.get_by_role("combobox", name=label), panel.locator(".cg-suggestions li")


def choose_by_keyboard(page, url):
    driver.open_chapter(page, url, CHAPTER)
    box, options = parts(page)
    box.fill("")
    box.press_sequentially("jesus mar")
    expect(options.first).to_have_text("Jesús María, Lima, Lima zona 4")
    box.press("Enter")  # nothing is picked for the user
    expect(box).to_have_value("jesus mar")
    box.press("Escape")
    expect(box).to_have_attribute("aria-expanded", "false")
    box.press("ArrowDown")
    expect(options.first).to_be_visible()
    box.press("ArrowDown")
    assert serious_violations(page, '[data-panel="e030.zona"]') == []
    box.press("Enter")
    expect(options).to_have_count(0)
    expect(driver.output(page, "e030.zona", "distrito")).to_have_text("Jesús María, Lima, Lima")
    expect(driver.output(page, "e030.zona", "Z")).to_contain_text("0.45")


def test_by_keyboard(server, page):
    choose_by_keyboard(page, server.url)


@pytest.mark.slow
def test_on_the_static_site(site_root, page):
    with static_site.served(site_root) as site:
        choose_by_keyboard(page, site.url)


def test_by_touch(server, browser):
    page = browser.new_context(viewport={"width": 390, "height": 800}, has_touch=True).new_page()
    driver.open_chapter(page, server.url, CHAPTER)
    assert "Tabaconas" not in page.content()  # the list stays in the kernel
    box, options = parts(page)
    box.fill("miraflores")
    options.filter(has_text="Yauyos").tap()
    expect(box).to_have_value("Miraflores, Yauyos, Lima")
    expect(driver.output(page, "e030.zona", "Z")).to_contain_text("0.35")
    box.fill("surco")
    expect(options).to_have_count(2)
    driver.panel(page, "e030.zona").get_by_role("heading").tap()
    expect(options).to_have_count(0)
    driver.leave(page)


def test_in_any_panel_under_a_dotted_name(page, tmp_path):
    lessons.write(tmp_path / "propio.ipynb", lessons.text("# Propio"), lessons.code(OWN_PANEL))
    with driver.dashboards(str(tmp_path)) as server:
        driver.open_chapter(page, server.url, "propios/propio.ipynb")
        box, options = parts(page, "propio", "Lugar")
        box.fill("a")
        expect(options).to_have_count(8)
        box.press("ArrowUp")
        box.press("Enter")
        expect(box).to_have_value("a <b>7</b>")
        expect(driver.panel(page, "propio").locator(".cg-answer")).to_have_text("10")
        page.goto("about:blank")
