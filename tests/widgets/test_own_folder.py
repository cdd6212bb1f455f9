"""Which notebooks of a folder are published, how they are listed, and how their text is read."""

import codecs
import json
import shutil

import pytest

from calc import coursework
from calc.files.saved import File
from calc.reports.latex import mathml
from tests.browser.lessons import code, text, write
from widgets.app import command, folder
from widgets.app.library import Library
from widgets.app.notebook_file import read_notebook
from widgets.app.notebooks import NOTEBOOKS, copy_notebooks
from widgets.app.prose import Reading, prose

CHAPTER = "ntc/04_cargas_vivas.ipynb"


def listed(root):
    chapters = Library(root, has_ours=False).chapters()
    return {c.path.removeprefix("propios/"): c.problem or c.title for c in chapters}


@pytest.mark.parametrize(
    ("cells", "title"),
    [
        ([], "Mi lección"),
        ([code("# Un comentario"), text("Sin título")], "Mi lección"),
        (
            [code("x = 1"), text("Antes\n\n## Vigas *cortas* & losas\n# Otro")],
            "Vigas cortas & losas",
        ),
        ([text("Vigas\n====="), text("<div><![ de Word]></div>")], "Vigas"),
        ([text('<center><h1 style="color: red">Vigas</h1></center>')], "Vigas"),
        ([text("```\n# código\n```\n# El esfuerzo $\\sigma$")], "El esfuerzo σ"),
        ([text("# El momento $wL^2/8$")], "El momento [fórmula]"),
        ([text("# La fuerza $\\vec{F}$ y $$\\bar{x}$$")], "La fuerza [fórmula] y [fórmula]"),
        ([text("# De \\$5 a \\$10")], "De $5 a $10"),
    ],
)
def test_the_title_is_the_first_heading_or_the_files_name(cells, title, tmp_path):
    write(tmp_path / "Mi lección.ipynb", *cells)
    assert listed(tmp_path) == {"Mi lección.ipynb": title}


def test_notebooks_are_in_a_readers_order_without_drafts_or_environments(tmp_path):
    shown = ["Ábacos.ipynb", "b.IPYNB", "Tema 2/a.ipynb", "Tema 10/a.ipynb"]
    hidden = ["_borrador.ipynb", "_viejo/a.ipynb", ".ipynb_checkpoints/a.ipynb", "env/a.ipynb"]
    for name in (*hidden, *reversed(shown)):
        write(tmp_path / name)
    (tmp_path / "env" / "pyvenv.cfg").touch()
    assert list(listed(tmp_path)) == shown
    assert not any(Library(tmp_path).find(f"propios/{name}") for name in hidden)


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        ("", "está vacío"),
        ('{\n"cells": [\n<<<<<<< HEAD', "está dañado o no es un cuaderno (renglón 3)"),
        ("[]", "está dañado"),
        ('{"cells": [{"cell_type": "code", "source": 3}]}', "está dañado"),
        ('{"cells": [], "metadata": {"kernelspec": {"language": "R"}}}', "está escrito en «R»"),
    ],
)
def test_a_corrupt_notebook_is_listed_as_such_beside_the_rest(content, problem, tmp_path):
    (tmp_path / "a.ipynb").write_text(content)
    write(tmp_path / "b.ipynb", text("# Vigas"))
    found = listed(tmp_path)
    assert f"«a.ipynb» {problem}" in found["a.ipynb"] and found["b.ipynb"] == "Vigas"


def test_a_notebook_reads_the_same_however_it_was_saved(tmp_path):
    clean = write(tmp_path / "a.ipynb", text("# Diseño"), code("x = 1\ny = 2"))
    old = [
        {"cell_type": "heading", "level": 1, "source": ["Diseño"]},
        {"cell_type": "code", "input": ["x = 1\r\n", "y = 2"]},
    ]
    saved = clean.read_text("utf-8")
    for content in (
        codecs.BOM_UTF8 + saved.replace("\n", "\r\n").encode(),
        saved.encode("utf-16"),
        saved.encode("cp1252"),
        json.dumps({"nbformat": 3, "worksheets": [{"cells": old}]}).encode(),
    ):
        (tmp_path / "b.ipynb").write_bytes(content)
        assert read_notebook(tmp_path / "b.ipynb") == read_notebook(clean)


def test_past_the_limit_the_list_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(folder, "MAX_NOTEBOOKS", 2)
    for name in "abc":
        write(tmp_path / f"{name}.ipynb")
    *titles, notice = listed(tmp_path).values()
    assert titles == ["a", "b"] and "Solo se publican" in notice


def test_a_students_sheet_is_never_published(tmp_path):
    source = coursework.example_file(next(iter(coursework.examples())))
    key = coursework.new_key(coursework.read_assignment(source))
    key = coursework.enrol(key, File("lista.csv", b"matricula\nA1")).key
    sheet = next(f for f in coursework.student_files(key, pdf=False) if f.name.endswith(".ipynb"))
    (tmp_path / "a.ipynb").write_bytes(sheet.content)
    (tmp_path / "b.ipynb").write_text(json.dumps(json.loads(sheet.content) | {"metadata": {}}))
    assert listed(tmp_path) == {}


def test_an_untouched_copy_of_a_chapter_is_listed_only_in_place_of_ours(tmp_path):
    copy_notebooks(tmp_path)
    own = [c.path for c in Library(tmp_path).chapters() if c.section == "propios"]
    assert own == ["propios/plantilla.ipynb"]
    (tmp_path / "solo").mkdir()
    shutil.copy(NOTEBOOKS / CHAPTER, tmp_path / "solo")
    assert list(listed(tmp_path / "solo")) == ["04_cargas_vivas.ipynb"]


@pytest.mark.parametrize(
    ("words", "message"),
    [(["--solo"], "necesita la carpeta"), (["no-hay"], "no existe"), ([__file__], "es un archivo")],
)
def test_the_command_names_what_is_wrong_with_the_folder(words, message, capsys):
    assert command.main(["servir", *words]) == 2
    assert message in capsys.readouterr().err


def test_a_simple_formula_is_mathml():
    markup = mathml(r"a < \frac{b}{2}", is_block=True)
    assert 'display="block"' in markup and "<mfrac>" in markup and "&#x0003C;" in markup


@pytest.mark.parametrize(
    "latex",
    [r"\miorden x", r"a \\ b", r"a &= b", r"\text{<b>}", r"\frac{a}", r"{a", r"x^", "5 % 2"],
)
def test_a_formula_that_could_come_out_wrong_is_left_to_mathjax(latex):
    html, has_latex = prose(f"$${latex}$$")
    assert has_latex and "<math" not in html and "<b>" not in html


def test_a_formula_is_found_in_a_heading_and_in_html_and_a_price_is_none():
    assert "<math " in prose("# El esfuerzo $\\sigma$").html
    assert prose('<div class="alert">Revisa $M_u$</div>').has_latex
    assert prose(r"De \$5 a \$10") == ("<p>De <span>$</span>5 a <span>$</span>10</p>\n", False)


@pytest.mark.parametrize(
    ("source", "words", "formulas"),
    [
        ("Acero a $25 y concreto a $2,400.", "Acero a $25 y concreto a $2,400.", 0),
        ("$1,200-$1,500, US$30/US$40", "$1,200-$1,500, US$30/US$40", 0),
        ("De $ 25 a $ 30", "De $ 25 a $ 30", 0),
        ("A $25 el kg ($w$), y $30 con $L$", "A $25 el kg (w), y $30 con L", 2),
        ("$2L$, $3 + 4 $ y $ 5 $; $1.4 D$ o $1.7 L$", "2L, 3+4 y 5; 1.4D o 1.7L", 5),
        ("$2\\times$3", "2×3", 1),
    ],
)
def test_two_prices_are_no_formula(source, words, formulas):
    html = prose(source).html
    assert (Reading(html).text, html.count("<math")) == (words, formulas)


def test_an_attached_picture_is_in_the_page_and_a_missing_one_breaks_nothing():
    source = '![](attachment:mi%20foto.png) <img src="attachment:mi foto.png"> ![](attachment:no)'
    html, _ = prose(source, {"mi foto.png": {"image/png": "QUJD\n"}})
    assert Reading(html).addresses == ["data:image/png;base64,QUJD"] * 2


@pytest.mark.parametrize("row", ["| $|V|$ | b | c |", "|$x$|y|$z$|", "|$5|y|$10|", "|5$|y|10$|"])
def test_neither_an_absolute_value_nor_a_price_breaks_a_table(row):
    assert prose(f"{row}\n|-|-|-|\n|1|2|3|").html.count("<th>") == 3
