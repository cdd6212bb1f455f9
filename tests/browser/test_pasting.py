"""Tables and fields, with the real clipboard."""

import pytest
from playwright.sync_api import expect

from tests.browser import driver

pytestmark = pytest.mark.slow


def column(table, name):
    return table.locator(f'tbody [name="{name}"]').evaluate_all("all => all.map((c) => c.value)")


def test_uses_pasted_on_a_drop_down_replace_the_example(server, page):
    driver.open_chapter(page, server.url, "campeche/13_estacionamientos.ipynb")
    panel = driver.panel(page, "campeche.cajones")
    table, spaces = panel.locator('[data-field="usos"]'), panel.locator(".cg-output dd").first
    example = column(table, "area")
    first = table.get_by_label("Uso, fila 1")
    driver.paste(first, "Oficinas de gobierno\t600\r\nHospital general\t900\r\n")
    expect(spaces).to_have_text("NT = 50")  # 600/30 + 900/30
    expect(table).to_contain_text(f"2 filas, en lugar de las {len(example)}")

    driver.paste(table.get_by_label("Uso, fila 2"), "Restaurante\t100\r\n")
    expect(table).to_contain_text("No se pegó nada. Fila 2, Uso: «Restaurante» no es una opción")
    driver.paste(first, "Hospital general\r\n")
    expect(table).to_contain_text("Cambió 1 fila; 1 quedó como estaba")
    assert len(set(column(table, "uso"))) == 1

    table.get_by_role("button", name="Bajar la fila 1").click()
    table.get_by_role("button", name="Insertar una fila sobre la 2").click()
    table.get_by_label("Área, fila 2").press_sequentially("1.100")
    assert column(table, "area") == ["900", "1.100", "600"]
    expect(table).to_contain_text("Fila 2, Área: el punto es decimal: se leyó 1.1")
    page.keyboard.press("Control+z")
    assert column(table, "area") == ["900", "", "600"]
    for _ in range(4):
        table.get_by_role("button", name="Deshacer").click()
    assert column(table, "area") == example
    table.get_by_role("button", name="Rehacer").click()
    expect(spaces).to_have_text("NT = 50")

    table.get_by_role("button", name="Vaciar la tabla").click()
    expect(panel.locator(".cg-output")).to_have_count(0)
    driver.paste(table.get_by_placeholder("Pega aquí"), "Oficinas de gobierno\t600")
    expect(spaces).to_have_text("NT = 20")
    page.keyboard.press("Control+z")
    assert column(table, "area") == []
    page.keyboard.press("Control+y")
    table.get_by_label("Área, fila 1").press("End")
    driver.paste(table.get_by_label("Área, fila 1"), "300")
    expect(spaces).to_have_text("NT = 10")


def test_two_walls_that_fail_alone_are_not_helped_by_the_examples(server, page):
    driver.open_chapter(page, server.url, "campeche/06_mamposteria.ipynb")
    walls = "campeche.mamposteria_cortante_de_entrepiso"
    first = driver.panel(page, walls).get_by_label("Muro, fila 1", exact=True)
    driver.paste(first, "L\tX\t700\t14\t3\t15000\nM2\tY\t300\t14\t3\t6000\n")
    expect(driver.output(page, walls, "cumple")).to_contain_text("No cumple")
    expect(first).to_have_value("L")


def test_a_column_of_decimal_commas_and_cells_in_a_single_field(server, page):
    driver.open_chapter(page, server.url, "ntc/02_servicio.ipynb")
    table = driver.panel(page, "ntc.revision_de_entrepisos").locator('[data-field="entrepisos"]')
    heights, displacements = column(table, "altura"), column(table, "desplazamiento")
    driver.paste(table.get_by_label("Altura, fila 1"), "3,5\r\n3,2\r\n")
    expect(table).to_contain_text("Cambiaron 2 filas")
    assert column(table, "altura") == ["3.5", "3.2", *heights[2:]]
    assert column(table, "desplazamiento") == displacements

    field = page.locator(".cg-field-number:visible").first
    for text in ("600\r\n900\r\n", "14\t300\t400"):
        field.get_by_role("textbox").fill("")
        expect(field).not_to_contain_text("varias celdas")
        driver.paste(field.get_by_role("textbox"), text)
        expect(field).to_contain_text("varias celdas")
    field.get_by_role("textbox").fill("")
    driver.paste(field.get_by_role("textbox"), "1 500\r\n")
    expect(field.get_by_role("textbox")).to_have_value("1 500")


def test_a_key_that_crosses_a_paste_loses_neither(server, page):
    driver.open_chapter(page, server.url, "proyecto/03_bajada_de_cargas.ipynb")
    panel = driver.panel(page, "edificio.bajada")
    spans = panel.get_by_role("textbox", name="Claros en x")
    kernel_id = page.locator("[data-kernel]").get_attribute("data-kernel")
    kernel = driver.kernel_named(server, kernel_id)
    kernel.suspend()
    try:
        driver.paste(panel.get_by_label("Altura bajo su losa, fila 1"), "2,8\n2,9")
        panel.get_by_label("Pisos iguales, fila 2").fill("7")
        driver.paste(spans, "5,4\n6\n6")
    finally:
        kernel.resume()
    expect(panel.get_by_label("Altura bajo su losa, fila 2")).to_have_value("2.9")
    expect(panel).to_contain_text("Se leyeron 3 valores: 5.4; 6; 6.")
    expect(spans).to_have_value("5,4\n6\n6")
    expect(panel.get_by_label("Pisos iguales, fila 2")).to_have_value("7")
    expect(panel).to_have_attribute("aria-busy", "false")

    # Another example's list is an example too, and no paste joins a line.
    panel.get_by_label("Abrir un ejemplo").select_option("casa")
    expect(spans).to_have_value("3.5\n2\n3")
    expect(panel).to_have_attribute("aria-busy", "false")
    driver.paste(spans, "3\r\n4\r\n")
    expect(spans).to_have_value("3\n4")
    driver.paste(spans, "5\r\n6\r\n")
    expect(spans).to_have_value("3\n5\n6")
