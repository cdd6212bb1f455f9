import pytest
from playwright.sync_api import expect

from calc import edificio
from calc.core import format_number
from tests.browser import driver
from tests.browser.test_takedown import CHAPTER, PANEL, download
from tests.calc.reports.reading import missing

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("width", [1280, 390])
def test_from_a_district_to_the_forces_and_their_report(server, page, tmp_path, width):
    page.set_viewport_size({"width": width, "height": 850})
    driver.open_chapter(page, server.url, CHAPTER)
    panel = driver.panel(page, PANEL)
    panel.get_by_label("Abrir un ejemplo").select_option("departamentos")
    expect(panel.get_by_role("textbox", name="Claros en x")).to_have_value("4.5\n3\n4.5")
    panel.get_by_role("tab", name="Sismo").click()
    panel.get_by_label("Norma de sismo").select_option("e030")
    panel.locator('[name="e030.distrito"]').fill("miraflores")
    expect(panel.get_by_role("alert")).to_contain_text("Arequipa")
    panel.get_by_role("option", name="Miraflores, Lima, Lima").first.click()
    panel.locator('[name="e030.vs30"]').fill("600")
    panel.locator('[name="e030.categoria"]').select_option("C")
    panel.locator('[name="e030.sistema_x"]').select_option("porticos_de_concreto")
    panel.locator('[name="e030.sistema_y"]').select_option("albanileria")

    # Zone 4 on S1, with both periods on the plateau: V = 0.45 × 2.5 / R × P.
    weight = edificio.bajada(edificio.ejemplo("departamentos")).peso_sismico
    shears = {"x": 1.125 / 8 * weight, "y": 1.125 / 3 * weight}
    expect(panel.locator('[data-output="sismo_y"]')).to_be_visible()
    page.reload()
    for axis, shear in shears.items():
        output = panel.locator(f'[data-output="sismo_{axis}"]')
        expect(output).to_contain_text(format_number(shear / 1000, 5), timeout=driver.TIMEOUT_MS)
    elevation = panel.locator(".cg-plot").first
    elevation.scroll_into_view_if_needed()
    expect(elevation).to_contain_text("Cortante")

    download(page, "Memoria en PDF", path := tmp_path / "memoria.pdf")
    expected = ["Miraflores, Lima, Lima", *(format_number(v, 4) for v in shears.values())]
    assert missing(expected, path.read_bytes(), "pdf") == []
    download(page, "Guardar el proyecto", path := tmp_path / "obra.toml")
    assert edificio.bajada(edificio.leer_proyecto(path)).sismo.y.V == pytest.approx(shears["y"])


def test_a_table_shows_every_digit_of_a_long_figure(server, page):
    page.set_viewport_size({"width": 390, "height": 850})
    driver.open_chapter(page, server.url, "e030/06_analisis_modal.ipynb")
    cell = driver.panel(page, "edificio.modos").get_by_label("Peso, fila 1")
    cell.fill("1234567890.5")
    page.wait_for_function("box => box.scrollWidth <= box.clientWidth", arg=cell.element_handle())
    expect(cell).to_have_value("1234567890.5")
