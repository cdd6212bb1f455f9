"""A norm joins through its own files and the registry, and nothing else knows a norm's name."""

import csv
import io
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from calc import edificio
from calc.core import InputError
from calc.normas import COMBINADORES, PERFILES
from calc.normas.comparadas import REGLAMENTOS
from tests.calc.edificio.analisis.tables import one_point
from tests.calc.reports.reading import in_word

ROOT, MADE_UP = Path(__file__).parents[3], Path(__file__).with_name("made_up")
PROJECT = """
formato = 1
norma = "nf"
reducir = true
claros_x = [8]
claros_y = [8]
niveles = [{ nombre = "Azotea", altura = 3 }, { nombre = "Piso", altura = 3, repetir = 4 }]
capas = [{ sistema = "Losa", material = "hormigon", espesor = 0.2, funcion = "losa" }]
usos = [
  { nombre = "Arriba", destino = "terraza", fraccion_sismica = 0, fraccion_sostenida = 0 },
  { nombre = "Abajo", destino = "taller", fraccion_sismica = 0.5, fraccion_sostenida = 0.2 },
]
tableros = [
  { sistema = "Losa", uso = "Abajo" },
  { niveles = "Azotea", sistema = "Losa", uso = "Arriba" },
]
vigas = [{ peso = 0 }]
columnas = [{ ancho = 0.4, fondo = 0.4 }]
"""


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    """The source, with the made-up norm's files and its entry in the registry."""
    root = tmp_path_factory.mktemp("made_up")
    for folder in ("calc", "widgets", "notebooks"):  # Wine lacks the call behind `copy2`
        shutil.copytree(ROOT / folder, root / folder, copy_function=shutil.copy)
    shutil.copytree(MADE_UP, root, copy_function=shutil.copy, dirs_exist_ok=True)
    registry, start = root / "calc/normas/__init__.py", "PERFILES: dict[str, Perfil] = {"
    entry = f'from .ficticia import Ficticia\n{start}"nf": Ficticia(),'
    registry.write_text(registry.read_text("utf-8").replace(start, entry), "utf-8")
    (root / "obra.toml").write_text(PROJECT, "utf-8")
    return root


def python(tree, *arguments, status=0):
    command = [sys.executable, "-X", "utf8", *arguments]
    done = subprocess.run(command, cwd=tree, capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stderr
    return done.stderr if status else done.stdout


def cargas(tree, line, status=0):
    return python(tree, "-m", "widgets.app", *line.split(), status=status)


def test_the_takedown_follows_the_profile(tree):
    takedown = json.loads(cargas(tree, "bajada obra.toml --json"))
    corner = takedown["cimentacion"][0]
    dead = 5 * (16 * 0.2 + 3 * 0.4**2) * 2500  # with no 20 + 20
    live = 16 * 110 + 64 * 330 * 4 / 64**0.5
    assert (corner["D"], corner["L"]) == approx((dead, live))
    assert corner["Pu"] == approx(1.15 * dead + 1.85 * live)
    assert corner["P_largo_plazo"] == approx(dead + 0.2 * 64 * 330)


@pytest.mark.parametrize(("slab", "is_one_way"), [("forjado", True), ("aligerado_doble", False)])
def test_the_profile_says_which_slabs_span_one_way(tree, slab, is_one_way):
    (tree / "losa.toml").write_text(PROJECT.replace('"hormigon"', f'"{slab}"'), "utf-8")
    said = cargas(tree, "bajada losa.toml")
    assert (f"el {slab} es de una dirección" in said) == is_one_way
    assert ("una dirección" in said) == is_one_way and "E.020" not in said


def test_the_report_speaks_of_that_norm_alone(tree):
    cargas(tree, "memoria obra.toml -o memoria.docx")
    report = (tree / "memoria.docx").read_bytes()
    text = " ".join(in_word(report, "//w:t/text()"))
    for words in ("Norma Ficticia de 1999", "1.15 × muerta + 1.85 × viva", "los dragones", "Qp"):
        assert words in text
    assert re.findall(r"NTC|E\.0[26]0|México|Perú|[Gg]ranizo|\bWm\b", text) == []
    assert int(in_word(report, "//w:pgSz/@w:w")[0]) == approx(210 / 25.4 * 1440, abs=1)  # A4


def test_the_envelope_follows_the_profile(tree):
    (tree / "t.csv").write_text("Nudo,Caso,FZ\n1,G,100\n1,Q,40\n1,S,9\n")
    line = "combinar t.csv --norma nf --caso G=muerta --caso Q=viva"
    assert "no intervienen estos datos: --grupo" in cargas(tree, f"{line} --grupo A -o e.csv")
    [row] = csv.DictReader(io.StringIO((tree / "e.csv").read_text("utf-8-sig")))
    assert (float(row["maximo"]), float(row["minimo"])) == approx((115 + 74, 80))
    assert "NF no combina el tipo" in cargas(tree, f"{line} --caso S=sismo", status=2)


def test_the_list_and_the_pages_offer_it(tree):
    listed = cargas(tree, "lista")
    assert "ficticia.sobrecarga: Sobrecarga ficticia" in listed
    assert re.search(r"edificio.peso_por_capas: .*NF, § 2", listed)
    (tree / "notebooks/ficticia").mkdir()
    shutil.copy(tree / "notebooks/e020/01_pisos.ipynb", tree / "notebooks/ficticia")
    code = """
import json
from widgets.app.catalog import by_section, chapters
from widgets.panels.envelopes_form import FIELDS
from widgets.panels.takedown import takedown_panel
applying = [name for name, field in FIELDS.items() if field.applies({"norma": "nf"})]
sections = list(by_section(chapters()))
print(json.dumps([sections, takedown_panel().layout_spec["norms"]["nf"], applying]))
"""
    sections, fitted, applying = json.loads(python(tree, "-c", code))
    assert sections[1] == "Utopía: norma ficticia"
    assert fitted["uses"] == ["taller", "terraza"] and "funcion" not in fitted["inputs"]
    assert "casos" in applying and not {"grupo", "ortogonal", "instantanea"} & set(applying)


@pytest.mark.slow
def test_a_rule_that_a_profile_lacks_fails_in_mypy(tree):
    profile = tree / "calc/normas/e020.py"
    lacking = re.sub(r"    avisos_de_reduccion = .*\n", "", profile.read_text("utf-8"))
    lacking = lacking.replace("def factores(", "def other(")
    (tree / "calc/normas/lacking.py").write_text(f"{lacking}\nE020()\n", "utf-8")
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", "calc/normas/lacking.py"]
    said = subprocess.run(command, cwd=tree, capture_output=True, text=True).stdout
    assert 'abstract attributes "avisos_de_reduccion" and "factores"' in said


@pytest.mark.parametrize("profile", PERFILES.values(), ids=list(PERFILES))
def test_a_profile_agrees_with_itself(profile):
    own, fractions = {"instantanea", "media"}, {"fraccion_sismica", "fraccion_sostenida"}
    assert (own | fractions) & set(profile.datos) == (own if profile.salidas[1:] else fractions)
    assert ("tabiqueria" in profile.datos) == bool(profile.tabiquerias)
    assert ("area_de_reduccion" in profile.datos) == (
        profile.acumula("nivel") != profile.acumula("acumulada")
    )
    assert {profile.vivienda, *profile.cubiertas} <= set(profile.destinos)
    assert profile.materiales[profile.concreto].por_volumen


def test_an_unknown_norm_is_refused():
    with pytest.raises(InputError, match="«aci318» no es una opción"):
        edificio.combinar(one_point(D=1), {"D": "muerta"}, norma="aci318")
    with pytest.raises(InputError, match="«aci318» no es una opción"):
        edificio.columna([{"area": 1, "muerta": 1, "viva": 1}], norma="aci318")


def files_matching(pattern, *folders):
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*")]
    code = [path for path in paths if path.suffix in (".py", ".js", ".html", ".typ")]
    assert code
    return [path.name for path in code if re.search(pattern, path.read_text("utf-8"))]


def test_no_code_outside_the_profiles_tests_the_name_of_a_norm():
    labels = {n for p in PERFILES.values() for n in (p.paquete, p.nombre, p.siglas, p.pais)}
    names = "|".join(map(re.escape, {*PERFILES, *COMBINADORES, *REGLAMENTOS, *labels}))
    name = f"""["'`]({names}|E\\.0\\d*)["'`]"""
    folders = ("calc/core", "calc/files", "calc/edificio", "calc/reports", "calc/coursework")
    assert files_matching(name, *folders, "widgets") == []
    # The comparator's tables have a column for each norm, so it may hold their names.
    compared = rf"([=!]=|\b(?<!for )\w+ in) *[(\[{{]?{name}|{name} *[=!]="
    assert files_matching(compared, "calc/comparar") == []
