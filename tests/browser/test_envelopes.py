import csv
import json
import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from calc.files.saved import MAX_BYTES
from tests.browser import driver
from tests.calc.edificio.analisis.tables import workbook
from tests.calc.reports.reading import missing

pytestmark = pytest.mark.slow
CHAPTER, PANEL = "proyecto/04_envolventes.ipynb", "edificio.combinar"
PATIENT = {"timeout": driver.TIMEOUT_MS}


def opened(page, server):
    driver.open_chapter(page, server.url, CHAPTER)
    return driver.panel(page, PANEL)


def upload(panel, path):
    driver.choose_file(panel, "tabla", path)


def download(page, button):
    with page.expect_download() as started:
        driver.panel(page, PANEL).get_by_role("button", name=button).click()
    return started.value.path().read_bytes()


def test_upload_a_table_confirm_its_cases_and_download_its_envelope(server, page, tmp_path):
    head = ["Joint", "Output Case", "FZ"]
    rows = [head, ["", "", "kN"], [7, "Dead", 100], [7, "Live", 50], [7, "Lateral", 120]]
    book = workbook(Reacciones=rows, Otra=[head, [7, "Dead", 1]])
    (path := tmp_path / "obra.xlsx").write_bytes(book.content)
    panel = opened(page, server)
    upload(panel, path)
    panel.get_by_label("Hoja", exact=True).select_option("Reacciones")
    expect(panel.get_by_label("Tipo de Live")).to_have_value("viva")
    expect(panel.get_by_role("button", name="Envolvente en CSV")).to_be_hidden()
    panel.get_by_label("Tipo de Lateral").select_option("sismo_x")
    panel.get_by_label("Wa/Wm de la carga viva").fill("0,5")
    panel.get_by_role("button", name="Confirmar los tipos").click()
    expect(driver.output(page, PANEL, "levantamiento")).to_contain_text("1 de 1")
    driver.draw_every_plot(page)
    expect(panel.locator(".cg-plot")).to_contain_text("Levantamiento")

    [row] = csv.DictReader(download(page, "Envolvente en CSV").decode("utf-8-sig").splitlines())
    assert (row["Joint"], row["componente"], row["levantamiento"]) == ("7", "FZ", "sí")
    assert float(row["maximo"]) == pytest.approx(1.1 * (100 + 25 + 120))
    assert float(row["minimo"]) == pytest.approx(0.9 * 100 - 1.1 * 120)
    assert missing(["269.5", "obra.xlsx"], download(page, "Memoria en PDF"), "pdf") == []

    page.wait_for_url("**/*Lateral*")
    page.reload()
    expect(panel).to_contain_text("pero no el archivo", **PATIENT)
    upload(panel, path)
    expect(driver.output(page, PANEL, "maximo")).to_contain_text("269.5 kN", **PATIENT)


def test_a_files_combinations_as_a_case_and_as_the_envelope_on_a_phone(server, page, tmp_path):
    lines = ["Joint,Output Case,Case Type,Step Type,FZ", "1,CM,LinStatic,,200"]
    lines += ["1,SX,LinRespSpec,Max,10", "1,U1,Combination,,280"]
    lines += ["1,SX escalado,Combination,Max,30", "1,SX escalado,Combination,Min,-30"]
    (path := tmp_path / "obra.csv").write_text("\n".join(lines), "utf-8")
    page.set_viewport_size({"width": 390, "height": 800})
    panel = opened(page, server)
    maximum, minimum = (driver.output(page, PANEL, name) for name in ("maximo", "minimo"))
    upload(panel, path)
    panel.get_by_role("combobox", name="Combinaciones").select_option("e060")
    panel.get_by_label("Escala de SX", exact=True).fill("4")
    panel.get_by_role("button", name="Confirmar los tipos").click()
    expect(maximum).to_have_text("290")  # 1.25 × 200 + 4 × 10

    panel.get_by_text("Usar como caso una combinación").click()
    panel.get_by_label("Tipo de SX escalado").select_option("sismo_x")
    panel.get_by_label("Tipo de SX", exact=True).select_option("ignorar")
    expect(minimum).to_have_text("150")  # 0.9 × 200 − 30
    assert page.evaluate("document.documentElement.scrollWidth") <= 390

    panel.get_by_role("combobox", name="Combinaciones").select_option("archivo")
    expect(minimum).to_have_text("-30")
    panel.get_by_role("checkbox", name="SX escalado").uncheck()
    expect(minimum).to_have_text("280")
    page.wait_for_url("**/*entra*")
    page.reload()
    expect(panel).to_contain_text("pero no el archivo", **PATIENT)
    upload(panel, path)
    expect(minimum).to_have_text("280", **PATIENT)


def test_an_older_link_opens_and_takes_a_seismic_rule_on_a_phone(server, page):
    kinds = {"Muerta": "muerta", "Viva": "viva", "Sismo X": "sismo_x", "Sismo Y": "sismo_y"}
    cases = [{"caso": case, "tipo": kind} for case, kind in kinds.items()]
    state = json.dumps({"norma": "e060", "ortogonal": "0.3", "casos": cases})
    page.set_viewport_size({"width": 390, "height": 800})
    driver.open_chapter(page, server.url, f"{CHAPTER}#{urlencode({'v': 1, PANEL: state})}")
    panel, minimum = driver.panel(page, PANEL), driver.output(page, PANEL, "minimo")
    expect(minimum).to_have_text("-1 tonf")  # 0.9 × 20 − (15.4 + 0.3 × 12)

    rule = panel.get_by_role("combobox", name="Regla sísmica")
    expect(rule.locator("[value=ntc_sismo_2023]")).to_have_js_property("disabled", True)
    rule.select_option("e030_2026_modal")
    expect(minimum).to_have_text("2.1848 tonf")  # 18 − √(15.4² + 3.6²)
    expect(panel.locator(".cg-answer")).to_contain_text("La otra lectura")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert missing(["√((Sismo", "art. 43"], download(page, "Memoria en PDF"), "pdf") == []

    panel.get_by_role("combobox", name="Combinaciones").select_option("ntc2023")
    expect(panel).to_contain_text("no con «NTC 2023»")
    expect(rule).to_have_value("e030_2026_modal")


def test_a_table_at_the_limit_is_read_whole_and_a_larger_one_is_refused(server, page, tmp_path):
    rows = (f"{n:0>92},Dead,{n}\n" for n in range(1, 500_001))
    content = "".join(["Joint,Output Case,FZ\n", *rows]).encode()
    content = content.replace(b",Dead", b" ,Dead", MAX_BYTES - len(content))  # up to the last byte
    assert len(content) == MAX_BYTES
    (path := tmp_path / "grande.csv").write_bytes(content)
    panel = opened(page, server)
    upload(panel, path)
    expect(panel.get_by_role("progressbar")).to_be_visible(**PATIENT)
    panel.get_by_role("button", name="Confirmar los tipos").click()
    expect(driver.output(page, PANEL, "maximo")).to_contain_text(re.compile(r"650\s000"), **PATIENT)

    path.write_bytes(content + b"\n")
    upload(panel, path)
    expect(panel).to_contain_text("«grande.csv» pasa del límite de 50 MB.")
    expect(driver.output(page, PANEL, "maximo")).to_have_count(0)
