import pytest
from playwright.sync_api import expect

from calc import coursework
from calc.coursework.archives import unpack, zipped
from calc.coursework.key import SAMPLE_LIST
from calc.files.saved import File
from tests.browser import driver
from tests.browser.test_coursework import download, upload
from tests.calc.coursework import course

pytestmark = pytest.mark.slow
PAGE = "curso/03_docente.ipynb"


def test_a_later_visit_reissues_mended_statements_with_the_same_variants(server, page):
    driver.open_chapter(page, server.url, PAGE)
    setting = driver.panel(page, "curso.preparar")
    setting.get_by_label("Hacer también los PDF").uncheck()
    upload(setting, "lista", SAMPLE_LIST)
    expect(setting).to_contain_text("La matrícula se tomó de «Matrícula»")
    saved = download(setting, "1. Mi clave")
    source = download(setting, "La tarea, para editarla")

    page.reload()
    upload(setting, "lista", SAMPLE_LIST)
    expect(setting).to_contain_text("Son variantes nuevas")
    expect(setting.get_by_role("button", name="Recientes")).to_have_count(0)
    assert download(setting, "1. Mi clave").name != saved.name
    upload(setting, "clave", saved)
    expect(setting.get_by_role("combobox", name="Tarea")).to_have_value("propia")
    setting.get_by_role("combobox", name="Tarea").select_option("ntc-cargas-vivas")
    expect(setting).to_contain_text("que no cambian: 5. Nuevas: 0.")
    assert download(setting, "1. Mi clave").name == saved.name

    upload(setting, "archivo", File("t.toml", source.content.replace("obtén".encode(), b"halla")))
    expect(setting).to_contain_text("cada quien conserva sus datos")
    reissued = coursework.read_key(download(setting, "1. Mi clave"))
    assert reissued.variants == coursework.read_key(saved).variants
    notebooks = [f for f in unpack(download(setting, "para el grupo")) if f.name.endswith("ipynb")]
    assert [b"halla" in file.content for file in notebooks] == [True] * 5


def test_paper_a_colab_copy_and_a_points_file_that_is_removed(server, page):
    key = course.key()
    blank = next(coursework.student_files(key)).content
    copy = course.as_colab_saves(course.filled(blank, course.Case(1).typed()), "tarea = 1")
    driver.open_chapter(page, server.url, "curso/02_responder.ipynb")
    form = driver.panel(page, "curso.responder")
    upload(form, "archivo", File("copia.ipynb", copy))
    expect(form.locator('[data-question="1a"]')).to_contain_text("Se lee 180 kg/m²")
    hand_ins = [File("copia.ipynb", copy), download(form, "Descargar mis respuestas")]

    driver.open_chapter(page, server.url, PAGE)
    grading = driver.panel(page, "curso.calificar")
    rows = [["ID", *course.LABELS], ["2", *course.Case(2).typed().values()]]
    upload(grading, "clave", key.to_file())
    upload(grading, "entregas", zipped("entregas.zip", hand_ins))
    upload(grading, "papel", File("papel.csv", "\n".join(map(",".join, rows)).encode()))
    expect(grading).to_contain_text("Con calificación: 2 de 3.")
    source = course.assignment("tolerancia = 0.5", "escala = 20").source
    upload(grading, "ajuste", File("t.toml", source.encode()))
    expect(grading).to_contain_text("Promedio: 20.00 sobre 20.")
    grading.locator('[data-field="ajuste"]').get_by_role("button", name="Quitar").click()
    expect(grading).to_contain_text("Promedio: 10.00 sobre 10.")
