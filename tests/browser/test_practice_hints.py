import re

import pytest
from playwright.sync_api import expect

from tests.browser import driver

pytestmark = pytest.mark.slow


def question(page, chapter, topic, text):
    panel = driver.panel(page, "curso.practicar")
    panel.get_by_label("Capítulo").select_option(chapter)
    panel.get_by_label("Tema").select_option(topic)
    step = panel.locator(".cg-question", has_text=text)
    expect(step).to_be_visible()
    return panel, step


def test_a_hint_is_in_words_and_a_statement_is_whole(server, page):
    driver.open_chapter(page, server.url, "curso/01_practicar.ipynb")
    _, step = question(
        page, "ntc/05_deformaciones.ipynb", "ntc.hundimientos_omisibles", "¿Pueden omitirse?"
    )
    step.get_by_role("button", name="Pista").click()
    expect(step.locator(".cg-hint")).to_contain_text("«Está libre de equipo sensible»")

    panel, step = question(
        page, "ntc/03_permanentes.ipynb", "ntc.empuje_de_liquido", "Presión en el borde superior"
    )
    data = panel.locator("table").inner_text()
    depth, weight = (float(re.search(rf", {name}\s+([\d.]+)", data)[1]) for name in ("z1", "γ"))
    step.get_by_role("textbox").fill(str(depth * weight))
    expect(step).to_contain_text("Correcto")
