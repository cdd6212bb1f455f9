"""A teacher's notebooks on the static site, and one build after another."""

import gzip
import os
import re
import shutil

import pytest
from playwright.sync_api import expect

from calc.coursework.archives import zipped
from tests.browser import driver, lessons, static_site
from tests.browser.lessons import code, text
from tests.browser.static_site import PREFIX, open_page
from tests.calc.coursework import course

pytestmark = pytest.mark.slow
LOAD = """
from typing import Annotated
from widgets.kit import Input, Result, Sheet, calculation, calculator

@calculation("Carga", example={"area": 2})
def carga(area: Annotated[float, Input("Área", "m²")]):
    sheet = Sheet()
    P = sheet.step("P", "Carga", sheet.given("A", area) * peso(area), unit="kg")
    return Result(sheet, P=P)

calculator(carga)
"""


def with_weight(kilograms):
    return code(f"def peso(area):\n    return {kilograms}"), code(LOAD)


def answer(page, area):
    page.get_by_role("textbox", name="Área").fill(str(area))
    return page.locator('[data-output="P"] dd')


@pytest.fixture(scope="module")
def published(browser, tmp_path_factory):
    folder, root = tmp_path_factory.mktemp("lessons"), tmp_path_factory.mktemp("host")
    lessons.write_beams(folder)
    read = "def peso(area):\n    return float(open('peso.txt').read()) if area > 5 else 100"
    (folder / "pesos.py").write_text(read)
    (folder / "peso.txt").write_text("240")
    (folder / "notas.csv").write_text("alumno,nota\nreservado,7")
    (folder / "clave.json").write_bytes(course.key().to_file().content)
    (folder / "material.zip").write_bytes(zipped("x", [course.key().to_file()]).content)
    lessons.write(
        folder / "propia.ipynb",
        text("# Propia\n[Clave](clave.json), [material](material.zip), [otra](fija.ipynb)"),
        code("import pandas as pd\nfrom pesos import peso\nprint(len(pd.read_csv('notas.csv')))"),
        code("print('la solución reservada')", "skip-execution"),
        code(LOAD),
    )
    # The example does not reach the weight that only pandas gives.
    lessons.write(
        folder / "fija.ipynb",
        code("import pandas as pd\nPESOS = {'chica': 100, 'grande': 100}"),
        code("try:\n    PESOS.update(pd.Series({'grande': 300}))\nexcept Exception:\n    pass"),
        *with_weight("PESOS['grande' if area > 5 else 'chica']"),
    )
    said = static_site.build(root, "--cuadernos", folder, "--solo")
    with static_site.served(root) as server:
        server.said, server.folder = said, root / PREFIX
        yield server


def test_only_what_the_pages_need_is_copied(published):
    own = published.folder / "propios"
    names = {path.name for path in own.rglob("*") if path.is_file()}
    assert names == {"propia.html", "fija.html", "vigas ñ #2.html", "viga 1.png"}
    files = (path for path in published.folder.rglob("*") if path.is_file())
    for path in (path for path in files if path.suffix != ".bin" or path.name == "datos.bin"):
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".bin" else path.read_bytes()
        for private in (course.SECRET, "reservado", "reservada"):
            assert private.encode() not in content, path
    assert "muestra a cualquiera el código de tus cuadernos" in published.said
    assert "«Unidad 1/imágenes/viga 1.png», «peso.txt», «pesos.py»." in published.said
    assert "«material.zip» es la clave" in published.said


def test_an_own_calculation_is_live_with_its_module_and_its_data(published, page):
    open_page(page, published.url, "propios/propia.html")
    expect(answer(page, 10)).to_contain_text("2400 kg")
    page.get_by_role("link", name="otra").click()
    expect(page.locator(".cannot")).to_contain_text("aquí no se pueden cambiar sus datos")
    expect(page.locator('[data-output="P"]')).to_contain_text("200 kg")
    expect(page.locator("main :is(input, button)")).to_have_count(0)
    assert re.search(r"«fija.ipynb»: quedan fijos, .*no hay pandas\): «Carga»", published.said)


def test_stock_widgets_say_that_they_are_fixed_and_every_output_shows(published, page):
    page.goto(published.url)
    page.get_by_role("link", name="Vigas simplemente apoyadas").click()
    main = page.locator("main")
    expect(main.locator(".cannot")).to_contain_text("no se pueden mover")
    expect(main).to_contain_text("Claro: 4")
    expect(main).to_contain_text("M = 2000 kg·m")  # 1000 × 4² / 8
    expect(main.locator("table.dataframe")).to_contain_text("4500")
    expect(main.locator(".stored img")).to_be_visible()
    expect(main.locator("[data-figure] .gtitle")).to_have_text("Cortante")
    expect(main.locator(".prose mfrac")).to_have_count(2)
    expect(main.get_by_alt_text("Esquema de la viga")).to_have_js_property("naturalWidth", 1)
    driver.try_live_loads(page)


def test_a_new_build_takes_over_whole_and_keeps_the_work(browser, page, tmp_path):
    folder, root = tmp_path / "lessons", tmp_path / "host"

    def publish(kilograms):
        lessons.write(folder / "a.ipynb", text(f"# Peso de {kilograms}"), *with_weight(kilograms))
        lessons.write(folder / "b.ipynb", text(f"# Anexo de {kilograms}"))
        static_site.build(root, "--cuadernos", folder, "--solo")

    publish(100)
    shutil.copy(annex := root / PREFIX / "propios/b.html", old_annex := tmp_path / "b.html")
    with static_site.served(root) as server:
        open_page(page, server.url, "propios/a.html")
        expect(answer(page, 7)).to_contain_text("700 kg")
        static_site.wait_until_kept(page)
        old_tab, page = page, page.context.new_page()
        publish(200)

        # An upload that is half done is not kept.
        new_annex = annex.read_bytes()
        shutil.copy(old_annex, annex)
        page.goto(server.url)
        expect(page.locator("#offline")).to_contain_text("No se pudo guardar")
        uploaded = annex.stat().st_mtime
        annex.write_bytes(new_annex)
        os.utime(
            annex, (uploaded, uploaded)
        )  # within the same second, the host says «not modified»
        page.reload()
        static_site.wait_until_kept(page)
    expect(answer(old_tab, 8)).to_contain_text("800 kg")
    page.reload()
    page.locator("#recent a").click()
    expect(page.locator('[data-output="P"] dd')).to_contain_text("1600 kg")
    page.goto(f"{server.url}propios/b.html")
    expect(page.locator("h1")).to_contain_text("Anexo de 200")
