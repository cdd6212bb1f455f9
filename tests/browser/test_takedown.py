import re
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from calc import edificio
from tests.browser import driver
from tests.calc.reports.reading import missing

pytestmark = pytest.mark.slow
CHAPTER, PANEL = "proyecto/03_bajada_de_cargas.ipynb", "edificio.bajada"


def download(page, button, path):
    with page.expect_download() as started:
        driver.panel(page, PANEL).get_by_role("button", name=button).click()
    started.value.save_as(path)
    return started.value.suggested_filename


def area_of(panel, support):
    rows = panel.get_by_role("group", name="Cargas en la cimentación").locator("tbody tr")
    return rows.filter(has_text=support).locator("td").nth(1)


def test_open_an_example_change_a_span_and_download_its_report(server, page, tmp_path):
    driver.open_chapter(page, server.url, CHAPTER)
    panel = driver.panel(page, PANEL)
    panel.get_by_label("Abrir un ejemplo").select_option("departamentos")
    spans = panel.get_by_role("textbox", name="Claros en x")
    expect(spans).to_have_value("4.5\n3\n4.5")
    spans.fill("5,5\n3\n4.5")
    expect(area_of(panel, "A2")).to_have_text("68.75")  # 2.75 × 5 m, five times
    panel.locator(".cg-plot").first.scroll_into_view_if_needed()
    expect(panel.locator(".cg-plot").first).to_contain_text("5.5 m")

    name = download(page, "Memoria en PDF", path := tmp_path / "memoria.pdf")
    assert name == "memoria_edificio_de_departamentos.pdf"
    assert missing(["5.5; 3; 4.5 m", "68.75", "Lima"], path.read_bytes(), "pdf") == []

    download(page, "Guardar el proyecto", path := tmp_path / "obra.toml")
    assert edificio.leer_proyecto(path).claros_x == [5.5, 3, 4.5]
    panel.get_by_label("Abrir un ejemplo").select_option("casa")
    expect(spans).to_have_value("3.5\n2\n3")
    panel.get_by_role("button", name="Recuperar lo anterior").click()
    expect(area_of(panel, "A2")).to_have_text("68.75")


def test_a_large_project_survives_a_reload_and_a_mistake_is_found(server, page, tmp_path):
    text = edificio.texto_de_proyecto(edificio.ejemplo("oficinas")).replace("[7, 5]", "[7, 9]")
    tanks = '  { nombre = "Equipo", x = 1, y = 1, muerta = 10 },\n' * 60
    (path := tmp_path / "obra.toml").write_text(
        text.replace("puntuales = [\n", f"puntuales = [\n{tanks}"), "utf-8"
    )
    driver.open_chapter(page, server.url, CHAPTER)
    panel = driver.panel(page, PANEL)
    driver.choose_file(panel, "proyecto", path)
    expect(area_of(panel, "B2")).to_have_text("280")  # 7 × 8 m, five times
    page.wait_for_url("**/*edificio.bajada=local*")  # too long for the address
    page.reload()
    expect(area_of(panel, "B2")).to_have_text("280", timeout=driver.TIMEOUT_MS)

    panel.get_by_role("tab", name="Estructura").click()
    panel.locator('[data-field="vigas"]').get_by_label("Zona, fila 1").fill("A1:H1")
    panel.get_by_role("tab", name="Obra").click()
    expect(panel.get_by_role("alert")).to_contain_text("no existe el eje «H»")
    panel.get_by_role("button", name="Ir a «Estructura»").click()
    panel.locator('[data-field="vigas"]').get_by_label("Zona, fila 1").fill("")
    panel.get_by_label("Planta que se muestra").select_option("Azotea")
    expect(panel.locator("figcaption").first).to_contain_text("Azotea")


def test_a_later_visit_offers_the_last_project(server, page):
    driver.open_chapter(page, server.url, CHAPTER)
    panel = driver.panel(page, PANEL)
    expect(panel.get_by_role("button", name="Recuperar lo anterior")).to_be_hidden()
    panel.get_by_role("textbox", name="Claros en y").fill("7\n9")
    expect(area_of(panel, "B2")).to_have_text("280")
    page.goto(server.url)
    driver.open_chapter(page, server.url, CHAPTER)
    expect(area_of(panel, "B2")).to_have_text("210")
    panel.get_by_role("button", name="Recuperar lo anterior").click()
    expect(area_of(panel, "B2")).to_have_text("280")


def test_the_tables_offer_what_the_norm_has_and_every_calculation(server, page):
    driver.open_chapter(page, server.url, CHAPTER)
    panel = driver.panel(page, PANEL)
    panel.get_by_role("tab", name="Usos").click()
    fraction = panel.get_by_label("Fracción en sismo, fila 1")
    uses = panel.get_by_label("Destino, fila 2").locator("option:not([hidden])")
    expect(fraction).to_be_hidden()
    expect(uses.filter(has_text="(E.020)")).to_have_count(0)
    panel.get_by_label("Abrir un ejemplo").select_option("departamentos")
    expect(fraction).to_be_visible()
    expect(uses.filter(has_text="(NTC)")).to_have_count(0)

    panel.get_by_role("tab", name="Memoria").click()
    listed = panel.locator('[data-field="calculos"]')
    for _ in range(2):
        listed.get_by_role("button", name="Agregar fila").click()
    listed.get_by_label("Datos, fila 1").fill('elemento = "viga_interior"')
    listed.get_by_label("Cálculo, fila 1").focus()
    expect(panel.locator('datalist [value="e020.reduccion"]')).to_be_attached(
        timeout=driver.TIMEOUT_MS
    )
    for row in (1, 2):
        listed.get_by_label(f"Cálculo, fila {row}").fill("e020.reduccion_de_techo")
    expect(listed.get_by_label("Datos, fila 1")).to_have_value(re.compile("viga_interior"))
    expect(listed.get_by_label("Datos, fila 2")).to_have_value(re.compile("tijeral"))


def test_a_sections_names_fit_a_phone(server, page):
    page.set_viewport_size({"width": 390, "height": 800})
    driver.open_chapter(page, server.url, CHAPTER)
    section = driver.panel(page, PANEL).locator('.cg-plot[aria-label^="Sección de «Azotea»"]')
    driver.draw_every_plot(page)
    names = section.locator("text").filter(has_text="kg/m²")
    expect(names).to_have_count(5, timeout=driver.TIMEOUT_MS)
    frame, boxes = section.bounding_box(), [name.bounding_box() for name in names.all()]
    assert all(box["x"] + box["width"] <= frame["x"] + frame["width"] for box in boxes)
    assert all(a["y"] + a["height"] <= b["y"] + 3 for a, b in pairwise(boxes))
