"""What a student sees of format 2, in each kind of file."""

import base64
import html
import io
import json
import re
from xml.etree import ElementTree

import nbformat
import pytest
from matplotlib.image import imsave

from calc import coursework
from calc.core import InputError, Label, calculations
from calc.coursework.bundles import set_problems
from calc.coursework.entries import is_number
from calc.coursework.hand_ins import read_for_form
from calc.coursework.illustrations import figures_of
from calc.coursework.reading import assignment_of, table_of
from calc.coursework.statements import problem_of
from calc.coursework.variants import draw
from calc.edificio.archivo import archivo_de_ejemplo
from calc.files.saved import File
from calc.reports import Document, Paragraph, render
from calc.reports.latex import COMMANDS
from calc.reports.rich import Math, rich
from calc.reports.sketches import sketch
from tests.calc.coursework import course
from tests.calc.coursework import own_course as own
from tests.calc.reports.reading import poppler
from widgets.panels.editor_help import plain

CASE = own.Case(1)


@pytest.fixture(scope="module")
def files():
    return {f.name.rpartition(".")[2]: f for f in coursework.student_files(own.key(1), html=True)}


def words_of(svg):
    return [text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def readable(file):
    """Its text, with the words of its drawings in place of their bytes."""
    if file.name.endswith("pdf"):
        return poppler("pdftotext", file.content)
    text = re.sub(
        r"<(style|script)>.*?</\1>|<!--.*?-->|png;base64,[\w+/=]+", "", file.text(), flags=re.S
    )
    return re.sub(r"xml;base64,([\w+/=]+)", lambda m: str(words_of(base64.b64decode(m[1]))), text)


def problem(body, top=""):
    key = coursework.new_key(own.of_one_exercise(body, top)).with_students(course.students(1))
    return key, set_problems(key, key.variants["1"])[0].ejercicios[0]


@pytest.mark.parametrize("kind", ["ipynb", "html", "pdf"])
def test_a_students_file_has_the_data_and_no_answer(files, kind):
    text = readable(files[kind])
    for datum in (
        f"{CASE.x:g} m",
        f"{CASE.y:g} m",
        f"w = {CASE.w} kg/m",
        "2400 kg/m³",
        "Separación",
    ):
        assert datum.replace(" ", "") in text.replace(" ", "")
    for secret in ("1.5 * M", "correcta", "Bien.", "Compara", "empotrada", "orden", course.SECRET):
        assert secret not in text
    numbers = [float(n) for n in re.findall(r"\d+\.?\d*", re.sub(r"v[0-9a-f]{8}|&#\d+", "", text))]
    for answer in filter(is_number, CASE.right.values()):
        assert answer != pytest.approx(min(numbers, key=lambda n: abs(n - answer)), rel=1e-3)


def test_latex_shows_in_the_page_the_notebook_and_the_pdf(files):
    page, pdf = files["html"].text(), poppler("pdftotext", files["pdf"].content)
    notebook = nbformat.reads(files["ipynb"].text(), 4)
    nbformat.validate(notebook)
    assert "<msqrt><mrow><mi>A</mi></mrow></msqrt>" in page and f"<mn>{CASE.w}</mn>" in page
    assert f"$w = {{{CASE.w}}}$ kg/m, con $r = \\sqrt{{A}}$" in notebook.cells[2].source
    assert "<span>&#36;</span>25" in notebook.cells[0].source
    assert "√" in pdf and "sqrt" not in pdf and "cuesta $25" in pdf and "cuesta $25" in page
    assert "48    16" in poppler("pdfimages", files["pdf"].content, "-list")


def test_a_dollar_of_format_1_is_a_peso():
    assignment = course.assignment("Usa la", "De $25 a $30, $x$ y \\\\$. Usa la")
    key = coursework.new_key(assignment).with_students(course.students(1))
    notebook, page = coursework.student_files(key, pdf=False, html=True)
    assert "De $25 a $30, $x$ y \\$." in page.text() and "<math" not in page.text()
    assert read_for_form(notebook)[0].instrucciones.startswith("De $25 a $30, $x$ y \\$.")


def test_a_copy_without_metadata_opens_whole(files):
    copy = File("a.ipynb", course.as_colab_saves(files["ipynb"].content))
    assert read_for_form(copy)[0].to_dict() == read_for_form(files["html"])[0].to_dict()


def test_every_command_that_is_admitted_is_set_by_typst():
    needs = {"left": "( x \\right)", "right": None, "frac": "12", "dfrac": "12", "tfrac": "12"}
    samples = [
        f"\\{c}{needs.get(c, '{x}' if c.isalpha() else ' x')}" for c in COMMANDS if c != "right"
    ]
    samples += ["f'_c", "\\sqrt[3]{x}", "30^\\circ", "\\left. x \\right|", "{}", 'á² ñ̃ " @ ` *']
    blocks = [Paragraph(rich(Math(s), " ", Math(s, True))) for s in samples]
    text = poppler("pdftotext", render(Document("T", blocks), "pdf"))
    assert "\\" not in text and "frac" not in text and {"√", "∑", "≤", "°"} <= set(text)


def test_a_teachers_text_stays_text():
    odd = "</script><b>x</b> #h(1fr) *y* [z](u) {1:NM:=2}"
    key, _ = problem(f"""enunciado = '{odd} $a<b$'
        variables.v = {{ valor = '$x$ <i>', texto = '{odd}' }}
        [[ejercicios.preguntas]]
        texto = '{odd}'
        opciones = [{{ texto = '{odd}', correcta = true }}, 'no']""")
    notebook, page, pdf = coursework.student_files(key, html=True)
    assert (
        "<b>x" not in page.text()
        and "<i>" not in page.text()
        and page.text().count("</script>") == 2
    )
    assert poppler("pdftotext", pdf.content).count("#h(1fr)") == 4
    assert "<b>" not in "".join(json.loads(notebook.content)["cells"][2]["source"])
    assert read_for_form(page)[0].ejercicios[0].tablas[0].filas[1][1] == "$x$ <i>"


def test_the_moodle_bank_has_the_formulas_the_drawings_and_the_feedback():
    bank = ElementTree.fromstring(
        coursework.moodle_bank(own.assignment(), 1, course.SECRET).content
    )
    beam, floor = (e.text for e in bank.findall("*[@type='cloze']/questiontext/text"))
    case = own.Case("banco 1")
    assert "<msqrt>" in beam and beam.count("<img") == 2 and beam.count("{") == 3
    assert f"NUMERICAL:={case.M:g}:" in beam and f"={case.right['1c']}" in beam
    options = re.search(r"MULTICHOICE:([^}]*)\}", floor)[1].split("~")
    assert len(options) == 3 and f"={case.chooses('Wa')}#Bien." in options
    feedback = html.unescape(next(o for o in options if o.startswith(case.chooses("Wm"))))
    assert "<mn>1.5</mn>" in feedback and feedback.endswith("~ &lt;b&gt;.")


def test_a_beam_is_labelled_with_its_data_and_a_result_only_by_its_name():
    _, shown = problem("""
        variables = { L = { valor = 6, unidad = "m" }, P = { valor = -2, unidad = "t" } }
        preguntas = [{ id = "wu", formula = "123 * L" }]
        [[ejercicios.figuras]]
        tipo = "viga"
        largo = "L + 1.5"
        apoyos = [{ tipo = "móvil", x = "L" }, { tipo = "empotrado", x = 0 }]
        cargas = [
          { tipo = "repartida", valor = "wu", hasta = "L" },
          { tipo = "puntual", valor = "P", x = 2 },
          { tipo = "puntual", valor = "-P", x = 6 }, { tipo = "puntual", valor = "P * 3", x = 6 },
          { tipo = "momento", valor = 4, unidad = "t·m", x = "L + 1.5" }]""")
    words = ["A", "B", "wu", "|P| = 2 t", "2 t", "6", "4 t·m", "2 m", "4 m", "1.5 m"]
    assert words_of(shown.figuras[0].content) == words


def test_a_formula_on_its_own_lines_may_start_with_any_letter():
    _, shown = problem("enunciado = '''$$\ne = M/P\n$$'''\npreguntas = [{ id = 'x', formula = 1 }]")
    assert shown.enunciado.parts == (Math("e = M/P", True),)


def test_a_datum_is_put_in_as_people_write_it():
    key, shown = problem("""enunciado = 'De {L} m, { L } m², {L} {L} m. Son {n} m.'
        variables = { L = { valor = 7, unidad = "m" }, n = 2 }
        preguntas = [{ id = "M", formula = "M = L * n" }]""")
    assert shown.enunciado == "De 7 m, 7 m m², 7 m 7 m. Son 2 m."
    assert key.variants["1"].answers == {"1a": 14}


@pytest.mark.parametrize(
    ("name", "question", "said", "unsaid"),
    [
        ("casa", {"muro": "A1:B1"}, ["se divide por igual", "El agua es", "2400 kg/m³"], "búscalo"),
        (
            "departamentos",
            {"columna": "B2"},
            ["E.060", "puntuales no se reducen", "búscalo"],
            "2400",
        ),
    ],
)
def test_a_buildings_statement_gives_what_its_answers_rest_on(name, question, said, unsaid):
    building = table_of(archivo_de_ejemplo(name).text())
    del building["formato"]
    exercise = {
        "edificio": building,
        "ocultar": ["pesos"],
        "preguntas": [question | {"valor": "ultima"}],
    }
    solution = draw(
        assignment_of({"formato": 2, "id": "t", "titulo": "", "ejercicios": [exercise]}), "", ""
    )[1]
    shown = problem_of(solution["e1"], solution)
    text = f"{shown.enunciado} {shown.tablas}"
    assert [words for words in said if words not in text] == [] and unsaid not in text


def test_a_jpeg_reaches_the_pdf_and_a_heavy_image_is_refused():
    imsave(stream := io.BytesIO(), [[0, 1, 2]] * 5, format="jpeg")
    body = 'preguntas = [{ id = "x", formula = 1 }]\nfiguras = [{ tipo = "imagen", imagen = "a" }]'

    def top(content):
        return f'imagenes.a = "data:image/png;base64,{base64.b64encode(content).decode()}"'

    pdf = list(coursework.student_files(problem(body, top(stream.getvalue()))[0]))[1]
    assert re.search(r"3 +5 .*jpeg", poppler("pdfimages", pdf.content, "-list"))
    for content, message in ((stream.getvalue()[:-9], "dañada"), (bytes(150_001), "150 kB")):
        with pytest.raises(InputError, match=message):
            problem(body, top(content))


@pytest.mark.parametrize("package", ["ntc", "ntc_sismo", "e020", "e030", "campeche", "edificio"])
def test_no_figure_shows_a_number_that_is_asked_for(package):
    drawn = 0
    for calculation in calculations(package).values():
        example = calculation(**calculation.example())
        asked = {n: s.value for n, s in example.salidas.items() if is_number(s.value) and s.value}
        figures = [{"tipo": "calculo", "numero": n + 1} for n in range(len(example.figuras))]
        if not (asked and figures):
            continue
        exercise = {"calculo": calculation.id, "datos": plain(calculation.example())}
        exercise |= {"preguntas": list(asked), "figuras": figures}
        table = {"formato": 2, "id": "t", "titulo": "T", "ejercicios": [exercise]}
        solution = draw(assignment_of(table), "", "1")[1]
        for figure in figures_of(solution["e1"], solution):
            words = " ".join([figure.title, *words_of(sketch(figure))]).replace("\u202f", "")
            shown = [float(n) for n in re.findall(r"(?<![\w.])\d+\.?\d*", words)]
            assert not [a for a in asked.values() if pytest.approx(abs(a), rel=4e-3) in shown], (
                words
            )
            drawn += any(isinstance(mark, Label) for mark in figure.marks)
    assert drawn


def test_a_figure_keeps_the_students_data_and_drops_a_verdicts_limit():
    _, rail = problem("""calculo = "ntc.granizo_valle"
        datos = { angulo = 35, Lph = 12 }
        preguntas = ["Wp"]
        figuras = [{ tipo = "calculo" }]""")
    assert {"35°", "12 m de proyección", "Wp = ? kg/m"} <= set(words_of(rail.figuras[0].content))
    example = plain(calculations("campeche")["campeche.plomeo_pieza_acero"].example())
    exercise = {"calculo": "campeche.plomeo_pieza_acero", "datos": example, "preguntas": ["cumple"]}
    exercise["figuras"] = [{"tipo": "calculo"}]
    solution = draw(
        assignment_of({"formato": 2, "id": "t", "titulo": "", "ejercicios": [exercise]}), "", ""
    )[1]
    assert "Tolerancia" not in words_of(sketch(next(figures_of(solution["e1"], solution))))
