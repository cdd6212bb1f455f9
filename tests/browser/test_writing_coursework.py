"""From an empty editor to the marks, by way of a student's HTML file on a phone."""

import json
import re

import pytest
from playwright.sync_api import expect

from calc.coursework.archives import unpack, zipped
from calc.files.saved import File
from tests.browser import driver
from tests.browser.test_coursework import download, upload
from tests.browser.test_every_page import serious_violations
from tests.calc.coursework.own_course import SAMPLES
from tests.calc.reports.reading import poppler, sheets

pytestmark = pytest.mark.slow


def click(scope, name):
    scope.get_by_role("button", name=name, exact=True).click()


def fill(scope, **texts):
    for name, text in texts.items():
        scope.locator(f'[name="{name}"]').first.fill(text)


def card(editor, name):
    return editor.get_by_role("group", name=name, exact=True)


def write(editor):
    click(editor, "Empezar de cero")
    editor.get_by_label("Añadir un ejercicio").select_option("formulas")
    fill(editor, enunciado=r"Una viga de {L} carga {w}, con $r = \sqrt{A}$.")
    click(editor, "Añadir una variable")
    fill(card(editor, "Variable 1"), nombre="L", unidad="m", de="4", a="8", paso="0,5")
    click(editor, "Añadir una variable")
    fill(card(editor, "Variable 2"), nombre="w", unidad="kg/m")
    editor.get_by_label("Variable 2: cómo se da").select_option("opciones")
    driver.paste(editor.get_by_label("Variable 2: opciones"), "800\r\n1000\r\n1200\r\n")
    for label, name, formula in (("1a", "M", "w * L^2 / 8"), ("1b", "Mu", "1,5 * M")):
        click(editor, "+ Con fórmula")
        fill(card(editor, f"Pregunta {label}"), id=name, unidad="kg·m", formula=formula)
    expect(editor.locator(".cg-answer")).to_contain_text("decimales con punto")
    fill(card(editor, "Pregunta 1b"), formula="1.5 * M")
    click(editor, "+ Opción múltiple")
    fill(card(editor, "Pregunta 1c"), texto="¿Dónde es máximo?")
    driver.paste(
        card(editor, "Opción 1").locator('[name="texto"]'), "Al centro\nEn un apoyo\nAl cuarto"
    )
    fill(card(editor, "Opción 2"), comentario="Ahí vale cero.")
    editor.page.reload()  # within the pause after a key
    expect(editor.locator(".cg-details")).to_contain_text("Ahí vale cero.")
    expect(editor.locator(".cg-details msqrt").first).to_be_visible()

    editor.get_by_label("Añadir un ejercicio").select_option("edificio:marco:e020")
    click(editor, "+ Sobre un elemento")
    expect(editor.locator(".cg-details")).to_contain_text("Área tributaria de la columna B2")
    expect(editor.get_by_role("img", name="Planta de «Entrepiso»")).to_be_visible()


def answer(browser, file, folder, slips):
    """From what the page shows alone. Gives the file to hand in."""
    (path := folder / file.name).write_bytes(file.content)
    page = driver.new_page(browser, 390)
    page.context.set_offline(True)
    page.goto(path.as_uri())
    L, w = map(float, re.search(r"de ([\d.]+) m carga (\d+)", page.inner_text("main")).groups())
    plan = page.get_by_role("img", name="Planta").evaluate("(img) => atob(img.src.split(',')[1])")
    x1, x2, y1, y2 = map(float, re.findall(r">([\d.]+) m<", plan))
    slab = 100 + 24 * float(re.search(r"0\.(1\d)\s+2400 kg/m³", page.inner_text("main"))[1])
    M = w * L**2 / (12 if slips else 8)
    area = "no sé" if slips else f"{(x1 + x2) * (y1 + y2) / 4:.3f} m2"
    fill(
        page,
        **{"1a": f"{M:.2f}".replace(".", ","), "1b": f"{1.5 * M / 1000:.4f} t·m", "2a": str(slab)},
    )
    page.get_by_label("En un apoyo" if slips else "Al centro").check()
    other = page.context.new_page()
    other.goto(path.as_uri())
    fill(other, **{"2b": area})
    expect(page.locator("#count")).to_have_text("Llevas 5 de 5.")
    page.reload()
    expect(page.locator("#warning")).to_be_hidden()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390 and page.faults == []
    saved = download(page.locator("main"), "Guardar mis respuestas")
    page.context.close()
    return saved


def test_an_assignment_is_written_answered_and_graded(server, page, tmp_path):
    driver.open_chapter(page, server.url, "curso/03_docente.ipynb")
    write(editor := driver.panel(page, "curso.escribir"))
    click(editor, "Usar para repartir")
    setting = driver.panel(page, "curso.preparar")
    expect(setting).to_contain_text("Ejercicios: 2. Puntos: 5.")
    upload(setting, "lista", File("l.csv", "Matrícula\n1\n2\n".encode()))
    expect(setting).to_contain_text("Estudiantes: 2.")
    private = download(setting, "Mi clave")
    files = unpack(download(setting, "para el grupo"))
    assert "√" in poppler("pdftotext", files[2].content)
    assert "correcta = true" in json.loads(unpack(private, only="clave.json")[0].content)["tarea"]

    pages = [file for file in files if file.name.endswith("html")]
    browser = page.context.browser
    hand_ins = [answer(browser, file, tmp_path, slips) for slips, file in enumerate(pages)]
    grading = driver.panel(page, "curso.calificar")
    upload(grading, "clave", private)
    upload(grading, "entregas", zipped("entregas.zip", hand_ins))
    expect(grading).to_contain_text("Con calificación: 1 de 2.")
    fill(card(grading, "2 · 2b"), puntos="0,5", comentario="Usa medios claros.")
    expect(grading).to_contain_text("Con calificación: 2 de 2.")
    book, _, _, _, comments = unpack(download(grading, "Todo, con los comentarios"))
    # The second loses the moment and the choice, carries the moment on, and gets half the area.
    assert [row[2] for row in sheets(book.content)["Calificaciones"][1:]] == [10, 2.5 / 5 * 10]
    assert "Ahí vale cero." in comments.text() and "Usa medios claros." in comments.text()
    assert serious_violations(page) == []


def test_a_calculation_is_found_and_its_steps_are_ticked(server, page):
    driver.open_chapter(page, server.url, "curso/03_docente.ipynb")
    editor = driver.panel(page, "curso.escribir")
    click(editor, "Empezar de cero")
    editor.get_by_label("Añadir un ejercicio").select_option("calculo")
    editor.get_by_label("Buscar un cálculo").fill("carga viva unitaria ntc")
    click(editor, "Carga viva unitaria")
    editor.get_by_label("Destino: valor").select_option("oficinas")
    fill(editor.locator('[data-datum="area"]'), valor="50")
    editor.get_by_label("Carga viva máxima, Wm,").check()
    expect(editor.locator(".cg-details")).to_contain_text("230.208 kg/m²")  # 110 + 850/√50
    click(editor, "Quitar el ejercicio")
    click(editor, "Deshacer")
    click(editor, "Revisar con muchas variantes")
    expect(editor).to_contain_text("Pregunta 1a: la respuesta casi no varía")

    driver.open_chapter(page, server.url, "curso/02_responder.ipynb")
    upload(
        form := driver.panel(page, "curso.responder"), "archivo", File.read(SAMPLES / "pagina.html")
    )
    form.get_by_label("A) Falso").or_(form.get_by_label("A) Verdadero")).check()
    assert json.loads(download(form, "Descargar mis").content)["respuestas"]["1c"] == "A)"
