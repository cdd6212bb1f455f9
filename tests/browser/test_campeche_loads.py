"""Campeche's loads chapters, used as a newcomer would."""

import pytest
from playwright.sync_api import expect

from tests.browser import driver

pytestmark = pytest.mark.slow


def open_chapter(page, server, name):
    driver.open_chapter(page, server.url, f"campeche/{name}.ipynb")
    expect(page.locator("strong", has_text="texto de 1990").first).to_be_visible()


def type_in(page, panel_id, field, text):
    driver.panel(page, panel_id).locator(f'[data-field="{field}"]').get_by_role("textbox").fill(
        text
    )


def test_a_missing_live_load_is_asked_for_and_then_borrowed(server, page):
    open_chapter(page, server, "01_cargas_muertas_y_vivas")
    type_in(page, "campeche.carga_viva", "Wm", "")
    expect(driver.panel(page, "campeche.carga_viva")).to_contain_text("Falta este dato: la copia")
    loan = "comparar.carga_viva_prestada"
    driver.panel(page, loan).get_by_label("Norma que la presta").select_option("ntc2004")
    type_in(page, loan, "estancia", "15")  # half at 250 and half at 170
    expect(driver.output(page, loan, "Wm")).to_contain_text("210 kg/m²")


def test_wind_on_a_wall_and_on_a_building(server, page):
    open_chapter(page, server, "02_viento")
    type_in(page, "campeche.viento", "altura", "8,5")
    expect(driver.output(page, "campeche.viento", "P")).to_contain_text("92.16 kg/m²")
    building = "campeche.viento_edificio"
    type_in(page, building, "frente", "1")
    type_in(page, building, "entrepisos", "3\n2")  # 1.43 × 122.88 × 5
    expect(driver.output(page, building, "V")).to_contain_text("878.6 kg")
    plan = driver.panel(page, building).locator(".cg-plot").first
    plan.scroll_into_view_if_needed()
    expect(plan).to_contain_text("Barlovento: 92.16 kg/m²")


def test_a_steeper_roof_and_a_gable(server, page):
    open_chapter(page, server, "03_viento_en_cubiertas_y_elementos")
    roof = "campeche.viento_cubierta"
    type_in(page, roof, "angulo", "20")  # 0.68 × 122.88
    expect(driver.output(page, roof, "P_max")).to_contain_text("83.56 kg/m²")
    driver.panel(page, roof).locator('[data-field="forma"] select').select_option("dos_aguas")
    expect(driver.panel(page, roof)).to_contain_text("no trae la tabla de esta cubierta")


def test_a_footing_on_strong_soil_that_may_overturn(server, page):
    open_chapter(page, server, "04_combinaciones_cimentaciones_y_pruebas")
    footing = "campeche.cimentacion_presion"
    type_in(page, footing, "q_falla", "300000")
    type_in(page, footing, "M", "32000")  # 40 000 kg × 1 m resist
    expect(driver.output(page, footing, "FS_volteo")).to_contain_text("1.25")
    expect(driver.output(page, footing, "cumple")).to_have_text("✗ No cumple")
    expect(driver.panel(page, footing).locator(".cg-rule")).to_contain_text("volteo")
    expect(driver.panel(page, footing)).to_contain_text("No se revisó: el volteo sin carga viva")


def test_combinations_and_a_load_test(server, page):
    open_chapter(page, server, "04_combinaciones_cimentaciones_y_pruebas")
    type_in(page, "campeche.envolvente", "viento", "0")  # 1.4 × 10 + 1.7 × 4
    expect(driver.output(page, "campeche.envolvente", "maximo")).to_contain_text("20.8")
    type_in(page, "campeche.prueba_de_carga", "residual", "4")
    expect(driver.output(page, "campeche.prueba_de_carga", "dictamen")).to_contain_text("Repetir")
