"""What a takedown's page says of its loads, and of what its report will hold."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

from calc import edificio
from tests.browser import driver

pytestmark = pytest.mark.slow
CHAPTER, PANEL = "proyecto/03_bajada_de_cargas.ipynb", "edificio.bajada"


def foundation(panel, support):
    rows = panel.get_by_role("group", name="Cargas en la cimentación").locator("tbody tr")
    return rows.filter(has_text=support).locator("td")


def test_a_garage_and_a_projects_own_load_reach_the_foundations(server, page):
    """Column B2 of the offices has 163 698 kg dead, 42 m² of roof and 168 m² of floors."""
    driver.open_chapter(page, server.url, CHAPTER)
    panel = driver.panel(page, PANEL)
    expect(foundation(panel, "B2").last).to_have_text("Viva")
    expect(panel.get_by_text("Quedan fuera el sismo")).to_be_visible()
    panel.get_by_role("tab", name="Usos").click()
    panel.get_by_label("Destino, fila 3").select_option("oficinas")
    panel.get_by_label("Destino, fila 2").select_option("garajes")
    own = panel.get_by_label("Carga propia, fila 2")
    own.fill("200")
    expect(panel.get_by_role("alert")).to_contain_text("al menos 250")
    own.fill("300")
    # 1.3 × 163 698 + 1.5 × (4200 + 168 × 300 + 1500)
    expect(foundation(panel, "B2").nth(-2)).to_have_text("296\u202f957")
    expect(foundation(panel, "B2").last).to_have_text("Garaje")
    expect(panel.locator('[data-output="L"] dt')).to_have_text("Carga viva")


def test_a_listed_calculation_is_on_screen_and_says_when_it_no_longer_fits(server, page, tmp_path):
    data = {"destino": "oficinas", "claro": 6, "ancho": 1.5}
    beam = edificio.Calculo(calculo="ntc.carga_concentrada", titulo="Trabe A1:B1", datos=data)
    text = edificio.texto_de_proyecto(replace(edificio.ejemplo("oficinas"), calculos=[beam]))
    (path := tmp_path / "obra.toml").write_text(text, "utf-8")
    page.set_viewport_size({"width": 390, "height": 800})
    driver.open_chapter(page, server.url, CHAPTER)
    panel = driver.panel(page, PANEL)
    driver.choose_file(panel, "proyecto", path)
    expect(panel.get_by_role("heading", name="Trabe A1:B1")).to_be_visible()
    panel.get_by_role("textbox", name="Claros en x").fill("4.2\n8\n6")
    expect(panel.locator(".cg-answer")).to_contain_text("A1:B1 mide 4.2 m")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
